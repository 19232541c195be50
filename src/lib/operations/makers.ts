// Operations that are no call of the project's: declaring a variable, making a stub, `free`.
import { identifierFrom, simpleName } from '../model/names.js';
import {
  NULL_CODE,
  SNAPSHOT_CODE,
  type Argument,
  type ObjectClass,
  type Operation,
  type Result,
  type StubClass,
} from '../model/operation.js';
import { isSkip } from '../model/skip.js';
import { spellResolved } from '../model/spelling.js';
import { isPlainChar, withoutConst, withoutReference, type Type } from '../model/type.js';
import type { Callable, RecordType } from '../model/unit.js';
import { uniqueBy } from '../model/lists.js';
import { fakeArgument, isAmbient, parametersOf } from '../roles/index.js';
import { elementsCode } from '../roles/view.js';
import { deviceShapeOf } from '../values/devices.js';
import { fakeOf } from '../values/fakes.js';
import { takesAddress } from '../roles/index.js';
import { canSnapshot, partialShapeOf, shapeOf } from '../values/shape.js';
import { planCalls, variableNameFor } from './calls.js';
import { MAX_FAKES } from './fakes.js';
import { RAW_MEMORY, type TypeContext } from './objects.js';
import { NO_RESULT } from './results.js';
import { viewClassOf } from './views.js';

const isDeclarable = (record: RecordType): boolean =>
  !!record.traits && record.access === 'public' && !record.anonymous;

/** A bare variable: zeroed or default-constructed, and for a struct with public members also filled from the case. */
export function planVariables(record: RecordType, context: TypeContext): Operation[] {
  const { name, traits } = record;
  const isC = context.unit.language === 'c';
  if (!isDeclarable(record) || !(isC || (traits?.defaultConstructible && traits.destructible))) return [];
  const declaresConstructor = context.membersOf(name).some((member) => member.kind === 'constructor');
  if (declaresConstructor) return [];
  const result: Result = { ...NO_RESULT, object: { class: name, holding: 'value', const: false } };
  const zeroed: Operation = {
    id: `zeroed ${name}`,
    name: simpleName(name),
    form: { kind: 'zeroed' },
    arguments: [],
    result,
  };
  const shape =
    (isC || traits?.aggregate) && !context.isHidden(name) ? partialShapeOf(name, context) : undefined;
  if (shape?.kind !== 'fields' || shape.fields.length === 0) return [zeroed];
  const held: Type = { kind: 'record', name };
  const members: Argument = {
    name: variableNameFor(name),
    type: held,
    role: 'value',
    held,
    pass: 'inline',
    shape,
  };
  const filled: Operation = {
    ...zeroed,
    id: `filled ${name}`,
    form: { kind: 'filled' },
    arguments: [members],
  };
  const device = deviceShapeOf(shape, context);
  return device
    ? [zeroed, filled, { ...filled, id: `device ${name}`, arguments: [{ ...members, shape: device }] }]
    : [zeroed, filled];
}

/** Whether it declares a struct whose callbacks are those of a storage device. */
export const makesDevice = ({ arguments: [members] }: Operation): boolean =>
  members?.shape?.kind === 'device';

/** A pointer to no object, for a class whose functions take its address and fill it. */
export function planNullPointer({ key, pointer, mutators }: ObjectClass): Operation[] {
  if (!mutators.some(({ arguments: planned }) => takesAddress(planned[0]) && planned.length > 1)) return [];
  const result: Result = {
    type: pointer,
    observed: false,
    object: { class: key, holding: 'pointer', const: false },
  };
  return [
    { id: `null ${key}`, name: 'null', form: { kind: 'expression', code: NULL_CODE }, arguments: [], result },
  ];
}

/** A generated subclass of an abstract class, made through each constructor that a subclass may call. */
export function planStubs(record: RecordType, context: TypeContext): Operation[] {
  if (!isDeclarable(record) || !record.traits?.abstract) return [];
  const stub = stubClassOf(record, context);
  const results = stub.overrides.flatMap(({ method, member }): Argument[] => {
    const held = withoutConst(withoutReference(method.returns));
    const shape = shapeOf(held, context);
    return member && !isSkip(shape) ? [{ name: member, type: held, role: 'member', held, shape }] : [];
  });
  const fakesAfter = (parameters: number): Argument[] =>
    stub.overrides
      .flatMap(({ method, member }) => {
        const fake = fakeOf(method, context, record.name);
        const place = fake.result === 'listed' ? results.findIndex(({ name }) => name === member) : -1;
        return fake.shape ? fakeArgument(fake, place < 0 ? undefined : parameters + place) : [];
      })
      .slice(0, Math.max(0, MAX_FAKES - results.length / 2));
  const result: Result = { ...NO_RESULT, object: { class: stub.name, holding: 'value', const: false } };
  const base: Operation = {
    id: `stub ${record.name}`,
    name: stub.name,
    form: { kind: 'stub', stub },
    arguments: [...results, ...fakesAfter(0)],
    result,
  };

  const constructors = context.membersOf(record.name).filter((member) => member.kind === 'constructor');
  const copies = ({ parameters }: Callable): boolean =>
    parameters.some(({ type }) => spellResolved(withoutConst(withoutReference(type))) === record.name);
  if (constructors.every(copies)) return [base];
  return constructors
    .filter((constructor) => constructor.access !== 'private' && !constructor.deleted && !copies(constructor))
    .flatMap((constructor) => {
      const calls = planCalls(constructor, context);
      const call = isSkip(calls) ? undefined : calls[0];
      if (!call) return [];
      return {
        ...base,
        id: `stub ${call.id}`,
        callable: constructor,
        arguments: [
          ...parametersOf(call),
          ...results,
          ...call.arguments.filter(isAmbient),
          ...fakesAfter(parametersOf(call).length),
        ],
      };
    });
}

function stubClassOf(record: RecordType, context: TypeContext): StubClass {
  const signatureOf = (method: Callable): string =>
    `${method.name}(${method.parameters.map(({ type }) => spellResolved(withoutConst(type))).join()})${method.const}`;
  const methods = context.lineageOf(record.name).flatMap((name) => context.membersOf(name));
  const pure = uniqueBy(methods, signatureOf).filter((method) => method.pure);
  const overrides = pure.map((method, index) => {
    const overloaded = pure.findIndex((other) => other.name === method.name) < index;
    const member = `${identifierFrom(method.name)}${overloaded ? index : ''}_result`;
    return { method, member: method.returns.kind === 'void' ? undefined : member };
  });
  return {
    name: `Stub${identifierFrom(record.name.replace(/^[\w:]*::/, ''))}`,
    base: record.name,
    overrides,
  };
}

function onObject(objectClass: ObjectClass, name: string, code: string, result: Result): Operation {
  const mutable = !result.observed;
  const subject: Argument = {
    name: 'object',
    type: objectClass.pointer,
    role: 'object',
    class: objectClass.key,
    pass: 'pointer',
    mutable,
  };
  return {
    id: `${name} ${objectClass.key}`,
    name,
    form: { kind: 'expression', code },
    arguments: [subject],
    result,
  };
}

/** The language's own ways to release an object of the class. */
export function planBuiltInReleases(objectClass: ObjectClass, context: TypeContext): Operation[] {
  const { pointer, key } = objectClass;
  const record = context.unit.records.get(key);
  const isCpp = context.unit.language === 'c++';
  if (pointer.kind !== 'pointer' || (!record && !objectClass.kinds.includes(RAW_MEMORY))) return [];
  const release = (name: string, code: string): Operation => onObject(objectClass, name, code, NO_RESULT);
  if (record && isCpp && context.isObject(key))
    return record.traits?.destructible ? [release('delete', 'delete $0')] : [];
  if (pointer.to.kind === 'library' && pointer.to.name === 'FILE') return [release('fclose', 'fclose($0)')];
  if ((record && objectClass.releasers.length > 0) || pointer.to.volatile) return [];
  const free = release('free', 'free($0)');
  return isCpp && pointer.to.kind !== 'void'
    ? [release('delete[]', 'delete[] $0'), release('delete', 'delete $0'), free]
    : [free];
}

const seen: Result = { type: { kind: 'unknown', name: 'auto' }, observed: true };

export const CALLED_NAMES_CODE = '$0->calls';

/** The names of the methods of a stub that were called. Stored scenarios may check them; new ones check whole calls. */
export const planCalledNames = (stub: ObjectClass): Operation =>
  onObject(stub, 'calls', CALLED_NAMES_CODE, seen);

/** Ways to look at an object that need no getter. */
export function planBuiltInObservers(
  objectClass: ObjectClass,
  stub: StubClass | undefined,
  context: TypeContext,
): Operation[] {
  const { pointer, key } = objectClass;
  if (stub || context.isId(key)) return [];
  if (pointer.kind === 'pointer' && pointer.alias === key && isPlainChar(pointer.to)) {
    return [onObject(objectClass, 'text', '$0', seen)];
  }
  const access = viewClassOf(key, context)?.access;
  const content = access ? [onObject(objectClass, 'content', elementsCode(access, '$0->'), seen)] : [];
  // What only the source file can see is no part of an object's behaviour, unless a test has to build it.
  const record = context.unit.records.get(key);
  const visible =
    record?.file !== context.unit.file || objectClass.producers.some(({ form }) => form.kind === 'zeroed');
  const open = record?.fields.every((field) => field.access === 'public');
  return record && visible && open && !context.isHidden(key) && canSnapshot(key, context)
    ? [...content, onObject(objectClass, 'state', SNAPSHOT_CODE, seen)]
    : content;
}
