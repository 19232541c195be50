// A pointer to elements that the case holds.
import type { ArgumentOf } from '../model/operation.js';
import type { Value } from '../model/shape.js';
import { isByte } from '../model/type.js';
import { lengthOf } from '../values/shrink.js';
import { hasLength, loggedCountOf } from './length.js';
import { bufferCode, logged, pointerDoubts, RECORDER } from './support/common.js';
import { withLength } from './support/constraints.js';
import type { Role } from './support/role.js';

export const buffer: Role<ArgumentOf<'buffer'>> = {
  mayBindNull: () => false,
  shifted: (argument, by) =>
    argument.sizedLike === undefined ? argument : { ...argument, sizedLike: argument.sizedLike + by },

  // A check of all its bytes is seldom passed one byte at a time.
  suggested: ({ least }) => (least ? ['\0', '\xff'].map((byte) => byte.repeat(least)) : []),

  // Of two buffers that share a length, the one that was just edited decides it.
  constrain({ sizedLike, least }, index, values, changed) {
    if (least !== undefined) return values.with(index, filledTo(least, values[index]));
    if (sizedLike === undefined) return values;
    const [leader, follower] = changed === index ? [index, sizedLike] : [sizedLike, index];
    const resized = withLength(values[follower] ?? null, lengthOf(values[leader] ?? null));
    return values.with(follower, resized).with(leader, withLength(values[leader] ?? null, lengthOf(resized)));
  },

  code: (argument, place) =>
    bufferCode(argument, place.site.inputs.buffer(place.index, argument, place.name), place),
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),

  doubts: (argument, call) => ({
    ...pointerDoubts(argument),
    hasUnstatedRoom: !hasLength(call) && argument.sizedLike === undefined && argument.least === undefined,
  }),

  log(argument, place) {
    const count = loggedCountOf(argument.sizedLike ?? place.index, place);
    const log = isByte(argument.element) ? 'askeleton_log_bytes' : `${RECORDER}items`;
    const content = count === undefined ? 'false' : `${log}(${place.key}, ${place.name}, ${count})`;
    return logged(argument, place, content, true);
  },
  fuzzed: ({ sizedLike }) => (sizedLike === undefined ? 'value' : 'elements'),
  fuzzObjection: ({ sizedLike }, call) =>
    hasLength(call) || sizedLike !== undefined
      ? undefined
      : 'is a buffer, and no parameter says how long it is',
};

/** Text is filled with zeros, as an array is that a shorter string initialises. */
const filledTo = (least: number, value: Value | undefined): Value | undefined =>
  typeof value === 'string' ? value.padEnd(least, '\0') : value;
