// The commits that take a follow-up branch to a new suite. All content is in ordinary commits, never in a merge.
import { changeDigest, diffTrees, editTree, treeOf } from '../../../lib/git/trees.js';
import type { Report } from '../../../lib/model/report.js';
import { toolVersion } from '../../../lib/system/version.js';
import type { Context } from '../context.js';
import type { Suite } from '../outcome.js';
import { runtimeUpgrade } from '../paths.js';
import { hasManualCommits, type FollowUp } from './branch.js';
import { mergeFollowUp } from './merge.js';
import { summaryOf, withoutTrailers, withTrailers, type Trailers } from './message.js';
import type { BranchState, RemoteState } from './state.js';
import { CommitWriter } from './writer.js';

/**
 * `merge` only moves forward, so that whoever has the branch checked out can still pull and push. `rebase` starts
 * again from the source. `append` leaves the branch on its old base, for rules that forbid both.
 */
export type Method = 'merge' | 'rebase' | 'append';

export interface CommitPlan {
  state: RemoteState;
  own: BranchState;
  suite: Suite;
  report: Report;
  /** Whether the branch under test has had a push since `state` was read. */
  hasBranchMoved(): Promise<boolean>;
}

type Facts = Omit<Trailers, 'tree' | 'change'>;

/** Returns the new tip. */
export async function commitSuite(
  context: Context,
  { state, own, suite, report }: CommitPlan,
  { method, name, signed }: { method: Method; name: string; signed: boolean },
): Promise<string> {
  const { git, outDir } = context;
  const { head } = state;
  const { followUp } = own;
  const chain = new Chain(
    context,
    new CommitWriter(context, signed),
    method === 'rebase' ? head : (followUp?.tip ?? head),
  );
  const base = suite.partial ? (followUp?.lastVerified ?? suite.base) : suite.base;
  const facts = { source: head, base, branch: name, partial: suite.partial };
  // Only the last commit says that the tests were checked on `head`.
  const step = { ...facts, partial: true };

  let { tree } = suite;
  if (method === 'rebase') {
    for (const each of [own, ...state.others])
      if (hasManualCommits(each.followUp)) await chain.replay(each.followUp, name);
  } else if (method === 'append') {
    tree = await editTree(git, chain.tip, await diffTrees(git, state.tree, suite.tree));
  } else if (followUp?.forkPoint !== head) {
    await chain.add(state.tree, `Merge ${head.slice(0, 7)} into the generated tests`, step, head);
  }
  const upgrade = runtimeUpgrade(await diffTrees(git, chain.tip, tree, outDir), outDir);
  if (upgrade.length > 0) {
    await chain.add(
      await editTree(git, chain.tip, upgrade),
      `Update the test runtime to askeleton ${toolVersion()}`,
      step,
    );
  }
  await chain.add(tree, summaryOf(report), facts);
  return chain.tip;
}

/** Commits, one on top of the other. */
class Chain {
  constructor(
    private readonly context: Context,
    private readonly writer: CommitWriter,
    public tip: string,
  ) {}

  async add(tree: string, text: string, facts: Facts, merged?: string): Promise<void> {
    const change = await changeDigest(this.context.git, this.tip, tree);
    const message = withTrailers(text, { ...facts, tree, change });
    this.tip = await this.writer.write({ tree, message, parents: merged ? [this.tip, merged] : [this.tip] });
  }

  /** Makes each commit of the follow-up again, with its message and its author. */
  async replay(followUp: FollowUp, name: string): Promise<void> {
    const { git } = this.context;
    const onto = this.tip;
    for (const { id, message, author, trailers, ours } of followUp.commits) {
      const { tree } = await mergeFollowUp(git, followUp, onto, id);
      if (tree === (await treeOf(git, this.tip))) continue;
      if (ours && trailers) await this.add(tree, withoutTrailers(message), { ...trailers, branch: name });
      else
        this.tip = await this.writer.write({
          tree,
          parents: [this.tip],
          message: withoutTrailers(message),
          author,
        });
    }
  }
}
