// Integers and characters, `std::byte` and durations. A value is a bigint.
import { suggests } from '../../model/guesses.js';
import type { ShapeOf, Value } from '../../model/shape.js';
import { isPlainChar, type Type, type TypeOf } from '../../model/type.js';
import { BYTE, LONG } from '../built-in.js';
import { standardType } from '../library.js';
import { integersNamed, textsNamed } from '../names.js';
import { parseInteger } from '../syntax.js';
import { isWellQuoted, quote, unquote } from '../text.js';
import type { MutateContext } from './contexts.js';
import type { Form, Kind, Types } from './kind.js';
import {
  characterCost,
  integerBytes,
  LEAF,
  magnitudeCost,
  nth,
  numeric,
  plainForm,
  wholePartOf,
} from './shared.js';

const INTEGERS = [3n, 5n, 2n, 7n, 4n, 9n, 6n, 8n];
/** Beyond this, the product of two numbers overflows an `int`. */
const EVERYDAY_INTEGER = 46_340n;

export const integerKind: Kind<'integer'> = {
  ...LEAF,
  ...numeric(fromNumber, ({ min, max }) => min < 0n && max < 1n << 15n),
  recognize,

  zero: (shape) => clamp(shape, 0n),
  typical(shape, { name, position, around }) {
    if (shape.character) return BigInt(nth(textsNamed(name) ?? [...'axbycz'], position).charCodeAt(0));
    if (suggests(shape.type.alias ?? '', 'booleanType')) return 1n;
    if (around.length > 0 && suggests(name, 'cursor')) return clamp(shape, 0n);
    return clamp(shape, nth(integersNamed(name) ?? INTEGERS, position));
  },
  random(shape, context) {
    if (shape.character) return BigInt(context.letter().charCodeAt(0));
    const number = context.number();
    if (!Number.isFinite(number)) return number < 0 ? shape.min : shape.max;
    return clamp(shape, BigInt(shape.min < 0n ? number : Math.abs(number)));
  },
  boundaries: (shape, { table }) =>
    shape.character
      ? table.character.map((character) => fromNumber(shape, character.charCodeAt(0)))
      : table.integer.map((term) => fromNumber(shape, integerTerm(shape, term))),
  largest: (shape) => shape.max,

  mutate: (shape, value, context) => mutate(shape, value as bigint, context),
  complexity: (shape, value) =>
    shape.character ? characterCost(Number(value) & 0xff) : magnitudeCost(Number(value)),
  simpler: (shape, value) =>
    [...(shape.character ? [0x61n, 0x31n, 0x20n] : smallerIntegers(value as bigint))].map((number) =>
      fromNumber(shape, number),
    ),
  isExtreme({ min, max, character }, value) {
    if (character || typeof value !== 'bigint') return false;
    const nearLimit = max >= 127n && (value >= max - 1n || (min < 0n && value <= min + 1n));
    return nearLimit || value > EVERYDAY_INTEGER || value < -EVERYDAY_INTEGER;
  },

  format: (shape, value, { inList }) =>
    shape.character ? formatCharacter(value as bigint, inList) : String(value),
  parse(shape, text) {
    const number = shape.character ? parseCharacter(shape, text) : parseInteger(text);
    return number === undefined ? undefined : fromNumber(shape, number);
  },
  editRule: ({ character, min, max }) =>
    character ? { kind: 'character' } : { kind: 'integer', min: String(min), max: String(max) },
  literal: (shape, value) => integerLiteral(shape.character, value as bigint),

  // An enum with no enumerators, a member of `struct tm` and a bit-field take only some numbers.
  isMadeFromBytes: (shape) =>
    shape.type.kind !== 'enum' && shape.max - shape.min + 1n === 1n << BigInt(8 * widthOf(shape)),
  fuzzBytes: (shape, value) => [integerBytes(value as bigint, widthOf(shape))],
};

function recognize(type: Type, types: Types): Form | undefined {
  if (type.kind === 'integer') return plainForm(() => integerShape(type, type.bits));
  const { name = '', held = [] } = standardType(type) ?? {};
  const wrapping = (number: Type, header: string): Form => ({
    ...plainForm((place) => ({ ...types.shapeAt(number, place), type }), header),
    obstacle: (context, entered) => types.obstacleTo(number, context, entered),
  });
  if (name === 'byte') return wrapping(BYTE, 'cstddef');
  const isDuration = /^chrono::(duration|(nano|micro|milli)?seconds|minutes|hours|days)$/.test(name);
  return isDuration ? wrapping(held[0] ?? LONG, 'chrono') : undefined;
}

/** A bit-field has fewer `bits` than its type. */
export function integerShape(type: TypeOf<'integer'>, bits: number): ShapeOf<'integer'> {
  const span = 1n << BigInt(type.signed ? bits - 1 : bits);
  const character = isPlainChar(type) && bits === type.bits;
  return { kind: 'integer', type, min: type.signed ? -span : 0n, max: span - 1n, character };
}

const clamp = (shape: ShapeOf<'integer'>, value: bigint): bigint =>
  value < shape.min ? shape.min : value > shape.max ? shape.max : value;

function fromNumber(shape: ShapeOf<'integer'>, number: bigint | number): bigint | undefined {
  const whole = wholePartOf(number);
  if (whole === undefined) return undefined;
  if (shape.character && shape.min < 0n && whole > 127n && whole < 256n) return whole - 256n;
  return clamp(shape, whole) === whole ? whole : undefined;
}

/** A term of data/boundaries.json: `7`, `min`, `max-1`. */
function integerTerm(shape: ShapeOf<'integer'>, term: string): bigint {
  const limit = term.startsWith('min') ? shape.min : term.startsWith('max') ? shape.max : undefined;
  return limit === undefined ? BigInt(term) : limit + BigInt(term.slice(3));
}

function mutate(shape: ShapeOf<'integer'>, value: bigint, { random, dictionary }: MutateContext): Value {
  const roll = random.below(100);
  const step = BigInt(random.pick([0, 0, 1, -1]));
  if (roll < 30 && dictionary.numbers.length > 0) {
    const known = fromNumber(shape, random.pick(dictionary.numbers));
    // A single bit may be a flag, which counts only beside the flags that are set already.
    const isBit = known !== undefined && known > 1n && (known & (known - 1n)) === 0n;
    if (isBit && roll < 12 && !shape.character) return clamp(shape, value ^ known);
    if (known !== undefined) return clamp(shape, known + step);
  }
  if (shape.character) {
    return byteAs(
      shape.min,
      roll < 92 ? 32 + random.below(95) : random.pick([0, 9, 10, 13, random.below(256)]),
    );
  }
  if (roll < 55) return clamp(shape, BigInt(random.below(12) - 2));
  if (roll < 75) return clamp(shape, value + BigInt(random.pick([1, -1, 1, -1, 2, -2, 10, -10])));
  if (roll < 83) return clamp(shape, random.pick([-value, value * 2n, value / 2n]));
  if (roll < 90) return clamp(shape, BigInt(random.below(random.pick([100, 1000]))));
  if (roll < 93) return clamp(shape, value ^ (1n << BigInt(random.below(16))));
  if (roll < 98) return clamp(shape, (1n << BigInt(random.below(random.pick([12, 12, 40])))) + step);
  return random.pick([shape.min, shape.max]);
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

/** The value of a byte in a character type whose least value is `min`. */
const byteAs = (min: bigint, byte: number): bigint => BigInt(min < 0n && byte > 127 ? byte - 256 : byte);

function formatCharacter(value: bigint, inList: boolean): string {
  return quote(String.fromCharCode(Number(BigInt.asUintN(8, value))), inList);
}

/** One character stands for itself; anything longer must be its code. */
function parseCharacter(shape: ShapeOf<'integer'>, text: string): bigint | undefined {
  const bytes = unquote(text);
  if (!isWellQuoted(text)) return undefined;
  if (bytes.length === 1) return byteAs(shape.min, bytes.charCodeAt(0));
  const code = parseInteger(text);
  return code === undefined || code < -128n || code > 255n
    ? undefined
    : byteAs(shape.min, Number(BigInt.asUintN(8, code)));
}

function integerLiteral(isCharacter: boolean, value: bigint): string {
  const character =
    isCharacter && value >= 32n && value < 127n ? String.fromCharCode(Number(value)) : undefined;
  if (character) return `'${character.replace(/['\\]/, '\\$&')}'`;
  // The minus is no part of a literal, and the rest is too large for a signed one.
  if (value === -(1n << 63n)) return `(${value + 1n} - 1)`;
  return value >= 1n << 63n ? `${value}u` : String(value);
}

function widthOf({ type, min, max }: ShapeOf<'integer'>): number {
  return Math.ceil((type.kind === 'integer' ? type.bits : (max - min).toString(2).length) / 8);
}
