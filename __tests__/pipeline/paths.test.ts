import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { commit, git, makeRepo, makeTree, writeTree } from '../support/files.js';
import { casesOf, generate, make, read, skipsOf } from './suite.js';

it('tests files however they are named and saved, in a worktree behind a link', async () => {
  const repository = makeRepo({
    'my src/café #1.c': Buffer.from(
      '/* Gr\xfc\xdfe */\r\nconst char *greeting(void) {\r\n\treturn "h\xe9";\r\n}',
      'latin1',
    ),
    'my src/price$.cxx': '\ufeff#include "price.hh"\nint doubled(short value) { return twice(value); }\n',
    'my src/price.hh': 'inline int twice(short value);\n#include "price.inl"\n',
    'my src/price.inl': 'inline int twice(short value) { return 2 * value; }\n',
    'upper.C': 'namespace n { bool odd(int value) { return value & 1; } }\n',
    'only.h': 'class Only { public: int one() const { return 1; } };\n',
  });
  const tree = join(makeTree(), 'wörk $tree');
  git(repository, 'worktree', 'add', '--detach', tree);
  const root = join(makeTree(), 'link');
  symlinkSync(tree, root);

  const report = await generate(root, ['--budget', '20']);
  expect(report.items.map(({ name }) => name).sort()).toEqual(['doubled', 'greeting', 'odd', 'one', 'twice']);
  expect(skipsOf(report)).toEqual({});
  expect(report.summary.lines.covered).toBe(report.summary.lines.total);
  expect(casesOf(read(root, 'my src/café #1/café #1.cfg'), 'greeting')).toEqual([{ expected: '"h\\xe9"' }]);
  expect(make(root, 'test').passes).toBe(true);

  commit(root);
  writeTree(root, { 'my src/price.inl': 'inline int twice(short value) { return 3 * value; }\n' });
  const { behavior_changes: changes } = await generate(root, ['--budget', '20', '--since', 'HEAD']);
  expect(new Set(changes.map(({ callable }) => callable))).toEqual(new Set(['twice', 'doubled']));
});
