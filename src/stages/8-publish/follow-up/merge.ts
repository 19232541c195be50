import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { targetFolderOf } from '../../../lib/build/fuzz-paths.js';
import { joinCaseFiles } from '../../../lib/suite/join.js';
import { scratchFolder } from '../../../lib/system/scratch.js';
import type { Git } from '../../../lib/git/git.js';
import { isCaseFile } from '../../../lib/suite/store.js';
import {
  diffTrees,
  editTree,
  isRegular,
  PLAIN_FILE,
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
  /** Both sides changed some file. */
  overlaps: boolean;
  /** Files other than a `.cfg` where a person's edit on the follow-up collides with the source. The tree has the edit. */
  conflicts: string[];
}

/** Merges the follow-up as it was at `commit` into `head`, which may be a tree, with no work tree and with any version of git. */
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
  let overlaps = false;
  for (const change of await diffTrees(git, forkPoint, commit)) {
    const { path } = change;
    const theirs = onSource.get(path);
    if (theirs) overlaps = true;
    if (theirs && theirs.after?.id === change.after?.id) continue;
    if (sourceFolders.has(targetFolderOf(path))) changedOnBoth.add(targetFolderOf(path));
    const sides = [change.before, theirs?.after, change.after];
    const merged =
      theirs && ((isCaseFile(path) && (await joinCases(git, sides))) || (await mergeLines(git, sides)));
    if (merged) changes.push({ path, ...merged });
    else if (!theirs) changes.push(change);
    else if (edited.has(path)) {
      conflicts.push(path);
      changes.push(change);
    }
    // Otherwise the source's version stands: what only we wrote can be generated again.
  }
  return { tree: await editTree(git, head, changes), changedOnBoth: [...changedOnBoth], overlaps, conflicts };
}

export async function manuallyEdited(git: Git, { commits }: FollowUp): Promise<Set<string>> {
  const input = commits.flatMap(({ id, ours }) => (ours ? [] : `${id}\n`)).join('');
  const names = ['diff-tree', '--stdin', '-r', '-z', '-c', '--name-only', '--no-commit-id'];
  return new Set(input ? await git.fields(names, { input }) : []);
}

/** A file at the fork point, on the source and on the follow-up. */
type Sides = (Entry | undefined)[];

/** The merged file; with no `after` if it is deleted. */
type Merged = Pick<FileChange, 'after'>;

/** Nothing when a version is not a readable `.cfg`. */
async function joinCases(git: Git, sides: Sides): Promise<Merged | undefined> {
  const present = sides.flatMap((entry) => entry ?? []);
  if (!present.every(isRegular)) return undefined;
  const contents = await readBlobs(
    git,
    present.map(({ id }) => id),
  );
  const [base, first, second] = sides.map((entry) => entry && contents[present.indexOf(entry)]);
  const joined = joinCaseFiles({ base, first, second });
  if (!joined?.length) return joined && {};
  const id = await git.line(['hash-object', '-w', '--no-filters', '--stdin'], { input: joined });
  return { after: { mode: present.at(-1)?.mode ?? PLAIN_FILE, id } };
}

/** Nothing when the two versions collide. */
async function mergeLines(git: Git, [base, first, second]: Sides): Promise<Merged | undefined> {
  if (!base || !first || !second || ![base, first, second].every(isRegular)) return undefined;
  const folder = scratchFolder('merge');
  const contents = await readBlobs(git, [first.id, base.id, second.id]);
  const files = contents.map((content, index) => {
    writeFileSync(join(folder, String(index)), content);
    return join(folder, String(index));
  });
  if (!(await git.attempt(['merge-file', '--quiet', ...files])).ok) return undefined;
  const [id = ''] = await storeFiles(git, files.slice(0, 1));
  return { after: { mode: second.mode, id } };
}
