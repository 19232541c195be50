import { sumOf, unique } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { CaseOptions } from '../../model/options.js';
import type { Program } from '../../model/scenario.js';
import { testStepOf } from '../../model/scenario.js';
import { Random } from '../../values/random.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import { featureKind, type Run } from '../explorer/run.js';
import type { CodeMap } from './code-map.js';
import type { Composer } from './composer.js';
import { Corpus } from './corpus.js';
import type { Failures } from './failures.js';
import { Mutator } from './mutator.js';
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
  subjects: Operation[];
  /** Operations that are searched only to bring objects into more states. */
  supporters: Operation[];
  seeds: Program[];
  focus: Focus;
}

export interface SearchResult {
  corpus: Corpus;
  /** The time limit ended it, so another machine may find other cases. */
  timedOut: boolean;
  sequences: number;
}

interface Progress {
  operation: Operation;
  isSubject: boolean;
  /** Effort since it last reached something. */
  idle: number;
  timeouts: number;
}

const BATCH = 400;
/** A search for one callable gets the budget of several, since it has to build its objects too. */
const MIN_BUDGET_SHARES = 12;
const MIN_PATIENCE = 2500;
/** An edited callable that has this many lines left to reach is searched for twice as long. */
const LINES_PER_STRETCH = 8;
const MAX_TIMEOUTS = 2;
const SEARCH_MODE = Mode.onlyIfNew | Mode.features | Mode.comparisons;

/** Runs the seeds, then spends the budget on the operations that can still reach uncovered lines. */
export async function search(request: SearchRequest): Promise<SearchResult> {
  const { explorer, composer, map, options, subjects, supporters, focus } = request;
  const random = new Random(options.seed, map.unit.file);
  const corpus = new Corpus(composer.plan);
  const uncovered = new UncoveredLines(map, focus.urgent);
  const settings = explorer.program.operations.filter(isSetting);
  const mutator = new Mutator(
    composer,
    corpus,
    random,
    ({ callable }) => map.dictionaryFor(callable),
    settings,
  );
  // In a change run, callables that are only affected share their half of the effort with the supporters.
  const edited = subjects.filter(({ callable }) => uncovered.isUrgent(callable));
  const leading = edited.length > 0 ? edited : subjects;
  const progress = new Map(
    [...supporters, ...subjects].map((operation): [Operation, Progress] => [
      operation,
      { operation, isSubject: leading.includes(operation), idle: 0, timeouts: 0 },
    ]),
  );
  let spent = 0;
  let lastGain = 0;
  let sequences = 0;

  const learn = (programs: Program[], runs: Run[]): void => {
    runs.forEach((outcome, index) => {
      const program = programs[index] as Program;
      const own = progress.get(testStepOf(program).operation);
      sequences++;
      spent += effortOf(outcome);
      if (own) own.idle += effortOf(outcome);
      const blocking =
        outcome.outcome === 'timeout'
          ? (progress.get(program[outcome.step]?.operation as Operation) ?? own)
          : undefined;
      if (blocking) blocking.timeouts++;
      if (outcome.outcome !== 'ok') return request.failures.add(program, outcome);
      if (!outcome.features) return;
      const isNewEdge = outcome.features.some(
        (feature) => featureKind(feature) === 'edge' && !corpus.features.has(feature),
      );
      const { novelty } = corpus.add(program, outcome);
      uncovered.cover(outcome.features);
      if (isNewEdge && own?.isSubject) lastGain = spent;
      if (own) own.idle = isNewEdge ? 0 : own.idle * (novelty > 0 ? 0.7 : 0.95);
    });
  };
  const isBlocked = (program: Program): boolean =>
    program.some(({ operation }) => (progress.get(operation)?.timeouts ?? 0) >= MAX_TIMEOUTS);

  const deadline = Date.now() + options.timeLimit * 1000;
  // Small batches at first, so that a call that blocks is found before it has been made a hundred times.
  for (let start = 0; start < request.seeds.length && Date.now() < deadline; start += 8) {
    const seeds = request.seeds.slice(start, start + 8).filter((program) => !isBlocked(program));
    learn(seeds, await explorer.run(seeds, { mode: SEARCH_MODE }));
  }
  // A private method has no search of its own, so its share goes to its callers.
  const reached = unique(
    subjects.flatMap(({ callable }) => (callable ? [...map.reachOf(callable).keys()] : [])),
  );
  const shares =
    subjects.length +
    reached.filter(({ access, definition }) => access !== 'public' && definition?.file === map.unit.file)
      .length;
  const budget = spent + options.budget * Math.max(Math.min(shares, focus.maxShares), MIN_BUDGET_SHARES);
  const afterSeeds = spent;
  const hasDoneEnough = (): boolean => {
    const stretch = 1 + uncovered.besideUrgent(reached) / LINES_PER_STRETCH;
    return (
      spent >= afterSeeds + options.budget * focus.sharesOnceReached * stretch &&
      !uncovered.hasUrgent(reached)
    );
  };
  lastGain = spent;
  const isPromising = (): boolean => {
    if (hasDoneEnough()) return false;
    const remaining =
      sumOf(subjects, (operation) => uncovered.within(operation.callable)) +
      subjects.filter((each) => corpus.of(each).length === 0).length;
    const patience =
      remaining > 0
        ? Math.max(4 * MIN_PATIENCE, options.budget * subjects.length * 0.15, spent * 0.5)
        : Math.max(MIN_PATIENCE / 2, 60 * subjects.length);
    return spent - lastGain < patience;
  };
  const nextBatch = (): Program[] => {
    const portions = sharesOf([...progress.values()], corpus, uncovered, settings.length > 0);
    // Weighing the operations must not take longer than running the batch.
    const size = Math.min(Math.max(BATCH, 2 * progress.size), budget - spent);
    const batch = portions.flatMap(({ operation, share }) => {
      const count = Math.floor(share * size) + (random.chance((share * size) % 1) ? 1 : 0);
      return Array.from({ length: count }, () => mutator.next(operation)).filter(
        (program) => program !== undefined,
      );
    });
    // Tries that came to nothing count too, or a search with nothing to vary would never end.
    spent += Math.max(1, (size - batch.length) / 2);
    return batch.filter((program) => !isBlocked(program));
  };
  for (let batch: Program[] = []; spent < budget && isPromising();) {
    if (Date.now() > deadline) return { corpus, timedOut: true, sequences };
    // The next batch is made while the explorer runs this one.
    const running = explorer.run(batch, { mode: SEARCH_MODE });
    const next = nextBatch();
    learn(batch, await running);
    batch = next;
  }
  return { corpus, timedOut: false, sequences };
}

export function isSetting({ callable, arguments: planned, result }: Operation): boolean {
  const writes = (callable?.definition?.facts.writes.length ?? 0) > 0;
  return writes && !callable?.internal && !result.object && planned.every(({ role }) => role !== 'object');
}

/** In sequences: a long one counts as several, and so does one that crashes. */
function effortOf({ outcome, cost }: Run): number {
  const survived = outcome === 'ok' || outcome === 'invalid' || outcome === 'leak';
  return 1 + cost / 15_000 + (survived ? 0 : outcome === 'timeout' ? 1000 : 4);
}

function sharesOf(
  all: Progress[],
  corpus: Corpus,
  uncovered: UncoveredLines,
  hasSettings: boolean,
): { operation: Operation; share: number }[] {
  const weighted = all.map(({ operation, isSubject, idle, timeouts }) => {
    const canVary = hasSettings || operation.arguments.some(({ shape, role }) => shape || role === 'object');
    const need =
      (corpus.of(operation).length === 0 ? 3 : 0.3) + Math.sqrt(uncovered.within(operation.callable));
    const weight = canVary && timeouts < MAX_TIMEOUTS ? need / (1 + idle / 250) : 0;
    return { operation, isSubject, weight };
  });
  const totalOf = (subjects: boolean): number =>
    sumOf(weighted, ({ isSubject, weight }) => (isSubject === subjects ? weight : 0));
  const [ofSubjects, ofSupporters] = [totalOf(true), totalOf(false)];
  // Supporters never get more than half.
  const scale = ofSupporters > ofSubjects ? ofSubjects / ofSupporters : 1;
  const total = ofSubjects + ofSupporters * scale || 1;
  return weighted.map(({ operation, isSubject, weight }) => ({
    operation,
    share: (isSubject ? weight : weight * scale) / total,
  }));
}
