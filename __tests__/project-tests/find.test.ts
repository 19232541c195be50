import { relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { switchesOnTests } from '../../src/lib/project-tests/find/switches.js';
import { frameworkIn } from '../../src/lib/project-tests/frameworks.js';
import { projectTestsOf } from '../../src/lib/project-tests/index.js';
import { loadProject } from '../../src/lib/project/load.js';
import { makeRepo, type Files } from '../support/files.js';

const MAIN = 'int main(void) { return 0; }\n';
const LIBRARY = { 'lib.c': 'int one(void) { return 1; }\n' };
const log = { progress() {}, detail() {}, debug() {}, warn() {} };

/** Each test as `name: sources`, or undefined if none are looked for. Nothing is compiled. */
async function testsOf(files: Files, ...flags: string[]) {
  const root = makeRepo({ ...LIBRARY, ...files });
  const { options } = settingsFromFlags(flags, root, root);
  const project = await loadProject(root, { ...options, outDir: options.output.outDir }, log);
  const workspace = (await projectTestsOf({ project, options, log }))?.workspace;
  const inCopy = (path: string) => relative(workspace!.copy.source, path);
  return (
    workspace && {
      ...workspace.listing,
      names: workspace.listing.tests.map(
        ({ name, program }) => `${name}: ${program.sources.map(({ file }) => inCopy(file)).join(' ')}`,
      ),
      inCopy,
    }
  );
}

describe("finding a project's tests", () => {
  it('looks for none in a project that has none, or when told not to', async () => {
    expect(await testsOf({})).toBeUndefined();
    expect(await testsOf({ 'tests/a.c': MAIN }, '--project-tests=off')).toBeUndefined();
  });

  it('asks CTest, with the option for tests on', async () => {
    const found = await testsOf({
      'tests/unit.c': MAIN,
      'tests/client.c': MAIN,
      'tests/with-server.sh': '#!/bin/sh\nstart-server && ./client\n',
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.14)
        project(lib C)
        option(LIB_BUILD_TESTS "" OFF)
        add_library(lib lib.c)
        if(LIB_BUILD_TESTS)
          enable_testing()
          add_executable(unit tests/unit.c)
          add_executable(client tests/client.c)
          add_test(NAME quick COMMAND unit --quick WORKING_DIRECTORY \${CMAKE_SOURCE_DIR}/tests)
          set_tests_properties(quick PROPERTIES ENVIRONMENT LEVEL=2 PASS_REGULAR_EXPRESSION "all good")
          add_test(NAME remote COMMAND sh \${CMAKE_SOURCE_DIR}/tests/with-server.sh)
        endif()\n`,
    });
    expect(found?.names).toEqual(['quick: tests/unit.c']);
    expect(found?.tests[0]).toMatchObject({ args: ['--quick'], env: { LEVEL: '2' }, passesOn: ['all good'] });
    expect(found?.inCopy(found.tests[0]!.cwd)).toBe('tests');
    expect(found?.passedOver).toMatchObject([{ name: 'client' }]);
  });

  it('asks Meson', async () => {
    const found = await testsOf({
      'tests/unit.c': MAIN,
      'meson.build': `project('lib', 'c')
test('quick', executable('unit', 'tests/unit.c', link_with: library('lib', 'lib.c')), args: ['-q'])\n`,
    });
    expect(found?.names).toEqual(['quick: tests/unit.c']);
    expect(found?.tests[0]?.args).toEqual(['-q']);
  });

  it('reads a dry run of make, through launchers and redirections', async () => {
    const found = await testsOf({
      'selfcheck.c': MAIN,
      Makefile: `all: lib.o
selfcheck: selfcheck.o lib.o
test: selfcheck
\tLEVEL=2 valgrind -q ./selfcheck fast < cases.txt > log.txt
\trm -f ./selfcheck\n`,
    });
    expect(found?.names).toEqual(['selfcheck fast: selfcheck.c lib.c']);
    expect(found?.inCopy(found.tests[0]!.input!)).toBe('cases.txt');
  });

  it('reads the makefile of a folder of tests, which has no rule for the library', async () => {
    const found = await testsOf({
      'tests/unit.c': MAIN,
      'tests/Makefile': 'check: unit\n\t./unit -q\nunit: unit.c ../libone.a\n\t$(CC) -o $@ $^\n',
      Makefile: 'libone.a: lib.o\n\tar r $@ $^\ncheck: libone.a\n\t$(MAKE) -C tests check\n',
    });
    expect(found?.names).toEqual(['unit -q: tests/unit.c']);
  });

  it('goes by the sources where there is no build system', async () => {
    const cases = '#include <gtest/gtest.h>\nTEST(A, B) {}\n';
    const found = await testsOf({
      'tests/plain.c': MAIN,
      'tests/a_test.cpp': cases,
      'tests/b_test.cpp': cases,
      'tests/fuzz_lib.c': MAIN,
      'examples/demo.c': MAIN,
    });
    expect(found?.names).toEqual([
      'plain: tests/plain.c',
      expect.stringMatching(/: tests.a_test.cpp tests.b_test.cpp$/),
    ]);
  });

  it('follows --test-command through a script, which it does not run', async () => {
    const script = `#!/bin/sh\ncd "$(dirname "$0")"\nOUT=runner\n\${CC:-cc} -o $OUT *.c ../lib.c\n./$OUT all\n`;
    const found = await testsOf({ 'qa/main.c': MAIN, 'qa/go.sh': script }, '--test-command=sh qa/go.sh');
    expect(found?.names).toEqual(['runner all: qa/main.c lib.c']);
  });

  it('tells the option for all tests from one for a few', () => {
    expect(
      ['BUILD_TESTING', 'foo_BUILD_TESTS', 'FOO_TEST', 'tests', 'buildTests'].filter(switchesOnTests),
    ).toHaveLength(5);
    expect(['ENABLE_SSL_TESTS', 'DISABLE_TESTS', 'FOO_TEST_WITH_VALGRIND'].filter(switchesOnTests)).toEqual(
      [],
    );
  });
});

describe("a framework's output", () => {
  const including = (header: string) => frameworkIn([`#include <${header}>`])!;

  it('lists the cases', () => {
    const google =
      'Running main() from x.cc\nA.\n  b\n  DISABLED_c\nP/T.  # TypeParam = int\n  d/0  # GetParam() = 1\n';
    expect(including('gtest/gtest.h').cases?.namesIn(google)).toEqual(['A.b', 'P/T.d/0']);
    const catch2 = 'All available test cases:\n  adds, twice\n      [math]\n1 test case\n';
    expect(including('catch2/catch.hpp').cases?.namesIn(catch2)).toEqual(['adds, twice']);
    expect(including('catch2/catch.hpp').cases?.only('adds, twice')).toEqual(['adds\\, twice']);
  });

  it('names the cases that failed', () => {
    expect(including('unity.h').failedIn?.('t.c:3:adds:PASS\nt.c:9:subtracts:FAIL: Expected 1\n')).toEqual([
      'subtracts',
    ]);
    expect(including('check.h').failedIn?.('t.c:9:F:Core:subtracts:0: Assertion failed\n')).toEqual([
      'subtracts',
    ]);
  });
});
