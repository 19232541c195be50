import { disableCase, recordedCase, type CfgCase } from '../cfg/document.js';
import { programOf } from '../explore/cases/data.js';
import type { NewCase } from '../explore/cases/scenarios.js';
import type { Session } from '../explore/session.js';
import type { Plan } from '../model/operation.js';
import type { OracleMode } from '../model/options.js';
import { testedCallableOf, testIndexOf, testStepOf, type Program, type Scenario } from '../model/scenario.js';
import type { Entry } from '../model/shape.js';
import type { Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import {
  casesIn,
  copyOfCaseFile,
  fileCasesByName,
  scenariosOf,
  type CaseFile,
  type Section,
  type StoredScenario,
} from './case-file.js';
import { linesOf, scenarioOf } from './marks.js';
import {
  CaseAdder,
  removeEmptyScenarios,
  replaceCase,
  retireScenario,
  retireSection,
  sectionFor,
} from './merge.js';

/** A case of the `.cfg`, with its scenario and the callable that it tests. */
export interface DraftCase {
  cfg: CfgCase;
  storedScenario: StoredScenario;
  scenario: Scenario;
  callable: Callable;
  /** Undefined if its inputs cannot be read. */
  program: Program | undefined;
}

/** The set-up and the call of a program, without its checks. The explorer adds the releases. */
export const callsOf = (program: Program): Program => {
  const releasers = new Map(
    program
      .filter(({ role }) => role === 'release')
      .map(({ operation, bindings }) => [bindings[0], operation]),
  );
  return program
    .slice(0, testIndexOf(program) + 1)
    .map((call, slot) => ({ ...call, releaser: releasers.get(slot) ?? call.releaser }));
};

/** The calls of those cases that the session's explorer can run. */
export function runnable(cases: DraftCase[], { explorer }: Session): Program[] {
  return cases.flatMap(({ program }) => (program && explorer.canRun(program) ? [callsOf(program)] : []));
}

/** A target's `.cfg` while a run edits it, with its scenarios resolved against the current plan. */
export class Draft {
  /** The names of the cases that this run wrote for the first time. */
  readonly added = new Set<string>();
  /** By the name of an added case: the planted faults that it was kept for. */
  readonly notices = new Map<string, string[]>();
  /** By callable id: why it has no case, where the plan does not say. */
  readonly skips = new Map<string, Skip>();
  /** The ids of the callables whose tests were removed with them. */
  readonly removed: string[] = [];
  /** The names of the scenarios that lost a check, whose cases still expect it. */
  readonly trimmed = new Set<string>();
  private readonly scenarios = new Map<string, Scenario>();

  /** `owned` are the target's callables in the order of the source. `successors` maps old ids to new ones. */
  constructor(
    readonly caseFile: CaseFile,
    readonly owned: Callable[],
    readonly successors: Map<string, string>,
  ) {}

  /** A draft that can be edited without changing this one. */
  copy(): Draft {
    const copy = new Draft(copyOfCaseFile(this.caseFile), this.owned, this.successors);
    for (const name of this.added) copy.added.add(name);
    for (const [name, faults] of this.notices) copy.notices.set(name, faults);
    for (const [id, skip] of this.skips) copy.skips.set(id, skip);
    for (const id of this.removed) copy.removed.push(id);
    for (const name of this.trimmed) copy.trimmed.add(name);
    for (const [name, scenario] of this.scenarios) copy.scenarios.set(name, scenario);
    return copy;
  }

  /** Reads every scenario against the plan, and retires those that no longer fit the code. */
  resolve(plan: Plan): void {
    const ids = new Set(this.owned.map(({ id }) => id));
    this.scenarios.clear();
    for (const section of this.caseFile.sections) {
      const id = ids.has(section.callable) ? section.callable : this.successors.get(section.callable);
      if (id === undefined || !ids.has(id) || (id !== section.callable && this.sectionOf(id))) {
        if (section.scenarios.length > 0) this.removed.push(section.callable);
        retireSection(this.caseFile, section, `Switched off by askeleton: ${section.callable} is gone.`);
        continue;
      }
      section.callable = id;
      for (const stored of section.scenarios) this.resolveScenario(section, stored, plan);
    }
  }

  private resolveScenario(section: Section, stored: StoredScenario, plan: Plan): void {
    const scenario = scenarioOf(stored, plan, this.successors);
    if (scenario) {
      if (scenario.steps.length < stored.steps.length) this.trimmed.add(stored.name);
      stored.steps = linesOf(scenario);
      this.scenarios.set(stored.name, scenario);
      return;
    }
    retireScenario(section, stored, 'Switched off by askeleton: its calls no longer fit the code.');
    // An empty fingerprint has the callable searched again.
    section.fingerprint = '';
  }

  sectionOf(id: string): Section | undefined {
    return this.caseFile.sections.find(({ callable }) => callable === id);
  }

  section({ id }: Callable): Section {
    return sectionFor(
      this.caseFile,
      id,
      this.owned.map((callable) => callable.id),
    );
  }

  /** In the order of the `.cfg`. */
  allScenarios(): Scenario[] {
    return scenariosOf(this.caseFile).flatMap(({ name }) => this.scenarios.get(name) ?? []);
  }

  scenarioNames(): Set<string> {
    return new Set(scenariosOf(this.caseFile).map(({ name }) => name));
  }

  cases(): DraftCase[] {
    return scenariosOf(this.caseFile).flatMap((stored) => {
      const scenario = this.scenarios.get(stored.name);
      const callable = scenario && testedCallableOf(scenario.steps);
      if (!scenario || !callable) return [];
      return casesIn(stored.blocks).map((cfg) => ({
        cfg,
        storedScenario: stored,
        scenario,
        callable,
        program: programOf(scenario, cfg.entries),
      }));
    });
  }

  add(cases: NewCase[], oracleMode: OracleMode, wasRun: boolean): void {
    const adder = new CaseAdder(this.caseFile);
    for (const { scenario, inputs, results, isSteady, notices } of cases) {
      const { callable } = testStepOf(scenario.steps).operation;
      // A second call is compared with the first in these modes, so all that it shows must repeat.
      if (!callable || (oracleMode !== 'explicit' && !isSteady)) continue;
      this.scenarios.set(scenario.name, scenario);
      const entries = wasRun ? entriesFor(inputs, results, oracleMode) : inputs;
      const { name } = adder.add(this.section(callable), scenario, entries);
      this.added.add(name);
      if (notices) this.notices.set(name, notices);
    }
    fileCasesByName(this.caseFile);
  }

  /** Gives a recorded case other entries, or with none removes it. */
  rewrite({ cfg, storedScenario }: DraftCase, entries: Entry[] | undefined): void {
    replaceCase(storedScenario, cfg, entries && recordedCase(cfg.name, entries));
    if (!entries) this.added.delete(cfg.name);
  }

  disable({ cfg, storedScenario }: DraftCase, why: string): void {
    replaceCase(storedScenario, cfg, disableCase(cfg, `Switched off by askeleton: ${why}`));
  }

  retire(name: string, why: string): void {
    for (const section of this.caseFile.sections) {
      const stored = section.scenarios.find((each) => each.name === name);
      if (stored) retireScenario(section, stored, `Switched off by askeleton: ${why}`);
    }
  }

  removeEmptyScenarios(): void {
    this.caseFile.sections.forEach(removeEmptyScenarios);
  }
}

export function entriesFor(inputs: Entry[], results: Entry[], oracleMode: OracleMode): Entry[] {
  if (results.length === 0) return [{ key: 'case.smoke', text: 'true' }, ...inputs];
  return oracleMode === 'explicit' ? [...inputs, ...results] : inputs;
}
