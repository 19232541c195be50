import { at, sortedBy, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import { spellResolved } from '../../model/spelling.js';
import { typesWithin } from '../../model/type.js';
import type { Callable, Field, Unit } from '../../model/unit.js';
import { Random } from '../../values/random.js';
import { quote } from '../../values/text.js';
import { CheckFinder, withChecks } from '../cases/checks.js';
import { isSameResult } from '../cases/data.js';
import { dataOf } from '../cases/select.js';
import { shrink } from '../cases/shrink.js';
import type { Exploration } from '../exploration.js';
import { Mode } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import { endingOf } from '../findings/no-case.js';
import { Mutator } from '../search/mutator.js';
import { weightOf } from '../search/programs.js';
import { operationsOf, type Session } from '../session.js';
import { Transfer } from './transfer.js';

/** One way in which a program behaves differently at base and at head. */
export interface Difference {
  program: Program;
  observed: string;
  before: string;
  after: string;
}

export interface Version {
  session: Session;
  exploration: Exploration;
}

const MAX_DIFFERENCES = 3;
const MAX_EXAMINED = 12;
const MAX_RANDOM_PROGRAMS = 300;
const CONFIRMING_VARIANTS = [1, 2, 3];
/** A call that took this little before and now uses up its limit has not merely become slower. */
const QUICK_COST = 50_000;

/** Runs the same programs on two versions of a unit, and finds the simplest that tell them apart. */
export class Comparer {
  private readonly toBase: Transfer;
  private readonly toHead: Transfer;
  private readonly checks: CheckFinder;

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

  /** `known` are the programs of existing cases: their differences come first and are not shrunk. */
  async compare(
    callable: Callable,
    known: Program[],
  ): Promise<{ compared: number; differences: Difference[] }> {
    const programs = uniqueBy([...known, ...sortedBy(this.programsFor(callable), weightOf)], dataOf).filter(
      (program) => this.toBase.program(program),
    );
    const found = await this.differencesOf(programs);
    const differences: Difference[] = [];
    const kindOf = ({ observed, before, after }: Difference): string =>
      [
        observed,
        ...[before, after].map((text) => /^(throws|crashes|aborts|does not)/.exec(text)?.[0]),
      ].join();
    let examined = 0;
    for (const [index, suspect] of found.entries()) {
      if (!suspect) continue;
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
  private programsFor(callable: Callable): Program[] {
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
    const count = Math.min(options.budget, MAX_RANDOM_PROGRAMS);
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
      const [again] = await this.differencesOf([program], 0, variant);
      if (again?.observed !== first.observed || again.before !== first.before || again.after !== first.after)
        return undefined;
    }
    const setup = program.slice(0, -1);
    const prepared = withChecks(
      setup,
      this.checksFor(program).filter(({ slot }) => slot < setup.length),
    );
    const [[then], [now]] = await this.runBoth([prepared], Mode.record, 0);
    const seen = (run: Run | undefined): string => JSON.stringify([run?.observations, run?.nullSlots]);
    return then?.outcome !== 'ok' || now?.outcome !== 'ok' || seen(then) === seen(now) ? first : undefined;
  }

  private checksFor(program: Program): ReturnType<CheckFinder['candidatesFor']> {
    const isComparable = (getter: Operation): boolean => {
      const [subject] = getter.arguments;
      const hasSameLayout =
        subject?.role !== 'object' ||
        layoutOf(subject.class, this.head.session.plan.unit) ===
          layoutOf(subject.class, this.base.session.plan.unit);
      const isPure = getter.callable
        ? subject?.role === 'object' &&
          (!subject.mutable || getter.callable.definition?.facts.writes.length === 0)
        : hasSameLayout;
      return (
        isPure && !this.edited.has(getter.callable?.id ?? '') && this.toBase.operation(getter) !== undefined
      );
    };
    return this.checks.candidatesFor(program).filter(({ path }) => path.every(isComparable));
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
    const checked = programs.map((program) => withChecks(program, this.checksFor(program)));
    const [then, now] = await this.runBoth(checked, Mode.record | mode, variant);
    return programs.map((program, index) => {
      const [before, after] = [then[index], at(now, index)];
      const difference =
        before && !before.usedChance && !after.usedChance
          ? firstDifference(at(checked, index), before, after)
          : undefined;
      return difference && { program, ...difference };
    });
  }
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

const FATAL = new Set(['crash', 'abort', 'exit']);

function firstDifference(program: Program, before: Run, after: Run): Omit<Difference, 'program'> | undefined {
  const test = testIndexOf(program);
  const returned = (run: Run): boolean => run.outcome === 'ok' || run.step > test;
  const ends = (run: Run, other: Run): boolean =>
    run.step === test && (FATAL.has(run.outcome) || (run.outcome === 'hang' && other.cost < QUICK_COST));
  const seen = (run: Run, step: number, key: string): string | undefined =>
    run.observations.find((each) => each.step === step && each.key === key)?.text;
  const resultOf = (run: Run): string => {
    if (!returned(run)) return endingOf(run);
    const thrown = seen(run, test, 'expected.throws');
    if (thrown) return `throws ${thrown}`;
    const members = run.observations.filter(
      ({ step, key }) => step === test && key.startsWith(`${RESULT_KEY}.`),
    );
    const whole =
      seen(run, test, RESULT_KEY) ??
      (members.length > 0
        ? `{${members.map(({ key, text }) => `${key.slice(2)}: ${text}`).join(', ')}}`
        : 'nothing');
    return shown(whole, testStepOf(program).operation);
  };
  const inResult = { observed: 'result', before: resultOf(before), after: resultOf(after) };
  if (!returned(before) || !returned(after)) {
    const isChange =
      (before.outcome === 'ok' && ends(after, before)) || (after.outcome === 'ok' && ends(before, after));
    return isChange ? inResult : undefined;
  }
  if (seen(before, test, 'expected.throws') !== seen(after, test, 'expected.throws')) return inResult;
  // A program that misuses its objects in both versions shows nothing about either.
  if (
    [before, after].every(
      (run) => run.outcome !== 'ok' && (run.step >= program.length || run.outcome === 'leak'),
    )
  )
    return undefined;

  for (const { step, key, text } of after.observations) {
    const earlier = step >= test && step < program.length ? seen(before, step, key) : undefined;
    if (earlier === undefined || isSameResult(asNumber(earlier), asNumber(text))) continue;
    const { operation } = at(program, step);
    const [, root = '', rest = ''] = /^([^.]*)(.*)$/.exec(key) ?? [];
    const subject =
      root === 'expected'
        ? 'exception'
        : root !== RESULT_KEY
          ? (operation.arguments[Number(root.slice(1))]?.name ?? root)
          : step === test
            ? 'result'
            : operation.callable
              ? `${operation.name}()`
              : operation.name;
    const isWhole = root === RESULT_KEY && rest === '';
    return {
      observed: subject + rest,
      before: isWhole ? shown(earlier, operation) : earlier,
      after: isWhole ? shown(text, operation) : text,
    };
  }
  const outputOf = ({ printed }: Run): string => quote(printed.map(({ text }) => text).join(''));
  const bothRan = before.outcome === 'ok' && after.outcome === 'ok';
  return bothRan && outputOf(before) !== outputOf(after)
    ? { observed: 'output', before: outputOf(before), after: outputOf(after) }
    : undefined;
}

/** A result whose type went from `int` to `bool` is the same result. */
const asNumber = (text: string): string => (text === 'true' ? '1' : text === 'false' ? '0' : text);

function shown(text: string, { result }: Operation): string {
  if (result.type.kind !== 'pointer' || (text !== 'true' && text !== 'false')) return text;
  return text === 'true' ? 'non-null' : 'nullptr';
}
