import { relative } from 'node:path';
import { flagEditsOf } from '../../lib/changes/flag-edits.js';
import { UserError } from '../../lib/model/errors.js';
import type { FailOn } from '../../lib/model/options.js';
import type { Settings } from '../../lib/model/settings.js';
import { failedConditions } from '../../stages/7-report/index.js';
import { findBase } from './base.js';
import { conclude, concludeIdle, NO_OUTPUTS } from './conclude.js';
import type { Context } from './context.js';
import {
  codeDiffers,
  Problems,
  Publication,
  retractOutdatedPosts,
  tidyUp,
  type Host,
  type Prepared,
  type Producer,
  type Source,
  type WorkflowRun,
} from '../../stages/8-publish/index.js';
import { generate, type Generator } from './generate.js';
import { Git, inWorkspace } from '../../lib/git/git.js';
import { requireCommit, resolveCommit } from '../../lib/git/history.js';
import { diffTrees } from '../../lib/git/trees.js';
import type { Job } from './job.js';
import { readResults } from './result/read.js';
import { readTrigger } from './trigger.js';

export interface ActionRequest {
  root: string;
  run: WorkflowRun;
  settings: Settings;
  host: Host;
  job: Job;
  generator: Generator;
}

/** Does what the event asks, and returns the `fail-on` conditions that hold. */
export function handleEvent(request: ActionRequest): Promise<FailOn[]> {
  const { root, run, settings } = request;
  return inWorkspace({ root, serverUrl: run.serverUrl, token: settings.action.token }, () => handle(request));
}

async function handle(request: ActionRequest): Promise<FailOn[]> {
  const context = createContext(request);
  const { job, problems, settings } = context;
  job.setOutputs(NO_OUTPUTS);
  const trigger = await readTrigger(context);
  let prepared: Prepared | undefined;
  if (trigger.kind === 'test') {
    prepared = await testSource(context, trigger.source, request.generator);
  } else {
    await concludeIdle(context, context.run.sha);
    if (trigger.kind === 'ignore') job.log.progress(`Nothing to do. ${trigger.why}`);
    else if (settings.action.publish !== 'none') await tidyUp(context, { known: trigger.pull });
  }
  const warning = problems.describe();
  const isUndelivered = prepared && ['folder', 'patch'].includes(prepared.view.delivery.kind);
  if (warning)
    job.log.warn(isUndelivered ? `${warning} The tests are a patch in this job's summary.` : warning);
  // Failing the run that follows a merge would stop nothing.
  const isAfterMerge = trigger.kind === 'test' && trigger.source.range.kind === 'merged';
  return prepared && !isAfterMerge ? failedConditions(prepared.view.report, settings.options.failOn) : [];
}

function createContext({ root, run, settings, host, job }: ActionRequest): Context {
  const outDir = relative(root, settings.options.output.outDir);
  if (/^(\.\.|\.git|\.github)(\/|$)|^$/.test(outDir)) {
    throw new UserError(
      `Tests cannot be committed to ${settings.options.output.outDir}.`,
      'Set out-dir to a folder of its own inside the repository.',
    );
  }
  const { publish, publishFrom, token } = settings.action;
  const isShard = settings.options.scope.shard && publishFrom.length === 0;
  if (isShard && (publish === 'pr' || publish === 'comment')) {
    throw new UserError(
      'A shard cannot publish on its own.',
      'Leave publish out, and join the shards in a job with publish-from.',
    );
  }
  const action = { ...settings.action, publish: isShard ? 'none' : publish } as const;
  const git = new Git(root);
  return {
    run,
    settings: { ...settings, action },
    outDir,
    git,
    host,
    job,
    log: job.log,
    problems: new Problems(run, token),
  };
}

async function testSource(
  context: Context,
  source: Source,
  generator: Generator,
): Promise<Prepared | undefined> {
  const { git, log, settings } = context;
  const { branch, range } = source;
  const known = range.kind === 'merged' ? range.pull : undefined;
  await requireCommit(git, source.head);
  const work = await (settings.action.publishFrom.length > 0
    ? fromResults(context, source)
    : fromSource(context, source, generator));
  const { producer } = work;
  if (!work.hasWork) log.progress('No C or C++ changed.');
  const looksFurther = !work.hasWork && (await mayHaveOutdatedPosts(context, source));
  const isFollowUpStale = looksFurther && (await retractOutdatedPosts(context, source));
  if (!producer || !(work.hasWork || isFollowUpStale)) {
    await concludeIdle(context, source.head);
    context.job.setOutputs({ verdict: 'same' });
    if (looksFurther) await tidyUp(context, { known, inUse: branch });
    return undefined;
  }
  const publication = new Publication(context, source, producer);
  try {
    await publication.run();
    const earlier = publication.latest?.state.survey;
    if (earlier && ['auto', 'pr'].includes(settings.action.publish))
      await tidyUp(context, { known, inUse: branch, earlier });
  } finally {
    if (publication.latest) await conclude(context, source, publication.latest);
  }
  return publication.latest;
}

/** With no work, a producer may still be needed to bring a follow-up up to date. */
interface Work {
  hasWork: boolean;
  producer?: Producer;
}

async function fromResults(context: Context, source: Source): Promise<Work> {
  const outcome = await readResults(context, source.head);
  if (!outcome) return { hasWork: false };
  return { hasWork: true, producer: { canRepeat: false, produce: () => Promise.resolve(outcome) } };
}

async function fromSource(context: Context, source: Source, generator: Generator): Promise<Work> {
  const base = await findBase(context, source);
  return {
    hasWork:
      !base ||
      (await codeDiffers(context, base, source.head)) ||
      (await flagsDiffer(context, base, source.head)),
    producer: { canRepeat: true, produce: (state) => generate(context, generator, { source, state, base }) },
  };
}

/** Such a change has no tests to generate, but its verdict is not "same". */
async function flagsDiffer({ git, outDir }: Context, base: string, head: string): Promise<boolean> {
  const files = (await diffTrees(git, base, head)).map(
    ({ path, before }) => ({ path, status: before ? 'modified' : 'added' }) as const,
  );
  return (await flagEditsOf(git.root, { base, head, outDir }, files)).length > 0;
}

/** Decided without the network, so that most runs with nothing to do end here. */
async function mayHaveOutdatedPosts(
  { git, outDir, settings }: Context,
  { head, range }: Source,
): Promise<boolean> {
  if (settings.action.publish === 'none') return false;
  if (settings.action.publishFrom.length > 0 || range.kind === 'merged') return true;
  if (!('before' in range) || !range.before) return false;
  if (range.kind === 'pull' || range.forced) return true;
  return (
    !(await resolveCommit(git, range.before)) || (await diffTrees(git, range.before, head, outDir)).length > 0
  );
}
