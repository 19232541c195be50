import { Deadline } from '../../lib/changes/deadline.js';
import { Comparer, type Difference, type Version } from '../../lib/explore/behavior/differences.js';
import { explore } from '../../lib/explore/exploration.js';
import { dataOf, inputsOf } from '../../lib/explore/search/programs.js';
import { openSession, type Session } from '../../lib/explore/session.js';
import { at } from '../../lib/model/lists.js';
import type { BehaviorChange } from '../../lib/model/report.js';
import { testStepOf, type Program, type Scenario } from '../../lib/model/scenario.js';
import type { Callable, Unit } from '../../lib/model/unit.js';
import { TypeContext } from '../../lib/operations/objects.js';
import { withCppNames } from '../../lib/render/c-names.js';
import type { FixtureContext } from '../../lib/render/fixture.js';
import { chooseReach } from '../../lib/render/reach.js';
import { literalLines } from '../../lib/render/reproducer.js';
import { encode } from '../../lib/values/codec.js';
import { callsOf, type DraftCase } from '../../lib/suite/draft.js';
import { focusOf, SHARES_FOR_AFFECTED } from '../../lib/run/focus.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';
import type { Work } from '../../lib/run/target.js';

export function describeChange(
  { program, observed, before, after }: Omit<Difference, 'outcomes'>,
  unit: Unit,
  caseName: string,
  pinned: boolean,
): BehaviorChange {
  const { operation, bindings } = testStepOf(program);
  const test = program.length - 1;
  const inputs = inputsOf(program)
    .filter(({ step }) => step === test)
    .flatMap(({ shape, value, argument }) => encode(shape, value, argument.name));
  const nulls = operation.arguments
    .filter((_, index) => bindings[index] === 'null')
    .map(({ name }) => ({ key: name, text: 'nullptr' }));
  const { qualifiedName = '', definition } = operation.callable ?? {};
  return {
    callable: qualifiedName,
    file: definition?.file ?? unit.file,
    line: definition?.line ?? 1,
    case: caseName,
    inputs: Object.fromEntries([...inputs, ...nulls].map(({ key, text }) => [key, text])),
    setup: test > 0 ? literalLines(program, unit, test).map((line) => line.replace(/;$/, '')) : undefined,
    observed,
    before,
    after,
    pinned,
  };
}

/** Builds and searches the callables as they were before the change. Undefined if there is nothing to compare with. */
export async function exploreBase(
  job: TargetJob,
  callables: Callable[],
  head: FixtureContext,
  run: RunContext,
): Promise<Version | undefined> {
  const { baseUnit, baseTarget, counterparts } = job.changes ?? {};
  if (!run.base || !baseUnit || !baseTarget) return undefined;
  const unit = withCppNames(baseUnit);
  const ids = new Set(callables.map(({ id }) => counterparts?.get(id) ?? id));
  const earlier = unit.callables.filter(({ id, definition }) => definition && ids.has(id));
  if (earlier.length === 0) return undefined;
  const types = new TypeContext(unit, head.types.options, head.types.strategies);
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

/** A recorded case whose result under `key` was brought up to date. */
export interface Update {
  change: BehaviorChange;
  scenario: Scenario;
  key: string;
}

export interface Review {
  differences: Difference[];
  /** By callable id. */
  inputsCompared: Map<string, number>;
  warnings: string[];
}

/** Compares each callable's behaviour at base and head. `known` are the cases that the tested tree has. */
export async function reviewBehavior(
  { job, subjects, fixture }: Work,
  head: Version,
  base: Version,
  known: DraftCase[],
): Promise<Review> {
  const { changes = new Map<string, string>(), counterparts = new Map<string, string>() } = job.changes ?? {};
  const edited = new Set([...changes].filter(([, change]) => change !== 'unchanged').map(([id]) => id));
  const comparer = new Comparer(head, base, counterparts, edited);
  const review: Review = { differences: [], inputsCompared: new Map(), warnings: [] };
  const callables = subjects.searched;
  const deadline = new Deadline(fixture.types.options.timeLimit);
  for (const callable of callables.filter(
    ({ id }) => changes.get(id) === 'changed' || changes.get(id) === 'affected',
  )) {
    if (!subjects.wanted.has(callable) && !deadline.admits(callable.qualifiedName)) continue;
    const own = runnable(
      known.filter((each) => each.callable === callable && each.cfg.enabled),
      head.session,
    );
    const { compared, differences } = await comparer.compare(
      callable,
      own,
      changes.get(callable.id) === 'changed' ? 1 : Math.min(1, SHARES_FOR_AFFECTED / callables.length),
    );
    review.differences.push(...differences);
    review.inputsCompared.set(callable.id, compared);
  }
  return { ...review, warnings: deadline.warnings() };
}

/** The calls of those cases that the session's explorer can run. */
export function runnable(cases: DraftCase[], { explorer }: Session): Program[] {
  return cases.flatMap(({ program }) => (program && explorer.canRun(program) ? [callsOf(program)] : []));
}

/** Names the case that shows each difference. */
export function describeDifferences(
  differences: Difference[],
  cases: DraftCase[],
  unit: Unit,
): BehaviorChange[] {
  const byData = new Map<string, DraftCase[]>();
  for (const each of cases)
    if (each.program) byData.set(dataOf(each.program), [...(byData.get(dataOf(each.program)) ?? []), each]);
  return differences.map((difference) => {
    const showing = byData.get(dataOf(difference.program));
    const cfg = showing && (showing.find((each) => each.cfg.pinned) ?? at(showing, 0)).cfg;
    return describeChange(difference, unit, cfg?.name ?? '', cfg?.pinned ?? false);
  });
}

/**
 * A recorded value also changes when a getter or a set-up call of its scenario does. That says nothing of the
 * callable under test, so such updates are put down to the one that was edited, once.
 */
export function attributeUpdates(
  updates: Update[],
  reviewed: BehaviorChange[],
  job: TargetJob,
): BehaviorChange[] {
  const isEdited = (callable: Callable | undefined): callable is Callable => isTouchedBy(job, callable);
  const fresh = updates.filter(({ change }) => !reviewed.some((each) => each.case === change.case));
  const explained = new Set(reviewed.map(({ callable }) => callable));
  return fresh.flatMap(({ change, scenario: { steps }, key }) => {
    const getter = steps.find(
      ({ label }) => label !== undefined && `${key}.`.startsWith(`expected.${label}.`),
    );
    const suspects = [getter, testStepOf(steps), ...steps].map((step) => step?.operation.callable);
    const culprit = suspects.find(isEdited);
    if (!culprit || culprit === testStepOf(steps).operation.callable) return change;
    if (explained.has(culprit.qualifiedName)) return [];
    explained.add(culprit.qualifiedName);
    const { file = change.file, line = change.line } = culprit.definition ?? {};
    return {
      ...change,
      callable: culprit.qualifiedName,
      file,
      line,
      inputs: {},
      setup: undefined,
      observed: `${key} of ${change.case}`,
    };
  });
}

export const isTouchedBy = ({ changes }: TargetJob, callable: Callable | undefined): boolean =>
  (changes?.changes.get(callable?.id ?? '') ?? 'unchanged') !== 'unchanged';
