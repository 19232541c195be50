// One case as the body of an ordinary test.
import { FRAMEWORKS } from '../build/frameworks/table.js';
import { isResult, LEAKS } from '../explore/cases/data.js';
import { at } from '../model/lists.js';
import type { Framework } from '../model/options.js';
import type { Language } from '../model/project.js';
import { objectsOf, testIndexOf, type Call, type Program, type Scenario } from '../model/scenario.js';
import type { Entry } from '../model/shape.js';
import type { Inputs } from '../model/site.js';
import { spell } from '../model/spelling.js';
import { withoutConst } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { withoutReferences } from '../render/c/style.js';
import { DIALECTS } from '../render/dialect.js';
import { callsKeyOf, NO_CALLS } from '../render/fake-calls.js';
import { literalInputs } from '../render/literal-inputs.js';
import { hasLiteral } from '../render/literals.js';
import { namesFor } from '../render/reach.js';
import { scenarioLines, type TestStyle } from '../render/scenario.js';
import { isFake, roleOf } from '../roles/index.js';
import { BYTE } from '../values/built-in.js';
import type { ShapeContext } from '../values/support.js';
import { unquote } from '../values/text.js';
import { Assertions } from './assertions.js';
import { SYNTAX, withoutLiterals } from './syntax.js';

export interface PlainCase {
  scenario: Scenario;
  program: Program;
  entries: Entry[];
}

/** `entries` are the case's, without the results that the lines do not check. `obstacle` continues "It ...". */
export type TestBody = { lines: string[]; entries: Entry[] } | { obstacle: string };

const THROWS = 'expected.throws';
const RUNTIME_CALL = /\baskeleton(_|::)|\bASKELETON_/;

export function testBodyOf(plain: PlainCase, context: ShapeContext, framework: Framework): TestBody {
  const obstacle = obstacleTo(plain);
  if (obstacle) return { obstacle };

  const { program, entries } = plain;
  const { language } = FRAMEWORKS[framework];
  const syntax = SYNTAX[framework];
  const assertions = new Assertions(entries.filter(isResult), context, syntax, language);
  const thrown = entries.find(({ key }) => key === THROWS);
  if (thrown) assertions.checked.add(THROWS);
  const style: TestStyle = {
    dialect: DIALECTS[language],
    inputs: (_, step) => inputsOf(at(program, step), context.unit, language, assertions.capacities),
    expectation: (key, observation) => (thrown ? [] : assertions.of(key, observation)),
    isSet: (pointer) => assertions.isSet.get(pointer),
    hasNoRuntime: true,
    throwing: thrown && ((statement) => `${syntax.throws(statement, unquote(thrown.text))};`),
  };
  const scenario = thrown ? untilThrow(plain.scenario) : plain.scenario;
  const lines =
    language === 'c'
      ? scenarioLines(withoutReferences(scenario), namesFor(context.unit, true), style)
      : scenarioLines(scenario, namesFor(context.unit), style);

  if (lines.some((line) => RUNTIME_CALL.test(withoutLiterals(line))))
    return { obstacle: 'needs the runtime' };
  if (assertions.checked.size === 0 && !entries.some(({ key }) => key === 'case.smoke'))
    return { obstacle: 'has no result that an assertion could check' };
  return { lines, entries: entries.filter((entry) => !isResult(entry) || assertions.checked.has(entry.key)) };
}

function obstacleTo({ scenario, program, entries }: PlainCase): string | undefined {
  const callsKey = `expected.${callsKeyOf(scenario.steps)}`;
  const callsFake = entries.some(({ key, text }) => key === callsKey && text !== NO_CALLS);
  if (callsFake || program.some(({ operation }) => operation.form.kind === 'stub')) return 'needs a fake';
  if (entries.some(({ key }) => key === LEAKS.key)) return 'leaks memory';
  for (const { operation, bindings, values } of program) {
    for (const [index, argument] of operation.arguments.entries()) {
      if (bindings[index] !== 'own' || isFake(argument)) continue;
      const { shape, name } = argument;
      const { plainObstacle, file } = roleOf(argument);
      if (plainObstacle) return plainObstacle;
      if (file === 'named') return `needs a file for ${name}`;
      if (shape && values[index] !== null && !hasLiteral(shape)) return `has no literal for ${name}`;
    }
  }
  return undefined;
}

/** The set-up, the call, and the releases of what the set-up made. */
function untilThrow({ name, steps }: Scenario): Scenario {
  const test = testIndexOf(steps);
  const kept = steps.filter(
    (step, index) =>
      index <= test || (step.role === 'release' && objectsOf(step).every((made) => made < test)),
  );
  return { name, steps: kept.map((step) => ({ ...step, sameAs: undefined })) };
}

/** As in a reproducer, but with output buffers that need no `free`. Their sizes go into `capacities`. */
function inputsOf(call: Call, unit: Unit, language: Language, capacities: Map<string, number>): Inputs {
  return {
    ...literalInputs(call, unit, language),
    clearErrno: ['errno = 0;'],
    outBuffer(element, name, size) {
      const capacity = Number(/\d+(?=u?\)?$)/.exec(size)?.[0] ?? 0);
      capacities.set(name, capacity);
      const of = element.kind === 'void' ? BYTE : withoutConst(element);
      const declared = spell({ kind: 'array', of, length: Math.max(capacity, 1) }, name);
      return { lines: [`${declared} = ${language === 'c' ? '{0}' : '{}'};`], data: name, size };
    },
  };
}
