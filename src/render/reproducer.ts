import type { Renderer } from '../build/templates.js';
import { at } from '../model/lists.js';
import { testIndexOf, type Call, type Program } from '../model/scenario.js';
import { spell } from '../model/spelling.js';
import { isByte, isPlainChar, withoutConst, type Type } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { lengthOf } from '../values/shrink.js';
import { DIALECTS, type Inputs } from './dialect.js';
import { literalOf, stringLiteral } from './literals.js';
import { headersOf, isHeader, namesFor } from './reach.js';
import { writeSteps } from './steps.js';

/** A program's calls up to the one under test, or the first `count` of them, with its values as literals, in the unit's own language. */
export function literalLines(program: Program, unit: Unit, count?: number): string[] {
  const steps = program.slice(0, testIndexOf(program) + 1);
  const written = writeSteps(steps, {
    dialect: DIALECTS[unit.language],
    names: namesFor(unit, true),
    inputsOf: (step) => literalInputs(at(steps, step), unit),
    wantedName: (step, index) => at(at(steps, step).operation.arguments, index).name,
  });
  return written.slice(0, count).flatMap((step) => [...step.statement.before, ...step.lines]);
}

/** A program that needs only the project's sources and a compiler. */
export function renderReproducer(
  program: Program,
  unit: Unit,
  renderer: Renderer,
  otherSources: string[],
  flags: string[],
): string {
  const isC = unit.language === 'c';
  return renderer.render('test/reproducer', {
    isC,
    includes: isHeader(unit.file) ? headersOf(unit) : [unit.file, ...(unit.completions ?? [])],
    definesMain: unit.definesMain,
    command: [
      isC ? 'cc' : 'c++',
      '-g',
      '-fsanitize=address,undefined',
      ...flags,
      '-iquote',
      '.',
      `reproducer.${isC ? 'c' : 'cpp'}`,
      ...otherSources,
      '-lm',
    ].join(' '),
    lines: literalLines(program, unit),
  });
}

function literalInputs({ operation, values }: Call, unit: Unit): Inputs {
  const { language } = unit;
  const literal = (index: number): string => {
    const { shape } = at(operation.arguments, index);
    return shape ? literalOf(shape, values[index] ?? null, unit, language) : '0';
  };
  const text = (index: number): string => String(values[index] ?? '');
  const array = (element: Type, name: string, length: string, initializer: string): string[] => [
    `${spell({ kind: 'array', of: element }, name).replace('[]', `[${length}]`)} = ${initializer};`,
  ];
  const writeFile = (index: number, name: string): string =>
    `fwrite(${stringLiteral(text(index))}, 1, ${text(index).length}, ${name});`;

  return {
    value(index, type) {
      const code = literal(index);
      const spelled = spell(withoutConst(type));
      if (code.startsWith('{')) return language === 'c' ? `(${spelled})${code}` : `${spelled}${code}`;
      // An overload is chosen by the exact type.
      const overloaded =
        language === 'c++' &&
        unit.callables.some(
          (other) =>
            other !== operation.callable && other.qualifiedName === operation.callable?.qualifiedName,
        );
      const isExact = /^(int|bool|const char\*)$/.test(spelled) && code !== 'nullptr';
      return overloaded && !isExact && type.kind !== 'enum'
        ? DIALECTS[language].cast(withoutConst(type), code)
        : code;
    },
    variable(index, type, name) {
      const isMutableText =
        type.kind === 'pointer' && isByte(type.to) && !type.to.const && values[index] !== null;
      if (isMutableText) return array(type.to, name, '', stringLiteral(text(index)));
      return [`${spell(type, name)} = ${literal(index)};`];
    },
    buffer(index, { element }, name) {
      const value = values[index] ?? null;
      const size = String(lengthOf(value));
      if (value === null) return { lines: [], data: DIALECTS[language].null, size };
      if (typeof value !== 'string')
        return {
          lines: array(element, name, element.kind === 'pointer' ? `${size} + 1` : size, literal(index)),
          data: name,
          size,
        };
      const bytes = `{${[...value].map((byte) => (isPlainChar(element) ? (byte.charCodeAt(0) << 24) >> 24 : byte.charCodeAt(0))).join(', ')}}`;
      const isTerminated = isPlainChar(element) && element.const;
      return {
        lines: array(element, name, isTerminated ? '' : size, isTerminated ? stringLiteral(value) : bytes),
        data: name,
        size,
      };
    },
    outBuffer(element, name, size) {
      const pointer: Type = { kind: 'pointer', to: withoutConst(element) };
      return {
        lines: [
          `${spell(pointer, name)} = ${DIALECTS[language].cast(pointer, `calloc(${size}, sizeof *${name})`)};`,
        ],
        data: name,
        size,
      };
    },
    file: (index, name) => [`FILE* ${name} = tmpfile();`, writeFile(index, name), `rewind(${name});`],
    path(index, name) {
      const declared = `const char* ${name} = "reproducer.data";`;
      if (values[index] === null) return [declared, `remove(${name});`];
      return [
        declared,
        `FILE* ${name}_file = fopen(${name}, "wb");`,
        writeFile(index, `${name}_file`),
        `fclose(${name}_file);`,
      ];
    },
  };
}
