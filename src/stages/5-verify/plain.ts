// Verifies a target of a plain suite. Its cases first run as in the `cfg` style, where each has a process of its
// own and coverage is measured. Those that pass are then written as ordinary tests, which are built and run too.
import { targetBuildFiles } from '../../lib/build/build-files.js';
import type { SuiteFiles, TargetBuild } from '../../lib/model/build.js';
import { memoised } from '../../lib/model/memo.js';
import type { Diagnostic } from '../../lib/model/project.js';
import type { CaseFailure } from '../../lib/model/report.js';
import type { Skip } from '../../lib/model/skip.js';
import { renderPlainFiles, type PlainFiles } from '../../lib/plain/files.js';
import { PlainRunner } from '../../lib/plain/runner.js';
import { bytesOf, storedTests, testPathOf } from '../../lib/plain/stored.js';
import { SYNTAX } from '../../lib/plain/syntax.js';
import { merged, ownTextOf, placesOf, type Piece } from '../../lib/plain/test-file.js';
import { describeError } from '../../lib/project/diagnostics.js';
import { storedAs, type RunContext } from '../../lib/run/context.js';
import { failureOf, joinReported, type Reported } from '../../lib/run/result.js';
import { editable, type PlannedTarget, type Verification } from '../../lib/run/target.js';
import { printCaseFile } from '../../lib/suite/case-file.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import { perRun } from '../../lib/system/run-state.js';
import { buildOf, folderOf } from './files.js';
import { forgetDeleted, leaveOut, plainTestsOf, renameClashes } from './plain-cases.js';
import { linkFor, NO_LINK, runUntilPassing } from './trial.js';

const MAX_ROUNDS = 8;

const runners = perRun(() => new Map<string, PlainRunner>());

export async function verifyPlain(found: PlannedTarget, run: RunContext): Promise<Verification> {
  let planned = editable(found);
  const { target } = planned.job;
  const stored = storedTests(target, storedAs(planned.job, run.store), run);
  const ownCode = ownTextOf(stored ?? []);
  // After a merge, the file may lack the tests that the other side recorded.
  if (stored && !planned.job.rechecks) forgetDeleted(planned, stored);
  const renamed: Verification['renamed'] = [];
  let reported: Partial<Reported> = { dropped_tests: plainTestsOf(planned, run).dropped };
  const note = (more?: Partial<Reported>): void => void (reported = joinReported(reported, more));
  const failing = (skip: Skip): Verification => ({
    planned,
    renamed,
    reported,
    failure: failureOf(target, skip),
  });

  let problem = '';
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const count = planned.draft.cases().length;
    if (count > 0 && round === 0)
      run.log.progress(`${target.file}: verifying ${count} ${count === 1 ? 'test' : 'tests'}`);
    const trial = await runUntilPassing(planned, run);
    planned = editable(trial.planned);
    note({ dropped_tests: trial.reported?.dropped_tests });
    if (trial.failure) return { planned, renamed, reported, failure: trial.failure };

    const render = (): Promise<PlainFiles> => {
      const { tests, dropped } = plainTestsOf(planned, run);
      note({ dropped_tests: dropped });
      return renderPlainFiles(tests, ownCode, planned.fixture, run);
    };
    let fresh = await render();
    const clashes = renameClashes(planned, stored ?? [], fresh.pieces);
    renamed.push(...clashes);
    if (clashes.length > 0) fresh = await render();
    const pieces = stored ? merged(stored, fresh.pieces) : fresh.pieces;
    if (!pieces.some(({ test }) => test))
      return {
        planned,
        renamed,
        reported,
        files: folderOf(planned, new Map(), undefined, run),
        passed: new Set(),
      };

    const files = new Map([...fresh.files, [testPathOf(target, run), bytesOf(pieces)]]);
    const outcome = await buildAndRun(planned, { ...fresh, files, pieces }, run);
    if ('reason' in outcome) return failing(outcome);
    const recorded = recordedIn(pieces);
    const ours = planned.draft
      .cases()
      .filter(({ cfg }) => recorded.includes(cfg.name) && outcome.failed.has(cfg.name));
    for (const each of ours) {
      problem = outcome.failed.get(each.cfg.name) ?? '';
      note({ dropped_tests: [leaveOut(planned, each, `As a plain test: ${problem}`, run)] });
    }
    if (ours.length > 0 || !outcome.build) continue;

    note({ failing_tests: describeFailures(planned, pieces, outcome.failed, run) });
    if (fresh.problem)
      note({ warnings: [`The tests of ${target.file} are not formatted: ${fresh.problem}`] });
    const all: SuiteFiles = new Map([
      ...files,
      ...targetBuildFiles({ ...run, style: 'plain' }, outcome.build),
      [cfgPathOf(target), printCaseFile(planned.draft.caseFile, target.file)],
    ]);
    const names = planned.draft.cases().flatMap(({ cfg }) => (cfg.enabled ? cfg.name : []));
    const passed = new Set(names.filter((name) => !outcome.failed.has(name)));
    return {
      planned,
      renamed,
      reported,
      files: folderOf(planned, new Map(), all, run),
      build: trial.tests?.build,
      passed,
    };
  }
  return failing({ reason: 'failed_verification', detail: problem });
}

const recordedIn = (pieces: Piece[]): string[] =>
  pieces.flatMap(({ test }) => (test?.isRecorded ? test.name : []));

/** `build` is absent if recorded tests did not compile. A person's code that does not is a reason to stop. */
async function buildAndRun(
  planned: PlannedTarget,
  test: PlainFiles,
  run: RunContext,
): Promise<{ failed: Map<string, string>; build?: TargetBuild } | Skip> {
  const runner = memoised(runners(), run.staging.folder, () => new PlainRunner(run));
  const compiled = await runner.compile(test.files, buildOf(planned, test, NO_LINK, run));
  if ('errors' in compiled) {
    const failed = errorsInRecorded(compiled.errors, test);
    if (failed.size > 0) return { failed };
    const detail = describeError(runner.placedInSuite(compiled.errors[0]), run.project.root);
    return { reason: 'test_does_not_compile', detail };
  }
  const link = await linkFor(planned, compiled.objects, run.project, SYNTAX[run.framework].symbols);
  const build = buildOf(planned, test, link, run);
  const outcome = await runner.run(build, recordedIn(test.pieces));
  return 'error' in outcome
    ? { reason: 'failed_verification', detail: outcome.error }
    : { ...outcome, build };
}

function errorsInRecorded(errors: Diagnostic[], { pieces, testFile }: PlainFiles): Map<string, string> {
  const places = placesOf(pieces);
  return new Map(
    recordedIn(pieces).flatMap((name) => {
      const { first = 0, last = 0 } = places.get(name) ?? {};
      const error = errors.find((each) =>
        [each, ...each.context].some(
          ({ file, line }) => file.endsWith(`/${testFile}`) && first <= line && line <= last,
        ),
      );
      return error ? [[name, `It does not compile: ${error.message}`] as const] : [];
    }),
  );
}

/** The tests that a person wrote or edited, and that fail. They stay. */
function describeFailures(
  { job, draft }: PlannedTarget,
  pieces: Piece[],
  failed: Map<string, string>,
  run: RunContext,
): CaseFailure[] {
  const places = placesOf(pieces);
  return [...failed].map(([name, message]) => ({
    callable: draft.cases().find(({ cfg }) => cfg.name === name)?.callable.qualifiedName ?? '',
    case: name,
    file: `${run.store.shownAs}/${testPathOf(job.target, run)}`,
    line: places.get(name)?.first ?? 1,
    pinned: true,
    message,
  }));
}
