// The spelling of a value that stands on one line: a scalar, a list, or anything inside a list.
import type { Shape, Value } from '../model/shape.js';
import { kindOf } from './kinds/table.js';
import { isNullable, isNullPointer, partsOf } from './layout.js';
import { trimBlanks } from './text.js';

/** `name` is the key or member that holds the value: it tells what a memory callback is for. */
export function formatInline(shape: Shape, value: Value, name: string, inList = false): string {
  if (isNullPointer(shape, value)) return 'nullptr';
  const parts = (): string =>
    partsOf(shape, value)
      .map((part) => formatInline(part.shape, part.value, part.name ?? name, true))
      .join(',');
  return kindOf(shape).format(shape, value, { name, inList, parts });
}

/** Undefined when the text is no value of the shape. */
export function parseInline(shape: Shape, spelled: string): Value | undefined {
  const text = trimBlanks(spelled);
  if (text === 'nullptr') return isNullable(shape) ? null : undefined;
  return kindOf(shape).parse(shape, text, parseInline);
}
