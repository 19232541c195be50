import { suggests } from '../../model/guesses.js';
import { at, sortedBy, unique } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, type Program } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import { objectArgumentsOf } from '../../operations/life-cycle.js';
import { isBuilding, isSerialiser, onlyPrints } from '../../operations/readers.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import type { Composer } from '../search/composer.js';
import { CheckCandidates, liesPastTheEnd } from './check-candidates.js';
import { bestOf, isBuiltIn, nameOf, scoreOf, type CheckResults } from './check-ranking.js';
import {
  givesNewObject,
  hasKeyIn,
  isPartOf,
  NO_OBJECT,
  readerOf,
  stepsForChecks,
  type Check,
} from './check-steps.js';
import { afterWaiting } from './waiting.js';

/** The cases whose state before the call is read too. More finds effects that few cases have, at one run each. */
const MAX_OBSERVED_CASES = 8;
/** The checks before the later call have said most. */
const MAX_CHECKS_AFTER_REUSE = 2;

interface Observed {
  checks: Check[];
  /** What each check saw in each program. */
  values: Map<Check, string[]>;
  givesNewObject: Set<Check>;
}

/** Finds the few readers that show what the call under test did. */
export class CheckFinder {
  /** Those that turned out to change or leak something. */
  private readonly impure = new Set<Operation>();
  /** For each callable, the getters that have shown its effect. */
  private readonly informative = new Map<Callable | undefined, Set<string>>();
  private readonly candidates: CheckCandidates;

  constructor(
    private readonly explorer: Explorer,
    private readonly composer: Composer,
  ) {
    this.candidates = new CheckCandidates(
      composer,
      (reader) => !this.impure.has(reader) && !onlyPrints(reader),
    );
  }

  /** The checks for programs of one structure, with those of `wanted` too. Each is safe in all of them. */
  async choose(programs: Program[], wanted: Check[] = []): Promise<Check[]> {
    const { operation } = at(at(programs, 0), -1);
    const observed = await this.observeReaders(programs);
    const known = this.informative.get(operation.callable) ?? new Set<string>();
    const chosen = bestOf(observed, (check) => known.has(nameOf(check)));
    for (const results of chosen) if (scoreOf(results) > 0) known.add(nameOf(results.check));
    this.informative.set(operation.callable, known);
    const direct = observed
      .filter((results) => chosen.includes(results))
      .map(({ check, earlier }) => ({ ...check, isUnchanged: !!earlier && !known.has(nameOf(check)) }));
    const own = [
      ...(await afterWaiting(programs, direct, this.explorer, this.composer)),
      ...(wanted.some(({ after }) => after) ? [] : await this.afterReuse(programs, direct)),
    ];
    const missing = wanted.filter(
      (check) => !own.some((other) => nameOf(other) === nameOf(check) && other.slot === check.slot),
    );
    if (missing.length === 0) return own;
    const { checks } = await this.observe(programs, [...own, ...missing]);
    return checks.length > 0 ? checks : own;
  }

  /** Whether some reader shows that the program's call did anything. */
  async showsEffect(program: Program): Promise<boolean> {
    return (await this.observeReaders([program])).some((results) => scoreOf(results) > 0);
  }

  /** After a removal the container is added to, and read again where that shows. A snapshot shows its links as they are. */
  private async afterReuse(programs: Program[], direct: Check[]): Promise<Check[]> {
    const first = at(programs, 0);
    const { name } = at(first, -1).operation;
    const removes = suggests(name, 'takingOut') || suggests(name, 'clearing');
    const after = removes && first.length > 2 ? this.candidates.laterCalls(first) : [];
    const slot = after[0]?.bindings[0];
    if (slot === undefined || direct.some((check) => check.slot === slot && isBuiltIn(readerOf(check))))
      return [];
    const readers = this.candidates
      .direct(first)
      .filter((check) => check.slot === slot && !isBuilding(readerOf(check)));
    const before = await this.observe(programs, readers);
    const now = await this.observe(
      programs,
      readers.map((check) => ({ ...check, after })),
    );
    const rated = withinBounds(now).map((check) => {
      const earlier = readers.find(({ path }) => path === check.path);
      const wasRead = earlier && withinBounds(before).includes(earlier);
      return {
        check,
        now: now.values.get(check) ?? [],
        earlier: wasRead ? before.values.get(earlier) : undefined,
      };
    });
    return bestOf(
      rated.filter((results) => scoreOf(results) > 0),
      () => false,
    )
      .slice(0, MAX_CHECKS_AFTER_REUSE)
      .map(({ check }) => check);
  }

  private async observeReaders(programs: Program[]): Promise<CheckResults[]> {
    const first = at(programs, 0);
    const test = first.length - 1;
    const shallow = await this.observe(programs, this.candidates.direct(first));
    const readable = withinBounds(shallow);
    const leads = (check: Check): boolean =>
      shallow.givesNewObject.has(check) &&
      (!!check.key ||
        !readable.some(({ slot, path }) => slot === check.slot && isBuiltIn(at(path, 0).operation)));
    const deeper = this.candidates.deeper(readable.filter(leads));
    const after = deeper.length > 0 ? await this.observe(programs, [...readable, ...deeper]) : shallow;
    const checks = withinBounds(after);
    const before = await this.observe(
      programs.slice(0, MAX_OBSERVED_CASES),
      checks.filter(({ slot }) => slot !== test),
      test,
    );

    // What could not be read before the call is as new as what the call made.
    const wasReadable = withinBounds(before);
    const rated = checks.map((check) => ({
      check,
      now: after.values.get(check) ?? [],
      earlier: wasReadable.includes(check) ? before.values.get(check) : undefined,
    }));
    return rated.filter(({ now }) => now.some((value) => value !== ''));
  }

  /** Runs the first `count` steps of the programs with those of the checks that are safe in all. */
  private async observe(
    programs: Program[],
    wanted: Check[],
    count = at(programs, 0).length,
  ): Promise<Observed> {
    const checked = (program: Program, checks: Check[]): Program => [
      ...program.slice(0, count),
      ...stepsForChecks(program, checks, count).steps,
    ];
    const endsOf = (checks: Check[]): number[] => stepsForChecks(at(programs, 0), checks, count).ends;
    let checks = wanted.filter((check) => programs.every((program) => hasKeyIn(program, check)));
    let runs: Run[] = [];
    while (checks.length > 0) {
      const ends = endsOf(checks);
      runs = await this.explorer.run(
        programs.map((program) => checked(program, checks)),
        { mode: Mode.record },
      );
      for (const step of runs.flatMap(({ mutatingSteps }) => mutatingSteps)) {
        const check = checks[ends.indexOf(step)];
        if (check && mustNotChange(readerOf(check))) this.impure.add(readerOf(check));
      }
      const failed = runs.findIndex(({ outcome }) => outcome !== 'ok');
      const unsafe =
        failed < 0
          ? []
          : await this.unsafeAmong(checks, checks[ends.indexOf(at(runs, failed).step)], (some) =>
              checked(at(programs, failed), some),
            );
      const kept = checks.filter(
        (check) => !unsafe.includes(check) && !check.path.some(({ operation }) => this.impure.has(operation)),
      );
      if (kept.length === checks.length) break;
      checks = kept;
    }

    const ends = endsOf(checks);
    const seen = (run: Run, step: number): string =>
      run.observations
        .filter((each) => each.step === step)
        .map(({ key, text }) => `${key}=${text}`)
        .join(' ');
    return {
      checks,
      values: new Map(checks.map((check, index) => [check, runs.map((run) => seen(run, at(ends, index)))])),
      givesNewObject: new Set(
        checks.filter(
          (check, index) =>
            readerOf(check).result.object && runs.some((run) => givesNewObject(run, at(ends, index))),
        ),
      ),
    };
  }

  /** The checks that spoil a program. `culprit` is the one at which it ended, if it did at one. */
  private async unsafeAmong(
    checks: Check[],
    culprit: Check | undefined,
    programWith: (checks: Check[]) => Program,
  ): Promise<Check[]> {
    if (culprit) {
      const { deadSlots } = await this.explorer.runOne(programWith([]), { mode: Mode.record });
      const isDead = culprit.slot !== NO_OBJECT && deadSlots.includes(culprit.slot);
      return checks.filter((check) => (isDead && check.slot === culprit.slot) || isPartOf(culprit, check));
    }
    const runs = await this.explorer.run(
      checks.map((check) => programWith([check])),
      { mode: Mode.record },
    );
    const unsafe = checks.filter((_, index) => at(runs, index).outcome !== 'ok');
    if (unsafe.length === checks.length) return unsafe;
    for (const [index, check] of checks.entries())
      if (at(runs, index).outcome === 'leak' && !check.after) this.impure.add(readerOf(check));
    return unsafe.length > 0 ? unsafe : checks;
  }
}

/** A serialiser and a builder allocate what they return, which looks like a change. */
const mustNotChange = (reader: Operation): boolean =>
  !!objectArgumentsOf(reader)[0]?.mutable && !isBuilding(reader) && !isSerialiser(reader);

function withinBounds({ checks, values }: Observed): Check[] {
  const results = (check: Check): string[] =>
    (values.get(check) ?? []).map((value) => value.slice(`${RESULT_KEY}=`.length));
  return checks.filter((check) => !liesPastTheEnd(check, checks, results));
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
