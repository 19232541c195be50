// Ends a callable that never returns, such as a task of an RTOS, once its fakes have been called so many times.
import type { Argument, ArgumentOf } from '../model/operation.js';
import { INT } from '../values/built-in.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    'call-limit': unknown;
  }
}

/** The lower bound allows a few rounds of a short loop. Above the upper one, the list of calls is too long to read. */
const [MIN_CALLS, MAX_CALLS] = [4n, 40n];

export const CALL_LIMIT: Argument = {
  name: 'stop_after_calls',
  type: INT,
  role: 'call-limit',
  shape: { kind: 'integer', type: INT, min: MIN_CALLS, max: MAX_CALLS, character: false },
};

export const callLimit: Role<ArgumentOf<'call-limit'>> = {
  ambient: {
    plan: () => [],
    observed: () => '',
    precondition: 'it was stopped from outside',
    staysSet: () => true,
  },
  mayBindNull: () => false,

  suggested: () => [12n, MAX_CALLS],

  code: (_argument, { site: { inputs }, index }) =>
    inputs.key
      ? {
          lines: [`askeleton_stop_after_calls(${inputs.value(index, INT)});`],
          around: (call) => `ASKELETON_UNTIL_STOPPED(${call})`,
        }
      : { lines: [] },
  hasVariable: false,
  needs: () => ({ include: 'setjmp.h' }),
  checkInC: () => ({ value: INT }),
  plainObstacle: 'ends a loop that has no end',

  doubts: () => ({ isStandIn: true }),

  log: () => ['false'],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'ends a loop that has no end',
};
