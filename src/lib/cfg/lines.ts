// The grammar of one line. templates/runtime/askeleton_cfg.c reads the same one.
import type { Entry } from '../model/shape.js';

/** `comment` is what follows the line's content, with its `#` or `//`. */
export type Line =
  | { kind: 'blank' }
  | { kind: 'banner' | 'comment' | 'open' | 'close'; comment: string }
  | { kind: 'name'; name: string; opens: boolean; comment: string }
  | { kind: 'entry'; entry: Entry; comment: string }
  | { kind: 'error'; message: string };

const SWITCHES = ['case.enabled', 'case.smoke', 'case.leaks'];
const LABELS = ['case.name', 'case.driver'];
const NAME = /^([^ \t=;:#{}"]+)[ \t]*:[ \t]*(\{?)[ \t]*((?:#|\/\/).*)?$/s;
const BRACE = /^(\{|\}[ \t]*;?)[ \t]*((?:#|\/\/).*)?$/s;
const KEY = /^([^ \t=;#{}"]+)[ \t]*=[ \t]*/;
const COMMENT = /^(#|\/\/)/;

/** The lines of a text, each with its line end. */
export function splitLines(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

export function readLine(raw: string): Line {
  const text = trim(raw);
  if (text === '') return { kind: 'blank' };
  if (text.includes('\0')) return error('a NUL byte: write it as \\x00 within quotes');
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(text)) return error('a merge conflict marker: resolve the conflict');
  if (COMMENT.test(text)) return { kind: text.startsWith('////') ? 'banner' : 'comment', comment: text };

  const brace = BRACE.exec(text);
  if (brace) return { kind: text.startsWith('{') ? 'open' : 'close', comment: brace[2] ?? '' };
  const name = NAME.exec(text);
  if (name) return { kind: 'name', name: name[1] ?? '', opens: name[2] === '{', comment: name[3] ?? '' };
  const key = KEY.exec(text);
  if (key) return readEntry(key[1] ?? '', text.slice(key[0].length));
  return error("expected one of 'name:', '{', 'key=value;' and '};' on a line");
}

/** The value of a `case.enabled` or `case.smoke` key. */
export function readSwitch(text: string): boolean | undefined {
  if (/^(true|1)$/i.test(text)) return true;
  return /^(false|0)$/i.test(text) ? false : undefined;
}

function readEntry(key: string, rest: string): Line {
  const end = findValueEnd(rest);
  if (end === 'unclosed') return error(`the value of '${key}' has no closing quote`);
  if (end === rest.length) return error(`the value of '${key}' does not end with ';'`);
  const text = trim(rest.slice(0, end));
  const comment = trim(rest.slice(end + 1));
  if (comment !== '' && !COMMENT.test(comment)) {
    return error(
      `text after the ';' of '${key}': quote a value that holds ';', and start a comment with '#'`,
    );
  }
  if (SWITCHES.includes(key)) {
    if (readSwitch(text) === undefined) return error(`'${key}' must be true or false`);
  } else if (key.startsWith('case.') && !LABELS.includes(key)) {
    return error(`'${key}' is none of case.name, case.driver, case.enabled, case.smoke and case.leaks`);
  }
  const type = comment.startsWith('#') ? trim(comment.slice(1)) : '';
  return { kind: 'entry', entry: type === '' ? { key, text } : { key, text, type }, comment };
}

// A quote opens a string only where a value, a list's element or a member starts: `5" nails` is plain text.
function findValueEnd(text: string): number | 'unclosed' {
  const isList = /^[{(]/.test(text);
  let atStart = true;
  let at = 0;
  for (; at < text.length && text[at] !== ';'; at++) {
    const character = text.charAt(at);
    if (character === '"' && atStart) {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === '\\') at++;
      if (at >= text.length) return 'unclosed';
    }
    if (!isBlank(character)) atStart = isList && '{(,:'.includes(character);
  }
  return at;
}

function isBlank(character: string): boolean {
  return ' \t\r\n'.includes(character);
}

// String.trim would also take no-break spaces, which the C reader keeps.
function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charAt(start))) start++;
  while (start < end && isBlank(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function error(message: string): Line {
  return { kind: 'error', message };
}
