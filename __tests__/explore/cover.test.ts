import { expect, it } from 'vitest';
import { Cover } from '../../src/lib/explore/cases/cover.js';

/** A case is named by its goals: it meets those in lower case, and only reaches those in upper case. */
function coverOf(rankOf: (each: string) => number = () => 0, sharedRank = 0) {
  const tried: string[] = [];
  const cover = new Cover<string, string>({
    reachedBy: (each) => new Set(each.toLowerCase()),
    meets: async (pairs) => {
      tried.push(...pairs.map(([, goal]) => goal));
      return pairs.map(([each, goal]) => each.includes(goal));
    },
    costOf: () => 1,
    rankOf,
    sharedRank,
  });
  return { cover, tried };
}

it('keeps no case for what it only reaches, and tries no goal again once it is met', async () => {
  const { cover, tried } = coverOf();
  await cover.extend(['ABC', 'ab', 'a', 'b'], 0);
  expect([...cover.kept]).toEqual(['ab']);
  expect(tried.join('')).toBe('abcab');
});

it('drops a case that later ones made needless, and hands its goals on', async () => {
  const { cover } = coverOf();
  const cases = ['bcde', 'abc', 'def'];
  await cover.extend(cases, 0);
  await cover.dropRedundant(() => true);
  expect(Object.fromEntries(cover.goalsByCase())).toEqual({ abc: ['b', 'c', 'a'], def: ['d', 'e', 'f'] });
});

it('gives a goal to a case of a higher rank only if no other meets it', async () => {
  const { cover } = coverOf((each) => (each === 'ab' ? 1 : 0));
  for (const rank of [0, 1]) await cover.extend(['ab', 'a'], rank);
  await cover.dropRedundant(() => true);
  expect(Object.fromEntries(cover.holders)).toEqual({ a: 'a', b: 'ab' });
});

it('hands goals to a case of the rank that is allowed, and keeps a case that is not spare', async () => {
  const { cover } = coverOf((each) => (each === 'abc' ? 1 : 0), 1);
  for (const rank of [0, 1]) await cover.extend(['abc', 'a', 'b'], rank);
  await cover.dropRedundant((each) => each !== 'b');
  expect([...cover.kept].sort()).toEqual(['abc', 'b']);
});

it('replaces only the cases whose goals the new one meets', async () => {
  const { cover } = coverOf();
  await cover.extend(['a', 'b', 'c'], 0);
  await cover.replace(['a', 'b', 'c'], 'ABC', () => true);
  expect([...cover.kept].sort()).toEqual(['a', 'b', 'c']);
  await cover.replace(['a', 'b', 'c'], 'abC', () => true);
  expect(Object.fromEntries(cover.holders)).toEqual({ a: 'abC', b: 'abC', c: 'c' });
  expect([...cover.kept].sort()).toEqual(['abC', 'c']);
});
