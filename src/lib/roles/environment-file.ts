// An environment variable that names a file which the callable opens. The case holds the file's text.
import { CallGraph } from '../model/call-graph.js';
import { suggests } from '../model/guesses.js';
import { unique } from '../model/lists.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { Callable } from '../model/unit.js';
import { C_STRING } from '../values/built-in.js';
import type { ShapeContext } from '../values/shape.js';
import { OPENS_FILES } from './path.js';
import { FILE_TEXT } from './support/common.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** `texts` are worth trying as the file's. */
    'environment-file': { variable: string; texts: string[] };
  }
}

const MAX_FILES = 2;
/** Each is a seed. The search tries the other words of the code. */
const MAX_SETTINGS = 100;

export const environmentFile: Role<ArgumentOf<'environment-file'>> = {
  ambient: { plan: planFiles, observed: () => '', startsUnset: true, scenarioSuffix: 'with_file' },
  mayBindNull: () => false,

  file: 'named',
  suggested: ({ texts }) => texts,

  code({ variable }, { site: { inputs }, index, name }) {
    const key = inputs.key?.(index);
    return key
      ? { lines: [`askeleton_set_variable("${variable}", askeleton_in_path(${key}));`] }
      : { lines: [...inputs.path(index, name), `setenv("${variable}", ${name}, 1);`] };
  },
  // After the same variable's plain value, which it replaces.
  order: () => 1,
  hasVariable: true,
  needs: () => ({}),
  checkInC: () => ({ value: C_STRING }),

  doubts: () => ({}),

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: () => undefined,
};

function planFiles(callable: Callable, { unit }: ShapeContext): Argument[] {
  if (!unit.callables.some(({ definition }) => definition?.facts.environment)) return [];
  const bodies = new CallGraph(unit).factsFrom(callable);
  const opening = bodies.filter(({ externalCalls }) => externalCalls.some((name) => OPENS_FILES.test(name)));
  const variables = unique(bodies.flatMap(({ environment }) => environment ?? [])).filter((variable) =>
    suggests(variable, 'fileVariable'),
  );
  // Such a file is as a rule a list of settings, whose names stand in the code that opens it.
  const settings = unique(opening.flatMap(({ strings }) => strings)).filter((text) =>
    /^[\w.-]{3,}$/.test(text),
  );
  return (opening.length > 0 ? variables : []).slice(0, MAX_FILES).map((variable) => ({
    name: `file_${variable}`,
    type: C_STRING,
    role: 'environment-file',
    shape: FILE_TEXT,
    variable,
    texts: ['', ...settings.slice(0, MAX_SETTINGS).map((setting) => `${setting}=1\n`)],
  }));
}
