import { judgeCrashes } from '../../lib/explore/findings/findings.js';
import { operationsOf } from '../../lib/explore/session.js';
import { testStepOf } from '../../lib/model/scenario.js';
import type { RunContext } from '../../lib/run/context.js';
import type { Reported } from '../../lib/run/result.js';
import type { TargetComparison, TargetSearch } from '../../lib/run/target.js';

/** Sorts the crashes that the search met into findings and broken preconditions. */
export async function findCrashes(
  { session, exploration, planned: { callables } }: TargetSearch,
  { differences }: TargetComparison,
  run: RunContext,
): Promise<Partial<Reported>> {
  // With an initialiser left unfinished, a crash may come from a state that the real program never has.
  if (session.fixture.startup?.ownProblem) return {};
  // A callable that was not edited is judged only if the change made it crash.
  const newlyCrashing = differences
    .filter(({ outcomes }) => outcomes.after === 'crashes')
    .map(({ program }) => testStepOf(program).operation.callable);
  const operations = callables.searched
    .filter((callable) => callables.wanted.has(callable) || newlyCrashing.includes(callable))
    .flatMap((callable) => operationsOf(session.plan, callable));
  const crashes = await judgeCrashes(operations, exploration.failures, { ...session, ...run });
  return { findings: crashes.findings, broken_preconditions: crashes.brokenPreconditions };
}
