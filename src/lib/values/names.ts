// What the name of a parameter or member suggests about its value.
import { snakeCased } from './members.js';

const INTEGERS_BY_NAME: [RegExp, bigint[]][] = [
  [/(^|_)(index|idx|i|pos|position|offset|start|from|which)$/, [1n, 2n]],
  [/(^|_)(cap|capacity|max|limit)($|_)/, [8n, 16n, 12n]],
  [/(^|_)(base|radix)$/, [10n]],
  [/^year$/, [2020n, 2021n]],
  [/(^|_)port$/, [8080n, 8081n]],
  [/percent/, [25n, 40n]],
];

const TEXTS_BY_NAME: [RegExp, string[]][] = [
  [/(^|_)(path|file|filename)$/, ['file.txt', 'other.txt']],
  [/(^|_)(sep|separator|delim|delimiter)s?$/, [',', '-']],
  [/(^|_)(url|uri)$/, ['https://example.invalid/a', 'https://example.invalid/b']],
  [/(^|_)email$/, ['a@example.invalid', 'b@example.invalid']],
  [/(^|_)(number|num|digits)$/, ['42', '17']],
  [/(^|_)key$/, ['key', 'id', 'tag']],
  [/(^|_)name$/, ['name', 'item', 'label']],
];

function byName<T>(table: [RegExp, T[]][], name: string): T[] | undefined {
  const words = snakeCased(name);
  return table.find(([pattern]) => pattern.test(words))?.[1];
}

export const integersNamed = (name: string): bigint[] | undefined => byName(INTEGERS_BY_NAME, name);

export const textsNamed = (name: string): string[] | undefined => byName(TEXTS_BY_NAME, name);

/** A position within an array of the same struct. */
export const isCursorName = (name: string): boolean =>
  /(^|_)(head|tail|top|pos|position|offset|index|idx|cursor)$/.test(snakeCased(name));

export const isBackLinkName = (name: string): boolean =>
  /^(prev|previous|parent|owner)$/.test(snakeCased(name));

export const isFreeName = (name: string): boolean => /free|dealloc|release/i.test(name);

export const isReallocName = (name: string): boolean => /realloc|resize/i.test(name);
