// Which calls show an object's state, and so can check what another call did to it.
import { suggests } from '../model/guesses.js';
import type { Argument, Operation } from '../model/operation.js';
import {
  holdsCapacity,
  isAmbient,
  isLength,
  isOutParameter,
  isPlainValue,
  parametersOf,
  roleOf,
  takesObject,
} from '../roles/index.js';
import { isRelease } from './life-cycle.js';

const KEY_KINDS = ['integer', 'text', 'enum', 'bool'];

/** A number or a text that says which part of an object to read. */
export const isKey = (argument: Argument): boolean =>
  !argument.observed &&
  !holdsCapacity(argument) &&
  !(isPlainValue(argument) && argument.constraint) &&
  !isAmbient(argument) &&
  KEY_KINDS.includes(argument.shape?.kind ?? '');

export const isPosition = ({ name, shape, use }: Argument): boolean =>
  shape?.kind === 'integer' &&
  !shape.character &&
  (!!use?.isIndex || suggests(name, 'position') || suggests(name, 'index') || name === 'n');

/** Whether these parameters are at most one key, and otherwise only receive results. */
export function takeOnlyAKey(parameters: Argument[]): boolean {
  const others = parameters.filter(
    (each) => !isOutParameter(each) && !holdsCapacity(each) && !isLength(each),
  );
  return others.length <= 1 && others.every(isKey);
}

/** Whether a check learns a value from it. Only the call under test has its result read through a getter. */
export const givesValue = (call: Operation): boolean =>
  (call.result.observed && !call.result.getter) || parametersOf(call).some(({ observed }) => observed);

/** A builder's last call. It may use up its object, so nothing is read after it. */
export const isBuilding = ({ name, result }: Operation): boolean =>
  !!result.object && result.object.through === undefined && suggests(name, 'building');

/** It gives nothing but what it prints. */
export const onlyPrints = (call: Operation): boolean =>
  !givesValue(call) && !call.result.object && suggests(call.name, 'printing');

/** It writes out its first object, and so prepares nothing. One that is given something to print adds that to the object. */
export function isDump(call: Operation): boolean {
  const [subject, ...others] = parametersOf(call);
  const isContent = (each: Argument): boolean =>
    takesObject(each) ? !each.mutable : !!each.shape && !holdsCapacity(each) && !roleOf(each).file;
  return takesObject(subject) && suggests(call.name, 'dumping') && !others.some(isContent);
}

/** It returns text or bytes that the caller may have to release, as a serialiser does. */
export function givesMemory({ result }: Operation): boolean {
  const { type, object } = result;
  return object?.holding === 'pointer' && type.kind === 'pointer' && type.to.kind === 'integer';
}

export const isSerialiser = (call: Operation): boolean =>
  givesMemory(call) && suggests(call.name, 'printing');

/** A getter, a lookup by key or position, a serialiser, a builder's last call or a call that prints. */
export function isReader(call: Operation): boolean {
  const [subject, ...others] = parametersOf(call);
  if (!takesObject(subject) || !takeOnlyAKey(others) || isRelease(call)) return false;
  if (subject.pass !== 'pointer' && subject.pass !== 'reference') return false;
  if (isBuilding(call) && others.length === 0) return call.result.object?.class !== subject.class;
  if (onlyPrints(call)) return others.length === 0;
  const { holding } = call.result.object ?? {};
  const borrows = holding === 'pointer' || holding === 'reference';
  if (/^operator_(star|arrow|not)$/.test(call.name) || (borrows && suggests(call.name, 'creation')))
    return false;
  if (!givesValue(call) && !borrows) return false;
  if (!subject.mutable) return true;
  // C has no const methods, so there the explorer tells a getter from a mutator by watching it.
  return call.callable?.kind === 'function' && (others.length === 0 || isNamedAsLookup(call));
}

/** With a key, a function that changes its object and returns a status looks just like a lookup. */
function isNamedAsLookup({ name, result }: Operation): boolean {
  const changes = (['adding', 'takingOut', 'clearing', 'setting'] as const).some((meaning) =>
    suggests(name, meaning),
  );
  return (
    !changes && (suggests(name, 'lookup') || !['integer', 'bool', 'enum', 'void'].includes(result.type.kind))
  );
}
