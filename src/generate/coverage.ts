import { sumOf } from '../model/lists.js';
import type { FileCoverage, Item, Ratio } from '../model/report.js';
import type { LineCoverage } from '../verify/verifier.js';

const lineRatio = (lines: LineCoverage[]): Ratio => ({
  covered: lines.filter(({ hits }) => hits > 0).length,
  total: lines.length,
});

const branchRatio = (lines: LineCoverage[]): Ratio => ({
  covered: sumOf(lines, ({ branches }) => branches.covered),
  total: sumOf(lines, ({ branches }) => branches.total),
});

export function fileCoverageOf(
  file: string,
  lines: LineCoverage[],
  changed: Set<number> | undefined,
): FileCoverage {
  return {
    file,
    lines: lineRatio(lines),
    branches: branchRatio(lines),
    covered_lines: lines.filter(({ hits }) => hits > 0).map(({ line }) => line),
    uncovered_lines: lines.filter(({ hits }) => hits === 0).map(({ line }) => line),
    changed_lines: changed && lineRatio(lines.filter(({ line }) => changed.has(line))),
  };
}

export function withCoverage(item: Item, coverage: Map<string, LineCoverage[]>): Item {
  const lines = coverage.get(item.file)?.filter(({ line }) => item.line <= line && line <= item.end_line);
  if (!lines) return item;
  const ratio = lineRatio(lines);
  // That a tested callable may call it does not mean that it did.
  return {
    ...item,
    lines: ratio,
    branches: branchRatio(lines),
    reached_through: ratio.covered > 0 ? item.reached_through : undefined,
  };
}
