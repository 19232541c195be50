// Of the cases that reach what the search reached, keeps the few that it takes to notice the planted faults.
import { groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import { structureOf, testStepOf, type Program, type Scenario } from '../../model/scenario.js';
import { isFileLocal, type Callable } from '../../model/unit.js';
import type { Mutant } from '../../mutants/model.js';
import type { PlantedFaults } from '../mutants/mutant-explorer.js';
import { dataOf, weightOf } from '../search/programs.js';
import type { Session } from '../session.js';
import type { Check } from './check-steps.js';
import { Cover } from './cover.js';
import { FaultProbe } from './fault-probe.js';
import { callableOf, Goals, type Candidate, type Goal, type Wanted } from './goals.js';
import { mergersFor } from './mergers.js';
import { neededChecks } from './needed-checks.js';
import type { ScenarioWriter, WrittenCase } from './scenarios.js';
import { Tryout, type Proposal, type Tried } from './tryout.js';
import { witnessesFor } from './witnesses.js';
import { BEST_EXAMPLE, costOf, exemplarityOf, isOfValues, isSmoke, isWorthShowing } from './worth.js';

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

/** A fault belongs in its own callable's tests, and otherwise in those of a public caller. */
const RANK = { own: 0, public: 1, any: 2 };

/** The time ran out before the cases were judged. */
export class TooSlow extends Error {}

export const chooseByFaults = (request: FaultChoiceRequest): Promise<FaultChoice> =>
  new Chooser(request).choose();

class Chooser {
  private readonly probe: FaultProbe;
  private readonly goals: Goals;
  private readonly cover: Cover<Candidate, Goal>;
  private readonly written: WrittenCase[] = [];

  constructor(private readonly request: FaultChoiceRequest) {
    this.probe = new FaultProbe(request.planted);
    this.goals = new Goals(request.session, this.probe, request.wanted);
    this.cover = new Cover({
      reachedBy: (each) => this.goals.reachedBy(each),
      meets: (pairs) => (request.hasTime() ? this.goals.meets(pairs) : Promise.reject(new TooSlow())),
      costOf,
      sharedRank: RANK.public,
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

    const plain = this.plainCases();
    const required = request.written.filter((each) => this.mustStay(each));
    for (const each of [...plain, ...required]) cover.kept.add(each);
    await this.offer(request.written);
    const { tryout, corpus } = await this.triedCorpus();
    await this.addWitnesses(tryout, corpus);
    const fixed = new Set([...request.existing, ...required, ...plain.filter(isWorthShowing)]);
    const isSpare = (each: Candidate): boolean => !fixed.has(each) && !this.isNeededByItsCallable(each);
    await cover.dropRedundant(isSpare);
    await this.merge(tryout, corpus, isSpare);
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

  /** For each operation that has no case yet, its first that checks something, or with a set-up its best. */
  private plainCases(): WrittenCase[] {
    const operationOf = ({ program }: Candidate): unknown => testStepOf(program).operation;
    const known = new Set(this.request.existing.map(operationOf));
    const due = this.request.written.filter(
      (each) => this.isDue(callableOf(each)) && !known.has(operationOf(each)),
    );
    return uniqueBy(
      sortedBy(due, (each) => (isOfValues(each) && !isSmoke(each) ? -BEST_EXAMPLE : -exemplarityOf(each))),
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

  /** One case cannot tell a function of values from a constant, so it gets another with another result. */
  private secondCases(): WrittenCase[] {
    const textOf = ({ results }: Candidate): string => results.map(({ text }) => text).join('\n');
    return [...groupedBy(this.cover.kept, callableOf)].flatMap(([callable, [only, ...more]]) => {
      if (!only || more.length > 0 || !isOfValues(only)) return [];
      if (!this.isDue(callable) || this.request.existing.includes(only)) return [];
      const others = this.written.filter(
        (each) => callableOf(each) === callable && !isSmoke(each) && textOf(each) !== textOf(only),
      );
      return sortedBy(others, (each) => costOf(each, this.cover.kept)).slice(0, 1);
    });
  }

  /** A callable keeps the case that best shows it at work, whatever those of its callers notice. */
  private isNeededByItsCallable(each: Candidate): boolean {
    const others = this.keptOf(callableOf(each)).filter((other) => other !== each);
    const isBest = others.every((other) => exemplarityOf(other) < exemplarityOf(each));
    return this.isDue(callableOf(each)) && (isBest || (isOfValues(each) && others.length < 2));
  }

  private keptOf(callable: Callable | undefined): Candidate[] {
    return [...this.cover.kept].filter((each) => callableOf(each) === callable);
  }

  private hasRoom(each: Candidate): boolean {
    return this.keptOf(callableOf(each)).length < this.request.session.fixture.types.options.maxCases;
  }

  private async triedCorpus(): Promise<{ tryout: Tryout; corpus: Tried[] }> {
    const { session, existing, corpus } = this.request;
    const examples = new Map([...this.written, ...existing].map((each) => [structureOf(each.program), each]));
    const tryout = new Tryout(this.goals, session.composer, examples);
    // A program that fits a scenario adds only data.
    const programs = sortedBy(sortedBy(uniqueBy(corpus, dataOf), weightOf), (program) =>
      examples.has(structureOf(program)) ? 0 : 1,
    );
    const proposals = programs.map((program) => ({ program }));
    return { tryout, corpus: await tryout.trace(proposals, true) };
  }

  private write({ program, check }: Proposal): Promise<WrittenCase[]> {
    return this.request.writer.write([program], new Map(check && [[program, check]]));
  }

  private async addWitnesses(tryout: Tryout, corpus: Tried[]): Promise<void> {
    const { session, planted, hasTime } = this.request;
    const witnesses = witnessesFor({
      planted,
      probe: this.probe,
      composer: session.composer,
      tryout,
      corpus,
      isOpen: (goal) => !this.cover.holders.has(goal),
      hasRoom: (each) => this.hasRoom(each),
      hasTime,
    });
    for await (const witness of witnesses) await this.offer(await this.write(witness));
  }

  private async merge(tryout: Tryout, corpus: Tried[], isSpare: (each: Candidate) => boolean): Promise<void> {
    const mergers = mergersFor({
      tryout,
      corpus: corpus.filter((each) => !isFileLocal(callableOf(each))),
      cover: this.cover,
      isSpare,
      mayReplace: (each, by) => callableOf(each) === callableOf(by) || this.hasRoom(by),
      hasTime: this.request.hasTime,
    });
    for await (const merger of mergers) {
      const cases = await this.write(merger);
      this.written.push(...cases);
      await this.goals.trace(cases);
      for (const each of cases) await this.cover.replace(merger.replaced, each, isSpare);
    }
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
      const hasResult = cases.every(({ keys }) => keys.has('expected'));
      checks.set(
        scenario,
        cases.some(needsAll) ? placed.checks : neededChecks(scenario, placed, notices, hasResult),
      );
    }
    return checks;
  }
}
