import type { Shape, Value } from '../model/shape.js';
import { kindOf } from './kinds/table.js';
import { isNullable, partsOf, withPart, zeroOf } from './layout.js';
import { itemsOf } from './parts.js';

/** How hard the value is to read. */
export function complexity(shape: Shape, value: Value): number {
  return value === null ? 0 : kindOf(shape).complexity(shape, value, complexityOfParts);
}

function complexityOfParts(shape: Shape, value: Value, perPart: number): number {
  return partsOf(shape, value).reduce((sum, part) => sum + perPart + complexity(part.shape, part.value), 0);
}

/** Strictly simpler values, boldest first. The value itself never becomes a null pointer: that is another kind of input. */
export function* simplifications(shape: Shape, value: Value): Iterable<Value> {
  const limit = complexity(shape, value);
  for (const simpler of proposals(shape, value)) {
    if (simpler === undefined || (simpler === null && isNullable(shape))) continue;
    if (complexity(shape, simpler) < limit) yield simpler;
  }
}

function* proposals(shape: Shape, value: Value): Iterable<Value | undefined> {
  if (value === null) return;
  yield* kindOf(shape).simpler(shape, value, { zero: zeroOf });
  for (const part of partsOf(shape, value)) {
    for (const simpler of proposals(part.shape, part.value)) {
      if (simpler !== undefined) yield withPart(shape, value, part.index, simpler);
    }
  }
}

function holds(shape: Shape, value: Value, test: (shape: Shape, value: Value) => boolean): boolean {
  return (
    test(shape, value) ||
    partsOf(shape, value).some((part) => value !== null && holds(part.shape, part.value, test))
  );
}

/** Whether it holds a number near its type's limit or far outside everyday use. */
export function isExtreme(shape: Shape, value: Value): boolean {
  return holds(shape, value, (part, held) => held !== null && kindOf(part).isExtreme(part, held));
}

/** Whether it holds a null pointer, or a struct whose guessed pointers may be invalid. */
export function holdsNull(shape: Shape, value: Value): boolean {
  return holds(shape, value, (part, held) =>
    held === null ? isNullable(part) : kindOf(part).mayHideNull(part, isNullable),
  );
}

/** The length of text or of a list; 0 for a null pointer. */
export function lengthOf(value: Value): number {
  return typeof value === 'string' ? value.length : itemsOf(value).length;
}
