// Classes that only refer to elements which someone else owns: slices, string pieces, a project's own spans.
import { suggests } from '../model/guesses.js';
import { sortedBy } from '../model/lists.js';
import {
  hasReceiver,
  WITH_CONTENT,
  type Argument,
  type ObjectClass,
  type Operation,
} from '../model/operation.js';
import { isSkip } from '../model/skip.js';
import { spellResolved } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { Callable, RecordType } from '../model/unit.js';
import { isLength, takesObject } from '../roles/index.js';
import type { ViewClass } from '../roles/view.js';
import { bufferShape } from '../values/shape.js';
import type { TypeContext } from './objects.js';

const isSame = (one: Type, other: Type): boolean =>
  spellResolved(withoutConst(one)) === spellResolved(withoutConst(other));

const isCount = (type: Type): boolean => type.kind === 'integer' && type.bits >= 32;

/** A view is a pointer and a length or an end, which a constructor takes and no destructor releases. */
export function viewClassOf(name: string, context: TypeContext): ViewClass | undefined {
  const record = context.unit.records.get(name);
  if (!record || !isBarePair(record) || isConfigured(name, context)) return undefined;
  const pointer = record.fields.find(({ type }) => type.kind === 'pointer')?.type;
  if (pointer?.kind !== 'pointer' || pointer.to.kind === 'void' || pointer.to.kind === 'function')
    return undefined;
  const bounds = (type: Type): boolean => isCount(type) || isSame(type, pointer);
  if (!record.fields.every(({ type }) => bounds(type))) return undefined;

  const members = context.membersOf(name).filter(({ access, deleted }) => access === 'public' && !deleted);
  const [bound] = members.flatMap(({ kind, parameters: [first, second, ...rest] }) => {
    if (kind !== 'constructor' || !first || !second || rest.length > 0) return [];
    // A cursor has the same members as a view, but its number is no length.
    const isExtent = suggests(second.name, second.type.kind === 'pointer' ? 'end' : 'length');
    return isSame(first.type, pointer) && bounds(second.type) && isExtent ? withoutConst(second.type) : [];
  });
  const held: Type = { kind: 'record', name };
  return bound && { held, element: pointer.to, bound, access: accessOf(members, pointer) };
}

function isBarePair({ fields, bases, traits, access }: RecordType): boolean {
  const isPlain = !!traits?.triviallyCopyable && traits.copyable && !traits.polymorphic;
  return isPlain && access === 'public' && fields.length === 2 && bases.length === 0;
}

function isConfigured(name: string, context: TypeContext): boolean {
  const { instances, factories } = context.strategies;
  return !!(context.configured(instances.types, name) ?? context.configured(factories.types, name));
}

function accessOf(members: Callable[], pointer: Type): ViewClass['access'] {
  const getters = members.filter((each) => hasReceiver(each) && each.const && each.parameters.length === 0);
  const data = getters.find(({ name, returns }) => isSame(returns, pointer) && suggests(name, 'bulk'));
  const [size] = sortedBy(
    getters.filter(({ name, returns }) => isCount(returns) && suggests(name, 'elementCount')),
    ({ name }) => name.length,
  );
  return data && size && { data: `${data.name}()`, size: `${size.name}()` };
}

/** A view that a step makes gets content first. Its pointer is no C string, so no check reads that alone. */
export function preferContent(objectClass: ObjectClass, context: TypeContext): void {
  const viewClass = viewClassOf(objectClass.key, context);
  if (!viewClass) return;
  objectClass.producers = sortedBy(objectClass.producers, ({ form, arguments: planned }) =>
    form.kind === 'construct' && planned.some(isLength) ? 0 : 1,
  );
  objectClass.observers = objectClass.observers.filter(({ result }) => result.type.kind !== 'pointer');
}

/** The call with the content of its views in the case. It has another id than the call that takes them as objects. */
export function withViewContents(call: Operation, context: TypeContext): Operation {
  const planned = call.arguments.map((argument, index) =>
    index === 0 && hasReceiver(call.callable) ? argument : (asView(argument, context) ?? argument),
  );
  const hasViews = planned.some((argument, index) => argument !== call.arguments[index]);
  return hasViews ? { ...call, id: call.id + WITH_CONTENT, arguments: planned } : call;
}

function asView(argument: Argument, context: TypeContext): Argument | undefined {
  if (!takesObject(argument) || !['reference', 'pointer', 'move'].includes(argument.pass)) return undefined;
  const viewClass = viewClassOf(argument.class, context);
  const shape = viewClass && bufferShape(viewClass.element, context);
  const { name, type, use, nullable, mutable } = argument;
  // A pointer that is subscripted leads to several views, and one that is untyped may lead to anything.
  const isOne = type.kind !== 'pointer' || (type.to.kind === 'record' && !use?.indexed);
  if (!viewClass || !shape || isSkip(shape) || !isOne) return undefined;
  const pass = argument.pass === 'pointer' ? 'address' : argument.pass === 'move' ? 'move' : 'variable';
  return {
    name,
    type,
    use,
    nullable,
    role: 'view',
    ...viewClass,
    pass,
    shape: shape.kind === 'text' || shape.kind === 'list' ? { ...shape, nullable: false } : shape,
    observed: !viewClass.element.const || (mutable && pass !== 'move' && !!viewClass.access),
  };
}
