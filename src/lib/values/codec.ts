import type { Entry, Shape, Value } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { withoutConst, withoutReference } from '../model/type.js';
import { allDefined, formatInline, parseInline } from './inline.js';
import { itemsOf, partsOf } from './parts.js';
import { parseBool, parseInteger } from './scalars.js';
import { trimBlanks } from './text.js';

/** The lines that spell a value under `key`: one, or one for each member. */
export function encode(shape: Shape, value: Value, key: string): Entry[] {
  const entries: Entry[] = [];
  addEntries(shape, value, key, entries);
  return entries;
}

function addEntries(shape: Shape, value: Value, key: string, entries: Entry[]): void {
  if (shape.kind === 'fields') {
    const items = itemsOf(value);
    shape.fields.forEach((field, index) =>
      addEntries(field.shape, items[index] ?? null, `${key}.${field.name}`, entries),
    );
  } else if (shape.kind === 'optional' && shape.pointer && value !== null) {
    addEntries(shape.of, itemsOf(value)[0] ?? null, key, entries);
  } else if (shape.kind === 'variant' || (shape.kind === 'optional' && !shape.pointer)) {
    entries.push(
      shape.kind === 'variant'
        ? { key: `${key}.index`, text: String(itemsOf(value)[0]), type: 'size_t' }
        : { key: `${key}.has_value`, text: String(value !== null), type: 'bool' },
    );
    for (const part of partsOf(shape, value)) addEntries(part.shape, part.value, `${key}.value`, entries);
  } else {
    entries.push({ key, text: formatInline(shape, value, key), type: typeName(shape) });
  }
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

  switch (shape.kind) {
    case 'fields':
      return allDefined(shape.fields.map((field) => decode(field.shape, entries, `${key}.${field.name}`)));
    case 'optional': {
      const present = shape.pointer ? textAt(key) !== 'nullptr' : parseBool(textAt(`${key}.has_value`) ?? '');
      if (present === false) return null;
      if (present === undefined || shape.alwaysEmpty) return undefined;
      return allDefined([decode(shape.of, entries, shape.pointer ? key : `${key}.value`)]);
    }
    case 'variant': {
      const index = Number(parseInteger(textAt(`${key}.index`) ?? ''));
      const alternative = shape.alternatives[index];
      return alternative && allDefined([index, decode(alternative, entries, `${key}.value`)]);
    }
    default: {
      const text = textAt(key);
      return text === undefined ? undefined : parseInline(shape, text);
    }
  }
}
