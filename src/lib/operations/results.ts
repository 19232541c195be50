import { suggests } from '../model/guesses.js';
import { wordsOf } from '../model/names.js';
import type { Argument, MadeObject, Result } from '../model/operation.js';
import { isByte, withoutConst, withoutReference, type Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { receivesObject, roleOf } from '../roles/index.js';
import { standardType } from '../values/library.js';
import { isObservable } from '../values/shape.js';
import { libraryClassOf } from './library-objects.js';
import { memoryClassOf, type TypeContext } from './objects.js';

export const NO_RESULT: Result = { type: { kind: 'void' }, observed: false };

/** Standard types that no case can hold, and what shows their value. */
const LIBRARY_GETTERS = new Map([
  ['error_code', 'value'],
  ['error_condition', 'value'],
  ['bitset', 'to_string'],
]);

/** Decides what a test does with what a call gives back. */
export function planResult(callable: Callable, planned: Argument[], context: TypeContext): Result {
  const type = callable.returns;
  const value = withoutReference(type);
  const returned = objectOf(type, context);
  const through = planned.findIndex(receivesObject);
  const receiver = planned[through];
  const made = receivesObject(receiver) ? objectOf(receiver.held, context) : undefined;
  const result: Result = {
    type,
    // For a type that only the compiler knows, `expect` observes what it can.
    observed:
      value.kind === 'unknown' ||
      value.kind === 'pointer' ||
      returned?.holding === 'smart' ||
      isObservable(value, context),
    object: made ? { ...made, through } : returned,
  };
  const status = made && !result.observed ? successGetterOf(value, context) : undefined;
  const getter = status ?? LIBRARY_GETTERS.get(standardType(value)?.name ?? '');
  if (getter) return { ...result, observed: true, getter };
  if (value.kind === 'void') result.observed = false;
  if (value.kind !== 'pointer' || context.classOfPointer(value) || !isObservable(value.to, context))
    return result;

  const countedBy = planned.findIndex(
    (argument) =>
      roleOf(argument).receives?.(argument)?.kind === 'integer' &&
      suggests(wordsOf(argument.name).at(-1) ?? '', 'length'),
  );
  if (countedBy >= 0) return { ...result, countedBy };
  return {
    ...result,
    pointee: !isByte(value.to) && value.to.kind !== 'void' && value.to.kind !== 'function',
  };
}

/** The `ok` of the status that `Status Open(name, T **out)` returns. */
function successGetterOf(type: Type, context: TypeContext): string | undefined {
  const members = type.kind === 'record' ? context.membersOf(type.name) : [];
  return members.find(
    ({ name, access, parameters, returns, const: isConst }) =>
      access === 'public' &&
      isConst &&
      parameters.length === 0 &&
      returns.kind === 'bool' &&
      suggests(name, 'success'),
  )?.name;
}

function objectOf(type: Type, context: TypeContext): MadeObject | undefined {
  const value = withoutReference(type);
  const own = context.classOfValue(value);
  if (own) {
    const holding = type.kind === 'reference' ? 'reference' : 'value';
    return { class: own, holding, const: holding === 'reference' && !!value.const };
  }
  if (value.kind === 'pointer') {
    const pointed = context.classOfPointer(value) ?? libraryClassOf(value.to, context.unit);
    if (pointed) return { class: pointed, holding: 'pointer', const: !!value.to.const };
    const mayBeOwned = !value.to.const && value.to.kind !== 'function' && value.to.kind !== 'unknown';
    return mayBeOwned
      ? { class: memoryClassOf(withoutConst(value)), holding: 'pointer', const: false }
      : undefined;
  }
  if (value.kind !== 'library' || !/^std::(unique|shared)_ptr$/.test(value.name)) return undefined;
  const [owned] = value.arguments;
  const pointed = typeof owned === 'object' ? context.classOfValue(owned) : undefined;
  return pointed && typeof owned === 'object'
    ? { class: pointed, holding: 'smart', const: !!owned.const }
    : undefined;
}
