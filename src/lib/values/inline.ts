// The spelling of a value that stands on one line: a scalar, a list, or anything inside a list.
import { at } from '../model/lists.js';
import type { Shape, Value } from '../model/shape.js';
import type { Part } from './kinds/kind.js';
import { kindOf } from './kinds/table.js';
import { isNullable, isNullPointer, partsOf } from './layout.js';
import { trimBlanks } from './text.js';

/** `name` is the key or member that holds the value: it tells what a memory callback is for. */
export function formatInline(shape: Shape, value: Value, name: string, inList = false): string {
  if (isNullPointer(shape, value)) return 'nullptr';
  const spelled = (part: Part): string => formatInline(part.shape, part.value, part.name ?? name, true);
  return kindOf(shape).format(shape, value, {
    name,
    inList,
    parts: () => partsOf(shape, value).map(spelled).join(','),
    part: (index) => spelled(at(partsOf(shape, value), index)),
  });
}

/** Undefined when the text is no value of the shape. */
export function parseInline(shape: Shape, spelled: string): Value | undefined {
  const text = trimBlanks(spelled);
  if (text === 'nullptr') return isNullable(shape) ? null : undefined;
  return kindOf(shape).parse(shape, text, parseInline);
}
