import { ScenarioWriter, type NewCase } from '../../lib/explore/cases/scenarios.js';
import { selectCases } from '../../lib/explore/cases/select.js';
import type { Exploration } from '../../lib/explore/exploration.js';
import { whyNoCase } from '../../lib/explore/findings/no-case.js';
import { dataOf } from '../../lib/explore/search/programs.js';
import { operationsOf, type Session } from '../../lib/explore/session.js';
import { groupedBy, uniqueBy } from '../../lib/model/lists.js';
import { testStepOf, type Program } from '../../lib/model/scenario.js';
import type { DrivenProgram } from '../../lib/record/driven.js';
import { DRIVER_KEY } from '../../lib/suite/merge.js';
import { quote, toUtf8 } from '../../lib/values/text.js';
import { runnable } from '../4-compare/changes.js';
import type { Draft } from '../../lib/suite/draft.js';
import { EMPTIED } from '../../lib/run/callables.js';
import type { Work } from '../../lib/run/target.js';

/** Records the programs that no case has yet. */
function writeCases(programs: Program[], draft: Draft, session: Session): Promise<NewCase[]> {
  const { explorer, composer } = session;
  const known = new Set(runnable(draft.cases(), session).map(dataOf));
  const usable = draft.allScenarios().filter(({ steps }) => explorer.canRun(steps));
  return new ScenarioWriter(explorer, composer, usable, draft.scenarioNames()).write(
    programs.filter((program) => !known.has(dataOf(program))),
  );
}

export async function addDrivenCases(
  { draft, fixture }: Work,
  session: Session,
  driven: DrivenProgram[],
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

export async function addCases(
  work: Work,
  session: Session,
  exploration: Exploration,
  distinguishing: Program[],
): Promise<void> {
  const { draft, subjects, job } = work;
  const { options } = session.fixture.types;
  const renewed = subjects.renewed.flatMap((callable) => operationsOf(session.plan, callable));
  // A case that a person switched off counts too, so that nothing like it comes back.
  const existing = runnable(draft.cases(), session);
  const selected = await selectCases({
    ...session,
    corpus: exploration.corpus,
    options,
    subjects: new Map(renewed.map((operation) => [operation, exploration.seeds.get(operation) ?? []])),
    existing,
    files: new Set(job.target.owns),
  });
  work.run.log.debug(`${job.target.file}: chose ${selected.length} cases`);

  const programs = uniqueBy(
    [...selected, ...distinguishing.filter((program) => renewed.includes(testStepOf(program).operation))],
    dataOf,
  );
  draft.add(await writeCases(programs, draft, session), options.oracleMode, true);

  for (const callable of subjects.renewed)
    draft.section(callable).fingerprint = subjects.fingerprintOf(callable);
  for (const callable of subjects.searched) {
    const operations = operationsOf(session.plan, callable);
    if (operations.length === 0) continue;
    const wasEmptied =
      !subjects.renewed.includes(callable) &&
      operations.some((operation) => exploration.corpus.of(operation).length > 0);
    draft.skips.set(
      callable.id,
      wasEmptied ? EMPTIED : whyNoCase(operations, exploration.failures, session.explorer.program.missing),
    );
  }
}
