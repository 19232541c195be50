// Reads the calls that a test or an example makes from its text alone, so nothing has to be built. It is a guess:
// branches and loops are read as if each line ran once. A wrong seed costs only its run.
import { isString, literalValue, sourcePattern } from '../../analyze/source/lexer.js';
import { suggests } from '../../model/guesses.js';

/** A variable whose value the text does not show. It is the same object wherever it is passed. */
export interface Variable {
  kind: 'variable';
  name: string;
}

export interface WrittenCall {
  kind: 'call';
  /** Without its namespace. A constructor has its class's name. */
  name: string;
  receiver?: Operand;
  args: Operand[];
}

export type Operand =
  WrittenCall | Variable | { kind: 'text' | 'number'; text: string } | { kind: 'unknown' };

export interface Script {
  /** For each function of the file, its calls in order, with those of the file's helpers in their place. */
  sequences: WrittenCall[][];
  /** Every string literal, a byte per character. */
  texts: string[];
}

interface Definition {
  name: string;
  parameters: string[];
  body: [start: number, end: number];
}

type Scope = Map<string, Operand>;

const UNKNOWN: Operand = { kind: 'unknown' };
const CLOSERS: Record<string, string> = { '(': ')', '{': '}', '[': ']' };
const KEYWORD =
  /^(if|for|while|switch|return|sizeof|catch|else|do|case|new|delete|throw|const|static|struct|auto)$/;
const MAX_HELPER_DEPTH = 2;
/** Bounds the work on a file whose helpers call each other many times. */
const MAX_CALLS = 30_000;

const isName = (token = ''): boolean => /^[A-Za-z_]\w*$/.test(token) && !KEYWORD.test(token);

export function readScript(source: string): Script {
  const withoutDirectives = source
    .replace(
      /^[ \t]*#\s*define\s+(\w+)[ \t]+((?:["\d].*\\\n|\\\n\s*".*)*.*)$/gm,
      (_, name: string, value: string) => `${name} = ${value.replaceAll('\\\n', ' ')}\n;`,
    )
    .replace(/^[ \t]*#(.*\\\n)*.*/gm, '');
  const tokens = (withoutDirectives.match(sourcePattern()) ?? []).filter(
    (token) => !/^(\/[/*]|\\?\n)/.test(token),
  );
  return new Reader(tokens).read();
}

class Reader {
  private readonly partners = new Map<number, number>();
  private readonly definitions: Definition[] = [];
  private readonly globals: Scope = new Map();
  private calls: WrittenCall[] = [];
  private count = 0;

  constructor(private readonly tokens: string[]) {
    const open: number[] = [];
    tokens.forEach((token, at) => {
      if (Object.hasOwn(CLOSERS, token)) open.push(at);
      else if (token === CLOSERS[tokens[open.at(-1) ?? -1] ?? '']) this.partners.set(open.pop() ?? 0, at);
    });
  }

  read(): Script {
    const { tokens } = this;
    for (let at = 0; at < tokens.length; at++) {
      const definition = this.definitionAt(at);
      if (definition) this.definitions.push(definition);
      else if (tokens[at] === '=' && isString(tokens[at + 1] ?? ''))
        this.assign(at, tokens.length, this.globals, 0);
      else if (tokens[at] === '=' && /^\d/.test(tokens[at + 1] ?? ''))
        this.assign(at, tokens.length, this.globals, 0);
      at = definition?.body[1] ?? at;
    }
    const setUp = this.definitions.find(({ name }) => suggests(name, 'testSetUp'));
    const sequences = this.definitions.map((definition) => {
      const scope = new Map(this.globals);
      this.calls = [];
      for (const { body } of new Set([setUp ?? definition, definition])) this.run(...body, scope, 0);
      return this.calls;
    });
    const texts = tokens.flatMap((token, at) =>
      isString(token) && !isString(tokens[at - 1] ?? '') ? this.textAt(at)[0] : [],
    );
    return { sequences, texts };
  }

  private definitionAt(at: number): Definition | undefined {
    const { tokens, partners } = this;
    const close = isName(tokens[at]) && tokens[at + 1] === '(' ? partners.get(at + 1) : undefined;
    let open = (close ?? tokens.length) + 1;
    while (/^(const|override|noexcept)$/.test(tokens[open] ?? '')) open++;
    const end = tokens[open] === '{' ? partners.get(open) : undefined;
    if (close === undefined || end === undefined) return undefined;
    const parameters = this.split(at + 2, close).map(([start, stop]) => {
      const declared = tokens.slice(start, stop);
      return (
        declared.slice(0, declared.includes('=') ? declared.indexOf('=') : undefined).findLast(isName) ?? ''
      );
    });
    return { name: tokens[at] ?? '', parameters, body: [open + 1, end] };
  }

  /** Notes the calls between two tokens, and returns the last operand among them. */
  private run(start: number, end: number, scope: Scope, depth: number): Operand {
    const { tokens } = this;
    let last = UNKNOWN;
    for (let at = start; at < end && this.count < MAX_CALLS; at++) {
      const [token = '', before = ''] = [tokens[at], tokens[at - 1]];
      if (token === '=') [last, at] = this.assign(at, end, scope, depth);
      else if (isString(token)) {
        const [text, next] = this.textAt(at);
        [last, at] = [{ kind: 'text', text }, next - 1];
      } else if (/^(\.?\d|'|true$|false$)/.test(token))
        last = { kind: 'number', text: before === '-' ? `-${token}` : token };
      else if (isName(token))
        [last, at] = this.named(at, /^(\.|->)$/.test(before) ? last : undefined, scope, depth);
      else if (token === 'return')
        scope.set(token, this.run(at + 1, (at = this.endOfExpression(at, end)), scope, depth));
    }
    return last;
  }

  /** A variable, a member, a call or the declaration of an object. Returns it with its last token. */
  private named(at: number, receiver: Operand | undefined, scope: Scope, depth: number): [Operand, number] {
    const { tokens } = this;
    const [name = '', before = '', next = ''] = [tokens[at], tokens[at - 1], tokens[at + 1]];
    const isDeclared = isName(before) && /^[({;]$/.test(next);
    const close = next === '(' || (isDeclared && next === '{') ? this.partners.get(at + 1) : undefined;
    if (close === undefined && !isDeclared) {
      if (!receiver && !scope.has(name)) scope.set(name, { kind: 'variable', name });
      return [receiver ? UNKNOWN : (scope.get(name) ?? UNKNOWN), at];
    }
    const args = this.split(at + 2, close ?? at).map(([start, end]) => this.run(start, end, scope, depth));
    const helper = receiver || isDeclared ? undefined : this.definitions.find((each) => each.name === name);
    let value: Operand = { kind: 'call', name: isDeclared ? before : name, receiver, args };
    if (
      /^(c_str|data|get)$/.test(name) &&
      receiver &&
      args.length === 0 &&
      (name !== 'get' || receiver.kind === 'text')
    )
      value = receiver;
    else if (/^(string|string_view)$/.test(value.name)) value = args[0] ?? UNKNOWN;
    else if (helper && depth < MAX_HELPER_DEPTH) value = this.follow(helper, args, scope, depth + 1);
    else this.count += Number(this.calls.push(value) > 0);
    if (isDeclared) scope.set(name, value);
    return [value, close ?? at];
  }

  /** The helper sees its caller's variables, which stands in for globals and the members of a fixture. */
  private follow({ parameters, body }: Definition, args: Operand[], outer: Scope, depth: number): Operand {
    const scope = new Map(outer);
    parameters.forEach((name, index) => scope.set(name, args[index] ?? UNKNOWN));
    scope.delete('return');
    this.count++;
    this.run(...body, scope, depth);
    for (const [name, value] of scope)
      if (!outer.has(name) && !parameters.includes(name)) outer.set(name, value);
    return scope.get('return') ?? UNKNOWN;
  }

  private assign(equals: number, limit: number, scope: Scope, depth: number): [Operand, number] {
    const { tokens } = this;
    const place = tokens[equals - 1] === ']' ? tokens.lastIndexOf('[', equals) - 1 : equals - 1;
    const end = this.endOfExpression(equals, limit);
    const value = this.run(equals + 1, end, scope, depth);
    const name = tokens[place] ?? '';
    const isKnown = value.kind !== 'unknown' && tokens[equals + 1] !== '{';
    if (isName(name) && !/^(\.|->)$/.test(tokens[place - 1] ?? ''))
      scope.set(name, isKnown ? value : { kind: 'variable', name });
    return [value, end - 1];
  }

  private endOfExpression(start: number, limit: number): number {
    let at = start + 1;
    while (at < limit && !/^[;,)}]$/.test(this.tokens[at] ?? '')) at = (this.partners.get(at) ?? at) + 1;
    return Math.min(at, limit);
  }

  /** The stretches between the outermost commas. */
  private split(start: number, end: number): [number, number][] {
    const parts: [number, number][] = [];
    for (let at = start; at < end; at = (parts.at(-1)?.[1] ?? end) + 1)
      parts.push([at, this.endOfExpression(at - 1, end)]);
    return parts;
  }

  /** Neighbouring literals are one. Returns it with the token after it. */
  private textAt(start: number): [string, number] {
    let end = start;
    while (isString(this.tokens[end] ?? '')) end++;
    return [this.tokens.slice(start, end).map(literalValue).join(''), end];
  }
}
