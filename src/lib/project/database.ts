import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { split } from 'shlex';
import { UserError } from '../model/errors.js';
import type { CompileCommand, Toolchain } from '../model/project.js';
import { writeFileAtomically } from '../system/files.js';
import type { Invocation } from './build.js';
import { readText } from './paths.js';
import { entriesOf } from './tree.js';

export const DATABASE_NAME = 'compile_commands.json';

const USUAL_FOLDER = /^(_?build.*|cmake-build-.*|out|\.build|debug|release)$/i;
const FIX =
  'Generate it again (CMake: -DCMAKE_EXPORT_COMPILE_COMMANDS=ON; Make: bear -- make), or remove it.';
const JSON_TOKEN = /"(?:[^"\\\n\r\t]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?\d[\d.eE+-]*|true|false|null|\S/g;

/** The compile database in a project's folder or its usual build folders. */
export function findDatabase(folder: string): string | undefined {
  return buildFoldersOf(folder)
    .map((candidate) => join(candidate, DATABASE_NAME))
    .find((path) => existsSync(path));
}

/** The places where a project is usually built, itself first. */
export function buildFoldersOf(folder: string): string[] {
  const below = (parent: string): string[] =>
    entriesOf(parent)
      .filter((entry) => !entry.isFile())
      .map((entry) => entry.name)
      .sort();
  const usual = below(folder).flatMap((name) => (USUAL_FOLDER.test(name) ? [join(folder, name)] : []));
  const deeper = (parents: string[]): string[] =>
    parents.flatMap((parent) => below(parent).map((name) => join(parent, name)));
  const presets = deeper(usual.filter((parent) => !existsSync(join(parent, 'CMakeCache.txt'))));
  return [folder, ...usual, ...presets, ...deeper([join(folder, 'out', 'build')])];
}

export function readDatabase(path: string): Invocation[] {
  const { text, entries } = readEntries(path);
  return entries.map((entry, index) => {
    const fail = (problem: string): never => {
      throw new UserError(
        `${path}:${lineAt(text, scan(text).entries[index] ?? 0)}: this entry ${problem}.`,
        FIX,
      );
    };
    const { directory = '.', file, command, arguments: listed } = (entry ?? {}) as Record<string, unknown>;
    if (typeof file !== 'string') return fail('has no "file"');
    if (typeof directory !== 'string') return fail('has a "directory" that is not a string');
    const base = { directory: resolve(dirname(path), directory), file };
    if (Array.isArray(listed) && listed.every((word) => typeof word === 'string'))
      return { ...base, words: listed };
    if (typeof command !== 'string') return fail('has neither a "command" string nor a list of "arguments"');
    try {
      // CMake leaves a dollar sign as its build tool would read it.
      return { ...base, words: split(command.replaceAll('\\$$', () => '$')) };
    } catch {
      return fail('has a "command" with an unclosed quote');
    }
  });
}

/** Adds entries for these commands, and creates the database if there is none. */
export function appendToDatabase(
  path: string,
  root: string,
  toolchain: Toolchain,
  commands: CompileCommand[],
): void {
  const { text, entries } = existsSync(path) ? readEntries(path) : { text: '', entries: [] };
  const added = commands.map(({ file, language, flags }) => ({
    directory: root,
    file,
    arguments: [toolchain[language].command, ...flags, '-c', file],
  }));
  const json = `${JSON.stringify([...entries, ...added], null, 2)}\n`;
  writeFileAtomically(path, text.includes('\r\n') ? json.replaceAll('\n', '\r\n') : json);
}

function readEntries(path: string): { text: string; entries: unknown[] } {
  let text: string;
  let entries: unknown;
  try {
    text = readText(path);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${(error as Error).message}`, FIX);
  }
  try {
    entries = JSON.parse(text);
  } catch {
    const { fault } = scan(text);
    const found = /^.{1,20}/.exec(text.slice(fault))?.[0];
    const problem = found ? `unexpected \`${found}\`` : 'it ends too early';
    throw new UserError(`${path}:${lineAt(text, fault)}: this is not valid JSON: ${problem}.`, FIX);
  }
  if (!Array.isArray(entries))
    throw new UserError(`${path}:1: a compile database is a list of entries.`, FIX);
  return { text, entries };
}

/** Where each top-level entry starts and where the syntax first fails, which `JSON.parse` does not always say. */
function scan(text: string): { entries: number[]; fault: number } {
  const entries: number[] = [];
  const closers: string[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let justOpened = false;
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    const opens = token === '[' || token === '{';
    if (token === closers.at(-1) && (expected === 'comma' || justOpened)) {
      closers.pop();
      expected = 'comma';
    } else if (expected === 'value' && (opens || token.length > 1 || /\d/.test(token))) {
      if (closers.length === 1) entries.push(index);
      if (opens) closers.push(token === '[' ? ']' : '}');
      expected = token === '{' ? 'key' : opens ? 'value' : 'comma';
    } else if (expected === 'key' && /^".*"$/.test(token)) expected = 'colon';
    else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'comma' && token === ',' && closers.length > 0) {
      expected = closers.at(-1) === '}' ? 'key' : 'value';
    } else return { entries, fault: index };
    justOpened = opens;
  }
  return { entries, fault: text.trimEnd().length };
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
