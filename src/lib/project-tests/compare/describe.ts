// Turns the differences that a test showed into changes of the report, each put down to one callable.
import type { Edit } from '../../changes/edits.js';
import type { BehaviorChange } from '../../model/report.js';
import type { Callable } from '../../model/unit.js';
import type { Outcome } from '../runner.js';
import type { Difference } from './differences.js';
import type { Trial } from './trial.js';
import { holds, runsEditedLine } from './versions.js';

/** Among more edits that ran, any choice would be a guess, so a difference is put down to the call that shows it. */
const MAX_SUSPECTS = 3;

/** Gives the first value that differs, since later ones may follow from it, or else the test's outcome. */
export function changeShownBy(
  name: string,
  trial: Trial,
  edits: Edit[],
  known: Set<Callable>,
): [Callable, BehaviorChange] | undefined {
  const value = trial.differences.find((each) => each.kind === 'value');
  const outcome = trial.differences.find((each) => each.kind === 'outcome');
  const culprit = (value ?? outcome) && culpritOf(trial, edits, known, value);
  if (!culprit) return undefined;
  const { file = '', line = 1 } = culprit.definition ?? {};
  const common = { callable: culprit.qualifiedName, file, line, case: '', pinned: false };
  const { failing, ...outcomes } = outcome
    ? outcomesOf(outcome.before, outcome.after)
    : { failing: undefined };
  const test = {
    name: failing && !name.endsWith(`: ${failing}`) ? `${name}: ${failing}` : name,
    ...outcomes,
  };
  if (!value)
    return [culprit, { ...common, inputs: {}, observed: 'test', before: '', after: '', ...outcomes, test }];
  const { call, observed, before, after } = value;
  const { callable } = call.watched;
  const inputs = Object.fromEntries([...call.inputs].map(([key, { text }]) => [key, text]));
  const place = { ...call.origin, ...(callable !== culprit && { call: callable.qualifiedName }) };
  return [culprit, { ...common, inputs, observed, before, after, test: { ...test, ...place } }];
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
  if (value && suspects.length > MAX_SUSPECTS) return value.call.watched.callable;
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

/** Where both runs fail, the outcomes are those of the first case that fails in only one. */
function outcomesOf(before: Outcome, after: Outcome): { before: string; after: string; failing?: string } {
  const [then, now] = [failedIn(before), failedIn(after)];
  const [broken, mended] = [
    now.find((name) => !then.includes(name)),
    then.find((name) => !now.includes(name)),
  ];
  if (before.kind !== 'fails' || after.kind !== 'fails')
    return { before: wordsFor(before), after: wordsFor(after), failing: broken ?? mended };
  return broken
    ? { before: 'passes', after: 'fails', failing: broken }
    : { before: 'fails', after: 'passes', failing: mended };
}
