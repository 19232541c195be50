import { unique } from '../../model/lists.js';
import { claimName, identifierFrom } from '../../model/names.js';
import { parseOperationId, type Operation } from '../../model/operation.js';
import { objectsOf, testStepOf, type Step } from '../../model/scenario.js';
import { spell } from '../../model/spelling.js';
import { withoutReference, type Type } from '../../model/type.js';
import type { Callable, Unit } from '../../model/unit.js';
import { takesObject } from '../../roles/index.js';
import { circumstancesOf, hindrancesOf } from './circumstances.js';
import type { Outcome } from './outcomes.js';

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

/**
 * The first scenario has the callable's own name. Another says what its cases show, and how it differs from the plain
 * one: `stack_pop_returns_last_pushed`, `stack_pop_rejects_null_top`, `stack_size_returns_zero_after_clear`.
 */
export function scenarioName(
  steps: readonly Step[],
  plain: readonly Step[],
  unit: Unit,
  taken: Set<string>,
  outcome?: Outcome,
): string {
  const { operation } = testStepOf(steps);
  const base = plainNameOf(operation, unit);
  const manner = mannerOf(steps, outcome, taken.has(base));
  if (!taken.has(base) && manner.length === 0) return claimName(taken, base);

  const isRejection = manner.some((each) => each.startsWith('rejects_'));
  const stem = [base, ...(outcome && !isRejection ? [outcome.words] : []), ...manner].join('_');
  const nameOf = (each: Operation): string => shortName(each, operation);
  const last = lastExtraCall(steps, plain);
  const usual = last ? `${stem}_after_${nameOf(last)}` : stem;
  const circumstances = circumstancesOf(steps, nameOf);
  const names = [
    ...(manner.join() === 'with_defaults' && !last ? [`${base}_with_defaults`] : []),
    ...(outcome?.isComplete || isRejection ? [stem] : []),
    usual,
    ...circumstances.map((each) => `${stem}_${each}`),
    ...circumstances.filter((each) => !each.startsWith('after_')).map((each) => `${usual}_${each}`),
  ];
  // A number that stood alone at the end would read as a case's.
  return claimName(taken, names.find((name) => !taken.has(name)) ?? `${usual}_variant`);
}

/** What is unusual about the call itself. */
function mannerOf(steps: readonly Step[], outcome: Outcome | undefined, hasWholeCall: boolean): string[] {
  const tested = testStepOf(steps);
  const { operation, bindings } = tested;
  const nulls = operation.arguments.filter((_, index) => bindings[index] === 'null').map(({ name }) => name);
  const hindrances = hindrancesOf(tested);
  const preposition = outcome?.isRefusal && hindrances.length === 0 ? 'rejects' : 'with';
  const slots = objectsOf(tested);
  return [
    ...(nulls.length > 0 ? [`${preposition}_null_${nulls.join('_and_')}`] : []),
    ...(unique(slots).length < slots.length ? ['with_itself'] : []),
    ...(parseOperationId(operation.id).usesDefaults && hasWholeCall ? ['with_defaults'] : []),
    ...hindrances.map((each) => (outcome ? `when_${each}` : each)),
  ];
}

/** Of the set-up calls that the plain scenario lacks. One that changes an object says more than the one that made it. */
function lastExtraCall(steps: readonly Step[], plain: readonly Step[]): Operation | undefined {
  const usual = plain.filter(({ role }) => role === 'setup').map((step) => step.operation);
  const extra = steps
    .filter((step) => step.role === 'setup')
    .flatMap((step) => {
      const index = usual.indexOf(step.operation);
      return index >= 0 && usual.splice(index, 1) ? [] : [step.operation];
    });
  return extra.findLast((each) => each.arguments.some(takesObject)) ?? extra.at(-1);
}

/** Without the prefix that it shares with the callable under test: `push` for `stack_push`. */
export function shortName({ name, form }: Operation, tested: Operation): string {
  if (form.kind === 'zeroed' || form.kind === 'filled') return `${form.kind}_${name}`;
  const shared = /^[^_]+_/.exec(tested.name)?.[0];
  return shared && name.startsWith(shared) && /^[a-z]/i.test(name.slice(shared.length))
    ? name.slice(shared.length)
    : name;
}
