import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { casesOf, fixture, generate, read } from './suite.js';

describe('code that depends on its surroundings', () => {
  const root = fixture('surroundings');
  const cases = (name: string) => casesOf(read(root, 'mill/mill.cfg'), name);
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generate(root, ['--budget', '60', '--framework', 'c'], { MILL_SPEED: '9' });
  });

  it('sets and unsets a variable that a helper reads', () => {
    expect(cases('speed')).toContainEqual({ env_MILL_SPEED: 'nullptr', expected: '4' });
    expect(cases('speed').length).toBeGreaterThan(1);
  });

  it('records nothing of a variable whose name is worked out', () => {
    expect(cases('has_computed_variable')).toEqual([{ 'case.smoke': 'true' }]);
  });

  it('passes whatever the environment holds', () => {
    const { status, stdout } = spawnSync('make', ['-j2', '-C', join(root, 'tests/generated'), 'test'], {
      env: { ...process.env, MILL_SPEED: '77', MILL_X: '1' },
      encoding: 'utf8',
    });
    expect(status, stdout).toBe(0);
  });

  it('checks errno by its name', () => {
    expect(new Set(cases('halve').map((each) => each['expected.errno']))).toEqual(new Set(['0', 'EDOM']));
  });

  it.each(['rare_draw', 'rare_byte', 'rare_process', 'races'])('%s: records no result', (name) => {
    expect(cases(name)).toEqual([{ 'case.smoke': 'true' }]);
  });

  it('records what a thread has finished', () => {
    expect(cases('joins')).toEqual([{ expected: '1' }]);
  });

  it('initialises the library first', () => {
    expect(read(root, 'mill/mill_test.c')).toMatch(/\(bin_level\) \{\s+bins_init\(\);/);
  });

  it('gives arrays the size that the call states', () => {
    expect(cases('is_broadcast').map(({ expected }) => expected)).toContain('1');
    for (const { n, m } of cases('trace')) expect(m?.split(',')).toHaveLength(Number(n) ** 2);
    expect(cases('checksum')).toContainEqual({ data: 'abc', length: '3', expected: '38' });
    expect(cases('last_letters').length).toBeGreaterThan(0);
  });

  it('finds only the real bug', () => {
    expect(report.findings.map(({ callable, call }) => [callable, call])).toEqual([
      ['site_initial', 'unsetenv("MILL_SITE"); site_initial();'],
    ]);
    expect(report.broken_preconditions).toContainEqual(
      expect.objectContaining({ callable: 'sack_weight', why: expect.stringContaining('assumes sack < 4') }),
    );
  });

  it('says that a callable never returns', () => {
    expect(report.items.filter(({ status }) => status === 'skipped')).toMatchObject([
      { qualified_name: 'halt', detail: expect.stringContaining('never returns') },
    ]);
  });
});
