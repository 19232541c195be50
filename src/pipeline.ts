// select → plan → find cases → compare → verify → deliver → report. The action then publishes.
import pLimit from 'p-limit';
import type { Options } from './lib/model/options.js';
import type { RunResults } from './lib/model/report.js';
import type { RunContext, RunRequest, RunSelection, TargetJob } from './lib/run/context.js';
import { emptyResult, joinReported, notBegun, OUT_OF_TIME, type TargetResult } from './lib/run/result.js';
import type { FoundCases, PlannedTarget, TargetSearch, StageResult } from './lib/run/target.js';
import { beforeDeadline, setDeadline } from './lib/system/deadline.js';
import { setJobs } from './lib/system/jobs.js';
import { asOneRun } from './lib/system/run-state.js';
import { missingProtections, select } from './stages/1-select/index.js';
import { forgetTarget, plan } from './stages/2-plan/index.js';
import {
  chooseCases,
  explorerFailure,
  findCrashes,
  scaffoldCases,
  searchInputs,
} from './stages/3-find-cases/index.js';
import {
  closeBase,
  compare,
  consultBeforeCallers,
  consultOnLargeChange,
  describeChanges,
  judgeChange,
  searchBase,
  type Consultation,
} from './stages/4-compare/index.js';
import { measure, verify } from './stages/5-verify/index.js';
import { deliver } from './stages/6-deliver/index.js';
import { reportNoCode, reportRun, reportTarget } from './stages/7-report/index.js';

export type { RunRequest };

/** Under --deadline, the targets leave the last of the time for measuring and delivering what is done. */
const inTime = <Result>(work: () => Promise<Result>): Promise<Result | undefined> =>
  beforeDeadline(work, 0.92);

export const runPipeline = (request: RunRequest): Promise<RunResults> => asOneRun(() => runStages(request));

async function runStages(request: RunRequest): Promise<RunResults> {
  setJobs(request.options.jobs);
  setDeadline(request.options.deadline, request.startedAt ?? Date.now());
  const selection = await select(request);
  if (!('jobs' in selection)) return reportNoCode(request.options, selection);

  const targets = await runTargets(selection);
  const own = await selection.separateNotBuilt(targets.results);
  const measured = await measure(selection, own.results);
  const { results, judged, notes } = await judgeChange(
    selection,
    { ...own, files: measured.files },
    targets.consulted,
  );
  const unprotected = await missingProtections(selection);
  const delivered = await deliver(selection, results);
  const warnings = [
    ...unprotected,
    ...delivered.warnings,
    ...measured.warnings,
    ...notes,
    ...targets.warnings,
    ...selection.warnings(),
  ];
  return reportRun(selection.run, results, measured, {
    ...delivered,
    ...judged,
    warnings,
    notBuilt: own.notBuilt,
  });
}

/** Takes one target from its source to verified files, which are not yet written to the suite. */
async function runTarget(job: TargetJob, run: RunContext): Promise<TargetResult> {
  const planning = await inTime(() => plan(job, run));
  if (!planning) return notBegun(job.target);
  if ('errors' in planning) return emptyResult(job.target, planning.errors);
  if (planning.failure) return reportTarget(planning);

  const found = await inTime(() => (run.options.run ? findAndCompare : scaffoldCases)(planning.planned, run));
  if (!found) return reportTarget({ ...planning, failure: OUT_OF_TIME });
  if (found.failure) return reportTarget(found);

  const verified = await inTime(() => verify(found.planned, run));
  return verified ? reportTarget(found, verified) : reportTarget({ ...found, failure: OUT_OF_TIME });
}

/** The steps that need the explorers, of which the head and the base each have one. */
async function findAndCompare(planned: PlannedTarget, run: RunContext): Promise<FoundCases> {
  const base = searchBase(planned, run);
  let search: TargetSearch | StageResult = { planned };
  try {
    search = await searchInputs(planned, run);
    if (!('session' in search)) return search;
    const comparison = await compare(search, await base, run);
    const { failure } = comparison;
    const chosen = failure ? comparison.planned : await chooseCases(search, comparison, run);
    const changes = describeChanges(search, comparison, chosen, run);
    const crashes = await findCrashes(search, comparison, run, await base);
    const reported = joinReported(search.reported, comparison.reported, changes, crashes);
    return {
      planned: chosen,
      inputsCompared: comparison.inputsCompared,
      checks: comparison.checks,
      failure,
      reported,
    };
  } catch (error) {
    return explorerFailure(search.planned, error);
  } finally {
    if ('session' in search) search.session.explorer.close();
    await closeBase(base);
  }
}

/** The edited targets come first, and then those that only call them. The results are in the order of the jobs. */
async function runTargets(
  selection: RunSelection,
): Promise<{ results: TargetResult[]; consulted?: Consultation; warnings: string[] }> {
  const { run, jobs, admits, waits, passOver } = selection;
  const results = new Map<TargetJob, TargetResult>();
  const workOn = (some: TargetJob[]): Promise<unknown> =>
    pLimit(targetsAtOnce(run.options)).map(some, async (job) => {
      results.set(job, admits(job) ? await runTarget(job, run) : emptyResult(job.target));
      forgetTarget(job, run);
      run.log.advance?.(results.size, jobs.length);
    });
  run.log.advance?.(0, jobs.length);
  let consulted = await consultOnLargeChange(selection);
  await workOn(jobs.filter((job) => !waits(job)));
  const edited = [...results.values()];
  if (jobs.some(waits)) consulted ??= await consultBeforeCallers(selection, edited);
  const { skipped, warnings } = passOver(edited, consulted?.tests);
  await workOn(jobs.filter((job) => waits(job) && !skipped.includes(job)));
  return { results: jobs.map((job) => results.get(job) ?? emptyResult(job.target)), consulted, warnings };
}

/** More than there are cores, since a target also waits: for its explorer, or with `--no-run` for the sources that it links. */
function targetsAtOnce({ jobs, run }: Options): number {
  if (jobs === 1) return 1;
  return jobs + (run ? 1 : 6);
}
