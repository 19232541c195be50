import type { Difference } from '../../lib/explore/behavior/pair.js';
import type { Check } from '../../lib/explore/cases/check-steps.js';
import { ScenarioWriter, type NewCase } from '../../lib/explore/cases/scenarios.js';
import { selectCases } from '../../lib/explore/cases/select.js';
import { whyNoCase } from '../../lib/explore/findings/no-case.js';
import { dataOf } from '../../lib/explore/search/programs.js';
import { operationsOf, type Session } from '../../lib/explore/session.js';
import { groupedBy, uniqueBy } from '../../lib/model/lists.js';
import type { Log } from '../../lib/model/log.js';
import { testStepOf, type Program } from '../../lib/model/scenario.js';
import { LEFT_WITHOUT_CASES } from '../../lib/run/callables.js';
import type { RunContext } from '../../lib/run/context.js';
import {
  editable,
  type TargetComparison,
  type PlannedTarget,
  type TargetSearch,
} from '../../lib/run/target.js';
import { runnable, type Draft } from '../../lib/suite/draft.js';
import { DRIVER_KEY, removeRecordedCases } from '../../lib/suite/merge.js';
import { quote, toUtf8 } from '../../lib/values/text.js';

/** Adds cases to the target: the calls of a driver, the best of the search, and each input that showed a difference. */
export async function chooseCases(
  search: TargetSearch,
  comparison: TargetComparison,
  run: RunContext,
): Promise<PlannedTarget> {
  const planned = editable(comparison.planned);
  const { callables, draft } = planned;
  for (const callable of callables.renewed)
    if (callables.startsOver(callable)) removeRecordedCases(draft.section(callable));
  await addDrivenCases(planned, search);
  await addSearchedCases(planned, search, comparison.differences, run.log);
  for (const callable of callables.renewed)
    draft.section(callable).fingerprint = callables.fingerprintOf(callable);
  explainMissingCases(planned, search);
  return planned;
}

/** Records the programs that no case has yet. */
function writeCases(
  programs: Program[],
  draft: Draft,
  session: Session,
  wanted?: Map<Program, Check>,
): Promise<NewCase[]> {
  const { explorer, composer } = session;
  const known = new Set(runnable(draft.cases(), session).map(dataOf));
  const usable = draft.allScenarios().filter(({ steps }) => explorer.canRun(steps));
  const examples = new Map(
    draft.cases().flatMap(({ scenario, program }) => (program ? [[scenario, program]] : [])),
  );
  const existing = new Map(usable.map((scenario) => [scenario, examples.get(scenario)]));
  return new ScenarioWriter(explorer, composer, existing, draft.scenarioNames()).write(
    programs.filter((program) => !known.has(dataOf(program))),
    wanted,
  );
}

async function addDrivenCases(
  { draft, fixture }: PlannedTarget,
  { session, driven }: TargetSearch,
): Promise<void> {
  for (const [driver, group] of groupedBy(driven, (each) => each.driver)) {
    const cases = await writeCases(
      group.map(({ program }) => program),
      draft,
      session,
    );
    const origin = { key: DRIVER_KEY, text: quote(toUtf8(driver)) };
    draft.add(
      cases.map((each) => ({ ...each, inputs: [origin, ...each.inputs] })),
      fixture.types.options.oracleMode,
      true,
    );
  }
}

async function addSearchedCases(
  { job, callables, draft }: PlannedTarget,
  { session, exploration }: TargetSearch,
  differences: Difference[],
  log: Log,
): Promise<void> {
  const { options } = session.fixture.types;
  const renewed = callables.renewed.flatMap((callable) => operationsOf(session.plan, callable));
  // A case that a person switched off counts too, so that nothing like it comes back.
  const existing = runnable(draft.cases(), session);
  const selected = await selectCases({
    ...session,
    corpus: exploration.corpus,
    filled: exploration.filled,
    options,
    seedsByOperation: new Map(
      renewed.map((operation) => [operation, exploration.seeds.get(operation) ?? []]),
    ),
    existing,
    files: new Set(job.target.owns),
  });
  log.debug(`${job.target.file}: chose ${selected.length} cases`);

  const shown = differences.filter(({ program }) => renewed.includes(testStepOf(program).operation));
  const programs = uniqueBy([...selected, ...shown.map(({ program }) => program)], dataOf);
  const checks = new Map(shown.map(({ program, check }) => [dataOf(program), check]));
  const wanted = new Map(
    programs.flatMap((program) => {
      const check = checks.get(dataOf(program));
      return check ? [[program, check]] : [];
    }),
  );
  draft.add(await writeCases(programs, draft, session, wanted), options.oracleMode, true);
}

/** Notes for each searched callable the reason to give if it ends up with no case. */
function explainMissingCases(
  { callables, draft }: PlannedTarget,
  { session, exploration }: TargetSearch,
): void {
  for (const callable of callables.searched) {
    const operations = operationsOf(session.plan, callable);
    if (operations.length === 0) continue;
    const wasEmptied =
      !callables.renewed.includes(callable) &&
      operations.some((operation) => exploration.corpus.of(operation).length > 0);
    draft.skips.set(
      callable.id,
      wasEmptied
        ? LEFT_WITHOUT_CASES
        : whyNoCase(operations, exploration.failures, session.explorer.program.missing),
    );
  }
}
