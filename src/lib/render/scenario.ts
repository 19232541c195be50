import { at } from '../model/lists.js';
import { isSnapshot, type Argument } from '../model/operation.js';
import { objectsOf, testIndexOf, type Scenario, type ScenarioStep } from '../model/scenario.js';
import type { Type } from '../model/type.js';
import { outputKeyOf } from '../roles/index.js';
import { caseInputs, DIALECTS } from './dialect.js';
import {
  isIndirect,
  pointerTo,
  type Dialect,
  type Inputs,
  type Names,
  type ObjectVariable,
} from '../model/site.js';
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
  inputs(keyOf: (index: number) => string): Inputs;
  expectation(key: string, observation: Observation): string;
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
}

interface Body {
  steps: ScenarioStep[];
  written: WrittenStep[];
  test: number;
  expect(key: string, observation: Observation): string;
}

/** The key below `expected` under which the test step's result is compared with an earlier object. */
export const SAME_OBJECT_KEY = '.is_same';

/** The body of a scenario's test: set-up, the call, and what is checked, with a blank line between them. */
export function scenarioLines({ steps }: Scenario, names: Names, style = CPP_STYLE): string[] {
  const written = writeSteps(steps, {
    dialect: style.dialect,
    names,
    inputsOf: (step) => style.inputs((index) => at(at(steps, step).keys, index)),
    wantedName: (step, index) => resultKeyOf(at(steps, step), index),
  });
  const test = testIndexOf(steps);
  const body: Body = {
    steps,
    written,
    test,
    expect: (key, what) => style.expectation(`expected${key}`, what),
  };
  const tested = at(written, test);
  const { operation } = at(steps, test);
  const setup = [
    ...written.slice(0, test).flatMap((step) => [...step.statement.before, ...step.lines]),
    ...tested.statement.before,
  ];
  const keepsResult = operation.result.observed || at(steps, test).sameAs !== undefined;
  const call = keepsResult ? tested.statement.keep(tested.result) : tested.lines;
  const after = linesOf([
    ...directChecks(body),
    ...steps.slice(0, test + 1).map((_, index) => checksOn(index, body)),
    ...steps.flatMap((step, index) => (step.role === 'release' ? [release(index, body)] : [])),
  ]);
  return [setup, call, after]
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? ['', ...part] : part))
    .flatMap(wrapped);
}

/** Neighbours with the same guard share one `if`. */
function linesOf(blocks: Block[]): string[] {
  const merged: Block[] = [];
  for (const { guard, lines } of blocks.filter((block) => block.lines.length > 0)) {
    const last = merged.at(-1);
    if (last && last.guard === guard) last.lines.push(...lines);
    else merged.push({ guard, lines: [...lines] });
  }
  return merged.flatMap(({ guard, lines }) => {
    if (guard === undefined) return lines;
    const short = `if (${guard}) ${lines.join()}`;
    const fits = lines.length === 1 && wrapped(short).length === 1;
    return fits ? [short] : [`if (${guard}) {`, ...lines.map((line) => `  ${line}`), '}'];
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
    .map(({ key, expression }) => expect(key, { of: 'value', expression, type }));
  const element = type.kind === 'pointer' ? type.to : type;
  const ofPointee = checks
    .filter(({ ifSet }) => ifSet)
    .map(({ key, expression }) =>
      countedBy === undefined
        ? expect(key, { of: 'value', expression, type: element })
        : expect(key, { of: 'items', expression, items: result, count: site.variable(countedBy), element }),
    );
  const other = written[step.sameAs ?? -1]?.object;
  const pointers = object && other && [object, other].map(pointerTo);
  const identity = pointers
    ? [expect(SAME_OBJECT_KEY, { of: 'identity', expression: pointers.join(' == '), pointers })]
    : [];
  const ofArguments = statement.observed.map(({ index, expression }) => {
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

/** The checks of one step's object, and within them the checks of what those return. */
function checksOn(subject: number, body: Body): Block {
  const { steps, written } = body;
  const { object } = at(written, subject);
  const lines = steps.flatMap((step, index) => {
    if (step.role !== 'check' || objectsOf(step)[0] !== subject) return [];
    const { statement, result } = at(written, index);
    const inner = linesOf([checksOn(index, body)]);
    const { form, result: returned } = step.operation;
    const own = (expression: string): string[] => {
      const observation: Observation =
        object && isSnapshot(form)
          ? { of: 'snapshot', expression, object }
          : { of: 'value', expression, type: returned.type };
      return step.label ? [body.expect(`.${step.label}`, observation)] : [];
    };
    return inner.length === 0
      ? own(statement.expression ?? '')
      : [...statement.keep(result), ...own(result), ...inner];
  });
  // A set-up step's object is never null: such a case would not have been recorded.
  const mayBeNull = object && isIndirect(object) && at(steps, subject).role !== 'setup';
  return { guard: mayBeNull ? object.name : undefined, lines };
}

function release(index: number, { steps, written, test }: Body): Block {
  const step = at(steps, index);
  const object = objectsOf(step)[0] === test ? at(written, test).object : undefined;
  const takesNull = step.operation.callable
    ? step.operation.arguments[0]?.nullable
    : step.operation.name !== 'fclose';
  const guard = object && isIndirect(object) && !takesNull ? object.name : undefined;
  return { guard, lines: at(written, index).lines };
}
