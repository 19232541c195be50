// Two branches that change different functions of one file, through the command line.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { commit, git, makeRepo, writeTree, type Files } from '../support/files.js';

const CFG = 'tests/generated/fare/fare.cfg';
const FLAGS = ['--framework', 'c', '--budget', '60'];
const MINE = '# From the tariff.\nfare_mine:\n{\n\tage=70;\n\texpected=9;\n};\n';

const code = ({ fare = 'return 9;', tax = 'return price / 5;', more = '' }) => ({
  'fare.c': `int fare(int age) {\n  ${fare}\n}\n\n/* In cents. */\nint tax(int price) {\n  ${tax}\n}\n${more}`,
});

it('merges tests of neighbouring functions cleanly, and resolves what cannot merge', async () => {
  const root = makeRepo(code({}));
  const cfg = () => readFileSync(join(root, CFG), 'utf8');
  const generate = async (branch: string, start: string, files: Files) => {
    git(root, 'checkout', '--quiet', '-B', branch, start);
    writeTree(root, files);
    const { code: exit, stderr } = await runCli(root, FLAGS);
    expect(exit, stderr).toBe(0);
    commit(root);
  };
  const [fare, tax] = ['return age < 12 ? 4 : 9;', 'return price < 100 ? 0 : price / 5;'];
  await generate('main', 'main', {});
  await generate('tax', 'main', code({ tax }));
  await generate('fare', 'main', code({ fare }));
  git(root, 'merge', '--no-edit', 'tax');

  // Both add a case and a function at the same place.
  await generate('left', 'fare', code({ fare, tax, more: '\nint twice(short n) { return 2 * n; }\n' }));
  commit(root, { [CFG]: `${cfg()}\n${MINE}` });
  await generate('right', 'fare', code({ fare, tax, more: '\nint half(int n) { return n / 2; }\n' }));
  expect(() => git(root, 'merge', 'left')).toThrow();
  expect((await runCli(root, ['resolve', ...FLAGS])).stderr).toContain('fare.c still has a conflict');

  writeTree(
    root,
    code({
      fare,
      tax,
      more: '\nint half(int n) { return n / 2; }\n\nint twice(short n) { return n + n + 1; }\n',
    }),
  );
  git(root, 'add', 'fare.c');
  const { code: exit, stdout, stderr } = await runCli(root, ['resolve', ...FLAGS]);
  expect([exit, stdout], stderr).toEqual([0, expect.stringContaining('Resolved and staged')]);
  expect(git(root, 'status', '--porcelain')).not.toMatch(/^.[^ ]/m);
  for (const part of [MINE, 'half_1:', 'twice_1:']) expect(cfg()).toContain(part);
  execFileSync('make', ['-C', 'tests/generated', 'test'], { cwd: root, stdio: 'pipe' });
});
