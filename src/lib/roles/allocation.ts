// Which of a call's allocations fails. Most cases leave it unset.
import { CallGraph } from '../model/call-graph.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import { ALLOCATION_SET_UP } from '../model/system-calls.js';
import type { Callable } from '../model/unit.js';
import { INT } from '../values/built-in.js';
import type { ShapeContext } from '../values/shape.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    allocation: unknown;
  }
}

const FAILING_ALLOCATION: Argument = {
  name: 'failing_allocation',
  type: INT,
  role: 'allocation',
  shape: { kind: 'integer', type: INT, min: 1n, max: 32n, character: false },
};

export const allocation: Role<ArgumentOf<'allocation'>> = {
  ambient: {
    plan: planFailure,
    observed: () => '',
    precondition: 'an allocation was made to fail',
    startsUnset: true,
    scenarioSuffix: 'out_of_memory',
  },
  mayBindNull: () => false,

  suggested: () => [1n, 2n, 3n, 4n],

  code(_argument, { site: { inputs }, index }) {
    const key = inputs.key?.(index);
    if (!key) return { lines: [] };
    return {
      lines: [`${ALLOCATION_SET_UP}(${key});`],
      around: (call) => `ASKELETON_COUNTING_ALLOCATIONS(${call})`,
    };
  },
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: INT }),
  plainObstacle: 'makes an allocation fail',

  doubts: () => ({}),

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'makes an allocation fail',
};

/** In C++ a failure is an exception, which the code seldom handles. */
function planFailure(callable: Callable, { unit }: ShapeContext): Argument[] {
  if (unit.language !== 'c' || !unit.callables.some(({ definition }) => definition?.facts.allocates))
    return [];
  return new CallGraph(unit).factsFrom(callable).some(({ allocates }) => allocates)
    ? [FAILING_ALLOCATION]
    : [];
}
