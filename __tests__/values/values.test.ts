import { describe, expect, test } from 'vitest';
import type { Shape, Value } from '../../src/lib/model/shape.js';
import { spell } from '../../src/lib/model/spelling.js';
import type { Type } from '../../src/lib/model/type.js';
import { cppDescriptions } from '../../src/lib/render/descriptions.js';
import { candidates, typicalValue } from '../../src/lib/values/candidates.js';
import { decode, encode } from '../../src/lib/values/codec.js';
import { describeTypes } from '../../src/lib/values/describe.js';
import { mutate, replaceOperand } from '../../src/lib/values/mutate.js';
import { Random } from '../../src/lib/values/random.js';
import {
  bufferShape,
  canSnapshot,
  isObservable,
  partialShapeOf,
  shapeOf,
} from '../../src/lib/values/shape.js';
import { complexity, holdsNull, isExtreme, simplifications } from '../../src/lib/values/shrink.js';
import {
  array,
  BYTE,
  C_STRING,
  CHAR,
  context,
  DOUBLE,
  ECHOED_TYPES,
  enumeration,
  hints,
  INT,
  OTHER_TYPES,
  pointer,
  record,
  shape,
  SHORT,
  std,
  STRING,
  VOID,
} from './sample.js';

const box = record('geo::Box');
const lines = (own: Shape, value: Value): string[] =>
  encode(own, value, 'v').map(({ key, text }) => `${key}=${text}`);
const typicalLines = (type: Type): string[] => lines(shape(type), typicalValue(shape(type), hints()));

describe('shapes', () => {
  test.each<[Type, string, RegExp]>([
    [pointer(VOID), 'unsupported_pointer_pointee', /void\*/],
    [pointer(pointer(INT)), 'unsupported_indirection', /int\*\*/],
    [array(INT), 'unsupported_array_shape', /int\[\]/],
    [pointer(record('Opaque')), 'incomplete_record', /Opaque/],
    [std('vector', record('Hidden')), 'missing_fixture_strategy', /Hidden/],
    [record('Holder'), 'missing_fixture_strategy', /member hidden: Hidden/],
    [std('mutex'), 'unsupported_type', /std::mutex/],
  ])('name what is at fault in %#', (type, reason, detail) => {
    expect(shapeOf(type, context)).toMatchObject({ reason, detail: expect.stringMatching(detail) });
  });

  test('are not given to objects, which can still be read in part and observed', () => {
    const objects = { ...context, isObject: (name: string) => name === 'Node' };
    expect(shapeOf(std('vector', record('Node')), objects)).toHaveProperty('reason');
    expect(lines(partialShapeOf('Node', objects), [1n, 'a'])).toEqual(['v.value=1', 'v.name=a']);
    expect([canSnapshot('Node', objects), canSnapshot('Hidden', objects)]).toEqual([true, false]);
    expect([record('Node'), record('Hidden'), VOID].map((type) => isObservable(type, objects))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('make text of byte buffers and lists of the rest', () => {
    expect([VOID, BYTE, INT].map((type) => bufferShape(type, context))).toMatchObject([
      { kind: 'text' },
      { kind: 'text' },
      { kind: 'list' },
    ]);
  });

  test('are described once, in an order that does not depend on the request', () => {
    const declarationsOf = (types: Type[]) => cppDescriptions(describeTypes(types, context), context.unit);
    const boxes = [std('vector', box), pointer(box)];
    expect(describeTypes(boxes, context).systemIncludes).toEqual(['vector']);
    expect(declarationsOf(boxes).map((text) => text.split('\n')[0])).toEqual([
      'ASKELETON_ENUM(geo::Color) {',
      'ASKELETON_STRUCT(geo::Box) {',
    ]);
    expect(declarationsOf(ECHOED_TYPES.toReversed())).toEqual(declarationsOf(ECHOED_TYPES));
  });
});

test('values keep the spelling of ASkeleTon', () => {
  expect(typicalLines(box)).toEqual(['v.width=3', 'v.ratio=1.5', 'v.color=Red', 'v.label=world']);
  expect(typicalLines(std('optional', INT))).toEqual(['v.has_value=true', 'v.value=3']);
  expect(typicalLines(std('tuple', CHAR, pointer(INT)))).toEqual(['v.0=a', 'v.1=5']);
  expect(typicalLines(std('map', INT, INT))).toEqual(['v={(3,5),(5,2),(2,7)}']);
  expect(encode(shape(std('vector', INT)), [4n], 'sizes')).toEqual([
    { key: 'sizes', text: '{4}', type: 'std::vector<int>' },
  ]);
});

describe('candidates', () => {
  const rules = [10n, 11n, 9n, 20n].map((value) => ({ path: [], value }));

  test('start with as many rule values as allowed', () => {
    expect(candidates(shape(INT), hints({ ruleMaxCases: 2 }, { rules })).slice(0, 3)).toEqual([10n, 11n, 0n]);
    expect(candidates(shape(INT), hints({ budget: 9 }, { rules })).slice(0, 4)).toEqual([10n, 11n, 9n, 20n]);
    expect(candidates(shape(INT), hints({ ruleData: false }, { rules }))[0]).toBe(0n);
  });

  test('put a rule value in its member, or make it a length', () => {
    const [wide] = candidates(shape(pointer(box)), hints({}, { rules: [{ path: ['width'], value: 99n }] }));
    expect(lines(shape(pointer(box)), wide!)).toEqual(['v.width=99', ...typicalLines(box).slice(1)]);
    expect(
      candidates(shape(STRING), hints({}, { rules: [{ path: [], value: 8n, isLength: true }] }))[0],
    ).toHaveLength(8);
  });

  test('grow with the density', () => {
    expect(candidates(shape(SHORT), hints({ density: 'minimal' })).slice(0, -2)).toEqual([
      0n,
      -32768n,
      32767n,
    ]);
    expect(candidates(shape(SHORT), hints())).toEqual(expect.arrayContaining([1n, -1n, -32767n, 32766n]));
    expect(candidates(shape(C_STRING), hints())).not.toContain(null);
    expect(candidates(shape(C_STRING), hints({ density: 'exhaustive' }))).toContain(null);
    expect(candidates(shape(DOUBLE), hints({ density: 'exhaustive' }))).toEqual(
      expect.arrayContaining([NaN, Infinity, Number.EPSILON]),
    );
  });

  test('end with values of the profile', () => {
    expect(candidates(shape(STRING), hints({ profile: 'safe' })).at(-1)).toMatch(/^[a-z]{1,4}$/);
    expect(candidates(shape(STRING), hints({ profile: 'stress' })).at(-1)).toMatch(/^.{64,}$/);
  });

  test('are typical by position, name and configured default', () => {
    expect([0, 1].map((position) => typicalValue(shape(INT), hints({}, { position })))).toEqual([3n, 5n]);
    expect(typicalValue(shape(STRING), hints({}, { name: 'fieldSeparator' }))).toBe(',');
    expect(typicalValue(shape(BYTE), hints({}, { defaults: { unsigned_char: '42' } }))).toBe(42n);
  });
});

describe('the search', () => {
  const dictionary = { strings: ['true', 'a\0b'], numbers: [1000n, -0.5, 2n ** 70n] };

  test.each([...ECHOED_TYPES, ...OTHER_TYPES].map((type) => [spell(type), type] as const))(
    'keeps a %s valid, and shrinks it strictly',
    (name, type) => {
      const own = shape(type);
      const random = new Random(name);
      const expectValid = (value: Value): void =>
        expect(decode(own, encode(own, value, 'v'), 'v')).toEqual(value);
      let value = typicalValue(own, hints());
      for (let step = 0; step < 60; step++) expectValid((value = mutate(own, value, random, dictionary)));
      for (
        let [simpler] = simplifications(own, value);
        simpler !== undefined;
        [simpler] = simplifications(own, value)
      ) {
        expect(complexity(own, simpler)).toBeLessThan(complexity(own, value));
        expectValid((value = simpler));
      }
    },
  );

  test('makes no duplicate keys and no unnamed enumerators', () => {
    const own = shape(std('map', enumeration('Sign'), INT));
    const random = new Random(2);
    let value = typicalValue(own, hints());
    for (let step = 0; step < 500; step++) {
      value = mutate(own, value, random, dictionary);
      expect(['', '-1', '1', '-1,1', '1,-1']).toContain((value as Value[][]).map(([key]) => key).join());
    }
  });

  test('repeats for a seed', () => {
    const walk = (seed: string): Value[] => {
      const random = new Random(seed, 1);
      return Array.from({ length: 20 }, () => mutate(shape(STRING), 'abc', random, dictionary));
    };
    expect(walk('a')).toEqual(walk('a'));
    expect(walk('a')).not.toEqual(walk('b'));
  });

  test.each<[Type, Value, bigint | string, bigint | string, Value | undefined]>([
    [INT, -1n, 0xffffffffn, 0xfffffff0n, -16n],
    [INT, 5n, 6n, 7n, undefined],
    [STRING, 'xay', 97n, 123n, 'x{y'],
    [STRING, 'say abc', 'abc', 'null', 'say null'],
    [STRING, 'abc', 3n, 5n, 'abcaa'],
    [STRING, 'abcd', 0x64636261n, 0x46464952n, 'RIFF'],
    [std('pair', INT, INT), [4n, 9n], 9n, 1234n, [4n, 1234n]],
    [std('vector', INT), [7n, 8n], 2n, 1n, [7n]],
  ])('puts a wanted operand in place %#', (type, value, seen, wanted, expected) => {
    expect(replaceOperand(shape(type), value, seen, wanted, new Random(1))).toEqual(expected);
  });

  function shrink(type: Type, start: Value, keeps: (value: Value) => boolean): Value {
    const simpler = [...simplifications(shape(type), start)].find(keeps);
    return simpler === undefined ? start : shrink(type, simpler, keeps);
  }

  test('shrinks to a threshold and to readable text', () => {
    expect(shrink(INT, 2_000_000_000n, (value) => (value as bigint) > 1234n)).toBe(1235n);
    expect(shrink(STRING, '\x01Q[\xff,Z]\t', (value) => /\[.,.\]/s.test(value as string))).toBe('[a,a]');
  });

  test('knows which inputs are unreasonable', () => {
    expect([1000n, 2147483647n].map((value) => isExtreme(shape(std('vector', INT)), [value]))).toEqual([
      false,
      true,
    ]);
    expect([2.5, NaN, 1e300].map((value) => isExtreme(shape(DOUBLE), value))).toEqual([false, true, true]);
    expect(holdsNull(shape(std('pair', INT, C_STRING)), [1n, null])).toBe(true);
    expect(holdsNull(shape(std('optional', INT)), null)).toBe(false);
  });
});
