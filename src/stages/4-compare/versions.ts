import type { Edit } from '../../lib/changes/edits.js';
import { TimeLimit } from '../../lib/changes/time-limit.js';
import { Comparer, type Difference, type Version } from '../../lib/explore/behavior/differences.js';
import { sumOf } from '../../lib/model/lists.js';
import type { Program } from '../../lib/model/scenario.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';
import { SHARES_FOR_AFFECTED } from '../../lib/run/focus.js';
import type { TargetComparison, TargetSearch } from '../../lib/run/target.js';
import { runnable } from '../../lib/suite/draft.js';
import { checkEdits } from './check-edits.js';
import { compilesAlike } from './object-code.js';

/** Under --deadline, for comparing the callers of the edited callables. Planted faults and verifying come after. */
const SHARE_OF_TIME_LEFT = 0.25;

/** Runs the same inputs on both versions of each callable that the change edited or affected. */
export async function compareVersions(
  head: TargetSearch,
  base: Version | undefined,
  run: RunContext,
): Promise<Pick<TargetComparison, 'differences' | 'inputsCompared' | 'checks'> & { warnings: string[] }> {
  const differences: Difference[] = [];
  const inputsCompared = new Map<string, number>();
  if (!base || !run.base) return { differences, inputsCompared, checks: [], warnings: [] };

  const { job, callables, fixture } = head.planned;
  const { changes = new Map<string, string>(), counterparts = new Map<string, string>() } = job.changes ?? {};
  const touched = new Set([...changes].filter(([, change]) => change !== 'unchanged').map(([id]) => id));
  const comparer = new Comparer(head, base, counterparts, touched);
  const timeLimit = new TimeLimit(fixture.types.options.timeLimit, SHARE_OF_TIME_LEFT);
  const shareOfAffected = Math.min(1, SHARES_FOR_AFFECTED / callables.searched.length);
  const programs: Program[][] = [];
  for (const callable of callables.searched) {
    const change = changes.get(callable.id);
    if (change !== 'changed' && change !== 'affected') continue;
    if (!callables.wanted.has(callable) && !timeLimit.admits(callable.qualifiedName)) continue;
    const cases = head.committed.filter((each) => each.callable === callable && each.cfg.enabled);
    const found = await comparer.compare(
      callable,
      runnable(cases, head.session),
      change === 'changed' ? 1 : shareOfAffected,
    );
    differences.push(...found.differences);
    programs.push(found.programs);
    inputsCompared.set(callable.id, found.compared);
  }
  const tried = callables.searched.filter(({ id }) => inputsCompared.has(id));
  const edited = head.session.plan.unit.callables.filter(({ id }) => changes.get(id) === 'changed');
  const proven = differences.length === 0 ? await provenEdits(job, run) : [];
  if (proven.length === 0 || proven.length < (job.edits?.length ?? 0))
    differences.push(...(await comparer.pursue(tried, edited, differences)));
  run.log.debug(`${job.target.file}: compared ${sumOf(inputsCompared.values(), Number)} inputs`);
  const compared = { base, comparer, programs: programs.flat(), differences, proven };
  const { checks, differences: more } = await checkEdits(head, compared, { ...run, base: run.base });
  return { differences: [...differences, ...more], inputsCompared, checks, warnings: timeLimit.warnings() };
}

/** Those that compile to the same code. Two compilations cost less than a search for a difference that is not there. */
async function provenEdits(job: TargetJob, run: RunContext): Promise<Edit[]> {
  const { edits = [] } = job;
  const areAlike = await Promise.all(edits.map((edit) => compilesAlike(edit, job, run)));
  return edits.filter((_, index) => areAlike[index]);
}
