import type { Ratio, Report } from '../src/lib/model/report.js';
import { percent, skipsByReason } from '../src/stages/7-report/phrases.js';
import type { Measurement, Outcome } from './measure.js';
import { markdownTable, type Cell } from './support/markdown.js';

const ofTotal = (ratio: Ratio): string => `${percent(ratio)} (${ratio.covered}/${ratio.total})`;

function exportedShare({ items }: Report): Ratio {
  const exported = items.filter((item) => item.exported);
  return { covered: exported.filter((item) => item.status === 'generated').length, total: exported.length };
}

const COLUMNS: Record<string, (measurement: Measurement) => Cell> = {
  Found: ({ report }) => report.summary.coverage.found,
  Generated: ({ report }) => report.summary.coverage.generated,
  Exported: ({ report }) => ofTotal(exportedShare(report)),
  Cases: ({ report }) => report.summary.tests.passed,
  Lines: ({ report }) => percent(report.summary.lines),
  Branches: ({ report }) => percent(report.summary.branches),
  Mutants: ({ report: { mutation } }) =>
    mutation ? ofTotal({ covered: mutation.killed, total: mutation.total }) : '',
  Findings: ({ report }) => report.findings.length,
  Skips: ({ report }) =>
    skipsByReason(report)
      .map(([reason, items]) => `${items.length} ${reason}`)
      .join(', '),
  Time: ({ seconds }) => `${seconds.toFixed(1)} s`,
  Memory: ({ peakBytes }) => (peakBytes ? `${Math.round(peakBytes / 2 ** 20)} MB` : ''),
};

export function renderTable(outcomes: Outcome[]): string {
  const headings = ['Subject', ...Object.keys(COLUMNS)];
  const cellsOf = (outcome: Outcome): Cell[] =>
    'failure' in outcome
      ? [outcome.name, `failed: ${outcome.failure}`]
      : [outcome.name, ...Object.values(COLUMNS).map((cell) => cell(outcome))];
  return markdownTable(headings, outcomes.map(cellsOf));
}
