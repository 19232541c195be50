import { relative } from 'node:path';
import { UserError } from '../../lib/model/errors.js';
import type { FailOn } from '../../lib/model/options.js';
import type { Settings } from '../../lib/model/settings.js';
import { failedConditions } from '../../stages/7-report/index.js';
import { findBase } from './base.js';
import { conclude, NO_OUTPUTS } from './conclude.js';
import type { Context } from './context.js';
import {
  closeFollowUp,
  codeDiffers,
  Problems,
  Publication,
  retractOutdatedPosts,
  type Host,
  type Prepared,
  type Producer,
  type Source,
  type WorkflowRun,
} from '../../stages/8-publish/index.js';
import { generate, type Generator } from './generate.js';
import { Git } from '../../lib/git/git.js';
import { requireCommit, resolveCommit } from '../../lib/git/history.js';
import { diffTrees } from '../../lib/git/trees.js';
import type { Job } from './job.js';
import { readResults } from './result/read.js';
import { writeIdleResult } from './result/write.js';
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
export async function handleEvent(request: ActionRequest): Promise<FailOn[]> {
  const context = createContext(request);
  const { job, problems, settings } = context;
  job.setOutputs(NO_OUTPUTS);
  const trigger = await readTrigger(context);
  let prepared: Prepared | undefined;
  if (trigger.kind === 'test') {
    prepared = await testSource(context, trigger.source, request.generator);
  } else {
    job.setOutputs({ 'result-dir': writeIdleResult(context, context.run.sha) });
    if (trigger.kind === 'ignore') job.log.progress(`Nothing to do. ${trigger.why}`);
    else if (settings.action.publish !== 'none') await closeFollowUp(context, trigger.branch, trigger.why);
  }
  const warning = problems.describe();
  const hasTests = prepared && prepared.view.delivery.kind !== 'nothing';
  if (warning) job.log.warn(hasTests ? `${warning} The tests are in the result-dir of this step.` : warning);
  return prepared ? failedConditions(prepared.view.report, settings.options.failOn) : [];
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
  const git = new Git(root, { serverUrl: run.serverUrl, token });
  return {
    run,
    settings: { ...settings, action },
    outDir,
    git,
    host,
    job,
    log: job.log,
    problems: new Problems(run),
  };
}

async function testSource(
  context: Context,
  source: Source,
  generator: Generator,
): Promise<Prepared | undefined> {
  await requireCommit(context.git, source.head);
  const isPublisher = context.settings.action.publishFrom.length > 0;
  const producer = await (isPublisher
    ? fromResults(context, source)
    : fromSource(context, source, generator));
  if (!producer) {
    context.job.log.progress('No C or C++ changed.');
    context.job.setOutputs({ 'result-dir': writeIdleResult(context, source.head) });
    if (await mayHaveOutdatedPosts(context, source)) await retractOutdatedPosts(context, source);
    return undefined;
  }
  const publication = new Publication(context, source, producer);
  try {
    await publication.run();
  } finally {
    if (publication.latest) await conclude(context, publication.latest);
  }
  return publication.latest;
}

async function fromResults(context: Context, source: Source): Promise<Producer | undefined> {
  const outcome = await readResults(context, source.head);
  return outcome && { canRepeat: false, produce: () => Promise.resolve(outcome) };
}

async function fromSource(
  context: Context,
  source: Source,
  generator: Generator,
): Promise<Producer | undefined> {
  const base = await findBase(context, source);
  if (base && !(await codeDiffers(context, base, source.head))) return undefined;
  return { canRepeat: true, produce: (state) => generate(context, generator, { source, state, base }) };
}

/** Decided without the network, so that most runs with nothing to do end here. */
async function mayHaveOutdatedPosts(
  { git, outDir, settings }: Context,
  { head, range }: Source,
): Promise<boolean> {
  if (settings.action.publish === 'none') return false;
  if (settings.action.publishFrom.length > 0) return true;
  if (!('before' in range) || !range.before) return false;
  if (range.kind === 'pull' || range.forced) return true;
  return (
    !(await resolveCommit(git, range.before)) || (await diffTrees(git, range.before, head, outDir)).length > 0
  );
}
