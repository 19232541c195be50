// A fault that no program notices is a goal: vary the programs that come nearest to it until one does.
//
// Like the main search it counts programs and not seconds, so every machine finds the same.
import { at, evenSample, sumOf, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Mutant } from '../../mutants/model.js';
import { Random } from '../../values/random.js';
import type { Version } from '../behavior/differences.js';
import { Mode } from '../explorer/explorer.js';
import { effortOf } from '../search/budget.js';
import { Corpus, type CorpusEntry, type PreparedObject } from '../search/corpus.js';
import { Mutator } from '../search/mutator.js';
import { dataOf, weightOf } from '../search/programs.js';
import { mutantsReachedBy } from './mutant-explorer.js';
import type { FaultTrials } from './trials.js';

/** Of the known programs that reach a fault. More finds a rare effect before the search does, and every survivor pays it. */
const MAX_KNOWN_TRIED = 250;
const ROUND = 250;
/** Of a round's programs, over all survivors. Each is run several times, with its checks. */
const TRIED_PER_ROUND = 400;
/** Programs to make for each unit of the option `budget`. All of them are spent on a fault that changes nothing. */
const PROGRAMS_PER_BUDGET = 1.5;
const FIRST_PARENTS = 60;
/** A program that reaches a survivor in no new way still joins now and then, so that values and objects can grow. */
const DRIFT_CHANCE = 0.08;

export interface Hunt {
  /** By fault: the first program that notices it. */
  noticedBy: Map<Mutant, Program>;
  survivors: Mutant[];
  /** The survivors that no program reached. For a condition: it never had the value that the fault changes. */
  unreached: Set<Mutant>;
  /** The programs that the search made and that noticed a fault or did something new. */
  found: Program[];
}

/** Parents come from the programs near the goal, and objects and texts from the whole search. */
class Parents extends Corpus {
  chosen?: CorpusEntry;

  constructor(private readonly whole: Version) {
    super(whole.session.plan);
  }

  override pick(): CorpusEntry | undefined {
    return this.chosen;
  }

  override preparedObjectOf(objectClass: string, random: Random): PreparedObject | undefined {
    return this.whole.exploration.corpus.preparedObjectOf(objectClass, random);
  }

  override textFor(name: string, random: Random): string | undefined {
    return this.whole.exploration.corpus.textFor(name, random);
  }
}

/** Tries every fault on the known programs, and then searches for those that survive. `hasTime` ends it early. */
export async function huntFaults(
  trials: FaultTrials,
  head: Version,
  known: Program[],
  hasTime: () => boolean,
): Promise<Hunt> {
  const { composer, map, fixture } = head.session;
  const { seed, budget } = fixture.types.options;
  const random = new Random(seed, 'faults');
  const corpus = new Parents(head);
  const mutator = new Mutator(
    composer,
    corpus,
    random,
    ({ callable }: Operation) => map.dictionaryFor(callable),
    [],
  );
  const hunt: Hunt = {
    noticedBy: new Map(),
    survivors: trials.planted.mutants,
    unreached: new Set(trials.planted.mutants),
    found: [],
  };
  const tryOn = async (reaching: Map<number, Program[]>, most: number): Promise<void> => {
    for (const mutant of hunt.survivors) {
      const programs = reaching.get(mutant.id) ?? [];
      if (programs.length > 0) hunt.unreached.delete(mutant);
      const difference = hasTime() && (await trials.firstToNotice(mutant, evenSample(programs, most)));
      if (difference) hunt.noticedBy.set(mutant, difference.program);
    }
    hunt.survivors = hunt.survivors.filter((mutant) => !hunt.noticedBy.has(mutant));
  };

  const { reaching } = await trials.reach(known);
  await tryOn(reaching, MAX_KNOWN_TRIED);

  const parents: { entry: CorpusEntry; reached: Set<number> }[] = [];
  const seen = new Set(known.map(dataOf));
  // A fault that nothing reaches is nearest to those on its line.
  const nearTo = (goal: Mutant): Mutant[] =>
    hunt.unreached.has(goal)
      ? trials.planted.mutants.filter(({ region, line }) => region === goal.region && line === goal.line)
      : [goal];
  const near = [...new Set(hunt.survivors.flatMap(nearTo).flatMap(({ id }) => reaching.get(id) ?? []))];
  let batch = evenSample(near.length > 0 ? near : known, FIRST_PARENTS);
  for (
    let made = 0;
    hunt.survivors.length > 0 && made < budget * PROGRAMS_PER_BUDGET && hasTime();
    made += ROUND
  ) {
    const round = await trials.reach(batch, Mode.comparisons);
    round.runs.forEach((run, index) => {
      const program = at(batch, index);
      const isNew = run?.features?.some((feature) => !corpus.features.has(feature));
      if (!run?.features || !(isNew || made === 0 || random.chance(DRIFT_CHANCE))) return;
      parents.push({ entry: corpus.add(program, run), reached: new Set(mutantsReachedBy(run)) });
      if (isNew && made > 0) hunt.found.push(program);
    });
    if (made > 0) await tryOn(round.reaching, Math.ceil(TRIED_PER_ROUND / hunt.survivors.length));
    // Slow programs count several times, as in the main search.
    made += sumOf(round.runs, (run) => (run?.outcome === 'ok' ? Math.floor(effortOf(run)) - 1 : 0));
    if (parents.length === 0 || hunt.survivors.length === 0) break;

    const pools = hunt.survivors.map((goal) => {
      const ids = nearTo(goal).map(({ id }) => id);
      const pool = parents.filter(({ reached }) => ids.some((id) => reached.has(id)));
      return pool.length > 0 ? pool : parents;
    });
    const children = Array.from({ length: ROUND }, () => {
      corpus.chosen = random.pick(random.pick(pools)).entry;
      return mutator.next(testStepOf(corpus.chosen.program).operation) ?? [];
    }).filter((program) => program.length > 0 && !seen.has(dataOf(program)));
    batch = uniqueBy(children, dataOf).sort((a, b) => weightOf(a) - weightOf(b));
    for (const program of batch) seen.add(dataOf(program));
  }
  const isKnown = new Set(known);
  hunt.found.unshift(...[...hunt.noticedBy.values()].filter((program) => !isKnown.has(program)));
  return hunt;
}
