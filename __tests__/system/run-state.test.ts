import { expect, it } from 'vitest';
import { asOneRun, perRun } from '../../src/lib/system/run-state.js';

it('keeps what a run remembers from runs beside it and after it', async () => {
  const seen = perRun((): string[] => []);
  const run = (name: string) =>
    asOneRun(async () => {
      seen().push(name);
      await new Promise((resolve) => setImmediate(resolve));
      seen().push(name);
      return seen();
    });

  expect(await Promise.all([run('a'), run('b')])).toEqual([
    ['a', 'a'],
    ['b', 'b'],
  ]);
  expect(await run('c')).toEqual(['c', 'c']);
});
