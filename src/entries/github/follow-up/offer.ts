import { renderFollowUp } from '../../../stages/7-report/markdown/documents.js';
import type { Delivery, ReportView } from '../../../stages/7-report/markdown/view.js';
import { hashOf } from '../../../lib/system/hash.js';
import type { Context } from '../context.js';
import { isAncestor } from '../git/history.js';
import { moveBranch } from '../git/remote.js';
import { diffTrees } from '../git/trees.js';
import type { Pull } from '../host/host.js';
import type { Suite } from '../outcome.js';
import type { Source } from '../trigger.js';
import { readBodyMarks, updateBody } from './body.js';
import { followUpBranch } from './branch.js';
import { closeFollowUp } from './close.js';
import { commitSuite } from './commit.js';
import { commitMessage } from './message.js';
import type { Standing } from './standing.js';

export interface Offer {
  source: Source & { branch: string };
  standing: Standing;
  suite: Suite;
  view: ReportView;
}

/** Brings the follow-up branch and its pull request up to date. `moved`: someone else pushed there first. */
export async function offerFollowUp(context: Context, offer: Offer): Promise<Delivery | 'moved'> {
  const { git, obstacles, run } = context;
  const { source, standing, suite } = offer;
  const name = followUpBranch(source.branch);
  if (standing.conflicts.length > 0) {
    obstacles.note(
      `${name} was left as it is: edits there conflict with ${source.branch} in ${standing.conflicts.join(', ')}. ` +
        `Merge ${source.branch} into it and run this job again.`,
    );
    return { kind: 'folder' };
  }
  const changes = await diffTrees(git, standing.head, suite.tree);
  if (changes.length === 0) {
    if (!suite.partial) await closeFollowUp(context, source.branch, 'there is nothing left to add');
    return { kind: 'nothing' };
  }
  const content = hashOf(...changes.flatMap(({ path, after }) => [path, after?.id ?? '']));
  if (standing.pull && wasTurnedDown(offer, standing.pull, content))
    return { kind: 'declined', ...standing.pull };

  const pushed = (await needsCommit(context, offer)) ? await push(context, offer) : 'current';
  if (pushed === 'moved') return pushed;
  if (pushed === 'failed') return { kind: 'folder' };
  const pull = await obstacles.tolerate('pull-requests', () =>
    describe(context, offer, content, pushed === 'done'),
  );
  if (pull) return { kind: 'pull', ...pull };
  const range = [source.branch, name].map((branch) => branch.split('/').map(encodeURIComponent).join('/'));
  return { kind: 'branch', name, url: `${run.serverUrl}/${run.repository}/compare/${range.join('...')}` };
}

function wasTurnedDown({ source, standing, suite }: Offer, pull: Pull, content: string): boolean {
  const marks = readBodyMarks(pull.body);
  if (pull.state !== 'closed' || marks?.withdrawn) return false;
  const unchanged = standing.followUp?.tip === pull.head && suite.tree === standing.tree;
  return (
    unchanged ||
    marks?.content === content ||
    (source.range.kind === 'push' && marks?.source === standing.head)
  );
}

async function needsCommit({ git }: Context, { standing, suite }: Offer): Promise<boolean> {
  const { followUp, head, tree, mixed } = standing;
  if (!followUp || suite.tree !== tree || mixed.length > 0) return true;
  return !(await isAncestor(git, followUp.forkPoint, head));
}

async function push(
  context: Context,
  { source, standing, suite, view }: Offer,
): Promise<'done' | 'moved' | 'failed'> {
  const { git, obstacles } = context;
  const name = followUpBranch(source.branch);
  const message = commitMessage(view.report, { ...suite, source: standing.head });
  const commit = await obstacles.tolerate('contents', () =>
    commitSuite(context, standing, suite.tree, message),
  );
  if (!commit) return 'failed';
  const result = await moveBranch(git, name, { from: standing.tip, to: commit });
  if (result.kind === 'denied') obstacles.lack('contents');
  if (result.kind === 'refused') obstacles.note(`GitHub refused the push to ${name}: ${result.message}`);
  return result.kind === 'done' || result.kind === 'moved' ? result.kind : 'failed';
}

/** The title, labels and draft state are set once. After that they are the maintainers'. */
async function describe(context: Context, offer: Offer, content: string, pushed: boolean): Promise<Pull> {
  const { host, settings, obstacles } = context;
  const { source, standing, view } = offer;
  const bodyFrom = (body: string): string =>
    updateBody(body, {
      source: standing.head,
      content,
      render: (limit) => renderFollowUp(view, source, limit),
      keepEarlier: source.range.kind !== 'pull',
    });
  if (standing.pull?.state === 'open') {
    const { number, body } = standing.pull;
    const lastPushed = standing.followUp?.commits.findLast(({ marks }) => marks)?.marks?.source;
    if (pushed || readBodyMarks(body)?.source !== lastPushed) {
      const updated = bodyFrom(body);
      if (updated !== body) await host.updatePull(number, { body: updated });
    }
    return standing.pull;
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
    await obstacles.tolerate('pull-requests', () => host.addLabels(pull.number, prLabels));
  return pull;
}
