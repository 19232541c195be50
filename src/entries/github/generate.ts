import { targetFolderOf } from '../../lib/build/fuzz-paths.js';
import type { ScopeOptions } from '../../lib/model/options.js';
import type { RunResults } from '../../lib/model/report.js';
import type { RunRequest } from '../../pipeline.js';
import { buildReport } from '../../stages/7-report/summarize.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import type { Context } from './context.js';
import { findArrears, type Arrears } from './follow-up/arrears.js';
import { commitLocally } from './follow-up/commit.js';
import type { Standing } from './follow-up/standing.js';
import { isAncestor, mergeBase, obtain } from './git/history.js';
import { exportSuite, suiteChanges } from './git/suite-folder.js';
import { treeOf, type FileChange } from './git/trees.js';
import { installFramework } from './install.js';
import type { Outcome } from './outcome.js';
import { isInRuntime } from './paths.js';
import type { Source } from './trigger.js';

export type Generator = (request: RunRequest) => Promise<RunResults>;

export interface Assignment {
  source: Source;
  standing: Standing;
  base?: string;
}

interface Pass {
  results: RunResults;
  changes: FileChange[];
}

/** Runs the pipeline on a scratch copy of the suite as it stands. */
export async function generate(
  context: Context,
  generator: Generator,
  assignment: Assignment,
): Promise<Outcome> {
  const { git, job, settings, outDir } = context;
  const { options, action } = settings;
  const { standing } = assignment;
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
    return { results, changes: await suiteChanges(git, standing.tree, outDir, suiteDir) };
  };

  await exportSuite(git, standing.tree, outDir, suiteDir);
  const base = await widenedBase(context, assignment);
  // The pipeline compares with the merge base, and has no credentials to fetch the history that shows it.
  if (base) await mergeBase(git, base, standing.head);
  let pass = await runOn(standing.head, { since: base });
  const arrears = base && (await findArrears(context, standing, base, pass.results.items));
  if (arrears) {
    job.log.progress('Checking the earlier tests of the follow-up on this commit.');
    const commit = await descendingFrom(context, arrears.since, standing.head);
    pass = settle(pass, await runOn(commit, { since: arrears.since, shard: undefined }), arrears, outDir);
  }
  return { report: buildReport(pass.results, options), base, shares: [pass.changes], partial: false };
}

/** A push also takes on the pushes before it whose runs were cancelled or failed. */
async function widenedBase({ git, settings }: Context, assignment: Assignment): Promise<string | undefined> {
  const { source, standing, base } = assignment;
  const seen = standing.followUp?.seen;
  if (!base || !seen || source.range.kind !== 'push' || settings.options.scope.since) return base;
  return (await obtain(git, seen)) && (await isAncestor(git, seen, base)) ? seen : base;
}

/** `head`, or its files on top of `since` where a forced push dropped that, so that what was dropped counts as a change. */
async function descendingFrom(context: Context, since: string | undefined, head: string): Promise<string> {
  if (!since || (await isAncestor(context.git, since, head))) return head;
  return commitLocally(context, { tree: await treeOf(context.git, head), parents: [since], message: head });
}

/** The second pass also sees what was merged in from other branches, which is not for this follow-up. */
function settle(first: Pass, second: Pass, { folders }: Arrears, outDir: string): Pass {
  const isDue = (path: string): boolean =>
    folders.has(targetFolderOf(path)) || targetFolderOf(path) === outDir || isInRuntime(path, outDir);
  const failing = [
    ...first.results.failing_tests.filter(({ file }) => !isDue(file)),
    ...second.results.failing_tests.filter(({ file }) => isDue(file)),
  ];
  return {
    results: { ...first.results, failing_tests: failing },
    changes: [
      ...first.changes.filter(({ path }) => !isDue(path)),
      ...second.changes.filter(({ path }) => isDue(path)),
    ],
  };
}
