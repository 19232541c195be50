import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoised } from '../../model/memo.js';
import type { Project } from '../../model/project.js';
import { isSource } from '../../project/paths.js';
import { perRun } from '../../system/run-state.js';
import { isString, lineEndsIn, sourcePattern } from './lexer.js';
import type { TokenList } from './preprocess.js';

/** A file before preprocessing, with what the preprocessor would remove from it. */
export interface SourceText {
  text: string;
  lines: string[];
  /** Its string literals as they are spelled, which tells them from those that `#` made. */
  literals: Set<string>;
  macroLiterals: string[];
  /** The `@askeleton` notes in the comments before the code on each line. */
  annotations: Map<number, string[]>;
}

export function readSource(root: string, file: string): string {
  return readFileSync(join(root, file), 'latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/\r\n?/g, '\n');
}

const headers = perRun(() => new WeakMap<Project, Map<string, SourceText>>());

export function sourceTextOf(project: Project, file: string): SourceText {
  const read = (): SourceText => scan(readSource(project.root, file));
  if (isSource(file)) return read();
  const known = memoised(headers(), project, () => new Map());
  return memoised(known, file, read);
}

function scan(text: string): SourceText {
  const source: SourceText = {
    text,
    lines: text.split('\n'),
    literals: new Set(),
    macroLiterals: [],
    annotations: new Map(),
  };
  let line = 1;
  let lastCodeLine = 0;
  let previous = '';
  let inMacro = false;
  let notes: string[] = [];
  for (const [token] of text.matchAll(sourcePattern())) {
    if (token === '\n') {
      line++;
      inMacro &&= previous === '\\';
    } else if (token.startsWith('//') || token.startsWith('/*')) {
      if (line > lastCodeLine) notes.push(...notesIn(token));
      line += lineEndsIn(token);
    } else {
      if (notes.length > 0) source.annotations.set(line, notes);
      if (notes.length > 0) notes = [];
      inMacro ||= token === 'define' && previous === '#';
      if (token.includes('"') && isString(token)) {
        source.literals.add(token);
        if (inMacro) source.macroLiterals.push(token);
        line += lineEndsIn(token);
      }
      lastCodeLine = line;
    }
    previous = token;
  }
  return source;
}

/** The tokens of a file that cannot be preprocessed, without its directives. */
export function unpreprocessedTokens(root: string, file: string): TokenList {
  const code = readSource(root, file).replace(/^\s*#(.*\\\n)*.*/gm, '');
  const text = (code.match(sourcePattern()) ?? []).filter((token) => !/^(\n|\/[/*])/.test(token));
  return { text, file: text.map(() => file), line: [] };
}

function notesIn(comment: string): string[] {
  return [...comment.replace(/\*+\/$/, '').matchAll(/@askeleton\b:?(.*)/g)].map(([, note = '']) =>
    Buffer.from(note, 'latin1').toString().trim(),
  );
}
