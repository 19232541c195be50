// Between values and the lines of a case.
import type { Entry, Shape, Value } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { withoutConst, withoutReference } from '../model/type.js';
import { formatInline, parseInline } from './inline.js';
import { kindOf } from './kinds/table.js';
import { trimBlanks } from './text.js';

/** The lines that spell a value under `key`: one, or one for each member. */
export function encode(whole: Shape, wholeValue: Value, wholeKey: string): Entry[] {
  const entries: Entry[] = [];
  const add = (entry: Entry): void => void entries.push(entry);
  const write = (shape: Shape, value: Value, key: string): void => {
    const oneLine = (): void => add({ key, text: formatInline(shape, value, key), type: typeName(shape) });
    kindOf(shape).write(shape, value, { key, oneLine, add, write });
  };
  write(whole, wholeValue, wholeKey);
  return entries;
}

// The search encodes the same few shapes over and over.
const typeNames = new WeakMap<Shape, string>();

function typeName(shape: Shape): string {
  let name = typeNames.get(shape);
  if (name === undefined) typeNames.set(shape, (name = spell(withoutConst(withoutReference(shape.type)))));
  return name;
}

/** The value that the entries hold under `key`. Undefined when a line is missing or does not fit the shape. */
export function decode(shape: Shape, entries: Entry[], key: string): Value | undefined {
  const textAt = (wanted: string): string | undefined => {
    const entry = entries.find((candidate) => candidate.key === wanted);
    return entry && trimBlanks(entry.text);
  };
  return kindOf(shape).read(shape, {
    key,
    textAt,
    read: (part, partKey) => decode(part, entries, partKey),
    oneLine() {
      const text = textAt(key);
      return text === undefined ? undefined : parseInline(shape, text);
    },
  });
}
