import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { mutateText, type Dictionary } from './mutate-text.js';
import {
  allocates,
  clamp,
  fitList,
  fitText,
  isNullable,
  itemsOf,
  numberAs,
  partsOf,
  resultsOf,
  withPart,
} from './parts.js';
import { FLOAT_MAX, profileValue } from './profiles.js';
import type { Random } from './random.js';
import { byteAs, roundFloat } from './scalars.js';

export type { Dictionary } from './mutate-text.js';
export { replaceOperand } from './operands.js';

const MAX_LIST_LENGTH = 80;

/** A neighbour of the value, valid for its shape. */
export function mutate(shape: Shape, value: Value, random: Random, dictionary: Dictionary): Value {
  if (value === null) return profileValue(shape, 'safe', random);
  if (isNullable(shape) && random.chance(0.03)) return null;
  switch (shape.kind) {
    case 'bool':
      return !value;
    case 'integer':
      return mutateInteger(shape, value as bigint, random, dictionary);
    case 'float':
      return roundFloat(mutateFloat(shape, value as number, random, dictionary), shape.bits);
    case 'enum': {
      const picked = random.pick(shape.enumerators).value;
      return shape.flags && random.chance(0.7) ? (value as bigint) ^ picked : picked;
    }
    case 'text':
      return fitText(shape, mutateText(value as string, random, dictionary));
    case 'list':
      return mutateList(shape, itemsOf(value), random, dictionary);
    case 'callback':
      if (allocates(shape)) return random.chance(0.3) ? [] : [BigInt(random.below(random.pick([3, 12])))];
      return mutateList(resultsOf(shape), itemsOf(value), random, dictionary);
    case 'optional':
      return !shape.pointer && random.chance(0.2) ? null : mutatePart(shape, value, random, dictionary);
    case 'variant':
      return random.chance(0.3)
        ? profileValue(shape, 'safe', random)
        : mutatePart(shape, value, random, dictionary);
    case 'fields': {
      const changed = mutatePart(shape, value, random, dictionary);
      return random.chance(0.25) ? mutatePart(shape, changed, random, dictionary) : changed;
    }
  }
}

function mutatePart(shape: Shape, value: Value, random: Random, dictionary: Dictionary): Value {
  const parts = partsOf(shape, value);
  if (parts.length === 0) return value;
  const part = random.pick(parts);
  return withPart(shape, value, part.index, mutate(part.shape, part.value, random, dictionary));
}

function mutateInteger(
  shape: ShapeOf<'integer'>,
  value: bigint,
  random: Random,
  dictionary: Dictionary,
): Value {
  const roll = random.below(100);
  const step = BigInt(random.pick([0, 0, 1, -1]));
  if (roll < 30 && dictionary.numbers.length > 0) {
    const known = numberAs(shape, random.pick(dictionary.numbers));
    if (typeof known === 'bigint') return clamp(shape, known + step);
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

function mutateFloat(shape: ShapeOf<'float'>, value: number, random: Random, dictionary: Dictionary): number {
  const roll = random.below(100);
  if (roll < 30 && dictionary.numbers.length > 0) {
    return Number(random.pick(dictionary.numbers)) + random.pick([0, 0, 0, 0.5, -0.5, 1, -1]);
  }
  if (roll < 60 || !Number.isFinite(value)) return (random.below(49) - 16) / 4;
  // Rounding keeps the digits few enough to read.
  if (roll < 75) return Number((value + random.pick([1, -1, 0.5, -0.5, 0.1])).toPrecision(6));
  if (roll < 87) return Number((value * random.pick([-1, 2, 0.5, 10, 0.1])).toPrecision(6));
  if (roll < 95) return Number(`${random.pick([1, -1, 2.5])}e${random.below(41) - 20}`);
  return random.pick([NaN, Infinity, -Infinity, FLOAT_MAX[shape.bits], -FLOAT_MAX[shape.bits], 1 / 3]);
}

function mutateList(
  shape: ShapeOf<'list'>,
  items: readonly Value[],
  random: Random,
  dictionary: Dictionary,
): Value {
  if (shape.length === 0) return items;
  const fresh = (): Value => {
    const item = profileValue(shape.of, 'safe', random, true);
    return random.chance(0.5) ? mutate(shape.of, item, random, dictionary) : item;
  };
  if (items.length === 0) return fitList(shape, [fresh()]);

  const at = random.below(items.length);
  const roll = random.below(shape.length === undefined ? 100 : 55);
  if (roll < 42) return mutatePart(shape, items, random, dictionary);
  if (roll < 47) return fitList(shape, items.with(at, random.pick(items)));
  if (roll < 51) return items.toReversed();
  if (roll < 55) return [...items.slice(at), ...items.slice(0, at)];
  if (roll < 70) return items.toSpliced(at, 1);
  if (roll < 75) return items.slice(0, at);
  const added =
    roll < 98
      ? [roll < 92 ? fresh() : random.pick(items)]
      : Array.from({ length: 4 << random.below(4) }, fresh);
  return fitList(
    shape,
    items.toSpliced(random.below(items.length + 1), 0, ...added).slice(0, MAX_LIST_LENGTH),
  );
}
