import { expect, it } from 'vitest';
import { usersOfFaultyCode } from '../../src/lib/render/blame.js';
import { bisect } from '../../src/lib/system/bisect.js';

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

it('finds each item that fails with its own error, in far fewer trials than there are items', async () => {
  let trials = 0;
  const errorOf = async (items: number[]) => {
    trials++;
    const bad = items.find((item) => item === 7 || item === 150);
    return bad === undefined ? undefined : `bad ${bad}`;
  };
  expect([...(await bisect(numbers(200), 'bad 7', errorOf))]).toEqual([
    [7, 'bad 7'],
    [150, 'bad 150'],
  ]);
  expect(trials).toBeLessThan(30);
});

it('blames one of two items that fail only together', async () => {
  const errorOf = async (items: number[]) => (items.includes(1) && items.includes(6) ? 'twice' : undefined);
  expect([...(await bisect(numbers(8), 'twice', errorOf)).keys()]).toEqual([6]);
});

it('blames nothing where the build fails with no item', async () => {
  expect((await bisect(numbers(8), 'no library', async () => 'no library')).size).toBe(0);
});

it('blames the users of a declaration, and none for a line that all share', () => {
  const declarations: Record<string, string> = {
    a: 'struct a {\n  odd x;\n};',
    b: 'struct b {\n  odd x;\n};',
  };
  const render = (items: string[]) =>
    new Map([
      [
        'fixture.hpp',
        ['#include "all.h"', ...new Set(items.map((item) => declarations[item[0]!]))].join('\n'),
      ],
    ]);
  const usersAt = (line: number) => {
    const error = { file: '/scratch/fixture.hpp', line, column: 1, message: 'odd', context: [] };
    return [...usersOfFaultyCode([error], ['a1', 'b1', 'b2'], render).keys()];
  };
  expect(usersAt(6)).toEqual(['b1', 'b2']);
  expect(usersAt(4)).toEqual(['a1']);
  expect(usersAt(1)).toEqual([]);
});
