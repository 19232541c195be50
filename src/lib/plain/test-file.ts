// A plain test file as a list of pieces. A run replaces only the tests that are still as it wrote them.
import { hashOf } from '../system/hash.js';

export interface Piece {
  text: string;
  /** Absent for what stands between tests. */
  test?: {
    name: string;
    /** Of its code as it is now. */
    checksum: string;
    /** The checksum in the comment above it, which is that of the code that askeleton wrote. */
    mark?: string;
    /** Nobody has edited it or commented on it. */
    isRecorded: boolean;
  };
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|R"([^(\s]*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\d[\w'.]*|\w+|\S/g;
const MARK = /^\/[/*] recorded by askeleton ([\da-f]{8})(?: \*\/)?\s*$/;
const TEST_MACRO = /^(TEST(_F|_P|_CASE)?|BOOST_(AUTO|FIXTURE)_TEST_CASE)$/;
const ENDS_WITH_COMMENT = /(^|\n)[ \t]*(\/\/.*|.*\*\/)[ \t]*\r?\n[ \t]*$/;
const UNSIGNED = '00000000';

/** The comment above a test. It gets its checksum from `signed`, once the test is formatted. */
export const unsignedMark = (isC: boolean): string =>
  isC ? `/* recorded by askeleton ${UNSIGNED} */` : `// recorded by askeleton ${UNSIGNED}`;

export function signed(piece: Piece): Piece {
  const { text, test } = piece;
  if (!test) return piece;
  return {
    text: text.replace(UNSIGNED, test.checksum),
    test: { ...test, mark: test.checksum, isRecorded: true },
  };
}

/** The pieces, joined, are the text. */
export function piecesOf(text: string): Piece[] {
  const matches = [...text.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  const startOf = (index: number): number => matches[index]?.index ?? text.length;
  const pieces: Piece[] = [];
  let done = 0;
  for (let first = 0; first < tokens.length; first++) {
    if (!TEST_MACRO.test(tokens[first] ?? '') || tokens[first + 1] !== '(') continue;
    const closed = closing(tokens, first + 1, '()');
    const last = tokens[closed + 1] === '{' ? closing(tokens, closed + 1, '{}') : tokens.length;
    if (last === tokens.length) continue;
    const mark = MARK.exec(tokens[first - 1] ?? '')?.[1];
    const start = startOf(mark ? first - 1 : first);
    // A comment beside the closing brace belongs to the test.
    const end = startOf(last) + (/^}([ \t]*\/\/[^\r\n]*)?/.exec(text.slice(startOf(last)))?.[0].length ?? 1);
    const above = text.slice(done, start);
    const checksum = checksumOf(text.slice(startOf(first), end));
    const isRecorded = mark === checksum && !ENDS_WITH_COMMENT.test(above);
    const name = nameIn(tokens.slice(first, closed));
    pieces.push(
      { text: above },
      { text: text.slice(start, end), test: { name, checksum, mark, isRecorded } },
    );
    [done, first] = [end, last];
  }
  return [...pieces, { text: text.slice(done) }];
}

/** GoogleTest has the group first. */
function nameIn([macro = '', , first = '', , second]: string[]): string {
  return /^TEST(_F|_P)?$/.test(macro) && second ? second : first.replaceAll('"', '');
}

function closing(tokens: string[], open: number, brackets: '()' | '{}'): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index] === brackets[0]) depth++;
    if (tokens[index] === brackets[1] && --depth === 0) return index;
  }
  return tokens.length;
}

/** Formatting is no edit, even where it breaks a long string in two. */
function checksumOf(code: string): string {
  const tokens = [...code.matchAll(TOKEN)].map(([token]) => token.trimEnd());
  return hashOf(tokens.join('\n').replaceAll('"\n"', '')).slice(0, 8);
}

export const textOf = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

/** Each test's name with its first and last line. */
export function placesOf(pieces: Piece[]): Map<string, { first: number; last: number }> {
  const places = new Map<string, { first: number; last: number }>();
  let line = 1;
  for (const { text, test } of pieces) {
    const first = line;
    line += text.split('\n').length - 1;
    if (test) places.set(test.name, { first, last: line });
  }
  return places;
}

/**
 * The file with `fresh` in place of its recorded tests. A new test follows the one that it follows in `fresh`.
 * All else stays byte for byte, and so does a test that only differs in its formatting.
 */
export function merged(file: Piece[], fresh: Piece[]): Piece[] {
  const lineEnd = textOf(file).includes('\r\n') ? '\r\n' : '\n';
  const fitted = (piece: Piece): Piece => ({ ...piece, text: piece.text.replace(/\r?\n/g, lineEnd) });
  const tests = fresh.filter(({ test }) => test);
  const pieces: Piece[] = [];
  for (const piece of file) {
    const { test } = piece;
    const successor = tests.find((each) => each.test?.name === test?.name);
    if (!test?.isRecorded || successor?.test?.checksum === test.checksum) pieces.push(piece);
    else if (successor) pieces.push(fitted(successor));
    else pieces.push({ text: (pieces.pop()?.text ?? '').replace(/\s+$/, '') });
  }

  const placeOf = (piece?: Piece): number =>
    pieces.findIndex(({ test }) => test && test.name === piece?.test?.name);
  const gap = { text: lineEnd.repeat(2) };
  for (const [index, piece] of tests.entries()) {
    if (placeOf(piece) >= 0) continue;
    const [before, next] = [placeOf(tests[index - 1]), pieces.findIndex(({ test }) => test?.isRecorded)];
    if (before >= 0) pieces.splice(before + 1, 0, gap, fitted(piece));
    else if (next >= 0) pieces.splice(next, 0, fitted(piece), gap);
    else {
      const end = { text: (pieces.pop()?.text ?? '').replace(/\s+$/, '') };
      pieces.push(end, gap, fitted(piece), { text: lineEnd });
    }
  }
  return pieces;
}

/** All but the recorded tests, without the blank lines that those leave. */
export const ownTextOf = (file: Piece[]): string =>
  textOf(file.filter(({ test }) => !test?.isRecorded)).replace(/\s*\n/g, '\n');

/** Whether the file holds more than recorded tests and the `head` that it began with. */
export function holdsEdits(file: Piece[], head: string): boolean {
  const words = (text: string): string => text.replace(/[\s/*]/g, '');
  return words(ownTextOf(file)) !== words(head);
}
