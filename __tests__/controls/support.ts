import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect } from 'vitest';
import type { Report } from '../../src/lib/model/report.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { runPipeline } from '../../src/pipeline.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { terminalLog } from '../../src/stages/7-report/terminal.js';
import { EVERY_BRANCH, runCli } from '../support/cli.js';
import { makeTree } from '../support/files.js';

export const SUITE = 'tests/generated';
/** The cheapest run that still records and verifies. */
export const QUICK = ['--framework=c', '--budget=10', '--max-cases=3'];

export const read = (root: string, path: string) => readFileSync(join(root, path), 'utf8');

/** Every file below a folder, without build products. */
export function filesIn(folder: string): Record<string, string> {
  const paths = globSync('**', { cwd: folder, dot: true, ignore: ['**/.build/**', '.git/**'] });
  return Object.fromEntries(paths.sort().map((path) => [path, read(folder, path)]));
}

/** Runs the command line, which must succeed. */
export async function generate(root: string, ...args: string[]) {
  const file = join(makeTree(), 'report.json');
  const result = await runCli(root, [...args, ...EVERY_BRANCH, `--report=${file}`]);
  expect(result.code, result.stderr).toBe(0);
  return { ...result, report: JSON.parse(readFileSync(file, 'utf8')) as Report };
}

/** `--no-run` into a new folder, within this process, which saves starting one. Do not edit a project between two calls. */
export async function scaffold(root: string, ...args: string[]) {
  const suite = makeTree();
  const { options } = settingsFromFlags(['--no-run', `--out-dir=${suite}`, ...args], root, root);
  const report = buildReport(
    await runPipeline({ root, options, log: terminalLog('quiet', () => undefined) }),
    options,
  );
  const files = filesIn(suite);
  const joined = (ending: RegExp) =>
    Object.entries(files)
      .flatMap(([path, text]) => (!path.startsWith('.') && ending.test(path) ? text : []))
      .join('\n');
  return { report, files, cfg: joined(/\.cfg$/), code: joined(/_(test|fixture)\.\w+$/) };
}

export const valuesOf = (cfg: string, key: string) =>
  [...cfg.matchAll(/^\t([\w.]+)=(.*?);/gm)].filter((match) => match[1] === key).map((match) => match[2]!);

export const caseNamed = (cfg: string, name: string) =>
  new RegExp(`^${name}:\\n[^]*?^};`, 'm').exec(cfg)?.[0] ?? '';

/** Each callable's status, or its reason for a skip. */
export const outcomes = ({ items }: Report) =>
  Object.fromEntries(items.map((item) => [item.qualified_name, item.reason ?? item.status]));

export function makeTest(root: string) {
  const { status, stdout, stderr } = spawnSync('make', ['-j2', '-C', SUITE, 'test'], {
    cwd: root,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}
