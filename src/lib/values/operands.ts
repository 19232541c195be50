import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { MAX_TEXT_LENGTH } from './mutate-text.js';
import { fitList, fitText, itemsOf, numberAs, partsOf, withPart } from './parts.js';
import { profileValue } from './profiles.js';
import type { Random } from './random.js';

type Operand = bigint | string;

const OPERAND_WIDTHS = [8, 16, 32, 64];
const MAX_WANTED_ITEMS = 300n;

/**
 * The code compared `seen` with `wanted`. Puts `wanted` in one of the places where the value holds
 * `seen`; undefined if there is none.
 */
export function replaceOperand(
  shape: Shape,
  value: Value,
  seen: Operand,
  wanted: Operand,
  random: Random,
): Value | undefined {
  if (value === null || seen === wanted) return undefined;
  if (shape.kind === 'text') {
    const text = replaceInText(value as string, seen, wanted, random);
    const fitted = text === undefined ? value : fitText(shape, text.slice(0, MAX_TEXT_LENGTH));
    return fitted === value ? undefined : fitted;
  }

  const areNumbers = typeof seen === 'bigint' && typeof wanted === 'bigint';
  if (!Array.isArray(value)) return areNumbers ? replaceNumber(shape, value, seen, wanted) : undefined;

  const resized =
    areNumbers && shape.kind === 'list' ? resize(shape, value, seen, wanted, random) : undefined;
  if (resized && random.chance(0.5)) return resized;
  const parts = partsOf(shape, value);
  const first = random.below(parts.length);
  for (const part of [...parts.slice(first), ...parts.slice(0, first)]) {
    const replaced = replaceOperand(part.shape, part.value, seen, wanted, random);
    if (replaced !== undefined) return withPart(shape, value, part.index, replaced);
  }
  return resized;
}

/** Operands arrive as raw bits of some width, so a negative number may look like a large one. */
function replaceNumber(shape: Shape, value: Value, seen: bigint, wanted: bigint): Value | undefined {
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  const held = typeof value === 'bigint' ? value : BigInt(Math.trunc(Number(value)));
  if (held !== seen && !OPERAND_WIDTHS.some((bits) => BigInt.asUintN(bits, held) === seen)) return undefined;
  const signed = BigInt.asIntN(wanted < 1n << 32n ? 32 : 64, wanted);
  const isNarrow = shape.kind === 'integer' && shape.min < 0n && shape.max < 1n << 15n;
  const readings = isNarrow
    ? [wanted, signed, BigInt.asIntN(wanted < 256n ? 8 : 16, wanted)]
    : [wanted, signed];
  return readings
    .map((reading) => numberAs(shape, reading))
    .find((fitting) => fitting !== undefined && fitting !== value);
}

function resize(
  shape: ShapeOf<'list'>,
  value: Value,
  seen: bigint,
  wanted: bigint,
  random: Random,
): Value | undefined {
  const items = itemsOf(value);
  if (
    shape.length !== undefined ||
    BigInt(items.length) !== seen ||
    wanted < 0n ||
    wanted > MAX_WANTED_ITEMS
  ) {
    return undefined;
  }
  const item = (_: unknown, index: number): Value =>
    items[index] ?? profileValue(shape.of, 'random', random, true);
  return fitList(shape, Array.from({ length: Number(wanted) }, item));
}

function replaceInText(text: string, seen: Operand, wanted: Operand, random: Random): string | undefined {
  if (typeof seen === 'string' || typeof wanted === 'string') {
    return seen === '' ? text + String(wanted) : replaceOne(text, String(seen), String(wanted), random);
  }
  const choices: (string | undefined)[] = [replaceOne(text, String(seen), String(wanted), random)];
  // The code may have read a number from the text, and be comparing a part or a multiple of it.
  const numerals = wanted > 255n ? text.match(/\d[\da-fA-F]*/g) : null;
  if (numerals)
    choices.push(replaceOne(text, random.pick(numerals), wanted.toString(random.pick([10, 16])), random));
  const [from, to] = [bytesOf(seen), bytesOf(wanted)];
  if (from.length === 1 && to.length === 1) {
    choices.push(replaceOne(text, from, to, random));
    // The zero that the code saw may be the end of the text.
    if (seen === 0n) choices.push(text + to);
  } else {
    // A number of several bytes, in either order.
    const width = Math.max(from.length, to.length);
    const [little, wantedLittle] = [from.padEnd(width, '\0'), to.padEnd(width, '\0')];
    choices.push(replaceOne(text, little, wantedLittle, random));
    choices.push(replaceOne(text, reversed(little), reversed(wantedLittle), random));
  }
  if (BigInt(text.length) === seen && wanted >= 0n && wanted <= MAX_TEXT_LENGTH) {
    choices.push(text.slice(0, Number(wanted)).padEnd(Number(wanted), 'a'));
  }
  const possible = choices.filter((choice) => choice !== undefined);
  return possible.length > 0 ? random.pick(possible) : undefined;
}

/** Least significant first. A byte that was widened with its sign is one byte again. */
function bytesOf(operand: bigint): string {
  const signed = BigInt.asIntN(operand >= 0n && operand < 1n << 32n ? 32 : 64, operand);
  let rest = BigInt.asUintN(signed < 0n && signed >= -128n ? 8 : 64, operand);
  let bytes = '';
  do bytes += String.fromCharCode(Number(rest & 0xffn));
  while ((rest >>= 8n) > 0n);
  return bytes;
}

const reversed = (bytes: string): string => [...bytes].reverse().join('');

function replaceOne(text: string, from: string, to: string, random: Random): string | undefined {
  const places: number[] = [];
  for (let at = text.indexOf(from); at >= 0; at = text.indexOf(from, at + 1)) places.push(at);
  if (places.length === 0) return undefined;
  const at = random.pick(places);
  return text.slice(0, at) + to + text.slice(at + from.length);
}
