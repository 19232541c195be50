// Holds the page's checks to the readers that askeleton itself uses.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLine } from '../../src/lib/cfg/lines.js';
import type { Shape } from '../../src/lib/model/shape.js';
import { Declarations } from '../../src/stages/7-report/review/declarations.js';
import { ruleFor } from '../../src/stages/7-report/review/rules.js';
import { parseInline } from '../../src/lib/values/inline.js';
import { lineProblem, trimBlanks, valueProblem } from '../../templates/review/values.js';

const FIXTURE = `
ASKELETON_ENUM(geo::Tint) {
  ASKELETON_ENUMERATORS(geo::Tint::Red, geo::Tint::a);
}
ASKELETON_STRUCT(geo::Spot) {
  ASKELETON_MEMBER(x);
  ASKELETON_OUTPUT(owner);
  ASKELETON_MEMBER(lit);
}
`;
const SOURCE =
  'using Level = std::int8_t;\nstruct Spot {\n  Level x = 0; // across\n  void* owner;\n  bool lit;\n};';
const declarations = new Declarations(FIXTURE, [SOURCE]);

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
  String.raw`1 0 -128 128 0x7f 0b1 2.5 1e39 nan TRUE Red geo::Tint::a a nullptr "a" "\q" "\x41" "a;b" "" " ; # \ |`.split(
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
  const isRefused = (sample: string) => Boolean(valueProblem(ruleFor('float', declarations), sample));
  expect(['1e-46', '1e-400', '0e-46', '1e-45', '0x0'].filter(isRefused)).toEqual(['1e-46', '1e-400']);
});

it.each<[string, Shape]>([
  ['bool', bool],
  ['geo::Level', level],
  ['char', { ...level, character: true } as Shape],
  ['float', { type, kind: 'float', bits: 32 }],
  [
    'geo::Tint',
    { type, kind: 'enum', flags: false, enumerators: ['Red', 'a'].map((name) => ({ name, value: 0n })) },
  ],
  ['std::string', text],
  ['const char*', { ...text, nullable: true } as Shape],
  ['unsigned char[3]', { ...text, maxLength: 3 } as Shape],
  ['std::array<signed char, 2>', listOf(level, { length: 2 })],
  ['const geo::Spot*', listOf(groupOf(level, bool), { nullable: true })],
  ['std::map<std::string, int8_t>', listOf(groupOf(text, level))],
  ['std::vector<std::optional<bool>>', listOf({ type, kind: 'optional', of: bool })],
])('refuses exactly what is no %s', (name, shape) => {
  const rule = ruleFor(name, declarations);
  const lines = samples.filter((sample) => sample && !lineProblem(sample));
  const accepted = lines.filter((sample) => !valueProblem(rule, sample));
  expect(accepted.length).toBeGreaterThan(0);
  expect(new Set(accepted)).toEqual(
    new Set(lines.filter((sample) => parseInline(shape, sample) !== undefined)),
  );
});
