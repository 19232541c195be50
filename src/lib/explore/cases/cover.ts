// A set cover in which it is costly to learn whether a case meets a goal, since that takes a run.
//
// Cases are tried in the order of how many open goals they reach, and kept if they meet one. A goal that is met is
// never tried again, so each fault crashes or hangs about once. Then each kept case is dropped if the others meet all
// that it was kept for. No case of the result can be left out, though a smaller set may exist.
import { appendTo, sortedBy } from '../../model/lists.js';

export interface CoverProblem<Case, Goal> {
  /** The goals that it may meet. */
  reachedBy(each: Case): ReadonlySet<Goal>;
  meets(pairs: [Case, Goal][]): Promise<boolean[]>;
  /** What it costs a reader, beside the other cases that are kept. */
  costOf(each: Case, kept: ReadonlySet<Case>): number;
  /** From 0. A goal goes to a case of a higher rank only if none of a lower one meets it. */
  rankOf(each: Case, goal: Goal): number;
  /** A case of up to this rank may take over any goal, where that saves a case. */
  sharedRank: number;
}

/** A goal that this many cases of one rank reach and miss is usually an equivalent mutant. */
const MAX_MISSES = 32;
/** The other cases that are tried on each goal of one that might be dropped. More drops a few more, slowly. */
const MAX_SUBSTITUTES = 16;

export class Cover<Case, Goal> {
  readonly kept = new Set<Case>();
  /** The case that each goal is met by. */
  readonly holders = new Map<Goal, Case>();

  constructor(private readonly problem: CoverProblem<Case, Goal>) {}

  /** Keeps those of the cases that meet an open goal for which they have at most this rank. Kept ones go first. */
  async extend(cases: Case[], rank: number): Promise<void> {
    const { problem, kept, holders } = this;
    const misses = new Map<Goal, number>();
    const isOpen = (goal: Goal): boolean => !holders.has(goal) && (misses.get(goal) ?? 0) < MAX_MISSES;
    const rated = (each: Case, among: Goal[]): { each: Case; goals: Goal[]; worth: number } => {
      const goals = among.filter(isOpen);
      const worth = kept.has(each) ? Infinity : goals.length / problem.costOf(each, kept);
      return { each, goals, worth };
    };
    const goalsOf = (each: Case): Goal[] =>
      [...problem.reachedBy(each)].filter((goal) => problem.rankOf(each, goal) <= rank);
    const queue = sortedBy(
      cases.toReversed().map((each) => rated(each, goalsOf(each))),
      ({ worth }) => Math.min(worth, Number.MAX_VALUE),
    );
    for (let next = queue.pop(); next; next = queue.pop()) {
      const now = rated(next.each, next.goals);
      if (now.goals.length === 0) continue;
      if (now.worth < next.worth && now.worth < (queue.at(-1)?.worth ?? 0)) {
        queue.splice(queue.findLastIndex(({ worth }) => worth <= now.worth) + 1, 0, now);
        continue;
      }
      const met = await problem.meets(now.goals.map((goal) => [now.each, goal]));
      now.goals.forEach((goal, index) => {
        if (met[index]) holders.set(goal, now.each);
        else misses.set(goal, (misses.get(goal) ?? 0) + 1);
      });
      if (met.includes(true)) kept.add(now.each);
    }
  }

  /** Drops each spare case whose goals other kept ones meet. Those that hold least for their cost go first. */
  async dropRedundant(isSpare: (each: Case) => boolean): Promise<void> {
    const held = this.goalsByCase();
    const worthOf = (each: Case): number =>
      (held.get(each)?.length ?? 0) / this.problem.costOf(each, this.kept);
    await this.drop(sortedBy(this.kept, worthOf), isSpare);
  }

  /** Keeps `next` if any of the cases can be dropped beside it. */
  async replace(cases: Case[], next: Case, isSpare: (each: Case) => boolean): Promise<void> {
    const { size } = this.kept.add(next);
    await this.drop(cases, isSpare);
    if (this.kept.size === size) this.kept.delete(next);
  }

  /** Those of a case's goals that no other kept case can take over. */
  async soleGoals(each: Case, goals: Goal[]): Promise<Goal[]> {
    const sole: Goal[] = [];
    for (const goal of goals) if (!(await this.substitutesFor(each, [goal]))) sole.push(goal);
    return sole;
  }

  goalsByCase(): Map<Case, Goal[]> {
    const held = new Map<Case, Goal[]>();
    for (const [goal, each] of this.holders) appendTo(held, each, goal);
    return held;
  }

  private async drop(cases: Case[], isSpare: (each: Case) => boolean): Promise<void> {
    const held = this.goalsByCase();
    for (const each of cases) {
      const substitutes = isSpare(each) && (await this.substitutesFor(each, held.get(each) ?? []));
      if (!substitutes) continue;
      this.kept.delete(each);
      for (const [goal, other] of substitutes) {
        this.holders.set(goal, other);
        appendTo(held, other, goal);
      }
    }
  }

  private async substitutesFor(each: Case, goals: Goal[]): Promise<Map<Goal, Case> | undefined> {
    const { problem } = this;
    // Later cases were kept for rarer goals.
    const others = [...this.kept].filter((other) => other !== each).reverse();
    const choices = goals.map((goal) => {
      const limit = Math.max(problem.rankOf(each, goal), problem.sharedRank);
      const able = others.filter(
        (other) => problem.reachedBy(other).has(goal) && problem.rankOf(other, goal) <= limit,
      );
      return { goal, able: sortedBy(able, (other) => problem.rankOf(other, goal)) };
    });
    const substitutes = new Map<Goal, Case>();
    // The goal that fewest reach is the likeliest to end the search.
    for (const { goal, able } of sortedBy(choices, (choice) => choice.able.length)) {
      for (const other of able.slice(0, MAX_SUBSTITUTES))
        if (!substitutes.has(goal) && (await problem.meets([[other, goal]]))[0]) substitutes.set(goal, other);
      if (!substitutes.has(goal)) return undefined;
    }
    return substitutes;
  }
}
