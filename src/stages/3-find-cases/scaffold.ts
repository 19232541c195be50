import { scaffoldCases as casesFromPlan } from '../../lib/explore/cases/scaffold.js';
import { Composer } from '../../lib/explore/search/composer.js';
import { operationsOf } from '../../lib/explore/session.js';
import { LEFT_WITHOUT_CASES } from '../../lib/run/callables.js';
import type { RunContext } from '../../lib/run/context.js';
import { editable, type FoundCases, type PlannedTarget } from '../../lib/run/target.js';
import { removeRecordedCases } from '../../lib/suite/merge.js';
import { dropRejectedTemplates } from './rejected-templates.js';

/** With `--no-run`: cases for the callables that have none, from the plan alone. */
export async function scaffoldCases(given: PlannedTarget, run: RunContext): Promise<FoundCases> {
  const planned = editable(given);
  addUnrunCases(planned, run);
  await dropRejectedTemplates(planned, run);
  return { planned };
}

function addUnrunCases({ draft, callables, plan, fixture }: PlannedTarget, run: RunContext): void {
  const { options, strategies } = fixture.types;
  const composer = new Composer(plan, () => true, strategies.defaults);
  if (run.options.force)
    for (const callable of callables.renewed) removeRecordedCases(draft.section(callable));
  const names = draft.scenarioNames();
  const lacking = callables.renewed.filter(({ id }) => !draft.sectionOf(id)?.scenarios.length);
  // An earlier run searched this same code and found no case, so a guessed one would fail.
  const tried = lacking.filter((callable) => !run.options.force && callables.wasRunAsItIs(callable));
  for (const { id } of tried) draft.skips.set(id, LEFT_WITHOUT_CASES);
  const bare = lacking.filter((callable) => !tried.includes(callable));
  const cases = bare.flatMap((callable) => {
    draft.section(callable).fingerprint = '';
    return operationsOf(plan, callable)
      .slice(0, 1)
      .flatMap((operation) => casesFromPlan(operation, composer, options, strategies.defaults, names));
  });
  draft.add(cases, options.oracleMode, false);
}
