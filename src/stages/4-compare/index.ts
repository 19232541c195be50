// Compare: runs the same inputs on the base and the head, and the recorded cases on the head.
import type { Version } from '../../lib/explore/behavior/differences.js';
import type { RunContext } from '../../lib/run/context.js';
import { joinReported, keptForOtherOptions } from '../../lib/run/result.js';
import type { TargetComparison, TargetSearch } from '../../lib/run/target.js';
import { replayRecordedCases } from './replay.js';
import { compareVersions } from './versions.js';

export { closeBase, searchBase } from './base.js';
export { describeChanges } from './describe.js';
export {
  consultBeforeCallers,
  consultOnLargeChange,
  judgeChange,
  type Consultation,
} from './project-tests.js';

/** `base` is undefined if the run has none, or if it has nothing to compare with. */
export async function compare(
  head: TargetSearch,
  base: Version | undefined,
  run: RunContext,
): Promise<TargetComparison> {
  const { differences, inputsCompared, checks, warnings } = await compareVersions(head, base, run);
  const { planned, updates, dropped, needOtherOptions } = await replayRecordedCases(head, run);
  if (needOtherOptions.length > 0 && !run.options.force) {
    const { failure, reported } = keptForOtherOptions(planned.job.target);
    return {
      planned: head.planned,
      differences,
      updates,
      inputsCompared,
      checks,
      failure,
      reported: joinReported({ warnings }, reported),
    };
  }
  return {
    planned,
    differences,
    updates,
    inputsCompared,
    checks,
    reported: { warnings, dropped_tests: dropped },
  };
}
