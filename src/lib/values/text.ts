import { spellResolved } from '../model/spelling.js';
import type { Type } from '../model/type.js';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const UNESCAPES: Record<string, string> = { '\\': '\\', '"': '"', n: '\n', r: '\r', t: '\t' };

const NEEDS_QUOTES = /^$|^ | $|^nullptr$|[;#"]|[^ -~]/;
// Inside a list nothing says which items are text, so text must not pass for anything else.
const NEEDS_QUOTES_IN_LIST = /[,(){}:]|^[-+.\d]|^(true|false|nan|inf|infinity)$/i;
const CHARACTER = String.raw`(?:[^"\\]|\\[\\"nrt]|\\x[\da-fA-F]{2})`;
/** `\{3*ab\}` stands for `ababab`. */
const REPETITION = String.raw`\\\{([1-9]\d{0,5})\*(${CHARACTER}+)\\\}`;
const QUOTED = new RegExp(`^"(?:${CHARACTER}|${REPETITION})*"$`);
const ESCAPE_OR_REPETITION = new RegExp(String.raw`${REPETITION}|\\(?:x..|.)`, 'g');
const REPEATED = /(.{1,16}?)\1{7,}/gs;
/** A shorter run is easier to read as it is. */
const SHORTEST_COMPACTED = 40;

/** Spells bytes, one to a character, as a `.cfg` value: bare where that is safe, else in quotes. */
export function quote(bytes: string, inList = false): string {
  if (!NEEDS_QUOTES.test(bytes) && !(inList && NEEDS_QUOTES_IN_LIST.test(bytes))) return bytes;
  return `"${escaped(bytes)}"`;
}

function escaped(bytes: string): string {
  return bytes.replace(
    /[\\"]|[^ -~]/g,
    (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Spells an input as `quote` does, but a long run of one piece as a repetition. Results are always spelled out. */
export function quoteCompactly(bytes: string, inList = false): string {
  const runs = bytes.length < SHORTEST_COMPACTED ? [] : [...bytes.matchAll(REPEATED)];
  let [spelled, done] = ['', 0];
  for (const { index, 0: run, 1: piece = '' } of runs.filter(([each]) => each.length >= SHORTEST_COMPACTED)) {
    spelled += `${escaped(bytes.slice(done, index))}\\{${run.length / piece.length}*${escaped(piece)}\\}`;
    done = index + run.length;
  }
  return done === 0 ? quote(bytes, inList) : `"${spelled}${escaped(bytes.slice(done))}"`;
}

/** The bytes that a `.cfg` value spells. What is not well-formed quoted text stands for itself. */
export function unquote(text: string): string {
  const trimmed = trimBlanks(text);
  if (!QUOTED.test(trimmed)) return trimmed;
  return unescaped(trimmed.slice(1, -1));
}

function unescaped(text: string): string {
  return text.replace(ESCAPE_OR_REPETITION, (escape, count?: string, piece?: string) => {
    if (piece !== undefined) return unescaped(piece).repeat(Number(count));
    return UNESCAPES[escape.slice(1)] ?? String.fromCharCode(parseInt(escape.slice(2), 16));
  });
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
  const content = text.replace(/[^ -~]|["\\]|(?<=\?)\?/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code > 0xff) return `\\U${code.toString(16).padStart(8, '0')}`;
    return ESCAPES[character] ?? `\\${code.toString(8).padStart(3, '0')}`;
  });
  const spelled = type ? spellResolved(type) : '';
  const prefix = Object.entries(PREFIXES).find(([, pattern]) => pattern.test(spelled))?.[0] ?? '';
  return `${prefix}"${content}"`;
}
