import type { Context } from '../context.js';
import { isAncestor, mergeBase, fetchIfMissing } from '../../../lib/git/history.js';
import { remoteTips } from '../../../lib/git/remote.js';
import { diffTrees, treeOf } from '../../../lib/git/trees.js';
import { ifPermitted, type Pull } from '../host/host.js';
import type { Source } from '../source.js';
import { followUpBranch, hasManualCommits, readFollowUp, type FollowUp } from './branch.js';
import { mergeFollowUp, type MergedFollowUp } from './merge.js';
import { readBodyMarks } from './body.js';

/** The branches and pull requests on GitHub at one moment. `tree` is the suite that a run starts from. */
export interface RemoteState extends MergedFollowUp {
  /** The commit to test: the source's, or a newer one that the follow-up has already moved to. */
  head: string;
  /** Why this run must publish nothing. */
  superseded?: string;
  /** Where the follow-up branch is. */
  tip?: string;
  /** The open follow-up pull request, else the last one. */
  pull?: Pull;
  /** The follow-up's unmerged commits. */
  followUp?: FollowUp;
}

/** `mayUseNewerCommit` is false where the tests are bound to the source's commit, as those of a result folder are. */
export async function readRemoteState(
  context: Context,
  source: Source,
  mayUseNewerCommit: boolean,
): Promise<RemoteState> {
  const { git } = context;
  const withoutFollowUp = async (head: string, rest: Partial<RemoteState>): Promise<RemoteState> => ({
    head,
    tree: await treeOf(git, head),
    changedOnBoth: [],
    conflicts: [],
    ...rest,
  });
  const ended = await pullMovedOn(context, source);
  if (ended || !source.branch) return withoutFollowUp(source.head, { superseded: ended });

  const [latest, tip] = await remoteTips(git, [source.branch, followUpBranch(source.branch)]);
  if (tip) await fetchIfMissing(git, tip);
  const head = await headToTest(context, source, latest, tip);
  if (!head || (head !== source.head && !mayUseNewerCommit)) {
    return withoutFollowUp(source.head, { superseded: `${source.branch} has moved on` });
  }

  const pull = await findFollowUpPull(context, source.branch);
  const before = 'before' in source.range ? source.range.before : undefined;
  if (tip && before) await fetchIfMissing(git, before);
  const merged = pull?.state === 'merged' ? pull.head : undefined;
  const followUp = tip ? await readFollowUp(git, tip, head, [before, merged]) : undefined;
  // Tests of a follow-up that a person closed are not proposed again with the next push.
  const turnedDown = pull?.state === 'closed' && pull.head === tip && !readBodyMarks(pull.body)?.withdrawn;
  if (!followUp || (turnedDown && source.range.kind === 'push' && !hasManualCommits(followUp))) {
    return withoutFollowUp(head, { tip, pull });
  }
  return { head, tip, pull, followUp, ...(await mergeFollowUp(git, followUp, head)) };
}

export async function findFollowUpPull({ host }: Context, branch: string): Promise<Pull | undefined> {
  const pulls = (await ifPermitted(host.pullsFrom(followUpBranch(branch)))) ?? [];
  return pulls.find(({ state }) => state === 'open') ?? pulls[0];
}

async function pullMovedOn({ host }: Context, source: Source): Promise<string | undefined> {
  const pull = source.pull === undefined ? undefined : await ifPermitted(host.getPull(source.pull));
  if (pull && pull.state !== 'open') return `#${pull.number} was ${pull.state}`;
  return pull && pull.head !== source.head ? `#${pull.number} has a newer commit` : undefined;
}

/** The commit to test, or nothing when a newer run covers all that this one would do. */
async function headToTest(
  { git, outDir }: Context,
  { head, range }: Source,
  latest?: string,
  tip?: string,
): Promise<string | undefined> {
  if (latest === head) return head;
  if (!latest || range.kind === 'pull' || !(await fetchIfMissing(git, latest))) return undefined;
  if (!(await isAncestor(git, head, latest))) return undefined;
  // The run of a later push covers only that push. This one goes on, on the newer commit if the suite has changed since.
  const basedOn = tip && (await mergeBase(git, tip, latest));
  const overtaken = basedOn && !(await isAncestor(git, basedOn, head));
  return overtaken || (await diffTrees(git, head, latest, outDir)).length > 0 ? latest : head;
}
