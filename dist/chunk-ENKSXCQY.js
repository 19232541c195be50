import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  groupedBy,
  sumOf,
  uniqueBy
} from "./chunk-DDF2T62O.js";

// src/report/summarize.ts
var TOP_COUNT = 10;
function buildReport(results, options) {
  const { cases } = options;
  return {
    schema_version: 1,
    generated_at: now().toISOString().replace(/\.\d+Z$/, "Z"),
    profile: cases.profile,
    coverage_mode: cases.coverageMode,
    oracle_mode: cases.oracleMode,
    seed: cases.seed,
    rule_data: cases.ruleData,
    rule_max_cases: cases.ruleMaxCases,
    ...results,
    summary: summarize(results, options.run ? countCases(results.items) : 0)
  };
}
function mergeReports(reports) {
  const ordered = reports.toSorted((a, b) => compare(a.sources.join(), b.sources.join()));
  const latest = ordered.toSorted((a, b) => compare(a.generated_at, b.generated_at)).at(-1);
  if (!latest) throw new Error("There is no report to merge.");
  const joined = (pick) => uniqueBy(ordered.flatMap(pick), (entry) => JSON.stringify(entry));
  const merged = {
    ...latest,
    sources: joined((report) => report.sources).sort(),
    items: inFileOrder(ordered.flatMap((report) => report.items)),
    behavior_changes: inFileOrder(joined((report) => report.behavior_changes)),
    findings: inFileOrder(joined((report) => report.findings)),
    broken_preconditions: inFileOrder(joined((report) => report.broken_preconditions)),
    failing_tests: inFileOrder(joined((report) => report.failing_tests)),
    dropped_tests: inFileOrder(joined((report) => report.dropped_tests)),
    errors: inFileOrder(joined((report) => report.errors)),
    removed: joined((report) => report.removed).sort(),
    files: inFileOrder(joined((report) => report.files)),
    mutation: mergeScores(ordered.flatMap((report) => report.mutation ?? [])),
    warnings: joined((report) => report.warnings)
  };
  const passed = sumOf(reports, (report) => report.summary.tests.passed);
  return { ...merged, summary: summarize(merged, passed) };
}
function mergeScores(scores) {
  if (scores.length === 0) return void 0;
  return {
    killed: sumOf(scores, (score) => score.killed),
    total: sumOf(scores, (score) => score.total),
    survivors: inFileOrder(scores.flatMap((score) => score.survivors))
  };
}
function summarize({ items, files, failing_tests, dropped_tests }, passed) {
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
    ...changedLines.length > 0 && { changed_lines: sumRatios(changedLines) }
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

// src/report/phrases.ts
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
  return `${change.callable}(${values.join(", ")})`;
}
function asWritten({ strings }, key, value) {
  const isBare = strings?.includes(key) && !/^(".*"|nullptr|throws .+|crashes \(.+\)|)$/s.test(value);
  return isBare ? `"${value.replaceAll("\\", "\\\\")}"` : value;
}
function describeChange(change, quote = asIs) {
  const [before, after] = aroundDifference(
    asWritten(change, change.observed, change.before),
    asWritten(change, change.observed, change.after)
  );
  const then = describeOutcome(change.observed, before, quote).past;
  const now2 = describeOutcome(change.observed, after, quote).present;
  return `${quote(describeCall(change))} ${then} and now ${now2}`;
}
function describeOutcome(observed, outcome, quote) {
  const tenses = (past, present, rest) => ({
    past: `${past} ${rest}`,
    present: `${present} ${rest}`
  });
  const [, thrown] = /^throws (.+)$/s.exec(outcome) ?? [];
  const [, crash] = /^crashes \((.+)\)$/s.exec(outcome) ?? [];
  if (thrown) return tenses("threw", "throws", quote(thrown));
  if (crash) return tenses("crashed", "crashes", `(${quote(crash)})`);
  const value = outcome === "" ? "nothing" : quote(outcome);
  if (observed === "result") return tenses("returned", "returns", value);
  if (observed === "output") return tenses("printed", "prints", value);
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
  const kinds = [
    [report.behavior_changes, "change in behaviour", "changes in behaviour"],
    [report.findings, "finding"],
    [report.failing_tests, "failing pinned case"],
    [report.errors, "error"]
  ];
  return kinds.filter(([list]) => list.length > 0).map(([list, one, many]) => counted(list.length, one, many));
}
function describeAgreement({ items, behavior_changes }) {
  const inputs = sumOf(items, (item) => item.inputs_compared ?? 0);
  if (inputs === 0 || behavior_changes.length > 0) return void 0;
  return `No change in behaviour on ${counted(inputs, "input")}`;
}
var isOnlyCompared = ({ reason }) => reason === "not_changed";
var isNonPublic = ({ reason }) => reason === "non_public";
var isWorthListing = (item) => item.status === "skipped" && !isOnlyCompared(item) && !isNonPublic(item);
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

export {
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
  describeAgreement,
  isOnlyCompared,
  isWorthListing,
  describeTested,
  skipsByReason,
  describeNonPublic,
  describeCompared,
  nameAmong
};
