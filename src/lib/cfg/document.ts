import type { Entry } from '../model/shape.js';
import { hashOf } from '../system/hash.js';
import type { Storage } from '../system/encoding.js';
import { readLine, readSwitch, splitLines, type Line } from './lines.js';

export interface CfgDocument extends Storage {
  blocks: CfgBlock[];
  lineEnd: string;
}

export type CfgBlock = CfgBanner | CfgComment | CfgCase;

/** How a parsed block stood in its file, so that it can be written back byte for byte. */
export interface Saved {
  /** Its place among the file's blocks. */
  index: number;
  text: string;
  /** The blank lines above it. */
  above: string;
  /** The blank lines below it, if it was the last block. */
  below?: string;
}

export interface CfgBanner {
  readonly kind: 'banner';
  /** What follows `//// `. */
  readonly text: string;
  /** Gets two blank lines above it, unless it keeps its saved spacing. */
  readonly apart?: boolean;
  readonly saved?: Saved;
}

/** A person's comment that stands apart from any case. */
export interface CfgComment {
  readonly kind: 'comment';
  /** Whole lines, each with its `#`. */
  readonly text: string;
  readonly saved?: Saved;
}

export interface CfgCase {
  readonly kind: 'case';
  readonly name: string;
  /** Where its name stands in the file that it was read from; 0 for a new case. */
  readonly line: number;
  /** In the file's order, `case.*` keys included. */
  readonly entries: Entry[];
  /** A person wrote or edited it. */
  readonly pinned: boolean;
  readonly enabled: boolean;
  /** Its exact text, with the comments directly above it. */
  readonly text: string;
  readonly saved?: Saved;
}

const RECORDED_MARK = /^#[ \t]*recorded[ \t]+([0-9a-f]{8})$/;

export function emptyDocument(): CfgDocument {
  return { blocks: [], encoding: 'utf8', byteOrderMark: false, lineEnd: '\n' };
}

/** A case that stays ours to update until a person touches it. */
export function recordedCase(name: string, entries: Entry[]): CfgCase {
  const body = entryLines(entries);
  const mark = `\t# recorded ${checksum([`${name}:`, ...body].map(readLine))}`;
  return newCase(name, [mark, ...body]);
}

export function pinnedCase(name: string, entries: Entry[]): CfgCase {
  return newCase(name, entryLines(entries));
}

/** Switches a case off and says why. One that is off already is left as it is. */
export function disableCase(cfgCase: CfgCase, why: string): CfgCase {
  if (!cfgCase.enabled) return cfgCase;
  return editLines(cfgCase, (line, raw) => {
    if (line.kind === 'entry' && line.entry.key === 'case.enabled')
      return line.comment && `\t${line.comment}\n`;
    const opens = line.kind === 'open' || (line.kind === 'name' && line.opens);
    return opens ? `${raw}\t# ${oneLine(why)}\n\tcase.enabled=false;\n` : raw;
  });
}

/** A recorded case stays recorded, and a pinned one pinned. */
export function renameCase(cfgCase: CfgCase, name: string): CfgCase {
  if (name === cfgCase.name) return cfgCase;
  if (!cfgCase.pinned) return { ...recordedCase(name, cfgCase.entries), line: cfgCase.line };
  return editLines(cfgCase, (line, raw) => {
    // The mark of a copied case could fit its new name.
    if (markOf(line)) return '';
    return line.kind === 'name' ? raw.replace(line.name, () => name) : raw;
  });
}

/** The case that a well-formed block holds. */
export function caseOf(text: string, line: number, lines = splitLines(text).map(readLine)): CfgCase {
  const name = lines.find((part) => part.kind === 'name')?.name ?? '';
  const entries = lines.flatMap((part) => (part.kind === 'entry' ? [part.entry] : []));
  const enabled = !entries.some(({ key, text }) => key === 'case.enabled' && readSwitch(text) === false);
  const pinned = !lines.map(markOf).includes(checksum(lines));
  return { kind: 'case', name, line, entries, pinned, enabled, text };
}

function newCase(name: string, body: string[]): CfgCase {
  return caseOf([`${name}:`, '{', ...body, '};', ''].join('\n'), 0);
}

function editLines(cfgCase: CfgCase, edit: (line: Line, raw: string) => string): CfgCase {
  const edited = splitLines(cfgCase.text).map((raw) => edit(readLine(raw), raw));
  return caseOf(edited.join(''), cfgCase.line);
}

function entryLines(entries: Entry[]): string[] {
  const firstResult = entries.findIndex(({ key }) => /^expected($|\.)/.test(key));
  return entries.flatMap(({ key, text, type }, index) => {
    const raw = `\t${key}=${text};${type ? `#${oneLine(type)}` : ''}`;
    const line = readLine(raw);
    if (line.kind !== 'entry' || line.entry.text !== text || /[\r\n]/.test(raw)) {
      throw new Error(`Not a line of a .cfg file: ${JSON.stringify(raw)}`);
    }
    return index > 0 && index === firstResult ? ['', raw] : [raw];
  });
}

function oneLine(text: string): string {
  return text.replace(/[\s\0]+/g, ' ').trim();
}

/** The checksum of a `# recorded` line. */
export function markOf(line: Line): string | undefined {
  return line.kind === 'comment' ? RECORDED_MARK.exec(line.comment)?.[1] : undefined;
}

// Covers all that a person can mean, and nothing that an editor changes on saving.
function checksum(lines: Line[]): string {
  const parts = lines.flatMap((line) => {
    if (line.kind === 'blank' || line.kind === 'error' || markOf(line)) return [];
    if (line.kind === 'entry') return [line.entry.key, line.entry.text, line.entry.type ?? line.comment];
    return [line.kind === 'name' ? line.name : '', line.comment].filter((part) => part !== '');
  });
  return hashOf(...parts).slice(0, 8);
}
