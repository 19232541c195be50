// Typical values for a parameter or member whose name suggests what it is.
import { suggests, type Meaning } from '../model/guesses.js';

const INTEGERS_BY_NAME: [Meaning, bigint[]][] = [
  ['position', [1n, 2n]],
  ['limit', [8n, 16n, 12n]],
  ['radix', [10n]],
  ['year', [2020n, 2021n]],
  ['port', [8080n, 8081n]],
  ['percentage', [25n, 40n]],
];

const TEXTS_BY_NAME: [Meaning, string[]][] = [
  ['fileName', ['file.txt', 'other.txt']],
  ['separator', [',', '-']],
  ['url', ['https://example.invalid/a', 'https://example.invalid/b']],
  ['email', ['a@example.invalid', 'b@example.invalid']],
  ['digits', ['42', '17']],
  ['key', ['key', 'id', 'tag']],
  ['name', ['name', 'item', 'label']],
];

function byName<T>(table: [Meaning, T[]][], name: string): T[] | undefined {
  return table.find(([meaning]) => suggests(name, meaning))?.[1];
}

export const integersNamed = (name: string): bigint[] | undefined => byName(INTEGERS_BY_NAME, name);

export const textsNamed = (name: string): string[] | undefined => byName(TEXTS_BY_NAME, name);
