import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  NO_CHANGE,
  REASONS,
  alerts,
  countCases,
  counted,
  describeAlreadyTested,
  describeChange,
  describeCompared,
  describeEvidence,
  describeNonPublic,
  describeStatic,
  describeTested,
  groupItems,
  grouped,
  isOnlyCompared,
  isTestedOtherwise,
  isWorthListing,
  linesOf,
  nameAmong,
  percent,
  share,
  shortened,
  skipsByReason,
  unacceptedChanges
} from "./chunk-PBCR74MI.js";
import {
  bufferShape,
  describeTypes,
  isSkip,
  kindOf,
  shapeOf,
  spell,
  typesWithin,
  withoutConst
} from "./chunk-DY3MM4RZ.js";
import {
  casesIn,
  scenariosOf,
  simpleName,
  writeFileAtomically
} from "./chunk-3L3ET72S.js";
import {
  DEFAULT_FRAMEWORK,
  quote
} from "./chunk-SQSIW64W.js";
import {
  assetPath
} from "./chunk-IKGND7TM.js";
import {
  abridged,
  at,
  groupedBy,
  unique,
  uniqueBy
} from "./chunk-NYCIALFL.js";

// src/lib/system/version.ts
import { readFileSync } from "node:fs";
function toolVersion() {
  return JSON.parse(readFileSync(assetPath("package.json"), "utf8")).version;
}

// src/stages/7-report/terminal.ts
function harmless(text) {
  return text.replaceAll("	", " ").replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
    const code2 = character.charCodeAt(0).toString(16);
    return code2.length > 2 ? `\\u${code2.padStart(4, "0")}` : `\\x${code2.padStart(2, "0")}`;
  }).replace(/^(\s*):(?=:)/, "$1\\x3a").replaceAll("##[", "##\\x5b");
}
function harmlessLines(text) {
  return text.split(/\r?\n/).map(harmless).join("\n");
}
function terminalLog(verbosity, print) {
  const warned = /* @__PURE__ */ new Set();
  const shownAt = (...levels) => (message) => {
    if (levels.includes(verbosity)) print(harmlessLines(message));
  };
  const progress = shownAt("normal", "verbose", "debug");
  return {
    progress,
    detail: shownAt("verbose", "debug"),
    debug: shownAt("debug"),
    warn(message) {
      if (!warned.has(message)) progress(`warning: ${message}`);
      warned.add(message);
    }
  };
}

// src/stages/7-report/console.ts
import { relative, resolve } from "node:path";

// src/stages/7-report/faked.ts
var MAX_FAKED_NAMES = 12;
function describeFaked({ faked: faked2 = [] }, quote2) {
  const names = unique(faked2.map(({ name }) => name));
  if (names.length === 0) return void 0;
  const shown = abridged(
    names.map((name) => quote2(name)),
    MAX_FAKED_NAMES
  );
  return `Faked, since nothing that is linked defines ${names.length === 1 ? "it" : "them"}: ${shown}. If a library is missing, install it and run again`;
}

// src/stages/7-report/origin.ts
var originOf = ({ introduced }) => introduced === void 0 ? "" : introduced ? " (new in this change)" : " (was there before)";

// src/stages/7-report/not-built.ts
function notBuiltToList({ not_built: parts = [], unverified: unverified3 = [] }) {
  const named = unverified3.filter(({ reason }) => reason === "not_built");
  return parts.filter(
    (part) => !named.some(({ file, line }) => file === part.file && part.line <= line && line <= part.end_line)
  );
}

// src/stages/7-report/console.ts
var SHORT_LIST = 10;
var SKIPS_PER_REASON = 3;
function renderConsole(report, settings, root, cwd = root) {
  const { verbosity } = settings;
  const view = {
    report,
    settings,
    isVerbose: verbosity === "verbose" || verbosity === "debug",
    path: (file) => relative(cwd, resolve(root, file)) || "."
  };
  const sections2 = (
    // A dry run has a list of its own, and no results.
    verbosity === "quiet" || settings.options.output.preview === "list" ? [errors, ...verbosity === "quiet" ? [] : [notBuilt]] : [
      verdict,
      changes,
      unverified,
      findings,
      failingCases,
      errors,
      callables,
      skips,
      notBuilt,
      faked,
      leftOut,
      survivors,
      howToRun
    ]
  );
  return sections2.map((section) => section(view).map(harmless).join("\n")).filter(Boolean).join("\n\n");
}
function verdict({ report, settings }) {
  const { tests, lines, branches, mcdc, changed_lines: changedLines } = report.summary;
  const { run, scope } = settings.options;
  const cases = countCases(report.items);
  const notes2 = [
    tests.added > 0 && `${grouped(tests.added)} new`,
    tests.smoke > 0 && `${tests.smoke} with nothing to check`
  ].filter(Boolean);
  const subject = report.not_built ? "No callable that is built here" : "No callable";
  const nothing = `${subject} ${scope.since ? `changed since ${scope.since}` : "was found to test"}`;
  const state = run ? cases === 1 ? "passes" : "pass" : "written, not run";
  const ofCases = `${counted(cases, "case")} ${state}${notes2.length > 0 ? ` (${notes2.join(", ")})` : ""}`;
  const covered = [
    changedLines?.total && share(changedLines, "changed lines"),
    lines.total && share(lines, "lines"),
    branches.total && share(branches, "branches"),
    mcdc && share(mcdc, "conditions by MC/DC")
  ].filter(Boolean);
  const sentences = [
    alerts(report).join(", "),
    report.items.length === 0 && report.errors.length === 0 && nothing,
    [describeTested(report), cases > 0 && ofCases].filter(Boolean).join(": "),
    covered.length > 0 && `${cases > 0 ? "They" : "Tests"} cover ${covered.join(", ")}`,
    describeAlreadyTested(report, "callable"),
    describeStatic(report, "callable"),
    describeNonPublic(report, "callable"),
    describeCompared(report, "callable"),
    report.mutation && `They catch ${report.mutation.killed} of ${counted(report.mutation.total, "mutant")}`,
    report.removed.length > 0 && `Removed the tests of ${counted(report.removed.length, "deleted callable")}`
  ];
  const evidence = describeEvidence(report);
  return [
    ...evidence ? [`${NO_CHANGE}. ${evidence}`] : [],
    ...sentences.filter(Boolean).map((sentence) => `${sentence}.`)
  ];
}
var indented = (lines) => lines.map((line) => `  ${line}`);
function listed(view, title, entries, describe2, limit = SHORT_LIST) {
  if (entries.length === 0) return [];
  const shown = view.isVerbose || entries.length <= limit + 1 ? entries : entries.slice(0, limit);
  const hidden = entries.length - shown.length;
  const more = hidden > 0 ? [`and ${hidden} more (--verbose lists them)`] : [];
  return [title, ...indented([...shown.flatMap(describe2), ...more])];
}
function changes(view) {
  const describe2 = (change) => [
    `${view.path(change.file)}:${change.line}: ${describeChange(change)}`,
    ...change.setup?.length ? [`  after ${change.setup.join("; ")}`] : [],
    ...change.pinned ? [`  the pinned case ${change.case} keeps its old value`] : []
  ];
  return listed(view, "Changes in behaviour", view.report.behavior_changes, describe2);
}
function unverified(view) {
  return listed(view, "Not checked", view.report.unverified ?? [], (edit) => [
    `${view.path(edit.file)}:${linesOf(edit)}: ${REASONS[edit.reason]}: ${edit.why}`,
    ...edit.fix ? [`  ${edit.fix}`] : []
  ]);
}
function findings(view) {
  const lines = listed(view, "Findings", view.report.findings, (finding) => [
    `${view.path(finding.file)}:${finding.line}: ${finding.kind}${originOf(finding)} in ${finding.call}`,
    ...view.isVerbose ? indented(finding.reproducer.trimEnd().split("\n")) : []
  ]);
  return lines.length > 0 && !view.isVerbose ? [...lines, "  --verbose prints a program that shows each."] : lines;
}
function describeFailure(view, failure) {
  const message = failure.message.trim().split("\n");
  return [
    `${view.path(failure.file)}:${failure.line}: ${failure.case}`,
    ...indented(view.isVerbose ? message : message.slice(0, SHORT_LIST))
  ];
}
function failingCases(view) {
  const title = "Failing pinned cases (left as they are: fix the code, or edit the case)";
  return listed(view, title, view.report.failing_tests, (failure) => describeFailure(view, failure));
}
function leftOut(view) {
  const dropped2 = view.report.dropped_tests;
  if (dropped2.length === 0) return [];
  const title = `Left out ${counted(dropped2.length, "case")} that failed verification`;
  if (!view.isVerbose) return [`${title} (--verbose says why).`];
  return listed(view, title, dropped2, (failure) => describeFailure(view, failure));
}
function errors(view) {
  const describe2 = ({ file, line, column, message }) => {
    const [first, ...rest] = message.trim().split("\n");
    return [`${view.path(file)}:${line || 1}:${column || 1}: error: ${first}`, ...indented(rest)];
  };
  return view.report.errors.flatMap(describe2);
}
function notBuilt(view) {
  const isDryRun = view.settings.options.output.preview === "list";
  const parts = isDryRun ? view.report.not_built ?? [] : notBuiltToList(view.report);
  return listed(view, "Not built here", parts, ({ kind, file, line, why }) => [
    `${view.path(file)}${kind === "branch" ? `:${line}` : ""}: ${why}`
  ]);
}
function faked({ report }) {
  const text = describeFaked(report, (name) => name);
  return text ? [`${text}.`] : [];
}
function callables(view) {
  if (!view.isVerbose) return [];
  return groupItems(view.report.items, (item) => item.file).flatMap(([file, items]) => {
    const width = Math.min(
      40,
      items.reduce((widest, item) => Math.max(widest, item.qualified_name.length), 0)
    );
    const describe2 = (item) => [
      `${String(item.line).padStart(5)}  ${item.qualified_name.padEnd(width)}  ${outcomeOf(item)}`,
      ...view.settings.verbosity === "debug" ? [`         ${item.signature}`] : []
    ];
    return [view.path(file), ...items.flatMap(describe2)];
  });
}
function outcomeOf(item) {
  const reason = isTestedOtherwise(item) ? item.reason?.replaceAll("_", " ") : void 0;
  const skip = isOnlyCompared(item) && item.inputs_compared ? "only compared" : reason ?? `skipped: ${item.reason}`;
  const result = item.status === "skipped" ? skip : counted(item.test_cases ?? 0, "case");
  return item.lines?.total ? `${result}, ${percent(item.lines)} of lines` : result;
}
function skips(view) {
  const isAnError = ({ detail: detail2 }) => view.report.errors.some(
    ({ message }) => detail2 && (message.endsWith(detail2) || detail2.endsWith(message))
  );
  const untold = { ...view.report, items: view.report.items.filter((item) => !isAnError(item)) };
  const groups = skipsByReason(untold).flatMap(([reason, items]) => {
    const [{ fix } = {}] = items;
    const sharedFix = items.every((item) => item.fix === fix) ? fix : void 0;
    const fixLines = (text) => text ? `Fix: ${text}`.split("\n") : [];
    const causes = [...groupedBy(items, (item) => `${item.detail}
${item.fix}`).values()];
    const describe2 = (alike) => [
      ...[namesOf(view, alike), at(alike, 0).detail].filter(Boolean).join(": ").split("\n").map((line, index) => index > 0 ? `  ${line}` : line),
      ...sharedFix ? [] : indented(fixLines(at(alike, 0).fix))
    ];
    const lines = listed(view, `${reason} (${items.length})`, causes, describe2, SKIPS_PER_REASON);
    return [...lines, ...indented(fixLines(sharedFix))];
  });
  return groups.length > 0 ? ["Skipped", ...indented(groups)] : [];
}
function namesOf({ report, isVerbose }, items) {
  const names = items.map((item) => nameAmong(item, report.items));
  return names.length > 2 && !isVerbose ? `${names[0]} and ${names.length - 1} more` : names.join(", ");
}
function survivors(view) {
  return listed(view, "Mutants that no case catches", view.report.mutation?.survivors ?? [], (mutant) => [
    `${view.path(mutant.file)}:${mutant.line}: ${mutant.original} -> ${mutant.mutated}`
  ]);
}
function howToRun({ report, settings, path }) {
  if (report.summary.coverage.generated === 0 || settings.options.output.preview) return [];
  return [`Run the suite: make -C ${quote(path(settings.options.output.outDir))} test`];
}

// src/stages/7-report/preview.ts
import { join } from "node:path";
function renderTests({ tests }, suite) {
  return tests.map(({ path, text }) => `// ${harmless(join(suite, path))}
${text}`).join("\n");
}
function renderPlan(report, preview, suite, pathOf) {
  const tested2 = report.items.filter(({ status }) => status === "generated");
  const skipped2 = report.items.filter(isWorthListing);
  const describe2 = (item) => `${pathOf(item.file)}:${item.line}: ${nameAmong(item, report.items)} (${item.reason ?? item.change})`;
  const files = (paths) => {
    const own = paths.filter((path) => !path.startsWith(".askeleton/"));
    const runtime = paths.length - own.length;
    return [...own, ...runtime > 0 ? [`.askeleton/ (${counted(runtime, "file")})`] : []].map(
      (path) => join(suite, path)
    );
  };
  const lists = [
    [`Would test ${counted(tested2.length, "callable")}`, tested2.map(describe2)],
    [`Would skip ${skipped2.length}`, skipped2.map(describe2)],
    ["Would create", files(preview.created)],
    ["Would update", files(preview.updated)],
    ["Would remove", files(preview.removed)]
  ];
  return [
    ...lists.filter(([, lines]) => lines.length > 0).map(([title, lines]) => [title, ...lines.map((line) => `  ${harmless(line)}`)].join("\n")),
    "Nothing was built or written. A real run also updates the recorded cases of code that changed."
  ].join("\n\n");
}

// src/lib/run/result.ts
function joinReported(...parts) {
  const all = (key) => parts.flatMap((part) => part?.[key] ?? []);
  return {
    behavior_changes: all("behavior_changes"),
    findings: all("findings"),
    broken_preconditions: all("broken_preconditions"),
    failing_tests: all("failing_tests"),
    dropped_tests: all("dropped_tests"),
    errors: all("errors"),
    removed: all("removed"),
    warnings: all("warnings")
  };
}
function emptyResult(target, errors3 = []) {
  return { target, items: [], ...joinReported({ errors: errors3 }) };
}
var notBegun = (target) => ({ ...emptyResult(target), isLate: true });
var failureOf = (target, skip) => ({
  skip,
  error: errorFor(target, skip.detail)
});
var OUT_OF_TIME = {
  skip: {
    reason: "out_of_time",
    detail: "The time ran out before its tests were verified.",
    fix: "Raise --deadline, or narrow the run."
  }
};
function keptForOtherOptions({ file }) {
  const detail2 = `The tests of ${file} were recorded with other options, such as another --coverage-mode, and are left as they are.`;
  const fix = "Run with the earlier options, or replace the tests with --force.";
  return {
    failure: { skip: { reason: "other_options", detail: detail2, fix } },
    reported: { warnings: [`${detail2} ${fix}`] }
  };
}
function errorFor({ file }, detail2) {
  const [, path = file, line = 1, column = 1, cause = detail2] = /^([^\s:][^\n:]*):(\d+):(\d+): (?:error: )?(.*)$/s.exec(detail2) ?? [];
  return {
    file: path,
    line: Number(line),
    column: Number(column),
    message: `The tests of ${file} cannot be built or run: ${cause}`
  };
}

// src/lib/values/edit-rules.ts
var NON_NULL = ", non-null";
var editRuleOf = (shape) => kindOf(shape).editRule(shape, editRuleOf);
function editRulesFor(names, types, context) {
  const structs = [...describeTypes(types, context).structs.values()];
  const memberTypes = structs.flatMap(({ members }) => members.map(({ type }) => type));
  const byName = new Map(
    [...types, ...memberTypes].flatMap(typesWithin).map((type) => [spell(withoutConst(type)), type])
  );
  return names.flatMap((name) => {
    const type = name.endsWith(NON_NULL) ? { kind: "bool" } : byName.get(name);
    if (!type) return [];
    const isData = type.kind === "pointer" && type.to.kind !== "function";
    const shape = isData ? bufferShape(type.to, context) : shapeOf(type, context);
    return isSkip(shape) ? [] : [[name, editRuleOf(shape)]];
  });
}

// src/stages/7-report/edit-rules.ts
var BOOL = { kind: "bool" };
function editRulesOf({ job, draft, fixture }) {
  const cases = scenariosOf(draft.caseFile).flatMap(({ blocks }) => casesIn(blocks));
  const names = unique(cases.flatMap(({ entries }) => entries.flatMap(({ type }) => type ?? [])));
  const operations = unique(
    draft.allScenarios().flatMap(({ steps }) => steps.map(({ operation }) => operation))
  );
  const types = operations.flatMap(({ result, arguments: planned }) => [
    result.type,
    ...planned.flatMap(({ shape }) => shape?.type ?? [])
  ]);
  return { target: job.target.file, rules: editRulesFor(names, [BOOL, ...types], fixture.types) };
}

// src/lib/model/unit.ts
var isFileLocal = (callable) => !!callable?.internal && !callable.header;

// src/stages/7-report/items.ts
var MAX_NAMED_CALLERS = 5;
function itemsOf(planned, { passed, inputsCompared, failure }) {
  const { job, draft, callables: callables2 } = planned;
  const counts = ({ cfg }) => passed?.has(cfg.name) ?? cfg.enabled;
  const cases = groupedBy(failure ? [] : draft.cases().filter(counts), ({ callable }) => callable.id);
  const casesOf = (instances) => instances.flatMap(({ id }) => cases.get(id) ?? []);
  return [...groupedBy(callables2.listed, ({ id, template }) => template?.pattern ?? id).values()].map(
    (instances) => {
      const callable = instances.find(({ id }) => cases.has(id)) ?? at(instances, 0);
      const own = casesOf(instances);
      const item = {
        ...itemFor(callable, job.target.stem),
        change: callables2.changeOf(callable),
        inputs_compared: inputsCompared?.get(callable.id)
      };
      if (own.length > 0) {
        const smoke = own.filter(({ cfg }) => cfg.entries.some(({ key }) => key === "case.smoke"));
        const added = own.filter(({ cfg }) => draft.added.has(cfg.name));
        const holds = added.flatMap(({ cfg: { name } }) => {
          const faults = draft.notices.get(name) ?? [];
          return faults.length > 0 ? { case: name, fault: at(faults, 0), faults: faults.length } : [];
        });
        return {
          ...item,
          status: "generated",
          test_cases: own.length,
          added_cases: added.length,
          smoke_cases: smoke.length,
          ...holds.length > 0 && { holds }
        };
      }
      const callers = unique(
        callables2.callersOf(callable, (caller) => isFileLocal(caller) && !cases.has(caller.id)).filter(({ id }) => cases.has(id)).map(({ qualifiedName }) => qualifiedName)
      );
      const reached = callers.length > 0 ? { reached_through: callers.slice(0, MAX_NAMED_CALLERS) } : {};
      return { ...item, status: "skipped", ...skipOf(planned, callable, failure), ...reached };
    }
  );
}
function itemFor(callable, stem) {
  const { kind, name, qualifiedName, definition, owner, signature } = callable;
  return {
    id: callable.id,
    kind,
    name,
    qualified_name: qualifiedName,
    file: definition?.file ?? "",
    line: definition?.line ?? 0,
    end_line: definition?.endLine ?? 0,
    column: definition?.column ?? 0,
    target: owner ? simpleName(owner) : stem,
    is_class: owner !== void 0,
    signature,
    exported: callable.access === "public" && !isFileLocal(callable)
  };
}
function skipOf({ callables: callables2, plan, draft }, callable, failure) {
  const planned = plan.byCallable.get(callable.id);
  const known = callables2.leftOut(callable) ?? (planned && isSkip(planned) ? planned : void 0);
  if (!callables2.wanted.has(callable)) {
    const consequence = known ? `and it was not compared: ${known.detail}` : "so it was only compared.";
    return { reason: "not_changed", detail: `Its own code did not change, ${consequence}` };
  }
  if (known) return known;
  const pinned = draft.cases().filter((each) => each.callable.id === callable.id);
  if (!failure && pinned.length > 0)
    return {
      reason: "failed_verification",
      detail: "Its cases are pinned, and each fails or is switched off."
    };
  return failure ?? draft.skips.get(callable.id) ?? {
    reason: "no_valid_case",
    detail: "No call of it could be put together."
  };
}

// src/stages/7-report/results.ts
function reportTarget(found, verified) {
  const { planned, failure } = verified ?? found;
  const {
    job: { target },
    draft
  } = planned;
  const items = itemsOf(planned, {
    passed: verified?.passed,
    inputsCompared: found.inputsCompared,
    failure: failure?.skip
  });
  const unbuilt = draft.allScenarios().length === 0 && items.find(({ reason }) => reason === "test_does_not_compile");
  const ending = failure ? { errors: failure.error && [failure.error] } : { errors: unbuilt ? [errorFor(target, unbuilt.detail ?? "")] : [], removed: draft.removed };
  const reported = joinReported(found.reported, verified?.reported, ending);
  const finalName = (name) => (verified?.renamed ?? []).reduce((now, { from, to }) => now === from ? to : now, name);
  return {
    target,
    items,
    ...reported,
    behavior_changes: reported.behavior_changes.map((change) => ({
      ...change,
      case: finalName(change.case)
    })),
    files: verified?.files,
    build: verified?.build,
    definitions: planned.plan.unit.callables.flatMap(
      ({ definition: place }) => place && target.owns.includes(place.file) ? { file: place.file, line: place.line, endLine: place.endLine } : []
    ),
    editRules: editRulesOf(planned),
    faked: planned.fixture.types.faked.map(({ callable }) => ({
      name: callable.qualifiedName,
      file: target.file
    })),
    checks: found.checks
  };
}
function reportRun({ framework, project }, results, { items, files, mutation }, ofRun) {
  const all = joinReported(...results);
  const faked2 = results.flatMap((result) => result.faked ?? []);
  const placeOf2 = ({ file, line }) => `${file}:${line}`;
  return {
    items,
    ...all,
    ...ofRun.unverified && { unverified: ofRun.unverified, edits: ofRun.edits },
    // Several targets may have met the same crash or error.
    findings: uniqueBy(all.findings, placeOf2),
    broken_preconditions: uniqueBy(all.broken_preconditions, placeOf2),
    errors: uniqueBy(all.errors, (error) => placeOf2(error) + error.message),
    removed: [...all.removed, ...ofRun.removed],
    warnings: [...ofRun.warnings, ...all.warnings, ...describeLate(results)],
    files,
    mutation,
    ...ofRun.notBuilt.length > 0 && { not_built: ofRun.notBuilt },
    ...faked2.length > 0 && { faked: faked2 },
    framework,
    configuration: project.configuration,
    sources: results.filter((result) => result.items.length + result.errors.length > 0).map(({ target }) => target.file),
    editRules: results.flatMap(({ editRules }) => editRules ?? [])
  };
}
function describeLate(results) {
  const [first, ...rest] = results.filter(({ isLate }) => isLate);
  const files = `${first?.target.file}${rest.length > 0 ? ` and ${counted(rest.length, "other file")}` : ""}`;
  return first ? [`--deadline left no time for ${files}. Raise it, or narrow the run.`] : [];
}
function reportNoCode({ output }, { unverified: unverified3, warnings }) {
  return {
    items: [],
    ...joinReported({ warnings }),
    ...unverified3 && { unverified: unverified3, edits: [] },
    framework: output.framework ?? DEFAULT_FRAMEWORK,
    sources: [],
    files: []
  };
}

// src/stages/7-report/status-line.ts
var REDRAW_MS = 1e3;
var ERASE_LINE = "\r\x1B[K";
function describeStatus({ stage, done, total, seconds, deadline = Infinity }) {
  const estimate = done > 0 && done < total ? seconds / done * (total - done) : Infinity;
  const left = Math.max(0, Math.min(estimate, deadline - seconds));
  const parts = [
    total > 1 && `${done} of ${total} files`,
    `${Math.round(seconds)} s`,
    left < Infinity && `${left === estimate ? "about" : "at most"} ${Math.round(left)} s left`
  ];
  return `${parts.filter(Boolean).join(", ")}: ${stage}`;
}
function withStatusLine(log, terminal, deadline) {
  const status = { stage: "", done: 0, total: 0, deadline };
  const timer = setInterval(() => {
    const text = harmless(describeStatus({ ...status, seconds: performance.now() / 1e3 }));
    terminal.write(ERASE_LINE + text.slice(0, terminal.columns - 1));
  }, REDRAW_MS).unref();
  const erasing = (print) => (message) => {
    terminal.write(ERASE_LINE);
    print(message);
  };
  return {
    progress: erasing((stage) => {
      status.stage = stage;
      log.progress(stage);
    }),
    detail: erasing(log.detail),
    debug: erasing(log.debug),
    warn: erasing(log.warn),
    advance: (done, total) => Object.assign(status, { done, total }),
    close() {
      clearInterval(timer);
      terminal.write(ERASE_LINE);
    }
  };
}

// src/stages/7-report/timings.ts
function timed(log, stages) {
  return {
    ...log,
    progress(stage) {
      stages.push({ stage, at_ms: Math.round(performance.now()) });
      log.progress(stage);
    }
  };
}

// src/stages/7-report/write.ts
import { join as join2 } from "node:path";

// src/stages/7-report/lcov.ts
function toLcov({ files }) {
  return files.map(toRecord).join("");
}
function toRecord({ file, covered_lines: covered, uncovered_lines: uncovered }) {
  const counts = [
    ...covered.map((line) => ({ line, count: 1 })),
    ...uncovered.map((line) => ({ line, count: 0 }))
  ].sort((a, b) => a.line - b.line);
  const lines = counts.map(({ line, count }) => `DA:${line},${count}
`).join("");
  return `TN:askeleton
SF:${file}
${lines}LF:${counts.length}
LH:${covered.length}
end_of_record
`;
}

// src/stages/7-report/sarif.ts
function toSarif({ findings: findings3 }, { earlier = [], category } = {}) {
  const kinds = [
    .../* @__PURE__ */ new Set([...findings3.map(({ kind }) => kind), ...earlier.map(({ rule }) => rule)])
  ].sort();
  const repeated = earlier.map(({ rule, message, file, line }) => ({
    ruleId: rule,
    ruleIndex: kinds.indexOf(rule),
    level: "error",
    message: { text: message || rule },
    locations: [{ physicalLocation: placeOf(file, line) }]
  }));
  const rules = kinds.map((kind) => ({
    id: kind,
    shortDescription: { text: kind.replaceAll("-", " ") },
    fullDescription: { text: `A call with reasonable arguments ends in: ${kind}.` },
    help: { text: "Build the reproducer with -fsanitize=address,undefined and run it." }
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "askeleton", version: toolVersion(), rules } },
        ...category && { automationDetails: { id: category } },
        results: [...findings3.map((finding) => toResult(finding, kinds.indexOf(finding.kind))), ...repeated]
      }
    ]
  };
}
function placeOf(file, line) {
  const uri = file.split("/").map(encodeURIComponent).join("/");
  return { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region: { startLine: Math.max(line, 1) } };
}
function toResult({ kind, call, callable, file, line, reproducer }, ruleIndex) {
  const text = `${kind} in ${call}`.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
  return {
    ruleId: kind,
    ruleIndex,
    level: "error",
    message: { text },
    locations: [
      {
        physicalLocation: placeOf(file, line),
        logicalLocations: [{ fullyQualifiedName: callable, kind: "function" }]
      }
    ],
    properties: { reproducer }
  };
}

// src/stages/7-report/write.ts
function writeReports(report, settings, stages = [], sarif = {}) {
  const { reports, options } = settings;
  if (reports.report) writeJson(reports.report, report);
  if (reports.reportJson && !options.output.preview)
    writeJson(join2(options.output.outDir, "askeleton_report.json"), report);
  if (reports.sarif) writeJson(reports.sarif, toSarif(report, sarif));
  if (reports.lcov) writeFileAtomically(reports.lcov, toLcov(report));
  if (reports.logJson) writeJson(reports.logJson, toLog(report, settings, stages));
}
function toLog(report, { options }, stages) {
  const { found, generated, skipped: skipped2 } = report.summary.coverage;
  return {
    generated_at: report.generated_at,
    version: toolVersion(),
    inputs: { sources: report.sources, framework: report.framework, options },
    counts: {
      found,
      generated,
      skipped: skipped2,
      ...report.summary.tests,
      behavior_changes: report.behavior_changes.length,
      findings: report.findings.length,
      errors: report.errors.length
    },
    warnings: report.warnings,
    timings: { total_ms: Math.round(performance.now()), stages }
  };
}
function writeJson(path, value) {
  const withPatterns = (_, each) => each instanceof RegExp ? each.source : each instanceof Map ? Object.fromEntries(each) : each;
  writeFileAtomically(path, `${JSON.stringify(value, withPatterns, 2)}
`);
}

// src/stages/7-report/markdown/patch.ts
import { posix } from "node:path";

// src/stages/7-report/markdown/text.ts
var BODY_LIMIT = 65536;
var SUMMARY_LIMIT = 34e4;
var MAX_INLINE = 400;
var ZERO_WIDTH_SPACE = "&#8203;";
var UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
var spelledOut = (character) => character === "\n" ? "\\n" : `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
function backticksFor(content, least) {
  const runs = content.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}
function code(content) {
  const line = shortened(content, MAX_INLINE).replace(UNPRINTABLE, spelledOut) || " ";
  const ticks = backticksFor(line, 1);
  const pad = /^`|`$|^ .*\S.* $/.test(line) ? " " : "";
  return `${ticks}${pad}${line}${pad}${ticks}`;
}
function prose(sentence) {
  const parts = shortened(sentence.replace(/\s+/g, " ").trim(), MAX_INLINE * 2).split(/(?<!`)`([^`]+)`(?!`)/);
  return parts.map((part, index) => index % 2 === 1 ? code(part) : escaped(part)).join("");
}
function escaped(words) {
  return words.replace(UNPRINTABLE, spelledOut).replace(/[\\`*_[\]<>&~$!#]|^[-+=]|(?<=^\d+)[.)]/g, "\\$&").replace(/[@#]|:(?=\/\/)|www(?=\.)|GH(?=-\d)/gi, `$&${ZERO_WIDTH_SPACE}`);
}
function fenced(language, content) {
  const fence = backticksFor(content, 3);
  const lines = content.replace(/^<!--/gm, " <!--").replace(/\n?$/, "\n");
  return `${fence}${language}
${lines}${fence}`;
}
var folded = (summary, body) => `<details><summary>${summary}</summary>

${body}

</details>`;
function table(headings, rows) {
  const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  const rule = headings.map((heading) => heading.endsWith(":") ? "--:" : ":--");
  return [headings.map((heading) => heading.replace(/:$/, "")), rule, ...rows].map(row).join("\n");
}
var paragraphs = (...parts) => parts.filter(Boolean).join("\n\n");
function placeLink(filesUrl, { file, line }) {
  const label = code(line > 0 ? `${file}:${line}` : file);
  const names = Buffer.from(file).toString().split("/");
  if (file.length > MAX_INLINE || names.some((name) => name === "" || name === "..")) return label;
  const path = names.map((name) => encodeURIComponent(name).replaceAll("(", "%28").replaceAll(")", "%29"));
  return `[${label}](${filesUrl}/${path.join("/")}${line > 0 ? `#L${line}` : ""})`;
}

// src/stages/7-report/markdown/patch.ts
var HOW_TO = "Copy it into `tests.patch` and run `git apply tests.patch` at the top of the repository.";
function wholePatch(files, room) {
  const isData = ({ path }) => path.endsWith(".cfg");
  const packings = [
    () => false,
    (file) => file.isRuntime,
    (file) => !isData(file),
    () => true
  ];
  for (const packs of packings) {
    const parts = runtimeLast(files).map((file) => packs(file) ? file.packed : asReadable(file));
    const text = folded(`The patch, for ${counted(files.length, "file")}`, paragraphs(HOW_TO, block(parts)));
    if (text.length <= room) return text;
  }
  return void 0;
}
function cutPatch(files, room, whereItIs) {
  const folders = groupedBy(runtimeLast(files), (file) => file.isRuntime ? "" : posix.dirname(file.path));
  const testFiles = files.filter(({ isRuntime }) => !isRuntime).length;
  const render = (parts) => paragraphs(
    parts.length === testFiles ? `**This patch has the tests, but not the runtime that they need,** which is too long to post. ${whereItIs}` : `**The patch is too long to post${parts.length > 0 ? " in full" : ""}.** ${whereItIs}`,
    parts.length > 0 && folded(
      `The patch, for ${parts.length} of ${counted(files.length, "file")}`,
      paragraphs(HOW_TO, block(parts))
    )
  );
  let kept = [];
  for (const folder of folders.values()) {
    const more = [...kept, ...folder.map(asReadable)];
    if (render(more).length <= room) kept = more;
  }
  return render(kept);
}
var runtimeLast = (files) => files.toSorted((a, b) => Number(a.isRuntime) - Number(b.isRuntime));
var asReadable = (file) => file.readable ?? file.packed;
var block = (parts) => fenced("diff", `${parts.join("")}-- 
`);

// src/stages/7-report/markdown/held.ts
var MAX_IN_VIEW = 8;
var MAX_CASES = 8;
function nowHeld(view, rows) {
  const items = view.report.items.filter(({ holds }) => holds?.length);
  if (items.length === 0 || rows === 0) return "";
  const entries = items.slice(0, rows).map((item) => describe(item, view));
  const further = entries.splice(MAX_IN_VIEW);
  return paragraphs(
    "#### What is now held",
    "Small faults were planted in the code. These cases notice some that the committed cases of their file did not.",
    entries.join("\n"),
    further.length > 0 && folded(`${further.length} more`, further.join("\n")),
    items.length > rows && `\u2026and ${grouped(items.length - rows)} more.`
  );
}
function describe(item, { report, filesUrl }) {
  const { holds = [] } = item;
  const cases = holds.slice(0, MAX_CASES).map(({ case: name, fault, faults }) => {
    const others = faults > 1 ? `, and for ${counted(faults - 1, "other fault")}` : "";
    return `  - ${code(name)} failed when ${prose(fault)}${others}`;
  });
  return [
    `- **${code(nameAmong(item, report.items))}** at ${placeLink(filesUrl, item)}`,
    ...cases,
    ...holds.length > MAX_CASES ? [`  - \u2026and ${counted(holds.length - MAX_CASES, "more case")}`] : []
  ].join("\n");
}

// src/stages/7-report/markdown/notes.ts
var EXAMPLES_PER_CALLABLE = 3;
var MAX_REPRODUCER = 4e3;
var REVIEW_BODY = "askeleton ran the changed code. These lines are worth a second look.";
function changeExamples(changes3) {
  const shown = changes3.toSorted((a, b) => Number(b.pinned) - Number(a.pinned)).slice(0, EXAMPLES_PER_CALLABLE);
  const rest = changes3.length - shown.length;
  return [...shown.map(changeSentence), ...rest > 0 ? [`\u2026and ${counted(rest, "more difference")}.`] : []];
}
function changeSentence(change) {
  const setup = change.setup?.length ? `After ${code(change.setup.join("; "))}, ` : "";
  const pinned = change.pinned ? ` **Pinned in ${code(change.case)}.**` : "";
  return `${setup}${describeChange(change, code)}.${pinned}`;
}
function renderChangeNote(changes3) {
  const examples = changeExamples(changes3).map((example) => `- ${example}`);
  return paragraphs("**This changes behaviour.** Is that intended?", examples.join("\n"));
}
var findingSentence = (finding) => `${code(finding.call)} ends in ${code(finding.kind)}${originOf(finding)}`;
function reproducerOf({ file, reproducer }) {
  const program = fenced(file.endsWith(".c") ? "c" : "cpp", shortened(reproducer, MAX_REPRODUCER));
  return reproducer && folded("A program that shows it", program);
}
var renderFindingNote = (finding) => paragraphs(`**Finding:** ${findingSentence(finding)}.`, reproducerOf(finding));

// src/stages/7-report/markdown/sections.ts
var MAX_IN_VIEW2 = 5;
function sections(view, rows, withHeld = false) {
  const held = withHeld ? [nowHeld] : [];
  const parts = [
    changes2,
    unverified2,
    findings2,
    failing,
    errors2,
    ...held,
    tested,
    skipped,
    notBuilt2,
    dropped,
    notes
  ];
  return paragraphs(...parts.map((part) => part(view, rows)));
}
var overflow = (entries, rows) => entries.length > rows && `\u2026and ${grouped(entries.length - rows)} more.`;
var bullet = (text) => `- ${text.replace(/\r\n?/g, "\n").replace(/\n(?=[^\n])/g, "\n  ")}`;
function alert(title, entries, rows, render) {
  if (entries.length === 0) return "";
  const items = entries.slice(0, rows).map((entry) => bullet(render(entry)));
  const further = items.splice(MAX_IN_VIEW2);
  const more = further.length > 0 && folded(`${further.length} more`, further.join("\n"));
  return paragraphs(`#### ${title}`, items.join("\n"), more, overflow(entries, rows));
}
function detail(summary, entries, rows, render) {
  if (entries.length === 0) return "";
  return folded(summary, paragraphs(rows > 0 && render(entries.slice(0, rows)), overflow(entries, rows)));
}
function changesByCallable(changes3) {
  return [...groupedBy(changes3, ({ file, line, callable }) => `${file}:${line}:${callable}`).values()];
}
function changes2({ report, filesUrl }, rows) {
  return alert("Changes in behaviour", changesByCallable(report.behavior_changes), rows, (group) => {
    const first = at(group, 0);
    const heading = `**${code(first.callable)}** at ${placeLink(filesUrl, first)}`;
    return [heading, ...changeExamples(group).map(bullet)].join("\n");
  });
}
function unverified2({ report, filesUrl }, rows) {
  return alert("Not checked", report.unverified ?? [], rows, (edit) => {
    const range = edit.end_line > edit.line ? ` to ${edit.end_line}` : "";
    const place = edit.line > 0 ? `${placeLink(filesUrl, edit)}${range}, ` : "";
    return `${place}**${REASONS[edit.reason]}**. ${prose([edit.why, edit.fix].filter(Boolean).join(" "))}`;
  });
}
function findings2({ report, filesUrl }, rows) {
  return alert(
    "Findings",
    report.findings,
    rows,
    (finding) => paragraphs(`${findingSentence(finding)} at ${placeLink(filesUrl, finding)}.`, reproducerOf(finding))
  );
}
var excerpt = (message) => fenced("text", shortened(message.trim(), 600));
function failing({ report }, rows) {
  return alert(
    "Pinned cases that fail, left for you to decide",
    report.failing_tests,
    rows,
    (failure) => paragraphs(
      `${code(failure.case)} in ${code(`${failure.file}:${failure.line}`)}`,
      excerpt(failure.message)
    )
  );
}
function errors2({ report, filesUrl }, rows) {
  return alert(
    "Errors",
    report.errors,
    rows,
    (error) => paragraphs(placeLink(filesUrl, error), excerpt(error.message))
  );
}
function tested({ report, filesUrl }, rows) {
  const items = report.items.filter(({ status }) => status === "generated");
  const cases = countCases(items);
  const compared = items.some((item) => item.inputs_compared);
  const isChange = items.some(({ change }) => change !== "unchanged");
  const columns = [
    ["Function", (item) => code(nameAmong(item, report.items))],
    ["Where", (item) => placeLink(filesUrl, item)]
  ];
  if (isChange) columns.push(["Change", (item) => item.change]);
  columns.push(
    ["Cases:", (item) => String(item.test_cases ?? 0)],
    ["Lines:", (item) => item.lines ? percent(item.lines) : ""]
  );
  if (compared)
    columns.push([
      "Inputs compared:",
      (item) => item.inputs_compared === void 0 ? "" : grouped(item.inputs_compared)
    ]);
  return detail(
    `${counted(items.length, "function")} tested, with ${counted(cases, "case")}`,
    items,
    rows,
    (shown) => table(
      columns.map(([heading]) => heading),
      shown.map((item) => columns.map(([, cell]) => cell(item)))
    )
  );
}
function skipped({ report, filesUrl }, rows) {
  const items = report.items.filter(isWorthListing);
  const describe2 = (item) => {
    const through = item.reached_through?.length ? ` Runs in the tests of ${code(item.reached_through.join(", "))}.` : "";
    const why = `${code(item.reason ?? "unknown")}<br>${prose(item.detail ?? "")}${through}`;
    const fix = item.fix ? `<br>**Fix:** ${prose(item.fix)}` : "";
    return `- **${code(nameAmong(item, report.items))}** at ${placeLink(filesUrl, item)}: ${why}${fix}`;
  };
  return detail(
    `${counted(items.length, "function")} skipped`,
    items,
    rows,
    (shown) => shown.map(describe2).join("\n")
  );
}
function notBuilt2({ report, filesUrl }, rows) {
  const parts = notBuiltToList(report);
  return detail(
    `${counted(parts.length, "part")} not built here`,
    parts,
    rows,
    (shown) => shown.map((part) => `- ${placeLink(filesUrl, part)}: ${prose(part.why)}`).join("\n")
  );
}
function dropped({ report }, rows) {
  const failures = report.dropped_tests;
  const describe2 = ({ case: name, message }) => `- ${code(name)}: ${code(message.trim())}`;
  const summary = `${counted(failures.length, "generated case")} left out for not passing`;
  return detail(summary, failures, rows, (shown) => shown.map(describe2).join("\n"));
}
function notes({ report }, rows) {
  const { warnings, removed, mutation } = report;
  const lines = [
    ...warnings.map(prose),
    ...[
      describeStatic(report, "function"),
      describeNonPublic(report, "function"),
      describeCompared(report, "function"),
      describeFaked(report, code)
    ].flatMap((text) => text ? `${text}.` : []),
    ...mutation ? [`The tests catch ${mutation.killed} of ${counted(mutation.total, "mutant")}.`] : [],
    ...removed.map((name) => `${code(name)} is gone, and so are its tests.`)
  ];
  return detail(counted(lines.length, "note"), lines, rows, (shown) => shown.map(bullet).join("\n"));
}

// src/stages/7-report/markdown/verdict.ts
var INCOMPLETE = "**This report is incomplete.** The notes below say what is missing.";
function verdict2(view) {
  const { report, partial } = view;
  const raised = alerts(report);
  const ran = report.summary.tests.passed > 0;
  const calm = [
    report.verdict === "same" && NO_CHANGE,
    ran && report.findings.length === 0 && "No findings"
  ].filter(Boolean);
  const headline = raised.length > 0 ? `${raised.length === 1 && report.verdict === "unverified" ? "\u2754" : "\u26A0\uFE0F"} ${raised.join(", ")}` : calmHeadline(report);
  const credit = describeAlreadyTested(report, "function");
  const facts = [
    offer(view),
    credit && `${credit}.`,
    coverage(report),
    ...raised.length > 0 ? calm.map((words) => `${words}.`) : []
  ];
  return paragraphs(
    `### ${headline}`,
    facts.filter(Boolean).join(" "),
    describeEvidence(report),
    partial && INCOMPLETE
  );
}
function calmHeadline(report) {
  if (report.verdict === "same")
    return `\u2705 ${NO_CHANGE}${report.summary.tests.passed > 0 ? ", no findings" : ""}`;
  if (report.summary.tests.passed > 0 || report.items.some(isTestedOtherwise)) return "\u2705 No findings";
  if (report.items.length === 0 && report.not_built) return "The code is not built here";
  if (report.items.every(isOnlyCompared)) return "No function changed";
  return report.summary.coverage.generated > 0 ? "Tests were written but not run" : "No function could be tested";
}
function offered({ newCases }) {
  return newCases > 0 ? `**${counted(newCases, "new test case")}**` : "**Updated tests**";
}
function offer(view) {
  const { delivery, newCases, report, runUrl } = view;
  const tests = `${offered(view)} ${newCases === 1 ? "is" : "are"}`;
  switch (delivery.kind) {
    case "pull":
      return `${tests} ready in [#${delivery.number}](${delivery.url}).`;
    case "declined":
      return `The tests were turned down in [#${delivery.number}](${delivery.url}), so they are not offered again.`;
    case "branch":
      return `${tests} on the branch [${code(delivery.name)}](${delivery.url}).`;
    case "patch":
      return `${tests} in the patch below.`;
    case "folder":
      return `${tests} in the \`result-dir\` of [this run](${runUrl}).`;
    case "nothing":
      return report.summary.coverage.generated > 0 ? "The tests are up to date." : "There are no tests to add.";
  }
}
function coverage({ summary }) {
  const { changed_lines: changed, lines } = summary;
  if (summary.coverage.generated === 0) return void 0;
  if (changed?.total) return `They cover **${share(changed, "the changed lines")}**.`;
  return lines.total > 0 && !changed ? `They cover **${share(lines, "the lines")}**.` : void 0;
}

// src/stages/7-report/markdown/documents.ts
var ROWS = [2e3, 300, 100, 30, 10, 3, 1, 0];
var RECORDED = "Recorded values show what the code does, not what it should do.";
var PATCH_IN_FOLDER = "Take `tests.patch` from the run's `result-dir` instead; the run's summary says how.";
var KEEP_THE_FOLDER = paragraphs(
  "`result-dir` is deleted when the job ends. To keep it, give askeleton's step `id: askeleton` and add this step after it:",
  fenced(
    "yaml",
    [
      "- if: ${{ !cancelled() && steps.askeleton.outputs.result-dir }}",
      "  uses: actions/upload-artifact@v6",
      "  with:",
      "    name: askeleton",
      "    path: ${{ steps.askeleton.outputs.result-dir }}",
      "    include-hidden-files: true"
    ].join("\n")
  )
);
var LEAST_REPORT = 6e3;
function renderComment(view, limit) {
  const rest = `[The run's summary](${view.runUrl}) has more, and \`report.json\` in its \`result-dir\` has all.`;
  const { delivery, runUrl } = view;
  const isInSummary = delivery.kind === "patch" && wholePatch(delivery.files, SUMMARY_LIMIT - 2 * LEAST_REPORT);
  const patch = isInSummary ? `Take the whole patch from [the run's summary](${runUrl}) instead.` : PATCH_IN_FOLDER;
  return withPatch(view, limit, { rest, patch });
}
function renderSummary(view, warning) {
  const note = warning && `> [!WARNING]
> ${warning}`;
  const rest = "`report.json` in the `result-dir` has all.";
  const { delivery } = view;
  const room = SUMMARY_LIMIT - (note?.length ?? 0) - KEEP_THE_FOLDER.length - 4;
  const isCut = delivery.kind === "patch" && !wholePatch(delivery.files, room - LEAST_REPORT);
  const needsFolder = delivery.kind === "folder" || isCut || sections(view, Infinity).length > room / 2;
  return paragraphs(
    withPatch(view, room, { rest, patch: PATCH_IN_FOLDER }),
    note,
    needsFolder && KEEP_THE_FOLDER
  );
}
function renderFollowUp(view, source, limit) {
  const { report, outDir, runUrl } = view;
  const subject = source.pull ? ` for #${source.pull}` : "";
  const { otherTargets = 0, runtimeUpgrade: upgrade } = view;
  const opening = paragraphs(
    [
      `${offered(view)}${subject}, ${howTheyRan(view)}.`,
      coverage(report),
      otherTargets > 0 && `This says nothing about the suite's ${counted(otherTargets, "other target")}.`
    ].filter(Boolean).join(" "),
    `Run them with ${code(`make -C ${outDir} test`)}. ${RECORDED} If one is wrong, correct it in its ${view.isPlain ? "test" : "`.cfg` file"} on this branch: your commits and edits are kept.`,
    lineForCi(view),
    upgrade && `The test runtime is updated to askeleton ${upgrade.version}: ${counted(upgrade.files, "file")} in \`.askeleton/\`, in a commit of their own.`,
    unacceptedChanges(report).length > 0 && "\u26A0\uFE0F **Merging this accepts the changes in behaviour below.**",
    view.partial && INCOMPLETE
  );
  const rest = `[The run's summary](${runUrl}) has more.`;
  const frame = (body) => paragraphs(opening, body, `<sub>[askeleton](${runUrl})</sub>`);
  return fitted(view, limit, rest, frame, true);
}
function lineForCi({ firstRunBy, outDir }) {
  if (firstRunBy === "make")
    return `To have your CI run them, add the step ${code(`run: make -C ${outDir} test`)}.`;
  const line = `add_subdirectory(${/^[\w./-]+$/.test(outDir) ? outDir : JSON.stringify(outDir)})`;
  return firstRunBy && `To have \`ctest\` run them in your CI, add ${code(line)} at the end of \`CMakeLists.txt\`, after \`enable_testing()\`.`;
}
function howTheyRan({ report, head, partial, rechecked }) {
  const { failing_tests: failing2, errors: errors3, summary } = report;
  const commit = head.slice(0, 7);
  if (failing2.length > 0)
    return `run on ${commit}, where **${counted(failing2.length, "case")} ${failing2.length === 1 ? "fails" : "fail"}**`;
  if (summary.tests.passed === 0 && !rechecked) return `not run, written for ${commit}`;
  return errors3.length > 0 || partial ? `checked only in part on ${commit}` : `built and passing on ${commit}`;
}
var renderNoCodeChange = () => "### No C or C++ changes\n\nThere is nothing left to test here.";
function withPatch(view, limit, pointers) {
  const { delivery, head, runUrl } = view;
  const room = limit - Math.min(LEAST_REPORT, sections(view, 3).length + 1500);
  const patch = delivery.kind === "patch" && (wholePatch(delivery.files, room) ?? cutPatch(delivery.files, room, pointers.patch));
  const footer = `<sub>[askeleton](${runUrl}) on ${head.slice(0, 7)}. ${RECORDED}</sub>`;
  return fitted(view, limit, pointers.rest, (body) => paragraphs(verdict2(view), body, patch, footer));
}
function fitted(view, limit, whereTheRestIs, frame, withHeld = false) {
  const all = sections(view, Infinity, withHeld);
  if (frame(all).length <= limit) return frame(all);
  const pointer = `This report is cut to fit. ${whereTheRestIs}`;
  for (const rows of ROWS) {
    const text = frame(paragraphs(sections(view, rows, withHeld), pointer));
    if (text.length <= limit) return text;
  }
  return frame(pointer);
}

// src/stages/7-report/index.ts
var writeReviewPage = async (request) => (await import("./page-2CKPJ74W.js")).writeReviewPage(request);

export {
  toolVersion,
  harmlessLines,
  terminalLog,
  renderConsole,
  BODY_LIMIT,
  prose,
  folded,
  REVIEW_BODY,
  renderChangeNote,
  renderFindingNote,
  changesByCallable,
  renderComment,
  renderSummary,
  renderFollowUp,
  renderNoCodeChange,
  renderTests,
  renderPlan,
  joinReported,
  emptyResult,
  notBegun,
  failureOf,
  OUT_OF_TIME,
  keptForOtherOptions,
  NON_NULL,
  isFileLocal,
  reportTarget,
  reportRun,
  reportNoCode,
  withStatusLine,
  timed,
  writeReports,
  writeReviewPage
};
