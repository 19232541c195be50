// An array that runs parallel to a list of texts, and gives the length of each. The case holds nothing for it.
import type { ArgumentOf } from '../model/operation.js';
import { withoutConst } from '../model/type.js';
import type { Role } from './support/role.js';

export const lengths: Role<ArgumentOf<'lengths'>> = {
  mayBindNull: () => true,
  shifted: (argument, by) => ({ ...argument, of: argument.of + by }),

  code({ element, of }, { site, name, buffers }) {
    const texts = buffers.get(of) ?? { data: site.dialect.null, size: '0' };
    const room = site.inputs.outBuffer(element, name, texts.size);
    const at = `${name}_at`;
    const length = site.dialect.cast(withoutConst(element), `__builtin_strlen(${texts.data}[${at}])`);
    const loop = `for (size_t ${at} = 0; ${at} < ${texts.size}; ${at}++)`;
    return { lines: [...room.lines, loop, `  ${room.data}[${at}] = ${length};`], passed: room.data };
  },
  // After the list.
  order: () => 1,
  hasVariable: true,
  needs: ({ element }) => ({ named: element }),
  checkInC: ({ element }) => ({ items: element }),

  doubts: () => ({}),

  // A real call may give lengths that are not those of its texts.
  log: () => ['false'],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'runs parallel to another array',
};
