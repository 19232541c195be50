import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { detectFramework, installCommand, isInstalled } from '../../src/build/frameworks.js';
import { makeTree, writeTree, type Files } from '../support/files.js';
import { buildOf, cfgOf, contextOf, run, toolchainOf, writeSuite } from './suite.js';

const SOURCE = `#include <iostream>
#include <stdexcept>
int half(int x) {
  if (x == 1) throw std::invalid_argument("odd \\"1\\"");
  if (x == 3) throw "three";
  if (x == 5) std::cin.exceptions(std::ios::eofbit), std::cin >> x;
  if (x == 7) __builtin_trap();
  std::cout << x / 3.0 << true;
  return x / 2;
}
`;
const TEST = `#include "askeleton_test.hpp"
#include "askeleton_values.hpp"
int half(int);
ASKELETON_ORACLE(explicit);
int in, expect; // the project's own
#define half(x) half(x)
TEST_SCENARIO(half) { expect("expected", half(in<int>("x"))); }
enum Shade { Dark, Light };
TEST_SCENARIO(thrown) { throw Light; }
`;
const PASSING = {
  half_1: 'case.name="an even number" x=4 expected=2 expected.stdout="1.333331"',
  half_2: 'x=1 unread=1 expected.throws=std::invalid_argument expected.what="odd \\x221\\x22"',
  half_3: 'x=3 expected.throws="char const*"',
  half_4: 'x=5 expected.throws=std::ios_base::failure',
  thrown_1: 'expected.throws=Shade',
  half_5: 'case.enabled=false',
};

describe.each([
  ['gtest', '--gtest_filter=half.half_2'],
  ['boost', '--run_test=half/half_2'],
  ['catch', 'half_2'],
] as const)('%s', (framework, filter) => {
  const context = contextOf(makeTree({ 'half.cpp': SOURCE }), framework);
  const make = (cases: Record<string, string>, ...args: string[]) => {
    writeTree(context.outDir, { 'half/half.cfg': cfgOf(cases) });
    return run(context.outDir, 'make', ['test', 'EXTRA_CXXFLAGS=-Wall -Wextra -Werror', ...args]);
  };
  writeSuite(context, [buildOf(context, 'half.cpp')], { 'half/half_test.cpp': TEST });

  it('reports each case by name', () => {
    const { status, output } = make(PASSING);
    expect(status, output).toBe(0);
    for (const text of ['half_1 (an even number)', 'half_4', 'case.enabled is false'])
      expect(output).toContain(text);
  });

  it('fails an exception and a crash, and writes JUnit XML', () => {
    const { status } = make({ half_8: 'x=1 expected=0', half_9: 'x=7', ...PASSING }, 'JUNIT=xml');
    const xml = readFileSync(join(context.outDir, 'xml/half.half_test.xml'), 'utf8');
    expect(status).toBe(2);
    expect(xml.match(/<\?xml/g)).toHaveLength(1);
    expect(xml.match(/<failure/g)).toHaveLength(2);
    for (const text of ['threw an exception', 'crashed with signal', 'half.cfg:1'])
      expect(xml).toContain(text);
  });

  it('filters, and passes with no case at all', () => {
    expect(make({ ...PASSING, half_9: 'x=7' }, `TEST_ARGS=${filter}`).status).toBe(0);
    expect(make({}).status).toBe(0);
  });

  it('is found installed, and in its own suite', async () => {
    expect(await isInstalled(context.project.toolchain, framework)).toBe(true);
    expect(await detectFramework(context.project, context.outDir)).toBe(framework);
  });

  it('is found by CMake', () => {
    const { status, output } = run(context.outDir, 'cmake', ['-B', makeTree()]);
    expect(status, output).toBe(0);
  });
});

describe('with no suite', () => {
  const detect = (files: Files) => {
    const { project, outDir } = contextOf(makeTree(files), 'gtest');
    return detectFramework(project, outDir);
  };

  it('follows the project, then takes GoogleTest', async () => {
    expect(await detect({ 'test/a.cpp': '#include <boost/test/unit_test.hpp>' })).toBe('boost');
    expect(await detect({ 'CMakeLists.txt': 'find_package(Catch2 3)' })).toBe('catch');
    expect(await detect({ 'a.c': '' })).toBe('gtest');
  });

  it('names what to install', async () => {
    const toolchain = toolchainOf('gcc');
    toolchain['c++'].command = 'no-such-compiler';
    expect([await isInstalled(toolchain, 'gtest'), await isInstalled(toolchain, 'c')]).toEqual([false, true]);
    expect(installCommand('boost').at(-1)).toContain('boost');
    expect(installCommand('c')).toEqual([]);
  });
});
