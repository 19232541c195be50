import { expect, it, onTestFinished, vi } from 'vitest';
import { TimeLimit } from '../../src/lib/changes/time-limit.js';
import { compareProjects } from '../../src/lib/changes/compare.js';
import { changedFiles } from '../../src/lib/changes/revisions.js';
import { snapshotAt } from '../../src/lib/changes/snapshot.js';
import { settingsFromFlags } from '../../src/lib/options/resolve.js';
import { runPipeline } from '../../src/pipeline.js';
import { projectAt } from '../../src/lib/project/relocate.js';
import { targetsOf } from '../../src/lib/project/targets.js';
import { describeCompared } from '../../src/stages/7-report/phrases.js';
import { buildReport } from '../../src/stages/7-report/summarize.js';
import { terminalLog } from '../../src/stages/7-report/terminal.js';
import { QUICK } from '../controls/support.js';
import { load } from '../project/support.js';
import { makeRepo, writeTree } from '../support/files.js';

it('admits files while there is time, and names those that it left', () => {
  const ample = new TimeLimit(Infinity);
  expect(ample.admits('a.c')).toBe(true);
  expect(ample.warnings()).toEqual([]);

  const spent = new TimeLimit(0);
  expect(Array.from({ length: 12 }, (_, index) => spent.admits(`f${index}.c`))).not.toContain(true);
  expect(spent.warnings()).toEqual([expect.stringMatching(/Not examined: f0\.c, .*f9\.c and 2 more\./)]);
});

/** Has time for so many files, whatever the clock says. */
class Rationed extends TimeLimit {
  constructor(private files: number) {
    super(0);
  }

  override admits(file: string) {
    return this.files-- > 0 || super.admits(file);
  }
}

it('spends the time for a header that everything includes on the files that use the edit most', async () => {
  const source = (index: number, result: string) =>
    `#include "all.h"\nint f${index}(void) { return ${result}; }\n`;
  const sources = Array.from({ length: 12 }, (_, index) => [`f${index}.c`, source(index, 'LIMIT')]);
  const root = makeRepo({
    ...Object.fromEntries(sources),
    'f7.c': source(7, 'LIMIT * LIMIT * LIMIT'),
    'f9.c': source(9, 'LIMIT * LIMIT'),
    'all.h': '#define LIMIT 1\n',
  });
  writeTree(root, { 'all.h': '#define LIMIT 2\n', 'f5.c': source(5, '0') });
  const head = await load(root);
  const base = await projectAt(head, await snapshotAt(root, 'HEAD'));
  const timeLimit = new Rationed(2);
  const files = await changedFiles(root, 'HEAD');
  const found = await compareProjects(head, base, files, targetsOf(head), { templateTypes: {} }, timeLimit);
  expect(found.compared.map(({ target }) => target.file)).toEqual(['f5.c', 'f7.c', 'f9.c']);
  expect(timeLimit.warnings()).toEqual([expect.stringMatching(/Not examined: f0\.c, .*f8\.c\./)]);
});

it('compares what was edited in any case, and names the callers that it had no time for', async () => {
  const source = (limit: number) => `int limit(void) { return ${limit}; }
    int twice(void) { return 2 * limit(); }
    int thrice(void) { return 3 * limit(); }\n`;
  const root = makeRepo({ 'a.c': source(1) });
  writeTree(root, { 'a.c': source(2) });
  const { admits } = TimeLimit.prototype;
  const spy = vi.spyOn(TimeLimit.prototype, 'admits').mockImplementation(function (this: TimeLimit, name) {
    return name === 'twice' || admits.call(this, name, 0);
  });
  onTestFinished(() => spy.mockRestore());
  const { options } = settingsFromFlags([...QUICK, '--since=HEAD'], root, root);
  const results = await runPipeline({ root, options, log: terminalLog('quiet', () => undefined) });
  const report = buildReport(results, options);
  expect(report.behavior_changes.map(({ callable }) => callable)).toEqual(['limit', 'twice']);
  expect(report.warnings).toEqual([expect.stringContaining('Not examined: thrice.')]);
  expect(describeCompared(report, 'callable')).toBe(
    'Of 2 unchanged callables that the change affects, 1 was only compared',
  );
});
