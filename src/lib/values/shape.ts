import type { Shape, ShapeOf } from '../model/shape.js';
import type { Skip } from '../model/skip.js';
import { isPlainChar, typesWithin, withoutReference, type Type, type TypeOf } from '../model/type.js';
import { isWideCharacter, libraryForm, type LibraryMember } from './library.js';
import { elementOf, membersOf, recordOf, snakeCased, type Member } from './members.js';
import { NOTHING } from './parts.js';
import { isSingleBit } from './scalars.js';
import {
  isCharacter,
  isNameable,
  isObservableMember,
  isReadableMember,
  obstacleTo,
  signatureOf,
  type ShapeContext,
} from './support.js';

export { isObservable, type ShapeContext } from './support.js';

/** A longer array may list fewer elements than it has. The runtime has the same limit. */
const FULLY_LISTED_LENGTH = 16;

export function shapeOf(declared: Type, context: ShapeContext): Shape | Skip {
  const type = withoutReference(declared);
  return obstacleTo(type, context) ?? build(type, { context, path: [], links: 0 });
}

/** The members of a record that have a shape. The rest stay zero. */
export function partialShapeOf(recordName: string, context: ShapeContext): Shape {
  return recordShape({ kind: 'record', name: recordName }, { context, path: [], links: 0 });
}

/** What `in_buffer` reads: text for bytes and characters, else a list. */
export function bufferShape(element: Type, context: ShapeContext): Shape | Skip {
  const obstacle = element.kind === 'void' ? undefined : obstacleTo(element, context);
  return obstacle ?? buffer({ kind: 'pointer', to: element }, element, { context, path: [], links: 0 });
}

export function canSnapshot(recordName: string, context: ShapeContext): boolean {
  const record = context.unit.records.get(recordName);
  if (!record || !isNameable(record)) return false;
  return membersOf(record, context.unit).some(
    (member) => !member.union && isObservableMember(member, context),
  );
}

/** Where a type stands within the value that is being shaped. */
interface Place {
  context: ShapeContext;
  /** The records around it. */
  path: string[];
  /** How many pointers and lists lie between those records. */
  links: number;
}

/** Linked records multiply at each step, so their depth has a limit of its own. */
const MAX_LINKS = 3;

function build(type: Type, place: Place): Shape {
  const signature = signatureOf(type);
  if (signature) return callback(type, signature, place);
  switch (type.kind) {
    case 'bool':
      return { kind: 'bool', type };
    case 'integer':
      return integer(type, type.bits);
    case 'float':
      return { kind: 'float', type, bits: type.name === 'float' ? 32 : 64 };
    case 'enum':
      return enumeration(type, place.context);
    case 'pointer':
      if (!isCharacter(type.to)) return pointer(type, type.to, place);
      return { kind: 'text', type, binary: false, nullable: true, wide: isWideCharacter(type.to) };
    case 'array':
      return array(type, place);
    case 'record':
      return recordShape(type, place);
    case 'library':
      return library(type, place);
    default:
      return NOTHING;
  }
}

function integer(type: TypeOf<'integer'>, bits: number): ShapeOf<'integer'> {
  const span = 1n << BigInt(type.signed ? bits - 1 : bits);
  const character = isPlainChar(type) && bits === type.bits;
  return { kind: 'integer', type, min: type.signed ? -span : 0n, max: span - 1n, character };
}

function enumeration(type: TypeOf<'enum'>, context: ShapeContext): Shape {
  const declared = context.unit.enums.get(type.name);
  if (!declared?.enumerators.length) return { kind: 'integer', type, min: 0n, max: 127n, character: false };
  // A fixture cannot describe an enum that it cannot name, so a case spells that by number.
  const named = isNameable(declared);
  const enumerators = declared.enumerators.map(({ name, value }) => ({
    name: named ? name : `${value}`,
    value,
  }));
  return { kind: 'enum', type, enumerators, flags: named && areFlags(enumerators) };
}

/** Three or more single bits, and nothing else but unions of them; not a mere count from 0 or 1. */
export function areFlags(enumerators: { value: bigint }[]): boolean {
  const values = [...new Set(enumerators.map(({ value }) => value))].filter((value) => value !== 0n);
  const bits = values.filter(isSingleBit);
  const all = bits.reduce((union, bit) => union | bit, 0n);
  const isCount = values.every((value) => value <= values.length);
  return (
    bits.length >= 3 && bits.length * 2 > values.length && !isCount && values.every((v) => (v & ~all) === 0n)
  );
}

/** What a pointer or list holds, or undefined where records have been followed far enough. */
function linked(type: Type, place: Place): Shape | undefined {
  const isLeaf = !['record', 'library', 'pointer', 'array'].includes(type.kind) || place.path.length === 0;
  const isFar = place.links >= Math.min(place.context.deepLevel, MAX_LINKS);
  if (!isLeaf && isFar && holdsRecord(type)) return undefined;
  const shape = build(type, { ...place, links: place.links + (isLeaf ? 0 : 1) });
  return shape.kind === 'text' && shape.nullable ? { ...shape, nullable: false } : shape;
}

const holdsRecord = (type: Type): boolean => typesWithin(type).some((part) => part.kind === 'record');

function pointer(type: Type, to: Type, place: Place): Shape {
  const of = linked(to, place);
  return { kind: 'optional', type, of: of ?? NOTHING, pointer: true, alwaysEmpty: !of };
}

function list(type: Type, element: Type, place: Place): ShapeOf<'list'> {
  const of = linked(element, place);
  return of
    ? { kind: 'list', type, of, unique: false }
    : { kind: 'list', type, of: NOTHING, unique: false, length: 0 };
}

function fixedList(type: Type, element: Type, length: number, place: Place): Shape {
  const size = length > FULLY_LISTED_LENGTH ? { maxLength: length } : { length };
  return { kind: 'list', type, of: build(element, place), unique: false, ...size };
}

function array(type: TypeOf<'array'>, place: Place): Shape {
  const { of, length = 0 } = type;
  if (!isCharacter(of)) return fixedList(type, of, length, place);
  const wide = isWideCharacter(of);
  const binary = !wide && !isPlainChar(of);
  return { kind: 'text', type, binary, nullable: false, wide, maxLength: binary ? length : length - 1 };
}

function buffer(type: Type, element: Type, place: Place): Shape {
  const limits = type.kind === 'array' ? { nullable: false, maxLength: type.length } : { nullable: true };
  const isStdByte = element.kind === 'library' && element.name === 'std::byte';
  if (!isCharacter(element) && !isStdByte && element.kind !== 'void')
    return { ...list(type, element, place), ...limits };
  return { kind: 'text', type, binary: true, wide: isWideCharacter(element), ...limits };
}

function callback(type: Type, signature: TypeOf<'function'>, place: Place): Shape {
  const isBlock = (part?: Type): boolean =>
    part?.kind === 'pointer' && part.to.kind === 'void' && !part.to.const;
  const { returns, parameters } = signature;
  if (isBlock(returns) && parameters.some((parameter) => parameter.kind === 'integer')) {
    return { kind: 'callback', type, memory: parameters.filter(isBlock).length > 1 ? 'realloc' : 'malloc' };
  }
  if (returns.kind === 'void')
    return { kind: 'callback', type, memory: parameters.some(isBlock) ? 'free' : undefined };
  const result = withoutReference(returns);
  return {
    kind: 'callback',
    type,
    returns: obstacleTo(result, place.context) ? undefined : linked(result, place),
  };
}

function library(type: TypeOf<'library'>, place: Place): Shape {
  const form = libraryForm(type);
  const field = ({ name, type: part, range }: LibraryMember): { name: string; shape: Shape } => ({
    name,
    shape: range
      ? { kind: 'integer', type: part, min: range[0], max: range[1], character: false }
      : build(part, place),
  });
  switch (form?.form) {
    case 'text':
      return { kind: 'text', type, binary: form.binary, nullable: false, wide: form.wide };
    case 'number':
      return { ...build(form.of, place), type };
    case 'list':
      if (form.length !== undefined) return fixedList(type, form.of, form.length, place);
      return { ...list(type, form.of, place), unique: form.unique, keyed: form.keyed };
    case 'optional':
      return { kind: 'optional', type, of: build(form.of, place) };
    case 'pointer':
      return pointer(type, form.of, place);
    case 'variant':
      return { kind: 'variant', type, alternatives: form.alternatives.map((part) => build(part, place)) };
    case 'fields':
      return { kind: 'fields', type, fields: form.members.map(field) };
    default:
      return NOTHING;
  }
}

function recordShape(type: TypeOf<'record'>, outer: Place): Shape {
  const { context } = outer;
  const record = recordOf(type, context.unit);
  const members = record ? membersOf(record, context.unit) : [];
  const readable = members.filter((member) => isReadableMember(member, context));
  const place = { ...outer, path: [...outer.path, type.name] };
  const fields = readable.map((member) => ({ name: member.name, shape: memberShape(member, place) }));
  return {
    kind: 'fields',
    type,
    fields,
    guessed: readable.length < members.length || hidesInvariant(members),
  };
}

function memberShape(member: Member, place: Place): Shape {
  const { type, bits, bounds } = member;
  const element = elementOf(type);
  if (bounds && element) return withinBounds(buffer(type, element, place), bounds);
  if (bits !== undefined && type.kind === 'integer') return integer(type, bits);
  const shape = build(type, place);
  if (shape.kind === 'enum' && bits !== undefined) {
    const fitting = shape.enumerators.filter(({ value }) => value < 1n << BigInt(bits));
    return fitting.length > 0 ? { ...shape, enumerators: fitting } : shape;
  }
  // A made-up record would not point forward again to the one that points back to it.
  const pointsBack = /^(prev|previous|parent|owner)$/.test(snakeCased(member.name));
  return pointsBack && shape.kind === 'optional' && shape.pointer
    ? { ...shape, of: NOTHING, alwaysEmpty: true }
    : shape;
}

/** A narrow length member limits how long its buffer can be. */
function withinBounds(shape: Shape, bounds: Member[]): Shape {
  if (shape.kind !== 'text' && shape.kind !== 'list') return shape;
  const limits = bounds.map(({ type }) =>
    type.kind === 'integer' && type.bits <= 16 ? 2 ** (type.bits - 1) - 1 : Infinity,
  );
  const maxLength = Math.min(shape.maxLength ?? Infinity, ...limits);
  return Number.isFinite(maxLength) ? { ...shape, maxLength } : shape;
}

export const CURSOR_NAME = /(^|_)(head|tail|top|pos|position|offset|index|idx|cursor)$/;

function hidesInvariant(members: Member[]): boolean {
  const isLoosePointer = ({ type, bounds }: Member): boolean =>
    type.kind === 'pointer' &&
    !bounds &&
    type.to.kind !== 'function' &&
    !(isPlainChar(type.to) && type.to.const);
  const hasCursor = members.some(({ name }) => CURSOR_NAME.test(snakeCased(name)));
  return members.some(
    (member) => member.union === 'mixed' || isLoosePointer(member) || (hasCursor && elementOf(member.type)),
  );
}
