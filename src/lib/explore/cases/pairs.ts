// Looks for the programs that MC/DC needs beyond those that the search found.
//
// In `(a && b) || c`, every edge can have run while a false `b` was always masked by a true `c`; and a loop with an
// empty body has no line that the search would miss. So the programs that reach a decision are varied until each
// outcome of each condition has decided it once.
import { at, groupedBy, sortedBy, uniqueBy } from '../../model/lists.js';
import type { Program } from '../../model/scenario.js';
import { MAX_OUTCOMES } from '../../mutants/decisions.js';
import { Random } from '../../values/random.js';
import { Mode } from '../explorer/explorer.js';
import { decisionIdOf, outcomesShownBy, type PlantedFaults } from '../mutants/mutant-explorer.js';
import { effortOf } from '../search/budget.js';
import { Corpus, type CorpusEntry } from '../search/corpus.js';
import { Mutator } from '../search/mutator.js';
import { dataOf, weightOf } from '../search/programs.js';
import type { Session } from '../session.js';
import type { Wanted } from './goals.js';
import { shrink } from './shrink.js';

export interface PairRequest {
  session: Session;
  planted: PlantedFaults;
  wanted: Wanted;
  /** The programs that are cases already. */
  known: Program[];
  corpus: Program[];
  hasTime(): boolean;
}

/** Programs made for each decision in a round, and for all of them together. */
const ROUND = { perDecision: 100, most: 400 };
/** Every pair that does not exist, as for a pointer that is checked twice, costs this many rounds. */
const MAX_ROUNDS_WITHOUT_GAIN = 3;
/** In the search's own measure, in which a hang counts as a hundred programs. */
const MAX_EFFORT = 6000;
/** Of the programs that showed one set of outcomes. More starts from more states, and tries each less. */
const PARENTS_PER_WAY = 4;

/** Shrunk programs, each of which shows an outcome that none of the known ones does. */
export const findPairs = (request: PairRequest): Promise<Program[]> => new PairSearch(request).run();

class PairSearch {
  private readonly open: Set<number>;
  private readonly found: Program[] = [];
  private readonly corpus: Corpus;
  private effort = 0;
  /** By a decision's id, the programs that reach it, with the outcomes that they show there. */
  private readonly parents = new Map<number, { entry: CorpusEntry; way: string }[]>();

  constructor(private readonly request: PairRequest) {
    const { session, planted, wanted } = request;
    this.corpus = new Corpus(session.plan);
    this.open = new Set(
      planted.decisions
        .filter(({ region }) => !wanted.tested.has(region))
        .flatMap(({ id, conditions }) =>
          Array.from({ length: 2 * conditions.length }, (_, bit) => id * MAX_OUTCOMES + bit),
        ),
    );
  }

  async run(): Promise<Program[]> {
    const { session, known, corpus, hasTime } = this.request;
    const { composer, map, fixture } = session;
    for (const shown of await this.outcomesOf(known)) for (const outcome of shown) this.open.delete(outcome);
    await this.learnFrom(corpus);
    const limit = this.effort + MAX_EFFORT;

    const random = new Random(fixture.types.options.seed, 'pairs');
    const mutator = new Mutator(
      composer,
      this.corpus,
      random,
      ({ callable }) => map.dictionaryFor(callable),
      [],
    );
    for (let idle = 0; idle < MAX_ROUNDS_WITHOUT_GAIN && this.effort < limit && hasTime(); idle++) {
      const pools = [...new Set([...this.open].map(decisionIdOf))].flatMap((id) => {
        const pool = this.parents.get(id);
        return pool ? [pool] : [];
      });
      const count = Math.min(ROUND.perDecision * pools.length, ROUND.most);
      const children = Array.from({ length: count }, () =>
        mutator.vary(random.pick(random.pick(pools)).entry),
      );
      const before = this.open.size;
      await this.learnFrom(children.filter((child) => child !== undefined));
      if (this.open.size < before) idle = -1;
    }
    return this.found;
  }

  private async learnFrom(candidates: Program[]): Promise<void> {
    if (this.open.size === 0) return;
    const programs = sortedBy(uniqueBy(candidates, dataOf), weightOf);
    const runs = await this.request.planted.original.run(programs, {
      mode: Mode.features | Mode.comparisons,
    });
    for (const [index, run] of runs.entries()) {
      this.effort += effortOf(run);
      if (run.outcome !== 'ok' || run.usedThreads) continue;
      const [program, shown] = [at(programs, index), outcomesShownBy(run)];
      const gain = shown.filter((outcome) => this.open.has(outcome));
      if (gain.length > 0) await this.keep(program, gain);
      let entry: CorpusEntry | undefined;
      for (const [id, outcomes] of groupedBy(shown, decisionIdOf)) {
        const [pool, way] = [this.parents.get(id) ?? [], outcomes.join()];
        if (pool.filter((parent) => parent.way === way).length >= PARENTS_PER_WAY) continue;
        this.parents.set(id, [...pool, { entry: (entry ??= this.corpus.add(program, run)), way }]);
      }
    }
  }

  private async keep(program: Program, gain: number[]): Promise<void> {
    const stillShows = async (programs: Program[]): Promise<boolean[]> =>
      (await this.outcomesOf(programs)).map((shown) => gain.every((outcome) => shown.includes(outcome)));
    this.found.push(await shrink(program, stillShows, this.request.session.composer));
    for (const outcome of gain) this.open.delete(outcome);
  }

  private async outcomesOf(programs: Program[]): Promise<number[][]> {
    if (this.open.size === 0) return [];
    const runs = await this.request.planted.original.run(programs, { mode: Mode.features });
    return runs.map((run) => (run.outcome === 'ok' ? outcomesShownBy(run) : []));
  }
}
