// Between a scenario's cases, as entries, and the programs that the explorer runs.
import { at, uniqueBy } from '../../model/lists.js';
import { testIndexOf, type Call, type Program, type Scenario } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { withoutConst, withoutReference, type Type } from '../../model/type.js';
import { CALLS_KEY, callsKeyOf, NO_CALLS } from '../../render/fake-calls.js';
import { resultKeyOf, SAME_OBJECT_KEY } from '../../render/scenario.js';
import { isAmbient } from '../../roles/index.js';
import { typicalValue } from '../../values/candidates.js';
import { decode, encode } from '../../values/codec.js';
import { NON_NULL } from '../../values/edit-rules.js';
import { holdsFake, isCallback } from '../../values/fakes.js';
import { quote } from '../../values/text.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import { inputsOf, type Input } from '../search/programs.js';

/** Exempts a case from the leak sanitizer. */
export const LEAKS: Entry = { key: 'case.leaks', text: 'true' };

export const isResult = ({ key }: Entry): boolean => /^expected($|\.)/.test(key);

/**
 * The scenario's steps with the values of a program that begins with the same ones. A check's input is the
 * program's where they share a key, and otherwise as in `example`, which is any whole program of the scenario.
 */
export function withValuesOf({ steps }: Scenario, program: Program, example: Program = []): Program {
  const given = inputsOf(program).map(({ step, index, value }) => ({ key: steps[step]?.keys[index], value }));
  return steps.map(({ operation, role, bindings, keys }, step): Call => {
    if (role === 'setup' || role === 'test')
      return { operation, role, bindings, values: at(program, step).values };
    const values = (role === 'check' ? (example[step]?.values ?? []) : []).map((value, index) => {
      const shared = bindings[index] === 'own' && given.find(({ key }) => key === keys[index]);
      return shared ? shared.value : value;
    });
    return { operation, role, bindings, values };
  });
}

/** The program that a case describes. Undefined if a value is missing or does not fit. */
export function programOf({ steps }: Scenario, entries: Entry[]): Program | undefined {
  const program = steps.map(({ operation, role, bindings, keys }): Call => {
    const values = operation.arguments.map(({ shape, name }, index) => {
      if (!shape) return undefined;
      return bindings[index] === 'own'
        ? decode(shape, entries, at(keys, index))
        : typicalValue(shape, { name, position: index, defaults: {} });
    });
    return { operation, role, bindings, values };
  });
  const isWhole = program.every(({ operation, values }) =>
    operation.arguments.every(({ shape }, index) => !shape || values[index] !== undefined),
  );
  return isWhole ? program : undefined;
}

export function inputEntries({ steps }: Scenario, program: Program): Entry[] {
  const keyOf = ({ step, index }: Input): string => at(at(steps, step).keys, index);
  const inputs = inputsOf(program).filter(({ step }) => at(steps, step).role !== 'release');
  return uniqueBy(inputs, keyOf).flatMap((input) => encode(input.shape, input.value, keyOf(input)));
}

/** What a run observed, under the keys that the scenario's test uses. */
export function resultEntries({ steps }: Scenario, run: Run): Entry[] {
  const test = testIndexOf(steps);
  const tested = at(steps, test);
  const entries = run.observations.flatMap(({ step: index, key, text }): Entry[] => {
    const step = steps[index];
    const [, root = '', rest = ''] = /^([^.]*)(.*)$/.exec(key) ?? [];
    if (root === 'expected') return [{ key, text }];
    if (key === CALLS_KEY) return [];
    const position = Number(root.slice(1));
    if (
      !step ||
      (index !== test &&
        (!step.label || (isAmbient(step.operation.arguments[position]) && root !== RESULT_KEY)))
    )
      return [];
    const label = step.label ? `.${step.label}` : '';
    const name = root === RESULT_KEY ? label : `${label}.${resultKeyOf(step, position)}`;
    const type =
      rest === '' && root === RESULT_KEY ? typeNameOf(step.operation.result.type, text) : undefined;
    return [{ key: `expected${name}${rest}`, text, type }];
  });
  if (tested.sameAs !== undefined && !entries.some(({ key }) => key === 'expected.throws')) {
    const isSame = run.aliases.some(({ step, slot }) => step === test && slot === tested.sameAs);
    entries.splice(1, 0, { key: `expected${SAME_OBJECT_KEY}`, text: String(isSame), type: 'bool' });
  }
  const callsKey = callsKeyOf(steps);
  if (callsKey && !entries.some(({ key }) => key === 'expected.throws')) {
    const text = run.observations.find(({ key }) => key === CALLS_KEY)?.text ?? NO_CALLS;
    entries.push({ key: `expected.${callsKey}`, text });
  }
  return [
    ...entries,
    ...run.printed
      .filter(({ namesSource }) => !namesSource)
      .map(({ stream, text }) => ({ key: `expected.${stream}`, text: quote(text) })),
  ];
}

/** Without the arguments that each callback received. The list of all calls says as much, so new cases hold only that. */
export function withoutCallsOfEach({ steps }: Scenario, results: Entry[]): Entry[] {
  const tested = at(steps, testIndexOf(steps));
  const keys = tested.operation.arguments.flatMap(({ shape }, index) =>
    shape && isCallback(shape) && holdsFake(shape) ? `expected.${resultKeyOf(tested, index)}` : [],
  );
  const hasAll = results.some(({ key }) => key === `expected.${callsKeyOf(steps)}`);
  return hasAll ? results.filter(({ key }) => !keys.includes(key)) : results;
}

function typeNameOf(type: Type, text: string): string | undefined {
  const value = withoutConst(withoutReference(type));
  if (value.kind === 'unknown') return undefined;
  return value.kind === 'pointer' && (text === 'true' || text === 'false')
    ? `${spell(value)}${NON_NULL}`
    : spell(value);
}

/** Relative. It lets reordered floating-point arithmetic pass; a larger one would hide a changed constant. */
const TOLERANCE = 1e-9;

export function isSameResult(first: string, second: string): boolean {
  if (first === second) return true;
  const areDecimals =
    [first, second].every((text) => /^-?\d[\d.e+-]*$/.test(text)) && /[.e]/.test(first + second);
  return areDecimals && Math.abs(Number(first) - Number(second)) <= TOLERANCE * Math.abs(Number(first));
}
