import { join } from 'node:path';
import { ScenarioWriter, type NewCase } from '../explore/cases/scenarios.js';
import { dataOf, selectCases } from '../explore/cases/select.js';
import { explore, type Exploration } from '../explore/exploration.js';
import { judgeCrashes } from '../explore/findings/findings.js';
import { whyNoCase } from '../explore/findings/no-case.js';
import { openSession, operationsOf, type Session } from '../explore/session.js';
import { groupedBy, sumOf, uniqueBy } from '../model/lists.js';
import { testStepOf, type Program, type Scenario } from '../model/scenario.js';
import { drivenPrograms, type DrivenProgram } from '../record/driven.js';
import { DRIVER_KEY, isDriven, removeRecordedCases } from '../suite/merge.js';
import { cfgPathOf } from '../suite/store.js';
import { quote, toUtf8 } from '../values/text.js';
import {
  attributeUpdates,
  describeDifferences,
  exploreBase,
  isTouchedBy,
  reviewBehavior,
  runnable,
} from './changes.js';
import { Draft, type DraftCase } from './draft.js';
import { focusOf } from './focus.js';
import { replayCases } from './replay.js';
import type { Work } from './work.js';

/** Explores the callables, brings their recorded cases up to date, and adds new ones. */
export async function findCases(work: Work): Promise<void> {
  const { run, job, draft, subjects } = work;
  const searchedIds = new Set(subjects.searched.map(({ id }) => id));
  const isTouched = ({ name, steps }: Scenario): boolean =>
    draft.trimmed.has(name) ||
    steps.some(
      ({ operation: { callable }, role }) =>
        callable && (role === 'test' ? searchedIds.has(callable.id) : isTouchedBy(job, callable)),
    );
  const touched = draft.allScenarios().filter(isTouched);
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
    if ('failure' in session)
      return subjects.searched.forEach(({ id }) => draft.skips.set(id, session.failure));
    work.plan = session.plan;
    work.fixture = session.fixture;
    draft.resolve(session.plan);
    run.log.debug(
      `${job.target.file}: built an explorer with ${session.explorer.program.operations.length} thunks`,
    );
    const committed = committedCases(work).filter(({ callable }) => searchedIds.has(callable.id));
    const wanted = subjects.searched.filter((callable) => subjects.wanted.has(callable));
    const driven = await drivenPrograms({
      ...run,
      session,
      callables: wanted,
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
    run.log.debug(`${job.target.file}: searched ${exploration.sequences} sequences`);
    if (exploration.timedOut)
      work.result.warnings.push(
        `The search of ${job.target.file} reached --time-limit, so another run may choose other cases.`,
      );

    const base = await exploringBase;
    const review =
      base && (await reviewBehavior(job, subjects.searched, { session, exploration }, base, committed));
    const differences = review?.differences ?? [];
    if (review)
      run.log.debug(`${job.target.file}: compared ${sumOf(review.inputsCompared.values(), Number)} inputs`);
    work.inputsCompared = review?.inputsCompared ?? new Map();

    const restarted = subjects.renewed.filter((callable) => subjects.startsOver(callable));
    const recorded = draft
      .cases()
      .filter(
        ({ cfg, scenario }) =>
          !cfg.pinned &&
          isTouched(scenario) &&
          scenario.steps.every(({ operation }) => session.explorer.has(operation)),
      );
    const updates = await replayCases(recorded, draft, session, ({ callable, cfg }, message) => {
      const file = `${run.store.shownAs}/${cfgPathOf(job.target)}`;
      work.result.dropped_tests.push({
        callable: callable.qualifiedName,
        case: cfg.name,
        file,
        line: cfg.line,
        pinned: false,
        message,
      });
    });
    for (const callable of restarted) removeRecordedCases(draft.section(callable));
    await addDrivenCases(work, session, driven);
    await addCases(
      work,
      session,
      exploration,
      differences.map(({ program }) => program),
    );

    const reviewed = describeDifferences(differences, [...draft.cases(), ...committed], session.plan.unit);
    work.result.behavior_changes.push(...reviewed, ...attributeUpdates(updates, reviewed, job));
    const crashes = await judgeCrashes(
      subjects.searched.flatMap((callable) => operationsOf(session.plan, callable)),
      exploration.failures,
      { ...session, ...run },
    );
    work.result.findings.push(...crashes.findings);
    work.result.broken_preconditions.push(...crashes.brokenPreconditions);
  } finally {
    if ('explorer' in session) session.explorer.close();
    (await exploringBase.catch(() => undefined))?.session.explorer.close();
  }
}

/** Cases that are ours and up to date came from this same search, so they would add nothing to it as seeds. */
function committedCases({
  run,
  job,
  draft,
  plan,
  successors,
  subjects,
}: Work): (DraftCase & { isSeed: boolean })[] {
  const sheet = run.committed.readSheet(
    job.changes?.baseTarget && !run.committed.has(job.target.folder) ? job.changes.baseTarget : job.target,
  );
  if (!('sections' in sheet)) return [];
  const committed = new Draft(sheet, draft.owned, successors);
  committed.resolve(plan);
  return committed.cases().map((each) => {
    const fingerprint = committed.sectionOf(each.callable.id)?.fingerprint;
    return {
      ...each,
      isSeed:
        each.cfg.pinned ||
        isDriven(each.cfg) ||
        (!subjects.startsOver(each.callable) && subjects.isStale(each.callable, fingerprint)),
    };
  });
}

/** Records the programs that no case has yet. */
function writeCases(programs: Program[], draft: Draft, session: Session): Promise<NewCase[]> {
  const { explorer, composer } = session;
  const known = new Set(runnable(draft.cases(), session).map(dataOf));
  const usable = draft
    .allScenarios()
    .filter(({ steps }) => steps.every(({ operation }) => explorer.has(operation)));
  return new ScenarioWriter(explorer, composer, usable, draft.scenarioNames()).write(
    programs.filter((program) => !known.has(dataOf(program))),
  );
}

async function addDrivenCases(
  { draft, fixture }: Work,
  session: Session,
  driven: DrivenProgram[],
): Promise<void> {
  for (const [driver, group] of groupedBy(driven, (each) => each.driver)) {
    const cases = await writeCases(
      group.map(({ program }) => program),
      draft,
      session,
    );
    const origin = { key: DRIVER_KEY, text: quote(toUtf8(driver)) };
    draft.add(
      cases.map((each) => ({ ...each, inputs: [origin, ...each.inputs] })),
      fixture.types.options.oracleMode,
      true,
    );
  }
}

async function addCases(
  work: Work,
  session: Session,
  exploration: Exploration,
  distinguishing: Program[],
): Promise<void> {
  const { draft, subjects, job } = work;
  const { options } = session.fixture.types;
  const renewed = subjects.renewed.flatMap((callable) => operationsOf(session.plan, callable));
  // A case that a person switched off counts too, so that nothing like it comes back.
  const existing = runnable(draft.cases(), session);
  const selected = await selectCases({
    ...session,
    corpus: exploration.corpus,
    options,
    subjects: new Map(renewed.map((operation) => [operation, exploration.seeds.get(operation) ?? []])),
    existing,
    files: new Set(job.target.owns),
  });
  work.run.log.debug(`${job.target.file}: chose ${selected.length} cases`);

  const programs = uniqueBy(
    [...selected, ...distinguishing.filter((program) => renewed.includes(testStepOf(program).operation))],
    dataOf,
  );
  draft.add(await writeCases(programs, draft, session), options.oracleMode, true);

  for (const callable of subjects.renewed)
    draft.section(callable).fingerprint = subjects.fingerprintOf(callable);
  for (const callable of subjects.searched) {
    const operations = operationsOf(session.plan, callable);
    if (operations.length === 0) continue;
    const wasEmptied =
      !subjects.renewed.includes(callable) &&
      operations.some((operation) => exploration.corpus.of(operation).length > 0);
    const emptied = {
      reason: 'no_valid_case',
      detail: 'It has not changed since its cases were removed.',
      fix: 'Run with --force.',
    } as const;
    draft.skips.set(
      callable.id,
      wasEmptied ? emptied : whyNoCase(operations, exploration.failures, session.explorer.program.missing),
    );
  }
}
