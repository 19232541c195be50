import { at, sortedBy, unique, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, type Call, type Program, type Step } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { takesObject } from '../../roles/index.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Composer } from '../search/composer.js';
import { ancestorsOf } from '../search/lifetimes.js';
import { bestOf, isBuiltIn, nameOf, scoreOf, type Check, type CheckResults } from './check-ranking.js';

/** The getters tried after a call. More helps only with very wide classes, and each runs in every case. */
const MAX_CANDIDATES = 100;
/** The cases whose state before the call is read too. More finds effects that few cases have, at one run each. */
const MAX_OBSERVED_CASES = 8;

/** The steps that make the checks, to follow `count` others. Also tells which step gives each check's result. */
export function stepsForChecks(count: number, checks: Check[]): { steps: Call[]; ends: number[] } {
  const steps: Call[] = [];
  const ends = checks.map(({ slot, path }) =>
    path.reduce((receiver, operation) => {
      const known = steps.findIndex((step) => step.operation === operation && step.bindings[0] === receiver);
      if (known >= 0) return count + known;
      const bindings = operation.arguments.map((_, index) => (index === 0 ? receiver : ('unset' as const)));
      return (
        count + steps.push({ operation, role: 'check', bindings, values: bindings.map(() => undefined) }) - 1
      );
    }, slot),
  );
  return { steps, ends };
}

export const withChecks = (program: Program, checks: Check[]): Program => [
  ...program,
  ...stepsForChecks(program.length, checks).steps,
];

/** Finds the few getters that show what the call under test did. */
export class CheckFinder {
  /** Those that turned out to change or allocate something. */
  private readonly impure = new Set<Operation>();
  /** For each callable, the getters that have shown its effect. */
  private readonly informative = new Map<Callable | undefined, Set<string>>();

  constructor(
    private readonly explorer: Explorer,
    private readonly composer: Composer,
  ) {}

  /** Every getter of the result, of the objects that the call may change, and of their owners. */
  candidatesFor(steps: readonly Step[]): Check[] {
    const test = testIndexOf(steps);
    const { operation, bindings } = at(steps, test);
    const usable = this.composer.lifetimes.usableAfter(steps) ?? [];
    const changed = operation.arguments.flatMap((argument, index) => {
      const slot = bindings[index];
      const mayChange =
        takesObject(argument) &&
        typeof slot === 'number' &&
        (argument.mutable || at(steps, slot).operation.form.kind === 'stub');
      return mayChange ? [slot] : [];
    });
    // A reference that comes back from a method is as a rule the object itself.
    const made = operation.result.object;
    const givesItself =
      made?.holding === 'reference' &&
      objectArgumentsOf(operation).some((argument) => argument.mutable && argument.class === made.class);
    const slots = unique([
      ...(givesItself ? [] : [test]),
      ...changed,
      ...changed.flatMap((slot) => [...ancestorsOf(steps, slot)]),
    ]).filter((slot) => usable[slot]);
    const checks = slots.flatMap((slot) =>
      this.observersOf(at(steps, slot).operation).map((observer) => ({ slot, path: [observer] })),
    );
    return checks.filter(({ path }) => at(path, 0) !== operation).slice(0, MAX_CANDIDATES);
  }

  /** The checks for programs of one structure. Each is safe in all of them. */
  async choose(programs: Program[]): Promise<Check[]> {
    const { operation } = at(at(programs, 0), -1);
    const observed = await this.observeGetters(programs);
    const known = this.informative.get(operation.callable) ?? new Set<string>();
    const chosen = bestOf(observed, (check) => known.has(nameOf(check)));
    for (const results of chosen) if (scoreOf(results) > 0) known.add(nameOf(results.check));
    this.informative.set(operation.callable, known);
    return observed.filter((results) => chosen.includes(results)).map(({ check }) => check);
  }

  /** Whether some getter shows that the program's call did anything. */
  async showsEffect(program: Program): Promise<boolean> {
    return (await this.observeGetters([program])).some((results) => scoreOf(results) > 0);
  }

  private async observeGetters(programs: Program[]): Promise<CheckResults[]> {
    const first = at(programs, 0);
    const test = first.length - 1;
    const shallow = await this.observe(programs, this.candidatesFor(first));
    const leads = (check: Check): boolean =>
      shallow.givesNewObject.has(check) &&
      !shallow.checks.some(({ slot, path }) => slot === check.slot && isBuiltIn(at(path, 0)));
    const deeper = shallow.checks.filter(leads).flatMap(({ slot, path }) =>
      this.observersOf(at(path, 0))
        .filter(({ result }) => !result.object)
        .map((observer) => ({ slot, path: [...path, observer] })),
    );
    const after =
      deeper.length > 0
        ? await this.observe(programs, [...shallow.checks, ...deeper.slice(0, MAX_CANDIDATES)])
        : shallow;
    const setups = programs.slice(0, MAX_OBSERVED_CASES).map((program) => program.slice(0, test));
    const before = await this.observe(
      setups,
      after.checks.filter(({ slot }) => slot !== test),
    );

    const rated = after.checks.map((check) => ({
      check,
      now: after.values.get(check) ?? [],
      earlier: check.slot === test ? undefined : (before.values.get(check) ?? []),
    }));
    return rated.filter(({ now }) => now.some((value) => value !== ''));
  }

  private observersOf(producer: Operation): Operation[] {
    const made = producer.result.object;
    const observers = made ? this.composer.classNamed(made.class).observers : [];
    const fitting = observers.filter(
      (observer) =>
        !this.impure.has(observer) &&
        this.composer.lifetimes.fits(producer, at(objectArgumentsOf(observer), 0)),
    );
    // An override and the method that it overrides are one getter.
    return uniqueBy(
      sortedBy(fitting, ({ callable }) => (!callable || callable.owner === made?.class ? 0 : 1)),
      ({ name }) => name,
    );
  }

  /** Runs the programs with those of the checks that are safe in all, and gives what each check saw in each. */
  private async observe(
    programs: Program[],
    wanted: Check[],
  ): Promise<{ checks: Check[]; values: Map<Check, string[]>; givesNewObject: Set<Check> }> {
    const count = at(programs, 0).length;
    let checks = wanted;
    let runs: Run[] = [];
    while (checks.length > 0) {
      const { steps, ends } = stepsForChecks(count, checks);
      runs = await this.explorer.run(
        programs.map((program) => [...program, ...steps]),
        { mode: Mode.record },
      );
      for (const step of runs.flatMap(({ mutatingSteps }) => mutatingSteps)) {
        const { operation } = at(steps, step - count);
        if (objectArgumentsOf(operation)[0]?.mutable) this.impure.add(operation);
      }
      const failed = runs.findIndex(({ outcome }) => outcome !== 'ok');
      const unsafe =
        failed < 0
          ? []
          : await this.unsafeIn(at(programs, failed), checks, ends.indexOf(at(runs, failed).step));
      const kept = checks.filter(
        (check) => !unsafe.includes(check) && !check.path.some((operation) => this.impure.has(operation)),
      );
      if (kept.length === checks.length) break;
      checks = kept;
    }

    const { ends } = stepsForChecks(count, checks);
    const seen = (run: Run, step: number): string =>
      run.observations
        .filter((each) => each.step === step)
        .map(({ key, text }) => `${key}=${text}`)
        .join(' ');
    const isNewObject = (run: Run, step: number): boolean =>
      seen(run, step) !== 'r=false' &&
      !run.nullSlots.includes(step) &&
      !run.aliases.some((alias) => alias.step === step);
    return {
      checks,
      values: new Map(checks.map((check, index) => [check, runs.map((run) => seen(run, at(ends, index)))])),
      givesNewObject: new Set(
        checks.filter(
          ({ path }, index) =>
            at(path, -1).result.object && runs.some((run) => isNewObject(run, at(ends, index))),
        ),
      ),
    };
  }

  /** The checks that spoil a program. `suspect` is the one at which it ended, if it did at one. */
  private async unsafeIn(program: Program, checks: Check[], suspect: number): Promise<Check[]> {
    const culprit = checks[suspect];
    const isDead =
      culprit &&
      (await this.explorer.runOne(program, { mode: Mode.record })).deadSlots.includes(culprit.slot);
    if (culprit)
      return checks.filter(
        ({ slot, path }) =>
          slot === culprit.slot &&
          (isDead || culprit.path.every((operation, index) => path[index] === operation)),
      );
    const runs = await this.explorer.run(
      checks.map((check) => withChecks(program, [check])),
      { mode: Mode.record },
    );
    const unsafe = checks.filter((_, index) => at(runs, index).outcome !== 'ok');
    if (unsafe.length === checks.length) return unsafe;
    for (const [index, check] of checks.entries())
      if (at(runs, index).outcome === 'leak') this.impure.add(at(check.path, -1));
    return unsafe.length > 0 ? unsafe : checks;
  }
}

/** The earlier object that the result most often turns out to be. A handle may move, so it is never compared. */
export function sameObjectIn(program: Program, runs: Run[], composer: Composer): number | undefined {
  const test = testIndexOf(program);
  const made = at(program, test).operation.result.object;
  if (
    made?.holding !== 'pointer' ||
    made.through !== undefined ||
    !composer.plan.unit.records.has(made.class)
  )
    return undefined;
  const isComparable = (slot: number): boolean =>
    composer.classNamed(at(program, slot).operation.result.object?.class ?? '').kinds.includes(made.class);
  const slots = runs.flatMap(({ aliases }) =>
    aliases.filter(({ step }) => step === test).map(({ slot }) => slot),
  );
  return sortedBy(
    unique(slots).filter(isComparable),
    (slot) => -slots.filter((other) => other === slot).length,
  )[0];
}
