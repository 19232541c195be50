// Builds and runs plain tests with the Makefile that will be delivered.
import { mkdirSync, rmSync } from 'node:fs';
import type { BuildContext } from '../build/context.js';
import { runtimeObjects, withAbi } from '../build/program.js';
import { recipeWord } from '../build/quoting.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { unique } from '../model/lists.js';
import type { Diagnostic } from '../model/project.js';
import { rebase } from '../project/paths.js';
import { SuiteStore } from '../suite/store.js';
import { asJob } from '../system/jobs.js';
import { runProcess, type ProcessResult } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { buildObject } from '../verifier/objects.js';
import { Verifier } from '../verifier/verifier.js';
import { BUILD, Workspace } from '../verifier/workspace.js';
import { SYNTAX } from './syntax.js';

const TIMEOUT_MS = { all: 120_000, one: 20_000 };
const MAX_MESSAGE_LENGTH = 2000;
/** What a framework prints around a failure. It holds times, which differ between runs. */
const FRAMING =
  /^(\[[-= A-Z]{10}\]|Note: |Running |Filters: |Randomness seeded |[-=~.]{20,}| ?\d+ FAILED TEST|$)/;

export class PlainRunner {
  readonly context: BuildContext;
  private readonly stage = new SuiteStore(scratchFolder('plain'), '');
  private readonly verifier: Verifier;
  private readonly workspace: Workspace;

  constructor(context: BuildContext) {
    this.context = { ...context, style: 'plain' };
    this.verifier = new Verifier(this.context, this.stage.folder);
    this.workspace = Workspace.of(this.context, this.stage.folder);
  }

  compile(files: SuiteFiles, build: TargetBuild): ReturnType<Verifier['compile']> {
    this.stage.write(files);
    return this.verifier.compile(build);
  }

  /** The compiler read a copy, and the person has to correct the original. */
  placedInSuite(error: Diagnostic | undefined): Diagnostic | undefined {
    return error && { ...error, file: rebase(error.file, this.stage.folder, this.context.outDir) };
  }

  /** The message of each test that fails, by its name. `recorded` are the names of ours. */
  async run(
    build: TargetBuild,
    recorded: string[],
  ): Promise<{ failed: Map<string, string> } | { error: string }> {
    const program = await this.link(build);
    if (typeof program !== 'string') return program;
    const syntax = SYNTAX[this.context.framework];
    const together = await this.start(program, [], TIMEOUT_MS.all);
    const failed = new Map<string, string>();
    if (together.ok) return { failed };

    // A crash hides the tests after it, so each of ours also runs alone.
    const named = syntax.failedIn(together.stdout + together.stderr);
    for (const name of unique([...named, ...recorded])) {
      const alone = await this.start(program, [syntax.only(name)], TIMEOUT_MS.one);
      if (!alone.ok) failed.set(name, this.messageOf(alone));
      else if (named.includes(name))
        failed.set(name, 'It passes alone, but not after the other tests of its file.');
    }
    return failed.size > 0 ? { failed } : { error: this.messageOf(together) };
  }

  /** The path of the program. */
  private async link(build: TargetBuild): Promise<string | { error: string }> {
    const { workspace } = this;
    const { project, framework } = this.context;
    const program = workspace.stage(build);
    const main = runtimeObjects(framework, 'plain').map((object) => withAbi(project, object));
    const built = await Promise.all(
      [...program.objects, ...main].map((each) => buildObject(workspace, build, each)),
    );
    const failure = built.find((object) => object.failure !== undefined)?.failure;
    if (failure !== undefined) return { error: this.verifier.explain(failure) };

    const path = workspace.path(BUILD, program.name);
    rmSync(path, { force: true });
    const { ok, stderr } = await workspace.make(build, [
      'all',
      ...built.map((object) => `--assume-old=${object.path}`),
      `EXTRA_LDFLAGS=${(await workspace.guardArguments()).map(recipeWord).join(' ')}`,
      'EXTRA_LIBS=',
    ]);
    return ok ? path : { error: this.verifier.explain(stderr) };
  }

  /** It starts in the suite's folder, as under Make. The guard lets it write nothing there. */
  private start(program: string, args: string[], timeoutMs: number): Promise<ProcessResult> {
    const folder = `${program}.run`;
    mkdirSync(folder, { recursive: true });
    const env = this.workspace.testEnvironment(folder);
    return asJob(() => runProcess(program, args, { cwd: this.workspace.suite, env, input: '', timeoutMs }));
  }

  private messageOf({ stdout, stderr, timedOut, code }: ProcessResult): string {
    if (timedOut) return 'It does not end.';
    const lines = `${stdout}\n${stderr}`.split('\n').filter((line) => !FRAMING.test(line));
    const text = [...lines, ...(code === null ? ['It crashed.'] : [])].join('\n');
    return this.verifier.explain(text).slice(0, MAX_MESSAGE_LENGTH);
  }
}
