import type { BodyFacts, Callable, Unit } from './unit.js';

/** Which of a unit's callables call which. */
export class CallGraph {
  private readonly byId: Map<string, Callable>;

  constructor({ callables }: Unit) {
    this.byId = new Map(callables.map((callable) => [callable.id, callable]));
  }

  /** Of the callable's own body, and then of each body that it leads to. */
  factsFrom(start: Callable | undefined): BodyFacts[] {
    const reached = new Set([start]);
    for (const callable of reached) {
      for (const id of callable?.definition?.facts.calls ?? []) reached.add(this.byId.get(id));
    }
    return [...reached].flatMap((callable) => callable?.definition?.facts ?? []);
  }
}
