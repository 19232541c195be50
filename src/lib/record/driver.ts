// Compiles a driver and what it needs, once for all targets, with room for a jump in every function.
import { existsSync } from 'node:fs';
import { basename, isAbsolute, join, resolve } from 'node:path';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import type { Project, Toolchain } from '../model/project.js';
import { compileObject, inputsOf, supportsFlags } from '../project/compiler.js';
import { planLink } from '../project/link.js';
import { isSource, isWithin, relativeTo } from '../project/paths.js';
import { readSymbols } from '../project/symbols.js';
import { runProcess } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';

export interface CompiledDriver {
  objects: string[];
  libraries: string[];
  /** Every source and header that went into it, relative to the root. */
  files: Set<string>;
}

/** The bytes, or on ARM64 the instructions, that `divert.c` overwrites. */
const PATCH_SIZE = process.arch === 'arm64' ? 1 : 5;
const FLAGS = ['-O0', '-fno-inline', '-gdwarf-4', '-g1', '-w', `-fpatchable-function-entry=${PATCH_SIZE}`];

const linkables = perRun(() => new Map<string, Promise<string>>());
const compiled = perRun(() => new WeakMap<Project, Map<string, Promise<CompiledDriver>>>());

export function compileDriver(project: Project, source: string): Promise<CompiledDriver> {
  const known = compiled().get(project) ?? new Map<string, Promise<CompiledDriver>>();
  compiled().set(project, known);
  return memoised(known, source, () => compile(project, source));
}

async function compile(project: Project, source: string): Promise<CompiledDriver> {
  const { toolchain, root } = project;
  const fix = 'Name a C or C++ source that has a main function.';
  if (!existsSync(resolve(root, source))) throw new UserError(`The driver ${source} does not exist.`, fix);
  const flags = [...(await patchableFlags(toolchain)), '-fno-pie'];
  const result = await compileObject(toolchain, project.commandFor(source), flags);
  if ('errors' in result) {
    const [first] = result.errors;
    const file = first && (isWithin(root, first.file) ? relativeTo(root, first.file) : first.file);
    throw new UserError(
      `The driver ${source} does not compile: ${first ? `${file}:${first.line}: ${first.message}` : result.output.trim()}`,
      'Correct it, or name a build with -p whose compile commands include it.',
    );
  }
  if (!(await readSymbols(result.object)).strong.has('main'))
    throw new UserError(`The driver ${source} has no main function.`, fix);

  const own = inputsOf(result.object).filter(isSource);
  const link = await planLink(project, [result.object], { own, extraFlags: flags });
  if (link.missing[0]) {
    throw new UserError(
      `The driver ${source} does not link: nothing defines ${link.missing[0].name}.`,
      'Add the source that defines it to the project, or install its library.',
    );
  }
  const objects = [result.object, ...link.objects];
  return {
    objects: await Promise.all(objects.map(linkable)),
    libraries: link.libraries,
    files: new Set(
      objects.flatMap(inputsOf).map((file) => (isAbsolute(file) ? relativeTo(root, file) : file)),
    ),
  };
}

/** The flags for code whose functions can be diverted, and which does the same in every run. */
export async function patchableFlags(toolchain: Toolchain): Promise<string[]> {
  return [...FLAGS, ...(await autoInitFlags(toolchain))];
}

/** Some releases of GCC list patchable inline functions in a way that their own linker refuses. */
export const linkable = (object: string): Promise<string> =>
  memoised(linkables(), object, () => withoutSection(object, '__patchable_function_entries'));

/** Flags that initialise local variables, so that one that is passed unset has the same value in every run. */
async function autoInitFlags(toolchain: Toolchain): Promise<string[]> {
  for (const filling of ['zero', 'pattern']) {
    const flags = [`-ftrivial-auto-var-init=${filling}`];
    const languages = (['c', 'c++'] as const).map((language) => supportsFlags(toolchain, language, flags));
    if ((await Promise.all(languages)).every(Boolean)) return flags;
  }
  return [];
}

/** A copy of the object that lacks the sections with such a name. */
export async function withoutSection(object: string, pattern: string): Promise<string> {
  const copy = join(scratchFolder('driver'), basename(object));
  const { ok, code, stderr } = await runProcess('objcopy', [`--remove-section=${pattern}`, object, copy]);
  if (code === 127)
    throw new UserError('objcopy is missing.', 'Install it with `sudo apt-get install binutils`.');
  if (!ok) throw new Error(`objcopy cannot copy ${object}: ${stderr}`);
  return copy;
}
