// Values as the bytes that templates/fuzz/askeleton_fuzz_fill.hpp makes them from.
import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { isPlainChar } from '../model/type.js';
import { isValidEnum, itemsOf, NOTHING, partsOf, zeroOf } from '../values/parts.js';

/** How a target takes one argument. */
export type Reading =
  | { kind: 'value'; shape: Shape }
  | { kind: 'between'; least: number; most: number }
  /** As many elements as the target asks for, with nothing between them. */
  | { kind: 'elements'; shape: Shape };

/** Text apart from the rest, because the last text of an input needs no end mark. */
type Piece = Buffer | { text: string };

const END_OF_TEXT = Buffer.from([0xff, 0]);
/** The same as `longest_list` there. */
const LONGEST_LIST = 1024;

/** Whether any bytes give a value of this shape that a caller could have passed. */
export function isMadeFromBytes(shape: Shape): boolean {
  const { type } = shape;
  switch (shape.kind) {
    case 'bool':
    case 'float':
      return true;
    case 'integer':
      // An enum with no enumerators, a member of `struct tm` and a bit-field take only some numbers.
      return type.kind !== 'enum' && shape.max - shape.min + 1n === 1n << BigInt(8 * widthOf(shape));
    case 'enum':
      return shape.enumerators.every(({ name }) => /^\D/.test(name));
    case 'text':
      // Bytes with no length need not end with a zero.
      return !shape.wide && (shape.binary || type.kind !== 'pointer' || isPlainChar(type.to));
    case 'list':
      return shape.of !== NOTHING && isMadeFromBytes(shape.of);
    case 'optional':
      return type.kind === 'library' && !shape.alwaysEmpty && isMadeFromBytes(shape.of);
    case 'fields':
      return !shape.guessed && shape.fields.every((field) => isMadeFromBytes(field.shape));
    case 'variant':
      return shape.alternatives.every(isMadeFromBytes);
    case 'callback':
      return false;
  }
}

/** The input from which a target takes exactly these values. Undefined if it never takes one of them. */
export function seedOf(taken: { reading: Reading; value: Value }[]): Buffer | undefined {
  const pieces = joined(taken.map(({ reading, value }) => piecesFor(reading, value)));
  return (
    pieces &&
    Buffer.concat(
      pieces.flatMap((piece, index) => {
        if (Buffer.isBuffer(piece)) return [piece];
        const text = Buffer.from(piece.text.replaceAll('\xff', '\xff\xff'), 'latin1');
        return index === pieces.length - 1 ? [text] : [text, END_OF_TEXT];
      }),
    )
  );
}

function piecesFor(reading: Reading, value: Value): Piece[] | undefined {
  if (reading.kind === 'value') return piecesOf(reading.shape, value);
  if (reading.kind === 'between') {
    const fits = typeof value === 'bigint' && value >= reading.least && value <= reading.most;
    return fits ? [integerBytes(value, 2)] : undefined;
  }
  if (value === null) return undefined;
  if (typeof value === 'string') return [Buffer.from(value, 'latin1')];
  return joined(partsOf(reading.shape, value).map((part) => piecesOf(part.shape, part.value)));
}

function piecesOf(shape: Shape, value: Value): Piece[] | undefined {
  if (value === null) return shape.kind === 'optional' && !shape.pointer ? [Buffer.of(0)] : undefined;
  const after = (...bytes: number[]): Piece[] | undefined =>
    joined([[Buffer.from(bytes)], ...partsOf(shape, value).map((part) => piecesOf(part.shape, part.value))]);
  switch (shape.kind) {
    case 'bool':
      return [Buffer.of(Number(value))];
    case 'integer':
      return [integerBytes(value as bigint, widthOf(shape))];
    case 'float': {
      const bytes = Buffer.alloc(shape.bits / 8);
      bytes[shape.bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](value as number);
      return [bytes];
    }
    case 'enum':
      return isValidEnum(shape, value as bigint) ? [integerBytes(value as bigint, 8)] : undefined;
    case 'text':
      return [{ text: value as string }];
    case 'list':
      return listPieces(shape, itemsOf(value));
    case 'optional':
      return shape.pointer ? after() : after(1);
    case 'variant':
      return after(Number(itemsOf(value)[0]));
    default:
      return after();
  }
}

function listPieces(shape: ShapeOf<'list'>, items: readonly Value[]): Piece[] | undefined {
  // A long array lists only its first elements. A buffer, which says whether it is nullable, has a length.
  const length = shape.length ?? (shape.nullable === undefined ? shape.maxLength : undefined);
  if (length !== undefined) {
    return joined(Array.from({ length }, (_, index) => piecesOf(shape.of, items[index] ?? zeroOf(shape.of))));
  }
  if (items.length > LONGEST_LIST) return undefined;
  return joined([...items.flatMap((item) => [[Buffer.of(1)], piecesOf(shape.of, item)]), [Buffer.of(0)]]);
}

function joined(lists: (Piece[] | undefined)[]): Piece[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

function widthOf({ type, min, max }: ShapeOf<'integer'>): number {
  return Math.ceil((type.kind === 'integer' ? type.bits : (max - min).toString(2).length) / 8);
}

function integerBytes(value: bigint, width: number): Buffer {
  return Buffer.from(
    Array.from({ length: width }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn)),
  );
}
