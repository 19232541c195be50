import type { Access } from '../../model/unit.js';
import { readDeclaration, type Declaration } from './declaration.js';
import { isString, isWord } from './lexer.js';
import type { Range, Tokens } from './tokens.js';

export interface Namespace {
  kind: 'namespace';
  /** Empty for an anonymous one. */
  name: string;
  inline: boolean;
  items: Item[];
}

export type Item = Namespace | Declaration;

/** The class whose members are being read. */
export interface Enclosing {
  name: string;
  access: Access;
}

export type Outline = (tokens: Tokens, range: Range, enclosing?: Enclosing) => Item[];

/**
 * Cuts a unit into declarations by its brackets alone. Each is parsed on its own, so that syntax
 * which the grammar does not know costs that one declaration and never the class or file around it.
 */
export function outline(tokens: Tokens, range: Range, enclosing?: Enclosing): Item[] {
  const items: Item[] = [];
  const isCpp = tokens.language === 'c++';
  let access = enclosing?.access ?? 'public';
  let linkageEnd = 0;
  for (let at = range.start; at < range.end;) {
    const token = tokens.at(at);
    const opening = isCpp ? namespaceOpening(tokens, at) : undefined;
    if (token === ';' || token === '}') {
      at++;
    } else if (token === 'extern' && isString(tokens.at(at + 1)) && tokens.at(at + 2) === '{') {
      if (tokens.at(at + 1) === '"C"') linkageEnd = Math.max(linkageEnd, tokens.after(at + 2));
      at += 3;
    } else if (isCpp && isAccess(token) && tokens.at(at + 1) === ':') {
      access = token;
      at += 2;
    } else if (opening !== undefined) {
      const end = tokens.after(opening);
      const inner = outline(tokens, { start: opening + 1, end: end - 1 });
      items.push(nest(tokens.join({ start: at, end: opening }), inner));
      at = end;
    } else {
      const rest = { start: at, end: range.end };
      const declaration = readDeclaration(tokens, rest, { name: enclosing?.name ?? '', access }, outline);
      if (at < linkageEnd) declaration.specifiers.add('"C"');
      if (token !== 'static_assert') items.push(declaration);
      at = Math.max(declaration.end, at + 1);
    }
  }
  return items;
}

export const outlineOf = (tokens: Tokens): Item[] => outline(tokens, { start: 0, end: tokens.text.length });

/** Every declaration, members included, with the names of the namespaces and classes around it. */
export function* everyDeclaration(
  items: Item[],
  around: Item[] = [],
): Generator<{ declaration: Declaration; around: Item[] }> {
  for (const item of items) {
    if (item.kind === 'declaration') yield { declaration: item, around };
    const inner = item.kind === 'namespace' ? item.items : item.record?.members;
    if (inner) yield* everyDeclaration(inner, [...around, item]);
  }
}

const isAccess = (token: string): token is Access => /^(public|protected|private)$/.test(token);

function namespaceOpening(tokens: Tokens, start: number): number | undefined {
  let at = tokens.at(start) === 'inline' ? start + 1 : start;
  if (tokens.at(at) !== 'namespace') return undefined;
  while (isWord(tokens.at(at)) || tokens.at(at) === '::') at++;
  return tokens.at(at) === '{' ? at : undefined;
}

function nest(head: string, items: Item[]): Namespace {
  const [first = '', ...rest] = head.split('::');
  return {
    kind: 'namespace',
    name: first.replace(/\b(inline|namespace)\b/g, '').trim(),
    inline: /\binline\b/.test(first),
    items: rest.length > 0 ? [nest(rest.join('::'), items)] : items,
  };
}
