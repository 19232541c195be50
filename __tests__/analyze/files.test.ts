import { describe, expect, test } from 'vitest';
import { analyzeUnit, definesCallables } from '../../src/lib/analyze/analyze.js';
import { load } from '../project/support.js';
import { makeTree } from '../support/files.js';
import { callable, FAMILIES, projectOf, unitOf } from './support.js';

describe.each(FAMILIES)('a source that does not compile with %s', (family) => {
  test.each([
    ['an undeclared name', 'a.c', 'int f(void) {\n  return nothing;\n}\n', 2, /nothing/],
    ['a missing header', 'a.c', '\n\n#include "gone.h"\n', 3, /gone\.h/],
    ['an open brace', 'a.c', 'int f(void) {', 1, /expected/],
    [
      'a failing instance',
      'a.cpp',
      'template <class T> int f(T t) {\n return t.x; }\nint g() { return f(1); }',
      2,
      /member/,
    ],
  ])('gives the first error of %s', async (_, file, text, line, message) => {
    const error = await analyzeUnit(projectOf({ [file]: text }, family), file, { templateTypes: {} });
    expect(error).toMatchObject({ file, line, message: expect.stringMatching(message) });
  });

  test('is not one whose template fails only with a guess of ours', async () => {
    const unit = await unitOf(
      { 'a.cpp': 'template <class T> auto f(T t) { return t.x; } auto g() { return 1; }' },
      family,
    );
    expect(callable(unit, 'g').returns).toMatchObject({ name: 'int' });
  });
});

test('long chains are analysed, and brackets past the limit refused', async () => {
  const sum = Array.from({ length: 5000 }, () => 'a').join(' + ');
  const chain = Array.from({ length: 2000 }, (_, at) => `if (a == ${at}) return 1;`).join(' else ');
  const unit = await unitOf({ 'a.c': `int f(int a) { ${chain} return ${sum}; }` });
  expect(callable(unit, 'f').definition?.facts.numbers).toHaveLength(2000);
  await expect(unitOf({ 'a.c': `\nint x = ${'('.repeat(600)}1${')'.repeat(600)};` })).rejects.toThrow(
    /a.c:2: Brackets/,
  );
});

test('a header that stands alone is its own include', async () => {
  expect((await unitOf({ 'a.h': 'static inline int one(void) { return 1; }' })).includes).toEqual(['a.h']);
});

test('a header that needs others gets them from a source that includes it', async () => {
  const unit = await unitOf({
    'area.h': 'static inline size_t area(box b) { return b.w; }',
    'box.h': 'typedef struct { int w; } box;',
    'later.h': '',
    'a.c': '#include <stddef.h>\n#include "box.h"\n#include "area.h"\n#include "later.h"\n',
  });
  expect(unit).toMatchObject({ file: 'area.h', includes: ['box.h', 'area.h'], systemIncludes: ['stddef.h'] });
});

test('a header whose templates are defined elsewhere is reached through the one that has both', async () => {
  const unit = await unitOf({
    'node.hpp': 'template <class T> T get(); inline int first() { return get<int>(); }',
    'impl.hpp': 'template <class T> T get() { return T(); }',
    'all.hpp': '#include "node.hpp"\n#include "impl.hpp"\n',
  });
  expect(unit).toMatchObject({ file: 'node.hpp', includes: ['all.hpp'] });
});

test('tells the headers that hold bodies', async () => {
  const project = projectOf({
    'plain.h': '#include "macro.h"\nint f(void); struct s { int (*g)(void); }; /* h() { } */',
    'macro.h': '#define ONE(name) static int name(void) { return 1; }\nONE(one)',
    'broken.h': '#error "Include all.h"\nstatic int two(void) { return 2; }',
  });
  expect(await Promise.all(project.headers.map((header) => definesCallables(project, header)))).toEqual([
    false,
    true,
    true,
  ]);
});

test('a source or header in UTF-16 is named, with the cause', async () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const project = await load(
    makeTree({
      'a.c': wide('#include <stdio.h>\n'),
      'b.c': '#include "w.h"\n',
      'w.h': wide('int f(void);\n'),
    }),
  );
  const errors = await Promise.all(
    ['a.c', 'b.c'].map((file) => analyzeUnit(project, file, { templateTypes: {} })),
  );
  expect(errors).toMatchObject(
    ['a.c', 'w.h'].map((file) => ({ file, line: 1, message: expect.stringContaining('UTF-16') })),
  );
});

test("a header that needs others is read as its own library includes it, not as another's namesake is", async () => {
  const library = (name: string) => ({
    [`${name}/part.h`]: `static inline ${name}_t ${name}_zero(void) { return 0; }\n`,
    [`${name}/all.h`]: `typedef int ${name}_t;\n#include "part.h"\n`,
  });
  const project = await load(makeTree(Object.assign({}, ...['a', 'b', 'c', 'd'].map(library))));
  expect(await analyzeUnit(project, 'd/part.h', { templateTypes: {} })).toMatchObject({
    callables: [{ name: 'd_zero' }],
  });
});
