import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { generate, make, read, skipsOf } from '../pipeline/suite.js';
import { runCli } from '../support/cli.js';
import { makeTree, writeTree } from '../support/files.js';

const SMALL = ['--budget', '100', '--project-tests', 'off', '-j', '1'];
const TESTS = 'fare/fare_test.c';
const source = (fee: number) => `
int fee(int age) { return age < 12 ? 0 : ${fee}; }
const char *word(int paid) { return paid ? "paid" : "due"; }
int ask(int (*reader)(void)) { return reader() > 0; }
`;
const testsOf = (text: string, callable: string) =>
  text.match(new RegExp(`^TEST\\(${callable}_[^]*?^}`, 'gm'));

describe('--style plain', () => {
  const root = makeTree({ 'fare.c': source(30) });
  let first: Awaited<ReturnType<typeof generate>>;
  beforeAll(async () => {
    first = await generate(root, [...SMALL, '--framework', 'c', '--style', 'plain']);
  });

  it('writes ordinary tests that pass with no runtime, and says what it left out', () => {
    expect(read(root, TESTS)).toContain('CHECK_TEXT(result, "paid");');
    const files = readdirSync(join(root, 'tests/generated'), { recursive: true, encoding: 'utf8' });
    expect(files.filter((file) => /\.cfg$|askeleton_/.test(file)).sort()).toEqual([
      '.askeleton/askeleton_check.h',
      '.askeleton/askeleton_main.c',
      '.askeleton/askeleton_project.cmake',
    ]);
    expect(skipsOf(first)).toEqual({ ask: 'unsupported_framework_feature' });
    const { passes, output } = make(root, 'test', 'EXTRA_CFLAGS=-Wall -Wextra -Werror');
    expect(passes, output).toBe(true);
  });

  it('keeps its style and all edits, and touches only the tests of the changed function', async () => {
    const own = '\nTEST(own) { CHECK_EQUAL(fee(3), 0); }\n';
    const edited = read(root, TESTS).replace('"paid"', '"settled"') + own;
    writeTree(root, { [`tests/generated/${TESTS}`]: edited, 'fare.c': source(45) });
    await runCli(root, [...SMALL, '--report', 'tests/generated/report.json']);

    const now = read(root, TESTS);
    expect(testsOf(now, 'word')).toEqual(testsOf(edited, 'word'));
    expect(now).toContain(own);
    expect(now).toContain('CHECK_EQUAL(result, 45);');
    expect(now).not.toContain('CHECK_EQUAL(result, 30);');
    expect(JSON.parse(read(root, 'report.json')).failing_tests).toMatchObject([
      { callable: 'word', file: `tests/generated/${TESTS}`, pinned: true },
    ]);
  });

  it('is not switched to another style', async () => {
    const { code, stderr } = await runCli(root, ['--style', 'cfg']);
    expect(code).not.toBe(0);
    expect(stderr).toContain('has the style plain');
  });

  it("keeps only a person's tests once the source is gone", async () => {
    rmSync(join(root, 'fare.c'));
    writeTree(root, { 'other.h': 'enum { OTHER };\n' });
    await runCli(root, SMALL);
    expect(readdirSync(join(root, 'tests/generated/fare'))).toEqual(['fare_test.c']);
    expect(read(root, TESTS)).toMatch(/"settled"[^]*TEST\(own\)/);
    expect(testsOf(read(root, TESTS), 'fee')).toBeNull();
  });
});
