import { at, groupedBy, sortedBy, unique } from '../../model/lists.js';
import {
  structureOf,
  testIndexOf,
  testStepOf,
  type Program,
  type Scenario,
  type Step,
} from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import { isAmbient, takesObject } from '../../roles/index.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Composer } from '../search/composer.js';
import { stepsForChecks, withChecks, type Check } from './check-steps.js';
import { CheckFinder, sameObjectIn } from './checks.js';
import { withoutCallsOfEach, inputEntries, LEAKS, withValuesOf } from './data.js';
import { withKeys } from './keys.js';
import { scenarioName } from './naming.js';
import type { PlacedChecks } from './needed-checks.js';
import { outcomeOf, suitsName } from './outcomes.js';
import { record } from './record.js';

export interface NewCase {
  scenario: Scenario;
  inputs: Entry[];
  results: Entry[];
  /** Everything that it shows is the same in every run. */
  isSteady: boolean;
  /** The planted faults that it is kept for, in words. */
  notices?: string[];
}

/** A case that has run, with its calls and with all the steps of its scenario. */
export interface WrittenCase extends NewCase {
  program: Program;
  whole: Program;
  /** Those of its results. */
  keys: ReadonlySet<string>;
}

const stepsUpToTest = ({ steps }: Scenario): Step[] => steps.slice(0, testIndexOf(steps) + 1);

const makes = ({ steps }: Scenario, check: Check | undefined): boolean =>
  [...(check?.after ?? []), ...(check?.path ?? [])].every(({ operation }) =>
    steps.some((step) => step.role === 'check' && step.operation === operation),
  );

/** Groups programs into scenarios, gives those their checks and releases, and records each case. */
export class ScenarioWriter {
  private readonly checks: CheckFinder;
  private readonly started = new Map<Scenario, PlacedChecks>();

  /** `names` holds those of all the target's scenarios. New cases join one of `existing`, which has a program of each, where they fit it. */
  constructor(
    private readonly explorer: Explorer,
    private readonly composer: Composer,
    private readonly existing: Map<Scenario, Program | undefined>,
    private readonly names: Set<string>,
  ) {
    this.checks = new CheckFinder(explorer, composer);
  }

  /** `wanted` gives for some programs the check that their case must make. */
  async write(programs: Program[], wanted = new Map<Program, Check>()): Promise<WrittenCase[]> {
    const cases: WrittenCase[] = [];
    for (const [structure, group] of groupedBy(programs, structureOf)) {
      let left = group;
      for (const [scenario, example] of this.existing) {
        if (structureOf(stepsUpToTest(scenario)) !== structure) continue;
        const fitting = left.filter((program) => makes(scenario, wanted.get(program)));
        const failed = await this.recordInto(cases, scenario, fitting, example);
        left = left.filter((program) => !fitting.includes(program) || failed.includes(program));
      }
      while (left.length > 0)
        left = await this.startScenario(cases, left, (fitting) => this.checksFor(fitting, wanted));
    }
    return cases;
  }

  /** Undefined for a scenario that this writer did not start. */
  checksOf(scenario: Scenario): PlacedChecks | undefined {
    return this.started.get(scenario);
  }

  /** Takes over some of another writer's cases. Each scenario in `checks` is started again, with only those. */
  async rewrite(written: WrittenCase[], checks: Map<Scenario, Check[]>): Promise<WrittenCase[]> {
    const cases: WrittenCase[] = [];
    for (const [scenario, group] of groupedBy(written, (each) => each.scenario)) {
      const chosen = checks.get(scenario);
      if (!chosen) cases.push(...group);
      for (let left = group.map(({ program }) => program); chosen && left.length > 0;)
        left = await this.startScenario(cases, left, (members) => Promise.resolve({ chosen, members }));
    }
    return cases;
  }

  /** Makes a scenario for the programs that need the same releases as one of them, and returns the others. */
  private async startScenario(
    cases: WrittenCase[],
    programs: Program[],
    checksFor: (programs: Program[]) => Promise<{ chosen: Check[]; members: Program[] }>,
  ): Promise<Program[]> {
    const { explorer, composer } = this;
    const runs = await explorer.run(programs, { mode: Mode.record });
    // The one that releases most decides: a case with a null result fits its scenario too.
    const leader = at(
      sortedBy(programs.keys(), (index) => -at(runs, index).released.length),
      0,
    );
    const model = at(programs, leader);
    const releases = releaseSteps(model, at(runs, leader));
    const bare: Scenario = {
      name: '',
      steps: [...model, ...releases].map((step) => ({ ...step, keys: [] })),
    };
    const trials = await explorer.run(programs.map((program) => withValuesOf(bare, program)));
    const fits = (index: number): boolean => at(trials, index).outcome === 'ok';
    const others = programs.filter((_, index) => index !== leader && !fits(index));
    const fitting = programs.filter((_, index) => fits(index));
    if (fitting.length === 0) return others;

    const { chosen, members } = await checksFor(fitting);
    others.push(...fitting.filter((program) => !members.includes(program)));
    const { steps: checks, ends, lookups } = stepsForChecks(model, chosen);
    const checked = [...model, ...checks];
    const owned = releaseSteps(checked, { released: await this.resultsToRelease(members, chosen) });
    const steps = withKeys([...checked, ...owned, ...releases], new Set(ends), composer.plan.unit, lookups);
    testStepOf(steps).sameAs = sameObjectIn(
      model,
      runs.filter((_, index) => fits(index)),
      composer,
    );
    const scenario = { name: '', steps };
    if ((await this.recordInto(cases, scenario, members, checked)).length < members.length) {
      scenario.name = scenarioName(
        model,
        composer.plain(testStepOf(model).operation) ?? [],
        composer.plan.unit,
        this.names,
        outcomeOf(
          steps,
          cases.filter((each) => each.scenario === scenario),
        ),
      );
      this.existing.set(scenario, checked);
      this.started.set(scenario, { checks: chosen, ends });
    }
    return others;
  }

  /** A case in which no reader works, such as a builder that lacks a part, must not leave the others unchecked. */
  private async checksFor(
    programs: Program[],
    wanted: Map<Program, Check>,
  ): Promise<{ chosen: Check[]; members: Program[] }> {
    const choose = (members: Program[]): Promise<Check[]> =>
      this.checks.choose(
        members,
        members.flatMap((program) => wanted.get(program) ?? []),
      );
    const chosen = await choose(programs);
    if (chosen.length > 0 || programs.length === 1) return { chosen, members: programs };
    const ofFirst = await choose(programs.slice(0, 1));
    const runs = await this.explorer.run(programs.map((program) => withChecks(program, ofFirst)));
    const members = programs.filter((_, index) => index === 0 || at(runs, index).outcome === 'ok');
    return { chosen: ofFirst, members };
  }

  /** The steps of those checks whose result is the caller's to release, as a serialiser's is. */
  private async resultsToRelease(programs: Program[], checks: Check[]): Promise<number[]> {
    if (!checks.some(({ path }) => at(path, -1).releaser)) return [];
    const runs = await this.explorer.run(programs.map((program) => withChecks(program, checks)));
    return unique(runs.flatMap(({ released }) => released)).filter((slot) => slot >= at(programs, 0).length);
  }

  /** Returns the programs that do not run well in the scenario, or would make its name untrue. */
  private async recordInto(
    cases: WrittenCase[],
    scenario: Scenario,
    programs: Program[],
    example?: Program,
  ): Promise<Program[]> {
    const whole = programs.map((program) => withValuesOf(scenario, program, example));
    const recordings = await record(this.explorer, scenario, whole, this.composer.plan.unit);
    return programs.filter((program, index) => {
      const recording = at(recordings, index);
      if ('failure' in recording) return true;
      const results = withoutCallsOfEach(scenario, recording.results);
      const inputs = inputEntries(scenario, at(whole, index));
      // A scenario that this writer started is named anew when its cases are chosen.
      if (!this.started.has(scenario) && !suitsName(scenario.name, scenario.steps, { inputs, results }))
        return true;
      cases.push({
        scenario,
        program,
        whole: at(whole, index),
        inputs: [...(recording.keepsMemory ? [LEAKS] : []), ...inputs],
        results,
        keys: new Set(results.map(({ key }) => key)),
        isSteady: recording.isSteady,
      });
      return false;
    });
  }
}

export function releaseSteps(program: Program, { released }: Pick<Run, 'released'>): Step[] {
  return released.flatMap((slot): Step[] => {
    const operation = program[slot]?.releaser;
    // A file is closed in the file system in which it was opened.
    const owner = takesObject(operation?.arguments[1])
      ? program.findLast((call) => call.bindings[1] === slot)?.bindings[0]
      : undefined;
    const bindings = operation?.arguments.map((argument, index) =>
      takesObject(argument) ? (index === 0 ? (owner ?? slot) : slot) : isAmbient(argument) ? 'unset' : 'own',
    );
    return operation && bindings ? [{ operation, role: 'release', bindings }] : [];
  });
}
