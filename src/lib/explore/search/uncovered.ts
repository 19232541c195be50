import { sumOf } from '../../model/lists.js';
import type { Callable } from '../../model/unit.js';
import { featureAddress } from '../explorer/run.js';
import type { CodeMap } from './code-map.js';

/** An edited line weighs this many others. More reaches the edit sooner, and neglects the code around it. */
const URGENT_LINE_WEIGHT = 20;
/** How many calls away an edited private method may be. Further, and most of a class would count as edited. */
const MAX_PRIVATE_DISTANCE = 2;

/** The lines of each callable that no program has run yet. */
export class UncoveredLines {
  private readonly lines = new Map<Callable, Map<number, number>>();
  private readonly totals = new Map<Callable, number>();
  /** The callables that hold an urgent line. */
  private readonly edited: Set<Callable>;
  private readonly reached = new Set<number>();

  constructor(
    private readonly map: CodeMap,
    urgent: Map<string, Set<number>>,
  ) {
    const holdsUrgent = ({ definition }: Callable): boolean =>
      !!definition &&
      [...(urgent.get(definition.file) ?? [])].some(
        (line) => definition.line <= line && line <= definition.endLine,
      );
    this.edited = new Set(map.unit.callables.filter(holdsUrgent));
    for (const address of map.program.blocks) {
      const [owner, place] = [map.ownerOf(address), map.program.sites.get(address)];
      if (!owner || !place) continue;
      const lines = this.lines.get(owner) ?? new Map<number, number>();
      this.lines.set(
        owner,
        lines.set(place.line, urgent.get(place.file)?.has(place.line) ? URGENT_LINE_WEIGHT : 1),
      );
    }
  }

  /** Whether the callable holds one of the urgent lines, or a private method near it does. */
  isUrgent(callable: Callable | undefined): boolean {
    return [...(callable ? this.map.reachOf(callable) : [])].some(
      ([near, distance]) =>
        this.edited.has(near) &&
        (distance === 0 || (near.access !== 'public' && distance <= MAX_PRIVATE_DISTANCE)),
    );
  }

  /** How many lines have not run in those of the callables that hold an urgent line. */
  inEditedCallables(callables: Callable[]): number {
    return sumOf(callables, (callable) => (this.edited.has(callable) && this.lines.get(callable)?.size) || 0);
  }

  cover(features: number[]): void {
    for (const address of features.map(featureAddress)) {
      if (this.reached.has(address)) continue;
      this.reached.add(address);
      const owner = this.map.ownerOf(address);
      if (owner && this.lines.get(owner)?.delete(this.map.program.sites.get(address)?.line ?? 0))
        this.totals.clear();
    }
  }

  /** Weighs the uncovered lines that a callable may reach, near ones more. */
  within(callable: Callable | undefined): number {
    if (!callable) return 0;
    let total = this.totals.get(callable);
    if (total === undefined) {
      total = sumOf(
        this.map.reachOf(callable),
        ([callee, distance]) =>
          sumOf(this.lines.get(callee)?.values() ?? [], (weight) => weight) / (1 + distance),
      );
      this.totals.set(callable, total);
    }
    return total;
  }
}
