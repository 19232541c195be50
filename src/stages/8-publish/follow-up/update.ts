import { renderFollowUp, type Delivery, type ReportView } from '../../7-report/index.js';
import { hashOf } from '../../../lib/system/hash.js';
import type { Context } from '../context.js';
import { isAncestor } from '../../../lib/git/history.js';
import { moveBranch } from '../../../lib/git/remote.js';
import { diffTrees } from '../../../lib/git/trees.js';
import type { Pull } from '../host/host.js';
import type { Suite } from '../outcome.js';
import type { Source } from '../source.js';
import { readBodyMarks, updateBody } from './body.js';
import { followUpBranch } from './branch.js';
import { closeFollowUp } from './close.js';
import { commitSuite } from './commit.js';
import { commitMessage } from './message.js';
import type { RemoteState } from './state.js';

export interface Update {
  source: Source & { branch: string };
  state: RemoteState;
  suite: Suite;
  view: ReportView;
}

/** Brings the follow-up branch and its pull request up to date. `moved`: someone else pushed there first. */
export async function updateFollowUp(context: Context, update: Update): Promise<Delivery | 'moved'> {
  const { git, problems, run } = context;
  const { source, state, suite } = update;
  const name = followUpBranch(source.branch);
  if (state.conflicts.length > 0) {
    problems.note(
      `${name} was left as it is: edits there conflict with ${source.branch} in ${state.conflicts.join(', ')}. ` +
        `Merge ${source.branch} into it and run this job again.`,
    );
    return { kind: 'folder' };
  }
  const changes = await diffTrees(git, state.head, suite.tree);
  if (changes.length === 0) {
    if (!suite.partial) await closeFollowUp(context, source.branch, 'there is nothing left to add');
    return { kind: 'nothing' };
  }
  const content = hashOf(...changes.flatMap(({ path, after }) => [path, after?.id ?? '']));
  if (state.pull && wasTurnedDown(update, state.pull, content)) return { kind: 'declined', ...state.pull };

  const pushed = (await needsCommit(context, update)) ? await push(context, update) : 'current';
  if (pushed === 'moved') return pushed;
  if (pushed === 'failed') return { kind: 'folder' };
  const pull = await problems.ifAllowed('pull-requests', () =>
    describe(context, update, content, pushed === 'done'),
  );
  if (pull) return { kind: 'pull', ...pull };
  const range = [source.branch, name].map((branch) => branch.split('/').map(encodeURIComponent).join('/'));
  return { kind: 'branch', name, url: `${run.serverUrl}/${run.repository}/compare/${range.join('...')}` };
}

function wasTurnedDown({ source, state, suite }: Update, pull: Pull, content: string): boolean {
  const marks = readBodyMarks(pull.body);
  if (pull.state !== 'closed' || marks?.withdrawn) return false;
  const unchanged = state.followUp?.tip === pull.head && suite.tree === state.tree;
  return (
    unchanged || marks?.content === content || (source.range.kind === 'push' && marks?.source === state.head)
  );
}

async function needsCommit({ git }: Context, { state, suite }: Update): Promise<boolean> {
  const { followUp, head, tree, changedOnBoth } = state;
  if (!followUp || suite.tree !== tree || changedOnBoth.length > 0) return true;
  return !(await isAncestor(git, followUp.forkPoint, head));
}

async function push(
  context: Context,
  { source, state, suite, view }: Update,
): Promise<'done' | 'moved' | 'failed'> {
  const { git, problems } = context;
  const name = followUpBranch(source.branch);
  const message = commitMessage(view.report, { ...suite, source: state.head });
  const commit = await problems.ifAllowed('contents', () => commitSuite(context, state, suite.tree, message));
  if (!commit) return 'failed';
  const result = await moveBranch(git, name, { from: state.tip, to: commit });
  if (result.kind === 'denied') problems.notePermission('contents');
  if (result.kind === 'refused') problems.note(`GitHub refused the push to ${name}: ${result.message}`);
  return result.kind === 'done' || result.kind === 'moved' ? result.kind : 'failed';
}

/** The title, labels and draft state are set once. After that they are the maintainers'. */
async function describe(context: Context, update: Update, content: string, pushed: boolean): Promise<Pull> {
  const { host, settings, problems } = context;
  const { source, state, view } = update;
  const bodyFrom = (body: string): string =>
    updateBody(body, {
      source: state.head,
      content,
      render: (limit) => renderFollowUp(view, source, limit),
      keepEarlier: source.range.kind !== 'pull',
    });
  if (state.pull?.state === 'open') {
    const { number, body } = state.pull;
    const lastPushed = state.followUp?.commits.findLast(({ trailers }) => trailers)?.trailers?.source;
    if (pushed || readBodyMarks(body)?.source !== lastPushed) {
      const updated = bodyFrom(body);
      if (updated !== body) await host.updatePull(number, { body: updated });
    }
    return state.pull;
  }
  const { prTitle, prDraft, prLabels } = settings.action;
  const pull = await host.createPull({
    branch: followUpBranch(source.branch),
    into: source.branch,
    title: prTitle ?? `Add unit tests for ${source.pull ? `#${source.pull}` : source.branch}`,
    body: bodyFrom(''),
    draft: prDraft,
  });
  if (prLabels.length > 0)
    await problems.ifAllowed('pull-requests', () => host.addLabels(pull.number, prLabels));
  return pull;
}
