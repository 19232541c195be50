// Turns the differences that a test showed into changes of the report, each put down to one callable.
import type { Edit } from '../../changes/edits.js';
import type { BehaviorChange } from '../../model/report.js';
import type { Callable } from '../../model/unit.js';
import type { Outcome } from '../runner.js';
import type { Difference } from './differences.js';
import type { Trial } from './trial.js';
import { holds, runsEditedLine } from './versions.js';

/** The first value that differs, since later ones may follow from it, and the test's outcome. */
export function changesShownBy(
  name: string,
  trial: Trial,
  edits: Edit[],
  known: Set<Callable>,
): [Callable, BehaviorChange][] {
  const value = trial.differences.find((each) => each.kind === 'value');
  const outcome = trial.differences.find((each) => each.kind === 'outcome');
  const culprit = culpritOf(trial, edits, known, value);
  if (!culprit) return [];
  const { qualifiedName, definition } = culprit;
  const common = {
    callable: qualifiedName,
    file: definition?.file ?? '',
    line: definition?.line ?? 1,
    case: '',
    pinned: false,
  };
  const changes: BehaviorChange[] = [];
  if (value) {
    const { call, observed, before, after } = value;
    const { callable } = call.watched;
    const inputs = Object.fromEntries([...call.inputs].map(([key, { text }]) => [key, text]));
    const test = { name, ...call.origin, ...(callable !== culprit && { call: callable.qualifiedName }) };
    changes.push({ ...common, inputs, observed, before, after, test });
  }
  if (outcome) {
    const [before, after] = [wordsFor(outcome.before), wordsFor(outcome.after)];
    const test = { name: [name, ...newlyDiffering(outcome.before, outcome.after).slice(0, 1)].join(': ') };
    changes.push({
      ...common,
      inputs: {},
      observed: 'test',
      ...asOneCase(outcome.before, outcome.after, { before, after }),
      test,
    });
  }
  return changes.map((change) => [culprit, change]);
}

function culpritOf(
  { base, head }: Trial,
  edits: Edit[],
  known: Set<Callable>,
  value: Extract<Difference, { kind: 'value' }> | undefined,
): Callable | undefined {
  if (value?.call.watched.isEdited) return value.call.watched.callable;
  const existing = edits.filter(({ before, after }) => before && after);
  const suspects = existing
    .filter(({ before, after }) => runsEditedLine(before, base.lines) || runsEditedLine(after, head.lines))
    .flatMap(({ after }) => after?.callable ?? []);
  // The latest to have run is the nearest to what differed.
  const latest = head.lines.flatMap((line) => suspects.filter((each) => holds(each, line))).at(-1);
  const nearest = suspects.find((each) => each === value?.call.lastEdited?.callable) ?? latest ?? suspects[0];
  // With no edited line run, a table, a type or a destructor was edited.
  return (
    suspects.find((each) => known.has(each)) ??
    nearest ??
    (value?.call ?? head.calls.at(-1))?.watched.callable
  );
}

function wordsFor(outcome: Outcome): string {
  return outcome.kind === 'crashes' ? `crashes (${outcome.signal})` : outcome.kind;
}

const failedIn = (outcome: Outcome): string[] => (outcome.kind === 'fails' ? outcome.cases : []);

/** The cases that fail in only one of the runs. */
function newlyDiffering(before: Outcome, after: Outcome): string[] {
  const [then, now] = [failedIn(before), failedIn(after)];
  return [...now.filter((name) => !then.includes(name)), ...then.filter((name) => !now.includes(name))];
}

/** Where both runs fail, the outcomes are those of the first case that fails in only one. */
function asOneCase(before: Outcome, after: Outcome, words: { before: string; after: string }): typeof words {
  if (words.before !== words.after) return words;
  const failsNow = failedIn(after).includes(newlyDiffering(before, after)[0] ?? '');
  return failsNow ? { before: 'passes', after: 'fails' } : { before: 'fails', after: 'passes' };
}
