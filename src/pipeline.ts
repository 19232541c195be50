import { join } from 'node:path';
import pLimit from 'p-limit';
import { expectUnits } from './lib/analyze/standard-headers.js';
import { detectFramework } from './lib/build/frameworks.js';
import { createRenderer } from './lib/build/templates.js';
import { touchesCode } from './lib/changes/revisions.js';
import { snapshotAt } from './lib/changes/snapshot.js';
import { findChangeSet, planChangeRun } from './stages/1-select/change-run.js';
import { deliver } from './stages/6-deliver/delivery.js';
import { combined, emptyResult, type RunContext, type TargetJob } from './lib/run/context.js';
import { measure } from './stages/5-verify/measure.js';
import { findOrphans } from './stages/6-deliver/orphans.js';
import { compileAhead, missingProtections, requireMeansToRun } from './stages/1-select/preparation.js';
import { Scope } from './stages/1-select/scope.js';
import { isSwitching, jobsForTheRest, refuseHalfASwitch } from './stages/1-select/framework-switch.js';
import { generateTarget } from './stages/2-plan/index.js';
import type { Log } from './lib/model/log.js';
import { memoised } from './lib/model/memo.js';
import type { Framework, Options } from './lib/model/options.js';
import type { RunResults } from './lib/model/report.js';
import { foreseeToolchain } from './lib/project/discover.js';
import { loadProject } from './lib/project/load.js';
import { relativeTo } from './lib/project/paths.js';
import { projectAt } from './lib/project/relocate.js';
import { SuiteStore } from './lib/suite/store.js';
import { tuneEngineForShortRuns } from './lib/system/engine.js';
import { setJobs } from './lib/system/jobs.js';
import { asOneRun } from './lib/system/run-state.js';
import { scratchFolder } from './lib/system/scratch.js';
import { Verifier } from './lib/verifier/verifier.js';

export interface RunRequest {
  root: string;
  options: Options;
  log: Log;
  /** Test this commit in place of the working tree. */
  revision?: string;
  /** Read and write the suite here, as if this folder stood at `options.output.outDir`. */
  suiteDir?: string;
  /** Called, once there is something to build, when the framework is not installed. */
  installFramework?: (framework: Framework) => Promise<void>;
}

/** changes → analyze → plan → explore → suite → verify, for each target in scope. */
export const runPipeline = (request: RunRequest): Promise<RunResults> => asOneRun(() => runStages(request));

async function runStages(request: RunRequest): Promise<RunResults> {
  const { root, options, log, revision } = request;
  const outDir = relativeTo(root, options.output.outDir);
  setJobs(options.jobs);
  const { since } = options.scope;
  const changeSet = since === undefined ? undefined : await findChangeSet(root, since, revision);
  if (changeSet && !touchesCode(changeSet.files, outDir)) {
    return { ...emptyResult(), framework: options.output.framework ?? 'gtest', sources: [], files: [] };
  }

  tuneEngineForShortRuns();
  log.progress('Reading the project');
  const store = new SuiteStore(request.suiteDir ?? options.output.outDir, outDir);
  const frameworks = new Map<string, Promise<Framework>>();
  const frameworkIn = async (folder: string): Promise<Framework> =>
    options.output.framework ?? memoised(frameworks, folder, () => detectFramework(folder, store.folder));
  // A build system may take seconds to configure, on one core.
  const foreseen = options.run ? await foreseeToolchain(root, options.build) : undefined;
  if (foreseen) compileAhead(foreseen, await frameworkIn(root));
  const loaded = await loadProject(root, { ...options, outDir: options.output.outDir }, log);
  const checkout = { ...loaded, tested: store.targets() };
  const project = revision ? await projectAt(checkout, await snapshotAt(root, revision)) : checkout;
  const framework = await frameworkIn(project.root);
  if (options.run) compileAhead(project.toolchain, framework);
  const scope = new Scope(root, project, options);
  await scope.requireCallablesAtLines();
  const changeRun =
    changeSet && (await planChangeRun(changeSet, { checkout, project, store }, scope, options, revision));
  const switching = isSwitching(framework, store);
  const allJobs =
    changeRun?.jobs ??
    (await scope.withCode(await scope.targets(), store)).map((target) => ({ target, inScope: scope.holds }));
  const jobs = scope.shareOf([...allJobs, ...(switching ? jobsForTheRest(allJobs, project, store) : [])]);

  expectUnits(
    project,
    jobs.map(({ target }) => target.file),
  );

  const context = {
    project,
    outDir: join(project.root, outDir),
    framework,
    renderer: createRenderer({
      templateDir: options.output.templateDir,
      params: options.output.templateParams,
    }),
  };
  const stage = new SuiteStore(scratchFolder('stage'), outDir);
  const run: RunContext = {
    ...context,
    options,
    log,
    store,
    stage,
    committed: new SuiteStore(context.outDir, outDir),
    verifier: new Verifier(context, stage.folder),
    base: changeRun?.base,
    changedLines: changeRun?.changedLines ?? new Map(),
  };
  const runsCode = options.run && jobs.length > 0;
  if (runsCode) await requireMeansToRun(project.toolchain, framework, request.installFramework);

  const limit = pLimit(targetsAtOnce(options));
  const begins = (job: TargetJob): boolean => switching || (changeRun?.admits(job) ?? true);
  const results = await limit.map(jobs, (job) => (begins(job) ? generateTarget(job, run) : emptyResult()));
  if (switching) refuseHalfASwitch(jobs, results, run);
  const { items, ...measured } = await measure(jobs, results, scope, run);

  const deliveries = jobs.flatMap(({ target }, index) =>
    results[index]?.files ? [{ target, files: results[index].files }] : [],
  );
  const isConcerned = (file: string): boolean =>
    switching ||
    (scope.holdsFile(file) &&
      (changeSet?.files.some(({ path, oldPath }) => (oldPath ?? path) === file) ?? true));
  const orphans = findOrphans(run, isConcerned, {
    jobs: allJobs,
    done: deliveries.map(({ target }) => target),
  });
  const warnings = [
    ...(runsCode ? await missingProtections(project.toolchain) : []),
    ...(await deliver([...deliveries, ...orphans], run)),
    ...run.verifier.warnings,
    ...(changeRun?.warnings() ?? []),
  ];

  const all = combined(results);
  return {
    items,
    ...all,
    ...measured,
    framework,
    sources: jobs
      .filter((_, index) => results[index]?.items.length || results[index]?.errors.length)
      .map(({ target }) => target.file),
    removed: [...all.removed, ...orphans.flatMap(({ removed }) => removed)],
    warnings: [...warnings, ...all.warnings],
  };
}

/** More than there are cores, since a target also waits: for its explorer, or with `--no-run` for the sources that it links. */
function targetsAtOnce({ jobs, run }: Options): number {
  if (jobs === 1) return 1;
  return jobs + (run ? 1 : 6);
}
