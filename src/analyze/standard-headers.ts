import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../model/project.js';
import { searchFolderIn } from '../project/arguments.js';
import { runCompiler } from '../project/compiler.js';
import { scratchFolder } from '../system/scratch.js';
import type { UnitSource } from './source/preprocess.js';
import type { WrittenFile } from './source/written.js';

const USUAL = 'algorithm functional iostream list map memory set sstream string vector'.split(' ');
/** Precompiling them takes as long as this many units save by it. */
const LEAST_UNITS = 8;
// Under these lines a header that the unit does not include could change what a name means.
const SENSITIVE = /\busing\s+namespace\s+std\b|#\s*define\s+_+(GLIBCXX|LIBCPP|\w+_(SOURCE|BITS|MACROS)\b)/;

/** For each project, the flags that include the precompiled headers, by the flags that they were compiled with. */
const precompiled = new WeakMap<Project, Map<string, Promise<string[]> | undefined>>();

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
  precompiled.set(project, new Map(shared.map(([key]) => [key, undefined])));
}

/** The flags with which the compiler reads a unit sooner, if there are any. They are not for building it. */
export async function shortcutFor(
  { project, command }: UnitSource,
  systemText: string,
  files: Iterable<WrittenFile>,
): Promise<string[]> {
  const flags = relevant(command.flags);
  const key = JSON.stringify(flags);
  const known = precompiled.get(project);
  const fits =
    command.language === 'c++' &&
    known?.has(key) &&
    systemText.includes('class basic_string') &&
    !flags.some((flag) => /^-i(nclude|macros)/.test(flag)) &&
    ![...files].some(({ lines }) => lines.some((line) => SENSITIVE.test(line)));
  if (!known || !fits) return [];
  if (!known.get(key)) known.set(key, precompile(project, flags));
  return known.get(key) ?? [];
}

async function precompile({ toolchain }: Project, flags: string[]): Promise<string[]> {
  const header = join(scratchFolder('precompiled'), 'standard.hpp');
  writeFileSync(header, USUAL.map((name) => `#include <${name}>\n`).join(''));
  const args = [...flags, '-w', '-x', 'c++-header', header, '-o', `${header}.gch`];
  return (await runCompiler(toolchain, 'c++', args)).ok ? ['-include', header] : [];
}
