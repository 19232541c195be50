import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { requireSupportedPlatform } from '../../src/lib/project/toolchain.js';
import { makeTree, writeTree, type Files } from '../support/files.js';
import { load } from './support.js';

const SOURCES = { 'src/a.c': '', 'src/b.cpp': '' };
const withDatabase = (entries: object[], files: Files = {}) =>
  makeTree({ ...SOURCES, ...files, 'build/compile_commands.json': JSON.stringify(entries) });

test('keeps the flags that give the code its meaning, from both forms', async () => {
  const command = `ccache gcc -O2 -Werror -fvisibility=hidden -flto -I ../inc '-DNAME="a b"' @more.rsp -MF a.d -o a.o -c ../src/a.c`;
  const pch = ['-Xclang', '-include-pch', '-Xclang', 'cmake_pch.hxx.pch', '-include', 'cmake_pch.hxx'];
  const root = withDatabase(
    [
      { directory: '.', file: '../src/a.c', command },
      {
        directory: '.',
        file: '../src/b.cpp',
        arguments: ['g++', '-std=c++14', '-fdeclspec', ...pch, '../src/b.cpp'],
      },
    ],
    { 'build/more.rsp': '-funsigned-char\r\n-std=c23', 'build/cmake_pch.hxx': '#include <vector>\n' },
  );
  const project = await load(root);
  expect(project.origin).toBe('database');
  expect(project.commandFor('src/a.c').flags).toEqual([
    `-I${root}/inc`,
    '-DNAME="a b"',
    '-funsigned-char',
    expect.stringMatching(/^-std=c2[3x]$/),
  ]);
  expect(project.commandFor(join(root, 'src/b.cpp')).flags).toEqual(['-std=c++14', '-includevector']);
});

test("prefers the product's command to a test's, and lends it to unlisted files", async () => {
  const entry = (flag: string, target: string) => ({
    directory: '..',
    file: 'src/a.c',
    command: `cc ${flag} -o CMakeFiles/${target}.dir/a.o -c src/a.c`,
  });
  const entries = [entry('-DMOCK', 'unit_tests'), entry('-DREAL', 'core'), entry('-DLATER', 'shared')];
  const root = withDatabase(entries, { 'src/new.c': '#include "x/y.h"', 'api/x/y.h': '' });
  const project = await load(root, [], {
    extraArgsBefore: ['-DFIRST'],
    extraArgs: ['-D', 'LAST', '-std=c++20'],
  });
  expect(project.commandFor('src/a.c').flags).toEqual(['-DFIRST', '-DREAL', '-DLAST']);
  expect(project.commandFor('src/new.c').flags).toEqual(['-DFIRST', '-DREAL', `-I${root}/api`, '-DLAST']);
});

test.each(['utf8', 'utf16le'] as const)(
  'reads %s with a byte-order mark, through a link',
  async (encoding) => {
    const root = makeTree(SOURCES);
    const link = join(makeTree(), 'link');
    symlinkSync(root, link);
    const json = JSON.stringify([{ directory: link, file: 'src/a.c', command: 'cc -DÉ -Isrc src/a.c' }]);
    writeTree(root, { 'compile_commands.json': Buffer.from(`\ufeff${json}`, encoding) });
    expect((await load(root)).commandFor('src/a.c').flags).toEqual(['-DÉ', `-I${root}/src`]);
  },
);

test.each([
  ['[\n{"file": "a.c", "command": "cc"},\n]', ':3: this is not valid JSON: unexpected `]`'],
  ['[\n{"file": "a.c",\n<<<<<<< HEAD\n', ':3: this is not valid JSON: unexpected `<<<<<<< HEAD`'],
  ['[\n{"file": "a.c"\n', ':2: this is not valid JSON: it ends too early'],
  ['[\n{"file": "a.c", "command": "cc"},\n{"command": "cc"}]', ':3: this entry has no "file"'],
  ['[{"file": "a.c", "command": "cc \'a"}]', ':1: this entry has a "command" with an unclosed quote'],
  ['{}', ':1: a compile database is a list'],
])('names the line of a fault in %j', async (text, message) => {
  await expect(load(makeTree({ 'compile_commands.json': text }))).rejects.toThrow(
    `compile_commands.json${message}`,
  );
});

test("a host compiler stands in for a cross-compiler, with the target's defaults", async () => {
  const command = 'arm-none-eabi-gcc -mcpu=cortex-m4 -mthumb -DBOARD=2 -fsigned-char -c src/a.c';
  const root = withDatabase([{ directory: '..', file: 'src/a.c', command }]);
  const project = await load(root);
  expect(project.commandFor('src/a.c').flags).toEqual([
    '-funsigned-char',
    '-fshort-enums',
    '-D__ARM_ARCH_7EM__=1',
    '-DBOARD=2',
    '-fsigned-char',
  ]);
  expect(project.toolchain.c).toMatchObject({ command: 'cc', abiFlags: ['-m32', '-fshort-enums'] });
  expect(project.warnings).toEqual([expect.stringMatching(/arm-none-eabi-gcc.*differs: its C library/)]);
  expect((await load(root, [], { cc: 'clang' })).toolchain['c++']).toMatchObject({ command: 'clang++' });
});

test('keeps the flags that turn an error off, where the compiler knows them', async () => {
  const command = 'cc -Wall -Wno-error -Wno-error=int-conversion -Wno-error=no-such -Wno-unused -c src/a.c';
  const project = await load(withDatabase([{ directory: '..', file: 'src/a.c', command }]));
  expect(project.commandFor('src/a.c').flags).toEqual(['-Wno-error=int-conversion', '-Wno-unused']);
});

test('says what is missing and how to get it', async () => {
  const root = makeTree(SOURCES);
  await expect(load(root, [], { cc: 'no-such-cc' })).rejects.toThrow(/'no-such-cc'[^]*apt-get install/);
  await expect(load(root, [], { buildDir: root })).rejects.toThrow(
    /no compile_commands.json[^]*--bootstrap-compdb/,
  );
  expect(() => requireSupportedPlatform('win32')).toThrow(/win32[^]*WSL/);
});

test('--bootstrap-compdb appends only what the database lacks', async () => {
  const first = { directory: '..', file: 'src/a.c', command: 'cc -c src/a.c' };
  const root = withDatabase([first]);
  await load(root, [], { bootstrapCompdb: true });
  await load(root, [], { bootstrapCompdb: true });
  const entries: unknown = JSON.parse(readFileSync(join(root, 'build/compile_commands.json'), 'utf8'));
  expect(entries).toMatchObject([first, { file: join(root, 'src/b.cpp') }]);
});
