import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../support/cli.js';
import { makeRepo, writeTree } from '../support/files.js';
import { generate, make, read } from './suite.js';

const ARGS = ['--since', 'HEAD', '--framework', 'c', '--budget', '150'];

const BEFORE = `struct meter { int level; };
static volatile int hidden;
int gap(short a, short b) {
  if (a > b) return a - b;
  return b - a;
}
int sealed(const char *key, unsigned n) {
  unsigned sum = 0;
  while (key && *key) sum = sum * 31 + (unsigned char)*key++;
  if (sum * sum == 0x9e3779b1u && n * n == sum + 0x1234567u)
    return 1;
  return 0;
}
int noted(short n) {
  hidden = n;
  return n;
}
int ported(short n) {
#ifdef FOR_ANOTHER_BUILD
  n += 2;
#endif
  return n;
}
int fee(short weight) { return weight > 20 ? 7 : 5; }
int dropped(int n) { return n; }
`;

it('clears only the edits in which it would have seen a change, and says why not of the others', async () => {
  const root = makeRepo({
    'a.c': BEFORE,
    Makefile: 'CFLAGS = -DLIMIT=1\na.o: a.c\n\t$(CC) $(CFLAGS) -c a.c\n',
  });
  const after = BEFORE.replace(
    'if (a > b) return a - b;\n  return b - a;',
    'const int step = a - b;\n  return __builtin_abs(step);',
  )
    .replace('return 1;', 'return 2;')
    .replace('  hidden = n;\n', '\n')
    .replace('n += 2', 'n += 3')
    .replace('weight > 20', 'weight >= 20')
    .replace('int dropped(int n) { return n; }\n', '');
  writeTree(root, { 'a.c': after, Makefile: 'CFLAGS = -DLIMIT=2\na.o: a.c\n\t$(CC) $(CFLAGS) -c a.c\n' });
  const report = await generate(root, ARGS);

  expect(report.verdict).toBe('changed');
  expect(report.behavior_changes.map(({ callable }) => callable)).toEqual(['fee']);
  expect(report.unverified?.map(({ file, line, reason }) => `${file}:${line} ${reason}`)).toEqual([
    'Makefile:1 build_flags',
    'a.c:11 not_reached',
    'a.c:16 effect_not_seen',
    'a.c:20 not_built',
    'a.c:25 removed',
  ]);
  expect(report.unverified?.[2]?.why).toContain('`hidden = n;` was dropped');
  expect(report.edits?.find(({ callable }) => callable === 'gap')?.mutants.covered).toBeGreaterThan(5);
  expect(report.summary.edited_lines).toEqual({ covered: 3, total: 4 });
});

it('clears code that no input reaches if it compiles to the same object, but not if nothing is run', async () => {
  const root = makeRepo({ 'a.c': BEFORE });
  writeTree(root, { 'a.c': BEFORE.replace('return 1;', 'return 3 - 2; /* one */') });
  const report = await generate(root, ARGS);
  expect(report).toMatchObject({ verdict: 'same', unverified: [], edits: [{ same_object_code: true }] });
  expect(report.stdout).toMatch(/^No change in behaviour\. .*same optimised code/);

  const unrun = await runCli(root, [
    ...ARGS,
    '--no-run',
    '--fail-on',
    'unverified',
    '--out-dir',
    join(root, 'other'),
  ]);
  expect(unrun.code).toBe(1);
  expect(unrun.stdout).toContain('a.c:11: not compared');
});

it('keeps tests that other options recorded, counts what no test links, and refuses an emptied .cfg', async () => {
  const root = makeRepo({
    'a.c':
      'short sensor(void);\nint reading(void) { return sensor() + 1; }\nint twice(short n) { return n * 2; }\n',
    'b.c': 'void never(void) {\n  __builtin_trap();\n}\n',
  });
  const args = ['--framework', 'c', '--budget', '20'];
  const { files } = await generate(root, args);
  expect(files.map(({ file, lines }) => [file, lines.covered, lines.total > 0])).toEqual([
    ['a.c', 2, true],
    ['b.c', 0, true],
  ]);

  const cfg = read(root, 'a/a.cfg');
  const strict = await generate(root, [...args, '--coverage-mode', 'strict', 'a.c']);
  expect(strict.behavior_changes).toEqual([]);
  expect(strict.warnings.join()).toContain('recorded with other options');
  expect(read(root, 'a/a.cfg')).toBe(cfg);

  writeTree(root, { 'tests/generated/a/a.cfg': '' });
  expect(make(root, 'test')).toMatchObject({
    passes: false,
    output: expect.stringContaining('no case left'),
  });
});
