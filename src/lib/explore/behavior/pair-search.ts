// Searches two versions together for a program on which they differ.
//
// It starts from the programs that ran an edited line, and keeps each variation on which the two versions diverge
// in a new way: one runs more blocks than the other, or they leave different memory. Such a program has been affected
// by the edit, and often lacks only a value or an object that lets a result show it.
import { at, groupedBy } from '../../model/lists.js';
import { testStepOf, type Program } from '../../model/scenario.js';
import type { Random } from '../../values/random.js';
import { effortOf } from '../search/budget.js';
import type { CorpusEntry } from '../search/corpus.js';
import type { Mutator } from '../search/mutator.js';
import { weightOf } from '../search/programs.js';
import { statesDiffer, type Difference, type Pair, type Trial } from './pair.js';

/** Smaller batches learn sooner from what diverged, and take more round trips. */
const BATCH = 150;
/** How often a program that diverged is varied, and not one that only ran the edit and may diverge in another way. */
const DIVERGED_CHANCE = 0.6;
/** Reading the objects takes several more runs, each of many calls. */
const EFFORT_OF_CHECKS = 4;

export interface PairSearchRequest {
  pair: Pair;
  mutator: Mutator;
  random: Random;
  /** Programs that ran an edited line. */
  starts: CorpusEntry[];
  /** Counted in runs of a short program, as for the search of one version. */
  effort: number;
  /** Returns the differences that can be confirmed. The search ends at the first. */
  confirm(suspects: Program[]): Promise<Difference[]>;
}

export async function searchPair(request: PairSearchRequest): Promise<Difference[]> {
  const { pair, mutator, random, starts } = request;
  if (starts.length === 0) return [];
  // A callable with many paths must not crowd out the one caller that shows the effect.
  const byOperation = [...groupedBy(starts, ({ program }) => testStepOf(program).operation).values()];
  const diverged: CorpusEntry[] = [];
  const divergences = new Set<string>();
  for (let spent = 0; spent < request.effort;) {
    const varied = Array.from({ length: BATCH }).flatMap(() => {
      const parent = random.pick(
        diverged.length > 0 && random.chance(DIVERGED_CHANCE) ? diverged : random.pick(byOperation),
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
      const divergence = divergenceOf(trial);
      if (divergence !== undefined && statesDiffer(trial)) spent += EFFORT_OF_CHECKS;
      if (divergence === undefined || divergences.has(divergence)) continue;
      divergences.add(divergence);
      diverged.push({ ...at(varied, index).parent, program: trial.program, weight: weightOf(trial.program) });
    }
    const suspects = trials.filter(({ difference }) => difference).map(({ program }) => program);
    const differences = suspects.length > 0 ? await request.confirm(suspects) : [];
    if (differences.length > 0) return differences;
    // Unconfirmed suspects are expensive, and the next are likely to be of the same kind.
    if (suspects.length > 0) spent += request.effort / 3;
  }
  return [];
}

/** Equal for programs on which the versions diverge in the same way. Undefined where they do not, or where a run failed. */
function divergenceOf(trial: Trial): string | undefined {
  const { before, after, program } = trial;
  if (before?.outcome !== 'ok' || after?.outcome !== 'ok') return undefined;
  const gap = after.cost - before.cost;
  if (gap === 0 && !statesDiffer(trial)) return undefined;
  const size = Math.sign(gap) * Math.round(2 * Math.log2(1 + Math.abs(gap)));
  return `${testStepOf(program).operation.id} ${size} ${statesDiffer(trial)} ${program.length}`;
}
