import { suggests } from '../../lib/model/guesses.js';
import { sortedBy } from '../../lib/model/lists.js';
import type { FailOn } from '../../lib/model/options.js';
import type { BehaviorChange, Report, RunResults, Verdict } from '../../lib/model/report.js';

/** Undefined for a run without a base. A case of a callable that the base lacks says nothing about the base. */
export function verdictOf({ unverified, behavior_changes: changes, items }: RunResults): Verdict | undefined {
  if (!unverified) return undefined;
  const placeOf = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`;
  const added = new Set(items.filter(({ change }) => change === 'new').map(placeOf));
  if (changes.some((change) => !added.has(placeOf(change)))) return 'changed';
  return unverified.length > 0 ? 'unverified' : 'same';
}

const DOTTED_NUMBER = /\d+(\.\d+){2,}/g;

/** A new version number is a true change, but its author knows of it, so it comes last. */
export function newsFirst(changes: BehaviorChange[]): BehaviorChange[] {
  return sortedBy(changes, ({ callable, observed, inputs, before, after }) => {
    const differsOnlyIn = (numbers: RegExp): boolean =>
      before.replace(numbers, '') === after.replace(numbers, '');
    const isNamedSo = suggests(callable, 'version') || suggests(observed, 'version');
    return Number(
      differsOnlyIn(DOTTED_NUMBER) ||
        (isNamedSo && Object.keys(inputs).length === 0 && differsOnlyIn(/\d+/g)),
    );
  });
}

/** Those of the `fail-on` conditions that hold. */
export function failedConditions(report: Report, failOn: FailOn[]): FailOn[] {
  const evidence: Record<FailOn, unknown[]> = {
    'behavior-change': unacceptedChanges(report),
    finding: report.findings,
    'failing-test': report.failing_tests,
    unverified: report.unverified ?? [],
  };
  return failOn.filter((condition) => evidence[condition].length > 0);
}

/** A caller that has no cases of its own cannot record a change, so it follows the edited callables. */
export function unacceptedChanges({ behavior_changes: changes, items }: Report): BehaviorChange[] {
  const isOfUntestedCaller = ({ case: name, callable, file }: BehaviorChange): boolean =>
    name === '' &&
    items.some(
      (item) => item.qualified_name === callable && item.file === file && item.change === 'affected',
    );
  const open = changes.filter(({ accepted }) => !accepted);
  return open.length < changes.length && open.every(isOfUntestedCaller) ? [] : open;
}

/** Whether errors stopped every source, so that there were no others to go on with. */
export function isStoppedByErrors({ errors, sources, items, summary }: Report): boolean {
  // One broken header stops many sources with one error.
  return (
    errors.length > 0 &&
    summary.coverage.generated === 0 &&
    (errors.length >= sources.length || items.length === 0)
  );
}
