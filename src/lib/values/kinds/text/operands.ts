import type { Random } from '../../random.js';
import type { Operand } from '../contexts.js';
import { isLimit, MAX_TEXT_LENGTH, nested } from './mutate.js';

const MAX_SEEN_DEPTH = 3n;
/** Deep text runs a thousand times longer than other text, and most such comparisons are of no depth. */
const NESTING_CHANCE = 0.3;

/** The text with `wanted` in one place where the code may have read `seen`. */
export function replaceInText(
  text: string,
  seen: Operand,
  wanted: Operand,
  random: Random,
): string | undefined {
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
  // A small count that is compared with a large one may be a depth, and that its limit.
  if (seen >= 0n && seen <= MAX_SEEN_DEPTH && isLimit(wanted) && random.chance(NESTING_CHANCE))
    return nested(text, Number(wanted) + random.pick([0, 1]), random);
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
