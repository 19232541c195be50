import { expect, it } from 'vitest';
import { casesOf, fixture, generate, read } from './suite.js';

const root = fixture('awkward');

it('reads settings from the file that a variable names, for a host that cannot be released', async () => {
  const report = await generate(root, [
    '--framework=c',
    '--budget=20',
    '--out-dir=tests/generated/c',
    'prefs.c',
  ]);
  const cfg = read(root, 'c/prefs/prefs.cfg');
  expect(cfg).toContain('setup stand-in struct host');
  const fromFile = casesOf(cfg, 'prefs_new').find((each) => each.file_PREFS_FILE?.includes('depth=1'));
  expect(Object.values(fromFile ?? {})).toContain('{path: "file1.txt", depth: 1}');
  expect([...report.dropped_tests, ...report.findings]).toEqual([]);
});

it('keeps a case that leaks only what its object has collected', async () => {
  await generate(root, ['--budget=20', '--out-dir=tests/generated/cpp', 'graph.cpp']);
  const cases = casesOf(read(root, 'cpp/graph/graph.cfg'), 'Graph_Grow');
  expect(cases).toContainEqual(expect.objectContaining({ 'case.leaks': 'true', expected: '1' }));
  expect(cases).toContainEqual({ weight: '0', expected: '0' });
  expect(cases.map(({ weight }) => weight)).not.toContain('7');
});
