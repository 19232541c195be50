import { expect, it } from 'vitest';
import type { Unverified } from '../../src/lib/model/report.js';
import { condensed, joined } from '../../src/stages/4-compare/ranges.js';

const entry = (line: number, last: number, why = 'Not run.'): Unverified => ({
  file: 'a.c',
  line,
  end_line: last,
  reason: 'not_reached',
  why,
});

it('joins overlapping lines only where the reason is the same', () => {
  const entries = [entry(3, 4), entry(9, 9), entry(5, 5, 'Other.'), entry(4, 8), entry(20, 20)];
  expect(joined(entries)).toEqual([entry(3, 9), entry(5, 5, 'Other.'), entry(20, 20)]);
});

it('spans many entries of one file with one, and leaves a few as they are', () => {
  const many = Array.from({ length: 11 }, (_, index) => entry(10 * index + 1, 10 * index + 2));
  expect(condensed([...many, entry(7, 7, 'Other.')])).toEqual([entry(1, 102), entry(7, 7, 'Other.')]);
  expect(condensed(many.slice(1))).toHaveLength(10);
});
