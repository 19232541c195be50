import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';

const pool = pLimit(availableParallelism());

export function setJobs(count: number): void {
  pool.concurrency = count;
}

/** Runs work that occupies a core once one is free. A job must not wait for another job. */
export function asJob<Result>(work: () => Promise<Result>): Promise<Result> {
  return pool(work);
}
