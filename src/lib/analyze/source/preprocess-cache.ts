// A header is preprocessed to see whether it has code, and again to be analysed. This saves the second run.
import { memoised } from '../../model/memo.js';
import type { Project } from '../../model/project.js';
import { perRun } from '../../system/run-state.js';
import { preprocess, type UnitSource } from './preprocess.js';

type Output = Awaited<ReturnType<typeof preprocess>>;

/** Each output holds a megabyte or more. */
const MAX_CACHED = 32;

const cacheByProject = perRun(() => new WeakMap<Project, Map<string, Output>>());

const keyOf = ({ file, text }: UnitSource): string => `${file}\n${text}`;

export function cachePreprocessed(source: UnitSource, output: Output): void {
  const cache = memoised(cacheByProject(), source.project, () => new Map());
  if (cache.size < MAX_CACHED) cache.set(keyOf(source), output);
}

/** Takes the cached output out of the cache, or runs the preprocessor if there is none. */
export async function takePreprocessed(source: UnitSource): Promise<Output> {
  const cache = cacheByProject().get(source.project);
  const output = cache?.get(keyOf(source));
  cache?.delete(keyOf(source));
  return output ?? preprocess(source);
}
