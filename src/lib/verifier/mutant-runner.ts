import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseCfg } from '../cfg/parse.js';
import { printCfg } from '../cfg/print.js';
import type { TargetBuild } from '../model/build.js';
import { memoised } from '../model/memo.js';
import { runCompiler } from '../project/compiler.js';
import { asJob } from '../system/jobs.js';
import { scratchFolder } from '../system/scratch.js';
import { mutableProgramOf, Relinker, type MutableProgram, type Part } from './relink.js';
import { readResults } from './results.js';
import { ROOT, type Workspace } from './workspace.js';

export type Verdict = 'killed' | 'survived' | 'does-not-compile';

/** A whole file with one change. `file` is relative to the root. */
export interface Mutant {
  file: string;
  content: Buffer;
  /** No case reaches the change, so none need run. */
  unreached: boolean;
}

const SHORTEST_LIMIT_SECONDS = 1;
const LONGEST_LIMIT_SECONDS = 10;

/** Tries mutants on a verified suite. Only the objects that read the changed file are compiled again. */
export class MutantRunner {
  private readonly baselines = new Map<MutableProgram, Promise<Record<string, string> | undefined>>();

  static async create(workspace: Workspace, builds: TargetBuild[]): Promise<MutantRunner> {
    const programs = await Promise.all(builds.map((build) => mutableProgramOf(workspace, build)));
    return new MutantRunner(workspace, programs.flat(), await Relinker.create(workspace));
  }

  private constructor(
    private readonly workspace: Workspace,
    private readonly programs: MutableProgram[],
    private readonly relinker: Relinker,
  ) {}

  async judge(mutant: Mutant): Promise<Verdict> {
    const folder = scratchFolder('mutant');
    try {
      return await this.judgeIn(folder, mutant);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private async judgeIn(folder: string, mutant: Mutant): Promise<Verdict> {
    const reads = ({ inputs }: Part): boolean => [...inputs.values()].includes(mutant.file);
    const owns = ({ build }: MutableProgram): number => Number(build.target.owns.includes(mutant.file));
    const programs = this.programs.filter(({ parts }) => parts.some(reads)).sort((a, b) => owns(b) - owns(a));
    const compiled = new Map<string, Promise<string | undefined>>();
    const compile = (part: Part): Promise<string | undefined> =>
      memoised(compiled, part.path, () => this.compile(part, mutant, folder));

    // The project's own object compiles sooner than the test.
    const quickest = programs[0]?.parts.findLast(reads);
    if (!quickest || !(await compile(quickest))) return 'does-not-compile';
    for (const mutable of mutant.unreached ? [] : programs) {
      const settings = await memoised(this.baselines, mutable, () => this.baseline(mutable));
      if (!settings) continue;
      const objects = await Promise.all(
        mutable.parts.map((part) => (reads(part) ? compile(part) : part.path)),
      );
      if (
        !objects.every((path) => path !== undefined) ||
        !(await this.relinker.link(mutable, objects, folder))
      ) {
        return 'does-not-compile';
      }
      if (!(await asJob(() => this.relinker.run(folder, settings, ['--fail-fast']))).ok) return 'killed';
    }
    return 'survived';
  }

  /** Compiles in a copy of the project that holds the mutant and links to the rest. */
  private async compile(
    { object, inputs }: Part,
    mutant: Mutant,
    folder: string,
  ): Promise<string | undefined> {
    const { root, toolchain } = this.workspace.context.project;
    const copy = join(folder, 'root');
    for (const [spelling, file] of inputs) {
      mkdirSync(dirname(copy + spelling.slice(ROOT.length)), { recursive: true });
      if (existsSync(join(copy, file))) continue;
      if (file === mutant.file) writeFileSync(join(copy, file), mutant.content);
      else symlinkSync(join(root, file), join(copy, file));
    }
    const output = join(folder, object.name);
    const goal = mutant.unreached ? ['-fsyntax-only'] : ['-c', '-o', output];
    const args = [...this.workspace.argumentsOf(object, copy), ...goal];
    return (await runCompiler(toolchain, object.language, args, { cwd: this.workspace.suite })).ok
      ? output
      : undefined;
  }

  /** The settings that run only the cases that pass unchanged: one that fails anyway shows nothing. */
  private async baseline(mutable: MutableProgram): Promise<Record<string, string> | undefined> {
    const folder = scratchFolder('baseline');
    if (
      !(await this.relinker.link(
        mutable,
        mutable.parts.map(({ path }) => path),
        folder,
      ))
    )
      return undefined;
    const resultsFile = join(folder, 'results.jsonl');
    const seconds = await asJob(async () => {
      const start = performance.now();
      await this.relinker.run(folder, { ASKELETON_RESULTS: resultsFile }, []);
      return (performance.now() - start) / 1000;
    });
    const passed = new Set(
      readResults(resultsFile).flatMap(({ name, status }) => (status === 'passed' ? name : [])),
    );
    const path = this.workspace.cfgPath(mutable.build);
    const document = parseCfg(readFileSync(path), path);
    if (passed.size === 0 || !('blocks' in document)) return undefined;
    const blocks = document.blocks.filter((block) => block.kind === 'case' && passed.has(block.name));
    writeFileSync(join(folder, 'passing.cfg'), printCfg({ ...document, blocks }));
    const limit = Math.min(Math.max(2 * seconds, SHORTEST_LIMIT_SECONDS), LONGEST_LIMIT_SECONDS);
    return { ASKELETON_CFG: join(folder, 'passing.cfg'), ASKELETON_TIMEOUT: limit.toFixed(1) };
  }
}
