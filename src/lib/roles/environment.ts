// An environment variable that the callable reads. The case sets it, or unsets it with `nullptr`.
import { CallGraph } from '../model/call-graph.js';
import { unique } from '../model/lists.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { ShapeOf } from '../model/shape.js';
import type { BodyFacts, Callable } from '../model/unit.js';
import { C_STRING } from '../values/built-in.js';
import type { ShapeContext } from '../values/shape.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** `texts` are worth trying as its value. */
    environment: { variable: string; texts: string[] };
  }
}

/** More would make a case too long to read. What depends on the others is not recorded. */
const MAX_VARIABLES = 6;
const MAX_TEXTS = 16;

const TEXT: ShapeOf<'text'> = { kind: 'text', type: C_STRING, binary: false, nullable: true, wide: false };

export const environment: Role<ArgumentOf<'environment'>> = {
  ambient: {
    plan: planVariables,
    observed: () => '',
    unset: ({ variable }, { inputs }) => inputs.environment?.(variable) ?? [],
  },
  mayBindNull: () => false,

  suggested: ({ texts }) => [null, ...texts],

  code: ({ variable }, { site, index }) => ({ lines: site.inputs.environment?.(variable, index) ?? [] }),
  hasVariable: false,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),

  doubts: () => ({}),

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};

function planVariables(callable: Callable, { unit }: ShapeContext): Argument[] {
  if (!unit.callables.some(({ definition }) => definition?.facts.environment)) return [];
  const readers = new CallGraph(unit).factsFrom(callable).filter((facts) => facts.environment);
  const variables = unique(readers.flatMap((facts) => facts.environment ?? []));
  return variables.slice(0, MAX_VARIABLES).map((variable) => ({
    name: `env_${variable}`,
    type: C_STRING,
    role: 'environment',
    shape: TEXT,
    variable,
    texts: unique(readers.filter((facts) => facts.environment?.includes(variable)).flatMap(textsIn))
      .filter((text) => !variables.includes(text) && !text.includes('\0'))
      .slice(0, MAX_TEXTS),
  }));
}

/** A variable is text, which the code compares with its strings or reads as a number. */
function textsIn({ strings, numbers }: BodyFacts): string[] {
  const integers = numbers.filter((number) => typeof number === 'bigint');
  return [
    ...strings,
    '1',
    '0',
    ...integers.flatMap((number) => [number, number + 1n, number - 1n]).map(String),
  ];
}
