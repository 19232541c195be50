import { join } from 'node:path';
import { stubsFileOf } from '../../lib/build/program.js';
import { explore } from '../../lib/explore/exploration.js';
import { ExplorerStopped } from '../../lib/explore/explorer/process.js';
import { openSession, type Session } from '../../lib/explore/session.js';
import type { Scenario } from '../../lib/model/scenario.js';
import type { Callable } from '../../lib/model/unit.js';
import { seedsFromTests } from '../../lib/project-tests/seeds/index.js';
import { drivenPrograms } from '../../lib/record/driven.js';
import type { RunContext } from '../../lib/run/context.js';
import { focusOf } from '../../lib/run/focus.js';
import { failureOf } from '../../lib/run/result.js';
import { touchedIn, type PlannedTarget, type TargetSearch, type StageResult } from '../../lib/run/target.js';
import { Draft, runnable, type DraftCase } from '../../lib/suite/draft.js';
import { isDriven } from '../../lib/suite/merge.js';

/**
 * Builds an explorer and searches the target's callables. The caller closes the explorer of the `TargetSearch`.
 * No search is made if there is nothing to run, or if the explorer does not compile.
 */
export async function searchInputs(
  planned: PlannedTarget,
  run: RunContext,
): Promise<TargetSearch | StageResult> {
  const { job, callables } = planned;
  const touched = planned.draft.allScenarios().filter(touchedIn(planned));
  if (callables.searched.length + touched.length === 0) return { planned: await withStartup(planned, run) };

  const session = await sessionFor(planned, touched, run);
  const draft = planned.draft.copy();
  if (!('explorer' in session)) {
    for (const { id } of callables.searched) draft.skips.set(id, session.failure);
    return { planned: { ...planned, draft } };
  }

  // The session's plan lacks the operations that did not compile.
  const { plan, fixture, explorer } = session;
  run.log.debug(`${job.target.file}: built an explorer with ${explorer.program.operations.length} thunks`);
  try {
    draft.resolve(plan);
    return await searchWith(session, { ...planned, plan, fixture, draft }, run);
  } catch (error) {
    explorer.close();
    throw error;
  }
}

function sessionFor(
  { job, callables, fixture }: PlannedTarget,
  scenarios: Scenario[],
  run: RunContext,
): ReturnType<typeof openSession> {
  return openSession({
    project: run.project,
    fixture,
    hooksFolder: join(run.store.folder, job.target.folder),
    callables: callables.searched,
    extraOperations: scenarios.flatMap(({ steps }) => steps.map(({ operation }) => operation.id)),
    log: run.log,
  });
}

/**
 * A target with nothing to search still has its stored tests verified. If they needed stubs, a static
 * initialiser may be the cause, and only an explorer can tell which.
 */
async function withStartup(planned: PlannedTarget, run: RunContext): Promise<PlannedTarget> {
  const { target } = planned.job;
  if (!run.store.has(`${target.folder}/${stubsFileOf({ target })}`)) return planned;
  const session = await sessionFor(planned, planned.draft.allScenarios(), run);
  if (!('explorer' in session)) return planned;
  session.explorer.close();
  return { ...planned, fixture: { ...planned.fixture, startup: session.fixture.startup } };
}

/** Turns the death of an explorer into the failure of its target. Any other error is thrown again. */
export function explorerFailure(planned: PlannedTarget, error: unknown): StageResult {
  if (!(error instanceof ExplorerStopped)) throw error;
  const { target } = planned.job;
  const detail = `The program that calls ${target.file} stopped: ${error.message}`;
  return { planned, failure: failureOf(target, { reason: 'no_valid_case', detail }) };
}

/** The seeds are committed cases, the calls that a driver really makes, and those written in the project's tests. */
async function searchWith(session: Session, planned: PlannedTarget, run: RunContext): Promise<TargetSearch> {
  const { job, callables } = planned;
  const { committed, seeds } = committedCases(planned, run);
  const driven = await drivenPrograms({
    ...run,
    session,
    callables: callables.searched.filter((callable) => callables.wanted.has(callable)),
    existing: runnable(
      committed.filter(({ cfg }) => cfg.pinned || isDriven(cfg)),
      session,
    ),
  });
  const written = seedsFromTests(session, callables.searched, run);
  run.log.debug(`${job.target.file}: ${written.length} seeds from the project's tests and examples`);
  const programs = [...runnable(seeds, session), ...driven.map(({ program }) => program), ...written];
  // A change run already seeks a way to each edited line of a helper through a caller.
  const helpers = job.changes ? undefined : callables.helpers;
  const exploration = await explore(
    session,
    callables.searched,
    programs,
    focusOf(job, run, 'head'),
    helpers,
  );
  run.log.debug(`${job.target.file}: searched ${exploration.sequences} sequences`);
  const warnings = exploration.timedOut
    ? [
        `The search of ${job.target.file} reached --time-limit${run.options.deadline ? ' or its share of --deadline' : ''}, so another run may choose other cases.`,
      ]
    : [];
  const { ownProblem } = session.fixture.startup ?? {};
  if (ownProblem) warnings.push(`No crash in ${job.target.file} is reported, because ${ownProblem}`);
  return { planned, reported: { warnings }, session, exploration, committed, driven };
}

/** The cases of the searched callables that the tested tree has, and those of them that are worth starting from. */
function committedCases(
  { job, draft, plan, callables }: PlannedTarget,
  run: RunContext,
): { committed: DraftCase[]; seeds: DraftCase[] } {
  const caseFile = run.committed.readCaseFile(
    job.changes?.baseTarget && !run.committed.has(job.target.folder) ? job.changes.baseTarget : job.target,
  );
  if (!('sections' in caseFile)) return { committed: [], seeds: [] };
  const inTree = new Draft(caseFile, draft.owned, draft.successors);
  inTree.resolve(plan);
  const searched = new Set(callables.searched.map(({ id }) => id));
  const committed = inTree.cases().filter(({ callable }) => searched.has(callable.id));
  // Recorded cases that are up to date came from this same search, so they would add nothing to it as seeds.
  const isStale = (callable: Callable): boolean =>
    !callables.startsOver(callable) &&
    callables.isStale(callable, inTree.sectionOf(callable.id)?.fingerprint);
  return {
    committed,
    seeds: committed.filter(({ cfg, callable }) => cfg.pinned || isDriven(cfg) || isStale(callable)),
  };
}
