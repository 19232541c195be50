import type { Profile } from '../model/options.js';
import type { Shape, Value } from '../model/shape.js';
import { allocates, clamp, fitList, fitText, NOTHING, resultsOf } from './parts.js';
import type { Random } from './random.js';
import { roundFloat } from './scalars.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const MIXED = `${LETTERS}ABCXYZ0123456789 _-.`;

const between = (random: Random, low: number, high: number): number => low + random.below(high - low + 1);

interface Ranges {
  number(random: Random): number;
  length(random: Random): number;
  alphabet: string;
}

const PROFILES: Record<Profile, Ranges> = {
  random: { number: (r) => between(r, -100, 100), length: (r) => between(r, 0, 6), alphabet: MIXED },
  boundary: {
    number: (r) => r.pick([0, 1, -1, Infinity, -Infinity]),
    length: (r) => r.below(2),
    alphabet: 'a0 ',
  },
  safe: { number: (r) => between(r, 1, 9), length: (r) => between(r, 1, 4), alphabet: LETTERS },
  stress: { number: (r) => between(r, 1e4, 1e6), length: (r) => between(r, 64, 256), alphabet: MIXED },
};

export const FLOAT_MAX = { 32: 3.4028235e38, 64: Number.MAX_VALUE };

/** A value in the manner of a profile. Only the outermost list is long: nested ones would multiply. */
export function profileValue(shape: Shape, profile: Profile, random: Random, inList = false): Value {
  const ranges = PROFILES[profile];
  const length = (): number => Math.min(ranges.length(random), inList ? 3 : Infinity);
  const letter = (): string => ranges.alphabet.charAt(random.below(ranges.alphabet.length));
  const inner = (part: Shape): Value => profileValue(part, profile, random, inList || shape.kind === 'list');

  switch (shape.kind) {
    case 'bool':
      return random.chance(0.5);
    case 'integer': {
      if (shape.character) return BigInt(letter().charCodeAt(0));
      const number = ranges.number(random);
      if (!Number.isFinite(number)) return number < 0 ? shape.min : shape.max;
      return clamp(shape, BigInt(shape.min < 0n ? number : Math.abs(number)));
    }
    case 'float': {
      const number = ranges.number(random);
      if (!Number.isFinite(number)) return Math.sign(number) * FLOAT_MAX[shape.bits];
      return roundFloat(profile === 'boundary' ? number : number + random.below(4) / 4, shape.bits);
    }
    case 'enum':
      return random.pick(shape.enumerators).value;
    case 'text':
      return fitText(shape, Array.from({ length: length() }, letter).join(''));
    case 'list':
      return fitList(
        shape,
        Array.from({ length: shape.length ?? length() }, () => inner(shape.of)),
      );
    case 'fields':
      return shape.fields.map((field) => inner(field.shape));
    case 'optional': {
      const mayBeEmpty = (profile === 'random' || profile === 'boundary') && !shape.pointer;
      return shape.alwaysEmpty || (mayBeEmpty && random.chance(0.3)) ? null : [inner(shape.of)];
    }
    case 'variant': {
      const index = random.below(shape.alternatives.length);
      return [index, inner(shape.alternatives[index] ?? NOTHING)];
    }
    case 'callback':
      return allocates(shape) ? [] : profileValue(resultsOf(shape), profile, random, true);
  }
}
