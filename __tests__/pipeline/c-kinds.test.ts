import { beforeAll, describe, expect, it } from 'vitest';
import { casesOf, fixture, generate, make, read, SANITIZERS, skipsOf } from './suite.js';

describe('C functions of every kind', () => {
  const root = fixture('c-kinds');
  let report: Awaited<ReturnType<typeof generate>>;
  const values = (scenario: string) => casesOf(read(root, 'values/values.cfg'), scenario);
  const handles = (scenario: string) => casesOf(read(root, 'handles/handles.cfg'), scenario);

  beforeAll(async () => {
    report = await generate(root, ['--budget', '150']);
  });

  it('all get a passing test, even those that need an undefined function', () => {
    expect(skipsOf(report)).toEqual({});
    expect(report.items).toHaveLength(42);
    expect(report.dropped_tests).toEqual([]);
    expect(report.findings).toEqual([]);
  });

  it('records results, out-parameters, buffers, files, output and globals', () => {
    expect(values('twice')).toContainEqual({ value: '3', expected: '6' });
    expect(values('root').map((each) => each.expected)).toContain('nan');
    expect(values('mirrored')[0]).toEqual({ 'p.x': '3', 'p.y': '5', 'expected.x': '5', 'expected.y': '3' });
    expect(values('swap')[0]).toEqual({ a: '3', b: '5', 'expected.a': '5', 'expected.b': '3' });
    expect(values('sum')[0]).toEqual({ values: '{3,5,2}', expected: '10' });
    expect(values('greet')[0]).toMatchObject({ name: 'item', 'expected.buffer': 'hi item' });
    expect(values('span')[0]).toEqual({ begin: 'abc', expected: '3' });
    expect(values('write_line')[0]?.['expected.file']).toContain('line 5\\n');
    expect(values('say')[0]).toMatchObject({ format: 'abc', 'expected.stdout': 'abc' });
    expect(values('scaled')[0]).toMatchObject({
      value: '3',
      calls: '5',
      scale: '2',
      expected: '6',
      'expected.calls': '6',
    });
  });

  it('keeps any string through the .cfg', () => {
    const results = values('awkward').map((each) => each.expected);
    expect(results).toEqual(
      expect.arrayContaining(['"a;b \\"c\\"\\n\\\\"', '"\\xff\\x01#"', '""', 'nullptr']),
    );
  });

  it('tests a static function on both sides of its bound', () => {
    expect(values('hidden')).toEqual(
      expect.arrayContaining([
        { value: '10', expected: '0' },
        { value: '11', expected: '1' },
      ]),
    );
  });

  it("makes objects with the library's own functions, and checks them through its getters", () => {
    expect(handles('counter_add')[0]).toMatchObject({
      start: '1',
      amount: '5',
      'expected.counter_value': '6',
    });
    expect(handles('list_last').map((each) => each.expected)).toEqual(expect.arrayContaining(['-1']));
    expect(handles('text_append')[0]).toMatchObject({ initial: 'abc', letter: 'x', expected: 'abcx' });
    expect(handles('sensor_or_default')).toContainEqual(
      expect.objectContaining({ channel: '0', 'expected.calls': '{read_sensor(0)}' }),
    );
  });

  it('reads all its scenarios back as they were written', async () => {
    const files = [
      'values/values.cfg',
      'values/values_test.cpp',
      'handles/handles.cfg',
      'handles/handles_test.cpp',
    ];
    const before = files.map((file) => read(root, file));
    await generate(root, ['--budget', '150']);
    expect(files.map((file) => read(root, file))).toEqual(before);
  });

  it('gives a suite that is clean under sanitizers and warnings with Clang at -O2', () => {
    const strict = SANITIZERS.map((variable) => `${variable} -O2 -Wall -Wextra`);
    const { passes, output } = make(root, 'test', 'CC=clang', 'CXX=clang++', ...strict);
    expect(passes, output).toBe(true);
    expect(output).not.toMatch(/(_test\.cpp|_fixture\.hpp|_bridge\.c):\d+:\d+: warning/);
  });
});
