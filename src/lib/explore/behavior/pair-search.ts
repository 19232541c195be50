// Searches two versions together for a program on which they differ.
//
// It starts from the programs that ran an edited line, and keeps each variation on which the two versions part in
// a new way: one runs more blocks than the other, or they leave memory otherwise. Such a program has been affected
// by the edit, and often lacks only a value or an object that lets a result show it.
import { at, groupedBy } from '../../model/lists.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Random } from '../../values/random.js';
import { effortOf } from '../search/budget.js';
import type { CorpusEntry } from '../search/corpus.js';
import type { Mutator } from '../search/mutator.js';
import { weightOf } from '../search/programs.js';
import { statesPart, type Difference, type Pair, type Trial } from './pair.js';

/** Smaller batches learn sooner from what parted, and take more round trips. */
const BATCH = 150;
/** How often a program that parted is varied. Otherwise one that merely ran the edit, which may part in another way. */
const PARTED_CHANCE = 0.6;
/** Reading the objects takes several more runs, each of many calls. */
const EFFORT_OF_CHECKS = 4;

export interface PairSearchRequest {
  pair: Pair;
  mutator: Mutator;
  random: Random;
  /** Programs that ran an edited line. */
  starts: CorpusEntry[];
  /** In short programs, as for the search of one version. */
  effort: number;
  /** Turns suspects into differences that hold. The search ends with the first. */
  confirm(suspects: Program[]): Promise<Difference[]>;
}

export async function searchPair(request: PairSearchRequest): Promise<Difference[]> {
  const { pair, mutator, random, starts } = request;
  if (starts.length === 0) return [];
  // A callable with many paths must not crowd out the one caller that shows the effect.
  const byOperation = [...groupedBy(starts, ({ program }) => testStepOf(program).operation).values()];
  const parted: CorpusEntry[] = [];
  const partings = new Set<string>();
  for (let spent = 0; spent < request.effort;) {
    const varied = Array.from({ length: BATCH }).flatMap(() => {
      const parent = random.pick(
        parted.length > 0 && random.chance(PARTED_CHANCE) ? parted : random.pick(byOperation),
      );
      const program = mutator.vary(parent);
      return program ? [{ parent, program }] : [];
    });
    const trials = await pair.trialsOf(
      varied.map(({ program }) => program),
      {},
      true,
    );
    spent += BATCH - trials.length;
    for (const [index, trial] of trials.entries()) {
      for (const run of [trial.before, trial.after]) spent += run ? effortOf(run) / 2 : 0;
      const parting = partingOf(trial);
      if (parting !== undefined && statesPart(trial)) spent += EFFORT_OF_CHECKS;
      if (parting === undefined || partings.has(parting)) continue;
      partings.add(parting);
      parted.push({ ...at(varied, index).parent, program: trial.program, weight: weightOf(trial.program) });
    }
    const suspects = trials.filter(({ difference }) => difference).map(({ program }) => program);
    const differences = suspects.length > 0 ? await request.confirm(suspects) : [];
    if (differences.length > 0) return differences;
    // Suspects that do not hold are dear, and the next are likely to be of the same kind.
    if (suspects.length > 0) spent += request.effort / 3;
  }
  return [];
}

/** Equal for programs on which the versions part alike. Undefined where they do not, or where a run failed. */
function partingOf(trial: Trial): string | undefined {
  const { before, after, program } = trial;
  if (before?.outcome !== 'ok' || after?.outcome !== 'ok') return undefined;
  const gap = after.cost - before.cost;
  if (gap === 0 && !statesPart(trial)) return undefined;
  const size = Math.sign(gap) * Math.round(2 * Math.log2(1 + Math.abs(gap)));
  return `${testStepOf(program).operation.id} ${size} ${statesPart(trial)} ${program.length}`;
}
