import { scaffoldCases } from '../../lib/explore/cases/scaffold.js';
import { Composer } from '../../lib/explore/search/composer.js';
import { operationsOf } from '../../lib/explore/session.js';
import type { SuiteFiles } from '../../lib/model/build.js';
import { removeRecordedCases } from '../../lib/suite/merge.js';
import { renderTestFiles } from '../../lib/suite/test-files.js';
import { guessLink } from '../5-verify/link-guess.js';
import { EMPTIED } from '../../lib/run/callables.js';
import type { Work } from '../../lib/run/target.js';
import { buildOf, filesOf } from '../5-verify/verification.js';

/** With `--no-run`: cases for the callables that have none, from the plan alone. */
export function scaffold({ draft, subjects, plan, fixture, run }: Work): void {
  const { options, strategies } = fixture.types;
  const composer = new Composer(plan, () => true, strategies.defaults);
  if (run.options.force)
    for (const callable of subjects.renewed) removeRecordedCases(draft.section(callable));
  const names = draft.scenarioNames();
  const lacking = subjects.renewed.filter(({ id }) => !draft.sectionOf(id)?.scenarios.length);
  // A run has tried these as they are, so a case that was never run would only fail.
  const tried = lacking.filter((callable) => !run.options.force && subjects.wasRunAsItIs(callable));
  for (const { id } of tried) draft.skips.set(id, EMPTIED);
  const bare = lacking.filter((callable) => !tried.includes(callable));
  const cases = bare.flatMap((callable) => {
    draft.section(callable).fingerprint = '';
    return operationsOf(plan, callable)
      .slice(0, 1)
      .flatMap((operation) => scaffoldCases(operation, composer, options, strategies.defaults, names));
  });
  draft.add(cases, options.oracleMode, false);
}

/** The target's files when nothing is compiled. */
export async function scaffoldFiles(work: Work): Promise<SuiteFiles | undefined> {
  const scenarios = work.draft.allScenarios();
  if (scenarios.length === 0) return undefined;
  const test = renderTestFiles(scenarios, work.fixture, work.run.framework);
  const called = scenarios.flatMap(({ steps }) =>
    steps.flatMap(({ operation }) => operation.callable?.id ?? []),
  );
  const link = await guessLink(work.run.project, work.run.options, work.plan.unit, called);
  return filesOf(work, test, buildOf(work, test, link));
}
