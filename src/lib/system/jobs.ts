import { AsyncLocalStorage } from 'node:async_hooks';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';

const pool = pLimit(1);
/** One core fewer, so that what the run is waiting for never stands behind work that is done ahead. */
const spareCores = pLimit(1);
const turns = pLimit(1);
const isAhead = new AsyncLocalStorage<true>();

export function setJobs(count: number): void {
  pool.concurrency = count;
  spareCores.concurrency = Math.max(1, count - 1);
}

setJobs(availableParallelism());

/** Runs work that occupies a core once one is free. A job must not wait for another job. */
export function asJob<Result>(work: () => Promise<Result>): Promise<Result> {
  return isAhead.getStore() ? spareCores(() => pool(work)) : pool(work);
}

/** Begins memoised work on the spare cores. Whoever asks for its result later also gets its failure. */
export function aheadOfNeed(work: () => Promise<unknown>): void {
  isAhead.run(true, work).catch(() => undefined);
}

/** To be awaited before a long computation. Only between two of them can a free core be given its next job. */
export const nextTurn = (): Promise<void> => turns(() => setImmediate());
