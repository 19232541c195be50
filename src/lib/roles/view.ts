// An object that only refers to elements, such as a slice. The case holds the elements, and the test keeps them alive.
import type { ArgumentOf } from '../model/operation.js';
import { spell } from '../model/spelling.js';
import { isByte, SIZE, type Type } from '../model/type.js';
import { isConstTarget, logged, passedAs, RECORDER } from './support/common.js';
import type { Role } from './support/role.js';

export interface ViewClass {
  held: Type;
  element: Type;
  /** The constructor's second parameter: a length, or a pointer to the end. */
  bound: Type;
  /** The public members that give its elements, as they follow a dot: `data()` and `size()`. */
  access?: { data: string; size: string };
}

declare module '../model/operation.js' {
  interface Roles {
    view: ViewClass & { pass: 'variable' | 'address' | 'move' };
  }
}

/** What shows a view's elements. `within` is the view with its `.` or `->`. */
export const elementsCode = ({ data, size }: NonNullable<ViewClass['access']>, within: string): string =>
  `view(${within}${data}, ${within}${size})`;

export const view: Role<ArgumentOf<'view'>> = {
  mayBindNull: () => true,

  code({ type, held, element, bound, access, pass }, { site, index, name }) {
    const storage = `${name}_content`;
    const { lines, data, size } = site.inputs.buffer(index, { element }, storage);
    // A literal zero would fit a constructor that takes two pointers as well.
    const hasItsType = bound.kind === 'integer' && bound.name === 'unsigned long' && size !== '0';
    const length = hasItsType ? size : site.dialect.cast(bound.kind === 'pointer' ? SIZE : bound, size);
    const second = bound.kind === 'pointer' ? `${data} + ${size}` : length;
    return {
      lines: [...lines, `${spell({ ...held, const: isConstTarget(type) }, name)}(${data}, ${second});`],
      passed: passedAs(pass, name),
      observed: element.const && access ? elementsCode(access, `${name}.`) : storage,
    };
  },
  hasVariable: true,
  needs: ({ held, element }) => ({ named: held, valued: element }),
  checkInC: ({ element }) => ({ items: element }),
  plainCheck: 'array',

  doubts: ({ element }) => ({ lendsMemory: !element.const }),

  log(argument, place) {
    const { access, element, pass } = argument;
    if (!access) return ['false'];
    const within = `${place.name}${pass === 'address' ? '->' : '.'}`;
    const log = isByte(element) ? 'askeleton_log_bytes' : `${RECORDER}items`;
    return logged(argument, place, `${log}(${place.key}, ${within}${access.data}, ${within}${access.size})`);
  },
  fuzzed: () => 'value',
  fuzzObjection: () => undefined,
};
