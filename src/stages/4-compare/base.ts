import type { Version } from '../../lib/explore/behavior/differences.js';
import { withRegisterNamesOf } from '../../lib/explore/behavior/register-names.js';
import { explore } from '../../lib/explore/exploration.js';
import { openSession } from '../../lib/explore/session.js';
import { functionsToFake } from '../../lib/explore/undefined-functions.js';
import { TypeContext } from '../../lib/operations/objects.js';
import { withCppNames } from '../../lib/render/c-names.js';
import { chooseReach } from '../../lib/render/reach.js';
import type { RunContext } from '../../lib/run/context.js';
import { focusOf } from '../../lib/run/focus.js';
import type { PlannedTarget } from '../../lib/run/target.js';

/**
 * Begins to build and search the callables as they were before the change, so that this overlaps with the
 * search of the head. Gives undefined if there is nothing to compare with. The caller ends with `closeBase`.
 */
export function searchBase(planned: PlannedTarget, run: RunContext): Promise<Version | undefined> {
  const searching = exploreBase(planned, run);
  // Until the caller awaits it, a failure must not count as unhandled.
  searching.catch(() => undefined);
  return searching;
}

export async function closeBase(searching: Promise<Version | undefined>): Promise<void> {
  (await searching.catch(() => undefined))?.session.explorer.close();
}

async function exploreBase(
  { job, callables, fixture: head }: PlannedTarget,
  run: RunContext,
): Promise<Version | undefined> {
  const { baseUnit, baseTarget, counterparts } = job.changes ?? {};
  if (!run.base || !baseUnit || !baseTarget) return undefined;
  const unit = withRegisterNamesOf(head.types.unit, withCppNames(baseUnit));
  const ids = new Set(callables.searched.map(({ id }) => counterparts?.get(id) ?? id));
  const earlier = unit.callables.filter(({ id, definition }) => definition && ids.has(id));
  if (earlier.length === 0) return undefined;
  const { options, strategies, faked: fakedAtHead } = head.types;
  const hooks = (head.hooks && run.store.read(`${job.target.folder}/${head.hooks}`)?.toString()) ?? '';
  const faked = await functionsToFake({ project: run.base, unit, options, hooks });
  // A function that has gained its definition has not changed: there was nothing to compare it with.
  const isDefinedNow = (id: string): boolean =>
    !fakedAtHead.some(({ callable }) => callable.id === id) &&
    head.types.unit.callables.some(({ definition }) => definition?.facts.calls.includes(id));
  const types = new TypeContext(
    unit,
    options,
    strategies,
    faked.filter(({ callable }) => !isDefinedNow(callable.id)),
  );
  const fixture = { ...head, target: baseTarget, types, reach: await chooseReach(run.base, baseUnit) };
  const hooksFolder = `${run.store.folder}/${job.target.folder}`;
  const session = await openSession({
    project: run.base,
    fixture,
    hooksFolder,
    callables: earlier,
    extraOperations: [],
    log: run.log,
  });
  if ('explorer' in session)
    return {
      session,
      exploration: await explore(session, earlier, [], focusOf(job, run, 'base')),
    };
  run.log.warn(
    `${job.target.file} does not build as it was before the change, so its behaviour was not compared: ${session.failure.detail}`,
  );
  return undefined;
}
