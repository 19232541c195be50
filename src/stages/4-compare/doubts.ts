// The words for each way in which an edit can stay unchecked.
import type { Edit } from '../../lib/changes/edits.js';
import { at } from '../../lib/model/lists.js';
import type { Unverified } from '../../lib/model/report.js';
import type { Mutant } from '../../lib/mutants/model.js';
import type { PlacedEdit } from '../../lib/run/edits.js';

export type Doubt = Pick<Unverified, 'reason' | 'why' | 'fix'>;

const ADD_A_CASE = 'Add a case that does to its `.cfg`, or raise --budget.';

export const DOUBTS = {
  notReached: { reason: 'not_reached', why: 'No compared input runs it.', fix: ADD_A_CASE },
  deletedNotReached: {
    reason: 'not_reached',
    why: 'No compared input ran the code that stood here.',
    fix: ADD_A_CASE,
  },
  signature: {
    reason: 'signature_changed',
    why: 'Its signature, a default argument or the initialiser of a member changed, which equal inputs cannot show.',
    fix: 'Review its callers.',
  },
  retyped: {
    reason: 'effect_not_seen',
    why: 'A type changed, which may show only at values that no input had.',
    fix: 'Add a case at the limits of the narrower type.',
  },
  unsteady: {
    reason: 'effect_not_seen',
    why: 'Some inputs give other results than before, but not every time, or no caller is known to pass them.',
    fix: 'Look for a value that is read before it is set, and at what its callers may pass.',
  },
  masked: {
    reason: 'effect_not_seen',
    why: 'A test that runs it behaves otherwise, but another edit may be the cause.',
  },
  noFaults: {
    reason: 'effect_not_seen',
    why: 'No fault can be planted here, so nothing shows that a change would be noticed.',
  },
  tooLarge: {
    reason: 'out_of_time',
    why: 'The change is too large for faults to be planted in all of it.',
    fix: 'Narrow the run with --only.',
  },
  notRun: { reason: 'not_compared', why: 'Nothing was run.', fix: 'Leave out --no-run.' },
  outOfTime: {
    reason: 'out_of_time',
    why: 'The time ran out before it was compared.',
    fix: 'Raise the limit, or narrow the run to this file.',
  },
  notCompared: { reason: 'not_compared', why: 'No input could be run on both versions of it.' },
} satisfies Record<string, Doubt>;

/** For the faults on one line that no input notices. */
export function survivorDoubt(survivors: Mutant[], unreached: Set<Mutant>, isInBase: boolean): Doubt {
  const first = at(survivors, 0);
  const more =
    survivors.length > 1
      ? `, nor ${survivors.length - 1} more such ${survivors.length > 2 ? 'faults' : 'fault'}`
      : '';
  return {
    reason: unreached.has(first) ? 'not_reached' : 'effect_not_seen',
    why: `No compared input would notice if ${isInBase ? 'in the old code ' : ''}${first.description}${more}.`,
    fix: unreached.has(first) ? ADD_A_CASE : 'Add a case that does, or a getter that shows the effect.',
  };
}

export const removal = (name: string): Doubt => ({
  reason: 'removed',
  why: `\`${name}\` is gone, and code elsewhere may call it.`,
  fix: 'Check that nothing outside this project uses it.',
});

export function doubtAbout({ kind, names, target, isDeleted, isConditional }: PlacedEdit): Doubt {
  const inOtherBuild = 'Run askeleton on a build that compiles it.';
  if (isDeleted) return { ...removal(''), why: 'The file is gone, and code elsewhere may use it.' };
  if (kind === 'branch')
    return {
      reason: 'not_built',
      why: 'It is in an `#if` branch that this build does not take.',
      fix: inOtherBuild,
    };
  if (kind === 'condition')
    return {
      reason: 'not_built',
      why: 'The `#if` around it changed, which matters to other builds.',
      fix: inOtherBuild,
    };
  if (kind === 'function' && !target)
    return { reason: 'not_compared', why: 'Its file gets no tests.', fix: 'Name the file among the paths.' };
  if (kind === 'function' && isConditional)
    return {
      reason: 'not_built',
      why: 'This build does not compile it as a function that a test can call.',
      fix: inOtherBuild,
    };
  if (kind === 'function')
    return { reason: 'not_compared', why: 'It is not in a function that a test can call in both versions.' };
  const what = kind === 'macro' ? `The macro \`${names[0]}\`` : 'A type, a constant or an initialiser';
  return {
    reason: 'declaration',
    why: `${what} changed, and no comparison shows that every use of it behaves as before.`,
    fix: 'Review its uses.',
  };
}

/** One entry for each run of neighbouring lines. */
export function onLines(file: string, lines: Iterable<number>, doubt: Doubt): Unverified[] {
  const found: Unverified[] = [];
  for (const line of [...new Set(lines)].sort((a, b) => a - b)) {
    const last = found.at(-1);
    if (last && line - last.end_line <= 2) last.end_line = line;
    else found.push({ file, line, end_line: line, ...doubt });
  }
  return found;
}

/** One entry that spans all of an edit. */
export function onEdit({ before, after, target }: Edit, doubt: Doubt): Unverified {
  const edited = [...(after?.lines.values() ?? []), ...(before?.lines.values() ?? [])];
  const { file = target.file, callable } = after ?? before ?? {};
  const lines = after && edited.length > 0 ? edited : [callable?.definition?.line ?? 1];
  return { file, line: Math.min(...lines), end_line: Math.max(...lines), ...doubt };
}
