import type { Profile } from '../model/options.js';
import type { Shape, Value } from '../model/shape.js';
import { kindOf } from './kinds/table.js';
import { zeroOf } from './layout.js';
import type { Random } from './random.js';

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

/** A random value within a profile's ranges. Only the outermost list is long: nested ones would multiply. */
export function profileValue(shape: Shape, profile: Profile, random: Random, inList = false): Value {
  const ranges = PROFILES[profile];
  return kindOf(shape).random(shape, {
    random,
    profile,
    zero: zeroOf,
    number: () => ranges.number(random),
    length: () => Math.min(ranges.length(random), inList ? 3 : Infinity),
    letter: () => ranges.alphabet.charAt(random.below(ranges.alphabet.length)),
    part: (part) => profileValue(part, profile, random, inList),
    item: (item) => profileValue(item, profile, random, true),
  });
}
