// A verified test program, linked again with other objects in place of some of its own.
import { join, relative } from 'node:path';
import type { Program, SuiteObject } from '../build/program.js';
import { resolveWord } from '../build/words.js';
import type { TargetBuild } from '../model/build.js';
import { runCompiler } from '../project/compiler.js';
import { isWithin } from '../project/paths.js';
import { runProcess, type ProcessResult } from '../system/process.js';
import { buildObject } from './objects.js';
import { ROOT, type Workspace } from './workspace.js';

export interface Part {
  object: SuiteObject;
  path: string;
  /** What it reads of the project, as the compiler spelled it and relative to the root. */
  inputs: Map<string, string>;
}

export interface MutableProgram {
  build: TargetBuild;
  program: Program;
  parts: Part[];
}

/** Links and runs one program in each folder. */
export class Relinker {
  static async create(workspace: Workspace): Promise<Relinker> {
    // The plain C main links sooner than a framework's, and runs the same cases.
    const support = [
      await workspace.runtime('c'),
      await workspace.guardArguments(),
      await workspace.coverageFlags(),
    ];
    return new Relinker(workspace, support.flat());
  }

  private constructor(
    private readonly workspace: Workspace,
    private readonly support: string[],
  ) {}

  async link({ program }: MutableProgram, objects: string[], folder: string): Promise<boolean> {
    const { root, toolchain } = this.workspace.context.project;
    const cwd = this.workspace.suite;
    const libraries = program.libraries.map((word) => resolveWord(word, { root, suite: cwd }));
    const args = [...objects, ...this.support, ...libraries, '-pthread', '-o', join(folder, 'program')];
    return (await runCompiler(toolchain, program.language, args, { cwd })).ok;
  }

  run(folder: string, settings: Record<string, string>, args: string[]): Promise<ProcessResult> {
    const env = { ...this.workspace.testEnvironment(folder), ...settings };
    return runProcess(join(folder, 'program'), args, { cwd: folder, env });
  }
}

/** Empty if the target does not compile. */
export async function mutableProgramOf(workspace: Workspace, build: TargetBuild): Promise<MutableProgram[]> {
  const { root } = workspace.context.project;
  const program = workspace.stage(build);
  const parts = await Promise.all(
    program.objects.map(async (object) => {
      const { path, inputs, failure } = await buildObject(workspace, build, object);
      const inProject = inputs.filter(
        (input) => input.startsWith(`${ROOT}/`) && isWithin(root, workspace.realPath(input)),
      );
      const named = inProject.map((input) => [input, relative(root, workspace.realPath(input))] as const);
      return failure === undefined ? { object, path, inputs: new Map(named) } : undefined;
    }),
  );
  return parts.every((part) => part !== undefined) ? [{ build, program, parts }] : [];
}
