import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { BuildContext } from '../build/context.js';
import { programOf, type Program } from '../build/program.js';
import { recipeWord } from '../build/quoting.js';
import { parseCfg } from '../cfg/parse.js';
import type { TargetBuild } from '../model/build.js';
import { at } from '../model/lists.js';
import type { Diagnostic } from '../model/project.js';
import { parseErrors } from '../project/diagnostics.js';
import { entriesOf } from '../project/tree.js';
import { hashOf } from '../system/hash.js';
import type { ProcessResult } from '../system/process.js';
import { measureCoverage, type LineCoverage } from './coverage.js';
import { buildObject, type BuiltObject } from './objects.js';
import { readResults, type CaseResult } from './results.js';
import { BUILD, ROOT, Workspace } from './workspace.js';

const MAX_ERROR_LENGTH = 4000;
/** More keep only one core busy, and each case's process has to clear up the framework's list of them all. */
const CASES_PER_SHARD = 300;

/**
 * Builds and runs a staged suite with its own Makefile. The stage needs a target's test, fixture,
 * bridge and `.cfg`; the verifier writes the build files. Calls for different targets may overlap.
 */
export class Verifier {
  /** What the user should be told, such as that coverage could not be measured. */
  readonly warnings: string[] = [];
  private readonly workspace: Workspace;
  private readonly linked = new Map<string, string>();
  private support?: Promise<[runtime: string[], guard: string[]]>;

  constructor(
    private readonly context: BuildContext,
    stageDir: string,
  ) {
    this.workspace = Workspace.of(context, stageDir);
  }

  /** Compiles the test, the bridge and the target's own source. */
  async compile(build: TargetBuild): Promise<{ objects: string[] } | { errors: Diagnostic[] }> {
    const own = this.workspace
      .stage(build)
      .objects.filter(({ role }) => role !== 'linked' && role !== 'support');
    const built = await Promise.all(own.map((object) => buildObject(this.workspace, build, object)));
    const errors = built.flatMap(({ failure }) =>
      failure === undefined ? [] : this.diagnose(build, failure),
    );
    return errors.length > 0 ? { errors } : { objects: built.map(({ path }) => this.workspace.path(path)) };
  }

  /** Links and runs a target's cases under the guard. Its coverage is then that of this run alone. */
  async run(build: TargetBuild): Promise<{ cases: CaseResult[] } | { error: string }> {
    const { workspace } = this;
    const program = workspace.stage(build);
    const [built, [runtime, guard]] = await Promise.all([
      Promise.all(program.objects.map((object) => buildObject(workspace, build, object))),
      this.supportObjects(),
    ]);
    const failure = built.find((object) => object.failure !== undefined)?.failure;
    if (failure !== undefined) return { error: this.explain(failure) };
    this.dropStaleExecutable(program, built);

    const linking = [
      ...built.map(({ path }) => `--assume-old=${path}`),
      `ASKELETON_RUNTIME=${runtime.join(' ')}`,
      `EXTRA_LDFLAGS=${guard.map(recipeWord).join(' ')}`,
      ...['EXTRA_LIBS=', 'TEST_ARGS=', 'JUNIT='],
    ];
    const count = this.countCases(build);
    const shards = Math.ceil((count || 1) / CASES_PER_SHARD);
    // The shards would each link the program, and at the same time.
    const linked = shards > 1 ? await workspace.make(build, ['all', ...linking]) : undefined;
    if (linked?.ok === false) return { error: this.explain(linked.stderr) };

    rmSync(this.runFolder(program), { recursive: true, force: true });
    const runs = await Promise.all(
      Array.from({ length: shards }, (_, index) =>
        this.runShard(build, join(this.runFolder(program), String(index)), `${index + 1}/${shards}`, linking),
      ),
    );
    const cases = runs.flatMap((run) => run.cases);
    const unexplained = runs.find(
      ({ ok, cases: own }) => !ok && own.every(({ status }) => status !== 'failed'),
    );
    if (unexplained || cases.length !== count) {
      const output = (unexplained ?? runs.find(({ ok }) => !ok) ?? at(runs, 0)).stderr;
      return { error: this.explain(output) || 'The test program did not run every case.' };
    }
    return { cases: cases.map((result) => ({ ...result, message: this.withFinalPaths(result.message) })) };
  }

  private async runShard(
    build: TargetBuild,
    folder: string,
    shard: string,
    linking: string[],
  ): Promise<ProcessResult & { cases: CaseResult[] }> {
    mkdirSync(folder, { recursive: true });
    const resultsFile = join(folder, 'results.jsonl');
    const environment = {
      ...this.workspace.testEnvironment(folder),
      ASKELETON_RESULTS: resultsFile,
      ASKELETON_SHARD: shard,
    };
    const settings = Object.entries(environment).map(([name, value]) => recipeWord(`${name}=${value}`));
    const result = await this.workspace.make(build, [
      'test',
      ...linking,
      `TEST_WRAPPER=env ${settings.join(' ')}`,
    ]);
    return { ...result, cases: readResults(resultsFile) };
  }

  /** What the last run of each of these targets covered, by file relative to the root. */
  async coverage(builds: TargetBuild[]): Promise<Map<string, LineCoverage[]>> {
    const folders = builds
      .map((build) => this.runFolder(programOf(this.context, build)))
      .flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name)));
    const { files, warning } = await measureCoverage(this.workspace, folders);
    if (warning && !this.warnings.includes(warning)) this.warnings.push(warning);
    return files;
  }

  private supportObjects(): Promise<[string[], string[]]> {
    return (this.support ??= Promise.all([
      this.workspace.runtime(this.context.framework),
      this.workspace.guardArguments(),
    ]));
  }

  private runFolder({ name }: Program): string {
    return this.workspace.path(BUILD, `${name}.run`);
  }

  // Make is told that the objects are old, since their content decides and not their dates.
  private dropStaleExecutable({ name }: Program, built: BuiltObject[]): void {
    const digest = hashOf(...built.flatMap((object) => [object.path, object.digest]));
    if (this.linked.get(name) !== digest) rmSync(this.workspace.path(BUILD, name), { force: true });
    this.linked.set(name, digest);
  }

  private countCases(build: TargetBuild): number | undefined {
    const path = this.workspace.cfgPath(build);
    const document = parseCfg(readFileSync(path), path);
    return 'blocks' in document ? document.blocks.filter(({ kind }) => kind === 'case').length : undefined;
  }

  private diagnose(build: TargetBuild, output: string): Diagnostic[] {
    const placed = <Place extends { file: string }>(place: Place): Place => ({
      ...place,
      file: this.workspace.realPath(place.file),
    });
    const errors = parseErrors(output).map((error) => ({
      ...placed(error),
      context: error.context.map(placed),
    }));
    const file = `./${build.target.folder}/${build.testFile}`;
    return errors.length > 0
      ? errors
      : [placed({ file, line: 1, column: 1, message: this.explain(output), context: [] })];
  }

  /** A program's output as the user should read it. */
  explain(output: string): string {
    const lines = output.split('\n').filter((line) => !/^make: Target .* not remade/.test(line));
    return this.withFinalPaths(lines.join('\n').trim()).slice(0, MAX_ERROR_LENGTH);
  }

  /** Paths relative to the root, as they will be once the suite is delivered. */
  private withFinalPaths(text: string): string {
    const outDir = relative(this.context.project.root, this.context.outDir) || '.';
    return text
      .replaceAll(this.workspace.suite, () => outDir)
      .replaceAll(`${ROOT}/`, '')
      .replaceAll(`${BUILD}/`, '');
  }
}
