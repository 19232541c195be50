const TOKEN_FORMS = [
  /(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"\w*/,
  /(?:u8|[uUL])?"[^"\\\n]*(?:\\[^][^"\\\n]*)*"\w*/,
  /(?:u8|[uUL])?'(?:[^'\\\n]|\\.)+'/,
  /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/,
  /(?:[\w$\x80-\xff]|\\[uU])+/,
  /::|->|\.\.\.|<=>|<<=?|>>=?|&&|\|\||\+\+|--|[-+*/%&|^<>=!]=|\S/,
];
const TOKEN = TOKEN_FORMS.map((form) => form.source).join('|');

/** Matches the tokens and line ends of preprocessed text. */
export const tokenPattern = (): RegExp => new RegExp(`\\n|${TOKEN}`, 'g');

/** Matches the tokens, comments and line ends of text as a person wrote it. */
export const sourcePattern = (): RegExp => new RegExp(`\\n|\\/\\/[^\\n]*|\\/\\*[^]*?\\*\\/|${TOKEN}`, 'g');

export const isWord = (token = ''): boolean => /^[A-Za-z_$\x80-\uffff][^'"]*$/.test(token);

export const isString = (token = ''): boolean => /^(?:u8|[uUL])?R?"/.test(token);

export const lineEndsIn = (text: string): number => text.split('\n').length - 1;

/** Compilers print a name outside ASCII either as UTF-8 or as escapes. */
export function decodeWord(token: string): string {
  return Buffer.from(token, 'latin1')
    .toString()
    .replace(/\\u(\w{4})|\\U(\w{8})/g, (_, short?: string, long?: string) =>
      String.fromCodePoint(parseInt(short ?? long ?? '', 16)),
    );
}

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** The value of a string or character literal, a byte per character. */
export function literalValue(token: string): string {
  const raw = /^\w*R"([^(]*)\(([^]*)\)\1"/.exec(token);
  if (raw) return raw[2] ?? '';
  const content = token.replace(/^\w*["']|["']\w*$/g, '');
  return content.replace(
    /\\(x[\da-fA-F]+|[0-7]{1,3}|u[\da-fA-F]{4}|U00[\da-fA-F]{6}|[^])/g,
    (_, escape: string) => {
      if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8) & 0xff);
      if (escape.length === 1) return ESCAPES[escape] ?? escape;
      const code = parseInt(escape.slice(1), 16);
      if (escape.startsWith('x')) return String.fromCharCode(code & 0xff);
      return Buffer.from(String.fromCodePoint(Math.min(code, 0x10ffff))).toString('latin1');
    },
  );
}
