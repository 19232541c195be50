import { SUPPLIED_BY_RUNTIME } from '../../lib/explore/explorer/build.js';
import { explorerFlags } from '../../lib/explore/explorer/support.js';
import type { SuiteFiles, TargetBuild } from '../../lib/model/build.js';
import type { Diagnostic, LinkPlan, Project, Target } from '../../lib/model/project.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Skip } from '../../lib/model/skip.js';
import { describeError } from '../../lib/project/diagnostics.js';
import { planLink } from '../../lib/project/link.js';
import { rebase } from '../../lib/project/paths.js';
import type { RunContext } from '../../lib/run/context.js';
import { failureOf } from '../../lib/run/result.js';
import { editable, type PlannedTarget, type StageResult } from '../../lib/run/target.js';
import { printCaseFile } from '../../lib/suite/case-file.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { renderTestFiles, type TestFiles } from '../../lib/suite/test-files.js';
import { describeFailure, dropFailed, dropUncompilable } from './failures.js';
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
const NO_LINK: LinkPlan = { sources: [], libraries: [], missing: [] };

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
    const test = stageTests(planned, run);
    const compiled = await run.verifier.compile(buildOf(planned, test, NO_LINK, run));
    if ('errors' in compiled) {
      problem = describeError(placedInSuite(compiled.errors[0], planned, run), run.project.root);
      const uncompilable = dropUncompilable(planned, test, compiled.errors, run);
      if (uncompilable) dropped.push(...uncompilable);
      else if (planned.fixture.reach === 'headers') planned = withWiderReach(planned);
      else break;
      continue;
    }

    const build = buildOf(planned, test, await linkFor(job.target, compiled.objects, run.project), run);
    const outcome = await run.verifier.run(build);
    if ('error' in outcome) return failing({ reason: 'failed_verification', detail: outcome.error });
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

async function linkFor(target: Target, objects: string[], project: Project): Promise<LinkPlan> {
  return planLink(project, objects, {
    own: [project.commandFor(target.file).file],
    // The explorer has compiled the other sources with these flags already.
    extraFlags: await explorerFlags(project),
    runtimePrefix: SUPPLIED_BY_RUNTIME,
  });
}

/** For a fixture that does not compile with the project's headers alone. */
function withWiderReach(planned: PlannedTarget): PlannedTarget {
  const reach = planned.plan.unit.language === 'c' ? 'declarations' : 'source';
  return { ...planned, fixture: { ...planned.fixture, reach } };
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
