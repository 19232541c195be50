// The cases chosen so far, and each way of adding to them. select.ts gives the order of those ways.
import { suggests } from '../../model/guesses.js';
import { appendTo, at, groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { CaseOptions } from '../../model/options.js';
import { structureOf, testStepOf, type Program } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import { isKey, isPosition, isReader } from '../../operations/readers.js';
import { changesObject, parametersOf, takesObject } from '../../roles/index.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import { boundaryOf, featureAddress, featureKind, type FeatureKind, type Run } from '../explorer/run.js';
import type { CodeMap } from '../search/code-map.js';
import type { Composer } from '../search/composer.js';
import type { Corpus, CorpusEntry } from '../search/corpus.js';
import { dataOf } from '../search/programs.js';
import { givesItself } from './check-candidates.js';
import { CheckFinder } from './checks.js';
import { shrink } from './shrink.js';

export interface SelectionRequest {
  explorer: Explorer;
  composer: Composer;
  map: CodeMap;
  corpus: Corpus;
  options: CaseOptions;
  /** The operations to choose cases for, each with its seeds. */
  seedsByOperation: Map<Operation, Program[]>;
  /** For each operation, its calls on full containers. */
  filled?: Map<Operation, Program[]>;
  /** The cases that the suite has already. What they reach needs no other. */
  existing: Program[];
  /** The files whose lines are worth a case. */
  files: Set<string>;
  /** The `static` functions that get no case if one of another callable runs them. */
  helpers?: ReadonlySet<Callable>;
  /** More operations, which get a case only for the lines of those helpers. */
  callers?: Operation[];
}

/** One case cannot tell a function from a constant. */
const FEWEST_CASES = 2;
/** Set-ups tried until a getter shows that a call without a result did something. Each try runs all its getters. */
const MAX_TRIES_FOR_EFFECT = 24;
/** Seeds tried for a case with a different result. Later seeds have odder values. */
const SEEDS_TO_TRY = 8;
/** Where options ask for every seed, this many are tried for each case, since some fail or repeat. */
const SEEDS_PER_WANTED_CASE = 4;
/** A call on a full container counts as accepted if it runs this share of the edges that the best one runs. */
const NEARLY_AS_FAR = 0.8;
/**
 * What a case costs a reader beyond its program's weight. A case that joins a scenario adds only data, and a new
 * scenario adds code. The charge for each earlier case spreads shared lines over the callables that reach them.
 */
const COST = { inKnownScenario: 20, inNewScenario: 50, perEarlierCase: 2 };

export class Selection {
  readonly chosen: Program[] = [];
  private readonly covered = new Set<number>();
  private readonly entered = new Set<Callable | undefined>();
  private readonly coveredByOwn = new Map<Callable | undefined, Set<number>>();
  private readonly cases = new Map<Callable | undefined, { program: Program; results: string }[]>();

  private readonly redundantBoundaries: Set<number>;
  private readonly checks: CheckFinder;

  constructor(private readonly request: SelectionRequest) {
    this.checks = new CheckFinder(request.explorer, request.composer);
    this.redundantBoundaries = redundantBoundariesOf(request.corpus.features);
  }

  async countExisting(): Promise<void> {
    const { explorer, existing } = this.request;
    (await explorer.run(existing, { mode: Mode.features })).forEach((run, index) =>
      this.count(at(existing, index), run),
    );
  }

  isRunByCallers(operation: Operation): boolean {
    const { callable } = operation;
    if (!callable || !this.request.helpers?.has(callable)) return false;
    return this.entered.has(this.ownerOf(callable)) && this.casesOf(operation).length === 0;
  }

  async coverHelpers(callers: Operation[]): Promise<void> {
    const { map, helpers, options } = this.request;
    const owners = new Set<Callable | undefined>([...(helpers ?? [])].map((helper) => this.ownerOf(helper)));
    for (const kind of ['edge', 'boundary'] as const) {
      const wanted = (feature: number): boolean =>
        this.isOfKind(feature, kind) && owners.has(map.ownerOf(featureAddress(feature)));
      await this.cover(callers, wanted, (feature) => this.covered.has(feature), options.maxCases);
    }
  }

  /** Takes the first seed that ran well. For a call without a result, prefers a program in which a getter shows an effect. */
  async takeFirst(operation: Operation): Promise<void> {
    const { corpus, options, seedsByOperation, explorer, composer } = this.request;
    const [first] = corpus.of(operation);
    const tested = this.casesOf(operation).some(({ program }) => testStepOf(program).operation === operation);
    if (!first || tested || this.casesOf(operation).length >= options.maxCases) return;
    const seeds = seedsByOperation.get(operation) ?? [];
    const others =
      hasNoResult(operation) && (first.program.length > 1 || composer.stateReadersAfter(operation).length > 0)
        ? [
            ...seeds,
            ...(this.request.filled?.get(operation) ?? []),
            ...sortedBy(corpus.of(operation), ({ weight }) => weight).map(({ program }) => program),
          ]
        : [];
    for (const program of uniqueBy(others, structureOf).slice(0, MAX_TRIES_FOR_EFFECT)) {
      const showsEffect = async (candidate: Program): Promise<boolean> =>
        (await explorer.runOne(candidate)).outcome === 'ok' && this.checks.showsEffect(candidate);
      if (!(await showsEffect(program))) continue;
      const judge = async (candidates: Program[]): Promise<boolean[]> => {
        const verdicts: boolean[] = [];
        for (const candidate of candidates)
          verdicts.push(!verdicts.includes(true) && (await showsEffect(candidate)));
        return verdicts;
      };
      return this.take(seeds.includes(program) ? program : await shrink(program, judge, composer));
    }
    const own = first.features.filter(
      (feature) => featureKind(feature) === 'edge' && this.isOwn(feature, operation),
    );
    await this.take(first.program, seeds.includes(first.program) ? undefined : own);
  }

  /** Takes one call on a full container, if the callable walks through it or changes it at one element. */
  async takeFilled(operation: Operation): Promise<void> {
    const { explorer, filled, options } = this.request;
    const programs = filled?.get(operation) ?? [];
    const known = this.casesOf(operation);
    const longest = Math.max(0, ...known.map(({ program }) => program.length));
    if (operation.callable?.internal || known.length >= options.maxCases) return;
    const runs = await explorer.run(programs, { mode: Mode.features });
    const candidates = programs.flatMap((program, index) => {
      const own = (at(runs, index).features ?? []).filter((feature) => this.isOwn(feature, operation));
      const isWorthwhile = program.length > longest && (own.some(isRepeat) || changesAnElement(operation));
      const reach = (at(runs, index).features ?? []).filter(
        (feature) => featureKind(feature) === 'edge',
      ).length;
      return isWorthwhile && at(runs, index).outcome === 'ok' ? [{ program, reach }] : [];
    });
    const most = Math.max(...candidates.map(({ reach }) => reach));
    // A call that is turned down at once reaches little. Of the others, the first is on a middle element.
    const best = candidates.find(({ reach }) => reach >= NEARLY_AS_FAR * most);
    if (best) await this.take(best.program);
  }

  async coverOwn(operation: Operation, kind: FeatureKind, limit: number): Promise<void> {
    const covered = (): Set<number> => this.coveredByOwn.get(operation.callable) ?? new Set();
    const wanted = (feature: number): boolean =>
      this.isOfKind(feature, kind) && (kind === 'outcome' || this.isOwn(feature, operation));
    await this.cover([operation], wanted, (feature) => covered().has(feature), limit);
  }

  async coverShared(operations: Operation[], kind: FeatureKind, limit: number): Promise<void> {
    const { map, files } = this.request;
    const wanted = (feature: number): boolean =>
      this.isOfKind(feature, kind) && files.has(map.placeOf(feature)?.file ?? '');
    const direct = operations.filter((operation) => !this.isRunByCallers(operation));
    await this.cover(direct, wanted, (feature) => this.covered.has(feature), limit);
  }

  /** Adds seeds as cases: up to the fewest that a callable gets, or unshrunk where options ask for certain data. */
  async fillFromSeeds(operation: Operation): Promise<void> {
    const { options, explorer, seedsByOperation } = this.request;
    const seeds = seedsByOperation.get(operation) ?? [];
    const wantsAll = options.budget === 0 || options.density === 'exhaustive';
    const wanted = wantsAll
      ? options.maxCases
      : Math.max(FEWEST_CASES, this.casesOf(operation).length + (options.profile === 'random' ? 0 : 1));
    const limit = Math.min(wanted, options.maxCases);
    if (this.casesOf(operation).length >= limit) return;
    // Where only a set-up lets a getter show the effect, the seeds' values go with that set-up.
    const shown = hasNoResult(operation) ? this.casesOf(operation)[0]?.program : undefined;
    const plain = seeds
      .filter((seed) => structureOf(seed) === structureOf(at(seeds, 0)))
      .slice(0, wantsAll ? SEEDS_PER_WANTED_CASE * limit : SEEDS_TO_TRY)
      .map((seed) =>
        shown && shown.length > seed.length && testStepOf(shown).operation === operation
          ? shown.with(-1, { ...at(shown, -1), values: at(seed, -1).values })
          : seed,
      );
    const runs = await explorer.run(plain, { mode: Mode.features });
    const hasResults = runs.some(({ observations }) => observations.length > 0);
    for (const [index, run] of runs.entries()) {
      const [seed, known] = [at(plain, index), this.casesOf(operation)];
      if (
        run.outcome !== 'ok' ||
        known.length >= limit ||
        known.some(({ program }) => dataOf(program) === dataOf(seed))
      )
        continue;
      const asked = wantsAll || options.profile !== 'random';
      if (!asked && hasResults && known.some(({ results }) => results === resultsOf(run))) continue;
      this.chosen.push(seed);
      this.count(seed, run);
    }
  }

  /** Greedy set cover. A candidate's gain only falls, so the best needs to be counted again and no other. */
  private async cover(
    operations: Operation[],
    wanted: (feature: number) => boolean,
    isCovered: (feature: number) => boolean,
    limit: number,
  ): Promise<void> {
    const worth = (entry: CorpusEntry, gain: number): number => {
      const known = this.casesOf(testStepOf(entry.program).operation);
      const sharesTest = known.some(({ program }) => structureOf(program) === structureOf(entry.program));
      const cost = sharesTest ? COST.inKnownScenario : COST.inNewScenario;
      // The square root prefers two simple cases to one that does everything.
      return Math.sqrt(gain) / (entry.weight + cost + COST.perEarlierCase * known.length);
    };
    const candidates = operations.flatMap((operation) =>
      this.request.corpus.of(operation).flatMap((entry) => {
        const gain = entry.features.filter((feature) => !isCovered(feature) && wanted(feature));
        return gain.length > 0 ? [{ operation, entry, gain, worth: worth(entry, gain.length) }] : [];
      }),
    );
    const queue = sortedBy(candidates.toReversed(), (candidate) => candidate.worth);
    for (let best = queue.pop(); best; best = queue.pop()) {
      const gain = best.gain.filter((feature) => !isCovered(feature));
      if (gain.length === 0 || this.casesOf(best.operation).length >= limit) continue;
      const now = worth(best.entry, gain.length);
      if (now < best.worth && now < (queue.at(-1)?.worth ?? 0)) {
        queue.splice(queue.findLastIndex((other) => other.worth <= now) + 1, 0, {
          ...best,
          gain,
          worth: now,
        });
      } else await this.take(best.entry.program, gain);
    }
  }

  private async take(original: Program, required?: number[]): Promise<void> {
    const { explorer, composer } = this.request;
    const judge = async (programs: Program[]): Promise<boolean[]> =>
      (await explorer.run(programs, { required })).map(({ outcome }) => outcome === 'ok');
    const program = required ? await shrink(original, judge, composer) : original;
    const run = await explorer.runOne(program, { mode: Mode.features });
    if (
      run.outcome !== 'ok' ||
      this.casesOf(testStepOf(program).operation).some((known) => dataOf(known.program) === dataOf(program))
    )
      return;
    this.chosen.push(program);
    this.count(program, run);
  }

  private count(program: Program, run: Run): void {
    const { callable } = testStepOf(program).operation;
    const own = this.coveredByOwn.get(callable) ?? new Set();
    this.coveredByOwn.set(callable, own);
    for (const feature of run.features ?? []) {
      own.add(feature);
      this.covered.add(feature);
      if (featureKind(feature) === 'edge')
        this.entered.add(this.request.map.ownerOf(featureAddress(feature)));
    }
    appendTo(this.cases, callable, { program, results: resultsOf(run) });
  }

  /** The instances of a template share their lines, and the map gives those to one of them. */
  private ownerOf(callable: Callable): Callable {
    return (callable.definition && this.request.map.callableAt(callable.definition)) ?? callable;
  }

  private casesOf({ callable }: Operation): { program: Program; results: string }[] {
    return this.cases.get(callable) ?? [];
  }

  private isOwn(feature: number, { callable }: Operation): boolean {
    const place = this.request.map.placeOf(feature);
    const own = callable?.definition;
    return (
      !!own &&
      place?.file === own.file &&
      (this.request.map.ownerOf(featureAddress(feature))?.definition?.line ?? 0) === own.line
    );
  }

  private isOfKind(feature: number, kind: FeatureKind): boolean {
    if (featureKind(feature) !== kind) return false;
    const place = kind === 'boundary' ? this.request.map.placeOf(feature) : undefined;
    return !place || (this.request.map.comparesOrder(place) && !this.redundantBoundaries.has(feature));
  }
}

const hasNoResult = (operation: Operation): boolean =>
  !operation.result.observed &&
  (!operation.result.object || givesItself(operation)) &&
  operation.arguments.every(({ observed }) => !observed);

const isRepeat = (feature: number): boolean => ['repeat', 'often'].includes(featureKind(feature));

/** It removes, replaces or inserts at a place that the caller names. */
function changesAnElement(operation: Operation): boolean {
  const [container, ...others] = parametersOf(operation);
  const removes = (['takingOut', 'clearing', 'replacing'] as const).some((meaning) =>
    suggests(operation.name, meaning),
  );
  const namesPlace = others.some(
    (each) => isPosition(each) || (removes && (isKey(each) || takesObject(each))),
  );
  return changesObject(container) && namesPlace && !isReader(operation);
}

/** Of the two neighbours of a bound, the one on the same side as the bound itself adds nothing. */
function redundantBoundariesOf(features: Set<number>): Set<number> {
  const boundaries = [...features].filter((feature) => featureKind(feature) === 'boundary');
  const redundant = [...groupedBy(boundaries, featureAddress).values()].flatMap((group) => {
    const atBound = group.map(boundaryOf).find(({ isEqual }) => isEqual);
    const alike = group.filter(
      (feature) => !boundaryOf(feature).isEqual && boundaryOf(feature).branch === atBound?.branch,
    );
    return alike.length + 1 < group.length ? alike : [];
  });
  return new Set(redundant);
}

const resultsOf = ({ observations }: Run): string =>
  observations.map(({ key, text }) => `${key}=${text}`).join('\n');
