import { expect, it } from 'vitest';
import { beforeDeadline, endOfStep, setDeadline } from '../../src/lib/system/deadline.js';
import { runProcess } from '../../src/lib/system/process.js';
import { asOneRun } from '../../src/lib/system/run-state.js';
import { describeStatus } from '../../src/stages/7-report/status-line.js';
import { generate } from '../pipeline/suite.js';
import { makeRepo, writeTree } from '../support/files.js';

it('kills the program of abandoned work, which never sees its result', () =>
  asOneRun(async () => {
    setDeadline(0.2, Date.now());
    let sleeping: Promise<unknown> | undefined;

    expect(await beforeDeadline(() => (sleeping = runProcess('sleep', ['1000'])))).toBeUndefined();

    await expect(sleeping).rejects.toThrow();
    expect((await runProcess('true', [])).ok).toBe(true);
  }));

it('gives a step its own limit or a share of the time left, whichever is less', () =>
  asOneRun(async () => {
    const minutesFor = (limit: number) => Math.round((endOfStep(limit, 0.25) - Date.now()) / 60_000);
    expect(minutesFor(3600)).toBe(60);
    setDeadline(3600, Date.now() - 1200_000);
    expect([minutesFor(3600), minutesFor(120)]).toEqual([10, 2]);
    expect(await beforeDeadline(async () => 'done')).toBe('done');
    expect(await beforeDeadline(async () => 'done', 0.3)).toBeUndefined();
  }));

it('lists an edit as out of time when configuring outlasts the deadline', async () => {
  const root = makeRepo({
    'CMakeLists.txt': 'project(slow NONE)\nexecute_process(COMMAND sleep 1000)\n',
    'a.c': 'int one(void) { return 1; }\n',
  });
  writeTree(root, { 'a.c': 'int one(void) { return 2; }\n' });

  const report = await generate(root, ['--since', 'HEAD', '--deadline', '2']);

  expect(report.verdict).toBe('unverified');
  expect(report.unverified).toMatchObject([{ file: 'a.c', reason: 'out_of_time' }]);
});

it('says how far a run is, and how long it may still take', () => {
  const status = { stage: 'a.c: 5 callables', done: 3, total: 12, seconds: 40 };
  expect(describeStatus(status)).toBe('3 of 12 files, 40 s, about 120 s left: a.c: 5 callables');
  expect(describeStatus({ ...status, deadline: 60 })).toContain('at most 20 s left');
  expect(describeStatus({ ...status, done: 0, total: 1 })).toBe('40 s: a.c: 5 callables');
});
