import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commitsToReplay } from '../../bench/replay/commits.js';
import { replay } from '../../bench/replay/replay.js';
import { renderReplays } from '../../bench/replay/table.js';
import { resumed } from '../../bench/support/resume.js';
import { commit, git, makeRepo, makeTree } from '../support/files.js';

it('replays a commit in a clone, and finds that its suite fails once it is reverted', async () => {
  const root = makeRepo({ 'tax.c': 'int tax(int price) {\n  return price / 5;\n}\n' });
  const edit = commit(root, { 'tax.c': 'int tax(int price) {\n  return price / 4;\n}\n' });
  commit(root, { 'README.md': 'Tax', 'tests/tax_test.c': 'int main(void) { return 0; }' });
  expect(await commitsToReplay(root)).toEqual([edit, git(root, 'rev-parse', `${edit}^`)]);

  const flags = ['--framework', 'c', '--budget', '30'];
  const run = await replay(root, edit, { flags, capSeconds: 200, cache: process.env.ASKELETON_CACHE_DIR });

  expect(run).toMatchObject({ exitCode: 0, suite: 'fails when reverted' });
  expect(git(root, 'status', '--porcelain')).toBe('');
  const table = renderReplays([{ ...run, name: 'tax' }]);
  expect(table).toContain('Edited lines run: 1 of 1');
  expect(table).toContain('Suites that fail when the commit is reverted: 1');
});

it('measures nothing twice', async () => {
  const file = join(makeTree(), 'results/one.json');
  expect(await resumed(file, async () => 1)).toBe(1);
  expect(await resumed(file, async () => 2)).toBe(1);
});
