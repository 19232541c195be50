/** What the types of the standard libraries are, as values. */
import type { Type, TypeOf } from '../model/type.js';
import { BYTE, INT, LONG } from './built-in.js';

export type LibraryForm = { header: string } & (
  | { form: 'text'; wide: boolean; binary: boolean }
  | { form: 'number'; of: Type }
  | { form: 'list'; of: Type; length?: number; unique: boolean; keyed: boolean }
  | { form: 'optional' | 'pointer'; of: Type }
  | { form: 'variant'; alternatives: Type[] }
  | { form: 'function'; signature: TypeOf<'function'> }
  /** A struct of C has a `cName`, by which the fixture describes it. */
  | { form: 'fields'; members: LibraryMember[]; cName?: string }
);

export interface LibraryMember {
  name: string;
  type: Type;
  range?: [bigint, bigint];
}

const ranged = (type: Type, ranges: Record<string, [number, number]>): LibraryMember[] =>
  Object.entries(ranges).map(([name, [min, max]]) => ({ name, type, range: [BigInt(min), BigInt(max)] }));

const C_STRUCTS: Record<string, { header: string; members: LibraryMember[] }> = {
  tm: {
    header: 'time.h',
    members: ranged(INT, {
      tm_year: [0, 200],
      tm_mon: [0, 11],
      tm_mday: [1, 31],
      tm_hour: [0, 23],
      tm_min: [0, 59],
      tm_sec: [0, 59],
    }),
  },
  timespec: { header: 'time.h', members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_nsec: [0, 1e9 - 1] }) },
  timeval: { header: 'sys/time.h', members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_usec: [0, 1e6 - 1] }) },
};

const SEQUENCE_HEADERS: Record<string, string> = {
  vector: 'vector',
  deque: 'deque',
  list: 'list',
  forward_list: 'forward_list',
  initializer_list: 'initializer_list',
  stack: 'stack',
  queue: 'queue',
  priority_queue: 'queue',
  span: 'span',
  array: 'array',
};

export const isWideCharacter = (type: Type): boolean =>
  type.kind === 'integer' && /^(wchar_t|char16_t|char32_t)$/.test(type.name);

/** Undefined for a type that is no value, such as a stream or a mutex. */
export function libraryForm(type: TypeOf<'library'>): LibraryForm | undefined {
  const name = type.name.replace(/^(struct |::)?(std::)?(__\w+::)?/, '');
  const types = type.arguments.filter((argument) => typeof argument !== 'string');
  const [first] = types;

  const struct = C_STRUCTS[name];
  if (struct) return { form: 'fields', cName: `struct ${name}`, ...struct };
  if (!type.name.includes('std::')) return undefined;

  const [, prefix, view] = /^(basic_|w|u8|u16|u32|)string(_view)?$/.exec(name) ?? [];
  if (prefix !== undefined) {
    const wide = first ? isWideCharacter(first) : /^(w|u16|u32)$/.test(prefix);
    return { form: 'text', wide, binary: true, header: view ? 'string_view' : 'string' };
  }
  if (name === 'filesystem::path') return { form: 'text', wide: false, binary: false, header: 'filesystem' };
  if (name === 'byte') return { form: 'number', of: BYTE, header: 'cstddef' };
  if (/^chrono::(duration|(nano|micro|milli)?seconds|minutes|hours|days)$/.test(name)) {
    return { form: 'number', of: first ?? LONG, header: 'chrono' };
  }
  if (name === 'monostate') return { form: 'fields', members: [], header: 'variant' };
  return first && templateForm(name, type, first, types);
}

function templateForm(
  name: string,
  type: TypeOf<'library'>,
  first: Type,
  types: Type[],
): LibraryForm | undefined {
  switch (name) {
    case 'optional':
      return { form: 'optional', of: first, header: 'optional' };
    case 'unique_ptr':
    case 'shared_ptr':
      return { form: 'pointer', of: first, header: 'memory' };
    case 'variant':
      return { form: 'variant', alternatives: types, header: 'variant' };
    case 'function':
      return first.kind === 'function'
        ? { form: 'function', signature: first, header: 'functional' }
        : undefined;
    case 'pair':
    case 'tuple': {
      const names = name === 'pair' ? ['first', 'second'] : [];
      const members = types.map((part, index) => ({ name: names[index] ?? String(index), type: part }));
      return { form: 'fields', members, header: name === 'pair' ? 'utility' : 'tuple' };
    }
  }

  const [, unordered = '', multi, family] = /^(unordered_)?(multi)?(set|map)$/.exec(name) ?? [];
  if (family) {
    const keyed = family === 'map';
    const of: Type = keyed ? { kind: 'library', name: 'std::pair', arguments: types.slice(0, 2) } : first;
    return { form: 'list', of, unique: !multi, keyed, header: unordered + family };
  }

  const header = SEQUENCE_HEADERS[name];
  if (header === undefined) return undefined;
  const extent = type.arguments[1];
  const length = typeof extent === 'string' && /^\d{1,9}[ul]*$/i.test(extent) ? parseInt(extent) : undefined;
  if (name === 'array' && length === undefined) return undefined;
  return { form: 'list', of: first, length, unique: false, keyed: false, header };
}

/** The types whose values a library type holds. */
export function heldTypes(form: LibraryForm): Type[] {
  switch (form.form) {
    case 'text':
    case 'function':
      return [];
    case 'variant':
      return form.alternatives;
    case 'fields':
      return form.members.map((member) => member.type);
    default:
      return [form.of];
  }
}
