import { existsSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  baseFor,
  changedFiles,
  changedLines,
  resolveRevision,
  touchesCode,
} from '../../src/lib/changes/revisions.js';
import { snapshotAt } from '../../src/lib/changes/snapshot.js';
import { commit, git, makeRepo, makeTree, writeTree } from '../support/files.js';

const lines = (...numbers: number[]) => numbers.map((number) => `int line${number};\n`).join('');

test('names the fix for a revision that does not exist', async () => {
  await expect(resolveRevision(makeRepo({ 'a.c': '' }), 'nowhere')).rejects.toThrow(/"nowhere".*\n.*--since/);
  await expect(resolveRevision(makeTree(), 'main')).rejects.toThrow(/git checkout/);
});

test('a shallow clone fetches a branch, an ancestor and the merge base', async () => {
  const origin = makeRepo({ 'a.c': '' });
  const fork = commit(origin);
  git(origin, 'checkout', '-b', 'topic');
  const [first] = [commit(origin, { 'b.c': '' }), commit(origin, { 'c.c': '' })];
  git(origin, 'checkout', 'main');
  const main = commit(origin, { 'd.c': '' });
  const cloned = () => {
    const clone = makeTree();
    git(clone, 'clone', '--depth=1', '--branch=topic', `file://${origin}`, '.');
    return clone;
  };
  expect(await resolveRevision(cloned(), 'HEAD~1')).toBe(first);
  expect(await resolveRevision(cloned(), 'origin/main')).toBe(main);
  expect(await baseFor(cloned(), 'main')).toBe(fork);
});

test('lists what changed below a subfolder, uncommitted edits included, and leaves the index alone', async () => {
  const repo = makeRepo({
    'lib/a.c': lines(1, 2, 3),
    'lib/old.c': lines(4, 5, 6, 7, 8, 9),
    'lib/gone.c': lines(0),
    'lib/same.c': '',
    'other.c': '',
  });
  const base = git(repo, 'rev-parse', 'HEAD');
  git(repo, 'mv', 'lib/old.c', 'lib/né w.c');
  const head = commit(repo, { 'lib/né w.c': lines(4, 5, 6, 7, 8, 10), 'other.c': lines(1) });
  writeTree(repo, { 'lib/a.c': lines(1, 20, 21, 3), 'lib/fresh.c': lines(1, 2) });
  rmSync(join(repo, 'lib/gone.c'));
  utimesSync(join(repo, 'lib/same.c'), 1000, 1000);
  const index = readFileSync(join(repo, '.git/index'));
  const root = join(repo, 'lib');

  const renamed = { path: 'né w.c', oldPath: 'old.c', status: 'renamed' };
  expect(await changedFiles(root, base, head)).toEqual([renamed]);
  expect(await changedFiles(root, base)).toEqual([
    { path: 'a.c', status: 'modified' },
    { path: 'fresh.c', status: 'added' },
    { path: 'gone.c', status: 'deleted' },
    renamed,
  ]);
  expect(await changedLines(root, base, undefined, 'a.c')).toEqual([2, 3]);
  expect(await changedLines(root, base, undefined, 'fresh.c')).toEqual([1, 2]);
  expect(await changedLines(root, base, head, 'né w.c')).toEqual([6]);
  expect(readFileSync(join(repo, '.git/index')).equals(index)).toBe(true);
});

test('counts as code only C and C++ outside our output', () => {
  const touches = (path: string) => touchesCode([{ path, status: 'modified' }], 'tests/generated');
  expect(['a.c', 'b/c.inl', 'README.md', 'tests/generated/a_test.cpp'].map(touches)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a snapshot holds the commit as it is, and what git does not track', async () => {
  const library = makeRepo({ 'library.h': 'int library;' });
  const repo = makeRepo({
    '.gitattributes': 'lib/a.c export-ignore\nlib/id.h export-subst\n',
    '.gitignore': 'config.h\n',
    'lib/a.c': 'before',
    'lib/id.h': '$Format:%H$',
  });
  git(repo, '-c', 'protocol.file.allow=always', 'submodule', 'add', library, 'lib/vendor');
  const base = commit(repo);
  commit(repo, { 'lib/a.c': 'after', 'lib/new.c': '', 'lib/config.h': 'generated' });

  const snapshot = await snapshotAt(join(repo, 'lib'), base);
  const read = (file: string) => readFileSync(join(snapshot, file), 'utf8');
  expect(['a.c', 'id.h', 'config.h', 'vendor/library.h'].map(read)).toEqual([
    'before',
    '$Format:%H$',
    'generated',
    'int library;',
  ]);
  expect(existsSync(join(snapshot, 'new.c'))).toBe(false);
  expect(git(repo, 'status', '--porcelain')).toBe('');
});
