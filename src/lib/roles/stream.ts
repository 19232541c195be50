// A C++ stream, backed by a string. The case holds what can be read, and what is written is a result.
import type { ArgumentOf } from '../model/operation.js';
import type { Type } from '../model/type.js';
import { FILE_TEXT, logged, passedAs, pointerDoubts, RECORDER } from './support/common.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** `held` is the type of the variable that is passed. */
    stream: { held: string; pass: 'variable' | 'address' };
  }
}

/** For each type of parameter, the type of the variable that is passed. */
const STREAMS: Record<string, string> = {
  'std::istream': 'std::istringstream',
  'std::istringstream': 'std::istringstream',
  'std::ostream': 'std::ostringstream',
  'std::ostringstream': 'std::ostringstream',
  'std::iostream': 'std::stringstream',
  'std::stringstream': 'std::stringstream',
};
const STRING: Type = { kind: 'library', name: 'std::string', arguments: [] };

export const stream: Role<ArgumentOf<'stream'>> = {
  claim({ held, pass }) {
    const backed = held.kind === 'library' ? STREAMS[held.name] : undefined;
    if (!backed) return undefined;
    const shape = backed === 'std::ostringstream' ? undefined : FILE_TEXT;
    return { role: 'stream', held: backed, pass, shape, observed: backed !== 'std::istringstream' };
  },
  mayBindNull: () => true,

  code: ({ held, pass, shape }, { site, index, name }) => ({
    lines: [`${held} ${name}${shape ? `(${site.inputs.value(index, STRING)})` : ''};`],
    passed: passedAs(pass, name),
    observed: `${name}.str()`,
  }),
  hasVariable: true,
  needs: () => ({ include: 'sstream' }),
  checkInC: ({ type }) => ({ value: type }),
  plainCheck: 'string',

  doubts: pointerDoubts,

  log(argument, place) {
    const passed = `${argument.type.kind === 'pointer' ? '*' : ''}${place.name}`;
    return logged(argument, place, argument.shape && `${RECORDER}unread_text(${place.key}, ${passed})`);
  },
  fuzzed: () => 'value',
  fuzzObjection: () => undefined,
};
