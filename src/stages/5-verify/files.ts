// The files of a target's folder.
import { targetBuildFiles } from '../../lib/build/build-files.js';
import { commandWithoutMain } from '../../lib/explore/explorer/build.js';
import { fuzzFiles } from '../../lib/fuzz/targets.js';
import type { SuiteFiles, TargetBuild } from '../../lib/model/build.js';
import type { LinkPlan } from '../../lib/model/project.js';
import { guessWrapFlags } from '../../lib/project/wrapping.js';
import type { RunContext } from '../../lib/run/context.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { printCaseFile } from '../../lib/suite/case-file.js';
import { fuzzesWhatIsGone } from '../../lib/suite/fuzz-files.js';
import { cfgPathOf, filesWithoutTests } from '../../lib/suite/store.js';
import { renderTestFiles, type TestFiles } from '../../lib/suite/test-files.js';
import { guessLink } from './link-guess.js';

export function buildOf(
  { job, plan, fixture }: PlannedTarget,
  test: Pick<TestFiles, 'testFile' | 'bridgeFile' | 'codeIn'>,
  link: LinkPlan,
  run: RunContext,
): TargetBuild {
  const { testFile, bridgeFile, codeIn } = test;
  const command = commandWithoutMain(
    run.project,
    job.target.file,
    plan.unit.definesMain && codeIn === 'source',
  );
  const onMissingSymbol = fixture.types.options.coverageMode === 'aggressive' ? 'return-zero' : 'fail';
  return { target: job.target, command, testFile, bridgeFile, codeIn, link, onMissingSymbol };
}

export function filesOf(
  { job, draft }: PlannedTarget,
  test: TestFiles,
  build: TargetBuild,
  run: RunContext,
): SuiteFiles {
  return new Map([
    ...test.files,
    ...targetBuildFiles(run, build),
    [cfgPathOf(job.target), printCaseFile(draft.caseFile, job.target.file)],
  ]);
}

/** With `--no-run`, where nothing is compiled. Undefined if the target has no scenario. */
export async function unverifiedFiles(
  planned: PlannedTarget,
  run: RunContext,
): Promise<SuiteFiles | undefined> {
  const scenarios = planned.draft.allScenarios();
  if (scenarios.length === 0) return undefined;
  const test = renderTestFiles(scenarios, planned.fixture, run.framework);
  const called = scenarios.flatMap(({ steps }) =>
    steps.flatMap(({ operation }) => operation.callable?.id ?? []),
  );
  const { unit } = planned.plan;
  const guessed = await guessLink(run.project, run.options, unit, called);
  const own = new Set(
    unit.callables.flatMap(({ qualifiedName, definition }) => (definition ? qualifiedName : [])),
  );
  const wraps = guessWrapFlags([...test.files.values()].join('\n'), own);
  const link = { ...guessed, libraries: [...wraps, ...guessed.libraries] };
  return filesOf(planned, test, buildOf(planned, test, link, run), run);
}

/** With `--fuzz`, or if a fuzz target of an earlier run would no longer compile. */
export async function fuzzTargets(
  { job, plan, fixture, draft }: PlannedTarget,
  { build, passed }: { build: TargetBuild; passed: Set<string> },
  run: RunContext,
): Promise<SuiteFiles> {
  if (!run.options.output.fuzz && !fuzzesWhatIsGone(run.store, job.target, draft.owned)) return new Map();
  const cases = draft
    .cases()
    .flatMap(({ cfg: { name }, program }) => (program && passed.has(name) ? [{ name, program }] : []));
  return fuzzFiles({ context: run, build, plan, fixture, cases });
}

/** All that the folder should hold. `kept` are old files that stay, and `tests` is undefined if the target has none. */
export function folderOf(
  { job: { target }, draft, printedBefore }: PlannedTarget,
  kept: SuiteFiles,
  tests: SuiteFiles | undefined,
  run: RunContext,
): SuiteFiles {
  const files = new Map([...kept, ...(tests ?? filesWithoutTests(draft.caseFile, target))]);
  // The order and spacing that a person chose stay while nothing else changes.
  const path = cfgPathOf(target);
  const original = run.store.read(path);
  if (original && files.has(path) && printCaseFile(draft.caseFile, target.file).equals(printedBefore))
    files.set(path, original);
  return files;
}
