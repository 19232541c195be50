// Foreign assembly is a fake that only notes its calls. That is wrong for assembly that computes something.
import { CallGraph } from '../model/call-graph.js';
import type { Skip } from '../model/skip.js';
import type { Callable, Unit } from '../model/unit.js';
import { INT } from '../values/built-in.js';
import type { Fake } from '../values/fakes.js';

const ASSEMBLY: Fake = {
  key: 'assembly',
  type: { kind: 'function', returns: INT, parameters: [], variadic: false },
  signature: 'asm(text)',
  valued: [],
  result: 'zero',
};

export function assemblyFakes(callable: Callable, unit: Unit): Fake[] {
  const hasAny = unit.callables.some(({ definition }) => definition?.facts.assembly);
  return hasAny && new CallGraph(unit).factsFrom(callable).some(({ assembly }) => assembly) ? [ASSEMBLY] : [];
}

/** askeleton_value_assembly.c has the same rule, and ends the cases of callers that reach such a statement. */
const computes = (statement: string): boolean =>
  !/^"\s*("\s*:|mrs\b|csrr)/i.test(statement) && /"[=+]|\[%|\(%/.test(statement);

export function irreplaceableAssembly({ definition }: Callable): Skip | undefined {
  const statement = definition?.facts.assembly?.find(computes);
  if (statement === undefined) return undefined;
  return {
    reason: 'unsupported_syntax',
    detail: `It computes with another machine's assembly: ${/"[^"]*"/.exec(statement)?.[0] ?? statement}.`,
    fix: 'Give it a branch in plain C for other machines.',
  };
}
