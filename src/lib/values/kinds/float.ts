// Floating-point numbers. A `long double` is held as a `double`.
import type { ShapeOf } from '../../model/shape.js';
import { parseInteger } from '../syntax.js';
import type { MutateContext } from './contexts.js';
import type { Kind } from './kind.js';
import { LEAF, magnitudeCost, nth, numeric, plainForm } from './shared.js';

const FLOATS = [2.5, 1.5, 4.25, 0.75, 3.5, 6.5];
/** No float holds these exactly, so they show a lost digit, another rounding or a narrower type. */
const NOT_ROUND = [0.1, 0.7, 2.675, 19.99, 1234.5678, 0.000123456789, Math.PI, 0.1 + 0.2, 16777217.3];
const FLOAT_MAX = { 32: 3.4028235e38, 64: Number.MAX_VALUE };
const EVERYDAY_FLOAT = 1e9;

export const floatKind: Kind<'float'> = {
  ...LEAF,
  ...numeric((shape: ShapeOf<'float'>, number) => roundFloat(Number(number), shape.bits)),
  recognize: (type) =>
    type.kind === 'float'
      ? plainForm(() => ({ kind: 'float', type, bits: type.name === 'float' ? 32 : 64 }))
      : undefined,

  zero: () => 0,
  typical: (_shape, { position }) => nth(FLOATS, position),
  random({ bits }, context) {
    const number = context.number();
    if (!Number.isFinite(number)) return Math.sign(number) * FLOAT_MAX[bits];
    return roundFloat(context.profile === 'boundary' ? number : number + context.random.below(4) / 4, bits);
  },
  boundaries: ({ bits }, { table }) => table.float.map((term) => floatTerm(bits, term)),
  largest: ({ bits }) => FLOAT_MAX[bits],

  mutate: (shape, value, context) => roundFloat(mutate(shape, value as number, context), shape.bits),
  complexity: ({ bits }, value) =>
    Number.isFinite(value)
      ? magnitudeCost(value as number) + formatFloat(value as number, bits).length - 1
      : 2000,
  simpler: (shape, value) => simplerFloats(shape, value as number),
  isExtreme(_shape, value) {
    const size = Math.abs(value as number);
    return !(size <= EVERYDAY_FLOAT) || (size > 0 && size < 1 / EVERYDAY_FLOAT);
  },

  format: ({ bits }, value) => formatFloat(value as number, bits),
  parse: ({ bits }, text) => parseFloatText(text, bits),
  editRule: ({ bits }) => ({ kind: 'float', bits }),
  literal: (_shape, value) => floatLiteral(value as number),

  isMadeFromBytes: () => true,
  fuzzBytes({ bits }, value) {
    const bytes = Buffer.alloc(bits / 8);
    bytes[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](value as number);
    return [bytes];
  },
};

/** The number with the fewest digits that is the same once stored in a float of this width. */
function roundFloat(value: number, bits: 32 | 64): number {
  if (bits === 64 || value === 0) return value;
  const stored = Math.fround(value);
  if (!Number.isFinite(stored) || stored === 0) return stored;
  for (let digits = Math.abs(stored) < 2 ** -126 ? 1 : 6; ; digits++) {
    const rounded = Number(stored.toPrecision(digits));
    if (Math.fround(rounded) === stored) return rounded;
  }
}

const FLOAT_CONSTANTS: Record<string, Record<32 | 64, number>> = {
  max: FLOAT_MAX,
  min: { 32: 1.1754944e-38, 64: 2 ** -1022 },
  epsilon: { 32: 1.1920929e-7, 64: Number.EPSILON },
};

/** A term of data/boundaries.json: `0.5`, `-max`, `epsilon`. */
function floatTerm(bits: 32 | 64, term: string): number | undefined {
  const constant = FLOAT_CONSTANTS[term.replace(/^-/, '')]?.[bits];
  if (constant === undefined) return parseFloatText(term, bits);
  return term.startsWith('-') ? -constant : constant;
}

function mutate(shape: ShapeOf<'float'>, value: number, { random, dictionary }: MutateContext): number {
  const roll = random.below(100);
  if (roll < 30 && dictionary.numbers.length > 0) {
    return Number(random.pick(dictionary.numbers)) + random.pick([0, 0, 0, 0.5, -0.5, 1, -1]);
  }
  if (roll < 42) return random.pick([1, -1]) * random.pick(NOT_ROUND);
  if (roll < 60 || !Number.isFinite(value)) return (random.below(49) - 16) / 4;
  // Rounding keeps the digits few enough to read.
  if (roll < 75) return Number((value + random.pick([1, -1, 0.5, -0.5, 0.1])).toPrecision(6));
  if (roll < 87) return Number((value * random.pick([-1, 2, 0.5, 10, 0.1])).toPrecision(6));
  if (roll < 95) return Number(`${random.pick([1, -1, 2.5])}e${random.below(41) - 20}`);
  return random.pick([NaN, Infinity, -Infinity, FLOAT_MAX[shape.bits], -FLOAT_MAX[shape.bits], 1 / 3]);
}

function simplerFloats(shape: ShapeOf<'float'>, value: number): Set<number> {
  const rounded = [1, 2, 3, 6].map((digits) => Number(value.toPrecision(digits)));
  const root = Math.sign(value) * Number(Math.sqrt(Math.abs(value)).toPrecision(1));
  const smaller = [root, Number((value / 10).toPrecision(2)), Math.trunc(value / 2), Math.trunc(value)];
  const numbers = [0, 1, -1, 2, 0.5, 1.5, -value, ...smaller, ...rounded];
  return new Set(numbers.map((number) => roundFloat(number, shape.bits)));
}

function formatFloat(value: number, bits: 32 | 64): string {
  const rounded = roundFloat(value, bits);
  if (Number.isNaN(rounded)) return 'nan';
  if (!Number.isFinite(rounded)) return rounded < 0 ? '-inf' : 'inf';
  return Object.is(rounded, -0) ? '-0' : String(rounded);
}

function parseFloatText(text: string, bits: 32 | 64): number | undefined {
  if (/^[-+]?nan$/i.test(text)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const isDecimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  const value = roundFloat(Number(isDecimal ? text : parseInteger(text)), bits);
  const underflows = value === 0 && isDecimal && /^[^e]*[1-9]/i.test(text);
  return Number.isFinite(value) && !underflows ? value : undefined;
}

function floatLiteral(value: number): string {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  if (!Number.isFinite(value)) return `${value < 0 ? '-' : ''}__builtin_inf()`;
  // As integer literals, the first would lose its sign and the second may fit no type.
  if (Object.is(value, -0)) return '-0.0';
  return Math.abs(value) >= 2 ** 24 ? value.toExponential() : String(value);
}
