// With the real pipeline and compiler: checkouts that are unlike the commit under test.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkOut, runAction } from '../support/action.js';
import { git, makeTree } from '../support/files.js';
import { pullEvent, startProject } from '../support/github-events.js';
import { REPOSITORY } from '../support/github.js';
import { fileOn } from './harness.js';

const inputs = { framework: 'c', budget: '60' };
const CFG = 'tests/generated/src/fare/fare.cfg';
const fare = (extra: number) =>
  `#include "rates.h"\nint fare(int age) { return age < 12 ? RATE + ${extra} : 9; }\n`;
const makefile = (folder: string) =>
  `fare.o: src/fare.c\n\t$(CC) -DBASE=2 -I${folder} -c src/fare.c -o fare.o\n`;

it('tests a pull request that has fallen behind with its own flags, in a container, until its change is accepted', async () => {
  const { github, developer } = await startProject({
    Makefile: makefile('include'),
    'include/rates.h': '#define RATE BASE\n',
    'src/fare.c': fare(1),
  });
  developer.push('feature', { 'src/fare.c': fare(5) });
  const pull = github.addPull({ branch: 'feature', into: 'main' });
  developer.push('main', {
    Makefile: makefile('include').replace('BASE', 'LEAST'),
    'include/rates.h': '#define RATE LEAST\n',
  });
  // Makes git take the checkout for another user's, as it is in a container job.
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', HOME: makeTree() };
  const options = { inputs: { ...inputs, 'fail-on': 'behavior-change' }, env };

  const first = await runAction(github, pullEvent(github, pull), options);
  expect(first.errors, first.log).toEqual(['::error::Failing because of fail-on: behavior-change']);
  expect(first.summary).toContain('returned `3` and now returns `7`');
  expect(existsSync(join(env.HOME, '.gitconfig'))).toBe(false);

  const { before } = developer.merge(github.followUps()[0]!).payload;
  const second = await runAction(github, pullEvent(github, pull, before as string), options);
  expect(second.code, second.log).toBe(0);
  expect(second.summary).toMatch(/accepted changes? in behaviour[^]*now returns `7`/);
});

it('works in a partial, sparse clone of a private repository, with a header in Git LFS', async () => {
  const { github, developer } = await startProject({ 'README.md': 'Fares\n' });
  developer.git('lfs', 'install', '--local', '--skip-repo');
  developer.push('main', {
    '.gitattributes': '*.h filter=lfs -text\n',
    'include/rates.h': '#define RATE 2\n',
    'src/fare.c': fare(1),
  });
  const event = developer.push('main', { 'src/fare.c': fare(5) });
  const workspace = makeTree();
  git(
    workspace,
    'clone',
    '--quiet',
    '--depth=1',
    '--filter=blob:none',
    '--sparse',
    `file://${github.bare}`,
    '.',
  );
  git(workspace, 'remote', 'set-url', 'origin', `${github.url}/${REPOSITORY}`);
  git(workspace, 'config', 'lfs.storage', join(developer.clone, '.git/lfs'));
  git(workspace, 'config', 'lfs.repositoryformatversion', '0');
  const config = readFileSync(join(workspace, '.git/config'), 'utf8');

  const run = await runAction(github, event, { inputs, workspace });
  expect([run.code, run.warnings, run.errors], run.log).toEqual([0, [], []]);
  expect(fileOn(github, 'askeleton/main', CFG)).toContain('expected=7');
  expect(readFileSync(join(workspace, '.git/config'), 'utf8')).toBe(config);

  rmSync(join(developer.clone, '.git/lfs'), { recursive: true });
  const without = await runAction(github, event, {
    inputs,
    workspace: checkOut(github, event),
  });
  expect(without.warnings.join()).toMatch(/Git LFS holds include\/rates.h.*lfs: true/);
});
