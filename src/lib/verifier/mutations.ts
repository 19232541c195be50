import type { Language } from '../model/project.js';

/** Replaces the text from `start` up to `end`. */
export interface Mutation {
  start: number;
  end: number;
  replacement: string;
}

const SWAPS: Record<string, string> = {
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '==': '!=',
  '!=': '==',
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '%': '*',
  '+=': '-=',
  '-=': '+=',
  '*=': '/=',
  '/=': '*=',
  '++': '--',
  '--': '++',
  '&&': '||',
  '||': '&&',
  true: 'false',
  false: 'true',
};
const NOT_CODE =
  /^[ \t]*#(?:\\\r?\n|.)*|\/\/.*|\/\*[^]*?\*\/|R"(\w*)\([^]*?\)\1"|"(?:\\[^]|[^"\\\n])*"|(?<!\b\d\w*)'(?:\\.|[^'\\\n])+'/gm;
const TOKEN = /\.?\d(?:[eEpP][+-]|[\w.'])*|\w+|<=>|<<=?|>>=?|->|\+\+|--|&&|\|\||[-+*/%<>=!&|^]=|\S/g;
const TEMPLATE_ARGUMENTS = /(?<=\w)<[\w\s:,*&<>]*>/g;
const TYPE_OR_KEYWORD =
  /^(return|case|else|const|void|char|short|int|long|float|double|unsigned|auto|\w+_t)$/;

/** The classic small changes that each line of a source allows. Some will not compile. */
export function mutationsByLine(source: string, language: Language): Map<number, Mutation[]> {
  const mutations = new Map<number, Mutation[]>();
  let offset = 0;
  let lastCode = '';
  for (const [index, line] of blankOut(source).split('\n').entries()) {
    const found = [
      ...swappedTokens(line, language),
      ...negatedConditions(line, source.slice(offset, offset + line.length)),
    ];
    found.push(...changedStatement(line, lastCode, language));
    const placed = found.map(({ start, end, replacement }) => ({
      start: offset + start,
      end: offset + end,
      replacement,
    }));
    if (placed.length > 0) mutations.set(index + 1, placed);
    offset += line.length + 1;
    lastCode = line.trim() || lastCode;
  }
  return mutations;
}

export function applyMutation(source: string, { start, end, replacement }: Mutation): string {
  return source.slice(0, start) + replacement + source.slice(end);
}

/** Comments and directives become blanks, and literals a word, of the same length. */
function blankOut(source: string): string {
  return source.replace(NOT_CODE, (text) => text.replace(/[^\n]/g, /^[R"']/.test(text) ? '_' : ' '));
}

function swappedTokens(line: string, language: Language): Mutation[] {
  const code = language === 'c' ? line : line.replace(TEMPLATE_ARGUMENTS, (text) => '_'.repeat(text.length));
  const tokens = [...code.matchAll(TOKEN)];
  return tokens.flatMap(({ 0: token, index: start }, at) => {
    const end = start + token.length;
    const previous = tokens[at - 1]?.[0] ?? '';
    // A `*` that is no product declares or follows a pointer.
    const isProduct =
      /[\w)\]]$/.test(previous) &&
      !TYPE_OR_KEYWORD.test(previous) &&
      (code[start - 1] === ' ') === (code[end] === ' ');
    if (previous === 'operator' || (token === '*' && !isProduct)) return [];
    const replacement = Object.hasOwn(SWAPS, token) ? SWAPS[token] : changedNumber(token);
    return replacement === undefined ? [] : [{ start, end, replacement }];
  });
}

function changedNumber(token: string): string | undefined {
  const [, digits, suffix = ''] = /^(0[xX][\da-fA-F]+|0|[1-9]\d*)([uUlL]*|\.\d*[fFlL]?)$/.exec(token) ?? [];
  if (digits === undefined) return undefined;
  return (digits === '1' ? '0' : String(BigInt(digits) + 1n)) + suffix;
}

function negatedConditions(line: string, original: string): Mutation[] {
  return [...line.matchAll(/\b(?:if|while)\s*\(/g)].flatMap((match) => {
    const start = match.index + match[0].length;
    for (let end = start, depth = 1; end < line.length; end++) {
      depth += Number(line[end] === '(') - Number(line[end] === ')');
      if (depth === 0) return [{ start, end, replacement: `!(${original.slice(start, end)})` }];
    }
    return [];
  });
}

function changedStatement(line: string, lastCode: string, language: Language): Mutation[] {
  const returned = /\breturn\b\s*([^;\s][^;]*);/.exec(line);
  if (returned) {
    // Where a constant is returned, changing the constant does the same.
    if (/^\(?(\d+|true|false|NULL|nullptr|\{\})\)?\s*$/.test(returned[1] ?? '')) return [];
    const { index: start, 0: text } = returned;
    return [{ start, end: start + text.length, replacement: language === 'c' ? 'return 0;' : 'return {};' }];
  }
  const statement = line.trim();
  const startsHere = /([;{}:)]|\belse|\bdo)$/.test(lastCode);
  const isDeclaration =
    /^(?!(delete|throw|goto)\b)[\w:]+(<.*>)?[\s*&]+[\w(]/.test(statement) && !/^[\w:]+\s*\(/.test(statement);
  const isSimple = /^(?!(if|else|for|while|do|case|default)\b)[^{};]+;$/.test(statement);
  if (!startsHere || !isSimple || isDeclaration) return [];
  const start = line.indexOf(statement);
  return [{ start, end: start + statement.length, replacement: ';' }];
}
