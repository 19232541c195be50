import { sumOf, unique } from '../../lib/model/lists.js';
import type { ConditionCoverage, FileCoverage, Item, Ratio } from '../../lib/model/report.js';
import { isSource } from '../../lib/project/paths.js';
import type { RunSelection } from '../../lib/run/context.js';
import type { Measurement, TargetResult } from '../../lib/run/result.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import type { LineCoverage } from '../../lib/verifier/coverage.js';
import { measureMcdc } from '../../lib/verifier/mcdc.js';
import { scoreMutants } from '../../lib/verifier/mutants.js';
import { unrunLinesOf } from '../../lib/verifier/unlinked.js';

/** The part of --deadline after which MC/DC is given up, so that it costs neither the lines nor the verdict. */
const MCDC_ENDS_AT = { withBase: 0.4, without: 0.9 };

/** The items and files with what the verified tests cover, and their score on mutants if that is asked for. */
export async function measure(selection: RunSelection, results: TargetResult[]): Promise<Measurement> {
  return (
    (await beforeDeadline(() => measureAll(selection, results))) ?? {
      items: results.flatMap(({ items }) => items),
      files: [],
      warnings: ['The time ran out before coverage was measured.'],
    }
  );
}

async function measureAll(selection: RunSelection, results: TargetResult[]): Promise<Measurement> {
  const { run, jobs, holdsFile } = selection;
  const builds = results.flatMap(({ build }) => build ?? []);
  const coverage = builds.length > 0 ? await run.verifier.coverage(builds) : new Map();
  const items = results.flatMap((result) => result.items).map((item) => withCoverage(item, coverage));
  const files = unique([
    ...jobs.flatMap(({ target }) => target.owns.filter(holdsFile)),
    ...items.map(({ file }) => file),
  ])
    .filter((file) => coverage.has(file))
    .sort();
  const unlinked = await unlinkedFiles(selection, results, coverage);
  const measured = new Map([...unlinked, ...[...coverage].filter(([file]) => files.includes(file))]);
  const mcdc = await beforeDeadline(
    () => measureMcdc(run, run.staging.folder, results, measured),
    run.base ? MCDC_ENDS_AT.withBase : MCDC_ENDS_AT.without,
  );
  const {
    mutants: count,
    cases: { seed },
  } = run.options;
  if (count > 0 && builds.length > 0) run.log.progress(`Scoring the tests on ${count} mutants`);
  return {
    items,
    files: [...measured.keys()]
      .sort()
      .map((file) =>
        fileCoverageOf(
          file,
          measured.get(file) ?? [],
          run.base && (run.changedLines.get(file) ?? new Set()),
          mcdc?.get(file),
        ),
      ),
    mutation:
      count > 0 && builds.length > 0
        ? await scoreMutants(run, run.staging.folder, builds, coverage, { files, count, seed })
        : undefined,
    warnings: run.verifier.warnings,
  };
}

/** The files with callables in scope that no test links. They count as not covered. */
async function unlinkedFiles(
  { run }: RunSelection,
  results: TargetResult[],
  coverage: Map<string, LineCoverage[]>,
): Promise<Map<string, LineCoverage[]>> {
  // Where coverage could not be measured at all, 0% would be wrong.
  if (!run.options.run || (coverage.size === 0 && results.some(({ build }) => build))) return new Map();
  const found = await Promise.all(
    results.map(async ({ target, items }) => {
      const lacking = new Set(items.map(({ file }) => file).filter((file) => !coverage.has(file)));
      if (!lacking.has(target.file) || !isSource(target.file)) return [];
      return [...(await unrunLinesOf(run.project, target.file))].filter(([file]) => lacking.has(file));
    }),
  );
  return new Map(found.flat());
}

const lineRatio = (lines: LineCoverage[]): Ratio => ({
  covered: lines.filter(({ hits }) => hits > 0).length,
  total: lines.length,
});

const branchRatio = (lines: LineCoverage[]): Ratio => ({
  covered: sumOf(lines, ({ branches }) => branches.covered),
  total: sumOf(lines, ({ branches }) => branches.total),
});

function fileCoverageOf(
  file: string,
  lines: LineCoverage[],
  changed: Set<number> | undefined,
  mcdc: ConditionCoverage | undefined,
): FileCoverage {
  return {
    file,
    lines: lineRatio(lines),
    branches: branchRatio(lines),
    ...(mcdc && { mcdc }),
    covered_lines: lines.filter(({ hits }) => hits > 0).map(({ line }) => line),
    uncovered_lines: lines.filter(({ hits }) => hits === 0).map(({ line }) => line),
    changed_lines: changed && lineRatio(lines.filter(({ line }) => changed.has(line))),
  };
}

function withCoverage(item: Item, coverage: Map<string, LineCoverage[]>): Item {
  const lines = coverage.get(item.file)?.filter(({ line }) => item.line <= line && line <= item.end_line);
  if (!lines) return item;
  const ratio = lineRatio(lines);
  // `reached_through` comes from the call graph, so it is kept only if a line of the callable really ran.
  return {
    ...item,
    lines: ratio,
    branches: branchRatio(lines),
    reached_through: ratio.covered > 0 ? item.reached_through : undefined,
  };
}
