import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer as createWebServer } from 'node:http';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { makeRepo, makeTree, writeTree } from '../support/files.js';
import { changesIn, expectToCompile, load } from './support.js';

const cmake = (script: string) =>
  `cmake_minimum_required(VERSION 3.21)\nproject(p C)\nadd_library(p a.c)\n${script}`;
const presets = (...configurePresets: object[]) => JSON.stringify({ version: 3, configurePresets });

afterEach(() => void vi.unstubAllEnvs());

describe('CMake', () => {
  const BOARD = {
    'CMakeLists.txt': cmake(`if(NOT BOARD)
      message(FATAL_ERROR "name a board")
      endif()
      target_compile_definitions(p PRIVATE BOARD=\${BOARD})`),
    'CMakePresets.json': presets(
      { name: 'other', cacheVariables: { BOARD: 'other' } },
      { name: 'default', cacheVariables: { BOARD: 'usual' } },
    ),
    'a.c': '',
  };
  const configured = async (...args: Parameters<typeof load>) => {
    const project = await load(...args);
    return [project.configuration, ...project.commandFor('a.c').flags];
  };

  test("takes the user's settings, else an existing build's, else the default preset", async () => {
    const root = makeTree(BOARD);
    expect(await configured(root)).toEqual(['CMake, preset default', '-DBOARD=usual']);
    writeTree(root, {
      'build/CMakeCache.txt': `BOARD:UNINITIALIZED=mine\nCMAKE_HOME_DIRECTORY:INTERNAL=${root}\n`,
    });
    expect(await configured(root)).toEqual(['CMake, the settings of build/CMakeCache.txt', '-DBOARD=mine']);
    expect(await configured(root, [], { preset: 'other' })).toEqual(['CMake, preset other', '-DBOARD=other']);
    expect(await configured(root, [], { configureArgs: ['-DBOARD=given'] })).toContain('-DBOARD=given');
  });

  test('refuses settings that it cannot honour', async () => {
    const root = makeTree(BOARD);
    await expect(load(root, [], { preset: 'typo' })).rejects.toThrow(/"typo"[^]*other, default/);
    await expect(load(root, [], { configureArgs: ['--enable-x'] })).rejects.toThrow(/No build system/);
  });

  test('leaves out the parts that need a submodule, a download or a package, and opens no connection', async () => {
    const onConnection = vi.fn();
    const server = createServer((socket) => onConnection(socket.destroy())).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const root = makeTree({
      'CMakeLists.txt': cmake(`include(FetchContent)
        option(P_BUILD_TESTS "" ON)
        if(P_BUILD_TESTS)
          add_subdirectory(third_party/empty)
          message(FATAL_ERROR "no framework")
        endif()
        option(P_SKIP_SAMPLES "" OFF)
        if(NOT P_SKIP_SAMPLES)
          FetchContent_Declare(window GIT_REPOSITORY ${address}/window.git)
          FetchContent_MakeAvailable(window)
        endif()
        option(P_WITH_NOWHERE "" ON)
        option(P_FAST "" ON)
        if(P_WITH_NOWHERE)
          find_package(Nowhere REQUIRED)
        endif()
        target_compile_definitions(p PRIVATE FAST=\${P_FAST})
        add_subdirectory(examples)`),
      'examples/CMakeLists.txt': `file(DOWNLOAD ${address}/data data)\nmessage(FATAL_ERROR "no data")`,
      'a.c': '',
    });
    const project = await load(root).finally(() => server.close());
    expect(project).toMatchObject({
      configuration: 'CMake, -DP_BUILD_TESTS=OFF -DP_SKIP_SAMPLES=ON -DP_WITH_NOWHERE=OFF, without examples',
      warnings: [expect.stringMatching(/^Nowhere is missing.*-DP_WITH_NOWHERE=OFF/)],
    });
    expect(project.commandFor('a.c').flags).toEqual(['-DFAST=ON']);
    expect(onConnection).not.toHaveBeenCalled();
  });

  test("downloads a header that the project's own code needs", async () => {
    const server = createWebServer((_, response) => response.end('#define FETCHED 1\n')).listen(
      0,
      '127.0.0.1',
    );
    await once(server, 'listening');
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    vi.stubEnv('no_proxy', '127.0.0.1');
    const root = makeTree({
      'CMakeLists.txt': cmake(`if(NOT EXISTS \${CMAKE_BINARY_DIR}/single.h)
          file(DOWNLOAD ${address}/single.h \${CMAKE_BINARY_DIR}/single.h)
        endif()
        target_include_directories(p PRIVATE \${CMAKE_BINARY_DIR})`),
      'a.c': '#include "single.h"\nint a = FETCHED;',
    });
    await expectToCompile(await load(root).finally(() => server.close()), 'a.c');
  });

  test('generates code without Ninja too, with a generator that must be built first', async () => {
    const bin = makeTree();
    for (const name of readdirSync('/usr/bin').filter((each) => !each.startsWith('ninja')))
      symlinkSync(join('/usr/bin', name), join(bin, name));
    vi.stubEnv('PATH', bin);
    const root = makeTree({
      'CMakeLists.txt': cmake(`add_executable(gen gen.c)
        add_custom_command(OUTPUT made.h COMMAND gen >made.h DEPENDS gen)
        target_sources(p PRIVATE made.h)
        target_include_directories(p PRIVATE \${CMAKE_BINARY_DIR})`),
      'gen.c': '#include <stdio.h>\nint main(void) { return puts("#define MADE 1") < 0; }',
      'a.c': '#include "made.h"\nint a = MADE;',
    });
    await expectToCompile(await load(root), 'a.c');
  });

  test('configures for a cross-compiler that is not installed', async () => {
    const root = makeTree({
      'CMakeLists.txt': cmake('target_compile_definitions(p PRIVATE ON_${CMAKE_SYSTEM_NAME})'),
      'CMakePresets.json': presets({ name: 'board', toolchainFile: 'board.cmake' }),
      'board.cmake': `set(CMAKE_SYSTEM_NAME Generic)
        set(PREFIX riscv32-nowhere-elf-)
        set(CMAKE_C_COMPILER \${PREFIX}gcc)
        set(CMAKE_C_FLAGS_INIT -march=rv32imac)
        set(CMAKE_EXE_LINKER_FLAGS_INIT "-T board.ld --specs=nano.specs")`,
      'a.c': '',
    });
    const project = await load(root);
    expect(project.commandFor('a.c').flags).toEqual(['-funsigned-char', '-DON_Generic']);
    expect(project.warnings).toEqual([expect.stringContaining('riscv32-nowhere-elf-gcc')]);
  });
});

test('Autotools runs on a copy, makes the built sources, and is cached until a script changes', async () => {
  const log = join(makeTree(), 'log');
  const script = (size: number) => ({
    'configure.ac': `AC_INIT([p], [1])
AM_INIT_AUTOMAKE([foreign subdir-objects])
AC_PROG_CC
AC_DEFINE([SIZE], [${size}], [Size])
AC_CONFIG_HEADERS([config.h])
AC_CONFIG_FILES([Makefile])
echo ran >>${log}
AC_OUTPUT\n`,
  });
  const root = makeRepo({
    ...script(3),
    'Makefile.am': `bin_PROGRAMS = p\np_SOURCES = src/a.c\np_LDADD = -lresolv\nBUILT_SOURCES = made.h\nmade.h:\n\techo '#define MADE 1' >$@\n`,
    'src/a.c': '#include <config.h>\n#include "made.h"\n_Static_assert(SIZE + MADE == 4, "");',
    'src/windows.c': '',
  });
  for (const project of [await load(root), await load(root)]) {
    expect(project).toMatchObject({ origin: 'autotools', libraries: ['-lresolv'], warnings: [] });
    expect(project.unbuilt).toEqual([join(root, 'src/windows.c')]);
    await expectToCompile(project, 'src/a.c');
  }
  expect(readFileSync(log, 'utf8')).toBe('ran\n');
  expect(changesIn(root)).toBe('');
});

test('a configure script gets the arguments, and runs again when it or a file that it names changes', async () => {
  const root = makeTree({
    configure:
      '#!/bin/sh\nprintf "all:\\n\\tcc -DV=$(cat version.txt) -D${1#--enable-} -c a.c\\n" >Makefile\n',
    'version.txt': '1',
    'a.c': '',
  });
  const flags = async (arg: string) =>
    (await load(root, [], { configureArgs: [arg] })).commandFor('a.c').flags;
  expect(await flags('--enable-A')).toEqual(['-DV=1', '-DA']);
  expect(await flags('--enable-B')).toEqual(['-DV=1', '-DB']);
  writeTree(root, { 'version.txt': '2' });
  expect(await flags('--enable-B')).toEqual(['-DV=2', '-DB']);
});

test('configure goes on without a feature whose package is missing, and says so on every run', async () => {
  const root = makeTree({
    configure: `#!/bin/sh
help="
  --enable-udev   find devices
"
[ "$1" = --disable-udev ] || { echo 'configure: error: libudev is not installed' >&2; exit 1; }
printf 'all:\\n\\tcc -DNDEBUG -c a.c\\n' >Makefile\n`,
    'a.c': '',
  });
  for (const project of [await load(root), await load(root)]) {
    expect(project.configuration).toBe('configure, --disable-udev');
    expect(project.warnings).toEqual([expect.stringMatching(/libudev-dev.*--disable-udev/)]);
    expect(project.commandFor('a.c').flags).toEqual([]);
  }
});

test('a build that asks git for its version gets one that never changes', async () => {
  const root = makeRepo({
    configure: `#!/bin/sh\nv=$(git describe --tags) || exit 1\nprintf "all:\\n\\tcc -DV=$v -c a.c\\n" >Makefile\n`,
    'a.c': '',
  });
  expect((await load(root)).commandFor('a.c').flags).toEqual(['-DV=v0.0.0']);
});

test('Make: quiet sub-makes, generated headers, flag queries, variables and checked-in libraries', async () => {
  const tools = makeTree({ 'gui-config': '#!/bin/sh\necho -DGUI -lresolv\n' });
  chmodSync(join(tools, 'gui-config'), 0o755);
  vi.stubEnv('PATH', `${process.env.PATH}:${tools}`);
  const root = makeTree({
    Makefile: `MAKEFLAGS += --no-print-directory
all: inc/made.h\n\t@$(MAKE) -C sub\n\tcc -Iinc \`gui-config --all\` -D$(MODE) b.c vendor/libv.a libown.a -Lvendor
inc/made.h:\n\ttouch $@\n`,
    'sub/Makefile': 'a.o: a.c ../inc/made.h\n\tcc -I../inc -c a.c\n',
    'sub/a.c': '#include "made.h"',
    'b.c': '',
    'inc/other.h': '',
    'vendor/libv.a': '',
  });
  const project = await load(root, [], { configureArgs: ['MODE=FAST'] });
  await expectToCompile(project, 'sub/a.c');
  expect(project.commandFor('b.c').flags).toEqual([`-I${root}/inc`, expect.any(String), '-DGUI', '-DFAST']);
  expect(project.libraries).toEqual(['-lresolv', `-L${root}/vendor`, `${root}/vendor/libv.a`]);
});

test('Make: a default goal that prints help, and a source that is generated among the others', async () => {
  const root = makeTree({
    Makefile: `TOP := $(dir $(firstword $(MAKEFILE_LIST)))
help:\n\t@echo help\nall: src/table.c\n\tcc -I$(TOP)inc -c src/table.c
src/table.c:\n\tprintf '#include "table.h"\\n#include <size.h>\\n' >$@\n`,
    'src/table.h': '',
    'inc/size.h': '',
  });
  const project = await load(root);
  expect(project.linkCandidates).toEqual([join(project.generatedFolders[0]!, 'source/src/table.c')]);
  await expectToCompile(project, project.linkCandidates[0]!);
});

test('Meson leaves out tests that need a download', async () => {
  const root = makeTree({
    'meson.build': `project('p', 'c')\nlibrary('p', 'a.c')\nif get_option('tests')\nsubproject('absent')\nendif`,
    'meson_options.txt': "option('tests', type: 'boolean', value: true)",
    'a.c': '',
  });
  expect(await load(root)).toMatchObject({ configuration: 'Meson, -Dtests=false', warnings: [] });
});
