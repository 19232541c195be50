import type { FileCoverage, Report } from '../../lib/model/report.js';

/** Line coverage as an LCOV tracefile. A count is 1 or 0: the report does not say how often a line ran. */
export function toLcov({ files }: Report): string {
  return files.map(toRecord).join('');
}

function toRecord({ file, covered_lines: covered, uncovered_lines: uncovered }: FileCoverage): string {
  const counts = [
    ...covered.map((line) => ({ line, count: 1 })),
    ...uncovered.map((line) => ({ line, count: 0 })),
  ].sort((a, b) => a.line - b.line);
  const lines = counts.map(({ line, count }) => `DA:${line},${count}\n`).join('');
  return `TN:askeleton\nSF:${file}\n${lines}LF:${counts.length}\nLH:${covered.length}\nend_of_record\n`;
}
