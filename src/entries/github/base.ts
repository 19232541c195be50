import { UserError } from '../../lib/model/errors.js';
import type { Context } from './context.js';
import type { Git } from '../../lib/git/git.js';
import { mergeBase, fetchIfMissing, parentsOf, requireCommit, resolveCommit } from '../../lib/git/history.js';
import { remoteTips } from '../../lib/git/remote.js';
import { wasDeclinedBefore, type Pull, type Source } from '../../stages/8-publish/index.js';

/** The commit to compare the source with, fetched. None means the whole repository. */
export async function findBase(context: Context, source: Source): Promise<string | undefined> {
  const { git, settings } = context;
  const { head, range } = source;
  if (settings.action.scope === 'all') return undefined;
  if (settings.options.scope.since) return namedBase(git, settings.options.scope.since);
  switch (range.kind) {
    case 'pull':
      return pullBase(git, head, range.base);
    case 'merged':
      // Tests that were declined are not proposed again for the branch that the code went into.
      return (await wasDeclinedBefore(context, range.pull)) ? head : beforeMerge(git, head, range.pull);
    case 'queue':
      return requireCommit(git, range.base);
    case 'push':
      if (range.before && !range.forced && (await fetchIfMissing(git, range.before))) return range.before;
      return (await branchPoint(context, source)) ?? (await rewritePoint(git, head, range.before));
    case 'all':
      if (settings.action.scope === 'auto') return undefined;
      return (await branchPoint(context, source)) ?? (await firstParent(git, head));
  }
}

async function namedBase(git: Git, name: string): Promise<string> {
  const local = await resolveCommit(git, name);
  if (local) return local;
  const [tip] = /^[\da-f]{40,64}$/.test(name)
    ? [name]
    : await remoteTips(git, [name.replace(/^origin\//, '')]);
  if (tip && (await fetchIfMissing(git, tip))) return tip;
  throw new UserError(
    `The since input names ${name}, which is neither in the checkout nor a branch on origin.`,
    'Give a branch or a full commit id, or check out with `fetch-depth: 0`.',
  );
}

/** The payload's base can lag behind the branch. The first parent of GitHub's test merge does not. */
async function pullBase(git: Git, head: string, payloadBase: string): Promise<string> {
  const [first, second] = await parentsOf(git, 'HEAD');
  const baseTip = await requireCommit(git, first && second === head ? first : payloadBase);
  return (await mergeBase(git, head, baseTip)) ?? baseTip;
}

/** Where the target branch was before a pull request was merged, squashed or rebased onto it. */
async function beforeMerge(git: Git, merge: string, pull: Pull): Promise<string | undefined> {
  // A rebased commit keeps its author's date and its message. A merge and a squash make a new one.
  const origin = (commit: string): Promise<string | undefined> =>
    git.ask(['log', '-1', '--no-show-signature', '--format=%at %B', commit, '--']);
  const isRebased =
    (await fetchIfMissing(git, pull.head)) && (await origin(pull.head)) === (await origin(merge));
  if (!isRebased || pull.commits === 1) return firstParent(git, merge);
  // The payload's base can lag behind the branch, which only widens the range.
  return (await fetchIfMissing(git, pull.base)) && pull.base !== merge ? pull.base : firstParent(git, merge);
}

/** Where the source left the default branch. */
async function branchPoint({ git, run }: Context, { head, branch }: Source): Promise<string | undefined> {
  const defaultBranch = run.payload.repository?.default_branch;
  if (!defaultBranch || defaultBranch === branch) return undefined;
  const [tip] = await remoteTips(git, [defaultBranch]);
  return tip && (await fetchIfMissing(git, tip)) ? mergeBase(git, head, tip) : undefined;
}

/** The last commit that a forced push kept. */
async function rewritePoint(git: Git, head: string, before?: string): Promise<string | undefined> {
  return before && (await fetchIfMissing(git, before)) ? mergeBase(git, head, before) : undefined;
}

async function firstParent(git: Git, head: string): Promise<string | undefined> {
  const [parent] = await parentsOf(git, head);
  return parent && requireCommit(git, parent);
}
