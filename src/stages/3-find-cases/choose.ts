import type { Difference } from '../../lib/explore/behavior/pair.js';
import { selectCases } from '../../lib/explore/cases/select.js';
import { whyNoCase } from '../../lib/explore/findings/no-case.js';
import { dataOf } from '../../lib/explore/search/programs.js';
import { operationsOf, type Session } from '../../lib/explore/session.js';
import { groupedBy, uniqueBy } from '../../lib/model/lists.js';
import { testedCallableOf, testStepOf } from '../../lib/model/scenario.js';
import type { Skip } from '../../lib/model/skip.js';
import { isFileLocal, type Callable } from '../../lib/model/unit.js';
import { LEFT_WITHOUT_CASES } from '../../lib/run/callables.js';
import type { RunContext } from '../../lib/run/context.js';
import {
  editable,
  type TargetComparison,
  type PlannedTarget,
  type TargetSearch,
} from '../../lib/run/target.js';
import { runnable } from '../../lib/suite/draft.js';
import { DRIVER_KEY, removeRecordedCases } from '../../lib/suite/merge.js';
import { quote, toUtf8 } from '../../lib/values/text.js';
import { choosesByFaults, withoutKnown, writeFewest, writerFor } from './fewest.js';

const ALREADY_TESTED: Skip = {
  reason: 'already_tested',
  detail: "The project's own tests notice faults planted in its edit, and no new case would notice more.",
};
const THROUGH_CALLERS: Skip = {
  reason: 'tested_through_callers',
  detail: 'Only its own file can call it, so it is tested through its callers.',
  fix: 'To call it directly, name it with --only, or run with --test-static.',
};

/** Adds cases to the target: the calls of a driver, the best of the search, and each input that showed a difference. */
export async function chooseCases(
  search: TargetSearch,
  comparison: TargetComparison,
  run: RunContext,
): Promise<PlannedTarget> {
  const planned = editable(comparison.planned);
  const { callables, draft } = planned;
  for (const callable of callables.renewed) {
    const section = draft.sectionOf(callable.id);
    if (section && callables.startsOver(callable)) removeRecordedCases(section);
  }
  await addDrivenCases(planned, search);
  const credited = await addSearchedCases(planned, search, comparison.differences, run);
  explainMissingCases(planned, search, credited);
  stampSections(planned, comparison);
  return planned;
}

async function addDrivenCases(
  { draft, fixture }: PlannedTarget,
  { session, driven }: TargetSearch,
): Promise<void> {
  for (const [driver, group] of groupedBy(driven, (each) => each.driver)) {
    const programs = group.map(({ program }) => program);
    const cases = await writerFor(draft, session).write(withoutKnown(programs, draft, session));
    const origin = { key: DRIVER_KEY, text: quote(toUtf8(driver)) };
    draft.add(
      cases.map((each) => ({ ...each, inputs: [origin, ...each.inputs] })),
      fixture.types.options.oracleMode,
      true,
    );
  }
}

/** Returns the callables whose edits the project's own tests hold. */
async function addSearchedCases(
  planned: PlannedTarget,
  search: TargetSearch,
  differences: Difference[],
  run: RunContext,
): Promise<Callable[]> {
  const { job, callables, draft } = planned;
  const { session, exploration } = search;
  const { options } = session.fixture.types;
  const renewed = callables.renewed.flatMap((callable) => operationsOf(session.plan, callable));
  const helpers = new Set(callables.renewed.filter((callable) => callables.helpers.has(callable)));
  const callers = callersOf(helpers, planned, session).flatMap((each) => operationsOf(session.plan, each));
  const selected = await selectCases({
    ...session,
    corpus: exploration.corpus,
    filled: exploration.filled,
    options,
    seedsByOperation: new Map(
      renewed.map((operation) => [operation, exploration.seeds.get(operation) ?? []]),
    ),
    // A case that a person switched off counts too, so that nothing like it comes back.
    existing: runnable(draft.cases(), session),
    files: new Set(job.target.owns),
    helpers,
    callers,
  });
  run.log.debug(`${job.target.file}: chose ${selected.length} cases`);

  const shown = differences.filter(({ program }) => renewed.includes(testStepOf(program).operation));
  const programs = uniqueBy([...selected, ...shown.map(({ program }) => program)], dataOf);
  const called = new Set(selected.map(testedCallableOf));
  const offer = {
    programs: withoutKnown(programs, draft, session),
    showing: new Map(shown.map(({ program, check }) => [dataOf(program), check])),
    operations: [...renewed, ...callers].filter(
      ({ callable }) => called.has(callable) || !(callable && helpers.has(callable)),
    ),
  };
  const { cases, credited } = await writeFewest(planned, search, offer, run);
  draft.add(cases, options.oracleMode, true);
  return credited;
}

/** The searched callables that lead to one of the helpers, and are not renewed themselves. */
function callersOf(helpers: Set<Callable>, { callables }: PlannedTarget, { map }: Session): Callable[] {
  return callables.searched.filter(
    (caller) =>
      !isFileLocal(caller) &&
      !callables.renewed.includes(caller) &&
      !callables.hasOtherOptions(caller) &&
      [...helpers].some((helper) => map.reachOf(caller).has(helper)),
  );
}

/** A change that calls for no new case or result leaves the fingerprint too, so that there is nothing to merge. */
function stampSections(planned: PlannedTarget, { differences, updates }: TargetComparison): void {
  const { job, callables, draft, fixture } = planned;
  const cases = groupedBy(draft.cases(), ({ callable }) => callable);
  const differing = new Set([
    ...differences.map(({ program }) => testedCallableOf(program)),
    ...updates.map(({ scenario }) => testedCallableOf(scenario.steps)),
  ]);
  const gained = (callable: Callable): boolean =>
    cases.get(callable)?.some(({ cfg }) => draft.added.has(cfg.name)) ?? false;
  const isHeld = (callable: Callable): boolean =>
    draft.sectionOf(callable.id) && callables.startsOver(callable)
      ? false
      : cases.has(callable) ||
        [ALREADY_TESTED, THROUGH_CALLERS].some((skip) => skip === draft.skips.get(callable.id));
  const isQuiet = !!job.changes && choosesByFaults(fixture.types.options);
  for (const callable of callables.searched) {
    if (!callables.renewed.includes(callable)) {
      if (gained(callable)) draft.section(callable).fingerprint ||= callables.partialFingerprintOf(callable);
    } else if (!isQuiet || gained(callable) || differing.has(callable) || !isHeld(callable)) {
      draft.section(callable).fingerprint = callables.fingerprintOf(callable);
    }
  }
}

/** Notes for each searched callable the reason to give if it ends up with no case. */
function explainMissingCases(
  { callables, draft }: PlannedTarget,
  { session, exploration }: TargetSearch,
  credited: Callable[],
): void {
  const tested = new Set(draft.cases().map(({ callable }) => callable));
  const reached = new Set([...tested].flatMap((callable) => [...session.map.reachOf(callable).keys()]));
  for (const callable of callables.searched) {
    const operations = operationsOf(session.plan, callable);
    if (operations.length === 0) continue;
    const ranWell = operations.some((operation) => exploration.corpus.of(operation).length > 0);
    const reasonOf = (): Skip => {
      if (credited.includes(callable) && ranWell) return ALREADY_TESTED;
      if (callables.helpers.has(callable) && (ranWell || reached.has(callable))) return THROUGH_CALLERS;
      if (!callables.renewed.includes(callable) && ranWell) return LEFT_WITHOUT_CASES;
      return whyNoCase(operations, exploration.failures, session.explorer.program.missing);
    };
    draft.skips.set(callable.id, reasonOf());
  }
}
