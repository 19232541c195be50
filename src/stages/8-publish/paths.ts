import { RUNTIME_FOLDER } from '../../lib/build/context.js';
import { touchesCode } from '../../lib/changes/revisions.js';
import type { Context } from './context.js';
import { diffTrees } from '../../lib/git/trees.js';

export const isUnder = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

export const isInRuntime = (path: string, outDir: string): boolean =>
  isUnder(`${path}/`, `${outDir}/${RUNTIME_FOLDER}`);

/** Compares trees alone, so that a partial clone needs no file's content. */
export async function codeDiffers({ git, outDir }: Context, from: string, to: string): Promise<boolean> {
  const files = (await diffTrees(git, from, to)).map(({ path }) => ({ path, status: 'modified' as const }));
  return touchesCode(files, outDir);
}
