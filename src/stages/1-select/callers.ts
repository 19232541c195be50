// The files that a change only affects, because they call what it edits. They wait until the edited ones are done.
import type { Edit } from '../../lib/changes/edits.js';
import { abridged, sortedBy } from '../../lib/model/lists.js';
import type { TargetJob, TestsAnswer } from '../../lib/run/context.js';
import type { TargetResult } from '../../lib/run/result.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';

/** What to compare in other files once the edits are answered, or the project's tests have called them. More give the same answer again, at two builds a file. */
const MOST = { callers: 12, files: 2 };
const MAX_NAMED = 5;

export function isOnlyAffected({ changes, rechecks, edits = [] }: TargetJob): boolean {
  const own = [...(changes?.changes.values() ?? [])];
  const isEdited = edits.length > 0 || own.some((change) => change === 'new' || change === 'changed');
  return !rechecks && !isEdited && own.includes('affected');
}

/** Those not worth comparing, given the results of the edited files. One with stored cases must be brought up to date. */
export function callersToSkip(
  jobs: TargetJob[],
  results: TargetResult[],
  store: Pick<SuiteStore, 'has'>,
  tests?: TestsAnswer,
): TargetJob[] {
  const edits = jobs.flatMap((job) => job.edits ?? []).filter(({ concernsBase }) => concernsBase);
  const checks = results.flatMap((result) => result.checks ?? []);
  const isAnswered = (edit: Edit): boolean =>
    checks.some((check) => check.edit === edit && (check.evidence.isShown || check.unverified.length === 0));
  if (!tests && (edits.length === 0 || !edits.every(isAnswered))) return [];

  const callersIn = ({ changes }: TargetJob): number =>
    [...(changes?.changes.values() ?? [])].filter((change) => change === 'affected').length;
  const untested = jobs.filter((job) => isOnlyAffected(job) && !store.has(cfgPathOf(job.target)));
  // Calls of ours seldom get through a caller to what only the project's tests have reached.
  if (tests === 'differ') return untested;
  let callers = 0;
  return sortedBy(untested, callersIn).filter(
    (job, index) => (callers += callersIn(job)) > MOST.callers || index >= MOST.files,
  );
}

export function describeSkipped(skipped: TargetJob[]): string[] {
  const files = abridged(
    skipped.map(({ target }) => target.file),
    MAX_NAMED,
  );
  return skipped.length > 0
    ? [`The verdict did not need the callers in ${files}, so they were not compared.`]
    : [];
}
