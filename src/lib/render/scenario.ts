import { at } from '../model/lists.js';
import { isSnapshot, type Argument, type Operation } from '../model/operation.js';
import { objectsOf, testIndexOf, type Scenario, type ScenarioStep } from '../model/scenario.js';
import type { Type } from '../model/type.js';
import { isRelease } from '../operations/life-cycle.js';
import { isAmbient, outputKeyOf, takesAddress } from '../roles/index.js';
import { caseInputs, DIALECTS } from './dialect.js';
import {
  isIndirect,
  pointerTo,
  type Dialect,
  type Inputs,
  type Names,
  type ObjectVariable,
} from '../model/site.js';
import { callsKeyOf } from './fake-calls.js';
import { resultChecks } from './statement.js';
import { writeSteps, type WrittenStep } from './steps.js';
import { wrapped } from './wrap.js';

/** Something to check. C++ needs only the expression; C also has to be told what it is. */
export type Observation = { expression: string } & (
  | { of: 'value'; type: Type }
  | { of: 'argument'; argument: Argument; variable: string }
  | { of: 'items'; items: string; count: string; element: Type }
  | { of: 'identity'; pointers: string[] }
  | { of: 'snapshot'; object: ObjectVariable }
);

/** How a test in one language reads its case and checks its results. */
export interface TestStyle {
  dialect: Dialect;
  inputs(keyOf: (index: number) => string, step: number): Inputs;
  expectation(key: string, observation: Observation): string | string[];
  /** Whether a pointer is set, where the test has asserted that and so need not ask. */
  isSet?(pointer: string): boolean | undefined;
  /** Makes the call under test, which has no `;`, and expects it to throw. */
  throwing?(statement: string): string;
  /** Nothing notes the calls that fakes receive. */
  hasNoRuntime?: boolean;
}

const CPP_STYLE: TestStyle = {
  dialect: DIALECTS['c++'],
  inputs: caseInputs,
  expectation: (key, { expression }) => `expect("${key}", ${expression});`,
};

/** Statements that run only if the pointer `guard`, where there is one, is not null. */
interface Block {
  guard?: string;
  lines: string[];
  /** The keys that only these statements read. A case fails if it holds one that is neither read nor ignored. */
  inputs?: string[];
}

interface Body {
  steps: ScenarioStep[];
  written: WrittenStep[];
  test: number;
  style: TestStyle;
  expect(key: string, observation: Observation): string[];
}

/** The key below `expected` under which the test step's result is compared with an earlier object. */
export const SAME_OBJECT_KEY = '.is_same';

/** The body of a scenario's test: set-up, the call, and what is checked, with a blank line between them. */
export function scenarioLines({ steps }: Scenario, names: Names, style = CPP_STYLE): string[] {
  const written = writeSteps(steps, {
    dialect: style.dialect,
    names,
    inputsOf: (step) => style.inputs((index) => at(at(steps, step).keys, index), step),
    wantedName: (step, index) => resultKeyOf(at(steps, step), index),
  });
  const test = testIndexOf(steps);
  const body: Body = {
    steps,
    written,
    test,
    style,
    expect: (key, what) => [style.expectation(`expected${key}`, what)].flat(),
  };
  const tested = at(written, test);
  const { operation } = at(steps, test);
  const setup = [
    ...written.slice(0, test).flatMap((step) => [...step.statement.before, ...step.lines]),
    ...tested.statement.before,
  ];
  const keepsResult = operation.result.observed || at(steps, test).sameAs !== undefined;
  const callsKey = style.hasNoRuntime ? undefined : callsKeyOf(steps);
  const call = [
    ...(callsKey ? ['askeleton_watch_fakes();'] : []),
    ...(style.throwing
      ? [style.throwing(tested.statement.expression ?? tested.lines.join(' ').replace(/;$/, ''))]
      : keepsResult
        ? tested.statement.keep(tested.result)
        : tested.lines),
  ];
  const after = linesOf(style, [
    ...directChecks(body),
    { lines: callsKey ? [`askeleton_expect_fake_calls("expected.${callsKey}");`] : [] },
    // The steps on what a check returns stand within that check.
    ...steps.flatMap((step, index) =>
      index > test && (objectsOf(step)[0] ?? 0) <= test ? [laterStep(index, body)] : [],
    ),
  ]);
  return [setup, call, after]
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? ['', ...part] : part))
    .flatMap(wrapped);
}

const indented = (line: string): string => `  ${line}`;

/** Neighbours with the same guard share one `if`. */
function linesOf({ isSet, hasNoRuntime }: TestStyle, blocks: Block[]): string[] {
  const merged: (Block & { inputs: string[] })[] = [];
  for (const { guard: pointer, lines, inputs = [] } of blocks.filter((block) => block.lines.length > 0)) {
    const known = pointer === undefined ? undefined : isSet?.(pointer);
    if (known === false) continue;
    const guard = known ? undefined : pointer;
    const last = merged.at(-1);
    const block = last && last.guard === guard ? last : { guard, lines: [], inputs: [] };
    if (block !== last) merged.push(block);
    block.lines.push(...lines);
    block.inputs.push(...inputs);
  }
  return merged.flatMap(({ guard, lines, inputs }) => {
    if (guard === undefined) return lines;
    const ignored = hasNoRuntime ? [] : inputs.map((key) => `askeleton_ignore("${key}");`);
    if (ignored.length > 0)
      return [`if (${guard}) {`, ...lines.map(indented), '} else {', ...ignored.map(indented), '}'];
    const short = `if (${guard}) ${lines.join()}`;
    const fits = lines.length === 1 && wrapped(short).length === 1;
    return fits ? [short] : [`if (${guard}) {`, ...lines.map(indented), '}'];
  });
}

/** The checks of what a result points to come last, next to the others that need it not to be null. */
function directChecks({ steps, written, test, expect }: Body): Block[] {
  const step = at(steps, test);
  const { site, statement, result, object } = at(written, test);
  const { type, countedBy } = step.operation.result;
  const checks = resultChecks(step.operation, result, site);
  const ofResult = checks
    .filter(({ ifSet }) => !ifSet)
    .flatMap(({ key, expression }) => expect(key, { of: 'value', expression, type }));
  const element = type.kind === 'pointer' ? type.to : type;
  const ofPointee = checks
    .filter(({ ifSet }) => ifSet)
    .flatMap(({ key, expression }) =>
      countedBy === undefined
        ? expect(key, { of: 'value', expression, type: element })
        : expect(key, { of: 'items', expression, items: result, count: site.variable(countedBy), element }),
    );
  const other = written[step.sameAs ?? -1]?.object;
  const pointers = object && other && [object, other].map(pointerTo);
  const identity = pointers
    ? expect(SAME_OBJECT_KEY, { of: 'identity', expression: pointers.join(' == '), pointers })
    : [];
  const ofArguments = statement.observed.flatMap(({ index, expression }) => {
    const argument = at(step.operation.arguments, index);
    const variable = site.variable(index);
    return expect(`.${resultKeyOf(step, index)}`, { of: 'argument', expression, argument, variable });
  });
  return [{ lines: [...ofResult, ...identity, ...ofArguments] }, { guard: result, lines: ofPointee }];
}

/** The key below `expected` of what an argument holds after the call. */
export function resultKeyOf({ operation, keys }: ScenarioStep, index: number): string {
  const argument = operation.arguments[index];
  return argument ? outputKeyOf(argument, at(keys, index)) : at(keys, index);
}

/** A check with the steps on what it returns, a later call, or a release. */
function laterStep(index: number, body: Body): Block {
  const { steps, written } = body;
  const step = at(steps, index);
  const subject = objectsOf(step)[0] ?? -1;
  const object = written[subject]?.object;
  // A set-up step's object is null only if a call was given its address: no other such case would have been recorded.
  const isReplaced = steps.some(
    ({ operation, bindings }) =>
      !isRelease(operation) &&
      bindings.some(
        (binding, position) => binding === subject && takesAddress(operation.arguments[position]),
      ),
  );
  const isByAddress = step.role === 'check' && takesAddress(step.operation.arguments[0]);
  const mayBeNull =
    object && isIndirect(object) && !isByAddress && (at(steps, subject).role !== 'setup' || isReplaced);
  if (step.role === 'check')
    return {
      guard: mayBeNull ? object.name : undefined,
      lines: checkLines(index, body),
      inputs: inputsOfCheck(index, body),
    };
  const takesNull = step.operation.callable
    ? step.operation.arguments[0]?.nullable
    : step.operation.name !== 'fclose';
  return { guard: mayBeNull && !takesNull ? object.name : undefined, lines: at(written, index).lines };
}

/** The keys that a check and the checks of its result read, and no step up to the call under test. */
function inputsOfCheck(index: number, body: Body): string[] {
  const { steps, test } = body;
  const { operation, bindings, keys } = at(steps, index);
  const earlier = steps.slice(0, test + 1).flatMap((step) => step.keys);
  const own = keys.filter(
    (key, position) =>
      operation.arguments[position]?.shape && bindings[position] === 'own' && !earlier.includes(key),
  );
  const inner = steps.flatMap((step, other) =>
    step.role === 'check' && objectsOf(step)[0] === index ? inputsOfCheck(other, body) : [],
  );
  return [...own, ...inner];
}

function observationOf(
  { form, result }: Operation,
  expression: string,
  object?: ObjectVariable,
): Observation {
  if (object && isSnapshot(form)) return { of: 'snapshot', expression, object };
  if (!object || form.kind !== 'expression' || !form.items)
    return { of: 'value', expression, type: result.type };
  const { member, count, element } = form.items;
  const within = `${object.name}${isIndirect(object) ? '->' : '.'}`;
  return { of: 'items', expression, items: within + member, count: within + count, element };
}

function checkLines(index: number, body: Body): string[] {
  const { steps, written, expect } = body;
  const step = at(steps, index);
  const { statement, result, site, lines } = at(written, index);
  const { result: returned, arguments: planned } = step.operation;
  const object = written[objectsOf(step)[0] ?? -1]?.object;
  const inner = linesOf(
    body.style,
    steps.flatMap((other, position) => (objectsOf(other)[0] === index ? [laterStep(position, body)] : [])),
  );
  const { label } = step;
  const ofResult = (expression: string): string[] => {
    const observation = observationOf(step.operation, expression, object);
    return label && returned.observed ? expect(`.${label}`, observation) : [];
  };
  const ofArguments = statement.observed.flatMap(({ index: position, expression }) => {
    const argument = at(planned, position);
    const variable = site.variable(position);
    return label && !isAmbient(argument)
      ? expect(`.${label}.${resultKeyOf(step, position)}`, { of: 'argument', expression, argument, variable })
      : [];
  });
  const direct = ofResult(statement.expression ?? '');
  // A member or a snapshot that nothing checks need not be read, whereas a call may change what follows.
  const unchecked = body.style.hasNoRuntime && step.operation.form.kind === 'expression' ? [] : lines;
  const call =
    inner.length > 0
      ? [...statement.keep(result), ...ofResult(result)]
      : direct.length > 0
        ? direct
        : unchecked;
  return [...statement.before, ...call, ...ofArguments, ...inner];
}
