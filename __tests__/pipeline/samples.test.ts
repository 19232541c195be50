import { expect, it } from 'vitest';
import { copyOf, generate } from './suite.js';

it("tests GoogleTest's own samples", async () => {
  const report = await generate(copyOf('/usr/src/googletest/googletest/samples'), ['--budget', '100']);

  expect(report.errors).toEqual([]);
  expect(report.dropped_tests).toEqual([]);
  // A real one: a table for 0 has one element, and its constructor clears two.
  expect(report.findings.map(({ call, kind }) => `${kind} in ${call}`)).toEqual([
    'heap-buffer-overflow in PreCalculatedPrimeTable result(0);',
  ]);
  const exported = report.items.filter((item) => item.exported);
  expect(
    exported.filter(({ status }) => status === 'generated').length / exported.length,
  ).toBeGreaterThanOrEqual(0.9);
  expect(report.items.map((item) => item.qualified_name)).toEqual(
    expect.arrayContaining(['IsPrime', 'MyString::Set', 'Counter::Increment']),
  );
  expect(report.summary.lines.covered / report.summary.lines.total).toBeGreaterThan(0.9);
});
