#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  endOfFlags,
  failedConditions,
  findRoot,
  helpText,
  isStoppedByErrors,
  settingsForRecording,
  settingsFromFlags,
  writeReports
} from "./chunk-V5KFMJPO.js";
import {
  toolVersion
} from "./chunk-VFWA3G34.js";
import {
  alerts,
  buildReport,
  countCases,
  counted,
  describeAgreement,
  describeChange,
  describeCompared,
  describeNonPublic,
  describeTested,
  groupItems,
  grouped,
  isOnlyCompared,
  isWorthListing,
  nameAmong,
  percent,
  share,
  skipsByReason
} from "./chunk-ENKSXCQY.js";
import {
  quote
} from "./chunk-YRKIMYBJ.js";
import "./chunk-RHBXUZQH.js";
import {
  UserError
} from "./chunk-ADK6ZRE6.js";
import {
  at,
  groupedBy
} from "./chunk-DDF2T62O.js";

// src/cli.ts
import { constants } from "node:os";
import { relative as relative2, resolve as resolve2 } from "node:path";

// src/report/console.ts
import { relative, resolve } from "node:path";

// src/report/terminal.ts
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

// src/report/console.ts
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
  const sections = (
    // A dry run has a list of its own, and no results.
    verbosity === "quiet" || settings.options.output.preview === "list" ? [errors] : [verdict, changes, findings, failingCases, errors, callables, skips, leftOut, survivors, howToRun]
  );
  return sections.map((section) => section(view).map(harmless).join("\n")).filter(Boolean).join("\n\n");
}
function verdict({ report, settings }) {
  const { tests, lines, branches, changed_lines: changedLines } = report.summary;
  const { run, scope } = settings.options;
  const cases = countCases(report.items);
  const notes = [
    tests.added > 0 && `${grouped(tests.added)} new`,
    tests.smoke > 0 && `${tests.smoke} with nothing to check`
  ].filter(Boolean);
  const nothing = scope.since ? `No callable changed since ${scope.since}` : "No callable was found to test";
  const state = run ? cases === 1 ? "passes" : "pass" : "written, not run";
  const ofCases = `${counted(cases, "case")} ${state}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
  const covered = [
    changedLines?.total && share(changedLines, "changed lines"),
    lines.total && share(lines, "lines"),
    branches.total && share(branches, "branches")
  ].filter(Boolean);
  const sentences = [
    alerts(report).join(", "),
    describeAgreement(report),
    report.items.length === 0 && report.errors.length === 0 && nothing,
    [describeTested(report), cases > 0 && ofCases].filter(Boolean).join(": "),
    covered.length > 0 && `They cover ${covered.join(", ")}`,
    describeNonPublic(report, "callable"),
    describeCompared(report, "callable"),
    report.mutation && `They catch ${report.mutation.killed} of ${counted(report.mutation.total, "mutant")}`,
    report.removed.length > 0 && `Removed the tests of ${counted(report.removed.length, "deleted callable")}`
  ];
  return sentences.filter(Boolean).map((sentence) => `${sentence}.`);
}
var indented = (lines) => lines.map((line) => `  ${line}`);
function listed(view, title, entries, describe, limit = SHORT_LIST) {
  if (entries.length === 0) return [];
  const shown = view.isVerbose || entries.length <= limit + 1 ? entries : entries.slice(0, limit);
  const hidden = entries.length - shown.length;
  const more = hidden > 0 ? [`and ${hidden} more (--verbose lists them)`] : [];
  return [title, ...indented([...shown.flatMap(describe), ...more])];
}
function changes(view) {
  const describe = (change) => [
    `${view.path(change.file)}:${change.line}: ${describeChange(change)}`,
    ...change.setup?.length ? [`  after ${change.setup.join("; ")}`] : [],
    ...change.pinned ? [`  the pinned case ${change.case} keeps its old value`] : []
  ];
  return listed(view, "Changes in behaviour", view.report.behavior_changes, describe);
}
function findings(view) {
  const lines = listed(view, "Findings", view.report.findings, (finding) => [
    `${view.path(finding.file)}:${finding.line}: ${finding.kind} in ${finding.call}`,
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
  const dropped = view.report.dropped_tests;
  if (dropped.length === 0) return [];
  const title = `Left out ${counted(dropped.length, "case")} that failed verification`;
  if (!view.isVerbose) return [`${title} (--verbose says why).`];
  return listed(view, title, dropped, (failure) => describeFailure(view, failure));
}
function errors(view) {
  const describe = ({ file, line, column, message }) => {
    const [first, ...rest] = message.trim().split("\n");
    return [`${view.path(file)}:${line || 1}:${column || 1}: error: ${first}`, ...indented(rest)];
  };
  return view.report.errors.flatMap(describe);
}
function callables(view) {
  if (!view.isVerbose) return [];
  return groupItems(view.report.items, (item) => item.file).flatMap(([file, items]) => {
    const width = Math.min(
      40,
      items.reduce((widest, item) => Math.max(widest, item.qualified_name.length), 0)
    );
    const describe = (item) => [
      `${String(item.line).padStart(5)}  ${item.qualified_name.padEnd(width)}  ${outcomeOf(item)}`,
      ...view.settings.verbosity === "debug" ? [`         ${item.signature}`] : []
    ];
    return [view.path(file), ...items.flatMap(describe)];
  });
}
function outcomeOf(item) {
  const skip = isOnlyCompared(item) && item.inputs_compared ? "only compared" : `skipped: ${item.reason}`;
  const result = item.status === "skipped" ? skip : counted(item.test_cases ?? 0, "case");
  return item.lines?.total ? `${result}, ${percent(item.lines)} of lines` : result;
}
function skips(view) {
  const isAnError = ({ detail }) => view.report.errors.some(
    ({ message }) => detail && (message.endsWith(detail) || detail.endsWith(message))
  );
  const untold = { ...view.report, items: view.report.items.filter((item) => !isAnError(item)) };
  const groups = skipsByReason(untold).flatMap(([reason, items]) => {
    const [{ fix } = {}] = items;
    const sharedFix = items.every((item) => item.fix === fix) ? fix : void 0;
    const fixLines = (text) => text ? `Fix: ${text}`.split("\n") : [];
    const causes = [...groupedBy(items, (item) => `${item.detail}
${item.fix}`).values()];
    const describe = (alike) => [
      ...[namesOf(view, alike), at(alike, 0).detail].filter(Boolean).join(": ").split("\n").map((line, index) => index > 0 ? `  ${line}` : line),
      ...sharedFix ? [] : indented(fixLines(at(alike, 0).fix))
    ];
    const lines = listed(view, `${reason} (${items.length})`, causes, describe, SKIPS_PER_REASON);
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

// src/report/preview.ts
import { join } from "node:path";
function renderTests({ tests }, suite) {
  return tests.map(({ path, text }) => `// ${harmless(join(suite, path))}
${text}`).join("\n");
}
function renderPlan(report, preview, suite, pathOf) {
  const tested = report.items.filter(({ status }) => status === "generated");
  const skipped = report.items.filter(isWorthListing);
  const describe = (item) => `${pathOf(item.file)}:${item.line}: ${nameAmong(item, report.items)} (${item.reason ?? item.change})`;
  const files = (paths) => {
    const own = paths.filter((path) => !path.startsWith(".askeleton/"));
    const runtime = paths.length - own.length;
    return [...own, ...runtime > 0 ? [`.askeleton/ (${counted(runtime, "file")})`] : []].map(
      (path) => join(suite, path)
    );
  };
  const lists = [
    [`Would test ${counted(tested.length, "callable")}`, tested.map(describe)],
    [`Would skip ${skipped.length}`, skipped.map(describe)],
    ["Would create", files(preview.created)],
    ["Would update", files(preview.updated)],
    ["Would remove", files(preview.removed)]
  ];
  return [
    ...lists.filter(([, lines]) => lines.length > 0).map(([title, lines]) => [title, ...lines.map((line) => `  ${harmless(line)}`)].join("\n")),
    "Nothing was built or written. A real run also updates the recorded cases of code that changed."
  ].join("\n\n");
}

// src/report/timings.ts
function timed(log, stages) {
  return {
    ...log,
    progress(stage) {
      stages.push({ stage, at_ms: Math.round(performance.now()) });
      log.progress(stage);
    }
  };
}

// src/cli.ts
var EXIT = { done: 0, conditionHolds: 1, couldNotDoTheJob: 2 };
var argv = process.argv.slice(2);
var flags = argv.slice(0, endOfFlags(argv));
var showsStack = flags.includes("--debug");
async function main() {
  if (flags.includes("--help") || flags.includes("-h")) return answer(helpText());
  if (flags.includes("--version") || flags.includes("-V")) return answer(`askeleton ${toolVersion()}`);
  const cwd = process.cwd();
  const root = await findRoot(cwd);
  const isDoctor = argv[0] === "doctor";
  const settings = argv[0] === "record" ? settingsForRecording(argv.slice(1), cwd, root) : settingsFromFlags(argv.slice(isDoctor ? 1 : 0), cwd, root);
  showsStack = settings.verbosity === "debug";
  return isDoctor ? doctor(settings) : generate(settings, root, cwd);
}
function answer(text) {
  console.log(text);
  return EXIT.done;
}
async function doctor({ options }) {
  const { examine } = await import("./examine-7IFWNS5H.js");
  const { renderChecks, isReady } = await import("./render-F3LBLYD6.js");
  const checks = await examine(options);
  console.log(renderChecks(checks));
  return isReady(checks) ? EXIT.done : EXIT.couldNotDoTheJob;
}
async function generate(settings, root, cwd) {
  const { options, verbosity } = settings;
  const stages = [];
  const log = terminalLog(verbosity, console.error);
  for (const warning of settings.warnings) log.warn(warning);
  const { runPipeline } = await import("./pipeline-L4IHMUJB.js");
  const { previewOf } = await import("./preview-76QYOL3L.js");
  const { outDir, preview: mode } = options.output;
  const run = (suiteDir) => runPipeline({ root, options, log: timed(log, stages), suiteDir });
  const { results, preview } = mode ? await previewOf(outDir, run) : { results: await run() };
  const report = buildReport(results, options);
  for (const warning of report.warnings) log.warn(warning);
  log.progress("");
  const pathOf = (file) => relative2(cwd, resolve2(root, file));
  if (preview && mode === "print") process.stdout.write(renderTests(preview, pathOf(outDir)));
  if (preview && mode === "list") console.log(renderPlan(report, preview, pathOf(outDir), pathOf));
  const summary = renderConsole(report, settings, root, cwd);
  if (summary) (verbosity === "quiet" || mode ? console.error : console.log)(summary);
  writeReports(report, settings, stages);
  if (settings.reports.html && !mode) {
    const { writeReviewPage } = await import("./page-RYIEGMXF.js");
    await writeReviewPage({ report, root, suiteDir: outDir, file: settings.reports.html });
  }
  if (isStoppedByErrors(report)) throw new UserError("Nothing could be tested.", "Fix the errors above.");
  const failed = failedConditions(report, options.failOn);
  if (failed.length === 0) return EXIT.done;
  console.error(`askeleton: failing because of --fail-on ${failed.join(",")}`);
  return EXIT.conditionHolds;
}
function explain(error) {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  const unexpected = showsStack ? stack : `${message}
Run again with --debug, and report what it prints.`;
  const text = error instanceof UserError ? `error: ${message}` : `unexpected error: ${unexpected}`;
  console.error(harmlessLines(`askeleton: ${text}`));
  return EXIT.couldNotDoTheJob;
}
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
process.on("uncaughtException", (error) => process.exit(explain(error)));
var outputs = [process.stdout, process.stderr];
for (const output of outputs) output.on("error", () => void 0);
var code = await main().catch(explain);
await Promise.all(outputs.map((output) => new Promise((flushed) => output.write("", flushed))));
process.exit(code);
