import type { Access } from '../../model/unit.js';
import { isString, isWord } from './lexer.js';
import { withImplicitObject } from './object-parameter.js';
import type { Enclosing, Item, Outline } from './outline.js';
import type { Range, Tokens } from './tokens.js';

export interface Declaration extends Range {
  kind: 'declaration';
  access: Access;
  /** The text of each `template <…>` before it. */
  templates: string[];
  /** `static`, `typedef`, `friend` and the like, `"C"` for C linkage, and `template` for an explicit instantiation. */
  specifiers: Set<string>;
  /**
   * The rest in the plain form `type declarator`, for the parser: no specifiers, bodies or members,
   * a constructor returning `void`, and an operator or destructor under an ordinary name.
   */
  head: string;
  /** The name before its parameters, as a call writes it, and that name's position. */
  name?: { text: string; at: number };
  role?: 'constructor' | 'destructor' | 'conversion';
  /** With the initialiser list and the handlers of a function try block. */
  body?: Range;
  ending?: 'default' | 'delete' | '0';
  /** The class that it defines. */
  record?: { name: string; braces: Range; members: Item[] };
  /** The parameter declarations of an old-style C definition. */
  oldStyle?: Item[];
  /** The expressions of its `requires` clauses. */
  constraints?: string[];
  /** The type after the colon of a C enum, which `head` leaves out. */
  enumBase?: string;
  /** The parameter that begins with `this`. `head` has the qualifiers of an ordinary method instead. */
  objectParameter?: string;
}

const words = (text: string): Set<string> => new Set(text.split(' '));
const SPECIFIERS = {
  c: words('static extern inline typedef thread_local constexpr'),
  'c++': words(
    'static extern inline typedef thread_local friend virtual explicit mutable constexpr consteval constinit',
  ),
};
const NOT_A_NAME = words(
  'decltype __typeof__ __typeof_unqual__ _Atomic _BitInt noexcept throw sizeof __underlying_type',
);
const TYPE_WORD = words('void int char long short unsigned signed float double const');
const LONGEST_INITIALIZER = 200;

export const UNNAMED = '__unnamed';

/** The grammar wants a name for a pointer that has a default. */
const withNames = (text: string): string => text.replace(/(?<=\* (const )?)= /g, `${UNNAMED} = `);

/** Reads the declaration at the start of the range. `outline` reads the declarations within it. */
export function readDeclaration(
  tokens: Tokens,
  range: Range,
  enclosing: Enclosing,
  outline: Outline,
): Declaration {
  return new DeclarationReader(tokens, range, enclosing, outline).read();
}

class DeclarationReader {
  private readonly result: Declaration;
  private readonly head: string[] = [];
  private readonly isCpp: boolean;
  private at: number;
  /** Where `struct`, `class`, `union` or `enum` stood, while a body may still follow. */
  private keywordAt?: number;
  private hasParameters = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly range: Range,
    private readonly enclosing: Enclosing,
    private readonly outline: Outline,
  ) {
    this.at = range.start;
    this.isCpp = tokens.language === 'c++';
    const { access } = enclosing;
    this.result = { kind: 'declaration', ...range, access, templates: [], specifiers: new Set(), head: '' };
  }

  read(): Declaration {
    const { result, tokens } = this;
    if (this.isCpp) this.readTemplates();
    while (this.at < this.range.end && tokens.at(this.at) !== ';' && !result.body) this.step();
    result.end = Math.min(this.at, this.range.end);
    result.head = withNames(this.head.join(' '));
    return this.isCpp ? withImplicitObject(result, this.enclosing.name) : result;
  }

  private readTemplates(): void {
    const { tokens, result } = this;
    if (tokens.at(this.at) === 'extern' && tokens.at(this.at + 1) === 'template') this.at++;
    while (tokens.at(this.at) === 'template') {
      const end = tokens.at(this.at + 1) === '<' ? tokens.afterAngles(this.at + 1) : undefined;
      if (end === undefined) result.specifiers.add('template');
      else result.templates.push(withNames(tokens.join({ start: this.at, end })));
      this.at = end ?? this.at + 1;
      if (tokens.at(this.at) === 'requires') this.readConstraint();
    }
  }

  private step(): void {
    const { tokens, at } = this;
    const token = tokens.at(at);
    if (SPECIFIERS[tokens.language].has(token)) return this.readSpecifier(token);
    if (token === '(') return this.readParentheses();
    if (token === '{') return this.readBraces();
    if (token === '=') return this.readInitializer();
    if (this.isCpp) {
      if (token === 'operator') return this.readOperator();
      if (token === '<') return this.copyTo(tokens.afterAngles(at) ?? at + 1);
      if (token === '~' && tokens.at(at + 2) === '(') return this.readDestructorName();
      if (this.hasParameters && (token === ':' || token === 'try')) return this.readBody();
      if (this.hasParameters && token === 'requires') return this.readConstraint();
    }
    if (token === ':' && this.isUnnamedBitField()) this.head.push(UNNAMED);
    if (/^(struct|union|enum)$/.test(token) || (this.isCpp && token === 'class')) {
      if (!this.hasParameters) this.keywordAt ??= at;
    }
    this.copyTo(tokens.after(at));
  }

  /** At a colon in C: whether a type or a comma stands before it, and no name. */
  private isUnnamedBitField(): boolean {
    const before = this.head.filter((word) => word !== 'const' && word !== 'volatile');
    const last = before.at(-1) ?? '';
    return (
      !this.isCpp &&
      this.keywordAt === undefined &&
      (before.length === 1 || last === ',' || TYPE_WORD.has(last))
    );
  }

  /** Copies tokens to the head. What is in braces is of no use there, and may be huge. */
  private copyTo(end: number): void {
    const { tokens, head } = this;
    while (this.at < end) {
      const token = tokens.at(this.at);
      if (token !== '{') head.push(token);
      else head.push(head.at(-1) === '=' ? '__elided' : '{ }');
      this.at = token === '{' ? tokens.after(this.at) : this.at + 1;
    }
  }

  private readSpecifier(token: string): void {
    this.result.specifiers.add(token);
    const next = this.tokens.at(++this.at);
    if (isString(next)) this.result.specifiers.add(next);
    if (isString(next) || (token === 'explicit' && next === '(')) this.at = this.tokens.after(this.at);
  }

  private readParentheses(): void {
    const { tokens, at, result } = this;
    const end = tokens.after(at);
    if (NOT_A_NAME.has(tokens.at(at - 1))) return this.copyTo(end);
    // The grammar takes `size (max)()`, written so to defeat a macro, for a function named `size`.
    if (
      !this.hasParameters &&
      end === at + 3 &&
      isWord(tokens.at(at + 1)) &&
      tokens.at(end) === '(' &&
      !result.name
    ) {
      result.name = { text: tokens.at(at + 1), at: at + 1 };
      this.head.push(result.name.text);
      this.at = end;
      return;
    }
    const isFirst = !this.hasParameters;
    this.hasParameters = true;
    this.keywordAt = undefined;
    if (isFirst && !result.name) this.findName(end);
    const isOldStyle = !this.isCpp && isWord(tokens.at(end)) && /^\w+( , \w+)*$/.test(this.inside(at));
    this.copyTo(end);
    if (isOldStyle) this.readOldStyleParameters();
  }

  private inside(open: number): string {
    return this.tokens.join({ start: open + 1, end: this.tokens.after(open) - 1 });
  }

  private findName(end: number): void {
    const { tokens, result, head } = this;
    // In `int (*pick(int))(int)` and `int (Box::max)(int, int)` the name is within the parentheses.
    if (/^[*&]$/.test(tokens.at(this.at + 1)) || tokens.at(end) === '(') {
      const at = Math.min(tokens.find('(', { start: this.at + 1, end }), end - 1) - 1;
      result.name = { text: tokens.at(at), at };
      return;
    }
    let at = this.at - 1;
    if (tokens.at(at).startsWith('>')) {
      while (at > result.start && !(tokens.at(at + 1) === '<' && tokens.afterAngles(at + 1) === this.at))
        at--;
    }
    const text = tokens.at(at);
    result.name = { text, at };
    if (TYPE_WORD.has(text)) return;
    if (!this.isCpp) {
      if (head.length === 1) head.unshift('int');
    } else if (this.isConstructor(text)) {
      result.role = 'constructor';
      head.splice(0, head.length, 'void', ...(head.includes('::') ? head : [text]));
    }
  }

  private isConstructor(name: string): boolean {
    let path = this.head.join(' ');
    while (/ <[^<>]*>/.test(path)) path = path.replaceAll('>>', '> >').replace(/ <[^<>]*>/g, '');
    return path === name ? name === this.enclosing.name : ` ${path}`.endsWith(` ${name} :: ${name}`);
  }

  private readDestructorName(): void {
    this.result.role = 'destructor';
    this.result.name = { text: `~${this.tokens.at(this.at + 1)}`, at: this.at };
    this.head.unshift('void');
    this.head.push('__destructor');
    this.at += 2;
  }

  private readOperator(): void {
    const { tokens, result, head } = this;
    const start = this.at + 1;
    let end = tokens.after(start);
    while (end < this.range.end && !'(;'.includes(tokens.at(end))) {
      const opensArguments = tokens.at(end) === '<' && isWord(tokens.at(end - 1));
      end = (opensArguments ? tokens.afterAngles(end) : undefined) ?? end + 1;
    }
    const parts = tokens.slice({ start, end });
    const [first = ''] = parts;
    if ((isWord(first) || first === '::') && !/^(new|delete|co_await)$/.test(first)) {
      result.role = 'conversion';
      head.unshift(...parts);
    }
    const symbol = parts.join('').replace(/(?<=.)<.*>$/, (rest) => (first === '<=>' ? rest : ''));
    result.name = { text: `operator${isWord(first) ? ' ' : ''}${symbol}`, at: this.at };
    head.push('__operator');
    this.at = end;
  }

  private readInitializer(): void {
    const { tokens, at, head } = this;
    const value = tokens.at(at + 1);
    const closesFunction = this.hasParameters && tokens.at(at + 2) === ';';
    const isPure = value === '0' && !/\( (\w+ :: )*\*/.test(head.slice(0, head.indexOf(')')).join(' '));
    if (closesFunction && head[0] !== 'using' && (value === 'default' || value === 'delete' || isPure)) {
      this.result.ending = value as Declaration['ending'];
      this.at += 2;
      return;
    }
    this.copyTo(tokens.find(';', { start: at, end: this.range.end }));
  }

  private readBraces(): void {
    const { tokens, at, keywordAt, head } = this;
    const braces = { start: at, end: tokens.after(at) };
    this.keywordAt = undefined;
    if (this.hasParameters) return this.readBody();
    if (keywordAt === undefined) {
      const isScalar = braces.end - at > 2 && braces.end - at < LONGEST_INITIALIZER;
      head.push('=', isScalar && !/[,{.]\s/.test(this.inside(at)) ? `( ${this.inside(at)} )` : '__elided');
    } else if (tokens.at(keywordAt) === 'enum') {
      const colon = this.isCpp ? -1 : head.lastIndexOf(':');
      if (colon >= 0) this.result.enumBase = head.splice(colon).slice(1).join(' ');
      head.push(tokens.join(braces));
    } else {
      const path = tokens.join({ start: keywordAt + 1, end: at }).replace(/( final)?( [<:] .*)?$/, '');
      const name = path.split(' ').at(-1) ?? '';
      const access = tokens.at(keywordAt) === 'class' ? 'private' : 'public';
      const members = this.outline(tokens, { start: at + 1, end: braces.end - 1 }, { name, access });
      this.result.record = { name, braces, members };
      head.push('{ }');
    }
    this.at = braces.end;
  }

  private readOldStyleParameters(): void {
    const rest = { start: this.at, end: this.range.end };
    const end = this.tokens.find('{', rest);
    if (end === rest.end || this.tokens.at(end - 1) !== ';') return;
    this.result.oldStyle = this.outline(this.tokens, { start: this.at, end });
    this.at = end;
  }

  private readBody(): void {
    const { tokens, at: start } = this;
    // In an initialiser list, braces that follow a name hold that member's value.
    const opensBody = (at: number): boolean =>
      tokens.at(at) === '{' && (at === start || /^([)}]|\.\.\.|try)$/.test(tokens.at(at - 1)));
    let at = start;
    while (at < this.range.end && tokens.at(at) !== ';' && !opensBody(at)) at = tokens.after(at);
    if (!opensBody(at)) return this.copyTo(at);
    at = tokens.after(at);
    while (tokens.at(start) === 'try' && tokens.at(at) === 'catch') at = tokens.after(tokens.after(at + 1));
    this.result.body = { start, end: at };
    this.at = at;
  }

  private readConstraint(): void {
    const { tokens } = this;
    const start = this.at + 1;
    do {
      this.at++;
      if (tokens.at(this.at) === 'requires') {
        this.at = tokens.find('{', { start: this.at, end: this.range.end });
      }
      if (tokens.at(this.at) === '::') this.at++;
      this.at = tokens.after(this.at);
      if (tokens.at(this.at) === '<') this.at = tokens.afterAngles(this.at) ?? this.at;
    } while (/^(&&|\|\||::)$/.test(tokens.at(this.at)));
    (this.result.constraints ??= []).push(tokens.join({ start, end: this.at }));
  }
}
