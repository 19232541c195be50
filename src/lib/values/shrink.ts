import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { isNullable, isValidEnum, itemsOf, numberAs, partsOf, resultsOf, withPart, zeroOf } from './parts.js';
import { formatFloat, roundFloat } from './scalars.js';

/** How much of a reader's attention the value takes. */
export function complexity(shape: Shape, value: Value): number {
  if (value === null) return 0;
  switch (shape.kind) {
    case 'bool':
      return value ? 0.5 : 0;
    case 'integer':
      return shape.character ? characterCost(Number(value) & 0xff) : magnitudeCost(Number(value));
    case 'float':
      if (!Number.isFinite(value)) return 2000;
      return magnitudeCost(value as number) + formatFloat(value as number, shape.bits).length - 1;
    case 'enum': {
      const index = shape.enumerators.findIndex((enumerator) => enumerator.value === value);
      return index < 0 ? 1 + magnitudeCost(Number(value)) : index / shape.enumerators.length;
    }
    case 'text': {
      const text = value as string;
      let cost = 0;
      for (let index = 0; index < text.length; index++) cost += characterCost(text.charCodeAt(index));
      return cost;
    }
    default: {
      const perPart = shape.kind === 'fields' ? 0 : 2;
      return partsOf(shape, value).reduce(
        (sum, part) => sum + perPart + complexity(part.shape, part.value),
        0,
      );
    }
  }
}

const magnitudeCost = (number: number): number => Math.log2(1 + Math.abs(number)) + (number < 0 ? 0.5 : 0);

function characterCost(code: number): number {
  if (code === 0x61) return 2;
  if (code === 0x31) return 2.125;
  if ((code > 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39)) return 2.25;
  if (code >= 0x20 && code < 0x7f) return 2.5;
  return code === 0x0a || code === 0x09 ? 4 : 6;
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
  switch (shape.kind) {
    case 'bool':
      return yield false;
    case 'integer':
      for (const number of shape.character ? [0x61n, 0x31n, 0x20n] : smallerIntegers(value as bigint)) {
        yield numberAs(shape, number);
      }
      return;
    case 'float':
      return yield* simplerFloats(shape, value as number);
    case 'enum':
      yield* shape.enumerators.map((enumerator) => enumerator.value);
      return yield* shape.enumerators
        .map((flag) => (value as bigint) & ~flag.value)
        .filter((rest) => shape.flags && isValidEnum(shape, rest));
    case 'text':
      return yield* simplerTexts(value as string);
    case 'callback':
      return yield* proposals(resultsOf(shape), value);
    case 'list':
      if (shape.length !== undefined) yield zeroOf(shape);
      else for (const [start, count] of cuts(lengthOf(value))) yield itemsOf(value).toSpliced(start, count);
      break;
    case 'optional':
      yield null;
      break;
  }
  for (const part of partsOf(shape, value)) {
    for (const simpler of proposals(part.shape, part.value)) {
      if (simpler !== undefined) yield withPart(shape, value, part.index, simpler);
    }
  }
}

/** Small and round numbers, then ever smaller steps down, so that repeating it finds a threshold. */
function smallerIntegers(value: bigint): Set<bigint> {
  const sign = value < 0n ? -1n : 1n;
  const numbers = [0n, 1n, sign, 2n * sign, 3n * sign];
  for (let power = 10n; power < value * sign; power *= power) numbers.push(power * sign);
  numbers.push(value * sign);
  for (let step = value / 2n; step !== 0n; step /= step * sign > 1n << 16n ? 16n : 2n)
    numbers.push(value - step);
  return new Set(numbers);
}

function simplerFloats(shape: ShapeOf<'float'>, value: number): Set<number> {
  const rounded = [1, 2, 3, 6].map((digits) => Number(value.toPrecision(digits)));
  const root = Math.sign(value) * Number(Math.sqrt(Math.abs(value)).toPrecision(1));
  const smaller = [root, Number((value / 10).toPrecision(2)), Math.trunc(value / 2), Math.trunc(value)];
  const numbers = [0, 1, -1, 2, 0.5, 1.5, -value, ...smaller, ...rounded];
  return new Set(numbers.map((number) => roundFloat(number, shape.bits)));
}

/** Ranges to remove as start and count: everything, then halves, down to single items. */
function* cuts(length: number): Iterable<[number, number]> {
  for (let count = length; count > 0; count = count > 4 ? Math.ceil(count / 2) : count - 1) {
    // Short ranges are tried at every place, since a token may start anywhere.
    const stride = count <= 4 && length <= 40 ? 1 : count;
    for (let start = length - count; start >= 0; start -= stride) yield [start, count];
  }
}

function* simplerTexts(text: string): Iterable<string> {
  const seen = new Set<string>();
  for (const simpler of textEdits(text)) {
    if (!seen.has(simpler)) yield simpler;
    seen.add(simpler);
  }
}

function* textEdits(text: string): Iterable<string> {
  for (const [start, count] of cuts(text.length)) yield text.slice(0, start) + text.slice(start + count);
  // Brackets go only in pairs.
  for (const { index, 0: group } of text.matchAll(/\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)|<[^<>]*>|"[^"]*"/g)) {
    yield text.slice(0, index) + text.slice(index + group.length);
    yield text.slice(0, index) + group.slice(1, -1) + text.slice(index + group.length);
  }
  yield text.slice(1, -1);
  yield 'a'.repeat(text.length);
  yield text.replace(/[^ -~]/g, 'a');
  for (const { index, 0: character } of text.matchAll(/[^a-z\d]/g)) {
    for (const plainer of character < ' ' ? 'a ' : 'a')
      yield text.slice(0, index) + plainer + text.slice(index + 1);
  }
}

function holds(shape: Shape, value: Value, test: (shape: Shape, value: Value) => boolean): boolean {
  return (
    test(shape, value) ||
    partsOf(shape, value).some((part) => value !== null && holds(part.shape, part.value, test))
  );
}

/** Beyond this, the product of two numbers overflows an `int`. */
const EVERYDAY_INTEGER = 46_340n;
const EVERYDAY_FLOAT = 1e9;

/** Whether it holds a number near its type's limit or far outside everyday use. */
export function isExtreme(shape: Shape, value: Value): boolean {
  return holds(shape, value, (part, held) => {
    if (typeof held === 'number') {
      const size = Math.abs(held);
      return !(size <= EVERYDAY_FLOAT) || (size > 0 && size < 1 / EVERYDAY_FLOAT);
    }
    if (part.kind !== 'integer' || part.character || typeof held !== 'bigint') return false;
    const nearLimit = part.max >= 127n && (held >= part.max - 1n || (part.min < 0n && held <= part.min + 1n));
    return nearLimit || held > EVERYDAY_INTEGER || held < -EVERYDAY_INTEGER;
  });
}

/** Whether it holds a null pointer, or a struct whose pointers are our guess and may be as invalid as one. */
export function holdsNull(shape: Shape, value: Value): boolean {
  return holds(shape, value, (part, held) => {
    // A stub returns null once its results run out.
    if (part.kind === 'callback' && part.returns && isNullable(part.returns)) return true;
    return held === null ? isNullable(part) : part.kind === 'fields' && part.guessed === true;
  });
}

/** The length of text or of a list; 0 for a null pointer. */
export function lengthOf(value: Value): number {
  return typeof value === 'string' ? value.length : itemsOf(value).length;
}
