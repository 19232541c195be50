// Values as the bytes that templates/fuzz/askeleton_fuzz_fill.hpp makes them from.
import type { Shape, Value } from '../model/shape.js';
import type { FuzzPiece } from '../values/kinds/contexts.js';
import { integerBytes, joined } from '../values/kinds/shared.js';
import { kindOf } from '../values/kinds/table.js';
import { isNullPointer, partsOf, zeroOf } from '../values/layout.js';

/** How a target takes one argument. */
export type Reading =
  | { kind: 'value'; shape: Shape }
  | { kind: 'between'; least: number; most: number }
  /** As many elements as the target asks for, with nothing between them. */
  | { kind: 'elements'; shape: Shape };

const END_OF_TEXT = Buffer.from([0xff, 0]);

/** Whether any bytes give a value of this shape that a caller could have passed. */
export const isMadeFromBytes = (shape: Shape): boolean =>
  kindOf(shape).isMadeFromBytes(shape, isMadeFromBytes);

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

function piecesFor(reading: Reading, value: Value): FuzzPiece[] | undefined {
  if (reading.kind === 'value') return piecesOf(reading.shape, value);
  if (reading.kind === 'between') {
    const fits = typeof value === 'bigint' && value >= reading.least && value <= reading.most;
    return fits ? [integerBytes(value, 2)] : undefined;
  }
  if (value === null) return undefined;
  if (typeof value === 'string') return [Buffer.from(value, 'latin1')];
  return joined(partsOf(reading.shape, value).map((part) => piecesOf(part.shape, part.value)));
}

function piecesOf(shape: Shape, value: Value): FuzzPiece[] | undefined {
  if (isNullPointer(shape, value)) return undefined;
  return kindOf(shape).fuzzBytes(shape, value, {
    zero: zeroOf,
    pieces: piecesOf,
    partsAfter: (...bytes) =>
      joined([
        [Buffer.from(bytes)],
        ...partsOf(shape, value).map((part) => piecesOf(part.shape, part.value)),
      ]),
  });
}
