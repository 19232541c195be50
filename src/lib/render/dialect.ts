import type { Language } from '../model/project.js';
import type { BufferCode, Dialect, Inputs } from '../model/site.js';
import { spell } from '../model/spelling.js';
import type { Type } from '../model/type.js';
import { C_STRING } from '../values/built-in.js';

const ZEROS: Partial<Record<Type['kind'], string>> = {
  bool: '0',
  integer: '0',
  float: '0',
  enum: '0',
  pointer: 'NULL',
};

export const DIALECTS: Record<Language, Dialect> = {
  'c++': {
    language: 'c++',
    null: 'nullptr',
    auto: 'auto',
    bound: 'auto&&',
    zeroed: (type, name) => `${spell(type, name)}{};`,
    cast: (type, expression) => `static_cast<${spell(type)}>(${expression})`,
  },
  c: {
    language: 'c',
    null: 'NULL',
    auto: '__auto_type',
    bound: '__auto_type',
    zeroed: (type, name) => `${spell(type, name)} = ${ZEROS[type.kind] ?? '{0}'};`,
    cast: (type, expression) => `(${spell(type)})${expression}`,
  },
};

/** A C++ variable that `code` makes an `askeleton::Buffer` of. */
export const cppBuffer = (name: string, code: string): BufferCode => ({
  lines: [`auto ${name} = ${code};`],
  data: `${name}.data()`,
  size: `${name}.size()`,
});

/** What C and C++ ask of the runtime in the same words. */
export const surroundingsOf = (value: Inputs['value']): Pick<Inputs, 'environment' | 'clearErrno'> => ({
  environment: (variable, index) => [
    index === undefined
      ? `askeleton_hide_variable("${variable}");`
      : `askeleton_set_variable("${variable}", ${value(index, C_STRING)});`,
  ],
  clearErrno: ['askeleton_clear_errno();'],
});

/** Reads the values from the running case, through the C++ runtime. */
export function caseInputs(keyOf: (index: number) => string): Inputs {
  const key = (index: number): string => JSON.stringify(keyOf(index));
  const value = (index: number, type: Type): string =>
    `in<${spell({ ...type, const: false })}>(${key(index)})`;
  return {
    key,
    value,
    ...surroundingsOf(value),
    variable: (index, type, name) =>
      type.kind === 'array'
        ? [`${spell({ ...type, const: false }, name)}{};`, `read_into(${key(index)}, ${name});`]
        : [`${type.const ? 'const ' : ''}auto ${name} = ${value(index, type)};`],
    buffer: (index, { element }, name) => cppBuffer(name, `in_buffer<${spell(element)}>(${key(index)})`),
    outBuffer: (element, name, size) =>
      cppBuffer(name, `out_buffer<${spell({ ...element, const: false })}>(${size})`),
    file: (index, name) => [`FILE* ${name} = in_file(${key(index)});`],
    path: (index, name) => [`const char* ${name} = in_path(${key(index)});`],
  };
}
