import type { FailOn } from '../../lib/model/options.js';
import type { Report } from '../../lib/model/report.js';

/** Those of the `fail-on` conditions that hold. */
export function failedConditions(report: Report, failOn: FailOn[]): FailOn[] {
  const evidence: Record<FailOn, unknown[]> = {
    'behavior-change': report.behavior_changes,
    finding: report.findings,
    'failing-test': report.failing_tests,
  };
  return failOn.filter((condition) => evidence[condition].length > 0);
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
