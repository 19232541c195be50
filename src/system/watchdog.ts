import { spawn, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { assetPath } from './assets.js';
import { childEnvironment } from './environment.js';

let watchdog: ChildProcess | undefined;

/** Says what to clean up should this process be killed outright, which runs none of its own handlers. */
export function tellWatchdog(subject: 'groups' | 'folder', value: string): void {
  watchdog ??= startWatchdog();
  watchdog.stdin?.write(`${subject} ${value}\n`);
}

function startWatchdog(): ChildProcess {
  const child = spawn('/bin/sh', [assetPath('templates', 'system', 'watchdog.sh')], {
    cwd: '/',
    env: childEnvironment(),
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // The run does not depend on it.
  child.on('error', () => undefined).unref();
  (child.stdin as Socket | null)?.on('error', () => undefined).unref();
  process.on('exit', () => child.kill('SIGKILL'));
  return child;
}
