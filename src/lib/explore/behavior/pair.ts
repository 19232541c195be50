// Runs the same programs on two versions of the code, and reads the objects afterwards until one of them differs.
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { structureOf, type Program } from '../../model/scenario.js';
import { givesMemory } from '../../operations/readers.js';
import { liesPastTheEnd, type CheckCandidates } from '../cases/check-candidates.js';
import {
  givesNewObject,
  hasKeyIn,
  isPartOf,
  positionOf,
  readerOf,
  stepsForChecks,
  type Check,
} from '../cases/check-steps.js';
import { Mode, type RunOptions } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import { contrastOfCall, contrastOfChecks, type Contrast } from './contrast.js';
import type { Renamed } from './enumerators.js';

/** One way in which a program behaves differently at base and at head. */
export interface Difference extends Contrast {
  program: Program;
  /** The check that shows it, where the call itself does not. */
  check?: Check;
}

/** One version of the code. It is given the head's programs, and has no run for one that it cannot make. */
export interface Side {
  run(programs: Program[], options: RunOptions): Promise<(Run | undefined)[]>;
}

/** What the two versions did with one program. */
export interface Trial {
  program: Program;
  before?: Run;
  after?: Run;
  difference?: Difference;
}

/** A check that fails in both versions hides those behind it, which then get another run. More is slower. */
const MAX_RETRIES = 3;
/** A reader that the guard has stopped this often is not called again, since each stop costs a process. */
const MAX_BLOCKED = 4;

/** A program whose objects are being read, with what the head's checks have given so far. */
interface Reading {
  trial: Trial;
  results: Map<Check, string>;
  newObjects: Check[];
}

export class Pair {
  private readonly timesBlocked = new Map<Operation, number>();

  constructor(
    readonly before: Side,
    readonly after: Side,
    private readonly candidates: CheckCandidates,
    private readonly renamed?: Renamed,
    private readonly directChecks = new Map<string, Check[]>(),
  ) {}

  /** The same checks on two other versions. */
  withSides(before: Side, after: Side): Pair {
    return new Pair(before, after, this.candidates, this.renamed, this.directChecks);
  }

  async differencesOf(programs: Program[], mode = 0, variant = 0): Promise<(Difference | undefined)[]> {
    return (await this.trialsOf(programs, { mode, variant })).map(({ difference }) => difference);
  }

  /** With `onlyIfStatesDiffer`, no getter is called where both versions leave memory alike. */
  async trialsOf(programs: Program[], how: RunOptions = {}, onlyIfStatesDiffer = false): Promise<Trial[]> {
    const [then, now] = await this.runBoth(programs, how);
    const trials = programs.map((program, index): Trial => {
      const [before, after] = [then[index], now[index]];
      const contrast =
        before && after && areSteady(before, after) && contrastOfCall(program, before, after, this.renamed);
      return { program, before, after, difference: contrast ? { program, ...contrast } : undefined };
    });

    // Checks come in runs of their own, since one of them may fail or leak where the call itself does not.
    const alike = trials.filter(
      ({ before, after, difference }) =>
        !difference && before?.outcome === 'ok' && after?.outcome === 'ok' && areSteady(before, after),
    );
    const readings = alike
      .filter((trial) => !onlyIfStatesDiffer || statesDiffer(trial))
      .map((trial): Reading => ({ trial, results: new Map(), newObjects: [] }));
    const options = { ...how, mode: (how.mode ?? 0) & Mode.fresh };
    const isAtPosition = (check: Check): boolean => positionOf(check) !== undefined;
    const getters = ({ trial }: Reading): Check[] =>
      this.checksFor(trial.program).filter((check) => !isAtPosition(check) && hasKeyIn(trial.program, check));
    const elements = ({ trial, results }: Reading): Check[] => {
      const all = this.checksFor(trial.program);
      return all.filter(
        (check) =>
          isAtPosition(check) && !liesPastTheEnd(check, all, (other) => [results.get(other) ?? 'unknown']),
      );
    };
    await this.read(readings, getters, options);

    const diverged = readings.filter(({ trial }) => statesDiffer(trial));
    await this.read(diverged, elements, options);
    await this.read(diverged, ({ newObjects }) => this.candidates.deeper(newObjects), options);
    await this.read(
      diverged,
      (reading) => {
        const after = this.candidates.laterCalls(reading.trial.program);
        if (after.length === 0) return [];
        const again = [...reading.results.keys()].filter(
          ({ slot, path }) => slot === after[0]?.bindings[0] && path.length === 1,
        );
        // The later call adds an element, so there is one more position to read.
        const next = this.checksFor(reading.trial.program).find(
          (check) => isAtPosition(check) && !reading.results.has(check),
        );
        return [...again, ...(next ? [next] : [])].map((check) => ({ ...check, after }));
      },
      options,
    );
    return trials;
  }

  /** The readers of the objects that the program's call may change. */
  checksFor(program: Program): Check[] {
    return memoised(this.directChecks, structureOf(program), () => this.candidates.direct(program));
  }

  runBoth(programs: Program[], how: RunOptions = {}): Promise<[(Run | undefined)[], (Run | undefined)[]]> {
    const options = { ...how, mode: (how.mode ?? 0) | Mode.record };
    return Promise.all([this.before.run(programs, options), this.after.run(programs, options)]);
  }

  /** Makes checks after the programs that show no difference yet. */
  private async read(
    readings: Reading[],
    checksOf: (reading: Reading) => Check[],
    how: RunOptions,
  ): Promise<void> {
    // A few go first, so that the rest need not call the readers that the guard stops.
    await this.readSome(readings.slice(0, MAX_BLOCKED), checksOf, how);
    await this.readSome(readings.slice(MAX_BLOCKED), checksOf, how);
  }

  private async readSome(
    readings: Reading[],
    checksOf: (reading: Reading) => Check[],
    how: RunOptions,
  ): Promise<void> {
    const isAllowed = ({ path }: Check): boolean =>
      path.every(({ operation }) => (this.timesBlocked.get(operation) ?? 0) < MAX_BLOCKED);
    let open = readings
      .filter(({ trial }) => !trial.difference)
      .map((reading) => ({ reading, checks: checksOf(reading) }));
    for (let round = 0; round <= MAX_RETRIES; round++) {
      const batch = open
        .map(({ reading, checks }) => ({ reading, checks: checks.filter(isAllowed) }))
        .filter(({ checks }) => checks.length > 0)
        .map((each) => ({ ...each, ...stepsForChecks(each.reading.trial.program, each.checks) }));
      if (batch.length === 0) return;
      const programs = batch.map(({ reading, steps }) => [...reading.trial.program, ...steps]);
      const [then, now] = await this.runBoth(programs, how);
      open = batch.flatMap(({ reading, checks, ends }, index) => {
        const [before, after, checked] = [then[index], now[index], at(programs, index)];
        if (!before || !after || !areSteady(before, after)) return [];
        const found = contrastOfChecks(checked, before, after, this.renamed);
        if (found) {
          const check = checks[ends.indexOf(found.step)] ?? checks[0];
          reading.trial.difference = { program: reading.trial.program, ...found.contrast, check };
          return [];
        }
        const stop = Math.min(
          ...[before, after].map((run) =>
            run.outcome === 'ok' || run.outcome === 'leak' ? Infinity : run.step,
          ),
        );
        note(reading, checks, ends, after, stop);
        const culprit = checks[ends.indexOf(stop)];
        if (!culprit) return [];
        if (before.outcome === 'blocked' && after.outcome === 'blocked') {
          const { operation } = at(checked, stop);
          this.timesBlocked.set(operation, (this.timesBlocked.get(operation) ?? 0) + 1);
        }
        const isGone = (check: Check): boolean =>
          check.slot === culprit.slot && after.deadSlots.includes(check.slot);
        const rest = checks.filter(
          (check, position) => at(ends, position) > stop && !isPartOf(culprit, check) && !isGone(check),
        );
        return [{ reading, checks: rest }];
      });
    }
  }
}

/** In one variant both versions get the same clock and random numbers, but not always the same scheduling. */
const areSteady = (before: Run, after: Run): boolean => !before.usedThreads && !after.usedThreads;

/** Whether the two versions may have left different memory. */
export const statesDiffer = ({ before, after }: Trial): boolean =>
  before?.state === undefined || before.state !== after?.state;

/** Keeps what the checks before step `stop` gave. */
function note(
  { results, newObjects }: Reading,
  checks: Check[],
  ends: number[],
  run: Run,
  stop: number,
): void {
  const texts = new Map(
    run.observations.filter(({ key }) => key === RESULT_KEY).map(({ step, text }) => [step, text]),
  );
  checks.forEach((check, index) => {
    const step = at(ends, index);
    if (step >= stop || run.nullSlots.includes(check.slot)) return;
    results.set(check, texts.get(step) ?? '');
    if (readerOf(check).result.object && !givesMemory(readerOf(check)) && givesNewObject(run, step))
      newObjects.push(check);
  });
}
