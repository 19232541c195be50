// A branch has one follow-up. This picks it, and finds the others whose work it takes over.
import { fetchIfMissing, isAncestor } from '../../../lib/git/history.js';
import { sortedBy } from '../../../lib/model/lists.js';
import type { Context } from '../context.js';
import type { Pull } from '../host/host.js';
import { branchKey, readBodyMarks } from './body.js';
import { freeName, sourceOfName } from './names.js';
import {
  candidatesIn,
  destinationOf,
  latestPull,
  readOwnBranch,
  targetOf,
  type OwnBranch,
  type Survey,
} from './survey.js';

/** A follow-up branch whose tests belong on the branch under test. */
export interface Candidate extends OwnBranch {
  /** Its tests were last checked for another branch, which has been merged into this one. */
  moving: boolean;
  /** The merged pull request that it was made for. */
  madeFor?: Pull;
}

export interface Choice {
  own: Candidate;
  others: Candidate[];
  /** The last follow-up into the branch that was merged or closed. */
  previous?: Pull;
}

export async function findCandidates(context: Context, survey: Survey, branch: string): Promise<Candidate[]> {
  const leadsHere = (own: OwnBranch): boolean =>
    targetOf(own) === branch || destinationOf(survey, targetOf(own)).branch === branch;
  const candidates: Candidate[] = [];
  for (const listed of candidatesIn(survey)) {
    const source = sourceOfName(listed.name) ?? '';
    const own = (source === branch || leadsHere(listed)) && (await readOwnBranch(context, listed));
    if (!own || !leadsHere(own)) continue;
    const hasArrived =
      readBodyMarks(own.pull?.body ?? '')?.into === branchKey(branch) && targetOf(own) === branch;
    const moving = source !== branch && !hasArrived;
    const last = latestPull(survey.pulls, source);
    const candidate = { ...own, moving, madeFor: moving && last?.state === 'merged' ? last : undefined };
    if (source === branch || hasUnmergedWork(candidate, survey)) candidates.push(candidate);
  }
  return candidates;
}

/** False once it was merged, declined or taken over, unless someone has pushed to it since. */
function hasUnmergedWork(own: OwnBranch & Pick<Candidate, 'madeFor'>, { tips }: Survey): boolean {
  const { pull, tip, madeFor } = own;
  if (!pull || pull.state === 'open' || pull.head !== tip) return true;
  const marks = readBodyMarks(pull.body);
  if (pull.state === 'merged' || marks?.moved) return false;
  return Boolean(marks?.withdrawn) || (madeFor !== undefined && wasClosedByGitHub(pull, madeFor, tips));
}

/** Deleting a merged branch through the API closes the pull requests into it, and they cannot be reopened. */
export function wasClosedByGitHub(pull: Pull, merged: Pull, tips: Survey['tips']): boolean {
  const closedEarlier = pull.closedAt && merged.closedAt && pull.closedAt < merged.closedAt;
  return !tips.has(pull.into) && !closedEarlier;
}

/** An open pull request is kept, so that its discussion stays with the tests. */
export async function chooseFollowUp(
  context: Context,
  survey: Survey,
  { branch, head }: { branch: string; head: string },
  found: Candidate[],
): Promise<Choice> {
  const candidates: Candidate[] = [];
  for (const candidate of found) if (await isMergedInto(context, head, candidate)) candidates.push(candidate);
  const isNamed = ({ name }: Candidate): boolean => sourceOfName(name) === branch;
  const open = candidates.filter(({ pull }) => pull?.state === 'open');
  const named = sortedBy(candidates.filter(isNamed), ({ pull }) => -(pull?.number ?? Infinity));
  const name = freeName(branch, survey.tips.keys());
  const own = sortedBy(open, ({ moving, pull }) => (moving ? 1e12 : 0) + (pull?.number ?? 0))[0] ??
    named[0] ?? { name, ...(await readOwnBranch(context, { name })), moving: false };

  const ended = [...survey.pulls, ...(own.pull ? [own.pull] : [])].filter(
    ({ state, into, body, branch: from }) => {
      const marks = sourceOfName(from) && readBodyMarks(body);
      return state !== 'open' && into === branch && marks && !marks.moved;
    },
  );
  return {
    own,
    others: candidates.filter((other) => other !== own && hasUnmergedWork(other, survey)),
    previous: sortedBy(ended, ({ closedAt, number }) => -(closedAt ?? number))[0],
  };
}

/** A merge that came after the commit under test is left to a later run. */
async function isMergedInto({ git }: Context, head: string, { madeFor }: Candidate): Promise<boolean> {
  const merge = madeFor?.mergeCommit;
  if (!merge || !(await fetchIfMissing(git, merge))) return true;
  return merge === head || !(await isAncestor(git, head, merge));
}
