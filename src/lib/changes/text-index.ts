import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sourcePattern } from '../analyze/source/lexer.js';
import { memoised } from '../model/memo.js';
import { includesIn } from '../project/includes.js';
import { isSource } from '../project/paths.js';

const DIRECTIVE = /^[ \t]*#(?:.*\\\r?\n)*.*/gm;

/** Undefined for a file that is not there. */
export function readCode(root: string, file: string): string | undefined {
  try {
    return readFileSync(join(root, file), 'latin1').replace(/^\xef\xbb\xbf/, '');
  } catch {
    return undefined;
  }
}

/** Whether two texts differ in comments and layout alone. */
export function readsAlike(before: string, after: string): boolean {
  const essence = (text: string): string => {
    const code = text.replace(sourcePattern(), (token) => (/^\/[/*]/.test(token) ? ' ' : token));
    // Line ends and spaces have a meaning within a directive.
    const directives = code.match(DIRECTIVE)?.map((line) => line.trim()) ?? [];
    const tokens = code.match(sourcePattern())?.filter((token) => token !== '\n') ?? [];
    return [...directives, ...tokens].join('\n');
  };
  return essence(before) === essence(after);
}

/** Answers from the text of a project's files alone, so it may name too many of them but is quick. */
export class TextIndex {
  private readonly texts = new Map<string, string>();
  /** By the last part of the included name. */
  private readonly includers = new Map<string, { file: string; name: string }[]>();

  constructor(root: string, files: string[]) {
    for (const file of files) {
      const text = readCode(root, file) ?? '';
      this.texts.set(file, text);
      for (const { name } of includesIn(text)) {
        memoised(this.includers, basename(name), () => []).push({ file, name: name.replace(/^.*\.\//, '') });
      }
    }
  }

  /** These files, and all that include one of them by any route. */
  withIncluders(files: Iterable<string>): Set<string> {
    const found = new Set(files);
    for (const included of found) {
      for (const { file, name } of this.includers.get(basename(included)) ?? []) {
        if (`/${included}`.endsWith(`/${name}`)) found.add(file);
      }
    }
    return found;
  }

  /** The files that hold one of the words, or the name of a macro that expands to one. */
  mentioning(words: Iterable<string>, among: Iterable<string> = this.texts.keys()): Set<string> {
    const found = new Set<string>();
    const files = [...among];
    const known = new Set(words);
    for (let fresh = [...known]; fresh.length > 0;) {
      const pattern = new RegExp(`\\b(?:${fresh.map((word) => word.replace(/\W/g, '.')).join('|')})\\b`);
      fresh = [];
      for (const file of files) {
        const text = this.texts.get(file) ?? '';
        if (!pattern.test(text)) continue;
        found.add(file);
        for (const directive of isSource(file) ? [] : (text.match(DIRECTIVE) ?? [])) {
          const macro = /#\s*define\s+(\w+)/.exec(directive)?.[1];
          if (macro === undefined || known.has(macro) || !pattern.test(directive)) continue;
          known.add(macro);
          fresh.push(macro);
        }
      }
    }
    return found;
  }
}
