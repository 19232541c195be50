import { expect, it } from 'vitest';
import { applyMutation, mutationsByLine } from '../../src/lib/verifier/mutations.js';

it.each([
  ['if (a <= b && f("<"))', ['if (a < b && f("<"))', 'if (a <= b || f("<"))', 'if (!(a <= b && f("<")))']],
  ['n += a * 0x10u;', ['n -= a * 0x10u;', 'n += a / 0x10u;', 'n += a * 17u;', ';']],
  ['return p->x; // a + b', ['return {}; // a + b']],
  ['return true;', ['return false;']],
  ['release(*p);', [';']],
  ["std::vector<char *> list = f('+');", []],
  ['Node *next = p;', []],
  ['#if A > 1', []],
])('mutates %s', (line, expected) => {
  const source = `{ /* 1 +\n 2 */\n${line}\n}`;
  const mutations = mutationsByLine(source, 'c++');
  expect([...mutations.keys()].filter((number) => number !== 3)).toEqual([]);
  expect((mutations.get(3) ?? []).map((mutation) => applyMutation(source, mutation).split('\n')[2])).toEqual(
    expected,
  );
});
