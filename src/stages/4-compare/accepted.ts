// A change in behaviour is accepted by committing the cases that record it.
import { isResult, isSameResult } from '../../lib/explore/cases/data.js';
import { groupedBy } from '../../lib/model/lists.js';
import type { BehaviorChange } from '../../lib/model/report.js';
import type { RunContext } from '../../lib/run/context.js';
import type { TargetSearch } from '../../lib/run/target.js';
import type { DraftCase } from '../../lib/suite/draft.js';

/** A change, and the cases of the tested tree that have its inputs. */
export interface ShownChange {
  change: BehaviorChange;
  committed: DraftCase[];
}

/**
 * The report names a few more inputs than get a case. Those count as accepted too, if the callable's committed
 * cases were chosen for the code as it is now, record the change, and none expects anything else.
 */
export function markAccepted(shown: ShownChange[], search: TargetSearch, run: RunContext): BehaviorChange[] {
  const { job, callables } = search.planned;
  const caseFile = run.committed.readCaseFile(job.target);
  const sections = 'sections' in caseFile ? caseFile.sections : [];
  const isUpToDate = ({ callable }: DraftCase): boolean =>
    !callables.isStale(
      callable,
      sections.find((section) => section.callable === callable.id)?.fingerprint ?? '',
    );
  const byCallable = groupedBy(shown, ({ change }) => `${change.callable}:${change.line}`);
  const accepted = [...byCallable.values()].flatMap((group) => {
    const recorded = group.filter(({ change, committed }) => committed.some((each) => records(each, change)));
    const coversAll =
      recorded.some(({ committed }) => committed.some(isUpToDate)) &&
      !group.some(({ change, committed }) => committed.some((each) => records(each, change, 'before')));
    return coversAll ? group : recorded;
  });
  return shown.map((each) => (accepted.includes(each) ? { ...each.change, accepted: true } : each.change));
}

function records({ cfg }: DraftCase, change: BehaviorChange, side: 'before' | 'after' = 'after'): boolean {
  const results = cfg.enabled ? cfg.entries.filter(isResult) : [];
  const key = change.observed === 'result' ? 'expected' : `expected.${change.observed}`;
  const observed = results.filter((entry) => entry.key === key);
  return (observed.length > 0 ? observed : results).some(({ key: name, text }) =>
    isSameResult(name === 'expected.throws' ? `throws ${text}` : text, change[side]),
  );
}
