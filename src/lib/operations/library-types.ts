// Arguments of the standard libraries that are no plain values: files, streams and owning pointers.
import { suggests } from '../model/guesses.js';
import type { ObjectPassing, Supply } from '../model/operation.js';
import type { ShapeOf } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import type { Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { C_STRING } from '../values/built-in.js';
import type { TypeContext } from './objects.js';

const FILE_TEXT: ShapeOf<'text'> = {
  kind: 'text',
  type: C_STRING,
  binary: true,
  nullable: false,
  wide: false,
};

/** The name of a file: the case holds its text, or null for no file. */
export const PATH: Supply = { role: 'path', shape: { ...FILE_TEXT, nullable: true } };

const SMART_POINTERS: Record<string, ObjectPassing> = {
  'std::unique_ptr': 'unique',
  'std::shared_ptr': 'shared',
};
const STREAMS: Record<string, string> = {
  'std::istream': 'std::istringstream',
  'std::istringstream': 'std::istringstream',
  'std::ostream': 'std::ostringstream',
  'std::ostringstream': 'std::ostringstream',
  'std::iostream': 'std::stringstream',
  'std::stringstream': 'std::stringstream',
};
const EMPTY_BY_DEFAULT = /^std::(\w*(vector|list|deque|set|map|queue|stack)|optional|function|\w+_ptr|any)$/;
const OPENS_FILES = /^(f?open(64|_s)?|freopen|l?stat|access|[io]?fstream)$/;

export function planLibraryObject(
  type: Type,
  pass: 'variable' | 'address',
  context: TypeContext,
): Supply | undefined {
  if (type.kind !== 'library') return undefined;
  if (type.name === 'FILE' && pass === 'address') return { role: 'file', shape: FILE_TEXT, observed: true };
  const stream = STREAMS[type.name];
  if (stream) {
    const shape = stream === 'std::ostringstream' ? undefined : FILE_TEXT;
    return { role: 'stream', held: stream, pass, shape, observed: stream !== 'std::istringstream' };
  }
  const [owned] = type.arguments;
  const objectClass = typeof owned === 'object' ? context.classOfValue(owned) : undefined;
  const smart = SMART_POINTERS[type.name];
  if (!smart || !objectClass || pass === 'address') return undefined;
  return { role: 'object', class: objectClass, pass: smart, mutable: true };
}

/** A container of things that no case can hold may still be passed empty. */
export function planEmpty(held: Type, pass: 'inline' | 'variable' | 'address'): Supply | undefined {
  if (held.kind !== 'library' || !EMPTY_BY_DEFAULT.test(held.name)) return undefined;
  return pass === 'inline'
    ? { role: 'fixed', code: `${spell(held)}{}`, pass }
    : { role: 'fixed', code: '{}', held, pass };
}

/** A "path" may be a path within a document, so the body must be seen to open something, or be unknown. */
export function namesFile(callable: Callable, name: string, context: TypeContext): boolean {
  if (!suggests(name, 'path')) return false;
  const opens = (current: Callable | undefined, depth: number): boolean => {
    const facts = current?.definition?.facts;
    if (!facts) return depth === 0;
    const callees = context.unit.callables.filter(({ id }) => depth < 3 && facts.calls.includes(id));
    return (
      facts.externalCalls.some((called) => OPENS_FILES.test(called)) ||
      callees.some((callee) => opens(callee, depth + 1))
    );
  };
  return opens(callable, 0) || suggests(callable.name, 'fileAccess');
}
