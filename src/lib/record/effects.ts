import { memoised } from '../model/memo.js';
import type { Operation } from '../model/operation.js';
import type { Callable, Unit } from '../model/unit.js';
import { CallGraph } from '../model/call-graph.js';
import { objectArgumentsOf } from '../operations/life-cycle.js';

interface GlobalUses {
  reads: Set<string>;
  writes: string[];
}

/** What a call may change, going by its declaration and its body. */
export class Effects {
  private readonly graph: CallGraph;
  private readonly constMethods: Set<string>;
  private readonly globals = new Map<Callable | undefined, GlobalUses>();

  constructor(unit: Unit) {
    this.graph = new CallGraph(unit);
    this.constMethods = new Set(unit.callables.flatMap((each) => (each.const ? each.qualifiedName : [])));
  }

  changesObjects(operation: Operation): boolean {
    // A method that returns an object and has a const twin only finds that object.
    const finds = operation.result.object && this.constMethods.has(operation.callable?.qualifiedName ?? '');
    return objectArgumentsOf(operation).some(({ mutable }, index) => mutable && !(finds && index === 0));
  }

  /** Whether it is called for what it does to globals. */
  isGlobalSetter(operation: Operation): boolean {
    const involvesObjects = objectArgumentsOf(operation).length > 0 || operation.result.object;
    return !involvesObjects && this.globalsOf(operation).writes.length > 0;
  }

  dependsOn(operation: Operation, setter: Operation): boolean {
    const { reads } = this.globalsOf(operation);
    return this.globalsOf(setter).writes.some((global) => reads.has(global));
  }

  private globalsOf({ callable }: Operation): GlobalUses {
    return memoised(this.globals, callable, () => {
      const facts = this.graph.factsFrom(callable);
      return {
        reads: new Set(facts.flatMap(({ reads }) => reads)),
        writes: facts.flatMap(({ writes }) => writes),
      };
    });
  }
}
