import { at } from '../model/lists.js';
import type { Call } from '../model/scenario.js';
import type { BufferCode, Inputs } from '../model/site.js';
import { spell } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { lengthOf } from '../values/shrink.js';
import { isCharacter, isTextCharacter } from '../values/support.js';
import { DIALECTS } from './dialect.js';
import { literalOf, stringLiteral } from './literals.js';

/** Gives a call its values as literals, by default in the unit's own language, so that it needs no runtime. */
export function literalInputs({ operation, values }: Call, unit: Unit, language = unit.language): Inputs {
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
        type.kind === 'pointer' && isCharacter(type.to) && !type.to.const && values[index] !== null;
      if (isMutableText) return array(type.to, name, '', stringLiteral(text(index), type));
      return [`${spell(type, name)} = ${literal(index)};`];
    },
    buffer(index, { element }, name) {
      const value = values[index] ?? null;
      const size = String(lengthOf(typeof value === 'string' ? codesOf(value, element) : value));
      if (value === null) return { lines: [], data: DIALECTS[language].null, size };
      const declared = (length: string, initializer: string): BufferCode => ({
        lines: array(element, name, length, initializer),
        data: name,
        size,
      });
      // A list of pointers ends with a null one, and text that is only read with a zero.
      if (typeof value !== 'string')
        return declared(element.kind === 'pointer' ? `${size} + 1` : size, literal(index));
      if (isTextCharacter(element) && element.const) return declared('', stringLiteral(value, element));
      return declared(size, `{${codesOf(value, element).join(', ')}}`);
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
    environment(variable, index) {
      if (index === undefined) return [`unsetenv("${variable}");`];
      return [
        values[index] === null ? `unsetenv("${variable}");` : `setenv("${variable}", ${literal(index)}, 1);`,
      ];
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

/** The elements of a buffer that holds this text. */
function codesOf(text: string, element: Type): number[] {
  const { bits, signed } = element.kind === 'integer' ? element : { bits: 8, signed: false };
  return (bits === 32 ? [...text] : text.split('')).map((character) => {
    const code = character.codePointAt(0) ?? 0;
    return bits === 8 && signed && code > 127 ? code - 256 : code;
  });
}
