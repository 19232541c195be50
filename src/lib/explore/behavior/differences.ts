import { at, sortedBy, uniqueBy } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { structureOf, testIndexOf, type Program } from '../../model/scenario.js';
import { spellResolved } from '../../model/spelling.js';
import { typesWithin } from '../../model/type.js';
import type { Callable, Field, Unit } from '../../model/unit.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { Random } from '../../values/random.js';
import type { Check } from '../cases/check-ranking.js';
import { CheckFinder, stepsForChecks, withChecks } from '../cases/checks.js';
import { shrink } from '../cases/shrink.js';
import type { Exploration } from '../exploration.js';
import { Mode } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { Mutator } from '../search/mutator.js';
import { dataOf, passesNull, weightOf } from '../search/programs.js';
import { operationsOf, type Session } from '../session.js';
import { contrastOfCall, contrastOfObservations, type Contrast } from './contrast.js';
import { Transfer } from './transfer.js';

/** One way in which a program behaves differently at base and at head. */
export interface Difference extends Contrast {
  program: Program;
}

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
/** Each variant has another clock, environment and fresh memory. Fewer would let chance pass for a change. */
const CONFIRMING_VARIANTS = [1, 2, 3];

/** Runs the same programs on two versions of a unit, and finds the simplest that tell them apart. */
export class Comparer {
  private readonly toBase: Transfer;
  private readonly toHead: Transfer;
  private readonly checks: CheckFinder;
  private readonly checksByStructure = new Map<string, Check[]>();
  private readonly checkSteps = new Map<string, Program>();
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
    this.checks = new CheckFinder(head.session.explorer, head.session.composer);
  }

  /**
   * `known` are the programs of existing cases: their differences come first and are not shrunk.
   * `effort`, up to 1, scales the number of programs made at random.
   */
  async compare(
    callable: Callable,
    known: Program[],
    effort: number,
  ): Promise<{ compared: number; differences: Difference[] }> {
    const programs = uniqueBy(
      [...known, ...sortedBy(this.programsFor(callable, effort), weightOf)],
      dataOf,
    ).filter((program) => this.toBase.program(program));
    const found = await this.differencesOf(programs);
    const differences: Difference[] = [];
    const kindOf = ({ observed, outcomes }: Difference): string =>
      [observed, outcomes.before, outcomes.after].join();
    let examined = 0;
    for (const [index, suspect] of found.entries()) {
      if (!suspect || (callable.internal && needsUnrealisticInput(suspect))) continue;
      const isKnown = known.includes(at(programs, index));
      const isRepeat =
        differences.length >= MAX_DIFFERENCES ||
        differences.some((other) => kindOf(other) === kindOf(suspect));
      if (!isKnown && (isRepeat || examined++ >= MAX_EXAMINED)) continue;
      const differsAlike = async (smaller: Program[]): Promise<boolean[]> =>
        (await this.differencesOf(smaller)).map(
          (other) => other !== undefined && kindOf(other) === kindOf(suspect),
        );
      const program = isKnown
        ? suspect.program
        : await shrink(suspect.program, differsAlike, this.head.session.composer);
      const confirmed = await this.confirm(program);
      if (confirmed) differences.push(confirmed);
    }
    return { compared: programs.length, differences };
  }

  /** What each version's search found or crashed on, the seeds, and more programs at random. */
  private programsFor(callable: Callable, effort: number): Program[] {
    const { session, exploration } = this.head;
    const baseCallable = this.base.session.plan.unit.callables.find(
      ({ id }) => id === (this.counterparts.get(callable.id) ?? callable.id),
    );
    const foundIn = (
      { session: { plan }, exploration: { corpus, failures, seeds } }: Version,
      of: Callable | undefined,
    ): Program[] =>
      (of ? operationsOf(plan, of) : []).flatMap((operation) => [
        ...(seeds.get(operation) ?? []),
        ...corpus.of(operation).map(({ program }) => program),
        ...failures
          .of(operation)
          .flat()
          .filter(({ program, run }) => run.step === testIndexOf(program))
          .map(({ program }) => program),
      ]);
    const { options } = session.fixture.types;
    const mutator = new Mutator(
      session.composer,
      exploration.corpus,
      new Random(options.seed, callable.id),
      (each) => session.map.dictionaryFor(each.callable),
      [],
    );
    const count = Math.ceil(effort * Math.min(options.budget, MAX_RANDOM_PROGRAMS));
    const random = operationsOf(session.plan, callable).flatMap((operation) =>
      Array.from({ length: count }, () => mutator.next(operation)),
    );
    const ofBase = foundIn(this.base, baseCallable).map((program) => this.toHead.program(program));
    return [...foundIn(this.head, callable), ...ofBase, ...random].filter((program) => program !== undefined);
  }

  /** The difference, if it is the same in every variant and was not there before the call. */
  private async confirm(program: Program): Promise<Difference | undefined> {
    const [first] = await this.differencesOf([program], Mode.fresh);
    if (!first) return undefined;
    for (const variant of CONFIRMING_VARIANTS) {
      // One variant runs in a new process, which exposes results that depend on the process id.
      const [again] = await this.differencesOf([program], variant === 1 ? Mode.fresh : 0, variant);
      if (again?.observed !== first.observed || again.before !== first.before || again.after !== first.after)
        return undefined;
    }
    const setup = program.slice(0, -1);
    const prepared = withChecks(
      setup,
      this.checksFor(program).filter(({ slot }) => slot < setup.length),
    );
    const [[then], [now]] = await this.runBoth([prepared], Mode.record, 0);
    const seen = (run: Run | undefined): string =>
      JSON.stringify([run?.observations, run?.nullSlots, run?.printed]);
    return seen(then) === seen(now) ? first : undefined;
  }

  private checksFor(program: Program): Check[] {
    return memoised(this.checksByStructure, structureOf(program), () =>
      this.checks
        .candidatesFor(program)
        .filter(({ path }) =>
          path.every((getter) => memoised(this.comparable, getter, () => this.isComparable(getter))),
        ),
    );
  }

  private checkStepsFor(program: Program): Program {
    return memoised(
      this.checkSteps,
      structureOf(program),
      () => stepsForChecks(program.length, this.checksFor(program)).steps,
    );
  }

  private isComparable(getter: Operation): boolean {
    const [receiver] = objectArgumentsOf(getter);
    if (!receiver || this.edited.has(getter.callable?.id ?? '') || !this.toBase.operation(getter))
      return false;
    if (getter.callable) return !receiver.mutable || getter.callable.definition?.facts.writes.length === 0;
    return (
      layoutOf(receiver.class, this.head.session.plan.unit) ===
      layoutOf(receiver.class, this.base.session.plan.unit)
    );
  }

  private async runBoth(
    programs: Program[],
    mode: number,
    variant: number,
  ): Promise<[(Run | undefined)[], Run[]]> {
    const atBase = programs.map((program) => this.toBase.program(program));
    const [then, now] = await Promise.all([
      this.base.session.explorer.run(
        atBase.filter((program) => program !== undefined),
        { mode, variant },
      ),
      this.head.session.explorer.run(programs, { mode, variant }),
    ]);
    return [atBase.map((program) => program && then.shift()), now];
  }

  private async differencesOf(
    programs: Program[],
    mode = 0,
    variant = 0,
  ): Promise<(Difference | undefined)[]> {
    const [then, now] = await this.runBoth(programs, Mode.record | mode, variant);
    const pairs = programs.map((program, index) => ({ program, before: then[index], after: at(now, index) }));
    const steady = pairs.filter(({ before, after }) => before && !before.usedChance && !after.usedChance);
    const contrasts = new Map(
      steady.map(({ program, before, after }) => [program, before && contrastOfCall(program, before, after)]),
    );

    // Getters come in a second run, since one of them may fail or leak where the call itself does not.
    const alike = steady.filter(
      ({ program, before, after }) =>
        !contrasts.get(program) &&
        before?.outcome === 'ok' &&
        after.outcome === 'ok' &&
        this.checksFor(program).length > 0,
    );
    const checked = alike.map(({ program }) => [...program, ...this.checkStepsFor(program)]);
    const [earlier, later] = await this.runBoth(checked, Mode.record | mode, variant);
    alike.forEach(({ program }, index) => {
      const [before, after] = [earlier[index], at(later, index)];
      if (before && !before.usedChance && !after.usedChance)
        contrasts.set(program, contrastOfObservations(at(checked, index), before, after));
    });
    return programs.map((program) => {
      const contrast = contrasts.get(program);
      return contrast && { program, ...contrast };
    });
  }
}

/** A file-local function need not cope with input that its callers never pass. If they do pass it, they differ too. */
function needsUnrealisticInput({ program, outcomes }: Difference): boolean {
  return outcomes.after === 'crashes' || (passesNull(program) && outcomes.before !== 'crashes');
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
