// Words for what sets a scenario apart from another of the same callable, where the last set-up call does not.
import { at, groupedBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testStepOf, type Step } from '../../model/scenario.js';
import { identifierFrom } from '../../model/names.js';
import { isAmbient, roleOf, takesObject } from '../../roles/index.js';

type NameOf = (operation: Operation) => string;

/** The most telling first. */
export function circumstancesOf(steps: readonly Step[], nameOf: NameOf): string[] {
  const { operation, bindings } = testStepOf(steps);
  const setup = steps.filter(({ role }) => role === 'setup');
  const ofArguments = operation.arguments.flatMap((argument, index) => {
    const [binding, name] = [bindings[index], identifierFrom(argument.name)];
    if (typeof binding === 'number') return `with_${name}_from_${nameOf(at(steps, binding).operation)}`;
    return binding === 'own' && isAmbient(argument) ? `with_${name}_set` : [];
  });
  const repeated = [...groupedBy(setup, (step) => step.operation)]
    .filter(([, calls]) => calls.length > 1)
    .map(([each, { length }]) => `after_${nameOf(each)}_${length === 2 ? 'twice' : `${length}_times`}`);
  const nulls = setup
    .filter((step) => step.bindings.includes('null'))
    .map((step) => `after_${nameOf(step.operation)}_with_null`);
  const changing = setup.filter((step) => step.operation.arguments.some(takesObject));
  const object = operation.arguments.find((_, index) => typeof bindings[index] === 'number');
  return [
    ...repeated.toReversed(),
    ...nulls,
    ...(object && changing.length === 0 ? [`on_new_${identifierFrom(object.name)}`] : []),
    ...(changing.length === 1 ? changing.map((step) => `after_one_${nameOf(step.operation)}`) : []),
    ...ofArguments.toReversed(),
    ...setup.toReversed().map((step) => `after_${nameOf(step.operation)}`),
    ...(setup.length > 1 ? [`after_${setup.length}_calls`] : []),
  ];
}

/** What the test does to make the call fail, such as `out_of_memory`. */
export const hindrancesOf = ({ operation, bindings }: Step): string[] =>
  operation.arguments.flatMap((each, index) =>
    bindings[index] === 'own' ? (roleOf(each).ambient?.scenarioSuffix ?? []) : [],
  );
