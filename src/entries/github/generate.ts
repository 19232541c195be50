import { targetFolderOf } from '../../lib/build/fuzz-paths.js';
import type { ScopeOptions } from '../../lib/model/options.js';
import type { RunResults } from '../../lib/model/report.js';
import type { RunRequest } from '../../pipeline.js';
import { buildReport } from '../../stages/7-report/index.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import type { Context } from './context.js';
import {
  commitLocally,
  findStaleTests,
  isInRuntime,
  type Outcome,
  type RemoteState,
  type StaleTests,
  type Source,
} from '../../stages/8-publish/index.js';
import { isAncestor, mergeBase, fetchIfMissing } from '../../lib/git/history.js';
import { exportFolder, folderChanges } from '../../lib/git/folders.js';
import { treeOf, type FileChange } from '../../lib/git/trees.js';
import { installFramework } from './install.js';

export type Generator = (request: RunRequest) => Promise<RunResults>;

export interface Task {
  source: Source;
  state: RemoteState;
  base?: string;
}

interface Pass {
  results: RunResults;
  changes: FileChange[];
}

/** Runs the pipeline on a scratch copy of the suite: the source's, with the open follow-up merged in. */
export async function generate(context: Context, generator: Generator, task: Task): Promise<Outcome> {
  const { git, job, settings, outDir } = context;
  const { options, action } = settings;
  const { state } = task;
  const suiteDir = scratchFolder('suite');
  const checkedOut = await git.line(['rev-parse', 'HEAD']);
  const runOn = async (commit: string, scope: Partial<ScopeOptions>): Promise<Pass> => {
    const results = await generator({
      root: git.root,
      options: { ...options, scope: { ...options.scope, ...scope } },
      log: job.log,
      revision: commit === checkedOut ? undefined : commit,
      suiteDir,
      installFramework: action.installFramework
        ? (framework) => installFramework(framework, job.log)
        : undefined,
    });
    return { results, changes: await folderChanges(git, state.tree, outDir, suiteDir) };
  };

  await exportFolder(git, state.tree, outDir, suiteDir);
  const base = await widenedBase(context, task);
  // The pipeline compares with the merge base, and has no credentials to fetch the history that shows it.
  if (base) await mergeBase(git, base, state.head);
  let pass = await runOn(state.head, { since: base });
  const stale = base && (await findStaleTests(context, state, base, pass.results.items));
  if (stale) {
    job.log.progress('Checking the earlier tests of the follow-up on this commit.');
    const commit = await descendingFrom(context, stale.since, state.head);
    pass = joinPasses(pass, await runOn(commit, { since: stale.since, shard: undefined }), stale, outDir);
  }
  return {
    report: buildReport(pass.results, options),
    editRules: pass.results.editRules,
    base,
    changesByShard: [pass.changes],
    partial: false,
  };
}

/** The base of a push goes back to the last verified commit, to cover earlier pushes whose runs were cancelled or failed. */
async function widenedBase({ git, settings }: Context, task: Task): Promise<string | undefined> {
  const { source, state, base } = task;
  const lastVerified = state.followUp?.lastVerified;
  if (!base || !lastVerified || source.range.kind !== 'push' || settings.options.scope.since) return base;
  return (await fetchIfMissing(git, lastVerified)) && (await isAncestor(git, lastVerified, base))
    ? lastVerified
    : base;
}

/** A commit with the files of `head` and with `since` as an ancestor, so that what a forced push dropped shows as a change. */
async function descendingFrom(context: Context, since: string | undefined, head: string): Promise<string> {
  if (!since || (await isAncestor(context.git, since, head))) return head;
  return commitLocally(context, { tree: await treeOf(context.git, head), parents: [since], message: head });
}

/** Takes only the stale folders from the second pass, whose wider range also holds changes from other branches. */
function joinPasses(first: Pass, second: Pass, { folders }: StaleTests, outDir: string): Pass {
  const isRechecked = (path: string): boolean =>
    folders.has(targetFolderOf(path)) || targetFolderOf(path) === outDir || isInRuntime(path, outDir);
  const failing = [
    ...first.results.failing_tests.filter(({ file }) => !isRechecked(file)),
    ...second.results.failing_tests.filter(({ file }) => isRechecked(file)),
  ];
  const editRules = [second, first].flatMap(({ results }) => results.editRules ?? []);
  return {
    results: { ...first.results, failing_tests: failing, editRules },
    changes: [
      ...first.changes.filter(({ path }) => !isRechecked(path)),
      ...second.changes.filter(({ path }) => isRechecked(path)),
    ],
  };
}
