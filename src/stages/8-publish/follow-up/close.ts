// Closing follow-ups and deleting their branches.
import { fetchIfMissing } from '../../../lib/git/history.js';
import { moveBranch } from '../../../lib/git/remote.js';
import type { Context } from '../context.js';
import type { Pull } from '../host/host.js';
import { readBodyMarks, withMark } from './body.js';
import { hasManualCommits, readFollowUp } from './branch.js';
import { wasClosedByGitHub } from './choose.js';
import { sourceOfName } from './names.js';
import { brokenRules } from './rules.js';
import {
  candidatesIn,
  destinationOf,
  isTargeted,
  latestPull,
  readOwnBranch,
  takeSurvey,
  targetOf,
  type OwnBranch,
  type Survey,
} from './survey.js';

/** Bounds the requests of one run. Later runs do the rest. */
const TIDIED_AT_ONCE = 10;

export interface Closing {
  why: string;
  /** `moved`: another follow-up now holds its work, people's commits included. */
  mark: 'withdrawn' | 'moved';
}

/** Closes the pull request if it is open. The branch goes too, unless it holds unmerged commits that people made. */
export async function closeFollowUp(context: Context, own: OwnBranch, { why, mark }: Closing): Promise<void> {
  const { git, host, log, problems } = context;
  const { name, tip, pull } = own;
  const keep = mark !== 'moved' && (await holdsManualWork(context, own));
  await problems.ifAllowed('pull-requests', async () => {
    // The mark comes first: deleting the branch would close the pull request as if a person had declined it.
    if (pull?.state === 'open')
      await host.updatePull(pull.number, { state: 'closed', body: withMark(pull.body, mark) });
    else if (pull?.state === 'closed' && mark === 'moved')
      await host.updatePull(pull.number, { body: withMark(pull.body, mark) });
    const deletion = tip && !keep ? await moveBranch(git, name, { from: tip }) : undefined;
    const isProtected = deletion?.kind === 'refused' && brokenRules(deletion.message).includes('deletion');
    if (pull?.state !== 'open' && !(pull?.state === 'closed' && mark === 'moved')) return;
    const remark = keep
      ? ' The branch stays, since it holds commits that people made.'
      : isProtected
        ? ' The branch stays, since a ruleset has "Restrict deletions" for it.'
        : '';
    const body = `Closed because ${why}.${remark}`;
    if (
      !(await host.ownComments(pull.number)).some((comment) =>
        comment.body.startsWith(`Closed because ${why}.`),
      )
    )
      await host.createComment(pull.number, body);
    log.progress(`Closed ${pull.url} because ${why}.`);
  });
}

async function holdsManualWork({ git }: Context, { tip, pull }: OwnBranch): Promise<boolean> {
  if (!tip || isDelivered({ tip, pull })) return false;
  if (!(await fetchIfMissing(git, tip))) return true;
  return hasManualCommits(await readFollowUp(git, tip, await git.line(['rev-parse', 'HEAD']), []));
}

const isDelivered = ({ tip, pull }: Pick<OwnBranch, 'tip' | 'pull'>): boolean =>
  pull !== undefined &&
  pull.head === tip &&
  (pull.state === 'merged' || (pull.state === 'closed' && Boolean(readBodyMarks(pull.body)?.moved)));

interface TidyRequest {
  /** The pull request of the event. */
  known?: Pull;
  /** The branch whose follow-up this run has just dealt with. */
  inUse?: string;
  /** A survey from earlier in the run, which shows whether a new one is worth its requests. */
  earlier?: Survey;
}

/**
 * Closes the follow-ups whose branch or pull request is gone, and deletes the branches that have served.
 * Every run does this for all branches, since not every such event starts a run: closing a pull request that
 * has conflicts does not.
 */
export async function tidyUp(context: Context, { known, inUse, earlier }: TidyRequest): Promise<void> {
  const dueIn = (seen: Survey): OwnBranch[] =>
    candidatesIn(seen).filter((own) => targetOf(own) !== inUse && whyObsolete(seen, own));
  if (earlier && dueIn(earlier).length === 0) return;
  const survey = await takeSurvey(context, known);
  // Open ones first, so that branches which must stay cannot use up every run's share.
  const urgency = ({ pull }: OwnBranch): number =>
    pull?.state === 'open' ? Infinity : (pull?.closedAt ?? 0);
  const listed = dueIn(survey).sort((a, b) => urgency(b) - urgency(a) || 0);
  for (const candidate of listed.slice(0, TIDIED_AT_ONCE)) {
    const own = await readOwnBranch(context, candidate);
    const why = own && whyObsolete(survey, own);
    if (own && why) await closeFollowUp(context, own, { why, mark: 'withdrawn' });
  }
}

function whyObsolete(survey: Survey, own: OwnBranch): string | undefined {
  if (isTargeted(survey, own.name)) return undefined;
  if (isDelivered(own)) return 'its tests were delivered';
  const { ended, via } = destinationOf(survey, targetOf(own));
  const { pull, tip, name } = own;
  if (ended || pull?.state !== 'closed' || pull.head !== tip) return ended;
  // A declined follow-up stays while the branch that it is named for can get new tests.
  const source = sourceOfName(name) ?? '';
  const merged = latestPull(survey.pulls, source);
  const awaitsMove =
    via.length > 0 &&
    merged &&
    (readBodyMarks(pull.body)?.withdrawn || wasClosedByGitHub(pull, merged, survey.tips));
  return !awaitsMove && (via.length > 0 || pull.into !== source) ? 'it was declined' : undefined;
}
