import { posix } from 'node:path';
import type { Item } from '../../../lib/model/report.js';
import { withoutExtension } from '../../../lib/project/paths.js';
import type { Context } from '../context.js';
import { fetchIfMissing } from '../../../lib/git/history.js';
import { diffTrees } from '../../../lib/git/trees.js';
import { codeDiffers, isInRuntime, isUnder } from '../paths.js';
import type { RemoteState } from './state.js';

/** Tests on the follow-up that this run has not checked and that may no longer pass, as after a pull request reverts a change. */
export interface StaleTests {
  folders: Set<string>;
  /** A run from this commit would check them. None: only a run on everything would. */
  since?: string;
}

/** `items` are what the run since `base` has checked. */
export async function findStaleTests(
  context: Context,
  state: RemoteState,
  base: string,
  items: Item[],
): Promise<StaleTests | undefined> {
  const { git, outDir } = context;
  const { followUp, head } = state;
  if (!followUp) return undefined;
  const { lastVerified = followUp.forkPoint } = followUp;
  const codeMoved =
    lastVerified !== base &&
    (await fetchIfMissing(git, lastVerified)) &&
    (await codeDiffers(context, lastVerified, head));
  const unchecked = codeMoved ? await uncheckedFolders(context, state, base, items) : [];
  const changedOnBoth = state.changedOnBoth.filter(
    (folder) => isUnder(folder, outDir) && !isInRuntime(folder, outDir),
  );
  if (changedOnBoth.length === 0)
    return unchecked.length > 0 ? { folders: new Set(unchecked), since: lastVerified } : undefined;
  // A merge may have dropped cases of ours, from as far back as the follow-up goes.
  const origin = followUp.commits.find(({ trailers }) => trailers)?.trailers?.base;
  const since = origin && (await fetchIfMissing(git, origin)) ? origin : undefined;
  return { folders: new Set([...changedOnBoth, ...unchecked]), since };
}

async function uncheckedFolders(
  { git, outDir, settings }: Context,
  { head, tree }: RemoteState,
  base: string,
  items: Item[],
): Promise<string[]> {
  // One shard's report does not show what the others have checked.
  const files = settings.options.scope.shard
    ? (await diffTrees(git, base, head)).map(({ path }) => path)
    : items.filter(({ change }) => change !== 'unchanged').map(({ file }) => file);
  const checked = new Set(files.map((file) => `${outDir}/${withoutExtension(file)}`));
  const proposed = (await diffTrees(git, head, tree, outDir)).filter(({ path }) => path.endsWith('.cfg'));
  return proposed.map(({ path }) => posix.dirname(path)).filter((folder) => !checked.has(folder));
}
