import { RUNTIME_FOLDER } from '../../lib/build/context.js';
import { touchesCode } from '../../lib/changes/revisions.js';
import type { Context } from './context.js';
import { diffTrees, type FileChange } from '../../lib/git/trees.js';

export const isUnder = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

export const isInRuntime = (path: string, outDir: string): boolean =>
  isUnder(`${path}/`, `${outDir}/${RUNTIME_FOLDER}`);

/** The changes to the runtime that ships with askeleton, if a suite had another version of it. */
export function runtimeUpgrade(changes: FileChange[], outDir: string): FileChange[] {
  // Its subfolder `generated` holds copies of the project's own files.
  const runtime = changes.filter(
    ({ path }) => isInRuntime(path, outDir) && !isUnder(path, `${outDir}/${RUNTIME_FOLDER}/generated`),
  );
  return runtime.some(({ before, after }) => before && after) ? runtime : [];
}

/** Compares trees alone, so that a partial clone needs no file's content. */
export async function codeDiffers({ git, outDir }: Context, from: string, to: string): Promise<boolean> {
  const files = (await diffTrees(git, from, to)).map(({ path }) => ({ path, status: 'modified' as const }));
  return touchesCode(files, outDir);
}
