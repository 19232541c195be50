import { at } from '../model/lists.js';
import { objectsOf, testIndexOf, type Scenario, type ScenarioStep } from '../model/scenario.js';
import { caseInputs, DIALECTS } from './dialect.js';
import { isIndirect, pointerTo, type Names } from './site.js';
import { resultChecks } from './statement.js';
import { writeSteps, type WrittenStep } from './steps.js';

const expectation = (key: string, expression: string): string => `expect("expected${key}", ${expression});`;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function guarded(condition: string, lines: string[]): string[] {
  if (lines.length <= 1) return lines.map((line) => `if (${condition}) ${line}`);
  return [`if (${condition}) {`, ...indented(lines), '}'];
}

/** The key below `expected` under which the test step's result is compared with an earlier object. */
export const SAME_OBJECT_KEY = '.is_same';

/** The body of a scenario's test: set-up, the call, and what is checked, with a blank line between them. */
export function scenarioLines({ steps }: Scenario, names: Names): string[] {
  const written = writeSteps(steps, {
    dialect: DIALECTS['c++'],
    names,
    inputsOf: (step) => caseInputs((index) => at(at(steps, step).keys, index)),
    wantedName: (step, index) =>
      at(at(steps, step).keys, index).replace(/_size$/, (suffix) =>
        at(steps, step).operation.arguments[index]?.role === 'out-buffer' ? '' : suffix,
      ),
  });
  const test = testIndexOf(steps);
  const tested = at(written, test);
  const { operation } = at(steps, test);
  const setup = [
    ...written.slice(0, test).flatMap((step) => [...step.statement.before, ...step.lines]),
    ...tested.statement.before,
  ];
  const keepsResult = operation.result.observed || at(steps, test).sameAs !== undefined;
  const call = keepsResult ? tested.statement.keep(tested.result) : tested.lines;
  const after = [
    ...directChecks(at(steps, test), tested, written),
    ...steps.flatMap((_, index) => (index <= test ? checksOn(index, steps, written) : [])),
    ...steps.flatMap((step, index) =>
      step.role === 'release' ? releaseLines(step, index, test, written) : [],
    ),
  ];
  return [setup, call, after]
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? ['', ...part] : part));
}

function directChecks(
  step: ScenarioStep,
  { site, statement, result, object }: WrittenStep,
  written: WrittenStep[],
): string[] {
  const ofResult = resultChecks(step.operation, result, site).map(({ key, expression, ifSet }) =>
    ifSet ? `if (${result}) ${expectation(key, expression)}` : expectation(key, expression),
  );
  const other = written[step.sameAs ?? -1]?.object;
  const identity =
    object && other ? [expectation(SAME_OBJECT_KEY, `${pointerTo(object)} == ${pointerTo(other)}`)] : [];
  const ofArguments = statement.observed.map(({ index, expression }) =>
    expectation(`.${resultKeyOf(step, index)}`, expression),
  );
  return [...ofResult, ...identity, ...ofArguments];
}

/** An output buffer's input is its size, and its result is its content. */
export function resultKeyOf({ operation, keys }: ScenarioStep, index: number): string {
  const key = at(keys, index);
  return operation.arguments[index]?.role === 'out-buffer' ? key.replace(/_size$/, '') : key;
}

/** The checks of one step's object, and within them the checks of what those return. */
function checksOn(subject: number, steps: ScenarioStep[], written: WrittenStep[]): string[] {
  const lines = steps.flatMap((step, index) => {
    if (step.role !== 'check' || objectsOf(step)[0] !== subject) return [];
    const { statement, result } = at(written, index);
    const inner = checksOn(index, steps, written);
    const own = (expression: string): string[] =>
      step.label ? [expectation(`.${step.label}`, expression)] : [];
    return inner.length === 0
      ? own(statement.expression ?? '')
      : [...statement.keep(result), ...own(result), ...inner];
  });
  const { object } = at(written, subject);
  // What the set-up made is there, or the case would not have been recorded.
  const mayBeNull = object && isIndirect(object) && at(steps, subject).role !== 'setup';
  return mayBeNull ? guarded(object.name, lines) : lines;
}

function releaseLines(step: ScenarioStep, index: number, test: number, written: WrittenStep[]): string[] {
  const { lines } = at(written, index);
  const [subject] = objectsOf(step);
  const object = subject === test ? at(written, test).object : undefined;
  const takesNull = step.operation.callable
    ? step.operation.arguments[0]?.nullable
    : step.operation.name !== 'fclose';
  return object && isIndirect(object) && !takesNull ? guarded(object.name, lines) : lines;
}
