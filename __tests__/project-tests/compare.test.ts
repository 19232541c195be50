import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { Report } from '../../src/lib/model/report.js';
import { runCli, type CliResult } from '../support/cli.js';
import { commit, git, makeRepo, makeTree } from '../support/files.js';
import { HEADER, makefileFor, SOURCE, testOf } from './ledger.js';

describe("a change that only the project's tests reach", () => {
  const outside = join(makeTree(), 'written');
  const tests = {
    broken_test: 'ledger_fee(book, 1); failed = 1;',
    escape_test: `ledger_fee(book, 1); fopen("${outside}", "w");`,
    flaky_test: 'ledger_fee(book, 1); failed = remove("mark") == 0; if (!failed) fopen("mark", "w");',
    stamp_test: 'for (int i = 0; i < 300; i++) ledger_stamp(book, i % 3);',
    days_test: 'failed = ledger_days(book, 3) != 21;',
    fee_test: 'failed = ledger_fee(book, 125000) < 0;',
    limit_test: 'failed = ledger_limit(book) != 50;',
  };
  const root = makeRepo({
    'ledger.h': HEADER,
    'ledger.c': SOURCE,
    Makefile: makefileFor(Object.keys(tests)),
    ...Object.fromEntries(Object.entries(tests).map(([name, body]) => [`tests/${name}.c`, testOf(body)])),
    // It includes the source, as a test of static functions does.
    'tests/days_test.c': `#include "../ledger.c"\n${testOf(tests.days_test)}`,
    // One function of a bare `main` is stopped by the guard, and must not hide the other.
    'tests/limit_test.c': `${testOf(tests.limit_test).replace('int main', 'static int test_limit')}
static int test_escape(void) { return fopen("${outside}", "w") == NULL; }
int main(void) { return test_escape() || test_limit(); }
`,
  });
  const edited = SOURCE.replace('cents * 3', 'cents * 4')
    .replace('return 50;', 'return 60;')
    .replace('  if (which == 0)', '\n  if (!which)')
    .replace('weeks * 7', 'weeks * 8 - weeks');
  let result: CliResult;
  let report: Report;
  const changesOf = (name: string) => report.behavior_changes.filter(({ callable }) => callable === name);

  beforeAll(async () => {
    commit(root, { 'ledger.c': edited });
    const path = join(makeTree(), 'report.json');
    result = await runCli(root, ['--since=HEAD~1', '--framework=c', '--budget=20', `--report=${path}`]);
    report = JSON.parse(readFileSync(path, 'utf8')) as Report;
  });

  it('shows a result that differs, though no assertion looks at it', () => {
    expect(changesOf('ledger_fee')).toMatchObject([
      {
        inputs: { cents: '125000' },
        observed: 'result',
        before: '375',
        after: '500',
        test: { name: 'fee_test', file: 'tests/fee_test.c', line: 7 },
      },
    ]);
    expect(result.stdout).toContain("returned 375 and now returns 500, in the project's test fee_test");
    expect(report.verdict).toBe('changed');
  });

  it('shows a test that passes only at the base', () => {
    expect(changesOf('ledger_limit')).toMatchObject([
      {
        before: '50',
        after: '60',
        test: { name: 'limit_test: test_limit', before: 'passes', after: 'fails' },
      },
    ]);
    expect(changesOf('ledger_limit')[0]?.accepted).toBeUndefined();
  });

  it('takes no address, time or line number for a change', () => {
    expect([...changesOf('ledger_stamp'), ...changesOf('ledger_days')]).toEqual([]);
  });

  it('clears an edit only if the tests notice the faults that are planted in it', () => {
    const { line, mutants } = report.edits!.find(({ callable }) => callable === 'ledger_days')!;
    expect(mutants.covered).toBeGreaterThan(4);
    expect(report.unverified?.filter((each) => each.line >= line)).toEqual([]);
    expect(report.unverified).toMatchObject([{ line: 34, reason: 'effect_not_seen' }]);
  });

  it('counts the edited lines that the tests ran', () => {
    expect(report.summary.edited_lines).toEqual({ covered: 4, total: 4 });
  });

  it('passes over the tests that fail, are flaky or leave the scratch folder, and does not fail', () => {
    const notes = report.warnings.join('\n');
    expect(notes).toContain('broken_test was passed over: it fails with and without the change');
    expect(notes).toContain('flaky_test was passed over: it is flaky');
    expect(notes).toContain('escape_test was passed over: it was stopped by the guard');
    expect(existsSync(outside)).toBe(false);
    expect(git(root, 'status', '--porcelain')).toBe('?? tests/generated/');
    expect(result.code).toBe(0);
  });
});
