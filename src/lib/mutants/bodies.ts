// Finds function bodies in preprocessed text, and parses them. Macros would defeat a parser of the source itself.
import { join } from 'node:path';
import { literalValue, sourcePattern, tokenPattern } from '../analyze/source/lexer.js';
import type { Node, Syntax } from '../analyze/source/syntax.js';
import { hunksOf } from '../changes/diff.js';
import { readCode } from '../changes/text-index.js';
import { groupedBy } from '../model/lists.js';
import { canonical } from '../project/paths.js';
import type { Region } from './model.js';

export interface Token {
  text: string;
  /** Where it begins in the preprocessed text. */
  offset: number;
  line: number;
  /** It stands in the source, and does not come from a macro. */
  isWritten: boolean;
}

const OPENING = 'void f ( ) ';
/** Words that the grammars do not know, and that say nothing about what the code does. */
const IGNORED = /^(__extension__|__restrict(__)?|register)$/;

export class Body {
  readonly root: Node;
  private readonly starts: number[] = [];

  constructor(
    readonly region: Region,
    readonly tokens: Token[],
    syntax: Syntax,
  ) {
    let text = OPENING;
    let attributeEnd = 0;
    for (const [index, token] of tokens.entries()) {
      if (token.text === '__attribute__') attributeEnd = closing(tokens, index + 1, '(', ')') + 1;
      this.starts.push(text.length);
      text += IGNORED.test(token.text) || index < attributeEnd ? ' ' : `${token.text} `;
    }
    this.root = syntax.parse(text).root;
  }

  tokensOf({ start, end }: Node): Token[] {
    return this.tokens.slice(this.firstFrom(start), this.firstFrom(end));
  }

  private firstFrom(position: number): number {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The outermost braces within each region's lines. `text` is the compiler's output, a byte per character. */
export function bodiesIn(text: string, regions: Region[], root: string, syntax: Syntax): Body[] {
  return [...groupedBy(regions, ({ file }) => file)].flatMap(([file, inFile]) => {
    const all = tokensOfFile(text, canonical(root, join(root, file)), root);
    const source = (readCode(root, file) ?? '').split('\n');
    return inFile.flatMap((region) => {
      const tokens = all.filter(({ line }) => line >= region.line && line <= region.endLine);
      markWritten(tokens, source);
      const bodies: Body[] = [];
      for (let at = 0; at < tokens.length; at++) {
        const end = tokens[at]?.text === '{' ? closing(tokens, at, '{', '}') : -1;
        if (end > at) bodies.push(new Body(region, tokens.slice(at, end + 1), syntax));
        at = Math.max(at, end);
      }
      return bodies;
    });
  });
}

function closing(tokens: Token[], start: number, open: string, close: string): number {
  for (let at = start, depth = 0; at < tokens.length; at++) {
    depth += Number(tokens[at]?.text === open) - Number(tokens[at]?.text === close);
    if (depth === 0) return at;
  }
  return -1;
}

function tokensOfFile(text: string, path: string, root: string): Token[] {
  const markers = [...text.matchAll(/^# (\d+) (".*").*\n/gm)];
  const isOurs = new Map<string, boolean>();
  const tokens: Token[] = [];
  for (const [index, { 0: marker, 1: first, 2: name = '', index: start }] of markers.entries()) {
    if (!isOurs.has(name))
      isOurs.set(name, canonical(root, Buffer.from(literalValue(name), 'latin1').toString()) === path);
    if (!isOurs.get(name)) continue;
    const from = start + marker.length;
    const part = text
      .slice(from, markers[index + 1]?.index)
      .replace(/^#.*/gm, (pragma) => ' '.repeat(pragma.length));
    let line = Number(first);
    for (const { 0: token, index: offset } of part.matchAll(tokenPattern())) {
      if (token !== '\n') tokens.push({ text: token, offset: from + offset, line, isWritten: true });
      if (token.includes('\n')) line += token.split('\n').length - 1;
    }
  }
  return tokens;
}

function markWritten(tokens: Token[], source: string[]): void {
  for (const [line, onLine] of groupedBy(tokens, (token) => token.line)) {
    const written = source[line - 1]?.match(sourcePattern()) ?? [];
    const texts = onLine.map(({ text }) => text);
    for (const { after } of hunksOf(written, texts))
      for (const token of onLine.slice(after.start, after.end)) token.isWritten = false;
  }
}
