import { groupedBy } from '../../src/lib/model/lists.js';
import type { Verdict } from '../../src/lib/model/report.js';
import type { ChangeRun } from '../support/change-run.js';
import { markdownTable } from '../support/markdown.js';

export interface Row extends ChangeRun {
  kind: 'regressions' | 'refactorings';
  name: string;
}

const VERDICTS: (Verdict | undefined)[] = ['changed', 'unverified', 'same', undefined];
const WRONG: Record<Row['kind'], Verdict> = { regressions: 'same', refactorings: 'changed' };

/** How many edits of each kind got each verdict, and which got the wrong one. */
export function renderVerdicts(rows: Row[]): string {
  const counts = [...groupedBy(rows, ({ kind }) => kind)].map(([kind, edits]) => [
    kind,
    edits.length,
    ...VERDICTS.map((verdict) => edits.filter(({ report }) => report?.verdict === verdict).length),
    edits.filter(({ report }) => report?.edits?.some((edit) => edit.same_object_code)).length,
  ]);
  const wrong = rows
    .filter(({ kind, report }) => report?.verdict === WRONG[kind])
    .map(({ kind, name }) => `- ${name} is wrongly \`${WRONG[kind]}\``);
  const headings = [
    'Edits',
    'Count',
    ...VERDICTS.map((verdict) => verdict ?? 'no verdict'),
    'Same object code',
  ];
  return [markdownTable(headings, counts), '', ...wrong].join('\n').trimEnd();
}
