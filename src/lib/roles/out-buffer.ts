// Room for the callee to write elements to. The case holds its size, and its content is a result.
import type { ArgumentOf } from '../model/operation.js';
import { SIZE } from '../model/type.js';
import { hasLength, loggedCountOf } from './length.js';
import { bufferCode, logged, pointerDoubts, RECORDER, UNSTATED_ROOM } from './support/common.js';
import type { Role } from './support/role.js';

export const outBuffer: Role<ArgumentOf<'out-buffer'>> = {
  mayBindNull: () => true,
  shifted: (argument, by) =>
    argument.sizedLike === undefined ? argument : { ...argument, sizedLike: argument.sizedLike + by },

  holdsCapacity: true,

  code(argument, place) {
    const { site, index, name, buffers } = place;
    const size = argument.shape
      ? site.inputs.value(index, SIZE)
      : (buffers.get(argument.sizedLike ?? -1)?.size ?? String(argument.size ?? 0));
    return bufferCode(argument, site.inputs.outBuffer(argument.element, name, size), place);
  },
  // After the buffer whose size it takes.
  order: ({ sizedLike }) => (sizedLike === undefined ? 0 : 1),
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),

  doubts: (argument, call) => ({
    ...pointerDoubts(argument),
    hasUnstatedRoom: !hasLength(call) && argument.sizedLike === undefined,
  }),

  log: (argument, place) =>
    logged(
      argument,
      place,
      argument.shape && `${RECORDER}value(${place.key}, ${loggedCountOf(place.index, place)})`,
    ),
  fuzzed: () => 'value',
  fuzzObjection: (_, call) => (hasLength(call) ? undefined : UNSTATED_ROOM),
};
