import { UserError } from '../../lib/model/errors.js';
import type { Context } from './context.js';
import { ifPermitted, isOwnBranch, toPull, type Pull, type Source } from '../../stages/8-publish/index.js';

export type Trigger =
  | { kind: 'test'; source: Source }
  /** A branch or a pull request has ended, so a follow-up may have to be closed. */
  | { kind: 'tidy'; pull?: Pull }
  | { kind: 'ignore'; why: string };

const ignore = (why: string): Trigger => ({ kind: 'ignore', why });
const branchOf = (ref = ''): string | undefined => /^refs\/heads\/(.+)/.exec(ref)?.[1];
const unlessZero = (commit?: string): string | undefined => (/^0*$/.test(commit ?? '') ? undefined : commit);

/** What the event asks of us. */
export async function readTrigger(context: Context): Promise<Trigger> {
  const trigger = await readEvent(context);
  if (trigger.kind !== 'test') return trigger;
  const { branch, head, range } = trigger.source;
  if (range.kind === 'merged') {
    const { pull } = range;
    const hasNoFollowUp =
      context.settings.action.publish === 'comment' || (await isOwnBranch(context, pull.branch, pull.head));
    if (hasNoFollowUp) return { kind: 'tidy', pull };
  }
  // A personal or app token starts workflows on what we push, and any token on the pull requests that we open.
  return branch && (await isOwnBranch(context, branch, head))
    ? ignore(`${branch} is a branch of ours.`)
    : trigger;
}

async function readEvent(context: Context): Promise<Trigger> {
  const { event, payload, repository } = context.run;
  if (event === 'push') return fromPush(context);
  if (event === 'delete') {
    return payload.ref_type === 'branch' ? { kind: 'tidy' } : ignore('A tag was deleted.');
  }
  if (event === 'merge_group' && payload.merge_group) {
    const { head_sha: head, base_sha: base } = payload.merge_group;
    return { kind: 'test', source: { head, range: { kind: 'queue', base } } };
  }
  if (['pull_request', 'pull_request_target'].includes(event) && payload.pull_request) {
    const pull = toPull({ ...payload.pull_request, state: payload.action === 'closed' ? 'closed' : 'open' });
    return fromPull(context, { ...pull, fromFork: payload.pull_request.head.repo?.full_name !== repository });
  }
  if (event === 'issue_comment') {
    if (!payload.issue?.pull_request) return ignore('The comment is not on a pull request.');
    const pull = await mustRead(context.host.getPull(payload.issue.number));
    return pull.state === 'open' ? fromPull(context, pull) : ignore('The pull request is closed.');
  }
  if (event === 'workflow_run') return fromEarlierRun(context);
  if (['schedule', 'workflow_dispatch', 'repository_dispatch'].includes(event)) return fromCheckout(context);
  throw new UserError(
    `askeleton does not run on the ${event} event.`,
    'Use push, pull_request, merge_group, schedule or workflow_dispatch.',
  );
}

/** Some events do not say which commit they are about, so there is no going on without the answer. */
async function mustRead<Answer>(request: Promise<Answer>): Promise<Answer> {
  const answer = await ifPermitted(request);
  if (answer) return answer;
  throw new UserError(
    'The token may not read the pull request that this event is about.',
    'Give the job `permissions: { contents: write, pull-requests: write }`.',
  );
}

function fromPush({ run, settings }: Context): Trigger {
  const { ref, before, after, forced = false } = run.payload;
  const branch = branchOf(ref);
  if (!unlessZero(after)) return branch ? { kind: 'tidy' } : ignore('A tag was deleted.');
  if (!branch && settings.action.scope !== 'all' && !settings.options.scope.since) {
    return ignore('A tag changes no code. Set `scope: all` for a report on it.');
  }
  // Not `after`: for an annotated tag, that is the tag object.
  const source: Source = {
    head: run.sha,
    branch,
    range: { kind: 'push', before: unlessZero(before), forced },
  };
  return { kind: 'test', source };
}

function fromPull({ run, settings }: Context, pull: Pull): Trigger {
  const { number, state, head, base, fromFork } = pull;
  // A fork's branch may have the name of one of ours.
  const branch = fromFork ? undefined : pull.branch;
  if (state !== 'open' && !branch) return ignore('The pull request is closed.');
  if (state === 'closed') return { kind: 'tidy', pull };
  if (state === 'merged') {
    const source: Source = {
      head: pull.mergeCommit ?? run.sha,
      branch: pull.into,
      range: { kind: 'merged', pull },
    };
    return { kind: 'test', source };
  }
  if (fromFork && run.event !== 'pull_request' && settings.action.publishFrom.length === 0) {
    throw new UserError(
      `Refusing to build a fork's code under ${run.event}, where it could take the write token and the secrets.`,
      'Generate under pull_request, and publish from a workflow_run job with the publish-from input.',
    );
  }
  const range = { kind: 'pull', base, before: unlessZero(run.payload.before) } as const;
  return { kind: 'test', source: { head, branch, pull: number, range } };
}

/** Takes the commit and the pull request from GitHub, never from the result folder, which a fork wrote. */
async function fromEarlierRun(context: Context): Promise<Trigger> {
  const { run, settings, host } = context;
  const earlier = run.payload.workflow_run;
  if (!earlier || settings.action.publishFrom.length === 0) {
    throw new UserError(
      "Refusing to build under workflow_run, where a fork's code could take the write token and the secrets.",
      'Generate in the first workflow, and give its result folder to this step as publish-from.',
    );
  }
  const { head_sha: head, head_branch: branch, head_repository: origin } = earlier;
  if (!branch || !origin) return ignore('The branch of that run is gone.');
  if (earlier.event === 'pull_request') {
    const pulls = await mustRead(host.pullsFrom(branch, origin.owner.login));
    const matching = pulls.filter((pull) => pull.head === head);
    const pull = matching.find(({ state }) => state === 'open') ?? matching[0];
    return pull ? fromPull(context, pull) : ignore('No pull request is at the commit of that run any more.');
  }
  // Under other events the run's commit is not the one that was tested, or has no branch to go to.
  const onBranch = ['push', 'schedule', 'workflow_dispatch'].includes(earlier.event);
  if (!onBranch || origin.full_name !== run.repository)
    return ignore('That run has no branch in this repository.');
  return { kind: 'test', source: { head, branch, range: { kind: 'all' } } };
}

/** These events name no change, and their workflow may have checked out any branch. */
async function fromCheckout({ run, git }: Context): Promise<Trigger> {
  const head = await git.line(['rev-parse', 'HEAD']);
  const ref =
    (await git.ask(['symbolic-ref', '--quiet', 'HEAD'])) ?? (head === run.sha ? run.ref : undefined);
  return { kind: 'test', source: { head, branch: branchOf(ref), range: { kind: 'all' } } };
}
