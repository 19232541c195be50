import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { split } from 'shlex';
import { UserError } from '../model/errors.js';
import type { Language } from '../model/project.js';
import { readText, readTextOrNothing } from './paths.js';

/** What matters to us in a compiler's command line. */
export interface Arguments {
  flags: string[];
  /** Words that are no option, as written. */
  inputs: string[];
  libraries: string[];
  language?: Language;
  output?: string;
}

const PATH_FLAG = /^(-I|-isystem|-iquote|-idirafter|-include(?!-pch)|-imacros|--sysroot=|-isysroot|-F)(.+)$/;
const TAKES_VALUE =
  /^(-[IDUxoLlFBTuz]|-M[FTQJ]|-i(system|quote|dirafter|nclude(-pch)?|macros|sysroot|prefix|withprefix)|--(sysroot|param|include|serialize-diagnostics)|-target|-arch|-mllvm|-framework|-X(linker|assembler))$/;
const MEANINGFUL_FEATURES = [
  '(un)?signed-(char|bitfields)|short-(enums|wchar)|pack-struct|wrapv|strict-(aliasing|overflow)|common',
  '(cxx-)?exceptions|permissive|char8_t|coroutines(-ts)?|concepts|operator-names|sized-deallocation|aligned-new',
  '(ms|plan9)-extensions|declspec|gnu89-inline|gnu-keywords|asm|dollars-in-identifiers|lax-vector-conversions',
  'builtin(-.+)?|freestanding|openmp(-simd)?|(input|exec|wide-exec)-charset|template-depth(-\\d+)?|constexpr-[a-z-]+',
].join('|');
const MEANINGFUL = new RegExp(
  `^(-[DU].+|-std=.+|-ansi|-pthread|-trigraphs|-m.+|-Wno-(?!error$).+|-f(no-)?(${MEANINGFUL_FEATURES})(=.*)?)$`,
);
// These would not link with an installed test framework, or would hide errors from the sanitizers.
const UNFIT =
  /^(-m(32|x32|llvm.*|tune=.*|(no-)?omit-leaf.*)|-[DU](_FORTIFY_SOURCE|_GLIBCXX_DEBUG(_PEDANTIC)?)(=.*)?)$/;
const MAX_RESPONSE_DEPTH = 16;

/** Reads the words after a compiler's name, which ran in `directory`. */
export function parseArguments(words: string[], directory: string): Arguments {
  const result: Arguments = { flags: [], inputs: [], libraries: [] };
  const queue = expandResponseFiles(words, directory, 0).flatMap(unwrap);
  for (let at = 0; at < queue.length; at++) {
    let word = queue[at] ?? '';
    if (TAKES_VALUE.test(word)) word += (word.startsWith('--') ? '=' : '') + (queue[++at] ?? '');
    word = word.replace(/^--include=/, '-include').replace(/^--std=/, '-std=');
    const [, option, path = ''] = PATH_FLAG.exec(word) ?? [];

    if (option === '-include' || option === '-imacros')
      result.flags.push(...forcedInclude(option, path, directory));
    else if (option) result.flags.push(option + resolve(directory, path));
    else if (word.startsWith('-include-pch')) result.flags.push(...precompiledSource(word, directory));
    else if (word.startsWith('-o')) result.output = word.slice(2);
    else if (/^-xc(\+\+)?$/.test(word)) result.language = word === '-xc' ? 'c' : 'c++';
    else if (word.startsWith('-l')) result.libraries.push(word);
    else if (word.startsWith('-L')) result.libraries.push(`-L${resolve(directory, word.slice(2))}`);
    else if (MEANINGFUL.test(word) && !UNFIT.test(word)) result.flags.push(word);
    else if (!word.startsWith('-')) result.inputs.push(word);
    if (word === '-pthread' || word === '-fopenmp') result.libraries.push(word);
  }
  // The last of two equal macros decides, but the first of two equal folders.
  result.flags = result.flags.filter((flag, at, all) => !PATH_FLAG.test(flag) || all.indexOf(flag) === at);
  return result;
}

/** The absolute path that a flag holds, if it holds one. */
export function pathIn(flag: string): string | undefined {
  const path = PATH_FLAG.exec(flag)?.[2];
  return path?.startsWith('/') ? path : undefined;
}

export function searchFolderIn(flag: string): string | undefined {
  return /^-(I|isystem|iquote|idirafter)/.test(flag) ? pathIn(flag) : undefined;
}

export function mapPath(flag: string, map: (path: string) => string): string {
  const path = pathIn(flag);
  return path ? flag.slice(0, -path.length) + map(path) : flag;
}

function unwrap(word: string): string[] {
  if (word === '-Xclang' || word === '-Xpreprocessor') return [];
  return /^-Wp,-[DUI]/.test(word) ? word.split(',').slice(1) : [word];
}

function expandResponseFiles(words: string[], directory: string, depth: number): string[] {
  return words.flatMap((word) => {
    if (!word.startsWith('@')) return [word];
    const file = resolve(directory, word.slice(1));
    // CMake names a module map for every C++20 source, and writes it only while building.
    if (file.endsWith('.modmap')) return [];
    try {
      if (depth > MAX_RESPONSE_DEPTH) throw new Error('it includes itself');
      return expandResponseFiles(split(readText(file)), directory, depth + 1);
    } catch (error) {
      if (error instanceof UserError) throw error;
      throw new UserError(
        `Cannot read the response file ${file}: ${(error as Error).message}`,
        'Configure the build again, so that it is written anew.',
      );
    }
  });
}

function forcedInclude(option: string, path: string, directory: string): string[] {
  const file = resolve(directory, path);
  // CMake's wrapper marks what it includes as system headers, and has a compiled twin for other flags.
  if (/^cmake_pch\.h(xx)?$/.test(basename(file))) {
    const included = readTextOrNothing(file).matchAll(/^#include ["<](.+)[">]/gm);
    return [...included].map((match) => option + match[1]);
  }
  // A name that is not in the directory is looked for along the include path.
  return [option + (existsSync(file) ? file : path)];
}

function precompiledSource(word: string, directory: string): string[] {
  const header = word.slice('-include-pch'.length).replace(/\.[pg]ch$/, '');
  return existsSync(resolve(directory, header)) ? forcedInclude('-include', header, directory) : [];
}
