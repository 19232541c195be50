// The pieces of a case's syntax that several kinds share.
import type { Shape, Value } from '../model/shape.js';
import type { Parse } from './kinds/kind.js';
import { trimBlanks } from './text.js';

export function parseBool(text: string): boolean | undefined {
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined;
}

export function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

export function parseEach(shapes: Shape[], texts: string[] | undefined, parse: Parse): Value[] | undefined {
  if (texts?.length !== shapes.length) return undefined;
  return allDefined(shapes.map((shape, index) => parse(shape, texts[index] ?? '')));
}

export function allDefined(values: (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** The items between a pair of brackets. */
export function split(text: string, brackets: '{}' | '()'): string[] | undefined {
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
