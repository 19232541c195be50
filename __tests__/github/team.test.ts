import { expect, it } from 'vitest';
import { simulate } from './team/simulate.js';

// `npm run bench:team` runs more seeds, for longer.
it.each([1, 3])('a simulated team loses nothing (seed %i)', async (seed) => {
  const { runs, passing, green } = await simulate(seed, 14);
  expect(Math.min(runs, passing, green)).toBeGreaterThan(0);
});
