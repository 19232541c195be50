// The scratch copy in which a project's tests are built and run. Every version is built at the same paths, so
// none differs by where it lies, and a source that is the same in two of them is compiled once.
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import pLimit from 'p-limit';
import { at, unique } from '../model/lists.js';
import type { Log } from '../model/log.js';
import { memoised } from '../model/memo.js';
import type { Options } from '../model/options.js';
import type { CompileCommand, Project, Toolchain } from '../model/project.js';
import { compileObject, inputsOf, runCompiler, supportsFlags } from '../project/compiler.js';
import { describeError } from '../project/diagnostics.js';
import { buildGuard } from '../project/guard.js';
import { librariesAmong } from '../project/link-words.js';
import { planLink } from '../project/link.js';
import { isSource, isWithin, relativeTo } from '../project/paths.js';
import { projectAt } from '../project/relocate.js';
import { readSymbols } from '../project/symbols.js';
import { makeWorkCopy, type WorkCopy } from '../project/work-copy.js';
import { linkable, patchableFlags } from '../record/driver.js';
import type { ProcessResult } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { findTests } from './find/index.js';
import { frameworkIn, hasMain, textOf, type TestFramework } from './frameworks.js';
import type { Listing, TestProgram } from './model.js';
import { testFunctionsOf } from './test-functions.js';
import { traceRuntime } from './trace/runtime.js';

/** Files to put in place of the copy's, by their paths from the root. Undefined removes one. */
export type Overlay = Map<string, Buffer | undefined>;

export interface Executable {
  path: string;
  /** The project's sources and headers in it, relative to the root. */
  files: Set<string>;
  framework?: TestFramework;
  /** By name, their addresses. Empty where the framework runs single cases. */
  testFunctions: Map<string, number>;
}

/** Gives the object to link in place of one that `command` made. */
export type Recompiler = (command: CompileCommand, object: string) => Promise<string>;

export interface BuildFailure {
  error: string;
}

const FLAGS = [
  // Where the code lies then varies from run to run, so a result that depends on it shows as unstable.
  '-fPIE',
  '-D__DATE__="Jan  1 2000"',
  '-D__TIME__="00:00:00"',
  '-D__TIMESTAMP__="Sat Jan  1 00:00:00 2000"',
];

export class Workspace {
  private readonly oneBuildAtATime = pLimit(1);
  private readonly candidates = new Map<string, string[]>();

  private constructor(
    readonly project: Project,
    readonly copy: WorkCopy,
    readonly listing: Listing,
  ) {}

  static async open(original: Project, options: Options, log: Log): Promise<Workspace> {
    const outDir = join(original.root, original.selection?.outDir ?? 'tests/generated');
    const copy = makeWorkCopy(original.root, outDir);
    const project = await projectAt(original, copy.source);
    mkdirSync(copy.build, { recursive: true });
    return new Workspace(project, copy, await findTests(project, copy, options, log));
  }

  /** Links the program with the trace and the guard. */
  build(program: TestProgram, overlay: Overlay, recompile?: Recompiler): Promise<Executable | BuildFailure> {
    return this.oneBuildAtATime(async () => {
      const replaced = this.put(overlay);
      try {
        return await this.compileAndLink(program, overlay, recompile);
      } finally {
        this.put(replaced);
      }
    });
  }

  /** Returns the overlay that undoes it. */
  private put(overlay: Overlay): Overlay {
    const replaced: Overlay = new Map();
    for (const [file, content] of overlay) {
      const path = join(this.project.root, file);
      // A folder on the way may be a link that leads out of the copy.
      if (!isInCopy(dirname(path), this.project.root)) continue;
      replaced.set(file, existsSync(path) ? readFileSync(path) : undefined);
      // It may be a link, and what that leads to must stay as it is.
      rmSync(path, { force: true });
      if (!content) continue;
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
    }
    return replaced;
  }

  private async compileAndLink(
    program: TestProgram,
    overlay: Overlay,
    recompile?: Recompiler,
  ): Promise<Executable | BuildFailure> {
    const { toolchain, root } = this.project;
    const flags = [...(await patchableFlags(toolchain)), ...FLAGS];
    const present = program.sources.filter(({ file }) => existsSync(file));
    const framework = frameworkIn(present.map(textOf));
    const sources = present.some((each) => hasMain(textOf(each)))
      ? present
      : [...present, ...mainOf(program)];
    const results = await Promise.all(sources.map((command) => compileObject(toolchain, command, flags)));
    const failure = results.find((result) => 'errors' in result);
    if (failure) return { error: describeError(failure.errors[0], root) };

    const own = results.flatMap((result) => ('object' in result ? result.object : []));
    const project = this.projectFor(program, overlay, framework);
    const link = await planLink(project, own, {
      own: own.flatMap(inputsOf).filter(isSource),
      extraFlags: flags,
      runtimePrefix: /^__real_/,
    });
    const definesMain = (await Promise.all(own.map(readSymbols))).some(({ strong }) => strong.has('main'));
    const [commands, plain] = [
      [...sources, ...link.sources],
      [...own, ...link.objects],
    ];
    const isCxx = commands.some(({ language }) => language === 'c++');
    const inputs = plain.flatMap(inputsOf).filter((file) => isWithin(root, file));
    const objects: string[] = [];
    for (const [index, command] of commands.entries()) {
      const object = at(plain, index);
      objects.push(
        (await recompile?.({ ...command, flags: [...command.flags, ...flags] }, object)) ?? object,
      );
    }
    const [guard, runtime] = await Promise.all([buildGuard(toolchain), traceRuntime(toolchain)]);
    const path = join(scratchFolder('test'), basename(program.path));
    const words = [
      ...(isCxx ? await Promise.all(objects.map(linkable)) : objects),
      ...[runtime, ...guard.objects, ...guard.linkFlags],
      ...program.linkWords.filter((word) => /^(-Wl,--?wrap|-rdynamic)/.test(word)),
      ...[...(definesMain ? [] : (framework?.mainLibraries ?? [])), ...link.libraries],
    ];
    const linkWith = (more: string[]): Promise<ProcessResult> =>
      runCompiler(toolchain, isCxx ? 'c++' : 'c', [...words, ...more, '-pie', '-pthread', '-o', path]);
    const first = await linkWith([]);
    // A framework that is a static library needs others, which no symbol of the program asks for.
    const isDecided = first.ok || link.missing.length > 0;
    const { ok, stderr } = isDecided ? first : await linkWith(await installed(toolchain, project.libraries));
    if (ok) {
      const testFunctions = await testFunctionsOf(path, framework?.cases ? [] : present.map(textOf));
      return { path, files: new Set(inputs.map((file) => relativeTo(root, file))), framework, testFunctions };
    }
    const [missing] = link.missing;
    const cause = stderr.split('\n').find((line) => /undefined|multiple|cannot find/.test(line)) ?? stderr;
    return { error: missing ? `nothing defines ${missing.name}` : cause.replace(/^.*: (?=\w+ \w+)/, '') };
  }

  /** The project as the program's link sees it: the sources of its own libraries come first, with their flags. */
  private projectFor(program: TestProgram, overlay: Overlay, framework: TestFramework | undefined): Project {
    const { project, listing, copy } = this;
    const preferred = program.linked ?? listing.commands;
    const commands = new Map(
      [...preferred, ...listing.commands].toReversed().map((each) => [each.file, each]),
    );
    const restored = [...overlay.keys()].filter(isSource).map((file) => join(project.root, file));
    const files = unique([...commands.keys(), ...project.linkCandidates, ...restored]).filter(existsSync);
    const built = new Set([...preferred.map(({ file }) => file), ...restored]);
    const isInstalled = (word: string): boolean => !word.includes(copy.source) && !word.includes(copy.build);
    const named = librariesAmong(program.linkWords, copy.build).filter(isInstalled);
    return {
      ...project,
      // The search for definitions is remembered for each list.
      linkCandidates: memoised(this.candidates, JSON.stringify([files, [...built]]), () => files),
      unbuilt: preferred.length > 0 ? files.filter((file) => !built.has(file)) : project.unbuilt,
      libraries: unique([...named, ...project.libraries, ...(framework?.libraries ?? [])]),
      commandFor: (file) => commands.get(file) ?? project.commandFor(file),
    };
  }
}

async function installed(toolchain: Toolchain, libraries: string[]): Promise<string[]> {
  const found = await Promise.all(libraries.map((library) => supportsFlags(toolchain, 'c', [library])));
  return libraries.filter((_, index) => found[index]);
}

const isInCopy = (folder: string, root: string): boolean =>
  existsSync(folder) ? isWithin(root, realpathSync(folder)) : isInCopy(dirname(folder), root);

/** A `main` in a library is asked for by no symbol of the program. */
function mainOf({ linked = [] }: TestProgram): CompileCommand[] {
  return linked.filter((each) => hasMain(textOf(each))).slice(0, 1);
}
