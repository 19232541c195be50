// The edits that lie in no callable which this build compiles: in types, initialisers, macros, inactive branches, `main`.
import { isWord } from '../analyze/source/lexer.js';
import { symbolOf } from '../analyze/symbols.js';
import { unique } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { Unit } from '../model/unit.js';
import { hunksOf, tokenHunksOf, type Code } from './diff.js';
import { piecesOf, type Piece, type Token } from './pieces.js';

export interface LooseEdit {
  /** A `branch` is an inactive `#if` branch within a callable, and a `condition` decides whether a callable is compiled. */
  kind: Piece['kind'] | 'branch' | 'condition';
  line: number;
  endLine: number;
  /** Of a macro, its name. Of anything else, all the names in it. */
  names: string[];
  isConditional: boolean;
}

/** One version of a file. Without its unit, nothing in it counts as a callable. */
export interface FileVersion {
  file: string;
  text: string;
  unit?: Unit;
}

interface Part {
  kind: LooseEdit['kind'];
  tokens: Token[];
  /** Equal for parts that mean the same. */
  key: string;
}

const textOf = (tokens: Token[]): string => tokens.map(({ text }) => text).join(' ');

/** The texts of a file's pieces, to tell that one has only moved there. */
export const pieceTextsOf = (text: string): string[] => piecesOf(text).map(({ tokens }) => textOf(tokens));

/** Only what the base had can be edited: a new function, type or macro is none. `elsewhere` holds the pieces of the other edited files. */
export function looseEditsOf(before: FileVersion, after: FileVersion, elsewhere: Set<string>): LooseEdit[] {
  const [then, now] = [partsOf(before), partsOf(after)];
  const [oldKeys, newKeys] = [then.map(({ key }) => key), now.map(({ key }) => key)];
  const [had, has] = [new Set(oldKeys), new Set(newKeys)];
  const words = new Set(after.text.match(/\w+/g));
  const isGone = (part: Part): boolean =>
    !has.has(part.key) && !elsewhere.has(textOf(part.tokens)) && !isHarmlessLoss(part, now, words);

  return hunksOf(oldKeys, newKeys).flatMap((hunk) => {
    const added = now.slice(hunk.after.start, hunk.after.end).filter(({ key }) => !had.has(key));
    const lost = then.slice(hunk.before.start, hunk.before.end).filter(isGone);
    const nextLine = now[hunk.after.start]?.tokens[0]?.line ?? Infinity;
    const lineCount = after.text.trimEnd().split('\n').length;
    const edits = lost.map((part) => {
      const successor = mostLike(part, added);
      const lines = successor
        ? editedLines(part, successor)
        : [Math.min(part.tokens[0]?.line ?? 1, nextLine, lineCount)];
      return editAt(part, lines);
    });
    const newBranches = added.filter(
      ({ kind }) => kind === 'branch' && !lost.some((part) => part.kind === kind),
    );
    return [
      ...edits,
      ...newBranches.map((part) =>
        editAt(
          part,
          part.tokens.map(({ line }) => line),
        ),
      ),
    ];
  });
}

function editAt({ kind, tokens }: Part, lines: number[]): LooseEdit {
  const names = (kind === 'macro' ? tokens.slice(2, 3) : tokens).map(({ text }) => text).filter(isWord);
  return {
    kind,
    line: lines.reduce((a, b) => Math.min(a, b)),
    endLine: lines.reduce((a, b) => Math.max(a, b)),
    names,
    isConditional: Boolean(tokens[0]?.conditions),
  };
}

function mostLike(part: Part, candidates: Part[]): Part | undefined {
  const words = new Set(part.tokens.map(({ text }) => text));
  const likeness = ({ tokens }: Part): number =>
    tokens.filter(({ text }) => words.has(text)).length / tokens.length;
  return candidates.filter(({ kind }) => kind === part.kind).sort((a, b) => likeness(b) - likeness(a))[0];
}

function editedLines(before: Part, after: Part): number[] {
  const codeOf = ({ tokens }: Part): Code => ({
    text: tokens.map(({ text }) => text),
    line: tokens.map(({ line }) => line),
  });
  const now = codeOf(after);
  const lines = tokenHunksOf(codeOf(before), now).flatMap(({ after: { start, end } }) =>
    now.line.slice(Math.min(start, now.line.length - 1), Math.max(end, start + 1)),
  );
  return lines.length > 0 ? lines : now.line.slice(0, 1);
}

/** Whether code that used it must have changed too, and is checked there, or it was only extended. */
function isHarmlessLoss({ kind, tokens, key }: Part, now: Part[], words: Set<string>): boolean {
  const text = textOf(tokens);
  if (kind === 'condition') return !now.some((part) => part.kind === kind && textOf(part.tokens) === text);
  if (kind !== 'declaration') return false;
  const name = /(\w+)$/.exec(text.replace(/ [=[].*/s, ''))?.[1] ?? '';
  const enumerators = /\benum\b/.test(text) && key.replace(/( ,)? \}[^}]*$/, ' ,');
  return (
    (text.startsWith('static ') && !words.has(name)) ||
    (enumerators !== false && now.some((part) => part.key.startsWith(enumerators)))
  );
}

function partsOf({ file, text, unit }: FileVersion): Part[] {
  const callables = (unit?.callables ?? []).filter(({ definition }) => definition?.file === file);
  const compiled = new Set(
    callables.flatMap((callable) => unit?.symbols?.get(symbolOf(callable))?.body?.line ?? []),
  );
  return piecesOf(text).flatMap(({ kind, tokens, context }): Part[] => {
    const [first, last] = [tokens[0]?.line ?? 0, tokens.at(-1)?.line ?? 0];
    const whole = {
      kind,
      tokens,
      key: `${unique(tokens.map(({ conditions }) => conditions)).join()} ${context} ${textOf(tokens)}`,
    };
    // Only this word of a prototype changes what a call does and yet shows in no definition.
    if (kind === 'prototype') return tokens.some((token) => token.text === 'virtual') ? [whole] : [];
    const own = callables.filter(
      ({ definition }) => definition && definition.line >= first && definition.line <= last,
    );
    if (kind !== 'function' || own.length === 0) return [whole];

    const name = { ...(tokens[0] as Token), text: own[0]?.qualifiedName ?? '' };
    const branches = new Map<number, Token[]>();
    for (const token of tokens)
      if (token.branch > first) memoised(branches, token.branch, () => []).push(token);
    const inactive = [...branches.values()].filter(
      (branch) => !branch.some(({ line }) => compiled.has(line)),
    );
    return [
      { kind: 'condition', tokens: [name], key: `${name.conditions} ${name.text}` },
      ...inactive.map((branch): Part => ({
        kind: 'branch',
        tokens: branch,
        key: `${name.text} ${branch[0]?.conditions} ${textOf(branch)}`,
      })),
    ];
  });
}
