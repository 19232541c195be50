/** The spelling of a value that stands on one line: a scalar, a list, or anything inside a list. */
import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { allocates, fitText, isNullable, itemsOf, numberAs, partsOf, resultsOf } from './parts.js';
import {
  formatCharacter,
  formatEnum,
  formatFloat,
  parseBool,
  parseCharacter,
  parseEnum,
  parseFloatText,
  parseInteger,
} from './scalars.js';
import { fromUtf8, isWellQuoted, quote, toUtf8, trimBlanks, unquote } from './text.js';

/** `name` is the key or member that holds the value: it tells what a memory callback is for. */
export function formatInline(shape: Shape, value: Value, name: string, inList = false): string {
  if (value === null) return shape.kind === 'optional' && !shape.pointer ? '()' : 'nullptr';
  const parts = (): string =>
    partsOf(shape, value)
      .map((part) => {
        const partName = shape.kind === 'fields' ? shape.fields[part.index]?.name : name;
        return formatInline(part.shape, part.value, partName ?? name, true);
      })
      .join(',');

  switch (shape.kind) {
    case 'bool':
      return String(value);
    case 'integer':
      return shape.character ? formatCharacter(value as bigint, inList) : String(value);
    case 'float':
      return formatFloat(value as number, shape.bits);
    case 'enum':
      return formatEnum(shape, value as bigint);
    case 'text':
      return quote(shape.wide ? toUtf8(value as string) : (value as string), inList);
    case 'list':
      return `{${parts()}}`;
    case 'fields':
      return `(${parts()})`;
    case 'optional':
      return shape.pointer ? parts() : `(${parts()})`;
    case 'variant':
      return `(${String(itemsOf(value)[0])},${parts()})`;
    case 'callback':
      return formatMemoryStub(shape, value, name.slice(name.lastIndexOf('.') + 1)) ?? `{${parts()}}`;
  }
}

function formatMemoryStub(shape: ShapeOf<'callback'>, value: Value, name: string): string | undefined {
  if (!allocates(shape)) return shape.memory && /free|dealloc|release/i.test(name) ? 'free' : undefined;
  const role = shape.memory === 'realloc' || /realloc|resize/i.test(name) ? 'realloc' : 'malloc';
  const [successes] = itemsOf(value);
  return successes === undefined ? role : `${role} fails after ${String(successes)}`;
}

/** Undefined when the text is no value of the shape. */
export function parseInline(shape: Shape, spelled: string): Value | undefined {
  const text = trimBlanks(spelled);
  if (text === 'nullptr') return isNullable(shape) ? null : undefined;
  switch (shape.kind) {
    case 'bool':
      return parseBool(text);
    case 'integer': {
      const number = shape.character ? parseCharacter(shape, text) : parseInteger(text);
      return number === undefined ? undefined : numberAs(shape, number);
    }
    case 'float':
      return parseFloatText(text, shape.bits);
    case 'enum':
      return parseEnum(shape, text);
    case 'text': {
      const content = shape.wide ? fromUtf8(unquote(text)) : unquote(text);
      return isWellQuoted(text) && fitText(shape, content) === content ? content : undefined;
    }
    case 'list':
      return parseList(shape, text);
    case 'fields': {
      const shapes = shape.fields.map((field) => field.shape);
      return parseEach(shapes, split(text, '()'));
    }
    case 'optional':
      return parseOptional(shape, text);
    case 'variant': {
      const [index = '', ...rest] = split(text, '()') ?? [];
      const position = Number(parseInteger(index));
      const alternative = shape.alternatives[position];
      const parsed = alternative && parseEach([alternative], rest);
      return parsed && [position, ...parsed];
    }
    case 'callback':
      return parseStub(shape, text);
  }
}

function parseList(shape: ShapeOf<'list'>, text: string): Value | undefined {
  const items = split(text, '{}');
  if (!items || items.length > (shape.maxLength ?? Infinity)) return undefined;
  return parseEach(new Array<Shape>(shape.length ?? items.length).fill(shape.of), items);
}

function parseOptional(shape: ShapeOf<'optional'>, text: string): Value | undefined {
  if (shape.alwaysEmpty) return undefined;
  const items = shape.pointer ? [text] : split(text, '()');
  return items?.length === 0 ? null : parseEach([shape.of], items);
}

function parseStub(shape: ShapeOf<'callback'>, text: string): Value | undefined {
  if (shape.memory === 'free' && text === 'free') return [];
  if (!allocates(shape)) return parseList(resultsOf(shape), text);
  const match = /^(?:malloc|realloc)(?: fails after (\d+))?$/.exec(text);
  if (!match) return undefined;
  return match[1] === undefined ? [] : [BigInt(match[1])];
}

function parseEach(shapes: Shape[], texts: string[] | undefined): Value[] | undefined {
  if (texts?.length !== shapes.length) return undefined;
  return allDefined(shapes.map((shape, index) => parseInline(shape, texts[index] ?? '')));
}

export function allDefined(values: (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** The items between a pair of brackets. */
function split(text: string, brackets: '{}' | '()'): string[] | undefined {
  if (text.length < 2 || text[0] !== brackets[0] || text.at(-1) !== brackets[1]) return undefined;
  const body = text.slice(1, -1);
  if (trimBlanks(body) === '') return [];
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of `${body},`.matchAll(/"(?:[^"\\]|\\.)*"|[",(){}]/gs)) {
    if (token === '(' || token === '{') depth++;
    else if (token === ')' || token === '}') depth--;
    if (depth < 0 || token === '"') return undefined;
    if (token !== ',' || depth > 0) continue;
    items.push(trimBlanks(body.slice(start, index)));
    start = index + 1;
  }
  return depth === 0 && !items.includes('') ? items : undefined;
}
