import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  suggests
} from "./chunk-3L3ET72S.js";
import {
  isCode,
  isWithin,
  memoised,
  readTextOrNothing
} from "./chunk-IKGND7TM.js";
import {
  groupedBy,
  sortedBy,
  sumOf,
  uniqueBy
} from "./chunk-NYCIALFL.js";

// src/stages/7-report/verdict.ts
function verdictOf({ unverified, behavior_changes: changes, items }) {
  if (!unverified) return void 0;
  const placeOf = ({ file, line }) => `${file}:${line}`;
  const added = new Set(items.filter(({ change }) => change === "new").map(placeOf));
  if (changes.some((change) => !added.has(placeOf(change)))) return "changed";
  return unverified.length > 0 ? "unverified" : "same";
}
var DOTTED_NUMBER = /\d+(\.\d+){2,}/g;
function newsFirst(changes) {
  return sortedBy(changes, ({ callable, observed, inputs, before, after }) => {
    const differsOnlyIn = (numbers) => before.replace(numbers, "") === after.replace(numbers, "");
    const isNamedSo = suggests(callable, "version") || suggests(observed, "version");
    return Number(
      differsOnlyIn(DOTTED_NUMBER) || isNamedSo && Object.keys(inputs).length === 0 && differsOnlyIn(/\d+/g)
    );
  });
}
function failedConditions(report, failOn) {
  const evidence = {
    "behavior-change": unacceptedChanges(report),
    finding: report.findings,
    "failing-test": report.failing_tests,
    unverified: report.unverified ?? []
  };
  return failOn.filter((condition) => evidence[condition].length > 0);
}
function unacceptedChanges({ behavior_changes: changes, items }) {
  const isOfUntestedCaller = ({ case: name, callable, file }) => name === "" && items.some(
    (item) => item.qualified_name === callable && item.file === file && item.change === "affected"
  );
  const open = changes.filter(({ accepted }) => !accepted);
  return open.length < changes.length && open.every(isOfUntestedCaller) ? [] : open;
}
function isStoppedByErrors({ errors, sources, items, summary }) {
  return errors.length > 0 && summary.coverage.generated === 0 && (errors.length >= sources.length || items.length === 0);
}

// src/stages/7-report/summarize.ts
var TOP_COUNT = 10;
function buildReport(results, options) {
  const { cases } = options;
  const reported = { ...results };
  delete reported.editRules;
  delete reported.unverified;
  return {
    schema_version: 1,
    generated_at: now().toISOString().replace(/\.\d+Z$/, "Z"),
    profile: cases.profile,
    coverage_mode: cases.coverageMode,
    oracle_mode: cases.oracleMode,
    seed: cases.seed,
    rule_data: cases.ruleData,
    rule_max_cases: cases.ruleMaxCases,
    ...results.unverified && { verdict: verdictOf(results), unverified: inFileOrder(results.unverified) },
    ...reported,
    behavior_changes: newsFirst(results.behavior_changes),
    summary: summarize(results, options.run ? countCases(results.items) : 0)
  };
}
function mergeReports(reports, missing) {
  const ordered = reports.toSorted((a, b) => compare(a.sources.join(), b.sources.join()));
  const latest = ordered.toSorted((a, b) => compare(a.generated_at, b.generated_at)).at(-1);
  if (!latest) throw new Error("There is no report to merge.");
  const joined = (pick) => uniqueBy(ordered.flatMap(pick), (entry) => JSON.stringify(entry));
  const notBuilt = inFileOrder(joined((report) => report.not_built ?? []));
  const faked = joined((report) => report.faked ?? []);
  const lost = missing ? [{ file: ".", line: 0, end_line: 0, reason: "not_compared", why: missing }] : [];
  const merged = {
    ...latest,
    ...reports.some(({ unverified }) => unverified) && {
      unverified: inFileOrder([...joined((report) => report.unverified ?? []), ...lost]),
      edits: inFileOrder(joined((report) => report.edits ?? []))
    },
    sources: joined((report) => report.sources).sort(),
    items: inFileOrder(ordered.flatMap((report) => report.items)),
    behavior_changes: newsFirst(inFileOrder(joined((report) => report.behavior_changes))),
    findings: inFileOrder(joined((report) => report.findings)),
    broken_preconditions: inFileOrder(joined((report) => report.broken_preconditions)),
    failing_tests: inFileOrder(joined((report) => report.failing_tests)),
    dropped_tests: inFileOrder(joined((report) => report.dropped_tests)),
    errors: inFileOrder(joined((report) => report.errors)),
    ...notBuilt.length > 0 && { not_built: notBuilt },
    ...faked.length > 0 && { faked },
    removed: joined((report) => report.removed).sort(),
    files: inFileOrder(joined((report) => report.files)),
    mutation: mergeScores(ordered.flatMap((report) => report.mutation ?? [])),
    warnings: joined((report) => report.warnings)
  };
  const passed = sumOf(reports, (report) => report.summary.tests.passed);
  return { ...merged, verdict: verdictOf(merged), summary: summarize(merged, passed) };
}
function mergeScores(scores) {
  if (scores.length === 0) return void 0;
  return {
    killed: sumOf(scores, (score) => score.killed),
    total: sumOf(scores, (score) => score.total),
    survivors: inFileOrder(scores.flatMap((score) => score.survivors))
  };
}
function summarize({ items, files, edits, failing_tests, dropped_tests }, passed) {
  const skips = items.filter((item) => item.status === "skipped");
  const generated = items.length - skips.length;
  const rate = (count) => items.length ? count / items.length : 0;
  const byReason = tally(skips, (item) => item.reason ?? "unknown", size);
  const skipsByTarget = tally(skips, (item) => item.target, size);
  const changedLines = files.flatMap((file) => file.changed_lines ?? []);
  return {
    by_status: countStatuses(items),
    by_kind: tally(items, (item) => item.kind, size),
    by_target: tally(items, (item) => item.target, countStatuses),
    by_reason: byReason,
    by_file: tally(items, (item) => item.file, countStatuses),
    top_skip_reasons: largest(byReason).map(([reason, count]) => ({ reason, count })),
    targets_with_most_skips: largest(skipsByTarget).map(([target, skipped]) => ({ target, skipped })),
    coverage: {
      found: items.length,
      generated,
      skipped: skips.length,
      generation_rate: rate(generated),
      skip_rate: rate(skips.length)
    },
    tests: {
      passed,
      failed: failing_tests.length,
      dropped: dropped_tests.length,
      added: sumOf(items, (item) => item.added_cases ?? 0),
      smoke: sumOf(items, (item) => item.smoke_cases ?? 0)
    },
    lines: sumRatios(files.map((file) => file.lines)),
    branches: sumRatios(files.map((file) => file.branches)),
    ...files.some(({ mcdc }) => mcdc) && { mcdc: sumRatios(files.flatMap(({ mcdc }) => mcdc ?? [])) },
    ...changedLines.length > 0 && { changed_lines: sumRatios(changedLines) },
    ...edits && { edited_lines: sumRatios(edits.map(({ lines }) => lines)) }
  };
}
function now() {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? "";
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1e3) : /* @__PURE__ */ new Date();
}
var countCases = (items) => sumOf(items, (item) => item.test_cases ?? 0);
var size = (items) => items.length;
var compare = (a, b) => Number(a > b) - Number(a < b);
function sumRatios(ratios) {
  return { covered: sumOf(ratios, (ratio) => ratio.covered), total: sumOf(ratios, (ratio) => ratio.total) };
}
function countStatuses(items) {
  const generated = items.filter((item) => item.status === "generated").length;
  return { generated, skipped: items.length - generated };
}
function groupItems(items, keyOf) {
  return [...groupedBy(items, keyOf)].sort(([a], [b]) => compare(a, b));
}
function tally(items, keyOf, count) {
  return Object.fromEntries(groupItems(items, keyOf).map(([key, group]) => [key, count(group)]));
}
function largest(counts) {
  return Object.entries(counts).sort(([, a], [, b]) => b - a).slice(0, TOP_COUNT);
}
function inFileOrder(entries) {
  return entries.toSorted((a, b) => compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0));
}

// src/lib/model/clean-up.ts
var CLEAN_UP = { observed: "heap memory", clean: "released", leaks: "leaked" };

// src/stages/7-report/phrases.ts
var asIs = (code) => code;
var grouped = (count) => count.toLocaleString("en-US");
function counted(count, one, many = `${one}s`) {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}
function percent({ covered, total }) {
  return total === 0 ? "n/a" : `${Math.floor(covered * 100 / total)}%`;
}
function share(ratio, things) {
  return `${percent(ratio)} of ${things} (${ratio.covered} of ${ratio.total})`;
}
function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}
function describeCall(change) {
  const values = Object.entries(change.inputs).map(
    ([name, value]) => `${name}=${shortened(asWritten(change, name, value), 80)}`
  );
  return `${change.test?.call ?? change.callable}(${values.join(", ")})`;
}
function asWritten({ strings }, key, value) {
  const isBare = strings?.includes(key) && !/^(".*"|nullptr|throws .+|crashes \(.+\)|)$/s.test(value);
  return isBare ? `"${value.replaceAll("\\", "\\\\")}"` : value;
}
function describeChange(change, quote = asIs) {
  const { test } = change;
  const outcomes = `${test?.before} with the base's code and now ${test?.after}`;
  if (test?.after && change.observed === "test")
    return `${quote(change.callable)} behaves otherwise: the project's test ${quote(test.name)} ${outcomes}`;
  const [before, after] = aroundDifference(
    asWritten(change, change.observed, change.before),
    asWritten(change, change.observed, change.after)
  );
  const then = describeOutcome(change.observed, before, quote).past;
  const now2 = describeOutcome(change.observed, after, quote).present;
  const place = test?.file ? ` (${quote(`${test.file}:${test.line}`)})` : "";
  const source = test ? `, in the project's test ${quote(test.name)}${place}${test.after ? `, which ${outcomes}` : ""}` : "";
  return `${quote(describeCall(change))} ${then} and now ${now2}${source}`;
}
function describeOutcome(observed, outcome, quote) {
  const tenses = (past, present, rest) => ({
    past: `${past} ${rest}`,
    present: `${present} ${rest}`
  });
  const [, thrown] = /^throws (.+)$/s.exec(outcome) ?? [];
  const [, crash] = /^crashes \((.+)\)$/s.exec(outcome) ?? [];
  const isCall = observed === "result" || observed === "exception";
  if (observed === CLEAN_UP.observed) {
    if (crash) return tenses("crashed", "crashes", `at release (${quote(crash)})`);
    return outcome === CLEAN_UP.leaks ? tenses("leaked", "leaks", "memory") : tenses("released", "releases", "its memory");
  }
  if (thrown && !isCall) return tenses("made", "makes", `${quote(observed)} throw ${quote(thrown)}`);
  if (crash && !isCall) return tenses("made", "makes", `${quote(observed)} crash (${quote(crash)})`);
  if (outcome === "" && observed.endsWith(")")) return tenses("let", "lets", `${quote(observed)} return`);
  if (thrown) return tenses("threw", "throws", quote(thrown));
  if (crash) return tenses("crashed", "crashes", `(${quote(crash)})`);
  if (outcome === "" && isCall) return tenses("returned", "returns", "normally");
  const value = outcome === "" ? "nothing" : quote(outcome);
  if (observed === "result") return tenses("returned", "returns", value);
  if (observed === "output") return tenses("printed", "prints", value);
  if (/^(fake_)?calls$/.test(observed) && outcome.startsWith("{"))
    return tenses("called", "calls", outcome === "{}" ? "no fake" : quote(outcome.slice(1, -1)));
  return tenses("left", "leaves", `${quote(observed)} at ${value}`);
}
function aroundDifference(before, after) {
  const length = 120;
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const cut = (text) => shortened(same > length - 20 ? `\u2026${text.slice(same - 20)}` : text, length);
  return [cut(before), cut(after)];
}
function alerts(report) {
  const open = unacceptedChanges(report);
  const accepted = report.behavior_changes.filter((change) => !open.includes(change));
  const kinds = [
    [open, "change in behaviour", "changes in behaviour"],
    [accepted, "accepted change in behaviour", "accepted changes in behaviour"],
    [report.unverified ?? [], "edit could not be checked", "edits could not be checked"],
    [report.findings, "finding"],
    [report.failing_tests, "failing pinned case"],
    [report.errors, "error"]
  ];
  return kinds.filter(([list]) => list.length > 0).map(([list, one, many]) => counted(list.length, one, many));
}
var isOnlyCompared = ({ reason }) => reason === "not_changed";
var isNonPublic = ({ reason }) => reason === "non_public";
var isAlreadyTested = ({ reason }) => reason === "already_tested";
var isTestedThroughCallers = ({ reason }) => reason === "tested_through_callers";
var isTestedOtherwise = (item) => isAlreadyTested(item) || isTestedThroughCallers(item);
var isWorthListing = (item) => item.status === "skipped" && !isOnlyCompared(item) && !isNonPublic(item) && !isTestedOtherwise(item);
function describeTested({ items, summary }) {
  const { generated } = summary.coverage;
  const due = generated + items.filter(isWorthListing).length;
  return due > 0 ? `${grouped(generated)} of ${counted(due, "callable")} tested` : void 0;
}
function skipsByReason({ items }) {
  return groupItems(items.filter(isWorthListing), (item) => item.reason ?? "unknown").sort(
    ([, a], [, b]) => b.length - a.length
  );
}
function describeNonPublic({ items }, noun) {
  const hidden = items.filter(isNonPublic);
  if (hidden.length === 0) return void 0;
  const reached = hidden.filter((item) => item.reached_through?.length || item.lines?.covered).length;
  if (hidden.length === 1)
    return `1 private or protected ${noun} is ${reached === 0 ? "not " : ""}reached through the tests of public ones`;
  const part = reached === hidden.length ? "all are" : reached === 0 ? "none is" : `${reached} ${reached === 1 ? "is" : "are"}`;
  return `Of ${counted(hidden.length, `private or protected ${noun}`)}, ${part} reached through the tests of public ones`;
}
function describeStatic({ items }, noun) {
  const { length } = items.filter(isTestedThroughCallers);
  const how = length === 1 ? "is tested through its callers" : "are tested through their callers";
  return length > 0 ? `${counted(length, `static ${noun}`)} ${how}` : void 0;
}
function describeAlreadyTested({ items }, noun) {
  const { length } = items.filter(isAlreadyTested);
  if (length === 0) return void 0;
  return `The project's own tests notice faults planted in ${counted(length, `edited ${noun}`)}, and no new case would notice more`;
}
function describeCompared({ items }, noun) {
  const affected = items.filter(isOnlyCompared);
  if (affected.length === 0) return void 0;
  const subject = `${counted(affected.length, `unchanged ${noun}`)} that the change affects`;
  if (!affected.some((item) => item.inputs_compared)) return `${subject} got no tests`;
  const compared = affected.filter((item) => item.inputs_compared !== void 0).length;
  const verb = `${compared === 1 ? "was" : "were"} only compared`;
  return compared === affected.length ? `${subject} ${verb}` : `Of ${subject}, ${grouped(compared)} ${verb}`;
}
function nameAmong(item, items) {
  const { qualified_name: name, id, signature } = item;
  const isOverloaded = items.some((other) => other.qualified_name === name && other.signature !== signature);
  return isOverloaded ? id?.includes("(") ? id : signature : name;
}

// src/stages/7-report/answer.ts
var NO_CHANGE = "No change in behaviour";
var REASONS = {
  not_built: "not built here",
  not_compared: "not compared",
  not_reached: "not reached",
  effect_not_seen: "effect not seen",
  signature_changed: "signature changed",
  removed: "removed",
  declaration: "outside any function",
  build_flags: "build flags",
  out_of_time: "out of time"
};
var linesOf = ({ line, end_line: last }) => last > line ? `${line}-${last}` : `${line}`;
function describeEvidence({ verdict, edits = [], items }) {
  if (verdict !== "same") return void 0;
  const compared = edits.filter(({ same_object_code: isProven, mutants: mutants2 }) => !isProven && mutants2.total > 0);
  const lines = sumRatios(compared.map((edit) => edit.lines));
  const mutants = sumRatios(compared.map((edit) => edit.mutants));
  const proven = edits.filter((edit) => edit.same_object_code).length;
  const inputs = sumOf(items, (item) => item.inputs_compared ?? 0);
  const run = lines.total > 0 ? `run ${lines.covered} of ${counted(lines.total, "edited line")} and ` : "";
  const sentences = [
    inputs > 0 && `Both versions agree on ${counted(inputs, "input")}`,
    compared.length > 0 && `These ${run}notice ${grouped(mutants.covered)} of ${counted(mutants.total, "fault")} planted in the edit`,
    proven > 0 && `${counted(proven, "edited function compiles", "edited functions compile")} to the same optimised code`
  ].filter(Boolean);
  return sentences.length > 0 ? `${sentences.join(". ")}.` : "The code that was there before compiles as it did.";
}

// src/stages/7-report/review/sources.ts
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
var filesNamedIn = ({ files, items, findings, errors }) => [...new Set([...files, ...items, ...findings, ...errors].map(({ file }) => file))].sort();
var Sources = class {
  root;
  texts = /* @__PURE__ */ new Map();
  constructor(root) {
    this.root = realpathSync(root);
  }
  /** Empty for a file that is not there. */
  read(file) {
    return memoised(this.texts, file, () => {
      const path = join(this.root, file);
      const real = existsSync(path) ? realpathSync(path) : "";
      return isWithin(this.root, real) && isCode(real) ? readTextOrNothing(real) : "";
    });
  }
};

export {
  CLEAN_UP,
  failedConditions,
  unacceptedChanges,
  isStoppedByErrors,
  buildReport,
  mergeReports,
  countCases,
  groupItems,
  grouped,
  counted,
  percent,
  share,
  shortened,
  describeChange,
  alerts,
  isOnlyCompared,
  isTestedOtherwise,
  isWorthListing,
  describeTested,
  skipsByReason,
  describeNonPublic,
  describeStatic,
  describeAlreadyTested,
  describeCompared,
  nameAmong,
  NO_CHANGE,
  REASONS,
  linesOf,
  describeEvidence,
  filesNamedIn,
  Sources
};
