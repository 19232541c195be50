// Code that is the same in every case: a configured factory, an empty container, a null pointer.
import type { ArgumentOf } from '../model/operation.js';
import { spell, spellResolved } from '../model/spelling.js';
import { withoutConst } from '../model/type.js';
import { passedAs, pointerDoubts } from './support/common.js';
import type { Role } from './support/role.js';
import { isFormat } from './value.js';

export const fixed: Role<ArgumentOf<'fixed'>> = {
  mayBindNull: () => false,
  outline: ({ type }) => spellResolved(type),

  code(argument, { site: { dialect }, name, exact }) {
    const { type, held, pass } = argument;
    const code = argument.code === 'nullptr' ? dialect.null : argument.code;
    if (!held) return { lines: [], passed: exact ? dialect.cast(withoutConst(type), code) : code };
    const line = code === '{}' ? dialect.zeroed(held, name) : `${spell(held, name)} = ${code};`;
    const moves = type.kind === 'reference' && type.rvalue;
    return { lines: [line], passed: passedAs(moves ? 'move' : pass, name) };
  },
  hasVariable: true,
  mentions: ({ code }) => code,
  needs: ({ held }) => ({ named: held }),
  checkInC: ({ held, type }) => ({ value: held ?? type }),

  // After a format it is the null pointer that ends the arguments, which the callee never reads.
  doubts: (argument, { operation }) => ({
    ...pointerDoubts(argument),
    isStandIn: !operation.arguments.some(isFormat),
  }),

  log: ({ code }, { name }) => (code === 'nullptr' ? [`!${name}`] : []),
  fuzzed: () => 'nothing',
  fuzzObjection: ({ code, use }, { operation }) =>
    code === 'nullptr' && !use?.nullChecked && !operation.callable?.variadic
      ? 'could only be null'
      : undefined,
};
