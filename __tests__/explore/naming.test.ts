import { expect, it } from 'vitest';
import { inputEntries } from '../../src/lib/explore/cases/data.js';
import { withKeys } from '../../src/lib/explore/cases/keys.js';
import { scenarioName } from '../../src/lib/explore/cases/naming.js';
import { outcomeOf, suitsName } from '../../src/lib/explore/cases/outcomes.js';
import type { Program } from '../../src/lib/model/scenario.js';
import { plan, programOf } from './support.js';

const withAdds = (...items: bigint[]) =>
  programOf(['cart_new'], ...items.map((item): Parameters<typeof programOf>[0] => ['cart_add', 0, item]), [
    'cart_total',
    0,
  ]);

function caseOf(program: Program, text: string, key = 'expected') {
  const steps = withKeys(program, new Set(), plan.unit);
  return { steps, inputs: inputEntries({ name: '', steps }, program), results: [{ key, text }] };
}

function nameOf(taken: Set<string>, ...cases: ReturnType<typeof caseOf>[]): string {
  const { steps } = cases[0]!;
  return scenarioName(steps, withAdds(), plan.unit, taken, outcomeOf(steps, cases));
}

it('tells scenarios apart by their set-up where no word says the outcome', () => {
  const taken = new Set<string>();
  const programs = [withAdds(), withAdds(2n), withAdds(2n, 2n, 2n), withAdds(2n, 2n, 2n, 2n)];
  expect(programs.map((program) => nameOf(taken, caseOf(program, '50')))).toEqual([
    'cart_total',
    'cart_total_after_add',
    'cart_total_after_add_3_times',
    'cart_total_after_add_4_times',
  ]);
});

it.each([
  ['cart_total_returns_last_added', [caseOf(withAdds(3n, 5n), '5')]],
  ['cart_total_returns_first_added', [caseOf(withAdds(3n, 5n), '3'), caseOf(withAdds(7n, 5n), '7')]],
  ['cart_total_returns_added_value', [caseOf(withAdds(3n), '3')]],
  ['cart_total_returns_zero_after_add', [caseOf(withAdds(0n), '0')]],
  ['cart_total_returns_zero_with_null_self', [caseOf(programOf(['cart_total', null]), '0')]],
  ['cart_total_rejects_null_self', [caseOf(programOf(['cart_total', null]), 'nullptr')]],
  [
    'cart_total_throws_out_of_range_after_add',
    [caseOf(withAdds(3n), 'std::out_of_range', 'expected.throws')],
  ],
  ['cart_total_after_add', [caseOf(withAdds(3n), '3'), caseOf(withAdds(4n), '0')]],
  ['cart_total_after_add', [caseOf(withAdds(3n, 3n), '3')]],
])('says what all cases show: %s', (name, cases) => {
  expect(nameOf(new Set(['cart_total']), ...cases)).toBe(name);
});

it('lets a case join a scenario only if its name stays true', () => {
  const suits = (name: string, text: string) => {
    const each = caseOf(withAdds(3n, 5n), text);
    return suitsName(name, each.steps, each);
  };
  expect(suits('cart_total_returns_last_added', '5')).toBe(true);
  expect(suits('cart_total_returns_last_added', '3')).toBe(false);
  expect(suits('cart_total_after_add', '3')).toBe(true);
});
