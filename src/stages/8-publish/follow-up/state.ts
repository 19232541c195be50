import { fetchIfMissing, isAncestor, mergeBase } from '../../../lib/git/history.js';
import { diffTrees, treeOf } from '../../../lib/git/trees.js';
import type { Context } from '../context.js';
import { ifPermitted, type Pull } from '../host/host.js';
import { codeDiffers } from '../paths.js';
import type { Source } from '../source.js';
import { isDeclined, readBodyMarks } from './body.js';
import { hasManualCommits, readFollowUp, type FollowUp } from './branch.js';
import { chooseFollowUp, findCandidates, type Candidate } from './choose.js';
import { mergeFollowUp, type MergedFollowUp } from './merge.js';
import { destinationOf, takeSurvey, type Survey } from './survey.js';

/** A follow-up branch with its unmerged commits, if it has any to keep. */
export interface BranchState extends Candidate {
  followUp?: FollowUp;
}

/** The branches and pull requests on GitHub at one moment. `tree` is the suite that a run starts from. */
export interface RemoteState extends MergedFollowUp {
  /** The commit to test: the source's, or a newer one of its branch. */
  head: string;
  /** Why this run must publish nothing. */
  superseded?: string;
  survey?: Survey;
  /** The follow-up to update. Absent where the source has no branch. */
  own?: BranchState;
  /** Follow-ups whose work `own` takes over, and which are then closed. */
  others: BranchState[];
  /** The last follow-up into the branch that was merged or closed. */
  previous?: Pull;
}

/**
 * When to test a newer commit of the branch than the event's. `never` is for tests that were made for that
 * commit, as those of a result folder were. `if-needed` ignores newer code, so that a run ends on a busy branch.
 */
export type Advance = 'never' | 'if-needed' | 'if-code-differs';

export async function readRemoteState(
  context: Context,
  source: Source,
  advance: Advance,
): Promise<RemoteState> {
  const { git } = context;
  const { branch, range } = source;
  const plain = async (head: string, rest: Partial<RemoteState>): Promise<RemoteState> => ({
    head,
    tree: await treeOf(git, head),
    changedOnBoth: [],
    overlaps: false,
    conflicts: [],
    others: [],
    ...rest,
  });
  const ended = await pullMovedOn(context, source);
  if (ended || !branch) return plain(source.head, { superseded: ended });

  const survey = await takeSurvey(context, range.kind === 'merged' ? range.pull : undefined);
  const [merged] = range.kind === 'push' ? destinationOf(survey, branch).via : [];
  if (merged) return plain(source.head, { superseded: `#${merged.number} was merged` });
  const candidates = await findCandidates(context, survey, branch);
  for (const { tip } of candidates) if (tip) await fetchIfMissing(git, tip);
  const head = await headToTest(context, source, survey.tips.get(branch), candidates, advance);
  if (!head) return plain(source.head, { superseded: `${branch} has moved on` });

  const choice = await chooseFollowUp(context, survey, { branch, head }, candidates);
  const own = await readBranch(context, source, head, choice.own);
  const state = await plain(head, { survey, own, previous: choice.previous });
  if (own.followUp) Object.assign(state, await mergeFollowUp(git, own.followUp, head));
  for (const other of choice.others)
    await takeOver(context, state, await readBranch(context, source, head, other));
  return state;
}

async function readBranch(
  { git }: Context,
  source: Source,
  head: string,
  own: Candidate,
): Promise<BranchState> {
  const { tip, pull, madeFor } = own;
  if (!tip) return own;
  const before = 'before' in source.range ? source.range.before : undefined;
  const isDelivered = pull?.state === 'merged' || readBodyMarks(pull?.body ?? '')?.moved;
  const upstream = [before, madeFor?.head, isDelivered && pull?.state !== 'open' ? pull?.head : undefined];
  for (const commit of upstream) if (commit) await fetchIfMissing(git, commit);
  const followUp = await readFollowUp(git, tip, head, upstream);
  // Tests of a follow-up that a person closed are not proposed again with the next push.
  const isDropped =
    !own.moving && isDeclined(pull) && pull?.head === tip && ['push', 'merged'].includes(source.range.kind);
  return isDropped && !hasManualCommits(followUp) ? own : { ...own, followUp };
}

/** One whose edits conflict stays where it is, and does not hold up the rest. */
async function takeOver({ git, problems }: Context, state: RemoteState, other: BranchState): Promise<void> {
  const merged = other.followUp && (await mergeFollowUp(git, other.followUp, state.tree));
  if (merged?.conflicts.length) {
    const files = merged.conflicts.join(', ');
    return problems.note(
      `${other.name} was left as it is: edits there conflict in ${files}. Merge it by hand.`,
    );
  }
  state.others.push(other);
  state.tree = merged?.tree ?? state.tree;
  state.changedOnBoth.push(...(merged?.changedOnBoth ?? []));
}

async function pullMovedOn({ host }: Context, source: Source): Promise<string | undefined> {
  const pull = source.pull === undefined ? undefined : await ifPermitted(host.getPull(source.pull));
  if (pull && pull.state !== 'open') return `#${pull.number} was ${pull.state}`;
  return pull && pull.head !== source.head ? `#${pull.number} has a newer commit` : undefined;
}

/** The commit to test, or nothing when this run cannot publish on the branch as it is now. */
async function headToTest(
  context: Context,
  { head, range }: Source,
  latest: string | undefined,
  candidates: Candidate[],
  advance: Advance,
): Promise<string | undefined> {
  const { git, outDir } = context;
  if (latest === head) return head;
  if (!latest || range.kind === 'pull' || !(await fetchIfMissing(git, latest))) return undefined;
  if (!(await isAncestor(git, head, latest))) return undefined;
  // The run of a later push covers only that push, so this one goes on.
  const differsIn = async (folder: string): Promise<boolean> =>
    (await diffTrees(git, head, latest, folder)).length > 0;
  const [suiteMoved, codeMoved] = [await differsIn(outDir), await codeDiffers(context, head, latest)];
  // GitHub refuses a push that holds an older version of a workflow file.
  let isNeeded = suiteMoved || (await differsIn('.github/workflows'));
  for (const { tip } of candidates) {
    const basedOn = !isNeeded && tip && (await mergeBase(git, tip, latest));
    if (basedOn && !(await isAncestor(git, basedOn, head))) isNeeded = true;
  }
  if (advance === 'never' && isNeeded) return suiteMoved || codeMoved ? undefined : latest;
  return isNeeded || (codeMoved && advance === 'if-code-differs') ? latest : head;
}
