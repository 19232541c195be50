import { sortedBy, unique, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { givesMemory, isSerialiser } from '../../operations/readers.js';
import { positionOf, readerOf, type Check } from './check-steps.js';

/** What a check saw in each case: after the call, and before it unless the call made the object. */
export interface CheckResults {
  check: Check;
  now: string[];
  earlier?: string[];
}

// More checks catch more faults, but lengthen each case and tie it to more code that it does not test.
const MAX_CHECKS = 5;
/** A snapshot already shows most of what getters would. */
const MAX_GETTERS_BESIDE_STATE = 2;
/** Where no getter shows an effect, this many pin what stayed the same. */
const MAX_PLAIN_FACTS = 3;
/** A check scores one for each distinct value that it saw. These weigh its kind against that. */
const SCORE = { notOnlyFlags: 2, wholeObject: 10, perExtraCall: -0.75 };
const UNREMARKABLE = /^(r=(0|false|nullptr|""|\{\}))?$/;

/** A snapshot or the like, which shows the whole object. */
export const isBuiltIn = ({ callable }: Operation): boolean => !callable;

export const nameOf = ({ path, key, after }: Check): string =>
  JSON.stringify([path.map(({ operation }) => operation.name), key, after?.length]);

const givesObject = ({ check }: CheckResults): boolean =>
  !!readerOf(check).result.object && !givesMemory(readerOf(check));

/** Zero if it shows nothing of what the call did. */
export function scoreOf({ check, now, earlier }: CheckResults): number {
  const informative = now.filter((value, index) => {
    const then = earlier?.[index];
    if (earlier && then === undefined) return false;
    return then ? value !== then : !UNREMARKABLE.test(value);
  });
  if (informative.length === 0) return 0;
  const richness = informative.some((value) => !/=(true|false)$/.test(value)) ? SCORE.notOnlyFlags : 0;
  return (
    1 +
    unique(informative).length +
    richness +
    (isBuiltIn(readerOf(check)) ? SCORE.wholeObject : 0) +
    SCORE.perExtraCall * (check.path.length - 1)
  );
}

/** The few that say most. `isRelevant` tells the getters that the same callable changes in other scenarios. */
export function bestOf(observed: CheckResults[], isRelevant: (check: Check) => boolean): CheckResults[] {
  const ranked = uniqueBy(
    sortedBy(observed, (each) => -scoreOf(each)),
    ({ check, now }) => `${check.slot} ${positionOf(check)} ${now.join('\n')}`,
  );
  const states = ranked.filter(({ check }) => isBuiltIn(readerOf(check)));
  // One serialiser says as much as several, and none is needed where a snapshot shows the effect.
  const serialisers = ranked.filter(({ check }) => isSerialiser(readerOf(check)));
  const needless = serialisers.slice(states.some((each) => scoreOf(each) > 0) ? 0 : 1);
  const informative = ranked.filter(
    (each) => !states.includes(each) && !needless.includes(each) && scoreOf(each) > 0,
  );
  // That some pointer is set says little beside real values.
  const plain = informative.filter((each) => !givesObject(each));
  const getters = plain.length + states.length > 0 ? plain : informative;
  const whole = [...states, ...getters.filter((each) => serialisers.includes(each))];
  const parts = getters.filter((each) => !whole.includes(each));
  const room = states.length > 0 ? MAX_GETTERS_BESIDE_STATE : whole.length > 0 ? 1 : MAX_CHECKS;
  if (whole.length + parts.length > 0) return [...whole, ...parts.slice(0, room)];
  // No getter shows an effect. Check a new object's initial values, and what this callable changes in other scenarios.
  return ranked
    .filter((each) => !needless.includes(each))
    .filter((each) => isRelevant(each.check) || (!each.earlier && !givesObject(each)))
    .slice(0, MAX_PLAIN_FACTS);
}
