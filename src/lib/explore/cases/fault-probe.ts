// Runs cases as their tests would, with one planted fault at a time, and tells which of their results then differ.
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Program, Scenario } from '../../model/scenario.js';
import type { Mutant, Region } from '../../mutants/model.js';
import { Mode } from '../explorer/explorer.js';
import type { Outcome, Run } from '../explorer/run.js';
import {
  decisionIdOf,
  mutantsReachedBy,
  outcomesShownBy,
  type PlantedFaults,
} from '../mutants/mutant-explorer.js';
import { isSameResult, resultEntries } from './data.js';

/** A case with its checks and releases. */
export interface Subject {
  scenario: Scenario;
  whole: Program;
  /** The results that its test compares. Without it, all. */
  keys?: ReadonlySet<string>;
}

/** How a case fails under a fault: by the results that differ, or by the step at which it ends. */
export type Notice = { keys: string[] } | { step: number };

interface Effect {
  notice?: Notice;
  changesMemory: boolean;
}

/** A leak fails a test only under the sanitizers, so it does not count. */
const RUNS_TO_ITS_END: Outcome[] = ['ok', 'leak'];
/** These are the explorer's own limits, which a delivered test does not have. */
const SAYS_NOTHING: Outcome[] = ['blocked', 'rejected', 'limit'];

export class FaultProbe {
  private readonly byId: Map<number, Mutant>;
  private readonly decisionRegions: Map<number, Region>;
  private readonly plainRuns = new WeakMap<Subject, Run>();
  private readonly outcomes = new WeakMap<Subject, number[]>();
  private readonly effects = new WeakMap<Subject, Map<Mutant, Effect>>();

  constructor(private readonly planted: PlantedFaults) {
    this.byId = new Map(planted.mutants.map((mutant) => [mutant.id, mutant]));
    this.decisionRegions = new Map(planted.decisions.map(({ id, region }) => [id, region]));
  }

  /** The faults that each reaches. It must be called for a subject before `noticed` is. */
  async reach(subjects: Subject[]): Promise<Mutant[][]> {
    const runs = await this.planted.original.run(
      subjects.map(({ whole }) => whole),
      { mode: Mode.record | Mode.features },
    );
    return runs.map((run, index) => {
      // Threads may give other results with no fault on.
      if (run.outcome !== 'ok' || run.usedThreads) return [];
      this.plainRuns.set(at(subjects, index), { ...run, features: undefined });
      this.outcomes.set(at(subjects, index), outcomesShownBy(run));
      return mutantsReachedBy(run).flatMap((id) => this.byId.get(id) ?? []);
    });
  }

  /** The outcomes of conditions that it shows to decide alone, each with its function. `reach` must have run it. */
  outcomesOf(subject: Subject): { outcome: number; region: Region }[] {
    return (this.outcomes.get(subject) ?? []).flatMap((outcome) => {
      const region = this.decisionRegions.get(decisionIdOf(outcome));
      return region ? [{ outcome, region }] : [];
    });
  }

  /** For each pair, whether that case fails under that fault. No pair runs twice. */
  async noticed(pairs: [Subject, Mutant][]): Promise<boolean[]> {
    const untried = pairs.filter(([subject, mutant]) => !this.effects.get(subject)?.has(mutant));
    const runs = await this.planted.faulty.runWith(
      untried.map(([{ whole }, mutant]) => [whole, mutant]),
      Mode.record,
    );
    untried.forEach(([subject, mutant], index) => {
      const [plain, faulty] = [this.plainRuns.get(subject), at(runs, index)];
      memoised(this.effects, subject, () => new Map<Mutant, Effect>()).set(mutant, {
        notice: plain && noticeIn(subject, plain, faulty),
        changesMemory: faulty.outcome === 'ok' && plain?.state !== faulty.state,
      });
    });
    return pairs.map(([subject, mutant]) => this.noticeOf(subject, mutant) !== undefined);
  }

  /** Of a pair that `noticed` has run. */
  noticeOf(subject: Subject, mutant: Mutant): Notice | undefined {
    return this.effects.get(subject)?.get(mutant)?.notice;
  }

  /** Of a pair that `noticed` has run: whether the call under test left other memory, and no leak. */
  changesMemory(subject: Subject, mutant: Mutant): boolean {
    return this.effects.get(subject)?.get(mutant)?.changesMemory ?? false;
  }
}

function noticeIn({ scenario, keys }: Subject, plain: Run, faulty: Run): Notice | undefined {
  if (SAYS_NOTHING.includes(faulty.outcome)) return undefined;
  if (!RUNS_TO_ITS_END.includes(faulty.outcome)) return { step: faulty.step };
  const seen = new Map(resultEntries(scenario, faulty).map(({ key, text }) => [key, text]));
  const expected = resultEntries(scenario, plain);
  if (seen.has('expected.throws') && !expected.some(({ key }) => key === 'expected.throws'))
    return { keys: ['expected.throws'] };
  const differing = expected.filter(({ key, text }) => {
    const now = seen.get(key);
    return (keys?.has(key) ?? true) && (now === undefined || !isSameResult(text, now));
  });
  return differing.length > 0 ? { keys: differing.map(({ key }) => key) } : undefined;
}
