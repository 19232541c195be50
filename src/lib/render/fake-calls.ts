// Whether a scenario checks the calls that its fakes receive, and under which key.
import { claimName } from '../model/names.js';
import { testStepOf, type ScenarioStep } from '../model/scenario.js';
import { withoutReference } from '../model/type.js';
import { involvesFake } from '../roles/index.js';

/** The explorer's key for the calls that fakes received from the call under test. It leaves an empty list out. */
export const CALLS_KEY = 'calls';
export const NO_CALLS = '{}';

/** The key below `expected`. Undefined if the scenario has no fake. */
export function callsKeyOf(steps: readonly ScenarioStep[]): string | undefined {
  const hasFake = steps.some(
    ({ operation, role }) =>
      (role === 'setup' || role === 'test') &&
      (operation.form.kind === 'stub' || operation.arguments.some(involvesFake)),
  );
  if (!hasFake) return undefined;
  const { keys, operation } = testStepOf(steps);
  // The members of a struct that is returned stand below `expected` too, and one may have this name.
  const hasMembers = operation.result.observed && withoutReference(operation.result.type).kind === 'record';
  const taken = new Set([
    ...keys,
    ...steps.flatMap(({ label }) => label ?? []),
    ...(hasMembers ? [CALLS_KEY] : []),
  ]);
  return claimName(taken, CALLS_KEY, 'fake_calls');
}
