import type { Scenario } from '../../model/scenario.js';
import { spell } from '../../model/spelling.js';
import { withoutConst, type Type } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import { roleOf } from '../../roles/index.js';
import { DIALECTS, surroundingsOf } from '../dialect.js';
import { namesFor } from '../reach.js';
import type { Observation, TestStyle } from '../scenario.js';
import { pointerTo, type BufferCode, type Inputs, type Names } from '../../model/site.js';
import { macro, type Descriptions } from './descriptions.js';
import { withAddresses } from './references.js';

/** The macros of askeleton_test.h and askeleton_describe.h that have no prefix. */
const RUNTIME_MACRO =
  /^(IN(_ARRAY|_BUFFER|_FILE|_PATH)?|OUT_BUFFER|EXPECT(_[A-Z]+)?|AS(_ENUM|_WIDE)?|ARRAY_OF|POINTER_TO)$/;

/** A C test includes the source. Parentheses keep a function from being taken for a macro of the runtime. */
export function cNamesFor(unit: Unit): Names {
  return {
    ...namesFor(unit, true),
    ofFunction: ({ name }) => (RUNTIME_MACRO.test(name) ? `(${name})` : name),
  };
}

export function withoutReferences(scenario: Scenario): Scenario {
  return { ...scenario, steps: scenario.steps.map(withAddresses) };
}

export function cStyle(descriptions: Descriptions): TestStyle {
  return {
    dialect: DIALECTS.c,
    inputs: (keyOf) => inputs((index) => JSON.stringify(keyOf(index)), descriptions),
    expectation(key, observation) {
      const [name, ...parts] = check(observation, descriptions);
      return `${macro(name, JSON.stringify(key), ...parts)};`;
    },
  };
}

function inputs(key: (index: number) => string, descriptions: Descriptions): Inputs {
  const value = (index: number, type: Type): string =>
    macro('IN', spell(withoutConst(type)), key(index), descriptions.of(type, 'read'));
  const buffer = (name: string, declaration: string): BufferCode => ({
    lines: [`${declaration};`],
    data: `${name}.data`,
    size: `${name}.size`,
  });
  return {
    key,
    value,
    ...surroundingsOf(value),
    variable: (index, type, name) =>
      type.kind === 'array'
        ? [
            `${spell(withoutConst(type), name)};`,
            `${macro('IN_ARRAY', name, key(index), descriptions.of(type, 'read', name))};`,
          ]
        : [`${spell(type, name)} = ${value(index, type)};`],
    buffer: (index, { element }, name) =>
      buffer(name, macro('IN_BUFFER', spell(element), name, key(index), descriptions.of(element, 'read'))),
    outBuffer: (element, name, size) =>
      buffer(name, macro('OUT_BUFFER', spell(withoutConst(element)), name, size)),
    file: (index, name) => [`FILE* ${name} = IN_FILE(${key(index)});`],
    path: (index, name) => [`const char* ${name} = IN_PATH(${key(index)});`],
  };
}

/** A macro, and its arguments after the key. */
type Check = [string, ...(string | undefined)[]];

function check(observation: Observation, descriptions: Descriptions): Check {
  const { expression } = observation;
  const value = (type: Type): Check =>
    type.kind === 'array'
      ? ['EXPECT_ARRAY', expression, descriptions.of(type, 'observe', expression)]
      : ['EXPECT', expression, descriptions.of(type, 'observe')];
  const items = (data: string, count: string, element: Type): Check => [
    'EXPECT_ITEMS',
    data,
    count,
    descriptions.of(element, 'observe'),
  ];

  switch (observation.of) {
    case 'value':
      return value(observation.type);
    case 'items':
      return items(observation.items, observation.count, observation.element);
    case 'identity':
      return ['EXPECT_SAME', ...observation.pointers];
    case 'snapshot': {
      const { object } = observation;
      const description = descriptions.of({ kind: 'record', name: object.class }, 'observe');
      return ['EXPECT_SNAPSHOT', pointerTo(object), description ?? 'NULL'];
    }
    case 'argument': {
      const { argument, variable } = observation;
      const how = roleOf(argument).checkInC(argument);
      if ('macro' in how) return [how.macro, variable];
      return 'items' in how ? items(`${variable}.data`, `${variable}.size`, how.items) : value(how.value);
    }
  }
}
