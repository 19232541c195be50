import { expect, it } from 'vitest';
import { commit, makeRepo } from '../support/files.js';
import { generate } from './suite.js';

const source = (
  limit: number,
  unknown: number,
  isBroadcast: string,
) => `static const int prices[4] = {5, 7, 9, 12};

int old_price(int index) { return index < 0 || index > 4 ? ${unknown} : prices[index]; }

int new_price(int index) { return index < 0 || index > ${limit} ? -1 : prices[index]; }

int is_broadcast(const unsigned char *mac) { return ${isBroadcast}; }
`;

it('tells the findings that a change brought from those that were there, and from a short buffer', async () => {
  const root = makeRepo({ 'shop.c': source(3, -1, 'mac[0] == 255 && mac[1] == 255 && mac[5] == 255') });
  commit(root, { 'shop.c': source(4, -2, '(mac[0] & mac[1] & mac[5]) == 255') });
  const report = await generate(root, ['--since', 'HEAD~1', '--budget', '30', '--framework', 'c']);

  expect(report.findings.map(({ callable, introduced }) => [callable, introduced])).toEqual([
    ['old_price', false],
    ['new_price', true],
  ]);
  expect(report.stdout).toContain('(was there before) in old_price(4)');
  expect(report.stdout).toContain('(new in this change) in new_price(4)');
  expect(report.behavior_changes.map(({ callable }) => callable)).not.toContain('is_broadcast');
});
