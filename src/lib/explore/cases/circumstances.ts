// Words for what sets a scenario apart from another of the same callable, where the last set-up call does not.
import { at, groupedBy, unique } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testStepOf, type Step } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import { identifierFrom } from '../../model/names.js';
import { isAmbient, takesObject } from '../../roles/index.js';
import { NON_NULL } from '../../values/edit-rules.js';

type NameOf = (operation: Operation) => string;

/** The most telling first. `results` holds those of each case. */
export function circumstancesOf(steps: readonly Step[], results: Entry[][], nameOf: NameOf): string[] {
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
  const outcomes = unique(results.map(outcomeOf));
  return [
    ...repeated.toReversed(),
    ...nulls,
    ...(outcomes.length === 1 ? outcomes.filter((outcome) => outcome !== undefined) : []),
    ...(object && changing.length === 0 ? [`on_new_${identifierFrom(object.name)}`] : []),
    ...(changing.length === 1 ? changing.map((step) => `after_one_${nameOf(step.operation)}`) : []),
    ...ofArguments.toReversed(),
    ...setup.toReversed().map((step) => `after_${nameOf(step.operation)}`),
    ...(setup.length > 1 ? [`after_${setup.length}_calls`] : []),
  ];
}

function outcomeOf(results: Entry[]): string | undefined {
  if (results.some(({ key }) => key === 'expected.throws')) return 'throws';
  const { text, type } = results.find(({ key }) => key === 'expected') ?? {};
  if (text === 'nullptr' || (text === 'false' && type?.endsWith(NON_NULL))) return 'returns_null';
  if (text === '0') return 'returns_zero';
  return (text === 'true' || text === 'false') && !type?.endsWith(NON_NULL) ? `returns_${text}` : undefined;
}
