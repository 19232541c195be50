import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { UserError } from '../../src/lib/model/errors.js';
import { settingsFromFlags, settingsFromInputs } from '../../src/lib/options/resolve.js';
import { buildReport, mergeReports } from '../../src/stages/7-report/summarize.js';
import { failedConditions, isStoppedByErrors } from '../../src/stages/7-report/verdict.js';
import { writeReports } from '../../src/stages/7-report/write.js';
import { writeFileAtomically } from '../../src/lib/system/files.js';
import { makeTree } from '../support/files.js';
import { CHANGE, coverage, FINDING, item, results } from './results.js';

const root = makeTree();
const { options } = settingsFromFlags([], root, root);
const reportOf = (fields: Parameters<typeof results>[0]) => buildReport(results(fields), options);
const inB = { file: 'src/b.c', target: 'src/b.c' };
const first = results({
  items: [item('f', { test_cases: 3, added_cases: 2 }), item('g', { line: 9, reason: 'incomplete_type' })],
  files: [coverage('src/a.c', [1, 3], [2])],
  warnings: ['No sanitizers.'],
});
const second = results({
  sources: ['src/b.c'],
  items: [item('constructor', { ...inB, test_cases: 4 }), item('i', { ...inB, test_cases: 1 })],
  files: [coverage('src/b.c', [5], [])],
  findings: [FINDING],
  warnings: ['No sanitizers.'],
});
const whole = {
  ...second,
  sources: ['src/a.c', 'src/b.c'],
  items: [...first.items, ...second.items],
  files: [...first.files, ...second.files],
};

beforeEach(() => vi.stubEnv('SOURCE_DATE_EPOCH', '86400'));
afterEach(() => vi.unstubAllEnvs());

it('merges verdicts so that no shard, nor a missing one, is outvoted', () => {
  const same = reportOf({ unverified: [], edits: [] });
  const edit = { file: 'a.c', line: 1, end_line: 1, reason: 'not_reached' as const, why: '' };
  const unverified = reportOf({ unverified: [edit], edits: [] });
  const changed = reportOf({ unverified: [], edits: [], behavior_changes: [CHANGE] });
  expect(mergeReports([same, same]).verdict).toBe('same');
  expect(mergeReports([same], 'No result came from shard 2/2.').verdict).toBe('unverified');
  expect(mergeReports([unverified, same, unverified])).toMatchObject({
    verdict: 'unverified',
    unverified: [edit],
  });
  expect(mergeReports([unverified, changed])).toMatchObject({ verdict: 'changed', unverified: [edit] });
  expect(mergeReports([reportOf({})]).verdict).toBeUndefined();
});

it('lists a new version number after other changes', () => {
  const bump = { ...CHANGE, callable: 'banner', inputs: {}, before: 'tool 1.2.9', after: 'tool 1.3.0' };
  expect(reportOf({ behavior_changes: [bump, CHANGE] }).behavior_changes).toEqual([CHANGE, bump]);
});

it('counts callables, cases and lines', () => {
  const report = buildReport(whole, options);
  expect(report.generated_at).toBe('1970-01-02T00:00:00Z');
  expect(report.summary).toMatchObject({
    by_target: { 'src/a.c': { generated: 1, skipped: 1 }, 'src/b.c': { generated: 2, skipped: 0 } },
    top_skip_reasons: [{ reason: 'incomplete_type', count: 1 }],
    targets_with_most_skips: [{ target: 'src/a.c', skipped: 1 }],
    coverage: { found: 4, generated: 3, skipped: 1, generation_rate: 0.75, skip_rate: 0.25 },
    tests: { passed: 8, failed: 0, dropped: 0, added: 2 },
    lines: { covered: 3, total: 4 },
  });
  expect(buildReport(whole, { ...options, run: false }).summary.tests.passed).toBe(0);
  expect(buildReport(results(), options).summary.coverage.generation_rate).toBe(0);
});

it('joins shards into the bytes of an unsharded report', () => {
  const shards = [second, results({ sources: [] }), first].map((shard) => buildReport(shard, options));
  expect(JSON.stringify(mergeReports(shards))).toBe(JSON.stringify(buildReport(whole, options)));
});

it('fails only on a condition that was asked for and holds', () => {
  const report = buildReport(whole, options);
  expect(failedConditions(report, [])).toEqual([]);
  expect(failedConditions(report, ['behavior-change', 'finding', 'failing-test'])).toEqual(['finding']);
});

it('is stopped by errors only when no source is left', () => {
  const errors = [{ file: 'src/a.c', line: 1, column: 1, message: 'expected ;' }];
  expect(isStoppedByErrors(buildReport(results({ errors }), options))).toBe(true);
  expect(isStoppedByErrors(buildReport({ ...whole, errors }, options))).toBe(false);
});

it('writes each file that is asked for, and never the token', () => {
  const inputs: Record<string, string> = {
    token: 'not-for-the-log',
    only: '^f',
    report: 'out/report.json',
    'report-json': 'true',
    'log-json': 'out/log.json',
    sarif: 'out/findings.sarif',
    lcov: 'out/lcov.info',
  };
  const settings = settingsFromInputs((name) => inputs[name] ?? '', root);
  const report = buildReport(whole, options);
  writeReports(report, settings, [{ stage: 'Analysing', at_ms: 5 }]);
  const read = (path: string) => readFileSync(join(root, path), 'utf8');

  expect(JSON.parse(read('out/report.json'))).toEqual(report);
  expect(read('tests/generated/askeleton_report.json')).toBe(read('out/report.json'));
  expect(read('out/log.json')).not.toContain('not-for-the-log');
  expect(JSON.parse(read('out/log.json'))).toMatchObject({
    inputs: { options: { scope: { only: '^f' } } },
    counts: { found: 4, passed: 8, findings: 1 },
    warnings: ['No sanitizers.'],
    timings: { stages: [{ stage: 'Analysing' }] },
  });
  expect(read('out/lcov.info')).toContain('SF:src/a.c\nDA:1,1\nDA:2,0\nDA:3,1\nLF:3\nLH:2\nend_of_record\n');
  expect(JSON.parse(read('out/findings.sarif')).runs[0].results).toMatchObject([
    {
      ruleId: 'division-by-zero',
      locations: [
        { physicalLocation: { artifactLocation: { uri: 'src/my%20%231.c' }, region: { startLine: 12 } } },
      ],
    },
  ]);
});

it('replaces a file through its link, keeps its mode and leaves no draft', () => {
  const folder = makeTree({ real: 'old' });
  chmodSync(join(folder, 'real'), 0o600);
  symlinkSync('real', join(folder, 'link'));
  writeFileAtomically(join(folder, 'link'), 'new');
  expect(readFileSync(join(folder, 'real'), 'utf8')).toBe('new');
  expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(folder, 'real')).mode & 0o777).toBe(0o600);
  expect(() => writeFileAtomically(join(folder, 'real/below'), '')).toThrow(UserError);
  expect(readdirSync(folder)).toEqual(['link', 'real']);
});
