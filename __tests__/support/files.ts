import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Files = Record<string, string | Buffer>;

export function writeTree(root: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A new temporary folder that holds these files. */
export function makeTree(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tree-')));
  writeTree(root, files);
  return root;
}

export function git(root: string, ...args: string[]) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  return execFileSync('git', [...identity, ...args], { cwd: root, encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** Writes the files, commits everything and returns the commit's id. */
export function commit(root: string, files: Files = {}, message = 'Change') {
  writeTree(root, files);
  git(root, 'add', '-A');
  git(root, 'commit', '--allow-empty', '-m', message);
  return git(root, 'rev-parse', 'HEAD');
}

/** A new repository with these files committed on `main`. */
export function makeRepo(files: Files) {
  const root = makeTree();
  git(root, 'init', '-b', 'main');
  commit(root, files, 'Start');
  return root;
}
