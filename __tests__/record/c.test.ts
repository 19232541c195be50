import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { runCli, type CliResult } from '../support/cli.js';
import { commit, git, writeTree } from '../support/files.js';
import { driver, drivenCases, exampleWith, QUICK } from './support.js';

const [DURATION, STACK] = ['src/duration/duration.cfg', 'src/stack/stack.cfg'];
const holding = (values: Record<string, string>) => expect.objectContaining(values);

describe('recording a C driver', () => {
  const root = exampleWith('c', {
    'tests/timetable.c': driver('timetable.c'),
    'data/times.txt': '7h13m29s\n7h13m29s\n8h14m30s\nsoon\n',
  });
  const paths = ['src/duration.c', 'src/stack.c'];
  const record = () =>
    runCli(root, ['record', '--driver', 'tests/timetable.c', ...QUICK, ...paths, '--', 'data/times.txt']);
  let first: CliResult;
  let changed: string;

  beforeAll(async () => {
    first = await record();
    changed = git(root, 'status', '--porcelain');
    commit(root);
  });

  it('keeps real values from a data file, and only calls that reach new code', () => {
    expect(first.code).toBe(0);
    expect(drivenCases(root, DURATION)).toEqual([
      { 'case.driver': 'tests/timetable.c', text: '7h13m29s', expected: 'true', 'expected.seconds': '26009' },
      holding({ text: 'soon', expected: 'false' }),
    ]);
  });

  it('follows an object at a reused address, and drops the steps that do not matter', () => {
    const pops = drivenCases(root, STACK).filter((values) => 'expected.top' in values);
    expect(pops).toEqual([holding({ capacity: '612', value: '29670', 'expected.top': '29670' })]);
  });

  it('leaves the checkout as it was, although the driver writes and deletes files', () => {
    expect(first.stderr).not.toContain('The driver');
    expect(changed).toBe('?? tests/generated/');
  });

  it('warns of real data once', () => {
    expect(first.stderr.match(/real data/g)).toHaveLength(1);
  });

  it('changes nothing and does not warn the second time', async () => {
    const { code, stderr } = await record();
    expect(code).toBe(0);
    expect(stderr).not.toContain('warning');
    expect(git(root, 'status', '--porcelain')).toBe('');
  });

  it('keeps the cases across --force with no driver', async () => {
    const before = drivenCases(root, DURATION);
    expect((await runCli(root, ['--force', ...QUICK, 'src/duration.c'])).code).toBe(0);
    expect(drivenCases(root, DURATION)).toEqual(before);
  });
});

describe('drivers in the configuration that end badly', () => {
  const root = exampleWith('c', { 'tools/troubled.c': driver('troubled.c') });
  const forbidden = join(root, 'written.txt');
  let result: CliResult;

  beforeAll(async () => {
    const drivers = [['crash'], ['hang'], ['write', forbidden], ['flood']].map((given) => ({
      source: 'tools/troubled.c',
      arguments: given,
    }));
    writeTree(root, { '.askeleton/config.yml': JSON.stringify({ drivers }) });
    result = await runCli(root, [...QUICK, '--time-limit', '8', 'src/shipping.c']);
  });

  it.each([
    ['crashed with SIGSEGV', '17'],
    ['did not end within 8 s', '18'],
    ['was stopped when it tried to write outside the scratch folder', '19'],
    ['was stopped when its log was full', '-77'],
  ])('keeps the calls of one that %s', (trouble, weight) => {
    expect(result.code).toBe(0);
    expect(result.stderr).toContain(`The driver tools/troubled.c ${trouble}.`);
    expect(drivenCases(root, 'src/shipping/shipping.cfg')).toContainEqual(holding({ weight }));
  });

  it('lets none write to the checkout by its full path', () => {
    expect(existsSync(forbidden)).toBe(false);
  });
});

it.each([
  ['int main(void) {\n  return undeclared;\n}\n', /does not compile: tools\/bad\.c:2: .*undeclared/],
  ['int helper(void) { return 0; }\n', /has no main function/],
  ['int nowhere(void);\nint main(void) { return nowhere(); }\n', /nothing defines nowhere/],
])('refuses a driver that cannot be built: %j', async (source, message) => {
  const root = exampleWith('c', { 'tools/bad.c': source });
  const { code, stderr } = await runCli(root, ['record', '--driver', 'tools/bad.c', 'src/shipping.c']);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
  expect(git(root, 'status', '--porcelain')).toBe('');
});
