// Select: reads the project and the change, and decides which targets the run is about.
import { join } from 'node:path';
import { expectUnits } from '../../lib/analyze/standard-headers.js';
import { createRenderer } from '../../lib/build/templates.js';
import { touchesCode } from '../../lib/changes/revisions.js';
import type { Unverified } from '../../lib/model/report.js';
import { relativeTo } from '../../lib/project/paths.js';
import type {
  NothingSelected,
  RunContext,
  RunRequest,
  RunSelection,
  TargetJob,
} from '../../lib/run/context.js';
import { SuiteStore } from '../../lib/suite/store.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import { tuneEngineForShortRuns } from '../../lib/system/engine.js';
import { scratchFolder } from '../../lib/system/scratch.js';
import { Verifier } from '../../lib/verifier/verifier.js';
import { callersToSkip, describeSkipped, isOnlyAffected } from './callers.js';
import { findChangeSet, planChangeRun, type ChangeRun, type ChangeSet } from './change-run.js';
import { isSwitching, jobsForTheRest } from './framework-switch.js';
import { NotBuiltCode } from './not-built/index.js';
import { requireTools } from './preparation.js';
import { openProject } from './project.js';
import { withRechecks } from './recheck.js';
import { Scope } from './scope.js';
import { openSuite } from './style.js';

export { missingProtections } from './preparation.js';

/** A change that touches no C or C++ is found out before the project is read. */
export async function select(request: RunRequest): Promise<RunSelection | NothingSelected> {
  const { root, options, revision } = request;
  const outDir = relativeTo(root, options.output.outDir);
  const { since } = options.scope;
  const changeSet = since === undefined ? undefined : await findChangeSet(root, since, revision, outDir);
  const rechecked = request.recheck?.folders ?? [];
  const onlyRechecks = request.recheck?.only || (changeSet && !touchesCode(changeSet.files, outDir));
  if (onlyRechecks && rechecked.length === 0) return { unverified: changeSet?.flags ?? [], warnings: [] };
  const selection = await beforeDeadline(() => selectTargets(request, changeSet, Boolean(onlyRechecks)));
  return selection ?? outOfTime(changeSet, outDir);
}

function outOfTime(changeSet: ChangeSet | undefined, outDir: string): NothingSelected {
  const why = 'The time ran out while the project was configured and read.';
  const fix = 'Raise --deadline, or keep the cache between runs.';
  const edited = changeSet?.files.filter((file) => touchesCode([file], outDir)) ?? [];
  const unread = edited.map(({ path }): Unverified => ({
    file: path,
    line: 1,
    end_line: 1,
    reason: 'out_of_time',
    why,
    fix,
  }));
  return { unverified: changeSet && [...unread, ...changeSet.flags], warnings: [`${why} ${fix}`] };
}

async function selectTargets(
  request: RunRequest,
  changeSet: ChangeSet | undefined,
  onlyRechecks: boolean,
): Promise<RunSelection> {
  const { root, options, log } = request;
  const outDir = relativeTo(root, options.output.outDir);
  const rechecked = request.recheck?.folders ?? [];
  tuneEngineForShortRuns();
  log.progress('Reading the project');
  const store = openSuite(request.suiteDir ?? options.output.outDir, outDir, options);
  const { checkout, project, framework } = await openProject(request, store);
  const scope = new Scope(root, project, options);
  await scope.requireCallablesAtLines();
  const changeRun =
    changeSet && !onlyRechecks
      ? await planChangeRun(changeSet, { checkout, project, store }, scope, request)
      : undefined;
  const notBuilt = new NotBuiltCode(project, store, changeRun?.textsBefore);
  const inScope = changeRun?.jobs ?? (onlyRechecks ? [] : await jobsInScope(scope, store));
  const jobsOfAllShards = withRechecks(await notBuilt.jobsToTry(inScope), rechecked, project, store);
  const switchesFramework = isSwitching(framework, store);
  const rewritten = switchesFramework ? jobsForTheRest(jobsOfAllShards, project, store) : [];
  const jobs = scope.shareOf([...jobsOfAllShards, ...rewritten]);
  expectUnits(
    project,
    jobs.map(({ target }) => target.file),
  );

  const run = contextOf(request, { project, framework, store }, changeRun);
  if (options.run && jobs.length > 0)
    await requireTools(project.toolchain, framework, request.installFramework);
  const isInChange = (file: string): boolean =>
    changeSet?.files.some(({ path, oldPath }) => (oldPath ?? path) === file) ?? !onlyRechecks;
  const isRechecked = (file: string): boolean =>
    (project.tested ?? []).some((target) => target.file === file && rechecked.includes(target.folder));
  return {
    run,
    jobs,
    jobsOfAllShards,
    edits: changeRun?.edits,
    switchesFramework,
    waits: (job) => !switchesFramework && isOnlyAffected(job),
    passOver(results, tests) {
      const skipped = switchesFramework ? [] : callersToSkip(jobs, results, store, tests);
      return { skipped, warnings: describeSkipped(skipped) };
    },
    admits: (job) => switchesFramework || job.rechecks || (changeRun?.admits(job) ?? true),
    holdsFile: (file) => scope.holdsFile(file),
    mayRemove: (file) =>
      switchesFramework || (scope.holdsFile(file) && isInChange(file)) || isRechecked(file),
    separateNotBuilt: async (results) =>
      (await beforeDeadline(() => notBuilt.separate(results))) ?? { results, notBuilt: [] },
    warnings: () => [...(project.warnings ?? []), ...(changeRun?.warnings() ?? [])],
  };
}

async function jobsInScope(scope: Scope, store: SuiteStore): Promise<TargetJob[]> {
  const targets = await scope.withCode(await scope.targets(), store);
  return targets.map((target) => ({ target, inScope: scope.holds }));
}

function contextOf(
  { options, log }: RunRequest,
  { project, framework, store }: Pick<RunContext, 'project' | 'framework' | 'store'>,
  changeRun: ChangeRun | undefined,
): RunContext {
  const { templateDir, templateParams: params } = options.output;
  const outDir = join(project.root, store.shownAs);
  const build = { project, outDir, framework, renderer: createRenderer({ templateDir, params }) };
  const staging = new SuiteStore(scratchFolder('stage'), store.shownAs);
  return {
    ...build,
    options,
    log,
    store,
    staging,
    committed: new SuiteStore(outDir, store.shownAs),
    verifier: new Verifier(build, staging.folder),
    base: changeRun?.base,
    changedLines: changeRun?.changedLines ?? new Map(),
  };
}
