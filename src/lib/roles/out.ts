// A variable that the callee only writes to.
import type { Argument, ArgumentOf } from '../model/operation.js';
import { logged, pointerDoubts, zeroedCode } from './support/common.js';
import type { Role } from './support/role.js';

export const isOutParameter = ({ role }: Argument): boolean => role === 'out';

export const out: Role<ArgumentOf<'out'>> = {
  mayBindNull: () => true,
  receives: ({ observed, held }) => (observed ? held : undefined),

  code: ({ held, pass }, place) => zeroedCode(held, pass, place),
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ held }) => ({ value: held }),

  doubts: (argument) => ({ ...pointerDoubts(argument), lendsMemory: false }),

  log: logged,
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};
