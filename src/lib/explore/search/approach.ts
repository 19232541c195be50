// Steers the search towards edited lines that have not run, by how near each program of the corpus came to one.
import { at, groupedBy, sortedBy, unique } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { testedCallableOf } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import type { Random } from '../../values/random.js';
import { featureAddress } from '../explorer/run.js';
import type { CodeMap } from './code-map.js';
import type { CorpusEntry } from './corpus.js';

/** Distance is counted in lines. One call more outweighs any number of them. */
const LINES_PER_CALL = 10_000;
/** A line below the goal ran after the code had turned away from it, and so is further than any above. */
const LINES_PAST_THE_GOAL = 5000;
/** How often the nearest programs are varied. Otherwise the next nearest, since lines only roughly follow conditions. */
const NEAREST_CHANCE = 0.7;

interface Goal {
  callable: Callable;
  line: number;
  /** A file-local function's own cases do not show what its callers make of a result, so one of those must get here. */
  needsCaller: boolean;
  /** The distance of each address, and the entries at each distance, as far as they were asked for. */
  distances: Map<number, number>;
  entries: Map<number, CorpusEntry[]>;
  measured: number;
}

/** Moves each line up to where its block of code begins, since the explorer reports only blocks. */
export function atBlockStarts(map: CodeMap, lines: Map<string, Set<number>>): Map<string, Set<number>> {
  if (lines.size === 0) return lines;
  const places = map.program.blocks.flatMap((address) => map.program.sites.get(address) ?? []);
  const starts = groupedBy(places, ({ file }) => file);
  return new Map(
    [...lines].map(([file, wanted]) => {
      const known = new Set(starts.get(file)?.map(({ line }) => line));
      const moved = [...wanted].map((line) => {
        const first = map.callableAt({ file, line })?.definition?.line ?? line;
        for (let start = line; start >= first; start--) if (known.has(start)) return start;
        return line;
      });
      return [file, new Set(moved)];
    }),
  );
}

export class Approach {
  /** The entries that ran an edited line other than a callable's first, or that one where it has no other. */
  readonly onEdit: CorpusEntry[] = [];
  private readonly entries: CorpusEntry[] = [];
  private readonly goalsAt = new Map<number, Goal>();
  private readonly open: Set<Goal>;
  private readonly telling: Set<Goal>;

  /** `edited` holds lines at which blocks begin. */
  constructor(
    private readonly map: CodeMap,
    edited: Map<string, Set<number>>,
    tested: Operation[],
  ) {
    const callers = unique(tested.flatMap(({ callable }) => callable ?? []));
    const goals = new Map<string, Goal>();
    for (const address of edited.size > 0 ? map.program.blocks : []) {
      const [callable, place] = [map.ownerOf(address), map.program.sites.get(address)];
      if (!callable || !place || !edited.get(place.file)?.has(place.line)) continue;
      const reaching = callers.filter((caller) => map.reachOf(caller).has(callable));
      if (reaching.length === 0) continue;
      const needsCaller = reaching.some(({ internal }) => !internal);
      const made = { callable, line: place.line, needsCaller, measured: 0 };
      const goal = memoised(goals, `${place.file}:${place.line}`, () => ({
        ...made,
        distances: new Map(),
        entries: new Map(),
      }));
      this.goalsAt.set(address, goal);
    }
    this.open = new Set(goals.values());
    this.telling = new Set(
      [...groupedBy(goals.values(), ({ callable }) => callable).values()].flatMap((group) =>
        group.length > 1 ? sortedBy(group, ({ line }) => line).slice(1) : group,
      ),
    );
  }

  get hasGoals(): boolean {
    return this.open.size > 0;
  }

  note(entry: CorpusEntry): void {
    if (this.goalsAt.size === 0) return;
    this.entries.push(entry);
    const reached = entry.features.flatMap((feature) => this.goalsAt.get(featureAddress(feature)) ?? []);
    if (reached.some((goal) => this.telling.has(goal))) {
      // Once more with only the edited callables' comparisons, where a moved bound is.
      const comparisons = entry.comparisons.filter(({ address }) =>
        reached.some(({ callable }) => callable === this.map.ownerOf(address)),
      );
      this.onEdit.push(entry, ...(comparisons.length > 0 ? [{ ...entry, comparisons }] : []));
    }
    for (const goal of reached) if (countsFor(goal, entry)) this.open.delete(goal);
  }

  /** Entries to vary, all near one goal. Each keeps only the comparisons on its way there, if it has any. */
  nearOneGoal(count: number, random: Random): CorpusEntry[] {
    if (!this.hasGoals) return [];
    const goal = random.pick([...this.open]);
    this.measure(goal);
    const levels = sortedBy(goal.entries, ([distance]) => distance);
    return Array.from({ length: levels.length > 0 ? count : 0 }, () => {
      let level = 0;
      while (level < levels.length - 1 && !random.chance(NEAREST_CHANCE)) level++;
      const [distance, entries] = at(levels, level);
      const [first, second] = [random.pick(entries), random.pick(entries)];
      const entry = first.weight <= second.weight ? first : second;
      const depth = Math.floor(distance / LINES_PER_CALL);
      const near = entry.comparisons.filter(
        ({ address }) => this.distanceOf(address, goal) < (depth + 1) * LINES_PER_CALL,
      );
      return near.length > 0 && random.chance(NEAREST_CHANCE) ? { ...entry, comparisons: near } : entry;
    });
  }

  private measure(goal: Goal): void {
    for (const entry of this.entries.slice(goal.measured).filter((each) => countsFor(goal, each))) {
      const distance = entry.features.reduce(
        (least, feature) => Math.min(least, this.distanceOf(featureAddress(feature), goal)),
        Infinity,
      );
      if (distance < Infinity) memoised(goal.entries, distance, () => []).push(entry);
    }
    goal.measured = this.entries.length;
  }

  /** The calls between the address and the goal, and then the lines down to the goal or to the call that leads on. */
  private distanceOf(address: number, goal: Goal): number {
    return memoised(goal.distances, address, () => {
      const { map } = this;
      const [owner, place] = [map.ownerOf(address), map.program.sites.get(address)];
      const calls = owner && map.reachOf(owner).get(goal.callable);
      if (!owner || !place || calls === undefined) return Infinity;
      const onTheWay = [...map.reachOf(owner)].flatMap(([callee, distance]) =>
        distance === 1 && map.reachOf(callee).get(goal.callable) === calls - 1 ? [callee] : [],
      );
      const targets = calls === 0 ? [goal.line] : map.linesNaming(owner, onTheWay);
      const lines = targets.map((line) => (place.line <= line ? line - place.line : LINES_PAST_THE_GOAL));
      return calls * LINES_PER_CALL + Math.min(LINES_PAST_THE_GOAL, ...lines);
    });
  }
}

const countsFor = ({ needsCaller }: Goal, { program }: CorpusEntry): boolean =>
  !needsCaller || !testedCallableOf(program)?.internal;
