import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { targetFolderOf } from '../../../lib/build/fuzz-paths.js';
import { scratchFolder } from '../../../lib/system/scratch.js';
import type { Git } from '../../../lib/git/git.js';
import {
  diffTrees,
  editTree,
  isRegular,
  readBlobs,
  storeFiles,
  type Entry,
  type FileChange,
} from '../../../lib/git/trees.js';
import { forkPointOf, type FollowUp } from './branch.js';

export interface MergedFollowUp {
  /** The source's tree with the follow-up's work on top. */
  tree: string;
  /** Folders that both sides changed. Their files may no longer fit together. */
  changedOnBoth: string[];
  /** Files where a person's edit on the follow-up collides with the source. The tree has the edit. */
  conflicts: string[];
}

/** Merges the follow-up as it was at `commit` into `head`, with no work tree and with any version of git. */
export async function mergeFollowUp(
  git: Git,
  followUp: FollowUp,
  head: string,
  commit = followUp.tip,
): Promise<MergedFollowUp> {
  const forkPoint = await forkPointOf(git, commit, followUp.upstream);
  const onSource = new Map((await diffTrees(git, forkPoint, head)).map((change) => [change.path, change]));
  const sourceFolders = new Set([...onSource.keys()].map(targetFolderOf));
  const edited = await manuallyEdited(git, followUp);
  const changes: FileChange[] = [];
  const changedOnBoth = new Set<string>();
  const conflicts: string[] = [];
  for (const change of await diffTrees(git, forkPoint, commit)) {
    const { path } = change;
    const theirs = onSource.get(path);
    if (theirs && theirs.after?.id === change.after?.id) continue;
    if (sourceFolders.has(targetFolderOf(path))) changedOnBoth.add(targetFolderOf(path));
    const merged = theirs && (await mergeFile(git, change.before, theirs.after, change.after));
    if (merged) changes.push({ path, after: merged });
    else if (!theirs) changes.push(change);
    else if (edited.has(path)) {
      conflicts.push(path);
      changes.push(change);
    }
    // Otherwise the source's version stands: what only we wrote can be generated again.
  }
  return { tree: await editTree(git, head, changes), changedOnBoth: [...changedOnBoth], conflicts };
}

async function manuallyEdited(git: Git, { commits }: FollowUp): Promise<Set<string>> {
  const input = commits.flatMap(({ id, ours }) => (ours ? [] : `${id}\n`)).join('');
  const names = ['diff-tree', '--stdin', '-r', '-z', '-c', '--name-only', '--no-commit-id'];
  return new Set(input ? await git.fields(names, { input }) : []);
}

/** Nothing when the two versions collide. */
async function mergeFile(git: Git, base?: Entry, first?: Entry, second?: Entry): Promise<Entry | undefined> {
  if (!base || !first || !second || ![base, first, second].every(isRegular)) return undefined;
  const folder = scratchFolder('merge');
  const contents = await readBlobs(git, [first.id, base.id, second.id]);
  const files = contents.map((content, index) => {
    writeFileSync(join(folder, String(index)), content);
    return join(folder, String(index));
  });
  if (!(await git.attempt(['merge-file', '--quiet', ...files])).ok) return undefined;
  const [id = ''] = await storeFiles(git, files.slice(0, 1));
  return { mode: second.mode, id };
}
