import { shortened } from '../phrases.js';

/** GitHub's limit on a comment or a description, in characters. */
export const BODY_LIMIT = 65_536;

/** A step summary may have 1 MiB, and a character of ours takes up to three bytes. */
export const SUMMARY_LIMIT = 340_000;

const MAX_INLINE = 400;
const ZERO_WIDTH_SPACE = '&#8203;';

/** Control characters, and those that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const spelledOut = (character: string): string =>
  character === '\n' ? '\\n' : `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`;

function backticksFor(content: string, least: number): string {
  const runs = content.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

/** Anything as a code span on one line. */
export function code(content: string): string {
  const line = shortened(content, MAX_INLINE).replace(UNPRINTABLE, spelledOut) || ' ';
  const ticks = backticksFor(line, 1);
  const pad = /^`|`$|^ .*\S.* $/.test(line) ? ' ' : '';
  return `${ticks}${pad}${line}${pad}${ticks}`;
}

/** A sentence that quotes foreign names. Its `code spans` stay, and nothing else formats, links or notifies. */
export function prose(sentence: string): string {
  const parts = shortened(sentence.replace(/\s+/g, ' ').trim(), MAX_INLINE * 2).split(/(?<!`)`([^`]+)`(?!`)/);
  return parts.map((part, index) => (index % 2 === 1 ? code(part) : escaped(part))).join('');
}

function escaped(words: string): string {
  return words
    .replace(UNPRINTABLE, spelledOut)
    .replace(/[\\`*_[\]<>&~$!#]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[@#]|:(?=\/\/)|www(?=\.)|GH(?=-\d)/gi, `$&${ZERO_WIDTH_SPACE}`);
}

export function fenced(language: string, content: string): string {
  const fence = backticksFor(content, 3);
  // At the start of a line, it could pass for one of our hidden markers.
  const lines = content.replace(/^<!--/gm, ' <!--').replace(/\n?$/, '\n');
  return `${fence}${language}\n${lines}${fence}`;
}

/** `summary` is HTML, so it holds our own words only. */
export const folded = (summary: string, body: string): string =>
  `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;

/** A heading that ends in a colon aligns its column to the right. */
export function table(headings: string[], rows: string[][]): string {
  const row = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const rule = headings.map((heading) => (heading.endsWith(':') ? '--:' : ':--'));
  return [headings.map((heading) => heading.replace(/:$/, '')), rule, ...rows].map(row).join('\n');
}

export const paragraphs = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join('\n\n');

/** A link to a line of the code under test. */
export function placeLink(filesUrl: string, { file, line }: { file: string; line: number }): string {
  const label = code(line > 0 ? `${file}:${line}` : file);
  // The round trip replaces lone surrogates, which no URL can hold.
  const names = Buffer.from(file).toString().split('/');
  if (file.length > MAX_INLINE || names.some((name) => name === '' || name === '..')) return label;
  const path = names.map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'));
  return `[${label}](${filesUrl}/${path.join('/')}${line > 0 ? `#L${line}` : ''})`;
}
