// The search looks for programs (sequences of calls with their values) that reach the code under test.
//
// It runs the seeds, and then repeats one round until the budget ends: the schedule divides a batch among
// the operations, the mutator makes each program by editing one from the corpus, the explorer runs them, and
// those that show a new feature (an edge, a loop count, a boundary, an outcome) join the corpus.
//
// Whoever changes it must keep these true:
//
// 1. The same input gives the same corpus. All chance comes from one seeded `Random`, and effort is counted
//    in programs and blocks. The clock only enforces the time limit, and a search that it ends says so.
//    One more draw from `Random` shifts all later ones, and so changes the golden files.
// 2. Every program has one test step, its last, and passes `Lifetimes.isSound`. A sanitizer does not see
//    every use of a dead object, so such a program would become a test that passes by luck.
// 3. Programs are never changed in place. They share calls, and the explorer caches each call's encoding.
// 4. Only programs that ran well join the corpus. The others go to `Failures`, and are never edited further.
// 5. Every round spends effort, even one that makes no program, so the search ends.
//
// The search does not try to keep programs few or readable. `cases/select.ts` and `cases/shrink.ts` do that.
//
// The constants here and in the passes are heuristics. Each says what a larger or smaller value would cost;
// judge a change by the benchmarks, since no single project shows both sides.
import { sumOf, unique } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { CaseOptions } from '../../model/options.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import { endOfStep } from '../../system/deadline.js';
import { Random } from '../../values/random.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import { featureKind, type Run } from '../explorer/run.js';
import { Approach, atBlockStarts } from './approach.js';
import { BorrowedReplies } from './borrowed-replies.js';
import { Budget, effortOf, type Remaining } from './budget.js';
import type { CodeMap } from './code-map.js';
import type { Composer } from './composer.js';
import { Corpus, type CorpusEntry } from './corpus.js';
import type { Failures } from './failures.js';
import { Filler } from './filler.js';
import { Mutator } from './mutator.js';
import { Schedule } from './schedule.js';
import { UncoveredLines } from './uncovered.js';

/** What a change run is about. A share is one callable's worth of budget. */
export interface Focus {
  /** Lines to reach before any others, by file. */
  urgent: Map<string, Set<number>>;
  maxShares: number;
  /** The shares after which to stop if every urgent line has run. */
  sharesOnceReached: number;
}

export interface SearchRequest {
  explorer: Explorer;
  composer: Composer;
  map: CodeMap;
  failures: Failures;
  options: CaseOptions;
  /** The operations to find cases for. */
  tested: Operation[];
  /** Operations that are searched only to bring objects into more states. */
  setupOperations: Operation[];
  seeds: Program[];
  focus: Focus;
  /** Their lines stay goals for their callers when a direct call has run them, since that call will be no case. */
  helpers?: ReadonlySet<Callable>;
}

export interface SearchResult {
  corpus: Corpus;
  /** For each tested operation, its calls on full containers. They need not have run well. */
  filled: Map<Operation, Program[]>;
  /** The entries of the corpus that ran an edited line. */
  onEdit: CorpusEntry[];
  /** The time limit ended it, so another machine may find other cases. */
  timedOut: boolean;
  sequences: number;
}

/** A larger batch saves round trips to the explorer, but is made from an older corpus. */
const BATCH = 400;
/** Seeds go in small batches, so that a call that blocks is found before it has been made a hundred times. */
const SEED_BATCH = 8;
/** Under --deadline. More finds more, and risks that no time is left to compare and verify what was found. */
const SHARE_OF_TIME_LEFT = 0.3;
/** The effort of an edit that gave no program. It never ran, so it costs less than one that did. */
const FAILED_EDIT_EFFORT = 0.5;
/** The part of a batch that varies the programs nearest to an edited line. The rest may find a way that is not the shortest. */
const SHARE_NEAR_EDIT = 0.4;
const SEARCH_MODE = Mode.onlyIfNew | Mode.features | Mode.comparisons;

/** Runs the seeds, then spends the budget on the operations that can still reach uncovered lines. */
export const search = (request: SearchRequest): Promise<SearchResult> => new Search(request).run();

class Search {
  private readonly random: Random;
  private readonly corpus: Corpus;
  private readonly uncovered: UncoveredLines;
  /** The same, without what only direct calls of helpers have run. */
  private readonly uncoveredByCallers: UncoveredLines;
  private readonly approach: Approach;
  private readonly mutator: Mutator;
  private readonly schedule: Schedule;
  private readonly borrowed: BorrowedReplies;
  /** The tested callables and all that they may call. */
  private readonly reachable: Callable[];
  private readonly filled: Map<Operation, Program[]>;
  private sequences = 0;

  constructor(private readonly request: SearchRequest) {
    const { explorer, composer, map, options, tested, setupOperations, focus } = request;
    const globalSetters = explorer.program.operations.filter((each) => composer.sharedState.isSetter(each));
    const urgent = atBlockStarts(map, focus.urgent);
    this.random = new Random(options.seed, map.unit.file);
    this.corpus = new Corpus(composer.plan);
    this.borrowed = new BorrowedReplies(request.seeds, this.corpus);
    this.uncovered = new UncoveredLines(map, urgent);
    this.uncoveredByCallers = request.helpers?.size ? new UncoveredLines(map, urgent) : this.uncovered;
    this.approach = new Approach(map, urgent, tested);
    this.mutator = new Mutator(
      composer,
      this.corpus,
      this.random,
      ({ callable }) => map.dictionaryFor(callable),
      globalSetters,
    );
    // In a change run only the edited callables are primary. Their callers rank with the set-up operations.
    const edited = tested.filter(({ callable }) => this.uncovered.isUrgent(callable));
    this.schedule = new Schedule(
      [...setupOperations, ...tested],
      edited.length > 0 ? edited : tested,
      globalSetters.length > 0,
    );
    const filler = new Filler(composer);
    this.filled = new Map(
      tested.map((operation) => [operation, options.budget > 0 ? filler.seedsFor(operation) : []]),
    );
    this.reachable = unique(
      tested.flatMap(({ callable }) => (callable ? [...map.reachOf(callable).keys()] : [])),
    );
  }

  async run(): Promise<SearchResult> {
    const { explorer, options } = this.request;
    const deadline = endOfStep(options.timeLimit, SHARE_OF_TIME_LEFT);
    const budget = this.budgetAfter(await this.runSeeds(deadline));
    let batch: Program[] = [];
    while (budget.allowsMore(this.remaining())) {
      if (Date.now() > deadline) return this.result(true);
      // The next batch is made while the explorer runs this one.
      const running = explorer.run(batch, { mode: SEARCH_MODE });
      const next = this.nextBatch(budget);
      this.account(batch, await running, budget);
      const borrowed = this.borrowed.take().filter((program) => !this.schedule.mayBlock(program));
      this.account(borrowed, await explorer.run(borrowed, { mode: SEARCH_MODE }), budget);
      batch = next;
    }
    return this.result(false);
  }

  private account(programs: Program[], runs: Run[], budget: Budget): void {
    for (const [index, run] of runs.entries()) {
      budget.spend(effortOf(run));
      if (this.learn(programs[index] as Program, run)) budget.noteGain();
    }
  }

  private result(timedOut: boolean): SearchResult {
    return {
      corpus: this.corpus,
      filled: this.filled,
      onEdit: this.approach.onEdit,
      timedOut,
      sequences: this.sequences,
    };
  }

  /** Returns the effort that they took. */
  private async runSeeds(deadline: number): Promise<number> {
    const { explorer } = this.request;
    const seeds = [...this.request.seeds, ...[...this.filled.values()].flat()];
    let effort = 0;
    for (let start = 0; start < seeds.length && Date.now() < deadline; start += SEED_BATCH) {
      const batch = seeds.slice(start, start + SEED_BATCH).filter((seed) => !this.schedule.mayBlock(seed));
      for (const [index, run] of (await explorer.run(batch, { mode: SEARCH_MODE })).entries()) {
        effort += effortOf(run);
        this.learn(batch[index] as Program, run);
      }
    }
    return effort;
  }

  private budgetAfter(spentOnSeeds: number): Budget {
    const { map, options, tested, focus } = this.request;
    // A private method has no search of its own, so its share goes to its callers.
    const privateMethods = this.reachable.filter(
      ({ access, definition }) => access !== 'public' && definition?.file === map.unit.file,
    );
    const allowance = {
      perShare: options.budget,
      shares: Math.min(tested.length + privateMethods.length, focus.maxShares),
      sharesOnceReached: focus.sharesOnceReached,
      operations: tested.length,
    };
    return new Budget(allowance, spentOnSeeds);
  }

  private remaining(): Remaining {
    const { corpus, uncovered, reachable } = this;
    const { tested } = this.request;
    return {
      anything:
        sumOf(tested, (operation) => this.uncoveredFor(operation)) > 0 ||
        tested.some((operation) => corpus.of(operation).length === 0),
      editedLines: this.approach.hasGoals,
      linesOfEditedCallables: uncovered.inEditedCallables(reachable),
    };
  }

  private isHelper({ callable }: Operation): boolean {
    return !!callable && !!this.request.helpers?.has(callable);
  }

  private uncoveredFor(operation: Operation): number {
    return (this.isHelper(operation) ? this.uncovered : this.uncoveredByCallers).within(operation.callable);
  }

  private nextBatch(budget: Budget): Program[] {
    const { corpus, schedule, mutator, random } = this;
    const fractions = schedule.fractions((operation) => ({
      hasNoProgram: corpus.of(operation).length === 0,
      uncovered: this.uncoveredFor(operation),
    }));
    // With many operations the batch grows, so that weighing them does not take longer than running it.
    const size = Math.min(Math.max(BATCH, 2 * schedule.size), budget.left);
    const near = this.approach.nearOneGoal(Math.floor(size * SHARE_NEAR_EDIT), random);
    const rest = size - near.length;
    const batch = fractions.flatMap(({ operation, fraction }) => {
      const count = Math.floor(fraction * rest) + (random.chance((fraction * rest) % 1) ? 1 : 0);
      return Array.from({ length: count }, () => mutator.next(operation)).filter(
        (program) => program !== undefined,
      );
    });
    batch.push(...near.map((entry) => mutator.vary(entry)).filter((program) => program !== undefined));
    budget.spend(Math.max(1, (size - batch.length) * FAILED_EDIT_EFFORT));
    return batch.filter((program) => !schedule.mayBlock(program));
  }

  /** Files a run under the corpus or the failures. Returns whether a primary operation reached a new edge. */
  private learn(program: Program, run: Run): boolean {
    const { corpus, schedule } = this;
    this.sequences++;
    schedule.charge(program, run);
    if (run.outcome !== 'ok') this.request.failures.add(program, run);
    if (run.outcome !== 'ok' || !run.features) return false;
    const { operation } = testStepOf(program);
    const isNewEdge = run.features.some(
      (feature) => featureKind(feature) === 'edge' && !corpus.features.has(feature),
    );
    const entry = corpus.add(program, run);
    this.approach.note(entry);
    if (entry.novelty > 0) this.borrowed.offer(program);
    this.uncovered.cover(run.features);
    if (!this.isHelper(operation)) this.uncoveredByCallers.cover(run.features);
    schedule.reward(operation, isNewEdge ? 'edge' : entry.novelty > 0 ? 'feature' : 'none');
    return isNewEdge && schedule.isPrimary(operation);
  }
}
