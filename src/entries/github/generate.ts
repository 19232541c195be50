import { posix } from 'node:path';
import { exportFolder, folderChanges } from '../../lib/git/folders.js';
import { fetchIfMissing, isAncestor, isSparse, mergeBase } from '../../lib/git/history.js';
import { describePointers } from '../../lib/git/lfs.js';
import type { FileChange } from '../../lib/git/trees.js';
import type { RunResults } from '../../lib/model/report.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import type { RunRequest } from '../../pipeline.js';
import { buildReport } from '../../stages/7-report/index.js';
import {
  codeDiffers,
  findStaleFolders,
  readBodyMarks,
  type Outcome,
  type RemoteState,
  type Source,
} from '../../stages/8-publish/index.js';
import type { Context } from './context.js';
import { installFramework } from './install.js';

export type Generator = (request: RunRequest) => Promise<RunResults>;

export interface Task {
  source: Source;
  state: RemoteState;
  base?: string;
}

interface Pass {
  base?: string;
  results: RunResults;
  changes: FileChange[];
}

/** In seconds. A reviewer is waiting, whereas a run on everything may take hours. */
const DEADLINE_OF_A_CHANGE = 600;

/** Runs the pipeline on a scratch copy of the suite: the source's, with the open follow-up merged in. */
export async function generate(context: Context, generator: Generator, task: Task): Promise<Outcome> {
  const { git, log, settings, outDir } = context;
  const { options, action } = settings;
  const { state } = task;
  const isCheckedOut = state.head === (await git.line(['rev-parse', 'HEAD'])) && !(await isSparse(git));
  const startedAt = Date.now();
  const deadline = options.deadline ?? (task.base ? DEADLINE_OF_A_CHANGE : undefined);
  const runSince = async (base: string | undefined, stale: string[]): Promise<Pass> => {
    const suiteDir = scratchFolder('suite');
    const pointers = await exportFolder(git, state.tree, outDir, suiteDir);
    // The pipeline takes the merge base as it finds it, and a shallow clone may hide a better one.
    if (base) await mergeBase(git, base, state.head);
    const results = await generator({
      root: git.root,
      options: { ...options, deadline, scope: { ...options.scope, since: base } },
      startedAt,
      log,
      revision: isCheckedOut ? undefined : state.head,
      suiteDir,
      recheck: { folders: stale.map((folder) => posix.relative(outDir, folder)) },
      installFramework: action.installFramework ? (framework) => installFramework(framework, log) : undefined,
    });
    if (pointers.length > 0) results.warnings.push(describePointers(pointers));
    return { base, results, changes: await folderChanges(git, state.tree, outDir, suiteDir) };
  };

  const base = await widenedBase(context, task);
  const stale = await findStaleFolders(context, state, base);
  let pass = await runSince(base, stale);
  const earlier = await lastProposedAt(context, task);
  if (earlier) {
    log.progress(`Looking for tests that the runs since ${earlier.slice(0, 7)} did not deliver.`);
    const wider = await runSince(earlier, stale);
    // Usually those runs had nothing to deliver, and their changes must not be reported a second time.
    const pathsOf = ({ changes }: Pass): string =>
      JSON.stringify(changes.map(({ path, after }) => [path, after?.id]));
    const isCutShort = wider.results.unverified?.some(({ reason }) => reason === 'out_of_time');
    if (!isCutShort && pathsOf(wider) !== pathsOf(pass)) pass = wider;
  }
  return {
    report: buildReport(pass.results, options),
    editRules: pass.results.editRules,
    base: pass.base,
    changesByShard: [pass.changes],
    partial: false,
    rechecked: options.run && stale.length > 0,
  };
}

/** On a branch, the base goes back to the last verified commit, to cover pushes whose runs were cancelled or failed. */
async function widenedBase(context: Context, task: Task): Promise<string | undefined> {
  const { own } = task.state;
  const isOnBranch = ['push', 'merged'].includes(task.source.range.kind) && !own?.moving;
  return (isOnBranch && (await ifBeforeBase(context, task, own?.followUp?.lastVerified))) || task.base;
}

/** With no open follow-up: the commit of the last one, if code has changed between that and this push. */
async function lastProposedAt(context: Context, task: Task): Promise<string | undefined> {
  const { source, state, base } = task;
  if (source.range.kind !== 'push' || (state.own?.followUp && !state.own.moving)) return undefined;
  // Each shard would decide for itself, and they would deal the targets out differently.
  if (context.settings.options.scope.shard) return undefined;
  const commit = await ifBeforeBase(context, task, readBodyMarks(state.previous?.body ?? '')?.source);
  return commit && base && (await codeDiffers(context, commit, base)) ? commit : undefined;
}

async function ifBeforeBase(
  { git, settings }: Context,
  { base }: Task,
  commit?: string,
): Promise<string | undefined> {
  if (!commit || !base || settings.options.scope.since) return undefined;
  return (await fetchIfMissing(git, commit)) && (await isAncestor(git, commit, base)) ? commit : undefined;
}
