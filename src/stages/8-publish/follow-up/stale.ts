// Which tests a run must check besides those of the code that changed.
import { targetFolderOf } from '../../../lib/build/fuzz-paths.js';
import { fetchIfMissing } from '../../../lib/git/history.js';
import { diffTrees } from '../../../lib/git/trees.js';
import { unique } from '../../../lib/model/lists.js';
import type { Context } from '../context.js';
import { codeDiffers, isInRuntime, isUnder } from '../paths.js';
import { isDeclined, readBodyMarks } from './body.js';
import { manuallyEdited } from './merge.js';
import type { RemoteState } from './state.js';

/** The folders of the suite, from the root, whose tests may not pass though a run since `base` would not touch them. */
export async function findStaleFolders(
  context: Context,
  state: RemoteState,
  base?: string,
): Promise<string[]> {
  const { git, outDir } = context;
  const { own, others, head, tree } = state;
  const proposed = (await isAllInDoubt(context, state, base)) ? await diffTrees(git, head, tree, outDir) : [];
  const edited = own?.followUp ? await manuallyEdited(git, own.followUp) : [];
  const files = [...proposed.map(({ path }) => path), ...edited, ...(await declinedUpdates(context, state))];
  const folders = [...state.changedOnBoth, ...files.map(targetFolderOf)];
  return own?.followUp || others.length > 0 || files.length > 0
    ? unique(folders.filter((folder) => isUnder(folder, outDir) && !isInRuntime(folder, outDir))).sort()
    : [];
}

/** As after a pull request takes a change back, a forced push, a move to another branch, or a run with failures. */
async function isAllInDoubt(
  context: Context,
  { own, others, head }: RemoteState,
  base?: string,
): Promise<boolean> {
  if (others.length > 0) return true;
  if (!own?.followUp) return false;
  if (own.moving || readBodyMarks(own.pull?.body ?? '')?.failing) return true;
  const { lastVerified = own.followUp.forkPoint } = own.followUp;
  if (lastVerified === base) return false;
  return !(await fetchIfMissing(context.git, lastVerified)) || codeDiffers(context, lastVerified, head);
}

/** Declining new tests costs nothing. Declining the update of a committed one leaves the suite failing. */
async function declinedUpdates({ git, outDir }: Context, { previous, own }: RemoteState): Promise<string[]> {
  const source = !own?.followUp && isDeclined(previous) && readBodyMarks(previous?.body ?? '')?.source;
  if (!source || !previous) return [];
  if (!(await fetchIfMissing(git, source)) || !(await fetchIfMissing(git, previous.head))) return [];
  const changes = await diffTrees(git, source, previous.head, outDir);
  return changes.flatMap(({ path, before }) => (before ? path : []));
}
