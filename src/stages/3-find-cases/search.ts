import { join } from 'node:path';
import type { Version } from '../../lib/explore/behavior/differences.js';
import { explore, type Exploration } from '../../lib/explore/exploration.js';
import { judgeCrashes } from '../../lib/explore/findings/findings.js';
import { openSession, operationsOf, type Session } from '../../lib/explore/session.js';
import { sumOf } from '../../lib/model/lists.js';
import { testStepOf, type Scenario } from '../../lib/model/scenario.js';
import { drivenPrograms, type DrivenProgram } from '../../lib/record/driven.js';
import { isDriven, removeRecordedCases } from '../../lib/suite/merge.js';
import { cfgPathOf } from '../../lib/suite/store.js';
import {
  attributeUpdates,
  describeDifferences,
  exploreBase,
  isTouchedBy,
  reviewBehavior,
  runnable,
  type Update,
} from '../4-compare/changes.js';
import { Draft, type DraftCase } from '../../lib/suite/draft.js';
import { focusOf } from '../../lib/run/focus.js';
import { addCases, addDrivenCases } from './choose.js';
import { replayCases } from '../4-compare/replay.js';
import type { Work } from '../../lib/run/target.js';

type CommittedCase = DraftCase & { isSeed: boolean };

/** Explores the callables, brings their recorded cases up to date, and adds new ones. */
export async function findCases(work: Work): Promise<void> {
  const { run, job, draft, subjects } = work;
  const touched = draft.allScenarios().filter(touchedIn(work));
  if (subjects.searched.length + touched.length === 0) return;

  const opening = openSession({
    project: run.project,
    fixture: work.fixture,
    hooksFolder: join(run.store.folder, job.target.folder),
    callables: subjects.searched,
    extraOperations: touched.flatMap(({ steps }) => steps.map(({ operation }) => operation.id)),
    log: run.log,
  });
  const exploringBase = exploreBase(job, subjects.searched, work.fixture, run);
  // It is awaited below, unless head fails first.
  exploringBase.catch(() => undefined);
  const session = await opening;
  try {
    if ('explorer' in session) await findCasesWith(session, work, exploringBase);
    else subjects.searched.forEach(({ id }) => draft.skips.set(id, session.failure));
  } finally {
    if ('explorer' in session) session.explorer.close();
    (await exploringBase.catch(() => undefined))?.session.explorer.close();
  }
}

/** Tells the scenarios whose results may have changed. */
function touchedIn({ job, draft, subjects }: Work): (scenario: Scenario) => boolean {
  const searched = new Set(subjects.searched.map(({ id }) => id));
  return ({ name, steps }) =>
    draft.trimmed.has(name) ||
    steps.some(
      ({ operation: { callable }, role }) =>
        callable && (role === 'test' ? searched.has(callable.id) : isTouchedBy(job, callable)),
    );
}

async function findCasesWith(
  session: Session,
  work: Work,
  exploringBase: Promise<Version | undefined>,
): Promise<void> {
  const { run, job, draft, subjects, result } = work;
  const note = (text: string): void => run.log.debug(`${job.target.file}: ${text}`);
  work.plan = session.plan;
  work.fixture = session.fixture;
  draft.resolve(session.plan);
  note(`built an explorer with ${session.explorer.program.operations.length} thunks`);

  const committed = committedCases(work);
  const { exploration, driven } = await search(session, work, committed);
  note(`searched ${exploration.sequences} sequences`);

  const base = await exploringBase;
  const review = base && (await reviewBehavior(work, { session, exploration }, base, committed));
  if (review) note(`compared ${sumOf(review.inputsCompared.values(), Number)} inputs`);
  const differences = review?.differences ?? [];
  result.warnings.push(...(review?.warnings ?? []));
  work.inputsCompared = review?.inputsCompared ?? new Map();

  const restarted = subjects.renewed.filter((callable) => subjects.startsOver(callable));
  const updates = await updateRecordedCases(session, work);
  for (const callable of restarted) removeRecordedCases(draft.section(callable));
  await addDrivenCases(work, session, driven);
  await addCases(
    work,
    session,
    exploration,
    differences.map(({ program }) => program),
  );
  const reviewed = describeDifferences(differences, [...draft.cases(), ...committed], session.plan.unit);
  result.behavior_changes.push(...reviewed, ...attributeUpdates(updates, reviewed, job));

  // What a callable that was not edited did before, too, is not this change's doing.
  const newlyCrashing = differences
    .filter(({ after }) => after.startsWith('crashes'))
    .map(({ program }) => testStepOf(program).operation.callable);
  const operations = subjects.searched
    .filter((callable) => subjects.wanted.has(callable) || newlyCrashing.includes(callable))
    .flatMap((callable) => operationsOf(session.plan, callable));
  const crashes = await judgeCrashes(operations, exploration.failures, { ...session, ...run });
  result.findings.push(...crashes.findings);
  result.broken_preconditions.push(...crashes.brokenPreconditions);
}

/** Starts from the committed cases and from the calls that a driver really makes. */
async function search(
  session: Session,
  { run, job, subjects, result }: Work,
  committed: CommittedCase[],
): Promise<{ exploration: Exploration; driven: DrivenProgram[] }> {
  const driven = await drivenPrograms({
    ...run,
    session,
    callables: subjects.searched.filter((callable) => subjects.wanted.has(callable)),
    existing: runnable(
      committed.filter(({ cfg }) => cfg.pinned || isDriven(cfg)),
      session,
    ),
  });
  const seeds = [
    ...runnable(
      committed.filter(({ isSeed }) => isSeed),
      session,
    ),
    ...driven.map(({ program }) => program),
  ];
  const exploration = await explore(session, subjects.searched, seeds, focusOf(job, run, 'head'));
  if (exploration.timedOut) {
    result.warnings.push(
      `The search of ${job.target.file} reached --time-limit, so another run may choose other cases.`,
    );
  }
  return { exploration, driven };
}

function updateRecordedCases(session: Session, work: Work): Promise<Update[]> {
  const { run, job, draft, result } = work;
  const isTouched = touchedIn(work);
  const recorded = draft
    .cases()
    .filter(
      ({ cfg, scenario }) => !cfg.pinned && isTouched(scenario) && session.explorer.canRun(scenario.steps),
    );
  const file = `${run.store.shownAs}/${cfgPathOf(job.target)}`;
  return replayCases(recorded, draft, session, ({ callable, cfg }, message) => {
    const { name, line } = cfg;
    result.dropped_tests.push({
      callable: callable.qualifiedName,
      case: name,
      file,
      line,
      pinned: false,
      message,
    });
  });
}

/** The cases of the searched callables that the tested tree has. */
function committedCases({ run, job, draft, plan, successors, subjects }: Work): CommittedCase[] {
  const caseFile = run.committed.readCaseFile(
    job.changes?.baseTarget && !run.committed.has(job.target.folder) ? job.changes.baseTarget : job.target,
  );
  if (!('sections' in caseFile)) return [];
  const committed = new Draft(caseFile, draft.owned, successors);
  committed.resolve(plan);
  const searched = new Set(subjects.searched.map(({ id }) => id));
  const own = committed.cases().filter(({ callable }) => searched.has(callable.id));
  return own.map((each) => {
    const { cfg, callable } = each;
    // Cases that are ours and up to date came from this same search, so they would add nothing to it as seeds.
    const isOutdated =
      !subjects.startsOver(callable) &&
      subjects.isStale(callable, committed.sectionOf(callable.id)?.fingerprint);
    return { ...each, isSeed: cfg.pinned || isDriven(cfg) || isOutdated };
  });
}
