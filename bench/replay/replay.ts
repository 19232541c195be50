import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Git } from '../../src/lib/git/git.js';
import { runProcess } from '../../src/lib/system/process.js';
import { runSince, type ChangeRun, type RunSettings } from '../support/change-run.js';
import { inClone } from '../support/clones.js';
import { guardScript } from '../support/guarded.js';

const SUITE = 'tests/generated';

/** What the delivered suite does in a fresh clone: at the commit, and then with the commit reverted. */
export type SuiteOutcome =
  | 'none'
  | 'broken as delivered'
  | 'passes when reverted'
  | 'fails when reverted'
  | 'does not build when reverted';

export interface Replay extends ChangeRun {
  suite: SuiteOutcome;
}

/** The seconds that the project's own build takes from clean, or null if it fails. */
export function timeOwnBuild(checkout: string, commit: string, command: string): Promise<number | null> {
  return inClone(checkout, commit, async (root) => {
    const started = performance.now();
    const { ok } = await runProcess('sh', ['-c', command], { cwd: root });
    return ok ? (performance.now() - started) / 1000 : null;
  });
}

export function replay(checkout: string, commit: string, settings: RunSettings): Promise<Replay> {
  return inClone(checkout, commit, async (root) => {
    const run = await runSince(root, `${commit}^`, settings);
    const hasCases = (run.report?.summary.tests.passed ?? 0) > 0 && existsSync(join(root, SUITE));
    return { ...run, suite: hasCases ? await trySuite(root, commit, settings.capSeconds) : 'none' };
  });
}

async function trySuite(root: string, commit: string, capSeconds: number): Promise<SuiteOutcome> {
  const git = new Git(root);
  // What git ignores would not reach another clone.
  await git.output(['clean', '-fdXq']);
  const wrapper = `TEST_WRAPPER=${await guardScript(root)}`;
  const make = async (goal: string): Promise<boolean> => {
    const args = [`-j${availableParallelism()}`, '-C', SUITE, goal, wrapper];
    return (await runProcess('make', args, { cwd: root, timeoutMs: capSeconds * 1000 })).ok;
  };
  if (!(await make('test'))) return 'broken as delivered';
  await git.output(['checkout', '--quiet', '--detach', `${commit}^`]);
  if (!(await make('all'))) return 'does not build when reverted';
  return (await make('test')) ? 'passes when reverted' : 'fails when reverted';
}
