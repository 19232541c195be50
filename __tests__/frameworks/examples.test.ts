// A framework's main is slow to compile, so both examples share one suite, and every test here its build.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { targetBuildFiles } from '../../src/lib/build/build-files.js';
import { detectFramework, isInstalled } from '../../src/lib/build/frameworks.js';
import type { Framework } from '../../src/lib/model/options.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { buildOf, cfgOf, contextOf, run } from '../build/suite.js';
import { EVERY_BRANCH, runCli } from '../support/cli.js';
import { makeTree, writeTree } from '../support/files.js';
import { PASSING, SOURCE, TEST } from './half.js';

const STRICT = ['EXTRA_CFLAGS=-Wall -Wextra -Werror', 'EXTRA_CXXFLAGS=-Wall -Wextra -Werror'];
const IN_C = {
  file: 'c/src/shipping.c',
  from: 'return -1',
  to: 'return -2',
  failure: /expected: -1\n.*actual: +-2/,
};
const IN_CPP = {
  file: 'src/text.cpp',
  from: '"nothing"',
  to: '"none"',
  failure: /expected: nothing\n.*actual: +none/,
};

const [onlyC, both] = [makeTree(), makeTree()];
for (const root of [onlyC, both]) cpSync(assetPath('examples', 'c'), join(root, 'c'), { recursive: true });
cpSync(assetPath('examples', 'cpp'), both, { recursive: true });
const cmakeFolders = new Map([onlyC, both].map((root) => [root, makeTree()]));

const filesIn = (folder: string, suffix: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(suffix));
const textOf = (folder: string, suffix: string): string =>
  filesIn(folder, suffix)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');

describe.each<[Framework, string | undefined]>([
  ['c', undefined],
  ['gtest', '--gtest_filter=half.half_2'],
  ['boost', '--run_test=half/half_2'],
  ['catch', 'half_2'],
])('%s', (framework, filter) => {
  const isC = framework === 'c';
  const root = isC ? onlyC : both;
  const changes = isC ? [IN_C] : [IN_C, IN_CPP];
  const context = contextOf(root, framework);
  const suite = context.outDir;
  const built = cmakeFolders.get(root) ?? '';
  const make = (...args: string[]) =>
    run(suite, 'make', ['test', ...STRICT, ...(isC ? ['CXX=false'] : []), ...args]);
  const ctest = () => {
    for (const args of [
      ['-S', suite, '-B', built],
      ['--build', built],
    ]) {
      const { status, output } = run(root, 'cmake', args, isC ? { CXX: 'false' } : {});
      expect(status, output).toBe(0);
    }
    return run(built, 'ctest', ['--verbose']);
  };
  let cases: string[] = [];
  const unnamedIn = (text: string) => cases.filter((name) => !new RegExp(`\\b${name}\\b`).test(text));

  beforeAll(async () => {
    const { code, stderr } = await runCli(root, [
      '--framework',
      framework,
      '--budget',
      '30',
      ...EVERY_BRANCH,
    ]);
    expect(code, stderr).toBe(0);
    cases = textOf(suite, '.cfg').match(/^\w+(?=:$)/gm) ?? [];
  });

  it('delivers the runtime that it needs and no other', async () => {
    const runtime = join(suite, '.askeleton');
    expect(filesIn(suite, isC ? '_test.c' : '_test.cpp')).toHaveLength(isC ? 3 : 5);
    expect(filesIn(runtime, isC ? 'pp' : 'askeleton_type_read.c')).toEqual([]);
    expect(await isInstalled(context.project.toolchain, framework)).toBe(true);
    expect(await detectFramework(context.project.root, suite)).toBe(framework);
  });

  it('passes through Make, and names each case in its output and in JUnit XML', () => {
    const xml = makeTree();
    const { status, output } = make(`JUNIT=${xml}`);
    expect(status, output).toBe(0);
    expect(cases.length).toBeGreaterThan(isC ? 15 : 30);
    expect(textOf(xml, '.xml').match(/<testcase /g)).toHaveLength(cases.length);
    expect(unnamedIn(textOf(xml, '.xml'))).toEqual([]);
    expect(unnamedIn(make().output)).toEqual([]);
  });

  it('passes through CTest', () => {
    const { status, output } = ctest();
    expect(status, output).toBe(0);
    expect(unnamedIn(output)).toEqual([]);
  });

  it('fails on a changed result', () => {
    for (const { file, from, to } of changes) {
      const source = readFileSync(join(root, file), 'utf8');
      writeTree(root, { [file]: source.replace(from, to) });
      onTestFinished(() => writeTree(root, { [file]: source }));
    }
    const [made, tested] = [make(), ctest()];
    expect([made.status, tested.status]).toEqual([2, 8]);
    expect(tested.output).toContain(`${changes.length} tests failed`);
    for (const { failure } of changes) {
      for (const { output } of [made, tested]) expect(output).toMatch(failure);
    }
  });

  if (filter === undefined) return;

  describe('with cases written by hand', () => {
    const makeHalf = (written: Record<string, string>, ...args: string[]) => {
      writeTree(suite, { 'half/half.cfg': cfgOf(written) });
      return run(join(suite, 'half'), 'make', ['test', ...STRICT, ...args]);
    };
    beforeAll(() => {
      writeTree(root, { 'half.cpp': SOURCE });
      const files = targetBuildFiles(context, buildOf(context, 'half.cpp'));
      writeTree(suite, { ...Object.fromEntries(files), 'half/half_test.cpp': TEST });
    });
    afterAll(() => {
      for (const path of [join(root, 'half.cpp'), join(suite, 'half')]) rmSync(path, { recursive: true });
    });

    it('shows titles, and cases that are switched off', () => {
      const { status, output } = makeHalf(PASSING);
      expect(status, output).toBe(0);
      for (const text of ['half_1 (an even number)', 'half_4', 'case.enabled is false'])
        expect(output).toContain(text);
    });

    it('fails an exception and a crash, in JUnit XML too', () => {
      const folder = makeTree();
      const { status } = makeHalf({ half_8: 'x=1 expected=0', half_9: 'x=7', ...PASSING }, `JUNIT=${folder}`);
      const xml = textOf(folder, '.xml');
      expect(status).toBe(2);
      expect(xml.match(/<\?xml/g)).toHaveLength(1);
      expect(xml.match(/<failure/g)).toHaveLength(2);
      for (const text of ['threw an exception', 'crashed with signal', 'half.cfg:1'])
        expect(xml).toContain(text);
    });

    it('filters, and fails with no case at all', () => {
      expect(makeHalf({ ...PASSING, half_9: 'x=7' }, `TEST_ARGS=${filter}`).status).toBe(0);
      expect(makeHalf({})).toEqual({ status: 2, output: expect.stringContaining('there is no case left') });
    });
  });
});
