import { CallGraph } from '../model/call-graph.js';
import { suggests } from '../model/guesses.js';
import type { Operation, Plan } from '../model/operation.js';
import { parametersOf, takesObject } from '../roles/index.js';

/** The calls that may be a library's one-time initialisation: named so, on no object, and setting a global. */
export function libraryInitialisersOf({ unit, operations }: Plan): Operation[] {
  const graph = new CallGraph(unit);
  // What a function of another unit sets is unknown, but it cannot be a global that is private to this one.
  const readsSharedPointer = unit.callables.some(({ definition }) =>
    definition?.facts.reads.some((key) => {
      const global = unit.globals.get(key);
      return global?.header !== undefined && global.type.kind === 'pointer';
    }),
  );
  return [...operations.values()].filter((operation) => {
    const { callable, result, form } = operation;
    if (!callable || form.kind !== 'call' || callable.internal || result.object) return false;
    if (!suggests(callable.name, 'libraryInitialization') || operation.arguments.some(takesObject))
      return false;
    return callable.definition
      ? graph.factsFrom(callable).some(({ writes }) => writes.length > 0)
      : readsSharedPointer && parametersOf(operation).length === 0;
  });
}
