import { AsyncLocalStorage } from 'node:async_hooks';
import { memoised } from '../model/memo.js';

/** All that one run remembers: compiled objects, the compiler's answers, parsed headers. */
type RunState = Map<() => unknown, unknown>;

const runs = new AsyncLocalStorage<RunState>();
// For a library that is called on its own, as by `askeleton doctor` or a unit test.
const outsideRuns: RunState = new Map();

/** Does the work with an empty state, which no other run sees and which is dropped at the end. */
export function asOneRun<Result>(work: () => Promise<Result>): Promise<Result> {
  return runs.run(new Map(), work);
}

/**
 * Declares something that each run has one of, made on first use.
 *
 *     const symbols = perRun(() => new Map<string, Symbols>());
 *     symbols().get(object);
 */
export function perRun<Value>(make: () => Value): () => Value {
  return () => memoised(runs.getStore() ?? outsideRuns, make, make) as Value;
}
