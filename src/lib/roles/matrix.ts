// A variable-length array of arrays, such as `m[rows][columns]`. The case lists its elements row after row.
import type { ArgumentOf } from '../model/operation.js';
import type { Value } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { zeroOf } from '../values/layout.js';
import { withLength } from './support/constraints.js';
import type { Role } from './support/role.js';

/** C allows no extent of 0, and a larger one than this makes a case too long to read. */
const EXTENTS = { least: 1, most: 5 };

export const matrix: Role<ArgumentOf<'matrix'>> = {
  mayBindNull: () => false,

  constrain({ extents, shape }, index, values) {
    const held = [...values];
    let count = 1;
    for (const extent of extents) {
      if (typeof extent === 'number') count *= extent;
      else {
        const size = Math.min(Math.max(Number(held[extent.argument]), EXTENTS.least), EXTENTS.most);
        held[extent.argument] = BigInt(size);
        count *= size;
      }
    }
    const content = values[index] ?? [];
    const isEmpty = shape?.kind === 'list' && Array.isArray(content) && content.length === 0;
    return held.with(index, resized(isEmpty ? [zeroOf(shape.of)] : content, count));
  },

  code({ type, element }, { site, index, name }) {
    const { lines, data } = site.inputs.buffer(index, { element }, name);
    const rows = site.dialect.language === 'c' ? (element.const ? 'const void*' : 'void*') : spell(type);
    return { lines, passed: `(${rows})${data}`, observed: name };
  },
  hasVariable: true,
  needs: ({ element }) => ({ valued: element }),
  checkInC: ({ element }) => ({ items: element }),

  doubts: ({ element }) => ({ lendsMemory: !element.const }),

  log: () => ['false'],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'is a variable-length array',
};

/** Each repetition starts one element later, so that no two neighbouring rows are alike. */
function resized(content: Value, count: number): Value {
  if (!Array.isArray(content)) return withLength(content, count);
  const { length } = content;
  return Array.from({ length: count }, (_, at) => content[(at + Math.floor(at / length)) % length] as Value);
}
