import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { git, makeTree, writeTree } from '../support/files.js';
import { buildOf, cfgOf, contextOf, run, TEST_PRELUDE, writeSuite } from './suite.js';

// Every name here holds something that make, CMake or the shell would take for syntax.
const ODD = "src/é $HOME #1/it's";
const root = join(makeTree(), 'my $project #2');
const generated = makeTree({
  'build/config.h': `#include "${root}/include dir/step.h"\n`,
  'build/unused.h': '',
});
writeTree(root, {
  '.gitignore': 'Makefile\nbuild/\nconfig.h\n*.cmake\nplain\n',
  'include dir/step.h': '#define STEP 1\n',
  'data.txt': 'x',
  'src/shared.c': '#include "config.h"\nint step(void) { int class = STEP; return class; }\n',
  'src/plain.c': 'int step(void), sensor(void);\nint next(int x) { return x < 0 ? sensor() : x + step(); }\n',
  [`${ODD}.c`]: `#include <stdio.h>
int step(void);
static int hidden(void) { return step() + (int)sizeof NOTE + (fopen(DATA, "r") != NULL); }\n`,
});
const flags = [`-I${generated}/build`, `-DDATA="${root}/data.txt"`, `-DNOTE="$(a) #;'\\\\"`, '-std=c99'];
const context = contextOf(root, 'c', flags, { generatedFolders: [generated] });
const plain = buildOf(context, 'src/plain.c', ['src/shared.c']);
plain.link.missing = [{ symbol: 'sensor', name: 'sensor', kind: 'function' }];
const odd = {
  ...buildOf(context, `${ODD}.c`, ['src/shared.c']),
  bridgeFile: 'bridge.c',
  codeIn: 'bridge' as const,
};
writeSuite(context, [plain, odd], {
  'src/plain/plain_test.c': `${TEST_PRELUDE}int next(int);\nTEST_SCENARIO(next) { result("expected", next(number("x"))); }\n`,
  'src/plain/plain.cfg': cfgOf({ next_1: 'x=1 expected=2' }),
  [`${ODD}/bridge.c`]: `#include "${ODD}.c"\nint bridged(void) { return hidden(); }\n`,
  [`${ODD}/it's_test.c`]: `${TEST_PRELUDE}int bridged(void);\nTEST_SCENARIO(hidden) { result("expected", bridged()); }\n`,
  [`${ODD}/it's.cfg`]: cfgOf({ hidden_1: 'expected=12' }),
  'old/Makefile': '$(error written by another tool)\n',
});
rmSync(generated, { recursive: true });
git(root, 'init');
git(root, 'add', '-A');
git(root, 'commit', '-m', 'Start');

const clone = join(makeTree(), 'other $clone');
git(root, 'clone', '.', clone);
rmSync(root, { recursive: true });
const suite = join(clone, 'tests/generated');
const make = (...args: string[]) => run(suite, 'make', ['CXX=false', ...args]);
const compiled = (output: string) => [...output.matchAll(/^Compiling (\w+)/gm)].map((match) => match[1]!);
const edit = (file: string, from: string, to: string) =>
  writeTree(clone, { [file]: readFileSync(join(clone, file), 'utf8').replace(from, to) });

describe('make, in a fresh clone', () => {
  it('builds in parallel, each source once, and leaves git clean', () => {
    const { status, output } = make('-j4', 'test', 'JUNIT=.build/x m l');
    expect(status, output).toBe(0);
    expect(output).toMatch(/ok +next.next_1/);
    expect(output).toMatch(/ok +hidden.hidden_1/);
    expect(output).not.toMatch(/warning/i);
    expect(compiled(output).filter((name) => /^(shared|askeleton_main)$/.test(name))).toHaveLength(2);
    expect(readFileSync(join(suite, '.build/x m l/src.plain.plain_test.xml'), 'utf8')).toContain('next_1');
    expect(git(clone, 'status', '--porcelain')).toBe('');
    expect(git(clone, 'ls-files')).not.toContain('unused.h');
    expect(run(clone, 'git', ['grep', '-F', '-e', root, '-e', generated]).output).toBe('');
  });

  it('runs one target from its own folder, and builds nothing that is current', () => {
    const { status, output } = run(join(suite, ODD), 'make', ['CXX=false', 'test']);
    expect(status, output).toBe(0);
    expect(output).toContain('hidden_1');
    expect(output).not.toMatch(/next_1|Compiling|Linking/);
  });

  it('follows a header, and runs every target though one fails', () => {
    edit('include dir/step.h', '1', '2');
    const { status, output } = make('test');
    edit('include dir/step.h', '2', '1');
    expect([status, compiled(output)]).toEqual([2, ['shared']]);
    expect(output.match(/^FAILED/gm)).toHaveLength(2);
  });

  it('runs the other targets when one does not compile', () => {
    edit(`${ODD}.c`, 'static', 'statik');
    const { status, output } = make('test');
    edit(`${ODD}.c`, 'statik', 'static');
    expect(status).toBe(2);
    expect(output).toMatch(/ok +next.next_1/);
  });

  it('reads a new case with no compiling, and fails one that reaches an undefined symbol', () => {
    edit('tests/generated/src/plain/plain.cfg', 'x=1', 'x=-1');
    const { output } = run(join(suite, 'src/plain'), 'make', ['CXX=false', 'test']);
    edit('tests/generated/src/plain/plain.cfg', 'x=-1', 'x=1');
    expect(compiled(output)).toEqual([]);
    expect(output).toContain("'sensor': the project does not define it");
  });

  it('builds again for another compiler, with no warning', () => {
    const { status, output } = make('test', 'CC=clang', 'EXTRA_CFLAGS=-Wall -Wextra -Werror');
    expect(status, output).toBe(0);
    expect(compiled(output)).toEqual(expect.arrayContaining(['shared', 'plain', 'askeleton_main']));
  });

  it('cleans, and compiles the tests alone', () => {
    make('clean');
    expect(compiled(make('compilation').output).sort()).toEqual(['bridge', 'it_s_test', 'plain_test']);
  });
});

describe('CMake', () => {
  it('registers each target with CTest through add_subdirectory', () => {
    const copy = join(makeTree(), 'a copy');
    cpSync(clone, copy, { recursive: true });
    writeTree(copy, {
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.14)
project(outer C)
add_compile_options(-Werror -Wmissing-prototypes)
enable_testing()
add_subdirectory(tests/generated)\n`,
    });
    const { status, output } = run(copy, 'sh', [
      '-c',
      'cmake -B out && cmake --build out && cd out && ctest -j2',
    ]);
    expect(status, output).toBe(0);
    expect(output).toContain('0 tests failed out of 2');
  });
});
