import type { Shape, Value } from '../model/shape.js';
import type { Operand } from './kinds/contexts.js';
import { kindOf } from './kinds/table.js';
import { partsOf, withPart, zeroOf } from './layout.js';
import { profileValue } from './profiles.js';
import type { Random } from './random.js';

/**
 * The code compared `seen` with `wanted`. Puts `wanted` in one of the places where the value holds
 * `seen`; undefined if there is none.
 */
export function replaceOperand(
  shape: Shape,
  value: Value,
  seen: Operand,
  wanted: Operand,
  random: Random,
): Value | undefined {
  if (value === null || seen === wanted) return undefined;
  const inParts = (): Value | undefined => {
    const parts = partsOf(shape, value);
    const first = random.below(parts.length);
    for (const part of [...parts.slice(first), ...parts.slice(0, first)]) {
      const replaced = replaceOperand(part.shape, part.value, seen, wanted, random);
      if (replaced !== undefined) return withPart(shape, value, part.index, replaced);
    }
    return undefined;
  };
  const context = { seen, wanted, random, inParts, zero: zeroOf, randomValue: profileValue };
  return kindOf(shape).replaceOperand(shape, value, context);
}
