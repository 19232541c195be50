import type { Random } from '../../random.js';
import type { Dictionary } from '../contexts.js';

/** Text grows no further, as it slows the search. This is enough for 2048 pairs of brackets, or to pass a 4 KiB buffer. */
export const MAX_TEXT_LENGTH = 4400;

/** Longer text is seldom one level of anything. */
const LONGEST_NESTED = 16;

const LETTERS = [...'aabcdefxyzABEXZ'];
const PUNCTUATION = [...' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~  \n\t\r'];
const NUMERALS = [
  '0',
  '1',
  '2',
  '7',
  '10',
  '42',
  '-1',
  '0.5',
  '1.5',
  '1e3',
  '-2E-2',
  '0x1F',
  '00e9',
  '255',
  '99999999999',
];
const BRACKETS = ['""', '""', '[]', '[]', '{}', '{}', '()', '<>', "''", '  '];
const SEPARATORS = [...',,::= ;/.\n&|'];
const UTF8 = ['\xc3\xa9', '\xe2\x82\xac', '\xf0\x9f\x98\x80', '\xef\xbb\xbf'];
const OPENERS = '[{(<"\'';
const CLOSERS = ']})>"\'';

/** A few characters that might mean something to a parser. */
function token(random: Random, dictionary: Dictionary): string {
  const roll = random.below(100);
  if (roll < 30 && dictionary.strings.length > 0) return random.pick(dictionary.strings);
  if (roll < 48 && dictionary.numbers.length > 0) {
    const number = random.pick(dictionary.numbers);
    const isCharacter = number >= 9 && number < 127 && random.chance(0.9);
    return isCharacter ? String.fromCharCode(Number(number)) : String(number);
  }
  if (roll < 64) return random.pick(LETTERS);
  if (roll < 76) return random.pick(NUMERALS);
  if (roll < 96) return random.pick(PUNCTUATION);
  return roll < 98 ? random.pick(UTF8) : String.fromCharCode(random.below(256));
}

/** A small piece with the structure that most notations share: atoms, brackets and separators. */
function phrase(random: Random, dictionary: Dictionary, depth = 0): string {
  const roll = random.below(depth < 2 ? 10 : 5);
  if (roll < 2) return token(random, dictionary);
  if (roll < 3) return random.pick(NUMERALS);
  if (roll < 5) return wrap(random.pick(LETTERS), random);
  const inner = phrase(random, dictionary, depth + 1);
  return roll < 8
    ? wrap(inner, random)
    : inner + random.pick(SEPARATORS) + phrase(random, dictionary, depth + 1);
}

function wrap(text: string, random: Random): string {
  const pair = random.pick(BRACKETS);
  return pair.charAt(0) + text + pair.charAt(1);
}

/** A range to work on: anywhere, everything, or a bracketed piece with or without its brackets. */
function pickRange(text: string, random: Random): [number, number] {
  const start = random.below(text.length + 1);
  const roll = random.below(8);
  if (roll === 0) return [0, text.length];
  const group = roll < 4 ? groupFrom(text, start) : undefined;
  if (group) return roll === 1 ? [group[0] + 1, group[1] - 1] : group;
  return [start, Math.min(text.length, start + 1 + random.below(random.chance(0.7) ? 2 : 8))];
}

function groupFrom(text: string, from: number): [number, number] | undefined {
  let start = from;
  while (start < text.length && !OPENERS.includes(text.charAt(start))) start++;
  const opener = text.charAt(start);
  const closer = CLOSERS.charAt(OPENERS.indexOf(opener));
  for (let end = start + 1, depth = 1; end < text.length; end++) {
    if (text[end] === closer) depth--;
    else if (text[end] === opener) depth++;
    if (depth === 0) return [start, end + 1];
  }
  return undefined;
}

function editOnce(text: string, random: Random, dictionary: Dictionary): string {
  const [start, end] = pickRange(text, random);
  const range = text.slice(start, end);
  const replaceWith = (piece: string): string => text.slice(0, start) + piece + text.slice(end);
  const roll = random.below(200);

  if (roll < 36) return replaceWith(token(random, dictionary) + range);
  if (roll < 54) return text + token(random, dictionary);
  if (roll < 84) return replaceWith(token(random, dictionary));
  if (roll < 104) return replaceWith('');
  if (roll < 110) return text.slice(0, start);
  if (roll < 128) return replaceWith(wrap(range, random));
  if (roll < 148) return replaceWith(phrase(random, dictionary));
  if (roll < 160) return replaceWith(range + random.pick(SEPARATORS) + phrase(random, dictionary));
  if (roll < 172) return replaceWith(range + (random.chance(0.6) ? random.pick(SEPARATORS) : '') + range);
  if (roll < 180) return replaceWith(nudge(range, random));
  if (roll < 188) return token(random, dictionary);
  if (roll < 199) {
    const other = dictionary.strings.length > 0 ? random.pick(dictionary.strings) : text;
    return text.slice(0, start) + other.slice(random.below(other.length));
  }
  const limits = dictionary.numbers.filter(isLimit);
  const count =
    limits.length > 0 && random.chance(0.5)
      ? Number(random.pick(limits)) + random.pick([-1, 0, 1])
      : random.pick([17, 33, 70, 70, 260, 260, 1030]);
  if (random.chance(0.4)) return nested(text, count, random);
  const unit = range.slice(0, 8) || 'a';
  return replaceWith(unit.repeat(Math.ceil(count / unit.length)));
}

/** Whether the number could bound a length or a depth that text can reach. Smaller ones are as a rule characters. */
export const isLimit = (number: bigint | number): boolean =>
  Number.isInteger(Number(number)) && number >= 128 && number < MAX_TEXT_LENGTH;

/** Repeats what stands before and after a word or between brackets: `[1]` becomes `[[[1]]]`, and `<a>x</a>` likewise. */
export function nested(text: string, depth: number, random: Random): string {
  const cores = [...text.matchAll(/(?<=[[{(>:,])\w*(?=[\]})<])/g)];
  const core = cores.length > 0 ? random.pick(cores) : undefined;
  if (!core && /^[[{(<]$/.test(text.charAt(0))) return text.charAt(0).repeat(depth);
  if (!core || text.length > LONGEST_NESTED) {
    const pair = random.pick(['[]', '()', '{}']);
    return pair.charAt(0).repeat(depth) + pair.charAt(1).repeat(depth);
  }
  const [before, after] = [text.slice(0, core.index), text.slice(core.index + core[0].length)];
  return before.repeat(depth) + core[0] + after.repeat(depth);
}

/** Changes the case of the first character, or steps it to a neighbour. */
function nudge(range: string, random: Random): string {
  if (range === '') return range;
  const code = range.charCodeAt(0);
  const changed = /^[a-z]/i.test(range) && random.chance(0.5) ? code ^ 32 : code + random.pick([-1, 1]);
  return String.fromCharCode(changed & 0xff) + range.slice(1);
}

export function mutateText(text: string, random: Random, dictionary: Dictionary): string {
  let result = editOnce(text, random, dictionary);
  while (random.chance(0.25)) result = editOnce(result, random, dictionary);
  return result.slice(0, MAX_TEXT_LENGTH);
}
