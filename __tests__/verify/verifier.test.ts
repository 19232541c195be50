import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scoreMutants } from '../../src/lib/verifier/mutants.js';
import { Verifier } from '../../src/lib/verifier/verifier.js';
import { buildOf, cfgOf, contextOf, TEST_PRELUDE, toolchainOf } from '../build/suite.js';
import { makeTree, writeTree } from '../support/files.js';

const PROJECT = {
  'my src/sign.h': 'static inline int negative(int x) {\n  return x < 0;\n}\n',
  'my src/sign.c': `#include "../my src/sign.h"
int sign(int x) {
  if (negative(x))
    return -1;
  return x > 0;
}
`,
  'use.cpp': `extern "C" int sign(int);
struct Counted { ~Counted() {} };
int twice(int x) {
  Counted counted;
  return 2 * sign(x);
}
`,
};
const SIGN_TEST = `${TEST_PRELUDE}int sign(int);
TEST_SCENARIO(sign) { result("expected", sign(number("x"))); }
TEST_SCENARIO(writes) { FILE *file = fopen(OUTSIDE, "w"); result("expected", file != NULL); }
`;

// A plain C suite has no C++ headers, so this registers its scenario itself.
const USE_TEST = `${TEST_PRELUDE.replace('askeleton_test.hpp', 'askeleton_scenario.h')}int twice(int);
__attribute__((constructor)) static void add() {
  askeleton_add_scenario("twice", [] { result("expected", twice(number("x"))); });
}
`;

function setUp(family: 'gcc' | 'clang', root = makeTree(PROJECT)) {
  const outside = join(root, 'outside.txt');
  const context = contextOf(root, 'c', [`-DOUTSIDE="${outside}"`], { toolchain: toolchainOf(family) });
  const stage = makeTree({
    'my src/sign/sign_test.c': SIGN_TEST,
    'use/use_test.cpp': USE_TEST,
    'use/use.cfg': cfgOf({ twice_1: 'x=-5 expected=-2' }),
  });
  const verifier = new Verifier(context, stage);
  const sign = buildOf(context, 'my src/sign.c');
  const use = { ...buildOf(context, 'use.cpp', ['my src/sign.c']), testFile: 'use_test.cpp' };
  const runSign = (cases: Record<string, string>) => {
    writeTree(stage, { 'my src/sign/sign.cfg': cfgOf(cases) });
    return verifier.run(sign);
  };
  return { root, outside, context, stage, verifier, sign, use, runSign };
}

describe.each(['gcc', 'clang'] as const)('with %s', (family) => {
  const { root, outside, verifier, sign, use, runSign } = setUp(family);

  it('reports each case, under the guard', async () => {
    const cases = {
      sign_1: 'x=2 expected=1',
      sign_2: 'x=-2 expected=0',
      sign_3: 'case.enabled=false',
      writes_1: 'expected=1',
    };
    expect(await runSign(cases)).toMatchObject({
      cases: [
        { name: 'sign_1', status: 'passed' },
        {
          status: 'failed',
          message: expect.stringMatching(/^tests\/generated\/my src\/sign\/sign.cfg:9: /),
          mismatches: [{ key: 'expected', expected: '0', actual: '-1' }],
        },
        { status: 'skipped' },
        { status: 'failed' },
      ],
    });
    expect(existsSync(outside)).toBe(false);
  });

  it('runs many cases in parts, each once and in order', async () => {
    const names = Array.from({ length: 301 }, (_, index) => `sign_${index + 1}`);
    const outcome = await runSign(
      Object.fromEntries(names.map((name) => [name, `x=2 expected=${name === 'sign_301' ? 0 : 1}`])),
    );
    expect(outcome).toMatchObject({
      cases: names.map((name) => ({ name, status: name === 'sign_301' ? 'failed' : 'passed' })),
    });
    expect((await verifier.coverage([sign])).get('my src/sign.c')).toContainEqual(
      expect.objectContaining({ line: 3, hits: 301 }),
    );
  });

  it('counts the last run alone, merged over targets', async () => {
    await Promise.all([runSign({ sign_1: 'x=2 expected=1' }), verifier.run(use)]);
    const alone = await verifier.coverage([sign]);
    const merged = await verifier.coverage([sign, use]);
    expect(verifier.warnings).toEqual([]);
    expect([...merged.keys()]).toEqual(['my src/sign.c', 'my src/sign.h', 'use.cpp']);
    expect(alone.get('my src/sign.c')).toContainEqual({
      line: 3,
      hits: 1,
      branches: { covered: 1, total: 2 },
    });
    expect(alone.get('my src/sign.c')).toContainEqual(expect.objectContaining({ line: 4, hits: 0 }));
    expect(merged.get('my src/sign.c')).toContainEqual({
      line: 3,
      hits: 2,
      branches: { covered: 2, total: 2 },
    });
    expect(merged.get('use.cpp')).toContainEqual(
      expect.objectContaining({ line: 5, branches: { covered: 0, total: 0 } }),
    );
  });

  it('measures the same from cached objects', async () => {
    const warm = setUp(family, root);
    await warm.verifier.run(warm.use);
    expect(await warm.verifier.coverage([warm.use])).toEqual(await verifier.coverage([use]));
  });
});

describe('the verifier', () => {
  it('places compile errors, and recovers once they are gone', async () => {
    const { root, stage, verifier, sign } = setUp('gcc');
    writeTree(stage, { 'my src/sign/sign_test.c': '\nint x = ;\n' });
    writeTree(root, { 'my src/sign.h': '#error broken\n' });
    expect(await verifier.compile(sign)).toMatchObject({
      errors: [
        { file: join(stage, 'my src/sign/sign_test.c'), line: 2 },
        { file: join(root, 'my src/sign.h'), line: 1 },
      ],
    });
    writeTree(stage, { 'my src/sign/sign_test.c': SIGN_TEST });
    writeTree(root, PROJECT);
    expect(await verifier.compile(sign)).toHaveProperty('objects.length', 2);
  });

  it('compiles nothing again for another link list or an unchanged file', async () => {
    const { root, verifier, use } = setUp('gcc');
    const unlinked = { ...use, link: { ...use.link, sources: [] } };
    const { objects } = (await verifier.compile(unlinked)) as { objects: string[] };
    const dates = () => objects.map((object) => statSync(object).mtimeMs);
    const before = dates();
    expect(await verifier.run(unlinked)).toEqual({ error: expect.stringContaining('undefined reference') });
    writeTree(root, PROJECT);
    expect(await verifier.run(use)).toMatchObject({ cases: [{ status: 'passed' }] });
    expect(dates()).toEqual(before);

    writeTree(root, { 'my src/sign.h': '#define negative(x) 0\n' });
    expect(await verifier.run(use)).toMatchObject({ cases: [{ status: 'failed' }] });
  });

  it('gives the error of a .cfg file that cannot be read', async () => {
    expect(await setUp('gcc').runSign({ sign_1: 'x=1 x=2' })).toEqual({
      error: expect.stringContaining('sign.cfg:4: error: duplicate key'),
    });
  });
});

describe('mutants', () => {
  const { context, stage, verifier, sign, runSign } = setUp('gcc');
  const score = async (cases: Record<string, string>, count: number) => {
    await runSign(cases);
    const options = { files: ['my src/sign.c', 'my src/sign.h'], count, seed: 1 };
    return scoreMutants(context, stage, [sign], await verifier.coverage([sign]), options);
  };

  it('all fall to a suite that tries each boundary', async () => {
    const cases = { sign_1: 'x=-1 expected=-1', sign_2: 'x=0 expected=0', sign_3: 'x=1 expected=1' };
    expect(await score(cases, 100)).toEqual({ killed: 9, total: 9, survivors: [] });
  });

  it('survive a weak suite, on uncovered lines too, and a failing case kills none', async () => {
    const { survivors } = await score({ sign_1: 'x=9 expected=1', sign_2: 'x=9 expected=5' }, 100);
    expect(survivors).toContainEqual({
      file: 'my src/sign.c',
      line: 4,
      original: 'return -1;',
      mutated: 'return +1;',
    });
    expect(survivors).toContainEqual({
      file: 'my src/sign.h',
      line: 2,
      original: 'return x < 0;',
      mutated: 'return x <= 0;',
    });
  });

  it('repeat for a seed', async () => {
    const first = await score({ sign_1: 'x=9 expected=1' }, 3);
    expect(first.total).toBe(3);
    expect(await score({ sign_1: 'x=9 expected=1' }, 3)).toEqual(first);
  });
});
