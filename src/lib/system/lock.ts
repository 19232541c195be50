import { readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hashOf } from './hash.js';

const PAUSE_MS = 25;
// The work under a lock takes milliseconds, so after this long its holder's id belongs to another process.
const MAX_PAUSES = 800;

/** Does the work while no other process of this machine does any under the same key. */
export async function exclusively<Result>(key: string, work: () => Result): Promise<Result> {
  // A symbolic link is made in one step with its content, the holder's id.
  const lock = join(tmpdir(), `askeleton-${process.getuid?.()}-${hashOf(key)}.lock`);
  for (let pauses = 1; !take(lock); pauses++) {
    if (pauses % MAX_PAUSES === 0 || isAbandoned(lock)) rmSync(lock, { force: true });
    else await sleep(PAUSE_MS);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function take(lock: string): boolean {
  try {
    symlinkSync(String(process.pid), lock);
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

function isAbandoned(lock: string): boolean {
  try {
    return !process.kill(Number(readlinkSync(lock)), 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
