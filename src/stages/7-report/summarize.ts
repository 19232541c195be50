import { groupedBy, sumOf, uniqueBy } from '../../lib/model/lists.js';
import type { Options } from '../../lib/model/options.js';
import type {
  Item,
  MutationScore,
  Ratio,
  Report,
  RunResults,
  Summary,
  Unverified,
} from '../../lib/model/report.js';
import { newsFirst, verdictOf } from './verdict.js';

const TOP_COUNT = 10;

export function buildReport(results: RunResults, options: Options): Report {
  const { cases } = options;
  const reported = { ...results };
  delete reported.editRules;
  delete reported.unverified;
  return {
    schema_version: 1,
    generated_at: now()
      .toISOString()
      .replace(/\.\d+Z$/, 'Z'),
    profile: cases.profile,
    coverage_mode: cases.coverageMode,
    oracle_mode: cases.oracleMode,
    seed: cases.seed,
    rule_data: cases.ruleData,
    rule_max_cases: cases.ruleMaxCases,
    ...(results.unverified && { verdict: verdictOf(results), unverified: inFileOrder(results.unverified) }),
    ...reported,
    behavior_changes: newsFirst(results.behavior_changes),
    summary: summarize(results, options.run ? countCases(results.items) : 0),
  };
}

/** Joins the reports of shards, in any order. `missing` says which shards gave none: their edits are unchecked. */
export function mergeReports(reports: Report[], missing?: string): Report {
  const ordered = reports.toSorted((a, b) => compare(a.sources.join(), b.sources.join()));
  const latest = ordered.toSorted((a, b) => compare(a.generated_at, b.generated_at)).at(-1);
  if (!latest) throw new Error('There is no report to merge.');
  const joined = <Entry>(pick: (report: Report) => Entry[]): Entry[] =>
    uniqueBy(ordered.flatMap(pick), (entry) => JSON.stringify(entry));
  const notBuilt = inFileOrder(joined((report) => report.not_built ?? []));
  const faked = joined((report) => report.faked ?? []);
  const lost: Unverified[] = missing
    ? [{ file: '.', line: 0, end_line: 0, reason: 'not_compared', why: missing }]
    : [];
  const merged: Report = {
    ...latest,
    ...(reports.some(({ unverified }) => unverified) && {
      unverified: inFileOrder([...joined((report) => report.unverified ?? []), ...lost]),
      edits: inFileOrder(joined((report) => report.edits ?? [])),
    }),
    sources: joined((report) => report.sources).sort(),
    items: inFileOrder(ordered.flatMap((report) => report.items)),
    behavior_changes: newsFirst(inFileOrder(joined((report) => report.behavior_changes))),
    findings: inFileOrder(joined((report) => report.findings)),
    broken_preconditions: inFileOrder(joined((report) => report.broken_preconditions)),
    failing_tests: inFileOrder(joined((report) => report.failing_tests)),
    dropped_tests: inFileOrder(joined((report) => report.dropped_tests)),
    errors: inFileOrder(joined((report) => report.errors)),
    ...(notBuilt.length > 0 && { not_built: notBuilt }),
    ...(faked.length > 0 && { faked }),
    removed: joined((report) => report.removed).sort(),
    files: inFileOrder(joined((report) => report.files)),
    mutation: mergeScores(ordered.flatMap((report) => report.mutation ?? [])),
    warnings: joined((report) => report.warnings),
  };
  const passed = sumOf(reports, (report) => report.summary.tests.passed);
  return { ...merged, verdict: verdictOf(merged), summary: summarize(merged, passed) };
}

function mergeScores(scores: MutationScore[]): MutationScore | undefined {
  if (scores.length === 0) return undefined;
  return {
    killed: sumOf(scores, (score) => score.killed),
    total: sumOf(scores, (score) => score.total),
    survivors: inFileOrder(scores.flatMap((score) => score.survivors)),
  };
}

function summarize(
  { items, files, edits, failing_tests, dropped_tests }: RunResults,
  passed: number,
): Summary {
  const skips = items.filter((item) => item.status === 'skipped');
  const generated = items.length - skips.length;
  const rate = (count: number): number => (items.length ? count / items.length : 0);
  const byReason = tally(skips, (item) => item.reason ?? 'unknown', size);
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
      skip_rate: rate(skips.length),
    },
    tests: {
      passed,
      failed: failing_tests.length,
      dropped: dropped_tests.length,
      added: sumOf(items, (item) => item.added_cases ?? 0),
      smoke: sumOf(items, (item) => item.smoke_cases ?? 0),
    },
    lines: sumRatios(files.map((file) => file.lines)),
    branches: sumRatios(files.map((file) => file.branches)),
    ...(files.some(({ mcdc }) => mcdc) && { mcdc: sumRatios(files.flatMap(({ mcdc }) => mcdc ?? [])) }),
    ...(changedLines.length > 0 && { changed_lines: sumRatios(changedLines) }),
    ...(edits && { edited_lines: sumRatios(edits.map(({ lines }) => lines)) }),
  };
}

function now(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
}

export const countCases = (items: Item[]): number => sumOf(items, (item) => item.test_cases ?? 0);

const size = (items: Item[]): number => items.length;

// Not localeCompare: the order must be the same on every machine.
const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

export function sumRatios(ratios: Ratio[]): Ratio {
  return { covered: sumOf(ratios, (ratio) => ratio.covered), total: sumOf(ratios, (ratio) => ratio.total) };
}

function countStatuses(items: Item[]): Record<string, number> {
  const generated = items.filter((item) => item.status === 'generated').length;
  return { generated, skipped: items.length - generated };
}

/** The groups in the order of their keys. */
export function groupItems(items: Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  return [...groupedBy(items, keyOf)].sort(([a], [b]) => compare(a, b));
}

function tally<Count>(
  items: Item[],
  keyOf: (item: Item) => string,
  count: (group: Item[]) => Count,
): Record<string, Count> {
  return Object.fromEntries(groupItems(items, keyOf).map(([key, group]) => [key, count(group)]));
}

function largest(counts: Record<string, number>): [string, number][] {
  return Object.entries(counts)
    .sort(([, a], [, b]) => b - a)
    .slice(0, TOP_COUNT);
}

function inFileOrder<Entry extends { file: string; line?: number }>(entries: Entry[]): Entry[] {
  return entries.toSorted((a, b) => compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0));
}
