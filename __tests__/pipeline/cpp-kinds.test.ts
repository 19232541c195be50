import { beforeAll, describe, expect, it } from 'vitest';
import { casesOf, fixture, generate, make, read, SANITIZERS, skipsOf } from './suite.js';

describe('C++ callables of every kind', () => {
  const root = fixture('cpp-kinds');
  let report: Awaited<ReturnType<typeof generate>>;
  const values = (scenario: string) => casesOf(read(root, 'values/values.cfg'), scenario);
  const objects = (scenario: string) => casesOf(read(root, 'objects/objects.cfg'), scenario);

  beforeAll(async () => {
    report = await generate(root, ['--budget', '150']);
  });

  it('all get a passing test, and the private ones are reached through their callers', () => {
    expect(skipsOf(report)).toEqual({
      'Buffer::is_blank': 'non_public',
      'Token::Token': 'non_public',
      'geo::v1::checked': 'non_public',
    });
    expect(report.items.find(({ name }) => name === 'is_blank')?.reached_through).toEqual(['Buffer::trim']);
    expect(report.dropped_tests).toEqual([]);
    expect(report.findings).toEqual([]);
  });

  it("spells library types as ASkeleTon's .cfg does", () => {
    expect(values('halve')).toContainEqual({ 'value.has_value': 'false', 'expected.has_value': 'false' });
    expect(values('split')[0]).toMatchObject({
      'all.0': '3',
      'all.1': 'x',
      'expected.first': '3',
      'expected.second': 'x',
    });
    expect(values('keys')[0]?.table).toMatch(/^\{\(\w+,\d+\)/);
    expect(values('other')).toContainEqual({ color: 'Red', expected: 'Green' });
  });

  it('records exceptions, streams, default arguments and what a callback was given', () => {
    expect(values('checked')).toContainEqual({
      value: '-1',
      'expected.throws': 'std::invalid_argument',
      'expected.what': 'negative value',
    });
    expect(values('operator_shift_left')[0]).toMatchObject({ 'expected.out': '3x5' });
    expect(values('repeat_with_defaults')).toEqual([{ text: 'abc', expected: 'abcabc' }]);
    expect(values('holds')[0]).toMatchObject({ value: '5', 'expected.calls': '{test(5)}' });
  });

  it('instantiates a template with the type that the project uses', () => {
    expect(read(root, 'values/values_test.cpp')).toContain('clamp_to<double>(');
    expect(read(root, 'values/values_test.cpp')).not.toContain('clamp_to<int>(');
  });

  it('takes an object from a subclass, a stub, an owner, a singleton or a factory', () => {
    const test = read(root, 'objects/objects_test.cpp');
    for (const making of [
      'Square shape',
      'StubClock clock',
      'book.add_page()',
      'Registry::instance()',
      'Token::create(',
    ])
      expect(test).toContain(making);
    expect(objects('is_night').map((each) => `${each.hour_result} ${each.expected}`)).toEqual(
      expect.arrayContaining(['21 false', '22 true']),
    );
    expect(objects('is_night')[0]?.['expected.calls']).toMatch(/^\{Clock\.hour\(\)/);
  });

  it('never reads through an iterator that is past the end', () => {
    const scenarios = read(root, 'objects/objects_test.cpp').match(/TEST_SCENARIO\(Entry_[^]*?^\}/gm)!;
    expect(scenarios.filter((scenario) => !scenario.includes('.add('))).toEqual([]);
    expect(scenarios.join()).toContain('entry++;');
  });

  it('shows what a void method did', () => {
    expect(objects('Buffer_trim').some((each) => each.text !== each['expected.text'])).toBe(true);
  });

  it('gives a suite that is clean under sanitizers and warnings with Clang', () => {
    const { passes, output } = make(
      root,
      'test',
      'CC=clang',
      'CXX=clang++',
      ...SANITIZERS.map((variable) => `${variable} -Wall -Wextra`),
    );
    expect(passes, output).toBe(true);
    expect(output).not.toMatch(/(_test\.cpp|_fixture\.hpp):\d+:\d+: warning/);
  });
});
