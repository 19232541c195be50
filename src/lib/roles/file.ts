// An open `FILE *` whose text the case holds.
import type { ArgumentOf } from '../model/operation.js';
import { FILE_TEXT, logged, pointerDoubts } from './support/common.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    file: unknown;
  }
}

export const file: Role<ArgumentOf<'file'>> = {
  claim: ({ held, pass }) =>
    held.kind === 'library' && held.name === 'FILE' && pass === 'address'
      ? { role: 'file', shape: FILE_TEXT, observed: true }
      : undefined,
  mayBindNull: () => true,

  file: 'open',

  code: (_, { site, index, name }) => ({
    lines: site.inputs.file(index, name),
    passed: name,
    observed: `contents(${name})`,
  }),
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ macro: 'EXPECT_STREAM' }),

  doubts: pointerDoubts,

  log: (argument, place) => logged(argument, place, `askeleton_log_file(${place.key}, ${place.name})`),
  fuzzed: () => 'value',
  fuzzObjection: () => undefined,
};
