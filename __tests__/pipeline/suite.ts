import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import type { Report } from '../../src/lib/model/report.js';
import { EVERY_BRANCH, runCli } from '../support/cli.js';
import { makeTree } from '../support/files.js';

export function copyOf(folder: string) {
  const root = makeTree();
  cpSync(folder, root, { recursive: true });
  return root;
}

export const fixture = (name: string) => copyOf(join(import.meta.dirname, '../fixtures', name));

/** As `generateByDefault`, but with the cases that most tests need to look at. */
export const generate = (root: string, args: string[] = [], env: Record<string, string> = {}) =>
  generateByDefault(root, [...EVERY_BRANCH, ...args], env);

/** Runs the tool, which must do its job, and gives its report. */
export async function generateByDefault(root: string, args: string[] = [], env: Record<string, string> = {}) {
  const file = join(makeTree(), 'report.json');
  const { code, stdout, stderr } = await runCli(root, ['--report', file, ...args], env);
  expect(code, stdout + stderr).toBe(0);
  return { ...(JSON.parse(readFileSync(file, 'utf8')) as Report), stdout };
}

export const read = (root: string, path: string) => readFileSync(join(root, 'tests/generated', path), 'utf8');

export function make(root: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(
    'make',
    ['-j2', '-C', join(root, 'tests/generated'), ...args],
    { encoding: 'utf8' },
  );
  return { passes: status === 0, output: stdout + stderr };
}

/** The cases of a callable's scenarios, each as its keys and values. */
export function casesOf(cfg: string, scenario: string) {
  const blocks = cfg.matchAll(new RegExp(`^${scenario}_\\w*\\d:\\n\\{\\n([^]*?)^\\};`, 'gm'));
  return [...blocks].map(([, body]) =>
    Object.fromEntries([...body!.matchAll(/^\t([\w.]+)=(.*);(#.*)?$/gm)].map(([, key, text]) => [key, text])),
  );
}

export const skipsOf = (report: Report) =>
  Object.fromEntries(
    report.items
      .filter(({ status }) => status === 'skipped')
      .map((item) => [item.qualified_name, item.reason]),
  );

export const SANITIZERS = ['EXTRA_CFLAGS', 'EXTRA_CXXFLAGS', 'EXTRA_LDFLAGS'].map(
  (name) => `${name}=-fsanitize=address,undefined -fno-sanitize-recover=all`,
);
