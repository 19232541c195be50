import { at, unique } from '../../model/lists.js';
import { claimName, simpleName } from '../../model/names.js';
import { objectsOf, testIndexOf, type ScenarioStep, type Step } from '../../model/scenario.js';
import { typesWithin, withoutReference, type Type } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import { objectNamesOf } from '../../render/variables.js';
import { inputKeyOf, takesObject } from '../../roles/index.js';
import type { Key } from './check-steps.js';
import { shortName } from './naming.js';

const RESERVED_KEYS = ['expected', 'case', 'throws', 'what', 'stdout', 'stderr', 'is_same'];

/** Gives each input and each check its key. The call under test has first claim to its parameters' names. */
export function withKeys(
  steps: readonly Step[],
  checked: Set<number>,
  unit: Unit,
  lookups = new Map<number, Key>(),
): ScenarioStep[] {
  const test = testIndexOf(steps);
  const objects = objectNamesOf(steps);
  const { result, arguments: parameters } = at(steps, test).operation;
  // These stand below `expected` too.
  const members = [
    result.pointee && 'value',
    result.countedBy !== undefined && 'items',
    ...memberNames(result.type, unit),
  ];
  const taken = new Set([
    ...RESERVED_KEYS,
    ...parameters.filter(({ observed, name }) => observed && members.includes(name)).map(({ name }) => name),
  ]);
  const keys: string[][] = [];
  const keyOf = (key: Key): string =>
    'source' in key ? at(at(keys, key.source.step), key.source.index) : `${key.position}`;
  for (const index of [test, ...steps.keys()]) {
    const { operation, bindings } = at(steps, index);
    const repeats = steps.slice(0, index).filter((step) => step.operation.name === operation.name).length;
    const isUsed = steps.some((step) => objectsOf(step).includes(index));
    const owner =
      (index !== test && isUsed && objects[index]) ||
      `${shortName(operation, at(steps, test).operation)}${repeats > 0 ? repeats + 1 : ''}`;
    keys[index] ??= operation.arguments.map((argument, position) => {
      const { shape, observed } = argument;
      if (
        takesObject(argument) ||
        bindings[position] === 'null' ||
        (index !== test && bindings[position] === 'unset')
      )
        return '';
      const key = operation.form.kind === 'filled' ? owner : inputKeyOf(argument);
      const lookup = lookups.get(index);
      if (lookup?.index === position)
        return 'source' in lookup ? keyOf(lookup) : claimName(taken, `${key}_${lookup.position}`);
      if (!shape && (index !== test || !observed)) return key;
      return claimName(
        taken,
        key,
        index === test ? `${key}_argument` : owner.startsWith(key) ? owner : `${owner}_${key}`,
      );
    });
  }

  const observed = at(keys, test)
    .filter((_, position) => parameters[position]?.observed)
    .map((key) => key.replace(/_size$/, ''));
  const labels = new Set([
    ...RESERVED_KEYS,
    ...observed,
    ...members.filter((name) => typeof name === 'string'),
  ]);
  const checkedSlots = unique(
    steps
      .filter(({ role }) => role === 'check')
      .flatMap(objectsOf)
      .filter((slot) => slot <= test),
  );
  const laterCall = steps.findIndex((step) => 'isLaterCall' in step);
  const pathOf = (index: number): string[] => {
    const step = at(steps, index);
    if (index <= test) return checkedSlots.length > 1 && index !== test ? [at(objects, index)] : [];
    const [receiver = -1] = objectsOf(step);
    const isAfterLaterCall = laterCall >= 0 && index > laterCall && receiver <= test;
    const lookup = lookups.get(index);
    const above = [
      ...(isAfterLaterCall
        ? [`after_${shortName(at(steps, laterCall).operation, at(steps, test).operation)}`]
        : []),
      ...(receiver < 0 ? [] : pathOf(receiver)),
    ];
    if (lookup) return [...above, `${step.operation.name}_${keyOf(lookup)}`];
    // An object's state goes by the object's own name.
    const { callable, form } = step.operation;
    const isWhole = !callable && !(form.kind === 'expression' && form.items);
    if (isWhole && receiver < test && !isAfterLaterCall) return [at(objects, receiver)];
    return [...above, step.operation.name];
  };
  return steps.map(({ operation, role, bindings }, index) => ({
    operation,
    role,
    bindings,
    keys: at(keys, index),
    label: checked.has(index)
      ? claimName(labels, pathOf(index).join('.'), `${pathOf(index).join('.')}_after`)
      : undefined,
  }));
}

function memberNames(type: Type, unit: Unit): string[] {
  const [value] = typesWithin(withoutReference(type));
  if (value?.kind === 'record') return unit.records.get(value.name)?.fields.map(({ name }) => name) ?? [];
  return value?.kind === 'library' && /optional|variant|pair/.test(simpleName(value.name))
    ? ['value', 'has_value', 'index', 'first', 'second']
    : [];
}
