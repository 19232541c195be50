// `errno`, where the callable sets it: cleared before the call, and checked by its name after it.
import { CallGraph } from '../model/call-graph.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { Callable } from '../model/unit.js';
import { C_STRING } from '../values/built-in.js';
import type { ShapeContext } from '../values/shape.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    errno: unknown;
  }
}

const OBSERVED = 'askeleton_errno_name()';

export const errorNumber: Role<ArgumentOf<'errno'>> = {
  ambient: {
    plan: planErrorNumber,
    observed: () => OBSERVED,
    unset: (_, { inputs }) => inputs.clearErrno ?? [],
  },
  mayBindNull: () => false,

  code: (_, { site }) => ({ lines: site.inputs.clearErrno ?? [], observed: OBSERVED }),
  // Last, since preparing another argument may set it.
  order: () => 9,
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),
  plainCheck: 'errno',

  doubts: () => ({}),

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};

/** What a library function leaves in `errno` is no result, so only code that sets it itself is checked. */
function planErrorNumber(callable: Callable, { unit }: ShapeContext): Argument[] {
  const sets =
    unit.callables.some(({ definition }) => definition?.facts.setsErrno) &&
    new CallGraph(unit).factsFrom(callable).some(({ setsErrno }) => setsErrno);
  return sets ? [{ name: 'errno', type: C_STRING, role: 'errno', observed: true }] : [];
}
