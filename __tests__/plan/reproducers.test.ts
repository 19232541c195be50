import { expect, it } from 'vitest';
import { createRenderer } from '../../src/lib/build/templates.js';
import type { Value } from '../../src/lib/model/shape.js';
import { renderReproducer } from '../../src/lib/render/reproducer.js';
import { run } from '../build/suite.js';
import { makeTree } from '../support/files.js';
import { planOf } from './support.js';

/** What the reproducer of one call to `show` prints. It must compile without a warning. */
async function printed(file: string, source: string, values: (Value | undefined)[]) {
  const { unit, operations } = await planOf({ [file]: source });
  const operation = [...operations.values()].find(({ name }) => name === 'show')!;
  const call = { operation, role: 'test' as const, bindings: values.map(() => 'own' as const), values };
  const root = makeTree({
    [file]: source,
    reproducer: renderReproducer([call], unit, createRenderer(), [], []),
  });
  const compiler = unit.language === 'c' ? 'gcc' : 'g++';
  const flags = ['-Wall', '-Werror', '-x', unit.language, 'reproducer'];
  expect(run(root, compiler, flags)).toEqual({ status: 0, output: '' });
  return run(root, './a.out', []).output;
}

it.each(['show.c', 'show.cpp'])('writes wide text as literals of its own type in %s', async (file) => {
  const source = `#include <stdio.h>
    #include <uchar.h>
    void show(const char16_t *text, char32_t *data, size_t size, char32_t *changed) {
      changed[0] = changed[0] + 1;
      printf("%x %x %x %zu", text[1], changed[0], data[0], size);
    }`;
  expect(await printed(file, source, ['a€', '\u{1f600}', undefined, 'é'])).toBe('20ac ea 1f600 1');
});

it('writes extreme numbers so that they keep their value', async () => {
  const source = `#include <stdio.h>
    void show(double large, double zero, long long least) { printf("%g %g %lld", large, zero, least); }`;
  expect(await printed('show.c', source, [1e20, -0, -(1n << 63n)])).toBe('1e+20 -0 -9223372036854775808');
});

it('compiles as C where the source has names that C++ reserves, and _Bool', async () => {
  const source = `#include <stdio.h>
    struct pupil { int class; };
    void show(struct pupil pupil, const _Bool *present) { printf("%d %d", pupil.class, *present); }`;
  expect(await printed('show.c', source, [[4n], true])).toBe('4 1');
});
