// Cuts a file, as a person wrote it, into directives and declarations. It needs no compiler, so it also reads code that is not built here.
import { lineEndsIn, sourcePattern } from '../analyze/source/lexer.js';

export interface Piece {
  /** A `prototype` declares a function, and a `declaration` a type, a variable or a constant. */
  kind: 'macro' | 'pragma' | 'function' | 'prototype' | 'declaration';
  tokens: Token[];
  /** The classes and namespaces around it, and the conditions under which it is compiled. */
  context: string;
}

export interface Token {
  text: string;
  line: number;
  /** The line of the innermost `#if`, `#elif` or `#else` around it, or 0. */
  branch: number;
  conditions: string;
}

const OPENS_SCOPE =
  /^(template <.*> |inline |typedef |export )*(namespace|class|struct|union|extern "C(\+\+)?")( [^=(]*)?$/;
const ACCESS = /^(public|protected|private) :$/;

export function piecesOf(text: string): Piece[] {
  const { code, directives } = scan(text);
  const pieces: Piece[] = [];
  const scopes: string[] = [];
  let open: Token[] = [];
  const head = (): string => open.map((token) => token.text).join(' ');
  const close = (kind: Piece['kind']): void => {
    const [first] = open;
    if (first) pieces.push({ kind, tokens: open, context: [...scopes, first.conditions].join(' ').trim() });
    open = [];
  };
  for (let at = 0, token; (token = code[at]); at++) {
    if (token.text === '{' && OPENS_SCOPE.test(head())) {
      const scope = head();
      if (/^(inline )?(namespace|extern)/.test(scope)) open = [];
      close('declaration');
      scopes.push(scope.startsWith('extern') ? '' : scope);
    } else if (token.text === '{') {
      const isBody = declaresFunction(head());
      const end = closingBrace(code, at);
      open = open.concat(code.slice(at, end + 1));
      at = end;
      // The braces of a member's initialiser are followed by more of its constructor.
      if (isBody && !/^[,{]$/.test(code[at + 1]?.text ?? '')) close('function');
    } else if (token.text === '}') {
      close('declaration');
      scopes.pop();
    } else if (token.text === ';') {
      close(declaresFunction(head()) ? 'prototype' : 'declaration');
    } else {
      open.push(token);
      if (token.text === ':' && ACCESS.test(head())) open = [];
    }
  }
  close('prototype');
  return [...pieces, ...directives];
}

function declaresFunction(head: string): boolean {
  const plain = head.replace(/^template <.*?> /, '').replace(/\b(__attribute__|alignas|_Alignas) \(/g, '');
  return /\boperator\b/.test(plain) || /^(?!typedef |using )[^=(]*\((?! \*)/.test(plain);
}

function closingBrace(code: Token[], start: number): number {
  for (let at = start, depth = 0; at < code.length; at++) {
    depth += Number(code[at]?.text === '{') - Number(code[at]?.text === '}');
    if (depth === 0) return at;
  }
  return code.length - 1;
}

/** The tokens outside directives, and the directives that are neither conditions nor includes. */
function scan(text: string): { code: Token[]; directives: Piece[] } {
  const code: Token[] = [];
  const directives: Piece[] = [];
  const branches: { line: number; condition: string }[] = [];
  const lines = logicalLines(text);
  let conditions = '';
  let guard: string | undefined;
  for (const [index, words] of lines.entries()) {
    const tokens = words.map((word) => ({ ...word, branch: branches.at(-1)?.line ?? 0, conditions }));
    const [hash, { text: keyword = '', line = 0 } = {}, name] = words;
    if (hash?.text !== '#') {
      for (const token of tokens) code.push(token);
    } else if (/^(if|el|endif)/.test(keyword)) {
      const earlier = keyword.startsWith('if') ? '' : branches.pop()?.condition;
      const next = lines[index + 1] ?? [];
      const isGuard =
        index === 0 && keyword === 'ifndef' && next.length === 3 && next[2]?.text === name?.text;
      const condition = isGuard ? '' : [earlier, ...words.map((word) => word.text)].join(' ');
      if (isGuard) guard = name?.text;
      if (keyword !== 'endif') branches.push({ line, condition });
      conditions = branches.map((branch) => branch.condition).join('');
    } else if (
      keyword === 'define' ||
      keyword === 'undef' ||
      (keyword === 'pragma' && name?.text === 'pack')
    ) {
      if (name?.text !== guard)
        directives.push({ kind: keyword === 'pragma' ? 'pragma' : 'macro', tokens, context: conditions });
    }
  }
  return { code, directives };
}

/** The tokens of each line that has any, with continued lines joined. */
function logicalLines(text: string): { text: string; line: number }[][] {
  const lines: { text: string; line: number }[][] = [[]];
  let line = 1;
  for (const [token] of text.matchAll(sourcePattern())) {
    const current = lines.at(-1) ?? [];
    if (token !== '\n' && !/^\/[/*]/.test(token)) current.push({ text: token, line });
    else if (token === '\n' && current.at(-1)?.text === '\\') current.pop();
    else if (token === '\n' && current.length > 0) lines.push([]);
    if (token.includes('\n')) line += lineEndsIn(token);
  }
  return lines;
}
