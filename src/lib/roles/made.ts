// A `T **` or `T *&` through which the callee hands back the object that it made.
import type { Argument, ArgumentOf } from '../model/operation.js';
import { logged, pointerDoubts, zeroedCode } from './support/common.js';
import type { Role } from './support/role.js';

export const receivesObject = (argument: Argument | undefined): argument is ArgumentOf<'made'> =>
  argument?.role === 'made';

export const made: Role<ArgumentOf<'made'>> = {
  mayBindNull: () => true,

  code: ({ held, pass }, place) => zeroedCode(held, pass, place),
  hasVariable: true,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held }) => ({ value: held }),

  doubts: pointerDoubts,

  log: logged,
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};
