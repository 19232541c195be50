// A header is preprocessed to see whether it has code, and soon after that analysed.
import { memoised } from '../../model/memo.js';
import type { Project } from '../../model/project.js';
import { perRun } from '../../system/run-state.js';
import { preprocess, type UnitSource } from './preprocess.js';

type Output = Awaited<ReturnType<typeof preprocess>>;

/** Each holds a megabyte or more. */
const MOST_KEPT = 32;

const keptByProject = perRun(() => new WeakMap<Project, Map<string, Output>>());

const keyOf = ({ file, text }: UnitSource): string => `${file}\n${text}`;

export function keepPreprocessed(source: UnitSource, output: Output): void {
  const kept = memoised(keptByProject(), source.project, () => new Map());
  if (kept.size < MOST_KEPT) kept.set(keyOf(source), output);
}

/** The output that was kept for this source, once; else the preprocessor's. */
export async function takePreprocessed(source: UnitSource): Promise<Output> {
  const kept = keptByProject().get(source.project);
  const output = kept?.get(keyOf(source));
  kept?.delete(keyOf(source));
  return output ?? preprocess(source);
}
