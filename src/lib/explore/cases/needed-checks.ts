// Which of a scenario's checks notice a fault that nothing more direct does.
import { at, sortedBy } from '../../model/lists.js';
import { testIndexOf, type Scenario } from '../../model/scenario.js';
import { isSerialiser, onlyPrints } from '../../operations/readers.js';
import { isBuiltIn } from './check-ranking.js';
import { readerOf, type Check } from './check-steps.js';
import type { Notice } from './fault-probe.js';

/** A scenario's checks, and for each the step that gives its result. */
export interface PlacedChecks {
  checks: Check[];
  ends: number[];
}

/**
 * A lookup by the case's own key or a getter says what went wrong, a snapshot where, and a serialisation only that
 * something did.
 */
function indirectnessOf(check: Check): number {
  const reader = readerOf(check);
  const writesAll = isSerialiser(reader) || onlyPrints(reader);
  const ofKind = isBuiltIn(reader) ? 2 : writesAll ? 4 : check.key && 'source' in check.key ? -0.5 : 0;
  return check.path.length + ofKind + (check.after ? 8 : 0);
}

/** `notices` say how its cases fail under the faults that they are kept for. `hasResult` if they check something without any check. */
export function neededChecks(
  { steps }: Scenario,
  { checks, ends }: PlacedChecks,
  notices: Notice[],
  hasResult: boolean,
): Check[] {
  const checkOf = (key: string): Check | undefined =>
    /^expected\.std(out|err)$/.test(key)
      ? checks.find((check) => onlyPrints(readerOf(check)))
      : checks.find((_, index) => `${key}.`.startsWith(`expected.${steps[at(ends, index)]?.label}.`));
  const choices: Check[][] = [];
  for (const notice of notices) {
    if ('keys' in notice) {
      const able = notice.keys.map(checkOf);
      // Otherwise the call's own result shows it.
      if (able.every((check) => check !== undefined)) choices.push(able);
    } else if (steps[notice.step]?.role === 'check') {
      const check = checks[ends.indexOf(notice.step)];
      if (!check) return checks;
      choices.push([check]);
    }
  }
  const needed = new Set<Check>();
  const noticedBy = (check: Check): number => choices.filter((able) => able.includes(check)).length;
  // What a call did to the objects that it was given is what a reader looks for first.
  const telling = checks.filter(({ isUnchanged }) => !(isUnchanged && hasResult));
  const ofGiven = telling.filter(({ slot }) => slot !== testIndexOf(steps));
  for (const able of [...sortedBy(choices, ({ length }) => length), ofGiven, telling]) {
    const [best] = sortedBy(
      sortedBy(able, (check) => -noticedBy(check)),
      indirectnessOf,
    );
    if (best && !able.some((check) => needed.has(check))) needed.add(best);
  }
  return checks.filter((check) => needed.has(check));
}
