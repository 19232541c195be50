import { expect, it } from 'vitest';
import { drawRegressions } from '../../bench/verdicts/regressions.js';
import { renderVerdicts, type Row } from '../../bench/verdicts/table.js';
import { makeRepo } from '../support/files.js';

it("draws only edits that the project's tests catch, of both sorts", async () => {
  const root = makeRepo({
    'sum.c':
      'int sum(int a, int b) {\n  a += b;\n  return a;\n}\nint untested(int a) {\n  a += 2;\n  return a;\n}\n',
    'test.c': 'int sum(int, int);\nint main(void) { return sum(2, 3) != 5; }\n',
  });

  const drawn = await drawRegressions(root, ['sum.c'], { build: 'cc *.c -o test', test: '$GUARD ./test' }, 2);

  expect(drawn[0]?.patch).toContain('-  a += b;\n+  ;');
  expect(drawn[1]?.patch).toMatch(/^\+ {2}(a -= b|return 0);$/m);
  expect(drawn.map(({ name }) => name).join()).toMatch(/^sum\.c:2,sum\.c:[23]$/);
});

it('names the edits that got a wrong verdict', () => {
  const row = (kind: string, name: string, verdict?: string) => ({ kind, name, report: { verdict } }) as Row;
  const table = renderVerdicts([
    row('regressions', 'a.c:1', 'changed'),
    row('regressions', 'a.c:2', 'same'),
    row('refactorings', 'loop.patch', 'same'),
    row('refactorings', 'slow.patch'),
  ]);
  expect(table.split('\n').slice(2)).toEqual([
    '| regressions | 2 | 1 | 0 | 1 | 0 | 0 |',
    '| refactorings | 2 | 0 | 0 | 1 | 1 | 0 |',
    '',
    '- a.c:2 is wrongly `same`',
  ]);
});
