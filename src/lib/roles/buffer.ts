// A pointer to elements that the case holds.
import type { ArgumentOf } from '../model/operation.js';
import type { Value } from '../model/shape.js';
import { isByte } from '../model/type.js';
import { lengthOf } from '../values/shrink.js';
import { hasLength, loggedCountOf } from './length.js';
import { bufferCode, logged, pointerDoubts, RECORDER } from './support/common.js';
import type { Role } from './support/role.js';

export const buffer: Role<ArgumentOf<'buffer'>> = {
  mayBindNull: () => false,
  shifted: (argument, by) =>
    argument.sizedLike === undefined ? argument : { ...argument, sizedLike: argument.sizedLike + by },

  // Of two buffers that share a length, the one that was just edited decides it.
  constrain({ sizedLike }, index, values, changed) {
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
    hasUnstatedRoom: !hasLength(call) && argument.sizedLike === undefined,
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

function withLength(value: Value, length: number): Value {
  if (typeof value === 'string') return value.slice(0, length).padEnd(length, 'a');
  if (!Array.isArray(value) || value.length === 0) return value;
  return Array.from({ length }, (_, index) => value[index % value.length] as Value);
}
