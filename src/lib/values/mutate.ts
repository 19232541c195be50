import type { Shape, Value } from '../model/shape.js';
import type { Dictionary } from './kinds/contexts.js';
import { kindOf } from './kinds/table.js';
import { isNullable, partsOf, withPart, zeroOf } from './layout.js';
import { profileValue } from './profiles.js';
import type { Random } from './random.js';

export type { Dictionary } from './kinds/contexts.js';
export { replaceOperand } from './operands.js';

/** A neighbour of the value, valid for its shape. */
export function mutate(shape: Shape, value: Value, random: Random, dictionary: Dictionary): Value {
  if (value === null) return profileValue(shape, 'safe', random);
  if (isNullable(shape) && random.chance(0.03)) return null;
  return kindOf(shape).mutate(shape, value, {
    random,
    dictionary,
    zero: zeroOf,
    randomValue: profileValue,
    mutate: (part, held) => mutate(part, held, random, dictionary),
    mutatePart: (whole, held) => mutatePart(whole, held, random, dictionary),
  });
}

function mutatePart(shape: Shape, value: Value, random: Random, dictionary: Dictionary): Value {
  const parts = partsOf(shape, value);
  if (parts.length === 0) return value;
  const part = random.pick(parts);
  return withPart(shape, value, part.index, mutate(part.shape, part.value, random, dictionary));
}
