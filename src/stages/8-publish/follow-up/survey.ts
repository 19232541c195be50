// Which follow-up branches there are, and what became of the branches that they were made for.
import { fetchIfMissing, isShallow } from '../../../lib/git/history.js';
import { fetchCommits, remoteBranches } from '../../../lib/git/remote.js';
import { sortedBy, uniqueBy } from '../../../lib/model/lists.js';
import type { Context } from '../context.js';
import { ifPermitted, type Pull } from '../host/host.js';
import { isDeclined, readBodyMarks } from './body.js';
import { readTrailers } from './message.js';
import { nameFor, sourceOfName } from './names.js';

/** People's commits on top of ours, beyond which a branch with no pull request of ours is theirs. */
const COMMITS_SEARCHED = 50;

export interface Survey {
  /** Every branch on origin. */
  tips: Map<string, string>;
  /** The open and the recently closed pull requests from this repository's branches, newest first. */
  pulls: Pull[];
  defaultBranch?: string;
}

export interface OwnBranch {
  name: string;
  tip?: string;
  /** Its open pull request, else its last one. */
  pull?: Pull;
}

/** Where the tests on a follow-up branch belong now. */
export interface Destination {
  branch: string;
  /** The pull requests whose merging took the code there, in order. */
  via: Pull[];
  /** Why they belong nowhere: `branch` was deleted, or its pull request closed, with no merge. */
  ended?: string;
}

/** Takes a constant number of requests, however many follow-ups there are. `known` is the event's pull request. */
export async function takeSurvey({ git, host, run }: Context, known?: Pull): Promise<Survey> {
  const tips = await remoteBranches(git);
  const isWorthAsking = [...tips.keys()].some(sourceOfName);
  const listed = (isWorthAsking && (await ifPermitted(host.recentPulls()))) || [];
  const pulls = uniqueBy([...listed, ...(known ? [known] : [])], ({ number }) => String(number));
  return {
    tips,
    pulls: sortedBy(
      pulls.filter(({ fromFork }) => !fromFork),
      ({ number }) => -number,
    ),
    defaultBranch: run.payload.repository?.default_branch,
  };
}

export function latestPull(pulls: Pull[], branch: string): Pull | undefined {
  const own = pulls.filter((pull) => pull.branch === branch && !pull.fromFork);
  return own.find(({ state }) => state === 'open') ?? own[0];
}

/** Whether an open pull request goes into the branch. Deleting the branch would close it. */
export const isTargeted = ({ pulls }: Survey, branch: string): boolean =>
  pulls.some(({ state, into }) => state === 'open' && into === branch);

/** What the survey alone says of the branches that have our kind of name. `readOwnBranch` confirms it. */
export function candidatesIn({ tips, pulls }: Survey): OwnBranch[] {
  return [...tips].flatMap(([name, tip]) =>
    sourceOfName(name) ? { name, tip, pull: latestPull(pulls, name) } : [],
  );
}

/** The branch that its pull request targets, which is no longer the one in its name once it has moved. */
export function targetOf({ name, tip, pull }: OwnBranch): string {
  return pull && (pull.state === 'open' || pull.head === tip) ? pull.into : (sourceOfName(name) ?? '');
}

/** Follows `branch` through the merges of its pull requests. A branch that was pushed to afterwards lives on. */
export function destinationOf(survey: Survey, branch: string, via: Pull[] = []): Destination {
  const [tip, pull] = [survey.tips.get(branch), latestPull(survey.pulls, branch)];
  const isOver = pull && pull.state !== 'open' && (!tip || tip === pull.head) && !via.includes(pull);
  if (isOver && branch !== survey.defaultBranch) {
    if (pull.state === 'merged') return destinationOf(survey, pull.into, [...via, pull]);
    return { branch, via, ended: tip ? `#${pull.number} was closed` : 'its target branch was deleted' };
  }
  return { branch, via, ended: tip ? undefined : 'its target branch was deleted' };
}

/** Nothing if a person made the branch: it has neither a pull request nor a commit of ours. */
export async function readOwnBranch(
  context: Context,
  { name, tip }: Pick<OwnBranch, 'name' | 'tip'>,
): Promise<OwnBranch | undefined> {
  const pull = latestPull((await ifPermitted(context.host.pullsFrom(name))) ?? [], name);
  const isOurs = !tip || readBodyMarks(pull?.body ?? '') || (await hasOwnCommit(context, name, tip));
  return isOurs ? { name, tip, pull } : undefined;
}

/** Merged commits of ours are in every branch's history, but they name the branch that they were made on. */
async function hasOwnCommit({ git }: Context, name: string, tip: string): Promise<boolean> {
  const search = async (): Promise<boolean> => {
    const log = ['log', '-z', '--no-show-signature', '--format=%B', '--first-parent'];
    const messages = await git.fields([...log, `--max-count=${COMMITS_SEARCHED}`, tip, '--']);
    // Commits of version 1.0 name no branch.
    return messages
      .map(readTrailers)
      .some((found, index) => (found?.branch ?? (found && index === 0 && name)) === name);
  };
  if (!(await fetchIfMissing(git, tip))) return false;
  if (await search()) return true;
  return (
    (await isShallow(git)) && (await fetchCommits(git, [tip], [`--deepen=${COMMITS_SEARCHED}`])) && search()
  );
}

/** Whether the branch is a follow-up of ours, and not a person's that happens to have such a name. */
export async function isOwnBranch(context: Context, name: string, tip: string): Promise<boolean> {
  return sourceOfName(name) !== undefined && (await readOwnBranch(context, { name, tip })) !== undefined;
}

/** Whether a person closed the follow-up of this pull request before it was merged. */
export async function wasDeclinedBefore({ host }: Context, merged: Pull): Promise<boolean> {
  const name = nameFor(merged.branch);
  const pull = latestPull((await ifPermitted(host.pullsFrom(name))) ?? [], name);
  if (!pull || !isDeclined(pull) || pull.number < merged.number) return false;
  return pull.into !== merged.branch || (pull.closedAt ?? Infinity) < (merged.closedAt ?? 0);
}
