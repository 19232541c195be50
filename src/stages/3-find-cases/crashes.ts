import type { Version } from '../../lib/explore/behavior/differences.js';
import { Transfer } from '../../lib/explore/behavior/transfer.js';
import { Mode } from '../../lib/explore/explorer/explorer.js';
import { hasCrashed } from '../../lib/explore/findings/experiments.js';
import { judgeCrashes } from '../../lib/explore/findings/findings.js';
import { operationsOf } from '../../lib/explore/session.js';
import { testedCallableOf, testIndexOf, type Program } from '../../lib/model/scenario.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';
import type { Reported } from '../../lib/run/result.js';
import type { TargetComparison, TargetSearch } from '../../lib/run/target.js';

/** Sorts the crashes that the search met into findings and broken preconditions. */
export async function findCrashes(
  { session, exploration, planned: { callables, job } }: TargetSearch,
  { differences }: TargetComparison,
  run: RunContext,
  base: Version | undefined,
): Promise<Partial<Reported>> {
  // With an initialiser left unfinished, a crash may come from a state that the real program never has.
  if (session.fixture.startup?.ownProblem) return {};
  // A callable that was not edited is judged only if the change made it crash.
  const newlyCrashing = differences
    .filter(({ outcomes }) => outcomes.after === 'crashes')
    .map(({ program }) => testedCallableOf(program));
  const operations = callables.searched
    .filter((callable) => callables.wanted.has(callable) || newlyCrashing.includes(callable))
    .flatMap((callable) => operationsOf(session.plan, callable));
  const crashes = await judgeCrashes(operations, exploration.failures, {
    ...session,
    ...run,
    isIntroduced: (program) => isIntroduced(program, job, base),
  });
  return { findings: crashes.findings, broken_preconditions: crashes.brokenPreconditions };
}

/** Undefined in a run with no base, and where the base cannot make the same calls. */
async function isIntroduced(
  program: Program,
  { changes }: TargetJob,
  base: Version | undefined,
): Promise<boolean | undefined> {
  if (changes?.changes.get(testedCallableOf(program)?.id ?? '') === 'new') return true;
  const atBase = changes && base && new Transfer(base.session, changes.counterparts).program(program);
  if (!atBase) return undefined;
  const run = await base.session.explorer.runOne(atBase, { mode: Mode.fresh });
  if (run.step < testIndexOf(program)) return undefined;
  return !hasCrashed(run) || run.step > testIndexOf(program);
}
