import { beforeAll, expect, test } from 'vitest';
import { spell } from '../../src/lib/model/spelling.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { callable, unitOf } from './support.js';

const c = `#include <assert.h>
#include <string.h>
#define LIMIT (2 * 5)
enum mode { SLOW = 3, FAST = 7 };
struct box { struct { int width; } size; };
static const int step = 4;
int total, seen[3];
int above(int a) { return a > LIMIT; }
int range(unsigned a, double b) { return 0 < a && b <= 0.5; }
int assigned(int a) { a = 2 + 2; return a; }
int chosen(enum mode mode) { switch (mode) { case SLOW: case FAST: return 1; } return 0; }
int divides(int a, int b) { return a % step == 0 ? 100 / b : 0; }
int nested(const struct box *box) { return box && box->size.width == 12; }
int texts(const char *s) { assert(s != NULL); return !strcmp(s, "on") || strlen(s) == 8; }
int forwards(int x) { return above(x); }
int shadows(int a) { { int a = 1; return a == 9; } }
static int sum(const int *values, int count) { int s = 0; for (int i = 0; i < count; i++) s += values[i]; return s; }
int mean(int n, const int *all) { return sum(all, n); }
void copy(void *to, size_t size, const void *from) { memcpy(to, from, size); }
int walk(const void *data, size_t size) { const unsigned char *p = data; while (size--) total += *p++; return 0; }
int at(const int *values, int index, int *out) { if (out != NULL) *out = values[index]; return seen[0]; }
int passes(int *out) { return at(seen, 0, out); }
void reset(void) { total = 0; }
`;

const cpp = `#include <optional>
#include <string>
int defaults(int a = 5, std::string s = "hi") { return a; }
int optional(std::optional<int> limit) { return limit && *limit < 7; }
int text(const std::string& s) { if (s == "abc" || s.size() > 3) throw 1; delete[] new int[2]; return 0; }
void give(int& out) { out = 1; }
`;

let unit: Unit;
beforeAll(async () => {
  const [first, second] = await Promise.all([unitOf({ 'a.c': c }), unitOf({ 'a.cpp': cpp })]);
  unit = { ...first, callables: [...first.callables, ...second.callables] };
});

const factsOf = (name: string) => callable(unit, name).definition!.facts;
const useOf = (name: string, parameter = 0) => factsOf(name).parameters[parameter]!;

test.each([
  ['above', 0, [10n, 11n, 9n]],
  ['range', 0, [0n, 1n]],
  ['range', 1, [0.5, 0.6, 0.4]],
  ['assigned', 0, [4n, 5n, 3n]],
  ['chosen', 0, [3n, 7n, 8n]],
  ['divides', 0, [0n, 4n, 8n, 1n, 5n]],
  ['divides', 1, [1n, 2n]],
  ['forwards', 0, [10n, 11n, 9n]],
  ['shadows', 0, []],
  ['defaults', 0, [5n, 6n, 4n]],
  ['defaults', 1, ['hi', 'hix']],
])('finds the rule values of %s, parameter %i', (name, parameter, values) => {
  expect(useOf(name, parameter).rules.map(({ value }) => value)).toEqual(values);
});

test('finds rules for members, lengths and optionals', () => {
  expect(useOf('nested').rules[0]).toEqual({ path: ['size', 'width'], value: 12n });
  expect(useOf('texts').rules.slice(0, 2)).toEqual([
    { path: [], value: 'on' },
    { path: [], value: 8n, isLength: true },
  ]);
  expect(useOf('text').rules).toContainEqual({ path: [], value: 4n, isLength: true });
  expect(useOf('optional').rules.slice(0, 3)).toEqual([
    { path: ['has_value'], value: 1n },
    { path: ['has_value'], value: 0n },
    { path: ['value'], value: 7n },
  ]);
});

test('tells a test for null from an assertion', () => {
  expect(['nested', 'passes', 'texts'].map((name) => useOf(name).nullChecked)).toEqual([true, true, false]);
  expect(factsOf('texts').strings).toEqual(['on']);
});

test('pairs a buffer with its length, also through a call', () => {
  expect(useOf('sum')).toMatchObject({ indexed: true, boundedBy: 1 });
  expect(useOf('mean', 1)).toMatchObject({ indexed: true, boundedBy: 0 });
  expect(useOf('copy')).toMatchObject({ boundedBy: 1, writtenOnly: true });
  expect(useOf('copy', 2)).toMatchObject({ boundedBy: 1, writtenOnly: false });
  expect(useOf('walk')).toMatchObject({ indexed: true, boundedBy: 1 });
  expect(spell(useOf('walk').castTo!)).toBe('const unsigned char*');
  expect(useOf('at').boundedBy).toBeUndefined();
});

test('knows indexes, divisors and outputs', () => {
  expect([useOf('at', 1).isIndex, useOf('divides', 1).isDivisor]).toEqual([true, true]);
  expect([useOf('at', 2), useOf('passes'), useOf('give')].map((use) => use.writtenOnly)).toEqual([
    true,
    true,
    true,
  ]);
});

test('lists calls and globals', () => {
  expect(factsOf('mean').calls).toEqual(['sum']);
  expect(factsOf('text').externalCalls).toEqual(['size', 'throw', 'delete[]', 'new[]']);
  expect(factsOf('walk')).toMatchObject({ reads: ['total'], writes: ['total'] });
  expect(factsOf('reset')).toMatchObject({ reads: [], writes: ['total'] });
  expect(factsOf('at')).toMatchObject({ reads: ['seen'], writes: [] });
});
