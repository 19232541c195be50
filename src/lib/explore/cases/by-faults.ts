// Of the cases that reach what the search reached, keeps the few that it takes to notice the planted faults.
import { groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import { structureOf, testStepOf, type Program, type Scenario } from '../../model/scenario.js';
import { isFileLocal, type Callable } from '../../model/unit.js';
import type { Mutant } from '../../mutants/model.js';
import type { PlantedFaults } from '../mutants/mutant-explorer.js';
import { weightOf } from '../search/programs.js';
import type { Session } from '../session.js';
import type { Check } from './check-steps.js';
import { Cover } from './cover.js';
import { FaultProbe } from './fault-probe.js';
import { callableOf, Goals, type Candidate, type Goal, type Wanted } from './goals.js';
import { neededChecks } from './needed-checks.js';
import type { ScenarioWriter, WrittenCase } from './scenarios.js';
import { findWitnesses } from './witnesses.js';

export interface FaultChoiceRequest {
  session: Session;
  planted: PlantedFaults;
  wanted: Wanted;
  /** The one that wrote `written`. */
  writer: ScenarioWriter;
  written: WrittenCase[];
  /** The cases that the suite has already. */
  existing: Candidate[];
  /** Where to look for a program that notices a fault which none of the cases does. */
  corpus: Program[];
  /** Whether it shows a change in behaviour. */
  isRequired(each: WrittenCase): boolean;
  hasTime(): boolean;
}

export interface FaultChoice {
  /** In the order in which they were written, each with the faults that it is kept for. */
  kept: Map<WrittenCase, Mutant[]>;
  /** The checks that stay, for each new scenario. */
  checks: Map<Scenario, Check[]>;
}

/** A fault belongs in its own callable's tests, which then stand alone, and otherwise in those of a public caller. */
const RANK = { own: 0, public: 1, any: 2 };
/** What a case costs a reader beyond its program's weight. One that checks nothing is taken last. */
const COST = { inKnownScenario: 20, inNewScenario: 80, smoke: 400 };

/** The time ran out before the cases were judged. */
export class TooSlow extends Error {}

export const chooseByFaults = (request: FaultChoiceRequest): Promise<FaultChoice> =>
  new Chooser(request).choose();

class Chooser {
  private readonly probe: FaultProbe;
  private readonly goals: Goals;
  private readonly cover: Cover<Candidate, Goal>;
  private readonly written: WrittenCase[] = [];
  private readonly scenarios = { ofSize: -1, inUse: new Set<Scenario>() };

  constructor(private readonly request: FaultChoiceRequest) {
    this.probe = new FaultProbe(request.planted);
    this.goals = new Goals(request.session, this.probe, request.wanted);
    this.cover = new Cover({
      reachedBy: (each) => this.goals.reachedBy(each),
      meets: (pairs) => (request.hasTime() ? this.goals.meets(pairs) : Promise.reject(new TooSlow())),
      costOf: (each, kept) => this.costOf(each, kept),
      rankOf: (each, { region }) => {
        if (isFileLocal(callableOf(each))) return RANK.any;
        return this.goals.regionOf(callableOf(each)) === region ? RANK.own : RANK.public;
      },
    });
  }

  async choose(): Promise<FaultChoice> {
    const { cover, request } = this;
    await this.goals.trace(request.existing);
    for (const each of request.existing) cover.kept.add(each);
    await cover.extend(request.existing, RANK.any);

    const fixed = new Set([...this.plainCases(), ...request.written.filter((each) => this.mustStay(each))]);
    for (const each of fixed) cover.kept.add(each);
    await this.offer(request.written);
    await this.offer(await request.writer.write(await this.witnesses()));
    await cover.dropRedundant(this.written.filter((each) => !fixed.has(each)));
    for (const each of this.secondCases()) cover.kept.add(each);

    const held = cover.goalsByCase();
    const faultsOf = (each: WrittenCase): Mutant[] =>
      (held.get(each) ?? []).flatMap(({ mutant }) => mutant ?? []);
    const kept = new Map(
      this.written.filter((each) => cover.kept.has(each)).map((each) => [each, faultsOf(each)]),
    );
    return { kept, checks: this.checksOf(kept) };
  }

  private async offer(cases: WrittenCase[]): Promise<void> {
    this.written.push(...cases);
    await this.goals.trace(cases);
    for (const rank of Object.values(RANK)) await this.cover.extend(cases, rank);
  }

  /** Whether the callable is due cases of its own, whatever those of others notice. */
  private isDue(callable: Callable | undefined): boolean {
    const region = this.goals.regionOf(callable);
    return !!region && !this.request.wanted.tested.has(region);
  }

  /** For each operation that has no case yet, its first that checks something. */
  private plainCases(): WrittenCase[] {
    const operationOf = ({ program }: Candidate): unknown => testStepOf(program).operation;
    const known = new Set(this.request.existing.map(operationOf));
    const due = this.request.written.filter(
      (each) => this.isDue(callableOf(each)) && !known.has(operationOf(each)),
    );
    return uniqueBy(
      sortedBy(due, (each) => Number(isSmoke(each))),
      operationOf,
    );
  }

  private mustStay(each: WrittenCase): boolean {
    return this.request.isRequired(each) || (this.isDue(callableOf(each)) && !this.isJudged(each));
  }

  /** Faults cannot judge a callable that has none, such as one that a macro wrote. */
  private isJudged(each: Candidate): boolean {
    const region = this.goals.regionOf(callableOf(each));
    return !region || this.request.planted.mutants.some((mutant) => mutant.region === region);
  }

  /** One case cannot tell a function from a constant, so it gets another with other results. */
  private secondCases(): WrittenCase[] {
    const textOf = ({ results }: Candidate): string => results.map(({ text }) => text).join('\n');
    return [...groupedBy(this.cover.kept, callableOf)].flatMap(([callable, [only, ...more]]) => {
      if (!only || more.length > 0 || !this.isDue(callable) || this.request.existing.includes(only))
        return [];
      const others = this.written.filter(
        (each) => callableOf(each) === callable && !isSmoke(each) && textOf(each) !== textOf(only),
      );
      return sortedBy(others, (each) => this.costOf(each, this.cover.kept)).slice(0, 1);
    });
  }

  private witnesses(): Promise<Program[]> {
    const { session, planted, wanted, existing, corpus, hasTime } = this.request;
    const noticed = new Set([...this.cover.holders.keys()].map(({ mutant }) => mutant));
    const kept = groupedBy(this.cover.kept, callableOf);
    return findWitnesses({
      probe: this.probe,
      composer: session.composer,
      survivors: planted.mutants.filter((mutant) => !noticed.has(mutant) && !wanted.isCredited(mutant)),
      programs: corpus,
      examples: new Map([...this.written, ...existing].map((each) => [structureOf(each.program), each])),
      roomFor: (callable) => session.fixture.types.options.maxCases - (kept.get(callable)?.length ?? 0),
      hasTime,
    });
  }

  private checksOf(kept: Map<WrittenCase, Mutant[]>): Map<Scenario, Check[]> {
    const checks = new Map<Scenario, Check[]>();
    for (const [scenario, cases] of groupedBy(kept.keys(), (each) => each.scenario)) {
      const placed = this.request.writer.checksOf(scenario);
      if (!placed) continue;
      // No fault is planted in the initialisers of members, and none is tried on threads.
      const needsAll = (each: WrittenCase): boolean =>
        this.mustStay(each) ||
        callableOf(each)?.kind === 'constructor' ||
        ![...this.goals.reachedBy(each)].some(({ mutant }) => mutant);
      const notices = cases.flatMap((each) =>
        (kept.get(each) ?? []).flatMap((mutant) => this.probe.noticeOf(each, mutant) ?? []),
      );
      checks.set(scenario, cases.some(needsAll) ? placed.checks : neededChecks(scenario, placed, notices));
    }
    return checks;
  }

  private costOf(each: Candidate, kept: ReadonlySet<Candidate>): number {
    const { scenarios } = this;
    if (scenarios.ofSize !== kept.size)
      Object.assign(scenarios, {
        ofSize: kept.size,
        inUse: new Set([...kept].map(({ scenario }) => scenario)),
      });
    const place = scenarios.inUse.has(each.scenario) ? COST.inKnownScenario : COST.inNewScenario;
    return weightOf(each.program) + place + (isSmoke(each) ? COST.smoke : 0);
  }
}

const isSmoke = ({ results }: Candidate): boolean => results.length === 0;
