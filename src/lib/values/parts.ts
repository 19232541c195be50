/**
 * How values are laid out. Text is a string; a null pointer and an empty optional are `null`. The
 * rest are arrays: the items of a list, the members of a struct, `[value]` for a full optional,
 * `[index, value]` for a variant, and for a callback the results of its stub.
 */
import { uniqueBy } from '../model/lists.js';
import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { INT } from './built-in.js';
import { roundFloat } from './scalars.js';

export interface Part {
  shape: Shape;
  value: Value;
  index: number;
}

export const itemsOf = (value: Value | undefined): readonly Value[] => (Array.isArray(value) ? value : []);

/** The values that a value is built from. */
export function partsOf(shape: Shape, value: Value): Part[] {
  const items = itemsOf(value);
  switch (shape.kind) {
    case 'callback':
      return partsOf(resultsOf(shape), value);
    case 'list':
    case 'optional':
      return items.map((item, index) => ({ shape: shape.of, value: item, index }));
    case 'fields':
      return shape.fields.map((field, index) => ({ shape: field.shape, value: items[index] ?? null, index }));
    case 'variant':
      return [{ shape: shape.alternatives[Number(items[0])] as Shape, value: items[1] ?? null, index: 1 }];
    default:
      return [];
  }
}

export function withPart(shape: Shape, value: Value, index: number, part: Value): Value {
  const items = itemsOf(value).with(index, part);
  return shape.kind === 'list' && shape.unique ? withoutDuplicates(shape, items) : items;
}

export const NOTHING: Shape = { kind: 'fields', fields: [], type: { kind: 'void' } };

const CALL_COUNT: Shape = { kind: 'integer', type: INT, min: 0n, max: 99n, character: false };

export const allocates = (shape: ShapeOf<'callback'>): boolean =>
  shape.memory === 'malloc' || shape.memory === 'realloc';

/** A callback as the list that it is. An allocator's one item, if any, is how many calls succeed. */
export function resultsOf(shape: ShapeOf<'callback'>): ShapeOf<'list'> {
  const list = { kind: 'list', type: shape.type, unique: false, nullable: true } as const;
  if (allocates(shape)) return { ...list, of: CALL_COUNT, maxLength: 1 };
  return shape.returns ? { ...list, of: shape.returns } : { ...list, of: NOTHING, length: 0 };
}

export function isNullable(shape: Shape): boolean {
  if (shape.kind === 'text' || shape.kind === 'list') return shape.nullable === true;
  return shape.kind === 'callback' || (shape.kind === 'optional' && shape.pointer === true);
}

/** The emptiest value that is not a null pointer, or for an optional the empty one. */
export function zeroOf(shape: Shape): Value {
  switch (shape.kind) {
    case 'bool':
      return false;
    case 'integer':
      return clamp(shape, 0n);
    case 'float':
      return 0;
    case 'enum':
      return isValidEnum(shape, 0n) ? 0n : (shape.enumerators[0]?.value ?? 0n);
    case 'text':
      return '';
    case 'list':
      return fitList(shape, []);
    case 'fields':
      return shape.fields.map((field) => zeroOf(field.shape));
    case 'optional':
      return null;
    case 'variant':
      return [0, zeroOf(shape.alternatives[0] ?? NOTHING)];
    case 'callback':
      return [];
  }
}

export const clamp = (shape: ShapeOf<'integer'>, value: bigint): bigint =>
  value < shape.min ? shape.min : value > shape.max ? shape.max : value;

export function isValidEnum(shape: ShapeOf<'enum'>, value: bigint): boolean {
  if (!shape.flags) return shape.enumerators.some((enumerator) => enumerator.value === value);
  return (value & ~shape.enumerators.reduce((all, enumerator) => all | enumerator.value, 0n)) === 0n;
}

export function fitText(shape: ShapeOf<'text'>, text: string): string {
  const allowed = shape.binary ? text : text.replaceAll('\0', '');
  return shape.maxLength === undefined ? allowed : allowed.slice(0, shape.maxLength);
}

export function fitList(shape: ShapeOf<'list'>, items: readonly Value[]): readonly Value[] {
  if (shape.length !== undefined) {
    return Array.from({ length: shape.length }, (_, index) => items[index] ?? zeroOf(shape.of));
  }
  const distinct = shape.unique ? withoutDuplicates(shape, items) : items;
  return shape.maxLength === undefined ? distinct : distinct.slice(0, shape.maxLength);
}

/** A number as a value of a scalar shape, if the shape can hold it. */
export function numberAs(shape: Shape, number: bigint | number): Value | undefined {
  if (shape.kind === 'float') return roundFloat(Number(number), shape.bits);
  if (typeof number === 'number' && !Number.isFinite(number)) return undefined;
  const whole = typeof number === 'bigint' ? number : BigInt(Math.trunc(number));
  switch (shape.kind) {
    case 'bool':
      return whole === 0n || whole === 1n ? whole === 1n : undefined;
    case 'enum':
      return isValidEnum(shape, whole) ? whole : undefined;
    case 'integer':
      if (shape.character && shape.min < 0n && whole > 127n && whole < 256n) return whole - 256n;
      return clamp(shape, whole) === whole ? whole : undefined;
    default:
      return undefined;
  }
}

/** Equal for equal values of one shape. */
export function identityOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

function withoutDuplicates(shape: ShapeOf<'list'>, items: readonly Value[]): Value[] {
  return uniqueBy(items, (item) => identityOf(shape.keyed ? (itemsOf(item)[0] ?? null) : item));
}
