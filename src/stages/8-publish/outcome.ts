import { targetFolderOf } from '../../lib/build/fuzz-paths.js';
import { parseCfg } from '../../lib/cfg/parse.js';
import { UserError } from '../../lib/model/errors.js';
import type { Report, TargetEditRules } from '../../lib/model/report.js';
import type { Context } from './context.js';
import type { Git } from '../../lib/git/git.js';
import { isCaseFile } from '../../lib/suite/store.js';
import {
  diffTrees,
  editTree,
  isRegular,
  listFiles,
  readBlobs,
  type Entry,
  type FileChange,
} from '../../lib/git/trees.js';
import { isUnder } from './paths.js';

/** What generating gave, in this job or in earlier ones. */
export interface Outcome {
  report: Report;
  editRules?: TargetEditRules[];
  /** The commit that the source was compared with. */
  base?: string;
  /** The changes to the suite, a list for each shard. */
  changesByShard: FileChange[][];
  /** A shard is missing. */
  partial: boolean;
  /** Earlier tests were run again, which the report does not count. */
  rechecked?: boolean;
}

/** The repository with the outcome in it. */
export interface Suite extends Pick<Outcome, 'base' | 'partial' | 'editRules'> {
  tree: string;
  /** Folders that changed after their tests were generated, and were left as they are. */
  leftOut: string[];
}

/** A folder is taken whole or not at all, since a target's files only work together. */
export async function applyOutcome(
  { git, outDir }: Context,
  start: string,
  outcome: Outcome,
): Promise<Suite> {
  const files: Map<string, Entry | undefined> = await listFiles(git, start, outDir);
  const leftOut = new Set<string>();
  const applied = new Map<string, FileChange>();
  for (const share of outcome.changesByShard) {
    const isStale = ({ path, before, after }: FileChange): boolean =>
      ![before?.id, after?.id].includes(files.get(path)?.id);
    const stale = new Set(share.filter(isStale).map(({ path }) => targetFolderOf(path)));
    stale.forEach((folder) => leftOut.add(folder));
    for (const { path, after } of share.filter((change) => !stale.has(targetFolderOf(change.path)))) {
      const current = files.get(path);
      const entry = after && current && isRegular(current) ? { ...after, mode: current.mode } : after;
      files.set(path, entry);
      applied.set(path, { path, after: entry });
    }
  }
  const tree = await editTree(git, start, [...applied.values()]);
  const displaced = (await diffTrees(git, start, tree)).find(({ path }) => !isUnder(path, outDir));
  if (displaced) {
    throw new UserError(
      `Tests cannot be committed to ${outDir}, since ${displaced.path} is a link, a file or a submodule.`,
      'Set out-dir to a plain folder of this repository.',
    );
  }
  return {
    tree,
    leftOut: [...leftOut],
    base: outcome.base,
    editRules: outcome.editRules,
    partial: outcome.partial || leftOut.size > 0,
  };
}

/** The cases that `tree` has and the source lacks, whichever run made them. */
export async function countNewCases({ git, outDir }: Context, head: string, tree: string): Promise<number> {
  const changes = await diffTrees(git, head, tree, outDir);
  const cfgs = changes.filter(({ path, after }) => isCaseFile(path) && after && isRegular(after));
  const namesOn = (side: 'before' | 'after'): Promise<string[]> => caseNames(git, cfgs, side);
  const old = new Set(await namesOn('before'));
  return (await namesOn('after')).filter((name) => !old.has(name)).length;
}

/** The targets of the suite in `tree` that none of the changes touches. */
export async function countOtherTargets(
  { git, outDir }: Context,
  tree: string,
  changes: FileChange[],
): Promise<number> {
  const touched = new Set(changes.map(({ path }) => targetFolderOf(path)));
  const cfgs = [...(await listFiles(git, tree, outDir)).keys()].filter(isCaseFile);
  return cfgs.filter((path) => !touched.has(targetFolderOf(path))).length;
}

async function caseNames(git: Git, changes: FileChange[], side: 'before' | 'after'): Promise<string[]> {
  const files = changes.flatMap(({ path, [side]: entry }) => (entry ? { path, id: entry.id } : []));
  const contents = await readBlobs(
    git,
    files.map(({ id }) => id),
  );
  return files.flatMap(({ path }, index) => {
    const cfg = parseCfg(contents[index] ?? Buffer.alloc(0), path);
    const blocks = 'blocks' in cfg ? cfg.blocks : [];
    return blocks.flatMap((block) => (block.kind === 'case' ? `${path}:${block.name}` : []));
  });
}
