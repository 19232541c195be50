import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashOf } from './hash.js';

// The work under a lock takes milliseconds, so a lock of this age was left by a process that died.
const STALE_MS = 10_000;
const RETRY = { retries: 2000, factor: 1, minTimeout: 25 };

// Node ignores this signal, so a write past the limit on file size fails with an error that we can report.
// proper-lockfile would end the process on it, unless it has another listener.
process.on('SIGXFSZ', () => undefined);

/** Does the work while no other process of this machine does any under the same key. */
export async function exclusively<Result>(key: string, work: () => Result): Promise<Result> {
  const { default: lockfile } = await import('proper-lockfile');
  const release = await lockfile.lock(join(tmpdir(), `askeleton-${process.getuid?.()}-${hashOf(key)}`), {
    realpath: false,
    stale: STALE_MS,
    retries: RETRY,
    // The work is synchronous, so it is already done when a lost lock is noticed.
    onCompromised: () => undefined,
  });
  try {
    return work();
  } finally {
    await release().catch(() => undefined);
  }
}
