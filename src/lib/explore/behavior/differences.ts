import { at, groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { testedCallableOf, testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import { spellResolved } from '../../model/spelling.js';
import { typesWithin } from '../../model/type.js';
import type { Callable, Field, Unit } from '../../model/unit.js';
import { isRelease, objectArgumentsOf } from '../../operations/life-cycle.js';
import type { Dictionary } from '../../values/mutate.js';
import { Random } from '../../values/random.js';
import { CheckCandidates } from '../cases/check-candidates.js';
import { readerOf, stepsForChecks, type Check } from '../cases/check-steps.js';
import { shrink } from '../cases/shrink.js';
import type { Exploration } from '../exploration.js';
import { Mode } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { survivesExperiments } from '../findings/experiments.js';
import { Mutator } from '../search/mutator.js';
import { dataOf, passesNull, weightOf } from '../search/programs.js';
import { operationsOf, type Session } from '../session.js';
import { renamedBetween } from './enumerators.js';
import { Pair, type Difference } from './pair.js';
import { searchPair } from './pair-search.js';
import { Transfer } from './transfer.js';

export type { Difference };

export interface Version {
  session: Session;
  exploration: Exploration;
}

/** New differences for each callable. One edit shows in many ways, and a reader wants few of them. */
const MAX_DIFFERENCES = 3;
/** Suspects that are shrunk and confirmed. More finds a real one behind unsteady ones, at many runs each. */
const MAX_EXAMINED = 12;
/** Coverage misses an edit that changes a value and no path. More programs catch rarer ones; each runs on both sides. */
const MAX_RANDOM_PROGRAMS = 300;
/** The budget of the pair search, in callables. Every refactoring spends all of it. */
const SHARES_FOR_PAIR = 2;
/** Each ends with its first difference, and the next goes on with the other edits. */
const MAX_PAIR_SEARCHES = 3;
/** Each variant has another clock, environment and fresh memory. Fewer would let chance pass for a change. */
const USUAL_VARIANTS = 3;
const VARIANTS_WITH_CHANCE = 12;

/** Runs the same programs on two versions of a unit, and finds the simplest that tell them apart. */
export class Comparer {
  private readonly toBase: Transfer;
  private readonly toHead: Transfer;
  readonly pair: Pair;
  private readonly comparable = new Map<Operation, boolean>();

  /** `counterparts` maps head's ids to base's. The results of an `edited` getter say nothing about other calls. */
  constructor(
    private readonly head: Version,
    private readonly base: Version,
    private readonly counterparts: Map<string, string>,
    private readonly edited: Set<string>,
  ) {
    this.toBase = new Transfer(base.session, counterparts);
    this.toHead = new Transfer(head.session, new Map([...counterparts].map(([now, then]) => [then, now])));
    const { composer } = head.session;
    const candidates = new CheckCandidates(
      composer,
      (reader) => memoised(this.comparable, reader, () => this.isComparable(reader)),
      composer.sharedState.getters().filter(composer.isAvailable),
    );
    const renamed = renamedBetween(base.session.plan.unit, head.session.plan.unit);
    this.pair = new Pair(this.toBase.side(), head.session.explorer, candidates, renamed);
  }

  /**
   * `known` are the programs of existing cases: their differences come first and are not shrunk.
   * `effort`, up to 1, scales the number of programs made at random.
   */
  async compare(
    callable: Callable,
    known: Program[],
    effort: number,
  ): Promise<{ compared: number; programs: Program[]; differences: Difference[] }> {
    const programs = uniqueBy(
      [...known, ...sortedBy(this.programsFor(callable, effort), weightOf)],
      dataOf,
    ).filter((program) => this.toBase.program(program));
    const differences = await this.examine(callable, programs, known);
    return { compared: programs.length, programs, differences };
  }

  /** Runs the programs on both versions, and shrinks and confirms those that differ. */
  async examine(callable: Callable, programs: Program[], known: Program[] = []): Promise<Difference[]> {
    const found = await this.pair.differencesOf(programs);
    const differences: Difference[] = [];
    // Shrinking may change a check's key, and with it the name of what is observed.
    const kindOf = ({ observed, outcomes, check }: Difference): string =>
      [check ? readerOf(check).id : observed, outcomes.before, outcomes.after].join();
    let examined = 0;
    for (const [index, suspect] of found.entries()) {
      if (!suspect || (callable.internal && needsUnrealisticInput(suspect))) continue;
      const isKnown = known.includes(at(programs, index));
      const isRepeat =
        differences.length >= MAX_DIFFERENCES ||
        differences.some((other) => kindOf(other) === kindOf(suspect));
      if (!isKnown && (isRepeat || examined++ >= MAX_EXAMINED)) continue;
      const differsAlike = async (smaller: Program[]): Promise<boolean[]> =>
        (await this.pair.differencesOf(smaller)).map(
          (other) => other !== undefined && kindOf(other) === kindOf(suspect),
        );
      const program = isKnown
        ? suspect.program
        : await shrink(suspect.program, differsAlike, this.head.session.composer);
      const confirmed = await this.confirm(program);
      if (confirmed) differences.push(confirmed);
    }
    return differences;
  }

  /** Searches both versions together for the `edited` callables that no caller has shown to differ. */
  async pursue(compared: Callable[], edited: Callable[], known: Difference[]): Promise<Difference[]> {
    const { map } = this.head.session;
    const found: Difference[] = [];
    for (let round = 0; round < MAX_PAIR_SEARCHES; round++) {
      const shown = [...known, ...found].flatMap(({ program }) => testedCallableOf(program) ?? []);
      const open = edited.filter((each) => !shown.some((caller) => map.reachOf(caller).has(each)));
      const callers = compared.filter((caller) => open.some((each) => map.reachOf(caller).has(each)));
      const more = await this.searchTogether(shown.length === 0 ? compared : callers);
      if (more.length === 0) break;
      found.push(...more);
    }
    return found;
  }

  private async searchTogether(callables: Callable[]): Promise<Difference[]> {
    const { options } = this.head.session.fixture.types;
    const random = new Random(options.seed, 'pair');
    const ofBase = this.base.exploration.onEdit.flatMap((entry) => {
      const program = this.toHead.program(entry.program);
      return program ? [{ ...entry, program }] : [];
    });
    const starts = [...this.head.exploration.onEdit, ...ofBase].filter(
      ({ program }) =>
        callables.some((each) => each === testedCallableOf(program)) && this.toBase.program(program),
    );
    const confirm = async (suspects: Program[]): Promise<Difference[]> => {
      const found: Difference[] = [];
      for (const [callable, group] of groupedBy(sortedBy(suspects, weightOf), testedCallableOf))
        if (callable && found.length === 0) found.push(...(await this.examine(callable, group)));
      return found;
    };
    const effort = options.budget * SHARES_FOR_PAIR;
    return searchPair({
      pair: this.pair,
      mutator: this.mutatorWith(random),
      random,
      starts,
      effort,
      confirm,
    });
  }

  private mutatorWith(random: Random): Mutator {
    const { composer, map, explorer } = this.head.session;
    const setters = explorer.program.operations.filter((each) => composer.sharedState.isSetter(each));
    const dictionaryFor = ({ callable }: Operation): Dictionary => map.dictionaryFor(callable);
    return new Mutator(composer, this.head.exploration.corpus, random, dictionaryFor, setters);
  }

  /** What each version's search found or crashed on, the seeds, and more programs at random. */
  private programsFor(callable: Callable, effort: number): Program[] {
    const { session } = this.head;
    const baseCallable = this.base.session.plan.unit.callables.find(
      ({ id }) => id === (this.counterparts.get(callable.id) ?? callable.id),
    );
    const foundIn = (
      { session: { plan }, exploration: { corpus, failures, seeds, filled } }: Version,
      of: Callable | undefined,
    ): Program[] =>
      (of ? operationsOf(plan, of) : []).flatMap((operation) => [
        ...(seeds.get(operation) ?? []),
        ...(filled.get(operation) ?? []),
        ...corpus.of(operation).map(({ program }) => program),
        ...failures
          .of(operation)
          .flat()
          .filter(({ program, run }) => run.step === testIndexOf(program))
          .map(({ program }) => program),
      ]);
    const { options } = session.fixture.types;
    const mutator = this.mutatorWith(new Random(options.seed, callable.id));
    const count = Math.ceil(effort * Math.min(options.budget, MAX_RANDOM_PROGRAMS));
    const random = operationsOf(session.plan, callable).flatMap((operation) =>
      Array.from({ length: count }, () => mutator.next(operation)),
    );
    const ofBase = foundIn(this.base, baseCallable).map((program) => this.toHead.program(program));
    return [...foundIn(this.head, callable), ...ofBase, ...random].filter((program) => program !== undefined);
  }

  /** The difference, if one version does the same in every variant and the difference was not there before the call. */
  private async confirm(program: Program): Promise<Difference | undefined> {
    const [trial] = await this.pair.trialsOf([program], { mode: Mode.fresh });
    const first = trial?.difference;
    if (!first) return undefined;
    const variants =
      trial.before?.usedChance || trial.after?.usedChance ? VARIANTS_WITH_CHANCE : USUAL_VARIANTS;
    const repeats: (Difference | undefined)[] = [];
    for (let variant = 1; variant <= variants; variant++) {
      // One variant runs in a new process, which exposes results that depend on the process id.
      repeats.push(...(await this.pair.differencesOf([program], variant === 1 ? Mode.fresh : 0, variant)));
      if (!holds(first, repeats)) return undefined;
    }
    if (!(await this.isMetByCorrectCaller(first))) return undefined;
    const setup = program.slice(0, -1);
    const checks = [...this.pair.checksFor(program), ...(first.check ? [first.check] : [])].filter(
      (check) => check.slot < setup.length && (check === first.check || !check.key),
    );
    const reading = (some: Check[]): Program => [
      ...setup,
      ...stepsForChecks(program, some, setup.length).steps,
    ];
    // An object that the call itself opens may not be read before it.
    const prepared = reading(checks.filter((check) => this.toBase.program(reading([check]))));
    const [then, now] = await this.pair.runBoth([prepared, setup]);
    const seen = ([run]: (Run | undefined)[]): string =>
      JSON.stringify([run?.observations, run?.nullSlots, run?.printed]);
    // The set-up alone is released by the same call, so a fault of a release shows there too.
    const { operation } = testStepOf(program);
    const endsAlike = then[1]?.outcome === now[1]?.outcome || isRelease(operation);
    return seen(then) === seen(now) && endsAlike ? first : undefined;
  }

  /** A crash in the call is no change if the program broke a precondition that experiments reveal. */
  private async isMetByCorrectCaller({ program, outcomes, observed }: Difference): Promise<boolean> {
    if (observed !== 'result') return true;
    if (outcomes.after === 'crashes') return survivesExperiments(program, this.head.session);
    const atBase = outcomes.before === 'crashes' && this.toBase.program(program);
    return !atBase || survivesExperiments(atBase, this.base.session);
  }

  private isComparable(getter: Operation): boolean {
    const [receiver] = objectArgumentsOf(getter);
    if (this.edited.has(getter.callable?.id ?? '') || !this.toBase.operation(getter)) return false;
    if (!receiver) return true;
    if (getter.callable) return !receiver.mutable || !getter.callable.definition?.facts.writes.length;
    return (
      layoutOf(receiver.class, this.head.session.plan.unit) ===
      layoutOf(receiver.class, this.base.session.plan.unit)
    );
  }
}

/**
 * Where one version reads memory that was never set, its result varies, and may once even be the right one.
 * That is a change as long as the other version is steady.
 */
function holds(first: Difference, repeats: (Difference | undefined)[]): boolean {
  const unsteady = (side: 'before' | 'after'): number =>
    repeats.filter((again) => again?.observed !== first.observed || again[side] !== first[side]).length;
  // Every fourth variant fills fresh memory with zeros, and then the difference may be another or none.
  const isOtherwise = (again: Difference | undefined): boolean => again?.observed !== first.observed;
  const excused = Math.min(repeats.filter(isOtherwise).length, Math.ceil(repeats.length / 4));
  return unsteady('before') <= excused || unsteady('after') === 0;
}

/** A file-local function need not cope with input that its callers never pass. If they do pass it, they differ too. */
function needsUnrealisticInput({ program, outcomes }: Difference): boolean {
  return (
    outcomes.after === 'crashes' ||
    [outcomes.before, outcomes.after].includes('leaks') ||
    // A new check for null is taken at its word. Any other crash of the base may be ours.
    passesNull(program) !== (outcomes.before === 'crashes')
  );
}

/** A record's members and theirs. Snapshots of two layouts differ whatever the code does. */
function layoutOf(name: string, unit: Unit): string {
  const names = new Set([name]);
  const fieldsOf = (record: string): Field[] => unit.records.get(record)?.fields ?? [];
  for (const each of names) {
    for (const part of fieldsOf(each).flatMap(({ type }) => typesWithin(type)))
      if (part.kind === 'record') names.add(part.name);
  }
  return [...names]
    .flatMap((each) => fieldsOf(each).map((field) => spellResolved(field.type, field.name)))
    .join();
}
