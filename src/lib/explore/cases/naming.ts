import { unique } from '../../model/lists.js';
import { claimName, identifierFrom } from '../../model/names.js';
import { parseOperationId, type Operation } from '../../model/operation.js';
import { objectsOf, testStepOf, type Step } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { withoutReference, type Type } from '../../model/type.js';
import type { Callable, Unit } from '../../model/unit.js';
import { roleOf, takesObject } from '../../roles/index.js';
import { circumstancesOf } from './circumstances.js';

const withoutScopes = (name: string): string => identifierFrom(name.replace(/\w+::/g, ''));

/** The name of a callable's plain scenario: `push`, `Stack_push`, and for an overload `Stack_push_int`. */
function plainNameOf({ callable, name }: Operation, unit: Unit): string {
  if (!callable) return name;
  const own = callable.kind === 'constructor' ? 'constructor' : name;
  const overloads = unit.callables.filter(
    (other) => other.qualifiedName === callable.qualifiedName && other !== callable,
  );
  const typesOf = (of: Callable): string => of.parameters.map(({ type }) => typeWordOf(type)).join('_');
  const sameTyped = overloads.filter((other) => typesOf(other) === typesOf(callable));
  const instance = callable.template?.arguments.map(withoutScopes).join('_');
  const parts = [
    callable.owner && withoutScopes(callable.owner),
    own,
    instance || (sameTyped.length < overloads.length && distinguishingTypes(callable, overloads)),
    sameTyped.length > 0 && callable.const && 'const',
  ];
  return parts.filter(Boolean).join('_');
}

function distinguishingTypes({ parameters }: Callable, overloads: Callable[]): string {
  const words = parameters.map(({ type }) => typeWordOf(type));
  const isShared = (word: string, index: number): boolean =>
    overloads.every(
      (overload) => overload.parameters[index] && typeWordOf(overload.parameters[index].type) === word,
    );
  return words
    .filter((word, index) => !isShared(word, index))
    .slice(0, 3)
    .join('_');
}

function typeWordOf(type: Type): string {
  const value = withoutReference(type);
  const moved = type.kind === 'reference' && type.rvalue ? 'moved_' : '';
  if (value.kind === 'pointer' && !value.alias && value.to.kind === 'integer' && value.to.name === 'char')
    return 'text';
  return (
    moved +
    withoutScopes(
      spell({ ...(value.kind === 'pointer' && !value.alias ? value.to : value), const: false }).replace(
        /\b(struct|enum) /,
        '',
      ),
    )
  );
}

/** Names a scenario by how it differs from the plain one: `stack_pop_after_push`, `stack_pop_with_null_top`. */
export function scenarioName(
  steps: readonly Step[],
  plain: readonly Step[],
  unit: Unit,
  taken: Set<string>,
  results: Entry[][] = [],
): string {
  const { operation, bindings } = testStepOf(steps);
  const base = plainNameOf(operation, unit);
  const usual = plain.filter(({ role }) => role === 'setup').map((step) => step.operation);
  const extra = steps
    .filter((step) => step.role === 'setup')
    .flatMap((step) => {
      const index = usual.indexOf(step.operation);
      return index >= 0 && usual.splice(index, 1) ? [] : [step.operation];
    });
  const nulls = operation.arguments.filter((_, index) => bindings[index] === 'null').map(({ name }) => name);
  const slots = objectsOf(testStepOf(steps));
  const manner = [
    parseOperationId(operation.id).usesDefaults && taken.has(base) && 'with_defaults',
    nulls.length > 0 && `with_null_${nulls.join('_and_')}`,
    unique(slots).length < slots.length && 'with_itself',
    ...operation.arguments.map(
      (each, index) => bindings[index] === 'own' && roleOf(each).ambient?.scenarioSuffix,
    ),
  ].filter(Boolean);
  // A call that changes an object says more than the one that made it.
  const changing = extra.filter((each) => each.arguments.some(takesObject));
  const after = (operations: Operation[]): string[] => {
    const names = unique(
      operations.map(
        (each) =>
          shortName(each, operation) +
          (extra.filter((other) => other === each).length > 1 && operations.length > 1 ? '_again' : ''),
      ),
    );
    return names.length > 0 ? [`after_${names.join('_and_')}`] : [];
  };
  const named = (...suffixes: string[]): string => [base, ...manner, ...suffixes].join('_');
  const shortest = named(...after((changing.length > 0 ? changing : extra).slice(-1)));
  const isFirst = !taken.has(base) && manner.length === 0;
  const circumstances = circumstancesOf(steps, results, (each) => shortName(each, operation));
  const names = [
    isFirst ? base : shortest,
    // Two calls of one function are better counted.
    ...(unique(extra.slice(-2)).length > 1 ? [named(...after(extra.slice(-2)))] : []),
    ...circumstances.map((each) => named(each)),
    ...circumstances.filter((each) => !each.startsWith('after_')).map((each) => `${shortest}_${each}`),
  ];
  // A number that stood alone at the end would read as a case's.
  return claimName(taken, names.find((name) => !taken.has(name)) ?? `${shortest}_variant`);
}

/** Without the prefix that it shares with the callable under test: `push` for `stack_push`. */
export function shortName({ name, form }: Operation, tested: Operation): string {
  if (form.kind === 'zeroed' || form.kind === 'filled') return `${form.kind}_${name}`;
  const shared = /^[^_]+_/.exec(tested.name)?.[0];
  return shared && name.startsWith(shared) && /^[a-z]/i.test(name.slice(shared.length))
    ? name.slice(shared.length)
    : name;
}
