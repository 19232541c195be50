// The files that a change only affects, because they call what it edits. They wait until the edited ones are done.
import { abridged, sortedBy } from '../../lib/model/lists.js';
import type { TargetJob } from '../../lib/run/context.js';
import type { TargetResult } from '../../lib/run/result.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';

/** Callers in other files to compare once every edit is shown. More show the same change again, at two builds a file. */
const MAX_CALLERS_OF_SHOWN = 12;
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
): TargetJob[] {
  const edits = jobs.flatMap((job) => job.edits ?? []).filter(({ concernsBase }) => concernsBase);
  const checks = results.flatMap((result) => result.checks ?? []);
  const shown = new Set(checks.filter(({ evidence }) => evidence.isShown).map(({ edit }) => edit));
  if (edits.length === 0 || !edits.every((edit) => shown.has(edit))) return [];

  const callersIn = ({ changes }: TargetJob): number =>
    [...(changes?.changes.values() ?? [])].filter((change) => change === 'affected').length;
  const untested = jobs.filter((job) => isOnlyAffected(job) && !store.has(cfgPathOf(job.target)));
  let callers = 0;
  return sortedBy(untested, callersIn).filter((job) => (callers += callersIn(job)) > MAX_CALLERS_OF_SHOWN);
}

export function describeSkipped(skipped: TargetJob[]): string[] {
  const files = abridged(
    skipped.map(({ target }) => target.file),
    MAX_NAMED,
  );
  return skipped.length > 0
    ? [`Every edit shows a change already, so its callers were not compared in ${files}.`]
    : [];
}
