import type { ShapeOf } from '../model/shape.js';
import { isWellQuoted, quote, trimBlanks, unquote } from './text.js';

export function parseBool(text: string): boolean | undefined {
  return /^(true|1)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : undefined;
}

export function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return sign === '-' ? -BigInt(digits) : BigInt(digits);
}

export function formatCharacter(value: bigint, inList: boolean): string {
  return quote(String.fromCharCode(Number(BigInt.asUintN(8, value))), inList);
}

/** The value of a byte in a character type whose least value is `min`. */
export const byteAs = (min: bigint, byte: number): bigint =>
  BigInt(min < 0n && byte > 127 ? byte - 256 : byte);

/** One character stands for itself; anything longer must be its code. */
export function parseCharacter(shape: ShapeOf<'integer'>, text: string): bigint | undefined {
  const bytes = unquote(text);
  if (!isWellQuoted(text)) return undefined;
  if (bytes.length === 1) return byteAs(shape.min, bytes.charCodeAt(0));
  const code = parseInteger(text);
  return code === undefined || code < -128n || code > 255n
    ? undefined
    : byteAs(shape.min, Number(BigInt.asUintN(8, code)));
}

/** The number with the fewest digits that is the same once stored in a float of this width. */
export function roundFloat(value: number, bits: 32 | 64): number {
  if (bits === 64 || value === 0) return value;
  const stored = Math.fround(value);
  if (!Number.isFinite(stored) || stored === 0) return stored;
  for (let digits = Math.abs(stored) < 2 ** -126 ? 1 : 6; ; digits++) {
    const rounded = Number(stored.toPrecision(digits));
    if (Math.fround(rounded) === stored) return rounded;
  }
}

export function formatFloat(value: number, bits: 32 | 64): string {
  const rounded = roundFloat(value, bits);
  if (Number.isNaN(rounded)) return 'nan';
  if (!Number.isFinite(rounded)) return rounded < 0 ? '-inf' : 'inf';
  return Object.is(rounded, -0) ? '-0' : String(rounded);
}

export function parseFloatText(text: string, bits: 32 | 64): number | undefined {
  if (/^[-+]?nan$/i.test(text)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const isDecimal = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  const value = roundFloat(Number(isDecimal ? text : parseInteger(text)), bits);
  const underflows = value === 0 && isDecimal && /^[^e]*[1-9]/i.test(text);
  return Number.isFinite(value) && !underflows ? value : undefined;
}

export const isSingleBit = (value: bigint): boolean => value > 0n && (value & (value - 1n)) === 0n;

export function formatEnum(shape: ShapeOf<'enum'>, value: bigint): string {
  const exact = shape.enumerators.find((enumerator) => enumerator.value === value);
  if (exact) return exact.name;
  const names: string[] = [];
  let rest = value;
  for (const { name, value: bit } of shape.flags ? shape.enumerators : []) {
    if (!isSingleBit(bit) || (rest & bit) === 0n) continue;
    names.push(name);
    rest &= ~bit;
  }
  return rest === 0n && names.length > 0 ? names.join('|') : String(value);
}

export function parseEnum(shape: ShapeOf<'enum'>, text: string): bigint | undefined {
  let value = 0n;
  for (const part of text.split('|').map(trimBlanks)) {
    const name = part.replace(/^(::)?(\w+(<.*>)?::)*/, '');
    const bits =
      shape.enumerators.find((enumerator) => enumerator.name === name)?.value ?? parseInteger(part);
    if (bits === undefined) return undefined;
    value |= bits;
  }
  return value;
}
