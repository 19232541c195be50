import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, it } from 'vitest';
import { treeMemory } from '../../bench/memory.js';
import { renderTable } from '../../bench/table.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { coverage, item, results } from '../report/results.js';
import { makeTree } from '../support/files.js';

it('counts the memory of a grandchild', async () => {
  const hold = 'globalThis.held = Buffer.alloc(2 ** 27, 1); console.log(); process.stdin.resume()';
  const shell = spawn('sh', ['-c', '"$0" -e "$1"; true', process.execPath, hold]);
  await once(shell.stdout, 'data');
  const bytes = treeMemory(shell.pid!);
  shell.stdin.end();
  await once(shell, 'close');
  expect(bytes).toBeGreaterThan(2 ** 27);
  expect(bytes).toBeLessThan(2 ** 28);
});

it('prints a row per subject', () => {
  const root = makeTree();
  const run = results({
    items: [
      item('f', { test_cases: 3 }),
      item('g', { reason: 'incomplete_type' }),
      item('h', { exported: false }),
    ],
    files: [coverage('src/a.c', [1, 2, 3], [4])],
    mutation: { killed: 6, total: 10, survivors: [] },
  });
  const report = buildReport(run, settingsFromFlags([], root, root).options);
  const table = renderTable([
    { name: 'a', report, seconds: 1.26, peakBytes: 2 ** 28 },
    { name: 'b', failure: 'exit code 2' },
  ]);
  expect(table.split('\n').slice(2)).toEqual([
    '| a | 3 | 2 | 50% (1/2) | 3 | 75% | 50% | 60% (6/10) | 0 | 1 incomplete_type | 1.3 s | 256 MB |',
    '| b | failed: exit code 2 |',
  ]);
});
