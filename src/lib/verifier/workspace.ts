import { existsSync, lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { sharedFiles, targetBuildFiles } from '../build/build-files.js';
import { RUNTIME_FOLDER, type BuildContext } from '../build/context.js';
import { programOf, type Program, type SuiteObject } from '../build/program.js';
import { recipeWord } from '../build/quoting.js';
import { resolveWord } from '../build/words.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import type { Framework } from '../model/options.js';
import type { Toolchain } from '../model/project.js';
import { supportsFlags } from '../project/compiler.js';
import { buildGuard, guardEnvironment } from '../project/guard.js';
import { writeFileAtomically } from '../system/files.js';
import { asJob } from '../system/jobs.js';
import { runProcess, type ProcessResult } from '../system/process.js';
import { scratchEnvironment, scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import { compileRuntime } from './runtime.js';

/** The project's root and the build folder, as seen from the suite. */
export const ROOT = '../root';
export const BUILD = '../build';

const workspaces = perRun(() => new Map<string, Workspace>());

/** Empty where the compiler lacks its coverage library. */
export async function coverageFlagsOf(toolchain: Toolchain): Promise<string[]> {
  return (await supportsFlags(toolchain, 'c', ['--coverage'])) ? ['--coverage'] : [];
}

/** Each case writes its counters when it ends, so the tests and the standard library had better have none. */
function projectFilterOf({ c: { family, version } }: Toolchain): string[] {
  // Clang would match the pattern against real paths.
  return family === 'gcc' && parseInt(version) >= 9 ? [`-fprofile-filter-files=${ROOT}/`] : [];
}

/**
 * Where a staged suite is built. `suite` links to the stage's folders, and the project is a link
 * beside it. So every path that make and the compiler see is plain, and the same in each run, which
 * lets objects be cached.
 */
export class Workspace {
  readonly suite = join(scratchFolder('verify'), 'suite');

  /** The one workspace of a stage, which the verifier and the mutants share. */
  static of(context: BuildContext, stageDir: string): Workspace {
    return memoised(workspaces(), stageDir, () => new Workspace(context, resolve(stageDir)));
  }

  private constructor(
    readonly context: BuildContext,
    private readonly stageDir: string,
  ) {
    this.write(sharedFiles(context));
    symlinkSync(context.project.root, this.path(ROOT));
  }

  /** The absolute form of a path that make or the compiler was given or gave. */
  path(...parts: string[]): string {
    return resolve(this.suite, ...parts);
  }

  /** The same, but in the project or the stage and not through our links. */
  realPath(path: string): string {
    if (path.startsWith(`${ROOT}/`)) return join(this.context.project.root, path.slice(ROOT.length));
    return existsSync(this.path(path)) ? resolve(this.stageDir, path) : path;
  }

  cfgPath({ target }: TargetBuild): string {
    return this.path(target.folder, `${target.stem}.cfg`);
  }

  /** Writes a target's build files, so that they agree with `build`. */
  stage(build: TargetBuild): Program {
    const [top = ''] = build.target.folder.split('/');
    if (top !== RUNTIME_FOLDER && !lstatSync(this.path(top), { throwIfNoEntry: false })) {
      mkdirSync(join(this.stageDir, top), { recursive: true });
      symlinkSync(join(this.stageDir, top), this.path(top));
    }
    this.write(targetBuildFiles(this.context, build));
    return programOf(this.context, build);
  }

  /** What the Makefile gives the compiler for an object. */
  argumentsOf({ flags, source }: SuiteObject, root = ROOT): string[] {
    const absolute = { root: this.context.project.root, suite: this.suite };
    return [...flags, source].map((word) =>
      resolveWord(word, word.absolute ? absolute : { root, suite: '.' }),
    );
  }

  coverageFlags(): Promise<string[]> {
    return coverageFlagsOf(this.context.project.toolchain);
  }

  /** Runs the delivered Makefile on one target. */
  async make(build: TargetBuild, args: string[]): Promise<ProcessResult> {
    const { toolchain } = this.context.project;
    const measuring = await this.coverageFlags();
    const coverage = [...measuring, ...(measuring.length > 0 ? projectFilterOf(toolchain) : [])].join(' ');
    const variables = {
      ASKELETON_ONLY: build.target.folder,
      ASKELETON_ROOT: ROOT,
      ASKELETON_BUILD: BUILD,
      CC: recipeWord(toolchain.c.command),
      CXX: recipeWord(toolchain['c++'].command),
      EXTRA_CPPFLAGS: toolchain.c.family === 'clang' ? '-ferror-limit=0' : '',
      EXTRA_CFLAGS: coverage,
      EXTRA_CXXFLAGS: coverage,
    };
    const assignments = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
    const result = await asJob(() =>
      runProcess('make', [...assignments, ...args], { cwd: this.suite, env: scratchEnvironment() }),
    );
    if (result.code !== 127) return result;
    throw new UserError('GNU Make is missing.', 'Install it, such as with `sudo apt-get install make`.');
  }

  /** The compiled runtime and main, from the cache where it has them. */
  async runtime(framework: Framework): Promise<string[]> {
    const objects = await compileRuntime(this.context.project.toolchain, framework);
    return objects.map((object) => this.adopt(object));
  }

  /** The linker arguments that put a program under the guard. */
  async guardArguments(): Promise<string[]> {
    const { objects, linkFlags } = await buildGuard(this.context.project.toolchain);
    return [...objects, ...linkFlags];
  }

  /** The environment of a test program that may write only within `folder`, which must exist. */
  testEnvironment(folder: string): Record<string, string> {
    return {
      ...guardEnvironment([folder]),
      TMPDIR: folder,
      GCOV_PREFIX: folder,
      GCOV_PREFIX_STRIP: '999',
      ASKELETON_CFG: '',
      ASKELETON_SHARD: '',
      ASKELETON_NO_FORK: '',
    };
  }

  /** A plain path for an object that was compiled elsewhere. */
  private adopt(object: string): string {
    const path = `${BUILD}/runtime/${basename(object)}`;
    mkdirSync(dirname(this.path(path)), { recursive: true });
    if (!existsSync(this.path(path))) symlinkSync(object, this.path(path));
    return path;
  }

  private write(files: SuiteFiles): void {
    for (const [name, content] of files) {
      const path = this.path(name);
      if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content)))
        writeFileAtomically(path, content);
    }
  }
}
