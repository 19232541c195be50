import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import type { Socket } from 'node:net';
import { assetPath } from './assets.js';
import { childEnvironment } from './environment.js';

const MARK = { name: 'ASKELETON_RUN', value: randomUUID() };

let watchdog: ChildProcess | undefined;
let programsOutsideGroups = 0;

/** The environment by which the watchdog finds a program that it has not been told of yet. */
export function watchedEnvironment(): Record<string, string> {
  watchdog ??= startWatchdog();
  return { [MARK.name]: MARK.value };
}

/** Says what to clean up should this process be killed outright, which runs none of its own handlers. */
export function tellWatchdog(subject: 'groups' | 'folder', value: string): void {
  watchdog ??= startWatchdog();
  watchdog.stdin?.write(`${subject} ${value}\n`);
}

/**
 * Waits for a program that a library started with `watchedEnvironment`. It has no process group that we could
 * stop, so if the run ends first, the watchdog stays to stop it and its children.
 */
export async function underWatchdog<Result>(program: Promise<Result>): Promise<Result> {
  programsOutsideGroups++;
  try {
    return await program;
  } finally {
    programsOutsideGroups--;
  }
}

function startWatchdog(): ChildProcess {
  const script = assetPath('templates', 'system', 'watchdog.sh');
  const child = spawn('/bin/sh', [script, `${MARK.name}=${MARK.value}`], {
    cwd: '/',
    env: childEnvironment(),
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // The run does not depend on it.
  child.on('error', () => undefined).unref();
  (child.stdin as Socket | null)?.on('error', () => undefined).unref();
  process.on('exit', () => programsOutsideGroups === 0 && child.kill('SIGKILL'));
  return child;
}
