import fc from 'fast-check';
import { expect, test } from 'vitest';
import { callable, FAMILIES, unitOf } from './support.js';

const prelude = `#include <assert.h>
#define LIMIT 7
#define TEXT(x) #x
`;
const helper =
  'static int helper ( int a ) { assert ( a > 0 ) ; return a + __LINE__ + __COUNTER__ + LIMIT ; }';
const place = 'const char * place ( void ) { return __FILE__ __DATE__ __TIME__ TEXT ( 1 + 2 ) "a b" ; }';
const outer = 'int outer ( int b ) { return helper ( b ) ; }';

async function printsOf(text: string, family?: 'gcc' | 'clang', file = 'a.c') {
  const { callables } = await unitOf({ [file]: text }, family);
  const pairs = callables.map(({ name, definition }) => [name, definition?.fingerprint]);
  return Object.fromEntries(pairs);
}

test.each(FAMILIES)('layout, comments, order and folder change no fingerprint with %s', async (family) => {
  const expected = await printsOf(prelude + [helper, place, outer].join('\n'), family);
  const gaps = fc.array(fc.constantFrom('', ' ', '\t', '\n\n', '\r\n', ' /* { " */ ', ' // }\n'), {
    minLength: 20,
  });
  const property = fc.asyncProperty(gaps, async (chosen) => {
    const tokens = [place, helper, outer].join(' ').match(/"[^"]*"|\S+/g)!;
    const gapAfter = (at: number) =>
      chosen[at % chosen.length] || (/^\w/.test(tokens[at + 1] ?? '') ? ' ' : '');
    const text = tokens.map((token, at) => token + gapAfter(at)).join('');
    expect(await printsOf(prelude + text, family, 'deep/b.c')).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns: 6 });
});

test('a macro changes its users alone', async () => {
  const text = prelude + [helper, place, outer].join('\n');
  const [before, after] = await Promise.all([printsOf(text), printsOf(text.replace('LIMIT 7', 'LIMIT 8'))]);
  expect(after.helper).not.toBe(before.helper);
  expect([after.outer, after.place]).toEqual([before.outer, before.place]);
  expect((await printsOf(text.replace('"a b"', '"a  b"'))).place).not.toBe(before.place);
});

test('default arguments, initialiser lists and member initialisers count', async () => {
  const text = 'struct Box { Box(int = 1); int a, b; int c = 3; }; Box::Box(int n) : a(2), b(n) {}';
  const variants = [text, ...['1', '2', '3'].map((digit) => text.replace(digit, '9'))];
  const units = await Promise.all(variants.map((variant) => unitOf({ 'a.cpp': variant })));
  expect(new Set(units.map((unit) => callable(unit, 'Box::Box').definition?.fingerprint)).size).toBe(4);
});
