import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { commit, git, makeTree } from '../support/files.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

// With an empty cache and no network, an install that needs any other package fails.
function npm(cwd: string, ...args: string[]) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name)));
  const options = ['--offline', '--cache', makeTree(), '--no-audit', '--no-fund', '--no-update-notifier'];
  return execFileSync('npm', [...args, ...options], { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

let repository: string;
beforeAll(() => {
  // What a commit of this work tree would hold.
  repository = makeTree();
  const files = git(CHECKOUT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((each) => each && existsSync(join(CHECKOUT, each))))
    cpSync(join(CHECKOUT, file), join(repository, file));
  git(repository, 'init', '-b', 'main');
  commit(repository);
});

function packed() {
  const folder = makeTree();
  return join(folder, npm(repository, 'pack', '--silent', '--pack-destination', folder));
}

it.each([
  ['the tarball of npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(repository).href}`],
])('generates, builds and runs tests once installed from %s', (_, source) => {
  const prefix = makeTree();
  npm(prefix, 'install', '--global', '--prefix', prefix, source());

  const project = makeTree({ 'sign.c': 'int sign(int n) { return n < 0 ? -1 : n > 0; }\n' });
  const args = ['--framework', 'c', '--budget', '20', '--report', 'report.json', '--html', 'review.html'];
  execFileSync(join(prefix, 'bin/askeleton'), args, { cwd: project, stdio: 'pipe' });

  const { summary } = JSON.parse(readFileSync(join(project, 'report.json'), 'utf8'));
  expect(summary.tests.passed).toBeGreaterThan(1);
  expect(summary.lines).toEqual({ covered: 1, total: 1 });
  expect(readFileSync(join(project, 'review.html'), 'utf8')).toContain('sign_1');
});
