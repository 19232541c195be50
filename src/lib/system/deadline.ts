// --deadline is kept in two ways. A step that can stop early and keep its results, such as a search, takes a share of
// the time that is left. Any other step is abandoned when the time is up, and the programs that it started are killed.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { perRun } from './run-state.js';

/** Ends abandoned work at its next program, so that nothing takes a killed compiler for a failed one and caches that. */
class OutOfTime extends Error {}

const clock = perRun(() => ({ startedAt: 0, length: Infinity }));
const abandonment = new AsyncLocalStorage<AbortSignal>();

/** `startedAt` is by `Date.now()`. */
export function setDeadline(seconds: number | undefined, startedAt: number): void {
  Object.assign(clock(), { startedAt, length: (seconds ?? Infinity) * 1000 });
}

/** Until this part of the run's time has passed. Infinite in a run without a deadline. */
export function millisecondsLeft(part = 1): number {
  const { startedAt, length } = clock();
  return Math.max(0, startedAt + part * length - Date.now());
}

/** When a step that begins now must stop: after its own limit, or after this share of the time that is left. */
export function endOfStep(limitSeconds: number, share: number): number {
  return Date.now() + Math.min(limitSeconds * 1000, share * millisecondsLeft());
}

/** The work's result, or undefined if it is not done when this part of the run's time has passed. */
export async function beforeDeadline<Result>(
  work: () => Promise<Result>,
  part = 1,
): Promise<Result | undefined> {
  const left = millisecondsLeft(part);
  if (left === Infinity) return work();
  if (left === 0) return undefined;
  const controller = new AbortController();
  // Each running program listens.
  setMaxListeners(0, controller.signal);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => {
      resolve(undefined);
      if (!process.listeners('unhandledRejection').includes(unlessOutOfTime))
        process.on('unhandledRejection', unlessOutOfTime);
      controller.abort(new OutOfTime());
    }, left);
  });
  try {
    return await Promise.race([late, abandonment.run(controller.signal, work)]);
  } catch (error) {
    // It waited for something that other work had begun, and that work was abandoned.
    return unlessOutOfTime(error);
  } finally {
    clearTimeout(timer);
  }
}

/** Aborts when the work that is running now is abandoned. */
export const abandonedSignal = (): AbortSignal | undefined => abandonment.getStore();

function unlessOutOfTime(error: unknown): undefined {
  if (!(error instanceof OutOfTime)) throw error;
}
