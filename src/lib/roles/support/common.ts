// Answers that several roles share.
import { suggests } from '../../model/guesses.js';
import type { Argument } from '../../model/operation.js';
import type { ShapeOf } from '../../model/shape.js';
import type { BufferCode, Site } from '../../model/site.js';
import { isPlainChar, type Type } from '../../model/type.js';
import { C_STRING } from '../../values/built-in.js';
import type { ArgumentCode, Doubts, LogPlace, Place } from './role.js';

/** What a case holds for a file or a stream. */
export const FILE_TEXT: ShapeOf<'text'> = {
  kind: 'text',
  type: C_STRING,
  binary: true,
  nullable: false,
  wide: false,
};

/** The namespace of the recorder's runtime. */
export const RECORDER = 'askeleton_recorder::';

/** The most that a fuzzer may give a size, an index or a divisor. */
export const LARGEST_FUZZED_SIZE = 4096;

export const UNSTATED_ROOM = 'is written to, and no parameter says how much room it has';

export const isIndex = ({ name, use }: Argument): boolean => use?.isIndex || suggests(name, 'index');

export const isConstTarget = (type: Type): boolean =>
  (type.kind === 'pointer' || type.kind === 'reference') && !!type.to.const;

export const passedAs = (pass: 'inline' | 'variable' | 'address' | 'move', name: string): string =>
  pass === 'address' ? `&${name}` : pass === 'move' ? `std::move(${name})` : name;

export const nullFor = ({ type }: Argument, { dialect }: Site, exact: boolean): string =>
  exact ? dialect.cast(type, dialect.null) : dialect.null;

/** A variable that starts as zero, for the callee to write to. */
export function zeroedCode(held: Type, pass: 'variable' | 'address', { site, name }: Place): ArgumentCode {
  return { lines: [site.dialect.zeroed(held, name)], passed: passedAs(pass, name), observed: name };
}

export function bufferCode(
  { type }: Argument,
  buffer: BufferCode,
  { site, name, exact }: Place,
): ArgumentCode {
  const untyped = type.kind === 'pointer' && type.to.kind === 'void';
  const passed = exact && untyped ? site.dialect.cast(type, buffer.data) : buffer.data;
  return { lines: buffer.lines, passed, observed: name, buffer };
}

/** The doubts about any pointer to memory of the test's own. */
export function pointerDoubts({ type }: Argument): Doubts {
  if (type.kind !== 'pointer') return {};
  // Only a constant C string says by itself how long it is.
  return { lendsMemory: !type.to.const, hasUnstatedRoom: !(type.to.const && isPlainChar(type.to)) };
}

/** Logs with `content`, which must not be given a null pointer unless it `takesNull`. */
export function logged(argument: Argument, place: LogPlace, content = 'true', takesNull = false): string[] {
  if (argument.type.kind !== 'pointer' || (takesNull && !argument.nullable)) return [content];
  return [`(${place.name} ? ${content} : ${argument.nullable ? place.logAddress('nullptr') : false})`];
}
