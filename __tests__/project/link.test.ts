import { execFileSync } from 'node:child_process';
import { basename, dirname, join } from 'node:path';
import { expect, test, vi } from 'vitest';
import * as compiler from '../../src/lib/project/compiler.js';
import { planLink } from '../../src/lib/project/link.js';
import { makeTree, type Files } from '../support/files.js';
import { load } from './support.js';

/** Plans the link of the first file, and checks with the real linker that a complete plan links. */
async function plan(files: Files, extraFlags: string[] = [], cc = 'gcc') {
  const project = await load(makeTree(files), [], { cc });
  const command = project.commandFor(Object.keys(files)[0]!);
  const { object } = (await compiler.compileObject(project.toolchain, command, extraFlags)) as {
    object: string;
  };
  const result = await planLink(project, [object], {
    own: [command.file],
    extraFlags,
    runtimePrefix: /^given_/,
  });
  if (result.missing.length === 0) {
    const args = [
      object,
      ...result.objects,
      ...result.libraries,
      ...extraFlags,
      '-o',
      join(dirname(object), 'a'),
    ];
    expect(await compiler.runCompiler(project.toolchain, command.language, args)).toMatchObject({
      stderr: '',
    });
  }
  return { ...result, files: result.sources.map(({ file }) => file.slice(project.root.length + 1)) };
}

const C_PROJECT = {
  'app.c': `#include <math.h>\n#include <stdlib.h>\nint first(void), int_size(void); extern int table[];
    int main(int n) { return first() + int_size() + table[0] + (int)cos(n) + !malloc(n); }`,
  'a_caller.c':
    '#include <stdlib.h>\nint first(void);\nvoid *other(void) {\n  first();\n  return malloc(1);\n}',
  'first.c': 'int second(void);\nint\nfirst(void)\n{ return second(); }\nint main(void) { return 0; }',
  'macros.c': '#define SIZE(T) int T##_size(void) { return sizeof(T); }\nSIZE(int)',
  'second.c': 'int second(void) { return 2; }\nint main(void) { return 0; }',
  'second_too.c': 'int second(void) { return 3; }\nint table[1] = {1};',
  'tests/mock.c': 'int first(void) { return 0; }',
  'vendor/table.c': 'int table[2];',
};

test('links what is needed, transitively, with no symbol twice and without compiling the rest', async () => {
  const spy = vi.spyOn(compiler, 'compileObject');
  const { files, sources, missing } = await plan({ ...C_PROJECT, 'second_too.c': '' });
  expect(files).toEqual(['first.c', 'macros.c', 'second.c', 'vendor/table.c']);
  expect(sources[0]!.flags).toEqual([expect.stringMatching(/^-Dmain=askeleton_main_\w+$/)]);
  expect(missing).toEqual([]);
  expect(spy.mock.calls.map(([, { file }]) => basename(file))).not.toContain('a_caller.c');
});

test('gives the same plan with and without instrumentation', async () => {
  const plain = await plan(C_PROJECT);
  const sanitized = await plan(C_PROJECT, ['-O1', '-fsanitize=address,undefined', '--coverage']);
  expect(plain.missing).toEqual([]);
  expect([sanitized.files, sanitized.libraries, sanitized.missing]).toEqual([
    plain.files,
    plain.libraries,
    [],
  ]);
  expect(sanitized.sources.map(({ flags }) => flags)).toEqual(plain.sources.map(({ flags }) => flags));
});

test.each(['gcc', 'clang'])('finds methods, operators, tables and template instances with %s', async (cc) => {
  const { files, missing } = await plan(
    {
      'app.cpp': `#include "api.h"\nint main() { n::Shape s; n::Box<int> b; delete new int;
        return (s == s) + b.get() + n::Count::total; }`,
      'api.h': `namespace n { struct Shape { virtual int area(); }; bool operator==(Shape &, Shape &);
        template <class T> struct Box { T get(); }; struct Count { static int total; }; }`,
      'one.cpp': '#include "api.h"\nint n::Shape::area() { return 1; }',
      'two.cpp': '#include "api.h"\nnamespace n {\nbool operator==(Shape &, Shape &) { return true; } }',
      'three.cpp':
        '#include "api.h"\ntemplate <class T> T n::Box<T>::get() { return 0; }\ntemplate struct n::Box<int>;',
      'four.cpp': '#include "api.h"\nint n::Count::total = 0;',
    },
    [],
    cc,
  );
  expect({ files, missing }).toEqual({ files: ['four.cpp', 'one.cpp', 'three.cpp', 'two.cpp'], missing: [] });
});

test('names what nothing defines, as a function or as data', async () => {
  const { missing } = await plan({
    'board.c': `int read_pin(int), given_input(void); void on_tick(void); extern int ticks; extern void (*hook)(void);
      void *f(void) { hook(); return read_pin(ticks) + given_input() ? on_tick : 0; }`,
  });
  expect(missing.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    'hook data',
    'on_tick function',
    'read_pin function',
    'ticks data',
  ]);
});

test('takes the libraries that are needed, of those that the build names or the system has', async () => {
  const { libraries, missing } = await plan({
    'a.c': '#include <resolv.h>\nint main(void) { return ns_get16((const unsigned char *)"ab"); }',
    Makefile: 'all:\n\tcc a.c -lnot_installed -lutil',
  });
  expect({ libraries, missing }).toEqual({ libraries: ['-lresolv', '-lm'], missing: [] });
});

test('links checked-in libraries as the build does: an archive with those that follow it', async () => {
  const vendor = makeTree({
    'a.c': 'int b(void); int a(void) { return b(); }',
    'b.c': 'int b(void) { return 0; }',
  });
  execFileSync('sh', ['-c', 'cc -c a.c && ar r liba.a a.o 2>&1 && cc -shared -fPIC b.c -o libb.so'], {
    cwd: vendor,
  });
  const { libraries } = await plan({
    'main.c': 'int a(void); int main(void) { return a(); }',
    Makefile: `all:\n\tcc main.c -lresolv -L${vendor} -la -lown -lb\n`,
  });
  expect(libraries).toEqual([`-L${vendor}`, `-Wl,-rpath,${vendor}`, '-la', '-lb', '-lm']);
});
