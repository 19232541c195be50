import { at } from '../model/lists.js';
import { claimName, CPP_KEYWORDS, simpleName } from '../model/names.js';
import { testIndexOf, type Step } from '../model/scenario.js';
import { spell } from '../model/spelling.js';
import { variableNameFor } from '../operations/calls.js';
import { givesMemory } from '../operations/readers.js';
import { roleOf } from '../roles/index.js';
import { RUNTIME_NAMES } from './reach.js';
import type { Names } from '../model/site.js';

/** Lower-case names that the C library defines as macros. */
const MACROS = ['errno', 'stdin', 'stdout', 'stderr', 'assert', 'unix', 'linux', 'major', 'minor'];
const C_KEYWORDS = 'auto break case char const continue default do double else enum extern float for goto if inline int long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while'.split(' '); // prettier-ignore

/** What a person would call each step's object: the name of the parameter that it goes to. */
export function objectNamesOf(steps: readonly Step[]): string[] {
  const test = testIndexOf(steps);
  const taken = new Set(['result']);
  const names: string[] = [];
  names[test] = 'result';
  steps.forEach(({ role, operation }, index) => {
    if (role === 'check' && givesMemory(operation)) names[index] = claimName(taken, 'text');
  });
  // The call under test names its objects first.
  for (const step of [at(steps, test), ...steps]) {
    step.bindings.forEach((binding, position) => {
      const made = typeof binding === 'number' ? steps[binding]?.operation.result.object : undefined;
      if (typeof binding !== 'number' || !made || names[binding]) return;
      const { name } = at(step.operation.arguments, position);
      const byClass = variableNameFor(made.class);
      const isReceiver = position === 0 && step.operation.callable?.kind === 'method';
      const hasUsefulName =
        !isReceiver && step.operation.form.kind !== 'expression' && !/^arg\d+$/.test(name);
      names[binding] = hasUsefulName
        ? claimName(taken, name, byClass)
        : claimName(taken, byClass, `other_${byClass}`);
    });
  }
  return steps.map(({ operation }, index) => {
    const made = operation.result.object;
    return names[index] ?? (made ? claimName(taken, variableNameFor(made.class)) : '');
  });
}

/** Hands out variable names that hide nothing that the steps use. */
export function variableNamer(steps: readonly Step[], names: Names): (wanted: string) => string {
  const code = steps.flatMap(({ operation: { callable, form, arguments: planned, result } }) => [
    callable?.kind === 'function' || callable?.static ? names.ofFunction(callable) : '',
    form.kind === 'expression' ? `${form.code} ${form.owner?.code ?? ''}` : '',
    result.object?.class ?? '',
    spell(result.type),
    ...planned.map((argument) => roleOf(argument).mentions?.(argument, names) ?? spell(argument.type)),
  ]);
  const used =
    code
      .join(' ')
      .replace(/\b(struct|union|enum) \w+|::\w+/g, '')
      .match(/\w+/g) ?? [];
  const taken = new Set([...used, ...RUNTIME_NAMES, ...CPP_KEYWORDS, ...C_KEYWORDS, ...MACROS, 'std']);
  return (wanted) => claimName(taken, simpleName(wanted), `the_${simpleName(wanted)}`);
}
