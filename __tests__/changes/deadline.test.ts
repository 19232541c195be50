import { expect, it } from 'vitest';
import { Deadline } from '../../src/changes/deadline.js';

it('admits files while there is time, and names those that it left', () => {
  const ample = new Deadline(Infinity);
  expect(ample.admits('a.c')).toBe(true);
  expect(ample.warnings()).toEqual([]);

  const spent = new Deadline(0);
  expect(Array.from({ length: 12 }, (_, index) => spent.admits(`f${index}.c`))).not.toContain(true);
  expect(spent.warnings()).toEqual([expect.stringMatching(/Not examined: f0\.c, .*f9\.c and 2 more\./)]);
});
