// The name of a file. The case holds the file's text, or null for no file.
import { suggests } from '../model/guesses.js';
import type { ArgumentOf, Supply } from '../model/operation.js';
import { isPlainChar } from '../model/type.js';
import type { Callable, Unit } from '../model/unit.js';
import { FILE_TEXT, logged, pointerDoubts } from './support/common.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    path: unknown;
  }
}

const PATH: Supply = { role: 'path', shape: { ...FILE_TEXT, nullable: true } };
export const OPENS_FILES = /^(f?open(64|_s)?|freopen|l?stat|access|[io]?fstream)$/;

export const path: Role<ArgumentOf<'path'>> = {
  claim({ callable, name, held, pass, mutable }, { unit }) {
    const isText =
      pass === 'address'
        ? isPlainChar(held) && !mutable
        : held.kind === 'library' && held.name === 'std::string';
    if (!isText || !suggests(name, 'path') || !opensFile(callable, unit)) return undefined;
    return pass === 'address' ? { ...PATH, observed: true } : PATH;
  },
  mayBindNull: () => true,

  file: 'named',

  code: ({ type }, { site, index, name, exact }) => ({
    lines: site.inputs.path(index, name),
    passed: exact && type.kind !== 'pointer' ? `std::string(${name})` : name,
    observed: `file_contents(${name})`,
  }),
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ macro: 'EXPECT_FILE' }),

  doubts: pointerDoubts,

  log(argument, place) {
    const text = argument.type.kind === 'pointer' ? place.name : `${place.name}.c_str()`;
    return logged(argument, place, `askeleton_log_path(${place.key}, ${text})`);
  },
  fuzzed: () => 'value',
  fuzzObjection: () => undefined,
};

/** A "path" may be a path within a document, so the body must be seen to open something, or be unknown. */
function opensFile(callable: Callable, unit: Unit): boolean {
  const opens = (current: Callable, depth: number): boolean => {
    const facts = current.definition?.facts;
    if (!facts) return depth === 0;
    const callees = unit.callables.filter(({ id }) => depth < 3 && facts.calls.includes(id));
    return (
      facts.externalCalls.some((called) => OPENS_FILES.test(called)) ||
      callees.some((callee) => opens(callee, depth + 1))
    );
  };
  return opens(callable, 0) || suggests(callable.name, 'fileAccess');
}
