import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { spell } from '../../src/lib/model/spelling.js';
import type { Type } from '../../src/lib/model/type.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { cppDescriptions } from '../../src/lib/render/descriptions.js';
import { candidates, typicalValue } from '../../src/lib/values/candidates.js';
import { decode, encode } from '../../src/lib/values/codec.js';
import { describeTypes } from '../../src/lib/values/describe.js';
import { mutate } from '../../src/lib/values/mutate.js';
import { Random } from '../../src/lib/values/random.js';
import { makeTree } from '../support/files.js';
import {
  BOOL,
  BYTE,
  CHAR,
  context,
  DOUBLE,
  ECHOED_TYPES,
  enumeration,
  FLOAT,
  hints,
  INT,
  array,
  OTHER_TYPES,
  record,
  shape,
  SIZE,
  std,
  STRING,
} from './sample.js';

type Lines = Record<string, string>;

const here = import.meta.dirname;
const runtime = assetPath('templates', 'runtime');
const types = [...ECHOED_TYPES, ...OTHER_TYPES];
const WARNINGS = ['-Wall', '-Wextra', '-Werror', `-I${runtime}`, `-I${here}`];
const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
let folder: string;

function source(): string {
  const described = describeTypes([...types, record('Holder')], context);
  const echo = (type: Type): string =>
    type.kind === 'array'
      ? `${spell(type, 'v')}; as::read_into("v", v); expect("v", v);`
      : `expect("v", in<${spell(type)}>("v"));`;
  return [
    ...['askeleton_values.hpp', ...described.systemIncludes, 'string.h'].map(
      (header) => `#include <${header}>`,
    ),
    '#include "sample.hpp"',
    ...cppDescriptions(described, context.unit),
    '#include "probes.hpp"',
    'extern "C" void run_probe(const char* name) {',
    ...types.map((type) => {
      const line = `if (!strcmp(name, "${spell(type)}")) { ${echo(type)} return; }`;
      // Clang before 19 cannot use the std::expected of libstdc++.
      return line.includes('std::expected') ? `#ifdef __cpp_lib_expected\n${line}\n#endif` : line;
    }),
    'probes.at(name)(); }',
  ].join('\n');
}

beforeAll(() => {
  folder = makeTree({ 'probe.cpp': source() });
  const codecs = readdirSync(runtime).filter((file) => /^askeleton_value.*\.c$/.test(file));
  const sources = [...codecs.map((file) => join(runtime, file)), join(here, 'host.c')];
  execFileSync('gcc', ['-std=c99', '-pedantic', ...WARNINGS, ...SANITIZERS, '-c', ...sources], {
    cwd: folder,
  });
  const objects = readdirSync(folder).filter((file) => file.endsWith('.o'));
  execFileSync(
    'g++',
    ['-std=c++2b', '-fno-rtti', ...WARNINGS, ...SANITIZERS, 'probe.cpp', ...objects, '-o', 'probe'],
    { cwd: folder },
  );
});

/** What each case observes. Leaks count, unless a rejection may have jumped over a destructor. */
function runAll(probe: string | Type, cases: Lines[], findLeaks = true): Lines[] {
  const name = typeof probe === 'string' ? probe : spell(probe);
  const input = cases.map((lines) =>
    [...Object.entries(lines).map((line) => line.join('=')), `!${name}\n`].join('\n'),
  );
  const output = execFileSync('./probe', {
    cwd: folder,
    input: Buffer.from(input.join(''), 'latin1'),
    encoding: 'latin1',
    maxBuffer: 2 ** 26,
    env: findLeaks ? {} : { ASAN_OPTIONS: 'detect_leaks=0' },
  });
  const linesOf = (block: string): Lines =>
    Object.fromEntries([...block.matchAll(/^([^=\n]+)=(.*)$/gm)].map((line) => [line[1], line[2]]));
  return output.split(/^\.\n/m).slice(0, -1).map(linesOf);
}

const run = (probe: string | Type, lines: Lines, findLeaks = true): Lines =>
  runAll(probe, [lines], findLeaks)[0]!;

function casesFor(type: Type): Lines[] {
  const own = shape(type);
  const random = new Random(spell(type));
  const values = [typicalValue(own, hints()), ...candidates(own, hints({ density: 'exhaustive' }))];
  for (let count = 0; count < 300; count++)
    values.push(
      mutate(own, random.pick(values), random, { strings: ['nullptr', 'TRUE', '\\'], numbers: [0.1, 77n] }),
    );
  return values
    .map((value) => Object.fromEntries(encode(own, value, 'v').map(({ key, text }) => [key, text])))
    .filter((lines) => Object.values(lines).every((text) => text.length < 2000));
}

describe('the runtime and the generator agree', () => {
  test.each(ECHOED_TYPES.map((type) => [spell(type), type] as const))('on the spelling of %s', (_, type) => {
    // A result is spelled out where an input may be a repetition, so those have a test of their own.
    const cases = casesFor(type).filter(
      (lines) => !Object.values(lines).some((text) => /\\\{\d+\*/.test(text)),
    );
    expect(runAll(type, cases)).toEqual(cases);
  });

  test.each(OTHER_TYPES.map((type) => [spell(type), type] as const))('on what is a valid %s', (_, type) => {
    expect(runAll(type, casesFor(type)).filter((lines) => 'rejected' in lines)).toEqual([]);
  });

  test('on repetitions', () => {
    const texts = ['['.repeat(300), `${'<a>'.repeat(20)}x${'\0"'.repeat(30)}`, `${'\\'.repeat(40)}{2*a\\}`];
    const cases = texts.map((text) => ({ v: encode(shape(STRING), text, 'v')[0]!.text }));
    for (const { v } of cases) expect(v).toMatch(/^"\\\{\d+\*/);
    const read = runAll(STRING, cases).map(({ v }) => decode(shape(STRING), [{ key: 'v', text: v! }], 'v'));
    expect(read).toEqual(texts);
  });

  test('on every byte', () => {
    const bytes = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
    const texts = [...bytes, ...bytes.map((byte) => `a${byte}b`), bytes.join('')];
    const cases = texts.map((text) => ({ v: encode(shape(STRING), text, 'v')[0]!.text }));
    const read = runAll(STRING, cases).map(({ v }) => decode(shape(STRING), [{ key: 'v', text: v! }], 'v'));
    expect(read).toEqual(texts);
  });

  test('on the shortest digits of any double', () => {
    const random = new Random('doubles');
    const doubles = new Float64Array(Uint32Array.from({ length: 4000 }, () => random.below(2 ** 32)).buffer);
    const cases = [...doubles, 5e-324, 1e21, 1e-7, 0.000001, 0.1 + 0.2].map((number) => ({
      v: encode(shape(DOUBLE), number, 'v')[0]!.text,
    }));
    expect(runAll(DOUBLE, cases).map(({ v }) => v!.length)).toEqual(cases.map(({ v }) => v.length));
    expect(runAll(DOUBLE, cases).map(({ v }) => Number(v))).toEqual(cases.map(({ v }) => Number(v)));
  });

  const strings = std('vector', STRING);
  test.each<[Type, string, string]>([
    [BOOL, ' TRUE ', 'true'],
    [INT, '-0x10', '-16'],
    [INT, '+010', '10'],
    [CHAR, '0x41', 'A'],
    [CHAR, '"7"', '7'],
    [DOUBLE, '.5E+1', '5'],
    [DOUBLE, '0x10', '16'],
    [FLOAT, '-Infinity', '-inf'],
    [enumeration('geo::Color'), 'geo::Color::Green', 'Green'],
    [enumeration('geo::Color'), '200', 'Blue'],
    [enumeration('Mode'), 'MODE_SYNC | 1', 'MODE_READ|MODE_SYNC'],
    [std('strong_ordering'), 'std::strong_ordering::equivalent', 'equal'],
    [STRING, 'C:\\new', 'C:\\new'],
    [strings, '{ a b , "c,d" }', '{a b,"c,d"}'],
  ])('in reading %# as people write it', (type, text, clean) => {
    expect(run(type, { v: text })).toEqual({ v: clean });
    expect(encode(shape(type), decode(shape(type), [{ key: 'v', text }], 'v')!, 'v')[0]!.text).toBe(clean);
  });

  test.each<[Type, string, RegExp]>([
    [INT, '', /not a whole number/],
    [INT, '12abc', /'12abc' is not a whole number/],
    [INT, '2147483648', /out of range/],
    [BYTE, '-1', /out of range/],
    [SIZE, '18446744073709551616', /out of range/],
    [DOUBLE, '2,5', /decimal point/],
    [FLOAT, '1e39', /range/],
    [BOOL, 'yes', /neither true nor false/],
    [CHAR, 'ab', /one character/],
    [enumeration('Mode'), 'MODE_REED', /enumerator/],
    [STRING, '"a\\q"', /escape/],
    [std('strong_ordering'), 'unordered', /no such ordering/],
    [STRING, '"a"b', /closing quote/],
    [STRING, 'nullptr', /quote it/],
    [strings, '{a,,b}', /empty item/],
    [strings, '{a,(b}', /does not close/],
    [array(array(INT, 3), 2), '{{1,2,3},{1}}', /1 items for an array of 3/],
    [array(array(CHAR, 4), 2), '{abcde,a}', /too long/],
  ])('in refusing %#', (type, text, problem) => {
    expect(run(type, { v: text }, false).rejected).toMatch(problem);
    expect(decode(shape(type), [{ key: 'v', text }], 'v')).toBeUndefined();
  });
});

describe('reading', () => {
  test('names the member that is missing or does not fit', () => {
    expect(run(record('Bits'), { 'v.low': '1' }).rejected).toBe('v.mid: the case has no such key');
    expect(run(record('Bits'), { 'v.low': '8' }).rejected).toMatch(/^v\.low: .*bit-field/);
  });

  test.each<[string, string | Type, Lines, RegExp]>([
    ['a float that would be zero', FLOAT, { v: '1e-46' }, /range/],
    ['a double that would be zero', DOUBLE, { v: '-1e-400' }, /range/],
    ['flags beyond their type', enumeration('geo::Color'), { v: 'Red|256' }, /range/],
    ['a sum of enumerators', enumeration('geo::Color'), { v: 'Color::Blue+Color::Red' }, /enumerator/],
    ['an overlong zero', 'wide', { v: '"\\xc0\\x80"' }, /UTF-8/],
    ['a code point beyond Unicode', 'wide', { v: '"\\xf4\\x90\\x80\\x80"' }, /UTF-8/],
    ['text that wraps its length', 'label', { 'v.text': 'a'.repeat(256) }, /^v\.text: .*length member/],
    ['an allocator for another function', 'callback', { v: 'malloc' }, /no allocator/],
    ['a failing free', 'callback', { v: 'free fails after 1' }, /write an allocator/],
    ['a chain with no end', 'chain', {}, /no such key/],
  ])('refuses %s', (_, probe, lines, problem) => {
    expect(run(probe, lines, false).rejected).toMatch(problem);
  });

  test('takes zero with any exponent, and the least number that is not', () => {
    expect(runAll(FLOAT, [{ v: '0.0e-99' }, { v: '1e-45' }])).toEqual([{ v: '0' }, { v: '1e-45' }]);
  });

  test('follows deep brackets up to a limit', () => {
    const tree = (depth: number) => ({
      'v.value': '1',
      'v.children': `${'{(1,'.repeat(depth)}{}${')}'.repeat(depth)}`,
    });
    expect(run(record('Tree'), tree(49))).toEqual(tree(49));
    expect(run(record('Tree'), tree(40_000), false).rejected).toMatch(/^v\.children: .*nested too deeply/);
  });

  test('keeps a buffer and its length consistent', () => {
    expect(run(record('Buffer'), { 'v.items': '{4,8}' })).toEqual({
      'v.items': '{4,8}',
      'v.count': '2',
      'v.capacity': '2',
    });
    expect(run(record('Range'), { 'v.begin': 'abc' })).toEqual({ 'v.begin': 'abc' });
    expect(run(record('Ring'), { 'v.values': '{5}' })).toEqual({ 'v.values': '{5}', 'v.count': '1' });
  });

  test('makes buffers', () => {
    expect(run('buffers', { text: 'abc', words: '{x,"y z,"}', none: 'nullptr' })).toEqual({
      out: 'abc',
      words: '{x,"y z,"}',
      ended: 'true',
      boxes: '{(0,0,Red,"")}',
      names: '{x,"y z,"}',
      none: 'nullptr',
      part: 'ab',
      negative: '""',
    });
  });

  test('makes files, and removes them even if they were closed', () => {
    expect(run('files', { kept: '"a\\nb"', none: 'nullptr' })).toEqual({
      first: 'a',
      kept: '"a\\nb!"',
      closed: '"X\\nb"',
      path: 'file1.txt',
      text: '"a\\nb"',
      absent: 'nullptr',
    });
    expect(readdirSync(folder).filter((file) => file.startsWith('kept'))).toEqual([]);
  });

  test('makes stubs that return their results in turn and record their calls', () => {
    expect(
      run('stubs', { first: '{1,2}', second: '{5}', log: '{}', visit: '{true}', turns: '{7,8}' }),
    ).toEqual({
      results: '{1,5,2,0}',
      visited: 'true',
      first: '{(xy,2),(c,1),(nullptr,0)}',
      second: '{(b,9)}',
      log: '{%d}',
      visit: '{(1,2,Red,z)}',
      turns: '{7,8,0}',
    });
  });

  test('makes an allocator that fails when told, and a partner that frees all but inputs', () => {
    const entries = encode(shape(record('Hooks')), [[1n], []], 'hooks');
    expect(entries.map(({ text }) => text)).toEqual(['malloc fails after 1', 'free']);
    const lines = Object.fromEntries(entries.map(({ key, text }) => [key, text]));
    expect(run('allocator', { ...lines, input: 'a' })).toEqual({ second: 'false' });
  });
});

describe('observing', () => {
  test('sorts what has no order of its own', () => {
    expect(run(std('unordered_map', INT, STRING), { v: '{(10,a),(-3,b),(9,c)}' })).toEqual({
      v: '{(-3,b),(9,c),(10,a)}',
    });
    expect(run(std('priority_queue', INT), { v: '{2,30,4}' })).toEqual({ v: '{2,4,30}' });
  });

  test('shows linked structs on one line, without addresses', () => {
    expect(run('snapshot', { 'items.items': '{4}' })).toEqual({
      list: '{next: {prev: @1, name: "a;b,", user: set}, prev: @2, value: 7}',
      null: 'nullptr',
      mixed: '{kind: 1, at.x: 3}',
      items: '{items: {4}, count: 1, capacity: 1}',
      chain: `${'{next: '.repeat(12)}...${'}'.repeat(12)}`,
    });
  });

  test('leaves out what cannot be observed', () => {
    expect(run('unobservable', { 'holder.id': '4' })).toEqual({
      'holder.id': '4',
      'holder.handle': 'false',
      'list.size': '2',
      owned: 'true',
      'pair.second': '1',
      address: 'true',
    });
  });

  test('sums up what is long, and still sees its end', () => {
    const [one, other] = runAll('lengthy', [{ last: 'x' }, { last: 'y' }]);
    expect(one!.text).toMatch(/^a{120}\.\.\. \(5001 characters, hash [\da-f]{8}\)$/);
    expect(one!.list).toMatch(/^\{(a,){59}a\.\.\. \(10001 characters, hash [\da-f]{8}\)$/);
    expect(one!.text).not.toBe(other!.text);
    expect(one!.list).not.toBe(other!.list);
  });

  test.each([
    ['int', '16', ['0x10', ' +16 '], ['17', '16x', '']],
    ['int', '9007199254740993', [], ['9007199254740992']],
    ['bool', 'true', ['TRUE', '1'], ['false', 'yes']],
    ['double', '0.30000000000000004', ['0.3', '3e-1'], ['0.3001', '0,3', 'nan', 'inf']],
    ['double', 'nan', ['NaN'], ['0']],
    ['double', 'inf', ['Infinity'], ['1e308', '-inf']],
    ['text', '10', ['"10"', '"\\x310"'], ['010', '0xa', '"10 "']],
    ['text', 'nullptr', [], ['"nullptr"', '""']],
    ['mode', '3', ['0x3', 'MODE_WRITE | MODE_READ'], ['MODE_READ', '2', '0x100000003', '3|0x100000000']],
    ['char', 'A', ['0x41', '65', '"A"'], ['0x42', '321', 'a']],
    ['int', '65', [], ['A']],
    ['double', '0', ['0e-400'], ['1e-400']],
    [
      'list',
      '{(a:b,1000000,0.1)}',
      ['{ (a:b, 0xF4240, 0.1000001) }'],
      ['{(a:b,1000001,0.1)}', '{(a:b,1000000,0.11)}', '{}', '{(a:b,1000000,0.1),}'],
    ],
    [
      'list',
      '{(true,1,1),(1,1,1)}',
      ['{(true,1,1.0),("1",1,1)}'],
      ['{(TRUE,1,1),(1,1,1)}', '{(true,1,1),(01,1,1)}'],
    ],
  ])('matches the %s %s however it is spelled', (probe, v, same, different) => {
    const results = runAll(
      `match ${probe}`,
      [v, ...same, ...different].map((match) => ({ v, match })),
    );
    expect(results.map(({ match }) => match)).toEqual([
      'yes',
      ...same.map(() => 'yes'),
      ...different.map(() => 'no'),
    ]);
  });

  test('matches a snapshot member by member', () => {
    const box = { 'v.width': '16', 'v.ratio': '0.1', 'v.color': 'Blue', 'v.label': 'a' };
    const texts = [
      '{width:0x10, ratio: 0.10000000001, color: 200, label: a}',
      '{height: 16, ratio: 0.1, color: Blue, label: "a"}',
    ];
    expect(
      runAll(
        'match snapshot',
        texts.map((match) => ({ ...box, match })),
      ),
    ).toEqual([{ match: 'yes' }, { match: 'no' }]);
  });
});

test('the runtime is clean under Clang too', () => {
  const compile = (): unknown =>
    execFileSync('clang++', ['-std=c++20', ...WARNINGS, '-fsyntax-only', 'probe.cpp'], { cwd: folder });
  expect(compile).not.toThrow();
});
