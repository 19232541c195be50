import { sortedBy, sumOf } from '../../src/lib/model/lists.js';
import type { Ratio } from '../../src/lib/model/report.js';
import { markdownTable, type Cell } from '../support/markdown.js';
import type { Replay } from './replay.js';

export interface Row extends Replay {
  name: string;
  /** The seconds of the project's own build. */
  floor?: number;
}

const editedLines = ({ report }: Row): Ratio => report?.summary.edited_lines ?? { covered: 0, total: 0 };
const seconds = (time: number | undefined): string => (time === undefined ? '' : `${time.toFixed(0)} s`);

const isHeld = ({ suite, report }: Row): boolean =>
  suite === 'fails when reverted' || !!report?.behavior_changes.some(({ test }) => test?.after === 'passes');

const COLUMNS: Record<string, (row: Row) => Cell | undefined> = {
  Commit: ({ name }) => name,
  Exit: ({ exitCode }) => exitCode ?? 'capped',
  Time: (row) => seconds(row.seconds),
  Floor: ({ floor }) => seconds(floor),
  'Edited lines run': (row) => `${editedLines(row).covered} of ${editedLines(row).total}`,
  Verdict: ({ report }) => report?.verdict,
  Changes: ({ report }) => report?.behavior_changes.length,
  Findings: ({ report }) => report?.findings.length,
  Errors: ({ report }) => report?.errors.length,
  Cases: ({ report }) => report?.summary.tests.added,
  Suite: ({ suite }) => suite,
};

function median(numbers: number[]): number {
  const sorted = sortedBy(numbers, Number);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

export function renderReplays(rows: Row[]): string {
  const count = (holds: (row: Row) => unknown): number => rows.filter(holds).length;
  const lines = (part: keyof Ratio): number => sumOf(rows, (row) => editedLines(row)[part]);
  const followUps = rows.map(({ report }) => report?.summary.tests.added ?? 0).filter(Boolean);
  const verdicts = ['changed', 'same', 'unverified'].map(
    (verdict) => `${count(({ report }) => report?.verdict === verdict)} ${verdict}`,
  );
  const totals = [
    `Commits: ${rows.length}, of which ${count(({ exitCode }) => exitCode === 2)} end in exit 2, ` +
      `${count(({ exitCode }) => exitCode === null)} are capped and ` +
      `${count(({ report }) => report?.errors.length)} list errors`,
    `Edited lines run: ${lines('covered')} of ${lines('total')}`,
    `Verdicts: ${verdicts.join(', ')}`,
    `Suites that fail when the commit is reverted: ${count(({ suite }) => suite === 'fails when reverted')}`,
    `Changes that the suite or a test of the project holds: ${count(isHeld)}`,
    `Median follow-up: ${median(followUps)} cases`,
    `Median time: ${seconds(median(rows.map((row) => row.seconds)))}`,
  ];
  const cells = rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row) ?? ''));
  return [markdownTable(Object.keys(COLUMNS), cells), '', ...totals.map((total) => `- ${total}`)].join('\n');
}
