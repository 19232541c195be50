import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { makeRepo, writeTree } from '../support/files.js';
import { casesOf, fixture, generate, read } from './suite.js';

describe('a store that has to be formatted, mounted and opened', () => {
  const root = fixture('storage');
  const cfg = () => read(root, 'vault/vault.cfg');
  let report: Awaited<ReturnType<typeof generate>>;

  beforeAll(async () => {
    report = await generate(root, ['--framework=c', '--budget=200', 'vault.c']);
  });

  it('finds the values that let it open, and closes in reverse', () => {
    expect(casesOf(cfg(), 'vault_show')[0]).toMatchObject({
      'flash.fetch': 'reads storage',
      'flash.line_buffer': 'nullptr',
      'flash.line_size': '16',
      'flash.retries': '128',
      flags: '67',
      expected: '-3',
    });
    expect(cfg()).toMatch(/test vault_show.*\n.*release vault_close <- @1, @5\n.*release vault_unmount/);
    expect([...report.dropped_tests, ...report.findings]).toEqual([]);
  });

  it('reads back what was written, and lists only writes and erases', () => {
    const [kept] = casesOf(cfg(), 'vault_show_after_keep');
    expect(kept).toMatchObject({ expected: kept!.value, 'expected.calls': '{}' });
    expect(casesOf(cfg(), 'vault_format')[0]!['expected.calls']).toMatch(
      /^\{erase\(nullptr,0,256\), store\(nullptr,0,hash_\w{8},4\)\}$/,
    );
  });

  it('lets a call of the device fail, and does not expect a message that names its line', () => {
    const failed = casesOf(cfg(), 'vault_show').find((each) => each.expected === '-5');
    expect(failed).toMatchObject({
      'flash.fetch': expect.stringMatching(/^reads storage, but call 1 returns -?[1-9]/),
    });
    expect(failed).not.toHaveProperty(['expected.stdout']);
  });
});

it('shows a change in the call that formats the store, which no check can precede', async () => {
  const folder = fixture('storage');
  const [header, source] = ['vault.h', 'vault.c'].map((name) => readFileSync(join(folder, name), 'utf8'));
  const root = makeRepo({ 'vault.h': header!, 'vault.c': source! });
  writeTree(root, {
    'vault.c': source!.replace('flash->sector_size)) return FAULT', 'flash->sector_size)) return 0'),
  });
  const report = await generate(root, ['--framework=c', '--budget=100', '--since=HEAD']);
  expect(report.behavior_changes[0]).toMatchObject({ callable: 'vault_format', after: '0' });
});
