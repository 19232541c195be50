import { expect, it } from 'vitest';
import { scenarioName } from '../../src/lib/explore/cases/naming.js';
import { plan, programOf } from './support.js';

it('tells scenarios apart by their set-up and outcome, and not by letters', () => {
  const taken = new Set<string>();
  const withAdds = (count: number) =>
    programOf(
      ['cart_new'],
      ...Array.from({ length: count }, (): Parameters<typeof programOf>[0] => ['cart_add', 0, 1n]),
      ['cart_total', 0],
    );
  const nameOf = (count: number, text = '5') =>
    scenarioName(withAdds(count), withAdds(0), plan.unit, taken, [[{ key: 'expected', text }]]);
  expect([nameOf(0), nameOf(1), nameOf(3), nameOf(4), nameOf(1, '0')]).toEqual([
    'cart_total',
    'cart_total_after_add',
    'cart_total_after_add_3_times',
    'cart_total_after_add_4_times',
    'cart_total_returns_zero',
  ]);
});
