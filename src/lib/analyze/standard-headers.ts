import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import { searchFolderIn } from '../project/arguments.js';
import { runCompiler } from '../project/compiler.js';
import { scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import type { UnitSource } from './source/preprocess.js';
import type { SourceText } from './source/source-text.js';

const USUAL = 'algorithm deque functional iostream list map memory set sstream string vector'.split(' ');
/** Precompiling them takes as long as this many units save by it. */
const LEAST_UNITS = 8;
// Under these lines a header that the unit does not include could change what a name means.
const SENSITIVE = /\busing\s+namespace\s+std\b|#\s*define\s+_+(GLIBCXX|LIBCPP|\w+_(SOURCE|BITS|MACROS)\b)/;

interface Expected {
  /** The sets of flags that many units have. */
  shared: Set<string>;
  /** For each of those, the flags that include its precompiled headers. */
  flags: Map<string, Promise<string[]>>;
}

const precompiled = perRun(() => new WeakMap<Project, Expected>());

// The project's own folders and macros do not change the standard library, and differ from file to file.
const relevant = (flags: string[]): string[] =>
  flags.filter((flag) => !searchFolderIn(flag) && !/^-[DU][^_]/.test(flag));

/** Says which files are about to be analysed. Where many share their flags, they share the standard headers too. */
export function expectUnits(project: Project, files: string[]): void {
  const counts = new Map<string, number>();
  for (const { language, flags } of files.map((file) => project.commandFor(file))) {
    const key = JSON.stringify(relevant(flags));
    if (language === 'c++') counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  const shared = [...counts].filter(([, count]) => count >= LEAST_UNITS);
  precompiled().set(project, { shared: new Set(shared.map(([key]) => key)), flags: new Map() });
}

/** Gives the flags with which the compiler reads a unit sooner. They are not for building it. */
export type Shortcut = () => Promise<string[]>;

export function shortcutFor(
  { project, command }: UnitSource,
  systemText: string,
  files: Iterable<SourceText>,
): Shortcut | undefined {
  const flags = relevant(command.flags);
  const key = JSON.stringify(flags);
  const known = precompiled().get(project);
  const fits =
    command.language === 'c++' &&
    known?.shared.has(key) &&
    systemText.includes('class basic_string') &&
    !flags.some((flag) => /^-i(nclude|macros)/.test(flag)) &&
    ![...files].some(({ text }) => SENSITIVE.test(text));
  if (!known || !fits) return undefined;
  return () => memoised(known.flags, key, () => precompile(project, flags));
}

async function precompile({ toolchain }: Project, flags: string[]): Promise<string[]> {
  const header = join(scratchFolder('precompiled'), 'standard.hpp');
  writeFileSync(header, USUAL.map((name) => `#include <${name}>\n`).join(''));
  const args = [...flags, '-w', '-x', 'c++-header', header, '-o', `${header}.gch`];
  return (await runCompiler(toolchain, 'c++', args)).ok ? ['-include', header] : [];
}
