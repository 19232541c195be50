import { basename, resolve } from 'node:path';
import type { CompileCommand, Project } from '../model/project.js';
import { parseArguments } from './arguments.js';
import { canonical, isSource, languageByName } from './paths.js';
import { isCrossCompiler, withoutLaunchers, type CompilerWords } from './toolchain.js';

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
}

const FOR_TESTS = /(^|[^a-z])(unit)?(tests?|fuzz|bench|example)|tests?([^a-z]|$)/i;
const TEST_MACRO = /^-D\w*(TEST|FUZZ|BENCH)/;
const MACHINE_FLAG = /^(-m|--sysroot|-isysroot|-fshort-(enums|wchar)$|-ffreestanding$)/;

export function buildFrom(origin: Build['origin'], invocations: Invocation[], root: string): Build {
  const build: Build = { origin, commands: new Map(), compilers: {}, libraries: [], generatedFolders: [] };
  const onlyForTests = new Set<string>();
  const libraries = new Set<string>();
  for (const invocation of invocations) {
    const words = withoutLaunchers(invocation.words);
    const [program = '', ...rest] = words;
    const { flags, inputs, output = '', ...parsed } = parseArguments(rest, invocation.directory);
    parsed.libraries.forEach((library) => libraries.add(library));
    const isCross = isCrossCompiler(words);

    for (const name of invocation.file ? [invocation.file] : inputs) {
      const file = canonical(root, resolve(invocation.directory, name));
      if (!isSource(file) || basename(file).startsWith('cmake_pch')) continue;
      // Of two commands for one file, the first that is not for a test program describes the product.
      const forTests = FOR_TESTS.test(programBuiltBy(output, file));
      if (build.commands.has(file) && (forTests || !onlyForTests.has(file))) continue;
      if (forTests) onlyForTests.add(file);
      else onlyForTests.delete(file);

      const language = parsed.language ?? (basename(program).includes('++') ? 'c++' : languageByName(file));
      const kept = flags.filter(
        (flag) => !(forTests && TEST_MACRO.test(flag)) && !(isCross && MACHINE_FLAG.test(flag)),
      );
      build.commands.set(file, { file, language, flags: kept });
      const path = program.includes('/') ? resolve(invocation.directory, program) : program;
      const drives = basename(program).includes('++') || isCross ? language : 'c';
      build.compilers[drives] ??= [path, ...rest];
    }
  }
  return { ...build, libraries: [...libraries] };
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
