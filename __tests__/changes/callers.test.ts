import { expect, it } from 'vitest';
import type { TargetJob } from '../../src/lib/run/context.js';
import type { TargetResult } from '../../src/lib/run/result.js';
import { callersToSkip, describeSkipped, isOnlyAffected } from '../../src/stages/1-select/callers.js';

const edit = { concernsBase: true };
const job = (stem: string, change: string, count: number) =>
  ({
    target: { file: `${stem}.c`, folder: stem, stem },
    changes: { changes: new Map(Array.from({ length: count }, (_, index) => [`f${index}`, change])) },
    edits: change === 'changed' ? [edit] : [],
  }) as unknown as TargetJob;
const jobs = [
  job('edited', 'changed', 1),
  job('large', 'affected', 30),
  job('tested', 'affected', 30),
  job('small', 'affected', 2),
];
const store = { has: (path: string) => path === 'tested/tested.cfg' };
const results = (isShown: boolean, unverified = [{}]) =>
  [{ checks: [{ edit, evidence: { isShown }, unverified }] }] as TargetResult[];

it('lets the files that only call an edit wait', () => {
  expect(jobs.map(isOnlyAffected)).toEqual([false, true, true, true]);
});

it('compares every caller while an edit is unchecked', () => {
  expect(callersToSkip(jobs, results(false), store)).toEqual([]);
  expect(callersToSkip(jobs, [], store)).toEqual([]);
});

it("compares only callers with stored cases once the project's tests show the change", () => {
  const skipped = callersToSkip(jobs, results(false), store, 'differ');
  expect(skipped.map(({ target }) => target.file)).toEqual(['large.c', 'small.c']);
  expect(callersToSkip(jobs, results(false), store, 'agree')).toHaveLength(1);
});

it('then compares only a few callers, and those with stored cases', () => {
  expect(describeSkipped(callersToSkip(jobs, results(true), store))).toEqual([
    'The verdict did not need the callers in large.c, so they were not compared.',
  ]);
  expect(callersToSkip(jobs, results(false, []), store).map(({ target }) => target.file)).toEqual([
    'large.c',
  ]);
});
