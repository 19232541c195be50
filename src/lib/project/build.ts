import { basename, resolve } from 'node:path';
import type { CompileCommand, Project } from '../model/project.js';
import { parseArguments } from './arguments.js';
import { crossTargetOf, hostFlags, type CrossTarget } from './cross.js';
import { librariesAmong } from './link-words.js';
import { canonical, isSource, languageByName } from './paths.js';
import { withoutLaunchers, type CompilerWords } from './toolchain.js';

/** One run of a compiler that a build system would make. */
export interface Invocation {
  directory: string;
  words: string[];
  /** Absent where the sources are to be read from the words. */
  file?: string;
}

/** What a build system knows. Paths are absolute. */
export interface Build {
  origin: Project['origin'];
  commands: Map<string, CompileCommand>;
  compilers: CompilerWords;
  libraries: string[];
  generatedFolders: string[];
  /** Which configuration this is, in parts: `CMake`, `preset default`. */
  configuration: string[];
  warnings: string[];
  /** Present if it compiles for another machine. */
  cross?: CrossTarget;
  /** Whether it asks for 32-bit code. */
  is32Bit?: boolean;
}

const FOR_TESTS = /(^|[^a-z])(unit)?(tests?|fuzz|bench|example)|tests?([^a-z]|$)/i;
const TEST_MACRO = /^-D\w*(TEST|FUZZ|BENCH)/;

export function buildFrom(origin: Build['origin'], invocations: Invocation[], root: string): Build {
  const build: Build = {
    origin,
    commands: new Map(),
    compilers: {},
    libraries: [],
    generatedFolders: [],
    configuration: [],
    warnings: [],
  };
  const onlyForTests = new Set<string>();
  const crossTargets = new Map<string, CrossTarget>();
  const libraries = new Set<string>();
  for (const invocation of invocations) {
    const words = withoutLaunchers(invocation.words);
    const [program = '', ...rest] = words;
    const { flags, inputs, output = '', ...parsed } = parseArguments(rest, invocation.directory);
    const cross = crossTargetOf(words);
    // The target's libraries are of no use here.
    const linked = cross ? [] : [...parsed.libraries, ...librariesAmong(inputs, invocation.directory)];
    linked.forEach((library) => libraries.add(library));

    for (const name of invocation.file ? [invocation.file] : inputs) {
      const file = canonical(root, resolve(invocation.directory, name));
      if (!isSource(file) || basename(file).startsWith('cmake_pch')) continue;
      // Of two commands for one file, the first that is not for a test program describes the product.
      const forTests = FOR_TESTS.test(programBuiltBy(output, file));
      if (build.commands.has(file) && (forTests || !onlyForTests.has(file))) continue;
      if (forTests) onlyForTests.add(file);
      else onlyForTests.delete(file);

      const language = parsed.language ?? (basename(program).includes('++') ? 'c++' : languageByName(file));
      const kept = flags.filter((flag) => !(forTests && TEST_MACRO.test(flag)));
      build.commands.set(file, { file, language, flags: cross ? hostFlags(cross, kept) : kept });
      if (cross) crossTargets.set(file, cross);
      if (!forTests && rest.findLast((word) => /^-m(32|64)$/.test(word)) === '-m32') build.is32Bit = true;
      if (cross) continue;
      const path = program.includes('/') ? resolve(invocation.directory, program) : program;
      const drives = basename(program).includes('++') ? language : 'c';
      build.compilers[drives] ??= [path, ...rest];
    }
  }
  // A program for this machine may hold a little code for another, such as a device's firmware.
  const [cross] = crossTargets.size * 2 >= build.commands.size ? crossTargets.values() : [];
  return { ...build, cross, libraries: [...libraries] };
}

/** The part of an output's path that names its program: `CMakeFiles/unit.dir`, `sds-test`. */
function programBuiltBy(output: string, source: string): string {
  const target = /([^/]+)\.(dir|p)\//.exec(output)?.[1];
  return target ?? basename(output).replace(basename(source).replace(/\.\w+$/, ''), '');
}

/** One build for a repository that holds several projects. Earlier ones win. */
export function mergeBuilds(builds: Build[]): Build {
  const lastFirst = builds.toReversed();
  return {
    origin: builds[0]?.origin ?? 'inferred',
    commands: new Map(lastFirst.flatMap((build) => [...build.commands])),
    compilers: Object.assign({}, ...lastFirst.map((build) => build.compilers)) as CompilerWords,
    libraries: [...new Set(builds.flatMap((build) => build.libraries))],
    generatedFolders: [...new Set(builds.flatMap((build) => build.generatedFolders))],
    configuration: builds.flatMap((build) => build.configuration),
    warnings: builds.flatMap((build) => build.warnings),
    cross: builds.find((build) => build.cross)?.cross,
    is32Bit: builds.some((build) => build.is32Bit),
  };
}

export function mapFlags(build: Build, map: (flag: string) => string | string[]): Build {
  const commands = [...build.commands.values()].map((command) => ({
    ...command,
    flags: command.flags.flatMap(map),
  }));
  return { ...build, commands: new Map(commands.map((command) => [command.file, command])) };
}

export function distinctFlags(build: Build): string[] {
  return [...new Set([...build.commands.values()].flatMap((command) => command.flags))];
}
