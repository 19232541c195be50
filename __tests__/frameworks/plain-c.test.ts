import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import type { Report } from '../../src/lib/model/report.js';
import type { Unit } from '../../src/lib/model/unit.js';
import { unsupportedBy } from '../../src/lib/suite/test-files.js';
import { run } from '../build/suite.js';
import { EVERY_BRANCH, runCli } from '../support/cli.js';
import { makeTree, writeTree } from '../support/files.js';

const HOOKS = `#include "askeleton_hooks.h"
askeleton_verdict askeleton_validate(const char *name, const char *what, const char *expected, const char *actual) {
  (void)name, (void)what, (void)actual;
  return expected[0] == '*' ? ASKELETON_PASS : ASKELETON_DEFAULT;
}
`;
const FACTORIES = { functions: { distance: { types: { point: '{7, 0.5}' } } } };
const INSTANCES = { types: { tally: { expr: 'shared_tally', subject: 'reference' } } };

const root = makeTree({
  '.askeleton/type_factories.json': JSON.stringify(FACTORIES),
  '.askeleton/instance_strategies.json': JSON.stringify(INSTANCES),
  '.askeleton/config.yml': 'overrides:\n  - paths: [clamp.h]\n    oracle-mode: mirror\n',
  'in-c/kinds/kinds_hooks.h': HOOKS,
});
cpSync(new URL('kinds', import.meta.url), root, { recursive: true });
const suite = join(root, 'in-c');
const read = (path: string): string => readFileSync(join(root, path), 'utf8');
const make = (...args: string[]) =>
  run(suite, 'make', ['test', 'CXX=false', 'EXTRA_CFLAGS=-Wall -Wextra -Werror', ...args]);

beforeAll(async () => {
  const args = ['--framework', 'c', '--out-dir', 'in-c', '--budget', '40', '--report', 'report.json'];
  const { code, stderr } = await runCli(root, [...args, ...EVERY_BRANCH]);
  expect(code, stderr).toBe(0);
});

it('tests every function, in C alone', () => {
  const { items, summary } = JSON.parse(read('report.json')) as Report;
  expect(items.filter(({ status }) => status !== 'generated')).toEqual([]);
  expect(summary.tests).toMatchObject({ dropped: 0, failed: 0 });
  expect(existsSync(join(suite, 'kinds/kinds_bridge.c'))).toBe(false);
  expect(read('in-c/kinds/kinds_test.c')).toContain('struct point point = {7, 0.5};');
  expect(read('in-c/kinds/kinds_test.c')).toContain('= &(shared_tally);');
  expect(read('in-c/clamp/clamp_fixture.h')).toContain('ASKELETON_ORACLE(mirror);');
});

// Verification would leave out a result that a C test spells otherwise than it was recorded.
it('keeps each input and result that a C++ test keeps', async () => {
  const { code, stderr } = await runCli(root, [
    '--out-dir',
    'in-cpp',
    '--budget',
    '40',
    ...EVERY_BRANCH,
    'kinds.c',
  ]);
  expect(code, stderr).toBe(0);
  expect(read('in-c/kinds/kinds.cfg')).toBe(read('in-cpp/kinds/kinds.cfg'));
  for (const text of ['expected.grid={{', 'prev: @1', 'expected.calls={ask(abc,3,(1,2.5))}', 'pupil.class_='])
    expect(read('in-c/kinds/kinds.cfg')).toContain(text);
  expect(read('in-c/kinds/kinds.cfg')).toContain('expected=bc;#const wchar_t*');
});

it.each(['gcc', 'clang'])('passes with %s, with no warning, and compiles as C89', (compiler) => {
  const { status, output } = make(`CC=${compiler}`);
  expect(status, output).toBe(0);
  const flags = '-std=c89 -Wall -Wextra -fsyntax-only -I.. -I.askeleton kinds/kinds_test.c';
  expect(run(suite, compiler, flags.split(' '))).toEqual({ status: 0, output: '' });
});

it('takes a number for an enumerator, asks the hooks, and explains a value that does not fit', () => {
  const cfg = [
    'lighter_number:\n{\n\tshade=1;\n\texpected=2;\n};',
    'lighter_wrong:\n{\n\tshade=DIM;\n\texpected=1;\n};',
    'with_write_number:\n{\n\tgiven=RUN;\n\texpected=10;\n};',
    'is_odd_any:\n{\n\tnumber=1;\n\texpected=*;\n};',
    'is_odd_large:\n{\n\tnumber=256;\n\texpected=false;\n};',
  ];
  writeTree(root, { 'own.cfg': cfg.join('\n') });
  const { output } = run(suite, '.build/kinds/kinds_test', [], { ASKELETON_CFG: join(root, 'own.cfg') });
  expect(output.match(/(?<=^FAILED +\w+\.)\w+/gm)).toEqual(['lighter_wrong', 'is_odd_large']);
  expect(output).toContain("'256' is out of range for its type");
  expect(output).toContain('3 passed');
});

it('cannot test C++, or take hooks in C++', () => {
  const [c, cpp] = [{ file: 'a.c', language: 'c' } as Unit, { file: 'a.cpp', language: 'c++' } as Unit];
  expect(unsupportedBy('c', cpp)).toMatchObject({ reason: 'unsupported_framework_feature' });
  expect(unsupportedBy('c', cpp)?.fix).toContain('--framework gtest');
  expect(unsupportedBy('c', c, 'a_hooks.hpp')?.fix).toContain('a_hooks.h.');
  expect([unsupportedBy('c', c, 'a_hooks.h'), unsupportedBy('gtest', cpp)]).toEqual([undefined, undefined]);
});
