import type { Difference } from '../../lib/explore/behavior/differences.js';
import { dataOf, inputsOf } from '../../lib/explore/search/programs.js';
import { at, groupedBy } from '../../lib/model/lists.js';
import type { BehaviorChange } from '../../lib/model/report.js';
import { testedCallableOf, testStepOf } from '../../lib/model/scenario.js';
import type { Callable, Unit } from '../../lib/model/unit.js';
import { literalLines } from '../../lib/render/reproducer.js';
import { isTouchedBy, type RunContext, type TargetJob } from '../../lib/run/context.js';
import type { Reported } from '../../lib/run/result.js';
import type { TargetComparison, PlannedTarget, TargetSearch, UpdatedCase } from '../../lib/run/target.js';
import type { DraftCase } from '../../lib/suite/draft.js';
import { encode } from '../../lib/values/codec.js';
import { markAccepted } from './accepted.js';
import { withTextsNamed } from './texts.js';

/** The report's behaviour changes. `chosen` is the target with its new cases, since a change names the case that shows it. */
export function describeChanges(
  search: TargetSearch,
  { differences, updates }: TargetComparison,
  chosen: PlannedTarget,
  run: RunContext,
): Partial<Reported> {
  const { committed } = search;
  const described = describeDifferences(
    differences,
    [...chosen.draft.cases(), ...committed],
    chosen.plan.unit,
  );
  const byData = groupedBy(committed, ({ program }) => program && dataOf(program));
  const withCases = described.map((change, index) => ({
    change,
    committed: byData.get(dataOf(at(differences, index).program)) ?? [],
  }));
  const shown = markAccepted(withCases, search, run);
  const changes = [...shown, ...attributeUpdates(updates, shown, chosen.job)];
  return { behavior_changes: changes.map((change) => withTextsNamed(change, chosen)) };
}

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

/** Names the case that shows each difference. */
function describeDifferences(differences: Difference[], cases: DraftCase[], unit: Unit): BehaviorChange[] {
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
function attributeUpdates(updates: UpdatedCase[], shown: BehaviorChange[], job: TargetJob): BehaviorChange[] {
  const isEdited = (callable: Callable | undefined): callable is Callable => isTouchedBy(job, callable);
  const fresh = updates.filter(({ change }) => !shown.some((each) => each.case === change.case));
  const explained = new Set(shown.map(({ callable }) => callable));
  return fresh.flatMap(({ change, scenario: { steps }, key }) => {
    const getter = steps.find(
      ({ label }) => label !== undefined && `${key}.`.startsWith(`expected.${label}.`),
    );
    const suspects = [getter, testStepOf(steps), ...steps].map((step) => step?.operation.callable);
    const culprit = suspects.find(isEdited);
    // A case that was only stale shows no change between the base and the head.
    if (!culprit && job.rechecks) return [];
    if (!culprit || culprit === testedCallableOf(steps)) return change;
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
