import { posix } from 'node:path';
import type { Item } from '../../../lib/model/report.js';
import { withoutExtension } from '../../../lib/project/paths.js';
import type { Context } from '../context.js';
import { obtain } from '../git/history.js';
import { diffTrees } from '../git/trees.js';
import { codeDiffers, isInRuntime, isUnder } from '../paths.js';
import type { Standing } from './standing.js';

/** Carried tests that may have gone stale unchecked, as when a pull request takes a change back. */
export interface Arrears {
  folders: Set<string>;
  /** A run from this commit would check them. None: only a run on everything would. */
  since?: string;
}

/** `items` are what the run since `base` has checked. */
export async function findArrears(
  context: Context,
  standing: Standing,
  base: string,
  items: Item[],
): Promise<Arrears | undefined> {
  const { git, outDir } = context;
  const { followUp, head } = standing;
  if (!followUp) return undefined;
  const { seen = followUp.forkPoint } = followUp;
  const codeMoved = seen !== base && (await obtain(git, seen)) && (await codeDiffers(context, seen, head));
  const unchecked = codeMoved ? await uncheckedFolders(context, standing, base, items) : [];
  const mixed = standing.mixed.filter((folder) => isUnder(folder, outDir) && !isInRuntime(folder, outDir));
  if (mixed.length === 0)
    return unchecked.length > 0 ? { folders: new Set(unchecked), since: seen } : undefined;
  // A merge may have dropped cases of ours, from as far back as the follow-up goes.
  const origin = followUp.commits.find(({ marks }) => marks)?.marks?.base;
  const since = origin && (await obtain(git, origin)) ? origin : undefined;
  return { folders: new Set([...mixed, ...unchecked]), since };
}

async function uncheckedFolders(
  { git, outDir, settings }: Context,
  { head, tree }: Standing,
  base: string,
  items: Item[],
): Promise<string[]> {
  // One shard's report does not show what the others have checked.
  const files = settings.options.scope.shard
    ? (await diffTrees(git, base, head)).map(({ path }) => path)
    : items.filter(({ change }) => change !== 'unchanged').map(({ file }) => file);
  const checked = new Set(files.map((file) => `${outDir}/${withoutExtension(file)}`));
  const carried = (await diffTrees(git, head, tree, outDir)).filter(({ path }) => path.endsWith('.cfg'));
  return carried.map(({ path }) => posix.dirname(path)).filter((folder) => !checked.has(folder));
}
