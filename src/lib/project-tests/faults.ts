// Which planted faults the project's tests notice.
import type { Place } from '../explore/explorer/sites.js';
import { groupedBy, sortedBy } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { Mutant, Region } from '../mutants/model.js';
import { MutableUnit } from '../mutants/plant.js';
import { inputsOf } from '../project/compiler.js';
import { relativeTo } from '../project/paths.js';
import { choosePrograms, type Interest } from './choose.js';
import { differencesOf, type Sides } from './compare/differences.js';
import type { ProjectTests } from './index.js';
import type { ProjectTest, TestProgram } from './model.js';
import type { TestRun } from './runner.js';
import { probe, type Probed, type Watch } from './trace/probes.js';
import type { Overlay, Recompiler } from './workspace.js';

/** A test to try, and the version of the project in which it runs. */
export interface Attempt {
  test: ProjectTest;
  program: TestProgram;
  overlay: Overlay;
  /** The lines that it is known to run. Without them it is always tried. */
  lines?: Place[];
}

export interface FaultRequest {
  regions: Region[];
  attempts: Attempt[];
  isWanted?(mutant: Mutant): boolean;
  /** With this, a call that gives another result notices a fault. Without it, only a test that fails does. */
  traced?: { watch: Watch; sides: Sides };
}

export interface FaultResults {
  /** All that the regions allow, wanted or not. */
  possible: Mutant[];
  /** Each with the name of a test that notices it. */
  noticed: Map<Mutant, string>;
  survivors: Mutant[];
  /** The survivors that no test reached. */
  unreached: Set<Mutant>;
  /** Those of a region's lines with code that should have got a fault, and got none. */
  linesWithoutFaults(region: Region): number[];
  /** Those of the faults that the optimiser proves to change nothing. */
  equivalent(mutants: Mutant[]): Promise<Mutant[]>;
}

const RUNNING_MS = 10_000;
/** Each costs a build. */
const MAX_PROGRAMS = 6;
/** A fault that this many tests reach and miss is seldom noticed by the next. */
const MAX_TESTS_PER_FAULT = 12;
/** A test hangs if it takes this many times as long as with no fault, and longer than a busy machine would explain. */
const HANG = { factor: 20, leastMs: 1500 };
/** Where two runs with no fault differ, a difference must show again this often. */
const NOISY_ROUNDS = 8;
const NO_WATCH: Watch = { callables: [], files: new Set() };
const NO_SIDES: Sides = { isTestCode: () => false, isInEditedCode: () => false, mayBeSameLine: () => false };

/** The faults in the tested code that make one of the project's own tests fail. `interest` says which tests to try first. */
export function faultsCaughtByTests(
  tests: ProjectTests,
  regions: Region[],
  interest: Interest,
): Promise<FaultResults> {
  const chosen = choosePrograms(tests.workspace.listing, interest, tests.workspace.project);
  const overlay: Overlay = new Map();
  const attempts = chosen.flatMap(({ program, tests: own }) =>
    own.map((test) => ({ test, program, overlay })),
  );
  return tryFaults(tests, { regions, attempts });
}

export const tryFaults = (tests: ProjectTests, request: FaultRequest): Promise<FaultResults> =>
  tests.runner.exclusively(RUNNING_MS, () => huntFaults(tests, request));

async function huntFaults(tests: ProjectTests, request: FaultRequest): Promise<FaultResults> {
  const hunt = new Hunt(tests, request);
  let built = 0;
  for (const attempts of groupedBy(request.attempts, ({ program }) => program).values()) {
    if (built >= MAX_PROGRAMS || !tests.runner.hasTime) break;
    const useful = attempts.filter((attempt) => built === 0 || hunt.mayHelp(attempt));
    if (useful.length > 0) built++;
    await hunt.tryProgram(useful);
  }
  return hunt.results();
}

class Hunt {
  private readonly ids = new Map<string, number>();
  private readonly units: MutableUnit[] = [];
  private readonly planted = new Map<number, Mutant>();
  private readonly noticed = new Map<Mutant, string>();
  /** How many tests have reached each fault. */
  private readonly tries = new Map<Mutant, number>();

  constructor(
    private readonly tests: ProjectTests,
    private readonly request: FaultRequest,
  ) {}

  mayHelp({ lines }: Attempt): boolean {
    const runs = ({ region, line, endLine }: Mutant): boolean =>
      lines?.some((each) => each.file === region.file && line <= each.line && each.line <= endLine) ?? true;
    return this.planted.size === 0 || this.open().some(runs);
  }

  async tryProgram(attempts: Attempt[]): Promise<void> {
    const [first] = attempts;
    if (!first) return;
    const { workspace, runner } = this.tests;
    const built = await workspace.build(first.program, first.overlay, this.plant);
    if ('error' in built) return;
    const probed = await probe(built, this.request.traced?.watch ?? NO_WATCH, workspace.project.root);
    const queue = attempts.map(({ test }) => test);
    for (const test of queue) {
      if (this.open().length === 0 || !runner.hasTime) return;
      const plain = await runner.run(test, probed);
      if (plain.outcome.kind === 'passes') await this.tryTest(test, plain, probed);
      else if (queue.indexOf(test) < attempts.length) queue.push(...(await runner.casesOf(test, probed)));
    }
  }

  results(): FaultResults {
    const { units, noticed } = this;
    const survivors = [...this.planted.values()].filter((mutant) => !noticed.has(mutant));
    const isOn = (line: number, region: Region) => (mutant: Mutant) =>
      mutant.region === region && mutant.line <= line && line <= mutant.endLine;
    return {
      possible: units.flatMap(({ mutants }) => mutants),
      noticed,
      survivors: sortedBy(survivors, ({ id }) => id),
      unreached: new Set(survivors.filter((mutant) => !this.tries.has(mutant))),
      linesWithoutFaults: (region) => {
        const read = units.filter(({ fixedLines }) => fixedLines.has(region));
        const lacks = (line: number): boolean =>
          read.some(({ fixedLines }) => fixedLines.get(region)?.includes(line)) ||
          (read.some(({ mutants }) => mutants.some(isOn(line, region))) &&
            ![...this.planted.values()].some(isOn(line, region)));
        return [...(region.lines ?? [])].filter((line) => read.length === 0 || lacks(line));
      },
      equivalent: async (mutants) => {
        const unit = units.find((each) => each.mutants.some(({ id }) => id === mutants[0]?.id));
        const proven = await unit?.equivalent(new Set(mutants.map(({ id }) => id)));
        return mutants.filter(({ id }) => proven?.includes(id));
      },
    };
  }

  private open(): Mutant[] {
    return [...this.planted.values()].filter(
      (mutant) => !this.noticed.has(mutant) && (this.tries.get(mutant) ?? 0) < MAX_TESTS_PER_FAULT,
    );
  }

  private readonly plant: Recompiler = async (command, object) => {
    const { project } = this.tests.workspace;
    const { regions, isWanted = () => true } = this.request;
    // A test may include `../source.c`.
    const read = new Set(inputsOf(object).map((input) => relativeTo(project.root, input)));
    const within = regions.filter(({ file }) => read.has(file));
    const idOf = (key: string): number => memoised(this.ids, key, () => this.ids.size + 1);
    const unit = within.length > 0 ? await MutableUnit.read(project, command, within, idOf) : undefined;
    if (!unit) return object;
    this.units.push(unit);
    const compiled = await unit.compile(isWanted);
    for (const mutant of compiled?.mutants ?? [])
      if (!this.planted.has(mutant.id)) this.planted.set(mutant.id, mutant);
    return compiled?.object ?? object;
  };

  private async tryTest(test: ProjectTest, plain: TestRun, probed: Probed): Promise<void> {
    const { runner } = this.tests;
    const sides = this.request.traced?.sides ?? NO_SIDES;
    const reached = this.open().filter(({ id }) => plain.faults.includes(id));
    const again = reached.length > 0 ? await runner.run(test, probed) : undefined;
    if (again?.outcome.kind !== 'passes') return;
    const isSteady = differencesOf(plain, again, sides).length === 0;
    const timeoutMs = Math.max(HANG.leastMs, HANG.factor * plain.milliseconds);
    const valuesDiffering = (before: TestRun, after: TestRun): string[] =>
      differencesOf(before, after, sides).flatMap(({ kind, id }) => (kind === 'value' ? id : []));
    for (const mutant of reached) {
      if (!runner.hasTime) return;
      this.tries.set(mutant, (this.tries.get(mutant) ?? 0) + 1);
      const runFaulty = (): Promise<TestRun> => runner.run(test, probed, { timeoutMs, fault: mutant.id });
      const faulty = await runFaulty();
      // A test that the guard stops would have been passed over.
      if (faulty.outcome.kind === 'stopped') continue;
      const fails = faulty.outcome.kind !== 'passes';
      // The test may fail for a file that an earlier fault has spoilt.
      if (fails && (await runner.run(test, probed)).outcome.kind !== 'passes') return;
      let differing = fails ? [] : valuesDiffering(plain, faulty);
      for (let round = 0; !isSteady && round < NOISY_ROUNDS && differing.length > 0; round++) {
        const repeated = valuesDiffering(await runner.run(test, probed), await runFaulty());
        differing = differing.filter((id) => repeated.includes(id));
      }
      if (fails || differing.length > 0) this.noticed.set(mutant, test.name);
    }
  }
}
