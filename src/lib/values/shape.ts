// From a type to its shape: which types a case can hold, and which a test can observe.
import type { Shape } from '../model/shape.js';
import type { Skip } from '../model/skip.js';
import { typesWithin, withoutReference, type Type } from '../model/type.js';
import type { Form, Place, Types } from './kinds/kind.js';
import { bufferAt } from './kinds/list/types.js';
import { KINDS } from './kinds/table.js';
import { membersOf } from './members.js';
import { NOTHING } from './parts.js';
import { isObservableMember } from './records.js';
import { isNameable, skip, type ShapeContext } from './support.js';

export type { ShapeContext } from './support.js';

/** Linked records multiply at each step, so their depth has a limit of its own. */
const MAX_LINKS = 3;

export const TYPES: Types = { formOf, obstacleTo, isObservable, shapeAt, linkedShapeAt };

export const outermost = (context: ShapeContext): Place => ({ context, path: [], links: 0 });

export function shapeOf(declared: Type, context: ShapeContext): Shape | Skip {
  const type = withoutReference(declared);
  return obstacleTo(type, context) ?? shapeAt(type, outermost(context));
}

/** The members of a record that have a shape. The rest stay zero. */
export function partialShapeOf(recordName: string, context: ShapeContext): Shape {
  return shapeAt({ kind: 'record', name: recordName }, outermost(context));
}

/** What `in_buffer` reads: text for bytes and characters, else a list. */
export function bufferShape(element: Type, context: ShapeContext): Shape | Skip {
  const obstacle = element.kind === 'void' ? undefined : obstacleTo(element, context);
  return obstacle ?? bufferAt({ kind: 'pointer', to: element }, element, outermost(context), TYPES);
}

/** Whether `expect` observes anything in a value of the type. */
export function isObservable(declared: Type, context: ShapeContext): boolean {
  return formOf(withoutReference(declared))?.isObservable(context) ?? false;
}

export function canSnapshot(recordName: string, context: ShapeContext): boolean {
  const record = context.unit.records.get(recordName);
  if (!record || !isNameable(record)) return false;
  return membersOf(record, context.unit).some(
    (member) => !member.union && isObservableMember(member, context, TYPES),
  );
}

/** Undefined for a type that is no value, such as a stream or a mutex. */
export function formOf(type: Type): Form | undefined {
  for (const kind of Object.values(KINDS)) {
    const form = kind.recognize(type, TYPES);
    if (form) return form;
  }
  return undefined;
}

function obstacleTo(type: Type, context: ShapeContext, entered = new Set<string>()): Skip | undefined {
  const form = formOf(type);
  return form
    ? form.obstacle(context, entered)
    : skip('unsupported_type', type, 'cannot be written in a case');
}

function shapeAt(type: Type, place: Place): Shape {
  return formOf(type)?.shape(place) ?? NOTHING;
}

function linkedShapeAt(type: Type, place: Place): Shape | undefined {
  const isLeaf = !['record', 'library', 'pointer', 'array'].includes(type.kind) || place.path.length === 0;
  const isFar = place.links >= Math.min(place.context.deepLevel, MAX_LINKS);
  if (!isLeaf && isFar && typesWithin(type).some((part) => part.kind === 'record')) return undefined;
  const shape = shapeAt(type, { ...place, links: place.links + (isLeaf ? 0 : 1) });
  return shape.kind === 'text' && shape.nullable ? { ...shape, nullable: false } : shape;
}
