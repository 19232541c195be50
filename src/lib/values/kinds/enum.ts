// Enums, and enums whose enumerators combine as flags. A value is a bigint.
import type { Shape, ShapeOf } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { withoutConst, type TypeOf } from '../../model/type.js';
import { isNameable, skip, type ShapeContext } from '../support.js';
import { parseInteger } from '../syntax.js';
import { trimBlanks } from '../text.js';
import type { Kind } from './kind.js';
import { integerBytes, LEAF, magnitudeCost, nth, numeric, plainForm, wholePartOf } from './shared.js';

export const enumKind: Kind<'enum'> = {
  ...LEAF,
  ...numeric(fromNumber),
  recognize(type) {
    if (type.kind !== 'enum') return undefined;
    return {
      ...plainForm(({ context }) => enumeration(type, context)),
      obstacle: ({ unit }) =>
        unit.enums.has(type.name) ? undefined : skip('incomplete_type', type, 'is not defined'),
    };
  },

  zero: (shape) => (isValidEnum(shape, 0n) ? 0n : (shape.enumerators[0]?.value ?? 0n)),
  typical: (shape, { position }) => nth(shape.enumerators, position + 1).value,
  random: (shape, { random }) => random.pick(shape.enumerators).value,
  boundaries(shape) {
    const values = shape.enumerators.map(({ value }) => value);
    return shape.flags ? [0n, ...values, values.reduce((all, value) => all | value)] : values;
  },

  mutate(shape, value, { random }) {
    const picked = random.pick(shape.enumerators).value;
    return shape.flags && random.chance(0.7) ? (value as bigint) ^ picked : picked;
  },
  complexity({ enumerators }, value) {
    const index = enumerators.findIndex((enumerator) => enumerator.value === value);
    return index < 0 ? 1 + magnitudeCost(Number(value)) : index / enumerators.length;
  },
  simpler(shape, value) {
    const values = shape.enumerators.map((enumerator) => enumerator.value);
    const withoutOneFlag = shape.flags ? values.map((flag) => (value as bigint) & ~flag) : [];
    return [...values, ...withoutOneFlag.filter((rest) => isValidEnum(shape, rest))];
  },

  format: (shape, value) => formatEnum(shape, value as bigint),
  parse: (shape, text) => parseEnum(shape, text),
  editRule: ({ enumerators }) => ({ kind: 'enum', names: enumerators.map(({ name }) => name) }),
  literal({ type }, value, { unit }) {
    const named = type.kind === 'enum' ? unit.enums.get(type.name)?.enumerators : undefined;
    return (
      named?.find((each) => each.value === value)?.qualifiedName ?? `(${spell(withoutConst(type))})${value}`
    );
  },

  // The runtime picks among the enumerators that the fixture names.
  isMadeFromBytes: (shape) => shape.enumerators.every(({ name }) => /^\D/.test(name)),
  fuzzBytes: (shape, value) =>
    isValidEnum(shape, value as bigint) ? [integerBytes(value as bigint, 8)] : undefined,
};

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

const isSingleBit = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n;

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

function isValidEnum(shape: ShapeOf<'enum'>, value: bigint): boolean {
  if (!shape.flags) return shape.enumerators.some((enumerator) => enumerator.value === value);
  return (value & ~shape.enumerators.reduce((all, enumerator) => all | enumerator.value, 0n)) === 0n;
}

function fromNumber(shape: ShapeOf<'enum'>, number: bigint | number): bigint | undefined {
  const whole = wholePartOf(number);
  return whole !== undefined && isValidEnum(shape, whole) ? whole : undefined;
}

function formatEnum(shape: ShapeOf<'enum'>, value: bigint): string {
  const exact = shape.enumerators.find((enumerator) => enumerator.value === value);
  if (exact) return exact.name;
  const names: string[] = [];
  let rest = value;
  for (const { name, value: bit } of shape.flags ? shape.enumerators : []) {
    if (!isSingleBit(bit) || (rest & bit) === 0n) continue;
    names.push(name);
    rest &= ~bit;
  }
  return rest === 0n && names.length > 0 ? names.join('|') : String(value);
}

function parseEnum(shape: ShapeOf<'enum'>, text: string): bigint | undefined {
  let value = 0n;
  for (const part of text.split('|').map(trimBlanks)) {
    const name = part.replace(/^(::)?(\w+(<.*>)?::)*/, '');
    const bits =
      shape.enumerators.find((enumerator) => enumerator.name === name)?.value ?? parseInteger(part);
    if (bits === undefined) return undefined;
    value |= bits;
  }
  return value;
}
