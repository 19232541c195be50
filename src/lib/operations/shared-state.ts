// State that lives in no object: globals, file statics and singletons, and the calls that change or show it.
import { memoised } from '../model/memo.js';
import type { Operation, Plan } from '../model/operation.js';
import { isFileLocal, type Callable } from '../model/unit.js';
import { parametersOf, takesObject } from '../roles/index.js';
import { CallGraph } from '../model/call-graph.js';
import { givesValue, takeOnlyAKey } from './readers.js';

/** Keys of globals, and ids of the functions that hand out a singleton. */
interface Access {
  reads: Set<string>;
  writes: Set<string>;
  /** It assigns a global, and does not merely hold a way to do so. */
  assigns: boolean;
}

export class SharedState {
  private readonly graph: CallGraph;
  private readonly singletons: Set<string>;
  private readonly accesses = new Map<Callable | undefined, Access>();
  private readonly readers = new Map<Operation, Operation[]>();
  private readonly candidates: Operation[];

  constructor(private readonly plan: Plan) {
    this.graph = new CallGraph(plan.unit);
    this.singletons = new Set(plan.unit.callables.filter(givesSingleton).map(({ id }) => id));
    this.candidates = [...plan.operations.values()].filter(
      (call) =>
        call.callable &&
        !isFileLocal(call.callable) &&
        givesValue(call) &&
        takeOnlyAKey(parametersOf(call)) &&
        call.result.object?.holding !== 'pointer',
    );
  }

  /** Whether any callable of the unit depends on it. */
  isRead(): boolean {
    return (
      this.singletons.size > 0 ||
      this.plan.unit.callables.some(({ definition }) => definition?.facts.reads.length)
    );
  }

  /** Whether the call takes and makes no object, and changes shared state: a test can use it as set-up. */
  isSetter(call: Operation): boolean {
    const { callable, arguments: planned, result } = call;
    if (!callable || callable.internal || result.object || planned.some(takesObject)) return false;
    const { assigns, writes } = this.accessOf(callable);
    return assigns || (writes.size > 0 && (!givesValue(call) || parametersOf(call).length > 0));
  }

  /** The calls that take no object, and read shared state without changing it. */
  getters(): Operation[] {
    return this.candidates.filter(
      (call) =>
        !this.assigns(call) && this.accessOf(call.callable).reads.size > 0 && parametersOf(call).length === 0,
    );
  }

  /** The calls that take no object and read what this one may write. */
  readersAfter(call: Operation): Operation[] {
    return memoised(this.readers, call, () => {
      const { writes } = this.accessOf(call.callable);
      if (writes.size === 0) return [];
      const readers = this.candidates.filter(
        ({ callable }) =>
          callable !== call.callable && [...this.accessOf(callable).reads].some((key) => writes.has(key)),
      );
      return readers.filter((reader) => !this.assigns(reader) || parametersOf(reader).every(isResult));
    });
  }

  assigns({ callable }: Operation): boolean {
    return this.accessOf(callable).assigns;
  }

  private accessOf(callable: Callable | undefined): Access {
    return memoised(this.accesses, callable, () => {
      const facts = this.graph.factsFrom(callable);
      const singletons = facts.flatMap(({ calls }) => calls.filter((id) => this.singletons.has(id)));
      const reads = facts.flatMap((each) => each.reads);
      const writes = facts.flatMap((each) => each.writes);
      // Whoever reads a pointer may write through it.
      const pointers = reads.filter((key) => {
        const type = this.plan.unit.globals.get(key)?.type;
        return type?.kind === 'pointer' && !type.to.const && type.to.kind !== 'function';
      });
      return {
        reads: new Set([...reads, ...writes, ...singletons]),
        writes: new Set([...writes, ...pointers, ...singletons]),
        assigns: writes.length > 0,
      };
    });
  }
}

const isResult = ({ observed, shape }: Operation['arguments'][number]): boolean => !!observed && !shape;

/** With no parameter and no allocation, a reference that comes back can only lead to a static variable. */
function givesSingleton({ kind, static: isStatic, parameters, returns, definition }: Callable): boolean {
  const leadsToState = (returns.kind === 'reference' || returns.kind === 'pointer') && !returns.to.const;
  const allocates =
    returns.kind === 'pointer' &&
    (definition?.facts.calls.length ?? 0) + (definition?.facts.externalCalls.length ?? 0) > 0;
  return (
    (kind === 'function' || !!isStatic) &&
    parameters.length === 0 &&
    leadsToState &&
    !!definition &&
    !allocates
  );
}
