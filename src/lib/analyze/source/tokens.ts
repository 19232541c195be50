import type { Language } from '../../model/project.js';
import { isString, isWord } from './lexer.js';
import type { TokenList } from './preprocess.js';

/** Token positions, the end excluded. */
export interface Range {
  start: number;
  end: number;
}

const GROUP_PREFIXES = new Set(['__attribute__', '__attribute', '__declspec', '_Alignas', 'alignas']);
const ASSEMBLY = new Set(['asm', '__asm', '__asm__']);
const NOISE = new Set(
  `__extension__ __restrict __restrict__ _Noreturn _Nonnull _Nullable _Null_unspecified register
   __cdecl __stdcall __fastcall`.split(/\s+/),
);
const RESPELLED: Record<string, string> = {
  __inline: 'inline',
  __inline__: 'inline',
  __const: 'const',
  __const__: 'const',
  __signed: 'signed',
  __signed__: 'signed',
  __volatile: 'volatile',
  __volatile__: 'volatile',
  __thread: 'thread_local',
  _Thread_local: 'thread_local',
  _Static_assert: 'static_assert',
  __builtin_offsetof: 'offsetof',
  __typeof: '__typeof__',
  __complex__: '_Complex',
};
const RESPELLED_IN: Record<Language, Map<string, string>> = {
  c: new Map(Object.entries({ ...RESPELLED, typeof: '__typeof__', typeof_unqual: '__typeof_unqual__' })),
  'c++': new Map(
    Object.entries({
      ...RESPELLED,
      __null: 'nullptr',
      __typeof: 'decltype',
      __typeof__: 'decltype',
      __decltype: 'decltype',
      typeof: 'decltype',
      and: '&&',
      or: '||',
      not: '!',
    }),
  ),
};

/** A unit's tokens, without the extensions that the grammars do not know. */
export class Tokens {
  readonly text: string[] = [];
  readonly file: string[] = [];
  readonly line: number[] = [];
  /** What was taken out, by the position of the token that followed it. */
  readonly removed = new Map<number, string>();
  private readonly partners: Int32Array;

  constructor(
    raw: TokenList,
    readonly language: Language,
  ) {
    const partners = matchBrackets(raw.text);
    for (let at = 0; at < raw.text.length;) {
      const end = this.endOfExtension(raw.text, partners, at);
      if (end > at) {
        const position = this.text.length;
        this.removed.set(
          position,
          `${this.removed.get(position) ?? ''} ${raw.text.slice(at, end).join(' ')}`,
        );
        at = end;
        continue;
      }
      const token = raw.text[at] ?? '';
      this.text.push(RESPELLED_IN[language].get(token) ?? token);
      this.file.push(raw.file[at] ?? '');
      this.line.push(raw.line[at] ?? 0);
      at++;
    }
    this.partners = matchBrackets(this.text);
  }

  at(position: number): string {
    return this.text[position] ?? '';
  }

  /** The position after this token or, if it opens a bracket, after the one that closes it. */
  after(position: number): number {
    return Math.max(this.partners[position] ?? 0, position) + 1;
  }

  /** The position after the template arguments that open here, if that is what `<` does. */
  afterAngles(open: number): number | undefined {
    let depth = 0;
    for (let at = open; at < this.text.length; at = this.after(at)) {
      const token = this.at(at);
      if (token === '<' && (at === open || isWord(this.at(at - 1)))) depth++;
      else if (token === '>' || token === '>>') depth -= token.length;
      else if (';)}]'.includes(token)) return undefined;
      if (depth <= 0) return at + 1;
    }
    return undefined;
  }

  /** The first `token` outside brackets, else the range's end. */
  find(token: string, { start, end }: Range): number {
    let at = start;
    while (at < end && this.text[at] !== token) at = this.after(at);
    return Math.min(at, end);
  }

  /** Whether an attribute that was removed from the range, or from just after it, matches. */
  hasAttribute({ start, end }: Range, pattern: RegExp): boolean {
    for (let at = start; at <= end; at++) if (pattern.test(this.removed.get(at) ?? '')) return true;
    return false;
  }

  slice({ start, end }: Range): string[] {
    return this.text.slice(start, end);
  }

  join(range: Range): string {
    return this.slice(range).join(' ');
  }

  private endOfExtension(text: string[], partners: Int32Array, at: number): number {
    const token = text[at] ?? '';

    if (NOISE.has(token)) return at + 1;
    if (GROUP_PREFIXES.has(token)) return text[at + 1] === '(' ? (partners[at + 1] ?? 0) + 1 : 0;
    if (token === '[' && text[at + 1] === '[') return (partners[at] ?? 0) + 1;
    if (token === 'restrict' && this.language === 'c' && /^(\*|\[|const)$/.test(text[at - 1] ?? ''))
      return at + 1;
    if (ASSEMBLY.has(token)) {
      let open = at + 1;
      while (/^_*(volatile|inline|goto)_*$/.test(text[open] ?? '')) open++;
      return isString(text[open + 1]) ? (partners[open] ?? 0) + 1 : 0;
    }
    // The second argument of `va_arg` is a type, which no call may have.
    if (token === ',' && text[(partners[at] ?? 0) - 1] === '__builtin_va_arg') {
      return partners[partners[at] ?? 0] ?? 0;
    }
    return 0;
  }
}

/** For an opening bracket the one that closes it, and for a comma the bracket that it is in. */
function matchBrackets(text: string[]): Int32Array {
  const partners = new Int32Array(text.length);
  const open: number[] = [];
  text.forEach((token, at) => {
    if (token === '(' || token === '[' || token === '{') open.push(at);
    else if (token === ',') partners[at] = open.at(-1) ?? 0;
    else if (token === ')' || token === ']' || token === '}') partners[open.pop() ?? at] = at;
  });
  return partners;
}
