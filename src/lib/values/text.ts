import { spellResolved } from '../model/spelling.js';
import type { Type } from '../model/type.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const UNESCAPES: Record<string, string> = { '\\': '\\', '"': '"', n: '\n', r: '\r', t: '\t' };

const NEEDS_QUOTES = /^$|^ | $|^nullptr$|[;#"]|[^ -~]/;
// Inside a list nothing says which items are text, so text must not pass for anything else.
const NEEDS_QUOTES_IN_LIST = /[,(){}:]|^[-+.\d]|^(true|false|nan|inf|infinity)$/i;
const QUOTED = /^"(?:[^"\\]|\\[\\"nrt]|\\x[\da-fA-F]{2})*"$/;

/** Spells bytes, one to a character, as a `.cfg` value: bare where that is safe, else in quotes. */
export function quote(bytes: string, inList = false): string {
  if (!NEEDS_QUOTES.test(bytes) && !(inList && NEEDS_QUOTES_IN_LIST.test(bytes))) return bytes;
  const escape = (byte: string): string =>
    ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `"${bytes.replace(/[\\"]|[^ -~]/g, escape)}"`;
}

/** The bytes that a `.cfg` value spells. What is not well-formed quoted text stands for itself. */
export function unquote(text: string): string {
  const trimmed = trimBlanks(text);
  if (!QUOTED.test(trimmed)) return trimmed;
  return trimmed
    .slice(1, -1)
    .replace(
      /\\(x..|.)/g,
      (_, code: string) => UNESCAPES[code] ?? String.fromCharCode(parseInt(code.slice(1), 16)),
    );
}

/** Text that opens a quote must close it at its end, and use known escapes only. */
export const isWellQuoted = (text: string): boolean => !text.startsWith('"') || QUOTED.test(text);

// `trim` would also take 0xA0, which is a byte of many UTF-8 characters.
export const trimBlanks = (text: string): string => text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');

export const toUtf8 = (text: string): string => Buffer.from(text, 'utf8').toString('latin1');

export const fromUtf8 = (bytes: string): string => Buffer.from(bytes, 'latin1').toString('utf8');

const PREFIXES = { L: /wchar_t|wstring/, u: /char16_t|u16string/, U: /char32_t|u32string/ };

/** A literal of the characters that `type` is made of. Octal escapes end after three digits, whatever follows them. */
export function stringLiteral(text: string, type?: Type): string {
  const escaped = text.replace(/[^ -~]|["\\]|(?<=\?)\?/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code > 0xff) return `\\U${code.toString(16).padStart(8, '0')}`;
    return ESCAPES[character] ?? `\\${code.toString(8).padStart(3, '0')}`;
  });
  const spelled = type ? spellResolved(type) : '';
  const prefix = Object.entries(PREFIXES).find(([, pattern]) => pattern.test(spelled))?.[0] ?? '';
  return `${prefix}"${escaped}"`;
}
