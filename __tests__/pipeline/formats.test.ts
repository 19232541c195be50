// Each folder `format-<n>` is what a release wrote, less its runtime. Never regenerate one: add the next.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { reportSchema } from '../../src/entries/github/result/schema.js';
import { casesOf, fixture, generate, make, read } from './suite.js';

const versions = readdirSync(join(import.meta.dirname, '../fixtures')).filter((name) =>
  name.startsWith('format-'),
);

describe.each(versions)('what was stored in %s', (version) => {
  it('opens whole, and its cases still pass', async () => {
    const root = fixture(version);
    const stored = JSON.parse(readFileSync(join(root, 'report.json'), 'utf8'));
    const cases = casesOf(read(root, 'tally/tally.cfg'), '\\w+');
    const report = await generate(root);

    expect(reportSchema.parse(stored).items).toHaveLength(report.items.length);
    expect(Object.keys(report)).toEqual(expect.arrayContaining(Object.keys(stored)));
    expect(casesOf(read(root, 'tally/tally.cfg'), '\\w+')).toEqual(expect.arrayContaining(cases));
    expect(read(root, 'tally/tally.cfg')).toContain('# Agreed with accounting.\ntally_total_negative:');
    expect(report.summary.tests.passed).toBeGreaterThanOrEqual(stored.summary.tests.passed);
    expect([...report.failing_tests, ...report.dropped_tests, ...report.behavior_changes]).toEqual([]);
    expect(make(root, 'test').passes).toBe(true);
  });
});
