import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectAt } from '../../src/lib/project/relocate.js';
import { findRoot } from '../../src/lib/project/root.js';
import { targetsOf } from '../../src/lib/project/targets.js';
import { git, makeRepo, makeTree, writeTree } from '../support/files.js';
import { changesIn, expectToCompile, load } from './support.js';

const empty = (names: string) => Object.fromEntries(names.split(/\s+/).map((name) => [name, '']));

describe('build systems', () => {
  test('CMake runs on a copy, and its generated headers and libraries are kept', async () => {
    const root = makeRepo({
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
        project(p C)
        file(RENAME \${CMAKE_SOURCE_DIR}/old.h \${CMAKE_SOURCE_DIR}/old.h.moved)
        configure_file(in.txt configured.h)
        configure_file(in.txt \${CMAKE_SOURCE_DIR}/src/beside.h)
        add_custom_command(OUTPUT built.h COMMAND \${CMAKE_COMMAND} -E touch built.h)
        add_library(p SHARED src/a.c built.h)
        target_include_directories(p PRIVATE \${CMAKE_BINARY_DIR})
        target_precompile_headers(p PRIVATE src/pch.h)
        target_link_libraries(p resolv)
        add_subdirectory(tests/generated)`,
      'src/a.c': '#include "configured.h"\n#include "beside.h"\n#include "built.h"\nint a = FROM_PCH;',
      'src/pch.h': '#define FROM_PCH 1',
      'tests/generated/CMakeLists.txt': 'message(FATAL_ERROR "needs a framework")',
      'in.txt': '#define DATA "@CMAKE_SOURCE_DIR@/data"',
      'old.h': '',
    });
    const project = await load(root);
    expect(project).toMatchObject({ origin: 'cmake', libraries: ['-lresolv'], warnings: [] });
    const configured = join(project.generatedFolders[0]!, 'build/configured.h');
    expect(readFileSync(configured, 'utf8')).toContain(`"${root}/data"`);
    await expectToCompile(project, 'src/a.c');
    expect(changesIn(root)).toBe('');
  });

  test("CMake's checks are reused, until a script changes", async () => {
    const log = join(makeTree(), 'log');
    const script = (code: string) => ({
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
        project(p C)
        file(APPEND ${log} "[\${WORKS}]")
        include(CheckCSourceCompiles)
        check_c_source_compiles("int main(void) { ${code} }" WORKS)
        add_library(p a.c)
        target_compile_definitions(p PRIVATE WORKS=\${WORKS})`,
    });
    const root = makeTree({ ...script('return 0;'), 'a.c': '' });
    const flags = async () => (await load(root)).commandFor('a.c').flags;
    expect([await flags(), await flags()]).toEqual([['-DWORKS=1'], ['-DWORKS=1']]);
    writeTree(root, script('nonsense'));
    expect(await flags()).not.toContain('-DWORKS=1');
    expect(readFileSync(log, 'utf8')).toBe('[][1][]');
  });

  test('CMake spares only the checks of flags that switch a warning on, unless the project insists', async () => {
    const script = (ending: string) => ({
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
        project(p C)
        include(CheckCCompilerFlag)
        check_c_compiler_flag(-Wall ALL)
        check_c_compiler_flag(-Wno-unused QUIET)
        check_c_compiler_flag(-fwrapv WRAPS)
        add_library(p a.c)
        target_compile_definitions(p PRIVATE FOUND=\${ALL}_\${QUIET}_\${WRAPS})
        ${ending}`,
      'a.c': '',
    });
    const flags = async (ending: string) => (await load(makeTree(script(ending)))).commandFor('a.c').flags;
    expect(await flags('')).toEqual(['-DFOUND=_1_1']);
    expect(await flags('if(NOT ALL)\nmessage(FATAL_ERROR "needs -Wall")\nendif()')).toEqual([
      '-DFOUND=1_1_1',
    ]);
  });

  test('CMake, in a folder with a dollar sign', async () => {
    const script =
      'cmake_minimum_required(VERSION 3.16)\nproject(p C)\nadd_library(p a.c)\ntarget_include_directories(p PRIVATE inc)';
    const root = join(
      makeTree({ 'a$b/CMakeLists.txt': script, 'a$b/a.c': '#include <a.h>', 'a$b/inc/a.h': '' }),
      'a$b',
    );
    expect((await load(root)).commandFor('a.c').flags).toEqual([`-I${root}/inc`]);
  });

  test('Meson, in a folder of the repository', async () => {
    const root = makeRepo({
      'lib/meson.build': `project('p', 'c')
        configure_file(output: 'config.h', configuration: {'SIZE': 4})
        library('p', 'a.c', c_args: '-DEXTRA=1', link_args: '-lresolv')`,
      'lib/a.c': '#include "config.h"\nint a[SIZE + EXTRA];',
    });
    const project = await load(root, ['lib']);
    expect(project).toMatchObject({ origin: 'meson', libraries: ['-lresolv'] });
    await expectToCompile(project, 'lib/a.c');
    expect(changesIn(root)).toBe('');
  });

  test('Make, by a dry run that follows folders and leaves out the macros of a self-test', async () => {
    const root = makeRepo({
      Makefile:
        'X := $(shell touch stamp)\nall:\n\t$(MAKE) -C sub\n\tcc -o b-test b.c -DB_TEST_MAIN -DB -lresolv\n',
      'sub/Makefile': 'a.o: a.c\n\t@echo "CC $<; done" && $(CC) -I../inc \\\n\t  -DA -c $< -o $@\n',
      ...empty('sub/a.c sub/a.o b.c inc/a.h'),
    });
    const project = await load(root);
    expect(project).toMatchObject({ origin: 'make', libraries: ['-lresolv'] });
    expect(project.commandFor('sub/a.c').flags).toEqual([`-I${root}/inc`, '-DA']);
    expect(project.commandFor('b.c').flags).toEqual(['-DB']);
    expect(changesIn(root)).toBe('');
  });

  test('a failing configure gives a warning and inferred flags', async () => {
    const root = makeTree({
      'CMakeLists.txt': 'project(p NONE)\nmessage(FATAL_ERROR "no toolkit")',
      'src/a.cpp': '#include <p/a.hpp>\n#include "util.h"\n#include <string.h>\nauto n = strlen("");',
      'include/p/a.hpp': '#include <span>\nstd::span<int> view();',
      'compat/string.h': '#error for another platform',
      'compat/util.h': '',
      'tests/util.h': '#error for the tests',
    });
    const project = await load(root);
    expect(project).toMatchObject({ origin: 'inferred', warnings: [expect.stringContaining('no toolkit')] });
    await expectToCompile(project, 'src/a.cpp');
  });
});

describe('files', () => {
  const others = `test.c foo_test.cpp src/foo_unittest.cc xmltest.cpp FooTest.cpp tests/t.c examples/demo/e.c
    examples/demo/tests/t.c bench/b.c fuzzing/f.c contrib/c.c third_party/v.c build/g.c include/impl.c module/m.c`;

  test("takes the project's own code, and the rest only when a path names it", async () => {
    const root = makeRepo({
      '.gitignore': 'ignored.c',
      ...empty('src/a.c src/latest.c src/build/b.C src/a.hh'),
    });
    writeTree(
      root,
      empty(`${others} module/.git ignored.c made/CMakeCache.txt made/x.c tests/generated/a_test.c`),
    );
    symlinkSync('a.c', join(root, 'src/twin.c'));
    symlinkSync('..', join(root, 'src/loop'));
    const own = ['src/a.c', 'src/build/b.C', 'src/latest.c'];
    const project = await load(root);
    expect(project).toMatchObject({ sources: own, headers: ['src/a.hh'] });
    expect(project.linkCandidates).toContain(join(root, 'third_party/v.c'));
    expect(project.linkCandidates.join()).not.toMatch(/generated|made/);
    const named = await load(root, ['examples/demo', 'module', 'test.c']);
    expect(named.sources).toEqual(['examples/demo/e.c', 'module/m.c', ...own, 'test.c']);
  });

  test('tells C headers from C++ ones', async () => {
    const project = await load(
      makeTree({
        ...empty('c.c cxx.cpp cxx.h'),
        'guarded.h':
          '#ifdef __cplusplus\nclass A {};\n#endif\n/* namespace a { */ struct s { int public : 1; };',
        'classy.h': 'namespace n { int f(); }',
        'through.h': '#include "classy.h"',
      }),
    );
    const cxx = project.headers.filter((header) => project.commandFor(header).language === 'c++');
    expect(cxx).toEqual(['classy.h', 'cxx.h', 'through.h']);
  });

  test('gives every target a folder of its own, and every file one target', async () => {
    const root = makeTree({
      ...empty('a.c a.cpp a.h a.hpp foo.c foo/bar.c only.inl part.c'),
      'only.h': '#include "only.inl"',
      'whole.c': '#include "part.c"',
      'test.c': '#include "a.c"',
    });
    expect(targetsOf(await load(root)).map(({ folder, owns }) => [folder, ...owns])).toEqual([
      ['a_c', 'a.c', 'a.h'],
      ['a_cpp', 'a.cpp', 'a.hpp'],
      ['foo_c', 'foo.c'],
      ['foo/bar', 'foo/bar.c'],
      ['only', 'only.h', 'only.inl'],
      ['whole', 'whole.c', 'part.c'],
    ]);
  });

  test('finds the root from a folder, in a worktree, and without git', async () => {
    const root = makeRepo(empty('src/a.c'));
    const plain = makeTree();
    git(root, 'worktree', 'add', join(plain, 'tree'));
    expect(await findRoot(join(root, 'src'))).toBe(root);
    expect(await findRoot(join(plain, 'tree/src'))).toBe(join(plain, 'tree'));
    expect(await findRoot(plain)).toBe(plain);
  });
});

test("projectAt builds a snapshot's own files, and borrows those that git does not hold", async () => {
  const includes = '#include "a.h"\n#include "config.h"\n#include "m.h"\n';
  const root = makeRepo({
    '.gitignore': 'config.h',
    Makefile: 'all:\n\tcc -DBUILT -Iinc -Imodule -c src/a.c src/added.c',
    'inc/a.h': '#error the new header',
    ...empty('src/a.c src/added.c'),
  });
  writeTree(root, empty('inc/config.h module/.git module/m.h'));
  const snapshot = makeTree({
    'inc/a.h': '',
    'src/a.c': includes,
    'src/removed.c': `${includes}int b = BUILT;`,
  });
  mkdirSync(join(snapshot, 'module'));
  const base = await projectAt(await load(root), snapshot);
  expect(base.sources).toEqual(['src/a.c', 'src/removed.c']);
  for (const source of base.sources) await expectToCompile(base, source);
});
