import { SUPPLIED_BY_RUNTIME } from '../../lib/explore/explorer/build.js';
import { explorerFlags } from '../../lib/explore/explorer/support.js';
import type { SuiteFiles, TargetBuild } from '../../lib/model/build.js';
import type { Diagnostic, LinkPlan, Project } from '../../lib/model/project.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Skip } from '../../lib/model/skip.js';
import { describeError } from '../../lib/project/diagnostics.js';
import { planLink } from '../../lib/project/link.js';
import { rebase } from '../../lib/project/paths.js';
import { fakesPlatform } from '../../lib/project/platform.js';
import { widerReach } from '../../lib/render/reach.js';
import type { RunContext } from '../../lib/run/context.js';
import { failureOf } from '../../lib/run/result.js';
import { editable, type PlannedTarget, type StageResult } from '../../lib/run/target.js';
import { errorsInScenarios, errorsInSharedCode } from '../../lib/suite/blame.js';
import { printCaseFile } from '../../lib/suite/case-file.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { renderTestFiles, type TestFiles } from '../../lib/suite/test-files.js';
import { bisect } from '../../lib/system/bisect.js';
import type { CaseResult } from '../../lib/verifier/results.js';
import { describeFailure, dropFailed, dropUnbuildable } from './failures.js';
import { buildOf, filesOf } from './files.js';

export interface Trial extends StageResult {
  /** Absent if no scenario is left, or after a failure. */
  tests?: {
    files: SuiteFiles;
    build: TargetBuild;
    /** The names of the cases that passed. */
    passed: Set<string>;
  };
}

const MAX_ROUNDS = 8;
export const NO_LINK: LinkPlan = { sources: [], libraries: [], missing: [] };

/** Builds and runs the target's tests, and leaves out our own cases that fail, until the rest pass. */
export async function runUntilPassing(given: PlannedTarget, run: RunContext): Promise<Trial> {
  let planned = editable(given);
  const { job, draft } = planned;
  const dropped: CaseFailure[] = [];
  const failing = (skip: Skip): Trial => ({
    planned,
    reported: { dropped_tests: dropped },
    failure: failureOf(job.target, skip),
  });
  let problem = '';
  for (let round = 0; round < MAX_ROUNDS; round++) {
    draft.removeEmptyScenarios();
    if (draft.allScenarios().length === 0) return { planned, reported: { dropped_tests: dropped } };
    const outcome = await buildAndRun(planned, run);
    if ('problem' in outcome) {
      problem = outcome.problem.detail;
      const inScenarios = errorsInScenarios(outcome.errors, outcome.test);
      const reach = outcome.errors.length > 0 && widerReach(planned.fixture.reach, planned.plan.unit);
      if (inScenarios.size === 0 && reach) {
        planned = { ...planned, fixture: { ...planned.fixture, reach } };
        continue;
      }
      const causes = inScenarios.size > 0 ? inScenarios : await usersOf(outcome, planned, run);
      if (causes.size === 0) return failing(outcome.problem);
      dropped.push(...dropUnbuildable(planned, causes, run));
      continue;
    }

    const { test, build } = outcome;
    const failed = outcome.cases.filter(({ status }) => status === 'failed');
    problem = failed[0]?.message ?? '';
    const removed = dropFailed(planned, failed, round === 0, run);
    if (removed) {
      dropped.push(...removed);
      continue;
    }

    const passed = new Set(outcome.cases.filter(({ status }) => status === 'passed').map(({ name }) => name));
    const failures = failed.map(({ name, message }) => describeFailure(planned, name, message, run));
    return {
      planned,
      reported: { dropped_tests: dropped, failing_tests: failures },
      tests: { files: filesOf(planned, test, build, run), build, passed },
    };
  }
  return failing({ reason: 'test_does_not_compile', detail: problem });
}

/** Tests that could not be built or run. `errors` are the compiler's, and empty if it was the linker or the program. */
interface Unbuilt {
  test: TestFiles;
  problem: Skip;
  errors: Diagnostic[];
}

async function buildAndRun(
  planned: PlannedTarget,
  run: RunContext,
): Promise<Unbuilt | { test: TestFiles; build: TargetBuild; cases: CaseResult[] }> {
  const test = stageTests(planned, run);
  const compiled = await run.verifier.compile(buildOf(planned, test, NO_LINK, run));
  if ('errors' in compiled) {
    const detail = describeError(placedInSuite(compiled.errors[0], planned, run), run.project.root);
    return { test, problem: { reason: 'test_does_not_compile', detail }, errors: compiled.errors };
  }
  const build = buildOf(planned, test, await linkFor(planned, compiled.objects, run.project), run);
  const outcome = await run.verifier.run(build);
  return 'error' in outcome
    ? { test, problem: { reason: 'failed_verification', detail: outcome.error }, errors: [] }
    : { test, build, cases: outcome.cases };
}

/** For an error outside the scenarios: those that use what is at fault, each with its error. */
async function usersOf(
  { errors, problem }: Unbuilt,
  planned: PlannedTarget,
  run: RunContext,
): Promise<Map<string, string>> {
  const scenarios = planned.draft.allScenarios();
  const users = errorsInSharedCode(errors, scenarios, (some) =>
    renderTestFiles(some, planned.fixture, run.framework),
  );
  if (users.size > 0) return users;
  const names = scenarios.map(({ name }) => name);
  return bisect(names, problem.detail, async (chosen) => {
    const trial = editable(planned);
    for (const name of names)
      if (!chosen.includes(name)) trial.draft.retire(name, 'it is not part of this trial.');
    const outcome = await buildAndRun(trial, run);
    return 'problem' in outcome ? outcome.problem.detail : undefined;
  });
}

/** Renders the tests, and writes them with their `.cfg` and hooks to where the verifier builds. */
function stageTests({ job: { target }, draft, fixture }: PlannedTarget, run: RunContext): TestFiles {
  const test = renderTestFiles(draft.allScenarios(), fixture, run.framework);
  const files: SuiteFiles = new Map(test.files);
  const hooksPath = `${target.folder}/${fixture.hooks}`;
  const hooks = fixture.hooks && run.store.read(hooksPath);
  if (hooks) files.set(hooksPath, hooks);
  files.set(cfgPathOf(target), printCaseFile(draft.caseFile, target.file));
  run.staging.write(files);
  return test;
}

export async function linkFor(
  { job: { target }, fixture }: PlannedTarget,
  objects: string[],
  project: Project,
  supplied = SUPPLIED_BY_RUNTIME,
): Promise<LinkPlan> {
  return planLink(project, objects, {
    own: [project.commandFor(target.file).file],
    // The explorer has compiled the other sources with these flags already.
    extraFlags: await explorerFlags(project),
    runtimePrefix: supplied,
    startup: fixture.startup,
    withoutPlatform: fakesPlatform(target.file, fixture.types.options),
  });
}

/** The compiler read a copy of the hooks file, and the person has to correct the original. */
function placedInSuite(
  error: Diagnostic | undefined,
  { fixture }: PlannedTarget,
  run: RunContext,
): Diagnostic | undefined {
  if (!error?.file.endsWith(`/${fixture.hooks}`)) return error;
  return { ...error, file: rebase(error.file, run.staging.folder, run.outDir) };
}
