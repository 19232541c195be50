import { isAncestor } from '../../../lib/git/history.js';
import { remoteTips } from '../../../lib/git/remote.js';
import { changeDigest, diffTrees } from '../../../lib/git/trees.js';
import { renderFollowUp, type Delivery, type ReportView } from '../../7-report/index.js';
import type { Context } from '../context.js';
import { Refused, type Pull } from '../host/host.js';
import type { Suite } from '../outcome.js';
import type { Source } from '../source.js';
import { branchKey, isDeclined, readBodyMarks, updateBody } from './body.js';
import { closeFollowUp } from './close.js';
import { pushSuite, type Pushed } from './push.js';
import type { BranchState, RemoteState } from './state.js';
import { isTargeted } from './survey.js';

export interface Update {
  source: Source & { branch: string };
  state: RemoteState;
  own: BranchState;
  suite: Suite;
  view: ReportView;
}

/** Brings the follow-up branch and its pull request up to date. `moved`: someone else changed either first. */
export async function updateFollowUp(context: Context, update: Update): Promise<Delivery | 'moved'> {
  const { git, problems, run } = context;
  const { source, state, own, suite, view } = update;
  const { branch } = source;
  if (state.conflicts.length > 0) {
    problems.note(
      `${own.name} was left as it is: edits there conflict with ${branch} in ${state.conflicts.join(', ')}. ` +
        `Merge ${branch} into it and run this job again.`,
    );
    return { kind: 'folder' };
  }
  if ((await diffTrees(git, state.head, suite.tree)).length === 0) {
    if (!suite.partial) await closeAsComplete(context, state);
    return { kind: 'nothing' };
  }
  const content = await changeDigest(git, state.head, suite.tree);
  if (state.previous && wasDeclined(update, state.previous, content))
    return { kind: 'declined', ...state.previous };

  const hasBranchMoved = async (): Promise<boolean> =>
    (await remoteTips(git, [branch]))[0] !== state.survey?.tips.get(branch);
  const isDue = await needsCommit(context, update);
  const pushed: Pushed = isDue
    ? await pushSuite(context, { state, own, suite, report: view.report, hasBranchMoved }, branch)
    : { kind: 'done', name: own.name };
  if (pushed.kind !== 'done') return pushed.kind === 'moved' ? 'moved' : { kind: 'folder' };
  const { name } = pushed;
  const pull = await problems.ifAllowed('pull-requests', () =>
    describe(context, update, { name, content, isDue }),
  );
  if (pull === 'moved') return pull;
  const why = `its tests moved to ${pull ? `#${pull.number}` : name}`;
  for (const old of [...(name === own.name ? [] : [own]), ...state.others])
    await closeFollowUp(context, old, { why, mark: 'moved' });
  if (pull) return { kind: 'pull', ...pull };
  const range = [branch, name].map((each) => each.split('/').map(encodeURIComponent).join('/'));
  return { kind: 'branch', name, url: `${run.serverUrl}/${run.repository}/compare/${range.join('...')}` };
}

/** The source has all that the follow-ups hold. */
export async function closeAsComplete(context: Context, { own, others, survey }: RemoteState): Promise<void> {
  for (const each of [...(own ? [own] : []), ...others]) {
    if (isDeclined(each.pull) && !each.moving) continue;
    if (each.pull?.state !== 'open' && survey && isTargeted(survey, each.name)) continue;
    await closeFollowUp(context, each, {
      why: 'there is nothing left to add',
      mark: each.moving ? 'moved' : 'withdrawn',
    });
  }
}

function wasDeclined({ source, state, own, suite }: Update, previous: Pull, content: string): boolean {
  if (!isDeclined(previous) || own.pull?.state === 'open' || state.others.length > 0) return false;
  const marks = readBodyMarks(previous.body);
  const unchanged = own.followUp?.tip === previous.head && suite.tree === state.tree;
  const isRerun = ['push', 'merged'].includes(source.range.kind) && marks?.source === state.head;
  return unchanged || isRerun || marks?.content === content;
}

async function needsCommit({ git }: Context, { state, own, suite }: Update): Promise<boolean> {
  const { followUp, moving } = own;
  if (!followUp || moving || state.others.length > 0 || suite.tree !== state.tree || state.overlaps)
    return true;
  return !(await isAncestor(git, followUp.forkPoint, state.head));
}

/** The title, labels and draft state are set once. After that they are the maintainers'. */
async function describe(
  context: Context,
  { source, state, own, view }: Update,
  { name, content, isDue }: { name: string; content: string; isDue: boolean },
): Promise<Pull | 'moved'> {
  const { host, settings, problems } = context;
  const { branch } = source;
  const failing = view.report.failing_tests.length + view.report.errors.length > 0;
  const bodyFrom = (body: string): string =>
    updateBody(body, {
      source: state.head,
      content,
      into: branchKey(branch),
      failing,
      render: (limit) => renderFollowUp(view, source, limit),
      keepEarlier: source.range.kind !== 'pull' && !own.moving,
    });
  if (own.pull?.state === 'open' && name === own.name) {
    const { number, body, into } = own.pull;
    const marks = readBodyMarks(body);
    const lastPushed = own.followUp?.commits.findLast(({ trailers }) => trailers)?.trailers?.source;
    const isOutdated =
      isDue || ![lastPushed, state.head].includes(marks?.source) || marks?.failing !== failing;
    const changes = { body: isOutdated ? bodyFrom(body) : body, ...(into !== branch && { into: branch }) };
    try {
      if (changes.body !== body || changes.into) await host.updatePull(number, changes);
    } catch (error) {
      // Deleting its old target has closed it meanwhile.
      if (changes.into && error instanceof Refused && error.refusal === 'invalid') return 'moved';
      throw error;
    }
    return own.pull;
  }
  const { prTitle, prDraft, prLabels } = settings.action;
  const pull = await host.createPull({
    branch: name,
    into: branch,
    title: prTitle ?? `Add unit tests for ${source.pull ? `#${source.pull}` : branch}`,
    body: bodyFrom(''),
    draft: prDraft,
  });
  if (prLabels.length > 0)
    await problems.ifAllowed('pull-requests', () => host.addLabels(pull.number, prLabels));
  return pull;
}
