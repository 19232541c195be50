// Looks in the corpus for programs that can each take the place of several chosen cases.
import { sortedBy, sumOf } from '../../model/lists.js';
import { weightOf } from '../search/programs.js';
import type { Cover } from './cover.js';
import type { Candidate, Goal } from './goals.js';
import type { Proposal, Tried, Tryout } from './tryout.js';

export interface MergerRequest {
  tryout: Tryout;
  /** The best first. */
  corpus: Tried[];
  cover: Cover<Candidate, Goal>;
  isSpare(each: Candidate): boolean;
  /** Whether the program's callable has room for it once that case is gone. */
  mayReplace(each: Candidate, by: Tried): boolean;
  hasTime(): boolean;
}

export interface Merger extends Proposal {
  replaced: Candidate[];
}

/** A case that is kept for more earns its place, and each of its faults would be a run in every step of shrinking. */
const MAX_GOALS = 24;
/** The programs that reach a case's goals and fail to meet them, before it is left alone. */
const MAX_MISSES = 8;

/** Shrunk programs, each of which meets the goals of two or more cases and is no harder to read than they are. */
export async function* mergersFor(request: MergerRequest): AsyncGenerator<Merger> {
  const { tryout, corpus, cover, isSpare, mayReplace, hasTime } = request;
  const sole = new Map<Candidate, Goal[]>();
  for (const [each, held] of cover.goalsByCase())
    if (held.length <= MAX_GOALS && isSpare(each) && hasTime())
      sole.set(each, await cover.soleGoals(each, held));
  const goalsOf = (each: Candidate): Goal[] => sole.get(each) ?? [];
  const small = [...sole.keys()].filter((each) => goalsOf(each).length > 0);
  const chances = corpus.map((tried) => {
    const reached = tryout.goals.reachedBy(tried);
    return { tried, cases: small.filter((each) => goalsOf(each).every((goal) => reached.has(goal))) };
  });
  const misses = new Map<Candidate, number>();
  const miss = (each: Candidate): unknown => misses.set(each, (misses.get(each) ?? 0) + 1);

  for (const { tried, cases } of sortedBy(chances, (chance) => -chance.cases.length)) {
    if (cases.length < 2 || !hasTime()) return;
    const possible = cases.filter(
      (each) =>
        (misses.get(each) ?? 0) < MAX_MISSES &&
        cover.kept.has(each) &&
        isSpare(each) &&
        mayReplace(each, tried),
    );
    if (possible.length < 2) continue;
    const replaced: Candidate[] = [];
    for (const each of possible) {
      if (await tryout.firstToMeet([tried], goalsOf(each))) replaced.push(each);
      else miss(each);
    }
    if (replaced.length < 2) continue;
    const proposal = await tryout.shrunk(tried, replaced.flatMap(goalsOf));
    if (weightOf(proposal.program) <= sumOf(replaced, ({ program }) => weightOf(program)))
      yield { ...proposal, replaced };
    else replaced.forEach(miss);
  }
}
