// Holds the page's checks to the readers that askeleton itself uses.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLine } from '../../src/lib/cfg/lines.js';
import type { Shape } from '../../src/lib/model/shape.js';
import type { Type } from '../../src/lib/model/type.js';
import { spell } from '../../src/lib/model/spelling.js';
import { editRulesFor } from '../../src/lib/values/edit-rules.js';
import { parseInline } from '../../src/lib/values/inline.js';
import { lineProblem, trimBlanks, valueProblem } from '../../templates/review/values.js';
import * as sample from '../values/sample.js';

const {
  array,
  BOOL,
  BYTE,
  C_STRING,
  CHAR,
  constant,
  enumeration,
  FLOAT,
  integer,
  pointer,
  record,
  std,
  STRING,
} = sample;
const LEVEL = { ...integer('signed char', 8), alias: 'geo::Level' };
const ruleFor = (declared: Type) => editRulesFor([spell(declared)], [declared], sample.context)[0]![1];

const type = { kind: 'void' } as const;
const bool: Shape = { type, kind: 'bool' };
const level: Shape = { type, kind: 'integer', min: -128n, max: 127n, character: false };
const text: Shape = { type, kind: 'text', binary: true, nullable: false, wide: false };
const listOf = (of: Shape, more = {}): Shape => ({ type, kind: 'list', of, unique: false, ...more });
const groupOf = (...shapes: Shape[]): Shape => ({
  type,
  kind: 'fields',
  fields: shapes.map((shape) => ({ name: '', shape })),
});

const WORDS =
  String.raw`1 0 -128 128 0x7f 0b1 2.5 1e39 nan TRUE Red geo::Color::Blue a nullptr "a" "\q" "\x41" "a;b" "" " ; # \ |`.split(
    ' ',
  );
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc
      .array(fc.constantFrom(...WORDS, ' ', ',', '{', ')'), { minLength: 1, maxLength: 2 })
      .map((words) => words.join('')),
    fc.constantFrom(...WORDS),
    fc
      .tuple(fc.constantFrom('{}', '()'), fc.array(tie('value'), { maxLength: 3 }))
      .map(([[open, close], items]) => open + items.join() + close),
  ),
}));
const samples = fc.sample(value, { seed: 1, numRuns: 6000 }).map(trimBlanks);
samples.push('{a: "b;"}', '{a: "}', '{(1,TRUE)}', '{(128,TRUE)}', '{("a",1)}', '{(a,128)}');

it('refuses exactly the texts that cannot stand on a line', () => {
  const isRead = (sample: string) => {
    const line = readLine(`key=${sample};#int`);
    return line.kind === 'entry' && line.entry.text === sample;
  };
  expect(samples.filter((sample) => isRead(sample) === Boolean(lineProblem(sample)))).toEqual([]);
});

it('refuses a number that would be zero', () => {
  const isRefused = (sample: string) => Boolean(valueProblem(ruleFor(FLOAT), sample));
  expect(['1e-46', '1e-400', '0e-46', '1e-45', '0x0'].filter(isRefused)).toEqual(['1e-46', '1e-400']);
});

it.each<[string, Type, Shape]>([
  ['bool', BOOL, bool],
  ['geo::Level', LEVEL, level],
  ['char', CHAR, { ...level, character: true } as Shape],
  ['float', FLOAT, { type, kind: 'float', bits: 32 }],
  [
    'geo::Color',
    enumeration('geo::Color'),
    {
      type,
      kind: 'enum',
      flags: false,
      enumerators: ['Red', 'Green', 'Blue'].map((name) => ({ name, value: 0n })),
    },
  ],
  ['std::string', STRING, text],
  ['const char*', C_STRING, { ...text, nullable: true } as Shape],
  ['unsigned char[3]', array(BYTE, 3), { ...text, maxLength: 3 } as Shape],
  ['std::array<signed char, 2>', std('array', LEVEL, '2'), listOf(level, { length: 2 })],
  [
    'const std::pair<geo::Level, bool>*',
    pointer(constant(std('pair', LEVEL, BOOL))),
    listOf(groupOf(level, bool), { nullable: true }),
  ],
  ['std::map<std::string, int8_t>', std('map', STRING, LEVEL), listOf(groupOf(text, level))],
  [
    'std::vector<std::optional<bool>>',
    std('vector', std('optional', BOOL)),
    listOf({ type, kind: 'optional', of: bool }),
  ],
])('refuses exactly what is no %s', (_name, declared, shape) => {
  const rule = ruleFor(declared);
  const lines = samples.filter((sample) => sample && !lineProblem(sample));
  const accepted = lines.filter((sample) => !valueProblem(rule, sample));
  expect(accepted.length).toBeGreaterThan(0);
  expect(new Set(accepted)).toEqual(
    new Set(lines.filter((sample) => parseInline(shape, sample) !== undefined)),
  );
});

it('finds the types within a struct, and gives no rule for a name that it does not know', () => {
  const names = ['geo::Color', 'char[8]', 'Node*, non-null', 'Missing'];
  expect(editRulesFor(names, [pointer(record('geo::Box'))], sample.context)).toEqual([
    ['geo::Color', { kind: 'enum', names: ['Red', 'Green', 'Blue'] }],
    ['char[8]', { kind: 'text', maxLength: 8 }],
    ['Node*, non-null', { kind: 'bool' }],
  ]);
});
