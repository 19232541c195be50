import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { RunResults } from '../../src/lib/model/report.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { renderConsole } from '../../src/stages/7-report/console.js';
import { describeChange } from '../../src/stages/7-report/phrases.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { harmless, terminalLog } from '../../src/stages/7-report/terminal.js';
import { makeTree } from '../support/files.js';
import { CHANGE, coverage, FINDING, item, results } from './results.js';

const root = makeTree();

function render(run: RunResults, flags: string[] = [], cwd = root) {
  const settings = settingsFromFlags(flags, cwd, root);
  return renderConsole(buildReport(run, settings.options), settings, root, cwd);
}

const skip = {
  reason: 'undefined_symbol',
  detail: 'Nothing defines gpio_read.',
  fix: 'coverage-mode: aggressive',
} as const;
const busy = results({
  items: [
    item('shipping_cost', { test_cases: 6, added_cases: 2, lines: { covered: 2, total: 3 } }),
    ...['a', 'b', 'c', 'd', 'e'].map((name) => item(`read_${name}`, skip)),
  ],
  files: [coverage('src/a.c', [1, 3], [2])],
  behavior_changes: [CHANGE],
  findings: [FINDING],
  failing_tests: [
    {
      callable: 'f',
      case: 'f_9',
      file: 'tests/generated/a.cfg',
      line: 4,
      pinned: true,
      message: 'expected 1, got 2',
    },
  ],
  errors: [{ file: 'src/b.c', line: 3, column: 9, message: "expected ';'" }],
});

it('gives the verdict first, then what to look at', () => {
  expect(render(busy)).toMatchInlineSnapshot(`
    "1 change in behaviour, 1 finding, 1 failing pinned case, 1 error.
    1 of 6 callables tested: 6 cases pass (2 new).
    They cover 66% of lines (2 of 3), 50% of branches (1 of 2).

    Changes in behaviour
      src/a.c:7: shipping_cost(weight=20) returned 5 and now returns 7

    Findings
      src/my #1.c:12: division-by-zero in mean({}, 0)
      --verbose prints a program that shows each.

    Failing pinned cases (left as they are: fix the code, or edit the case)
      tests/generated/a.cfg:4: f_9
        expected 1, got 2

    src/b.c:3:9: error: expected ';'

    Skipped
      undefined_symbol (5)
        read_a and 4 more: Nothing defines gpio_read.
        Fix: coverage-mode: aggressive

    Run the suite: make -C tests/generated test"
  `);
});

it('says more or less as asked', () => {
  expect(render(busy, ['--quiet'], join(root, 'src'))).toBe("b.c:3:9: error: expected ';'");
  expect(render(busy, ['--verbose'])).toMatch(/1 {2}shipping_cost {2}6 cases, 66% of lines/);
  expect(render(busy, ['--verbose'])).toContain('read_e: Nothing defines');
  expect(render(busy, ['--verbose'])).not.toContain('int shipping_cost(int)');
  expect(render(busy, ['--debug'])).toContain('int shipping_cost(int)');
  expect(render(busy, ['--no-run'])).toContain('6 cases written, not run');
});

it('tells no change from no difference', () => {
  expect(render(results(), ['--since=main'])).toBe('No callable changed since main.');
  const items = [item('f', { change: 'changed', test_cases: 1, inputs_compared: 1200 })];
  const place = { file: 'src/a.c', line: 3 };
  const edits = [
    { ...place, callable: 'f', lines: { covered: 2, total: 2 }, mutants: { covered: 7, total: 7 } },
  ];
  expect(render(results({ items, edits, unverified: [] })).split('\n')[0]).toBe(
    'No change in behaviour. Both versions agree on 1,200 inputs. These run 2 of 2 edited lines and notice 7 of 7 faults planted in the edit.',
  );
  const unverified = [
    { ...place, end_line: 4, reason: 'not_reached' as const, why: 'No input.', fix: 'Add one.' },
  ];
  const text = render(results({ items, edits, unverified }));
  expect(text).toMatch(
    /^1 edit could not be checked\.[^]*\nNot checked\n {2}src\/a.c:3-4: not reached: No input.\n {4}Add one\./,
  );
  expect(text).not.toContain('No change');
});

it.each([
  [{ after: 'throws std::range_error' }, 'returned 5 and now throws std::range_error'],
  [{ before: 'crashes (SIGSEGV)' }, 'crashed (SIGSEGV) and now returns 7'],
  [{ observed: 'top' }, 'left top at 5 and now leaves top at 7'],
  [{ observed: 'output', before: '' }, 'printed nothing and now prints 7'],
  [
    { before: `${'x'.repeat(500)}a`, after: `${'x'.repeat(500)}b` },
    `returned …${'x'.repeat(20)}a and now returns …${'x'.repeat(20)}b`,
  ],
])('words a change (%#)', (fields, words) => {
  expect(describeChange({ ...CHANGE, ...fields })).toBe(`shipping_cost(weight=20) ${words}`);
});

it('keeps text from the code under test as text', () => {
  const text = render(results({ behavior_changes: [{ ...CHANGE, after: '\x1b[2J\n\u202e' }] }));
  expect(text).toContain(String.raw`now returns \x1b[2J\x0a\u202e`);
  expect(harmless('  ::error::a ##[error] std::map')).toBe(String.raw`  \x3a:error::a ##\x5berror] std::map`);
});

it('logs by verbosity, and each warning once', () => {
  const printed: string[] = [];
  const log = terminalLog('normal', (text) => printed.push(text));
  log.progress('Analysing');
  log.detail('f');
  log.warn('No sanitizers.');
  log.warn('No sanitizers.');
  terminalLog('quiet', (text) => printed.push(text)).warn('Other.');
  expect(printed).toEqual(['Analysing', 'warning: No sanitizers.']);
});

it('folds what is not public or was only compared, and tells overloads apart', () => {
  const overload = (type: string) =>
    item('put', {
      id: `put(${type})`,
      signature: `void put(${type})`,
      reason: 'unsupported_type',
      detail: type,
    });
  const text = render(
    results({
      items: [
        item('open', { test_cases: 2 }),
        item('grow', { reason: 'non_public', reached_through: ['open'] }),
        item('shrink', { reason: 'non_public' }),
        item('caller', { reason: 'not_changed', inputs_compared: 9 }),
        overload('va_list'),
        overload('jmp_buf'),
      ],
    }),
  );
  expect(text).toContain('1 of 3 callables tested');
  expect(text).toContain(
    'Of 2 private or protected callables, 1 is reached through the tests of public ones.',
  );
  expect(text).toContain('1 unchanged callable that the change affects was only compared.');
  expect(text).toContain('put(va_list): va_list');
  expect(text).not.toMatch(/grow|shrink|caller/);
});

it('does not claim a comparison that was not made', () => {
  const text = render(results({ items: [item('caller', { reason: 'not_changed' })] }));
  expect(text).toBe('1 unchanged callable that the change affects got no tests.');
});

it('quotes the strings of a change, and nothing else', () => {
  const change = {
    ...CHANGE,
    inputs: { zone: '12', mode: 'Fast' },
    before: 'a b',
    after: 'nullptr',
    strings: ['zone', 'result'],
  };
  expect(render(results({ behavior_changes: [change] }))).toContain(
    'shipping_cost(zone="12", mode=Fast) returned "a b" and now returns nullptr',
  );
});
