import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { compileObject, runCompiler, supportsFlags } from '../../src/lib/project/compiler.js';
import { parseErrors } from '../../src/lib/project/diagnostics.js';
import { testFlags } from '../../src/lib/project/flags.js';
import { rootHidingFlags } from '../../src/lib/project/object-cache.js';
import { readCache, trimCache, writeCache } from '../../src/lib/system/cache.js';
import { runProcess } from '../../src/lib/system/process.js';
import { makeTree, writeTree } from '../support/files.js';
import { toolchainOf } from './support.js';

const gcc = await toolchainOf('gcc');

// Each fresh copy of the modules listens for the exit.
process.setMaxListeners(50);
afterEach(() => void vi.unstubAllEnvs());

/** Compiles as a later run would, with nothing in memory, and says whether the compiler made an object. */
async function compileAfresh(source: (scratch: string) => string, flags: string[] = []) {
  vi.resetModules();
  const processes = await import('../../src/lib/system/process.js');
  const spy = vi.spyOn(processes, 'runProcess');
  const file = source((await import('../../src/lib/system/scratch.js')).scratchFolder('source'));
  const compiler = await import('../../src/lib/project/compiler.js');
  const result = await compiler.compileObject(gcc, { file, language: 'c', flags }, ['-g']);
  const bytes = 'object' in result ? readFileSync(result.object, 'latin1') : '';
  return { file, bytes, compiled: spy.mock.calls.some(([, args]) => args.includes('-c')) };
}

describe('compileObject', () => {
  test('compiles once in a run, and again after a header changed', async () => {
    const root = makeTree({ 'a.c': '#include "a.h"\nint a = A;', 'a.h': '#define A 1' });
    const compile = () => compileObject(gcc, { file: join(root, 'a.c'), language: 'c', flags: [] }, []);
    const [first, second] = await Promise.all([compile(), compile()]);
    expect(second).toEqual(first);
    expect(await compile()).toEqual(first);
    writeTree(root, { 'a.h': '#define A nonsense' });
    expect(await compile()).toMatchObject({ errors: [{ file: join(root, 'a.h'), line: 1 }] });
  });

  test('reuses an earlier run unless a header changed, was hidden, or the entry is damaged', async () => {
    const cache = makeTree();
    vi.stubEnv('ASKELETON_CACHE_DIR', cache);
    const root = makeTree({ 'a b$#/a.c': '#include <v.h>\nchar v[] = V;', 'lä st/v.h': '#define V "one"' });
    const compile = () =>
      compileAfresh(() => join(root, 'a b$#/a.c'), [`-I${root}/first`, `-I${root}/lä st`]);
    const { bytes } = await compile();
    expect(await compile()).toMatchObject({ bytes, compiled: false });

    for (const name of readdirSync(join(cache, 'v1'))) {
      const entry = join(cache, 'v1', name);
      writeFileSync(entry, readFileSync(entry, 'latin1').replace('one', 'bad'), 'latin1');
    }
    expect(await compile()).toMatchObject({ bytes, compiled: true });
    writeTree(root, { 'lä st/v.h': '#define V "edited"' });
    expect((await compile()).bytes).toContain('edited');
    writeTree(root, { 'first/v.h': '#define V "hiding"' });
    expect((await compile()).bytes).toContain('hiding');
  });

  test("reuses a scratch source, with this run's path in the object", async () => {
    const write = (scratch: string) => {
      writeTree(scratch, { 'a.c': 'char where[] = __FILE__;' });
      return join(scratch, 'a.c');
    };
    const [first, second] = [await compileAfresh(write), await compileAfresh(write)];
    expect([first.compiled, second.compiled]).toEqual([true, false]);
    expect(second.bytes).toContain(second.file);
    expect(second.bytes).not.toContain(first.file);
  });

  test('compiles once for two places that hide their root, unless they differ', async () => {
    vi.stubEnv('ASKELETON_CACHE_DIR', makeTree());
    vi.resetModules();
    const spy = vi.spyOn(await import('../../src/lib/system/process.js'), 'runProcess');
    const compiler = await import('../../src/lib/project/compiler.js');
    const compile = async (value: string, define = '') => {
      const root = makeTree({
        'a.c': '#include <v.h>\nchar v[] = __FILE__ V;',
        'inc/v.h': `#define V "${value}"`,
      });
      const flags = [`-I${root}/inc`, ...(define ? [`-D${define}="${root}/data"`] : [])];
      const command = { file: join(root, 'a.c'), language: 'c' as const, flags };
      const { object } = (await compiler.compileObject(gcc, command, rootHidingFlags(gcc, root))) as {
        object: string;
      };
      return /\/[\w/-]+\.c\w+/.exec(readFileSync(object, 'latin1'))?.[0];
    };
    const compiles = () => spy.mock.calls.filter(([, args]) => args.includes('-c')).length;
    const texts = await Promise.all([compile('same'), compile('same'), compile('other')]);
    expect(texts).toEqual(['same', 'same', 'other'].map((value) => `/askeleton-project/a.c${value}`));
    expect(compiles()).toBe(2);
    await Promise.all([compile('same', 'DATA'), compile('same', 'DATA')]);
    expect(compiles()).toBe(4);
  });

  test('works with a cache folder that cannot be made', async () => {
    const root = makeTree({ 'a.c': 'int answer = 42;' });
    vi.stubEnv('ASKELETON_CACHE_DIR', join(root, 'a.c', 'cache'));
    expect((await compileAfresh(() => join(root, 'a.c'))).bytes).toContain('answer');
  });
});

test('trimming the cache removes its entries and nothing else', async () => {
  const cache = makeTree({ 'v1/notes.txt': 'mine' });
  vi.stubEnv('ASKELETON_CACHE_DIR', cache);
  await writeCache('key', 'value');
  await trimCache(1000);
  expect(String(await readCache('key'))).toBe('value');
  await trimCache(1);
  expect(readdirSync(join(cache, 'v1'))).toEqual(['notes.txt']);
});

test('supportsFlags needs the link to work too', async () => {
  expect(await supportsFlags(gcc, 'c', ['-lm'])).toBe(true);
  expect(await supportsFlags(gcc, 'c', ['-lnot_a_library'])).toBe(false);
});

test.each(['gcc', 'clang'])('parseErrors traces each error of %s to the line that caused it', async (cc) => {
  const cwd = makeTree({
    'lib.h':
      'template <class T> void use(T value) {\n  value.one();\n  value.two();\n}\n#define BAD unknown\n',
    'main.cpp':
      '#include "lib.h"\n#warning noise\nvoid f() { use(1); }\nint g() { return BAD; }\nvoid h() { use(2.0); }\n',
  });
  const { stderr } = await runCompiler(await toolchainOf(cc), 'c++', ['-fsyntax-only', 'main.cpp'], { cwd });
  const causes = parseErrors(stderr).map((error) =>
    [error, ...error.context].flatMap(({ file, line }) => (file === 'main.cpp' && line > 1 ? [line] : [])),
  );
  expect(causes.sort()).toEqual([[3], [3], [4], [5], [5]]);
});

test('testFlags keeps what the headers need, in a standard and a language that a test can use', () => {
  const of = (...flags: string[]) => testFlags({ file: '/a.c', language: 'c', flags });
  expect(of('-std=c89', '-DA', '-fgnu89-inline', '-fshort-enums')).toEqual([
    '-std=gnu++17',
    '-DA',
    '-fshort-enums',
  ]);
  expect(of('-std=c++11', '-fno-exceptions')).toEqual(['-std=gnu++17']);
  expect(of('-std=c++20')).toEqual(['-std=gnu++20']);
  expect(of('-std=c2x')).toEqual(['-std=gnu++17']);
});

test('a program with spooled output is heard in full, and so is its failure to start', async () => {
  const script = 'cat; head -c 3000000 /dev/zero; echo bad >&2; exit 3';
  const result = await runProcess('sh', ['-c', script], { input: 'in', spooled: true });
  expect([result.code, result.stdout.length, result.stdout.slice(0, 2), result.stderr]).toEqual([
    3,
    3000002,
    'in',
    'bad\n',
  ]);
  const absent = await runProcess('no-such-program', [], { spooled: true });
  expect([absent.code, absent.stderr]).toEqual([127, expect.stringContaining('ENOENT')]);
});
