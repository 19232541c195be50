import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../model/errors.js';
import type { Git } from './git.js';
import type { GitResult } from './run.js';

const PAUSES_MS = [500, 2000, 8000];
const TRANSIENT_FAULT =
  /error: (429|5\d\d)|HTTP (429|5\d\d)|Internal Server Error|RPC failed|hung up|early EOF|Empty reply|Connection (reset|timed out)|Could not resolve host|shallow file has changed/i;
const NO_ACCESS =
  /error: 40[13]|HTTP 40[13]|Permission to .* denied|Write access to repository not granted|could not read Username|Authentication failed|marked as read only/i;
const MOVED = /stale info|fetch first|cannot lock ref .*(but expected|already exists)/i;

export type PushResult =
  | { kind: 'done' }
  | { kind: 'moved' }
  | { kind: 'denied'; message: string }
  | { kind: 'refused'; message: string };

async function overNetwork(git: Git, args: string[]): Promise<GitResult> {
  let result = await git.attempt(args);
  for (const pause of PAUSES_MS) {
    if (result.ok || !isTransient(result)) break;
    await sleep(pause);
    result = await git.attempt(args);
  }
  return result;
}

const isTransient = ({ stderr }: GitResult): boolean =>
  TRANSIENT_FAULT.test(stderr) && !NO_ACCESS.test(stderr);

function unreachable({ stderr }: GitResult): UserError {
  return new UserError(
    `Cannot reach origin: ${stderr.trim()}`,
    NO_ACCESS.test(stderr) ? 'Give the job `permissions: contents: read`, or more.' : 'Run the job again.',
  );
}

/** Where each branch is on origin at this moment. */
export async function remoteBranches(git: Git): Promise<Map<string, string>> {
  const result = await overNetwork(git, ['ls-remote', '--heads', 'origin']);
  if (!result.ok) throw unreachable(result);
  const rows = result.stdout.toString().matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm);
  return new Map([...rows].map(([, tip = '', name = '']) => [name, tip]));
}

export async function remoteTips(git: Git, branches: string[]): Promise<(string | undefined)[]> {
  const tips = await remoteBranches(git);
  return branches.map((branch) => tips.get(branch));
}

/** False when origin no longer has one of the commits. */
export async function fetchCommits(git: Git, commits: string[], options: string[]): Promise<boolean> {
  const quiet = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
  const result = await overNetwork(git, ['fetch', ...quiet, ...options, 'origin', ...commits]);
  if (result.ok || /not our ref|unadvertised object|couldn't find remote ref/.test(result.stderr))
    return result.ok;
  throw unreachable(result);
}

/** Moves a branch on origin only if it still is at `from`. No `from` creates it and no `to` deletes it. */
export async function moveBranch(
  git: Git,
  branch: string,
  { from, to }: { from?: string; to?: string },
): Promise<PushResult> {
  const ref = `refs/heads/${branch}`;
  const only = ['--no-follow-tags', '--no-signed', '--recurse-submodules=no'];
  const lease = `--force-with-lease=${ref}:${from ?? ''}`;
  const result = await overNetwork(git, ['push', ...only, lease, 'origin', `${to ?? ''}:${ref}`]);
  if (result.ok) return { kind: 'done' };
  if (NO_ACCESS.test(result.stderr)) {
    const message = /^remote: (.+)/m.exec(result.stderr)?.[1] ?? result.stderr;
    return { kind: 'denied', message: message.trim() };
  }
  if (MOVED.test(result.stderr)) return { kind: 'moved' };
  if (result.stderr.includes('[remote rejected]')) return { kind: 'refused', message: result.stderr.trim() };
  throw unreachable(result);
}
