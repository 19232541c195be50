// What differs between two runs of one test. The test's own code is the same in both, so its calls come in the same
// order until something differs. So do the outermost calls of edited callables, since no edited code makes them.
import type { Place } from '../../explore/explorer/sites.js';
import { suggests } from '../../model/guesses.js';
import type { Outcome, TestRun } from '../runner.js';
import { THROWS, type TracedCall } from '../trace/log.js';
import type { Observed } from '../trace/values.js';

export type Difference = {
  /** The same whenever the same difference shows again. */
  id: string;
} & (
  | { kind: 'outcome'; before: Outcome; after: Outcome }
  /** `call` is that of the second run. */
  | { kind: 'value'; call: TracedCall; observed: string; before: string; after: string }
  /** The runs diverge, or differ in something other than behaviour. That shows no change, and rules none out. */
  | { kind: 'unclear' }
);

/** What is known of the code of the two runs. */
export interface Sides {
  isTestCode(site: Place): boolean;
  isInEditedCode(site: Place, side: 'before' | 'after'): boolean;
  /** Whether the numbers may be what `__LINE__` gives at one place of both versions. */
  mayBeSameLine(before: number, after: number): boolean;
}

/** Bounds the work on runs that differ throughout. */
const MAX_DIFFERENCES = 500;

export function differencesOf(before: TestRun, after: TestRun, sides: Sides): Difference[] {
  const ofEdited = (run: TestRun, side: 'before' | 'after'): TracedCall[] =>
    run.calls.filter(({ watched, site }) => watched.isEdited && !(site && sides.isInEditedCode(site, side)));
  const ofTest = ({ calls }: TestRun): TracedCall[] =>
    calls.filter(({ site }) => site && sides.isTestCode(site));
  const outcomes = [before, after].map(({ outcome }) => JSON.stringify(outcome));
  return [
    ...(outcomes[0] === outcomes[1]
      ? []
      : [{ id: outcomes.join(), kind: 'outcome' as const, before: before.outcome, after: after.outcome }]),
    ...alongside('edited', ofEdited(before, 'before'), ofEdited(after, 'after'), sides),
    ...alongside('test', ofTest(before), ofTest(after), sides),
  ];
}

function alongside(sequence: string, earlier: TracedCall[], later: TracedCall[], sides: Sides): Difference[] {
  const found: Difference[] = [];
  for (const [index, call] of later.entries()) {
    const twin = earlier[index];
    const id = `${sequence} ${index}`;
    if (!twin || found.length >= MAX_DIFFERENCES) break;
    const isSameSite = sequence !== 'test' || twin.site?.line === call.site?.line;
    if (twin.watched.key !== call.watched.key || !isSameSite) return [...found, { id, kind: 'unclear' }];
    if (differing(twin.inputs, call.inputs).length > 0) found.push({ id, kind: 'unclear' });
    else found.push(...resultDifferences(id, twin, call, sides));
  }
  const counts = `${sequence} ${earlier.length} ${later.length}`;
  return earlier.length === later.length ? found : [...found, { id: counts, kind: 'unclear' }];
}

function resultDifferences(place: string, twin: TracedCall, call: TracedCall, sides: Sides): Difference[] {
  if (!twin.outputs || !call.outputs) return [];
  const { callable } = call.watched;
  // A call that gives no value still either returns or throws.
  const withResult = (own: Map<string, Observed>, other: Map<string, Observed>): Map<string, Observed> =>
    other.get('result')?.text === THROWS && !own.has('result')
      ? new Map([['result', { text: '' }], ...own])
      : own;
  const values = differing(withResult(twin.outputs, call.outputs), withResult(call.outputs, twin.outputs));
  return values.map(([observed, before, after]): Difference => {
    const id = JSON.stringify([place, observed, before, after]);
    // Only its own file uses such a function, so its exact result may change with no effect on any caller.
    const isUnspecified =
      (callable.internal || callable.access === 'private') && suggests(callable.name, 'comparisonOrHash');
    return isUnspecified || differOnlyInLines(before, after, sides)
      ? { id, kind: 'unclear' }
      : { id, kind: 'value', call, observed, before, after };
  });
}

function differing(before: Map<string, Observed>, after: Map<string, Observed>): [string, string, string][] {
  return [...after].flatMap(([name, now]): [string, string, string][] => {
    const then = before.get(name);
    const isSame =
      !then || then.text === now.text || (now.number !== undefined && then.number === now.number);
    return isSame ? [] : [[name, then.text, now.text]];
  });
}

function differOnlyInLines(before: string, after: string, sides: Sides): boolean {
  const [then, now] = [before.split(/(\d+)/), after.split(/(\d+)/)];
  return (
    then.length === now.length &&
    then.every(
      (part, at) => part === now[at] || (at % 2 === 1 && sides.mayBeSameLine(Number(part), Number(now[at]))),
    )
  );
}
