// What a method of a generated subclass returns. The case holds it, and the test stores it in a member.
import type { ArgumentOf } from '../model/operation.js';
import { logged, pointerDoubts } from './support/common.js';
import type { Role } from './support/role.js';

export const member: Role<ArgumentOf<'member'>> = {
  mayBindNull: () => false,

  code: ({ name, held }, { site, index }) => ({
    lines: [],
    onFake: (fake) => [`${fake}.${name} = ${site.inputs.value(index, held)};`],
  }),
  hasVariable: true,
  needs: ({ held }) => ({ named: held, valued: held }),
  checkInC: ({ held }) => ({ value: held }),

  doubts: pointerDoubts,

  log: logged,
  fuzzed: () => 'value',
  fuzzObjection: () => undefined,
};
