import { readFileSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import type { Language } from '../model/project.js';
import { decode } from '../system/encoding.js';

export const isSource = (file: string): boolean =>
  /\.(c|C|cc|cp|cpp|CPP|cxx|c\+\+|cppm|ccm|cxxm|ixx)$/.test(file);
export const isHeader = (file: string): boolean => /\.(h|H|hh|hp|hpp|hxx|h\+\+)$/.test(file);
/** A file that is meant to be included in one place, and does not stand alone. */
export const isFragment = (file: string): boolean => /\.(inl|ipp|tpp|tcc|txx|inc|def)$/.test(file);
export const isCode = (file: string): boolean => isSource(file) || isHeader(file) || isFragment(file);

export const languageByName = (file: string): Language => (/\.[ch]$/.test(file) ? 'c' : 'c++');
export const withoutExtension = (file: string): string => file.replace(/\.[^./]*$/, '');

/** Whether `path` is `folder` or lies below it. Both are absolute, or both relative with `.` as the top. */
export function isWithin(folder: string, path: string): boolean {
  if (folder === '.') return !isAbsolute(path);
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

export const relativeTo = (root: string, path: string): string => relative(root, path) || '.';

/** The same place below another folder, for a path that lies below `from`. */
export function rebase(path: string, from: string, to: string): string {
  return isWithin(from, path) ? join(to, relative(from, path)) : path;
}

/** An absolute path as the root spells it, when it reaches the root through a symbolic link. */
export function canonical(root: string, path: string): string {
  try {
    const real = realpathSync.native(path);
    return isWithin(root, real) ? real : path;
  } catch {
    return path;
  }
}

/** How many leading folders two files have in common. */
export function sharedDepth(a: string, b: string): number {
  let depth = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === '/') depth++;
  return depth;
}

/** The first of the files that lie nearest to `file`. */
export function nearest(file: string, others: string[]): string | undefined {
  const closeness = (other: string): number => sharedDepth(file, other) * 1000 - other.split('/').length;
  let best: { other: string; score: number } | undefined;
  for (const other of others) {
    const score = closeness(other);
    if (!best || score > best.score) best = { other, score };
  }
  return best?.other;
}

/** A file's text, whether it was saved as UTF-8, UTF-16 or a one-byte encoding. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  return decode(bytes)?.text ?? bytes.toString('latin1');
}

export function readTextOrNothing(path: string): string {
  try {
    return readText(path);
  } catch {
    return '';
  }
}
