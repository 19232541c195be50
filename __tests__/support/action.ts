import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { git, makeTree } from './files.js';
import type { GitHubEvent } from './github-events.js';
import { basicHeader } from './github-git.js';
import { REPOSITORY, TOKEN, type GitHub } from './github.js';

const packageFile = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** How actions/checkout leaves its token: in the config up to v5, in an included file since v6, or not at all. */
export type Credentials = 'config' | 'include' | 'none';

export interface ActionOptions {
  inputs?: Record<string, string>;
  /** Default: a fresh checkout of depth 1. */
  workspace?: string;
  node?: string;
  env?: Record<string, string>;
}

/** What actions/checkout does for an event. */
export function checkOut(github: GitHub, event: GitHubEvent, credentials: Credentials = 'include') {
  const workspace = makeTree();
  const branch = /^refs\/heads\/(.+)/.exec(event.ref)?.[1];
  git(workspace, 'init', '--quiet', '--template=');
  git(workspace, 'fetch', '--quiet', '--no-auto-gc', '--depth=1', `file://${github.bare}`, event.sha);
  // Without `lfs: true`, files of Git LFS stay pointers.
  const noLfs = ['smudge=', 'process=', 'required=false'].flatMap((setting) => [
    '-c',
    `filter.lfs.${setting}`,
  ]);
  git(workspace, ...noLfs, 'checkout', '--quiet', ...(branch ? ['-B', branch] : ['--detach']), event.sha);
  git(workspace, 'remote', 'add', 'origin', `${github.url}/${REPOSITORY}`);
  const header = [`http.${github.url}/.extraheader`, `AUTHORIZATION: ${basicHeader(TOKEN)}`];
  if (credentials === 'config') git(workspace, 'config', ...header);
  if (credentials === 'include') {
    const file = join(makeTree(), 'git-credentials.config');
    git(workspace, 'config', '--file', file, ...header);
    git(workspace, 'config', `includeIf.gitdir:${workspace}/.git.path`, file);
  }
  return workspace;
}

/** The variables that the runner sets, with every address on the stand-in. */
export function runnerEnvironment(github: GitHub, event: GitHubEvent, workspace: string) {
  const temporary = makeTree({ 'event.json': JSON.stringify(event.payload), output: '', summary: '' });
  return {
    GITHUB_ACTIONS: 'true',
    GITHUB_ACTOR: event.actor ?? 'developer',
    GITHUB_API_URL: `${github.url}/api/v3`,
    GITHUB_SERVER_URL: github.url,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temporary, 'event.json'),
    GITHUB_OUTPUT: join(temporary, 'output'),
    GITHUB_STEP_SUMMARY: join(temporary, 'summary'),
    GITHUB_REF: event.ref,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_RUN_ID: '7',
    GITHUB_SHA: event.sha,
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temporary,
  };
}

function inputVariables(inputs: Record<string, string>) {
  const manifest = parse(readFileSync(packageFile('action.yml'), 'utf8')) as {
    inputs: Record<string, { default?: string }>;
  };
  const unknown = Object.keys(inputs).find((name) => !(name in manifest.inputs));
  if (unknown) throw new Error(`action.yml has no input ${unknown}`);
  const given: Record<string, string> = { token: TOKEN, ...inputs };
  const values = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    given[name] ?? input.default ?? '',
  ]);
  return Object.fromEntries(values) as Record<string, string>;
}

/** Runs `dist/action.js` as the runner would. */
export async function runAction(github: GitHub, event: GitHubEvent, options: ActionOptions = {}) {
  const { inputs = {}, workspace = checkOut(github, event), node = process.execPath } = options;
  const runner = runnerEnvironment(github, event, workspace);
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|INPUT_|RUNNER_|ACTIONS_)|_proxy$/i.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...runner, ...inputVariables(inputs), ...options.env };
  const { code, log } = await new Promise<{ code: number | null; log: string }>((resolve) => {
    const child = execFile(
      node,
      [packageFile('dist/action.js')],
      { cwd: workspace, env, maxBuffer: 2 ** 28 },
      (_, stdout, stderr) => resolve({ code: child.exitCode, log: stdout + stderr }),
    );
  });
  const written = readFileSync(runner.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+)<<(.+)\n([^]*?)\n\2$/gm);
  const outputs: Record<string, string> = Object.fromEntries(
    [...written].map(([, name, , value]) => [name, value]),
  );
  const commands = (name: string) => log.match(new RegExp(`^::${name}[ :].*`, 'gm')) ?? [];
  const summary = readFileSync(runner.GITHUB_STEP_SUMMARY, 'utf8');
  return { code, log, outputs, summary, warnings: commands('warning'), errors: commands('error'), workspace };
}

/** The Node that the runner uses. It has a package of its own, so that it does not shadow `node` in npm scripts. */
export function node24() {
  if (process.versions.node.startsWith('24.')) return process.execPath;
  const folder = packageFile('__tests__/support/node24');
  const binary = join(folder, 'node_modules', `node-${process.platform}-${process.arch}`, 'bin', 'node');
  if (!existsSync(binary)) {
    console.log('Installing Node 24 into __tests__/support/node24.');
    execFileSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--prefix', folder], {
      cwd: folder,
    });
  }
  return binary;
}
