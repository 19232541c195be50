import { at, sortedBy, unique, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';

/** A getter of a step's object, or a getter of what such a getter returns. */
export interface Check {
  slot: number;
  path: Operation[];
}

/** What a check saw in each case: after the call, and before it unless the call made the object. */
export interface Sighting {
  check: Check;
  now: string[];
  earlier?: string[];
}

const MAX_CHECKS = 5;
const MAX_GETTERS_BESIDE_STATE = 2;
const MAX_PLAIN_FACTS = 3;
const UNREMARKABLE = /^(r=(0|false|nullptr|""|\{\}))?$/;

/** A snapshot or the like, which shows the whole object. */
export const isBuiltIn = ({ callable }: Operation): boolean => !callable;

export const nameOf = ({ path }: Check): string => path.map(({ name }) => name).join('.');

const givesObject = ({ check }: Sighting): boolean => !!at(check.path, -1).result.object;

/** Zero if it shows nothing of what the call did. */
export function scoreOf({ check, now, earlier }: Sighting): number {
  const telling = now.filter((value, index) => {
    const then = earlier?.[index];
    if (earlier && then === undefined) return false;
    return then ? value !== then : !UNREMARKABLE.test(value);
  });
  if (telling.length === 0) return 0;
  const richness = telling.some((value) => !/=(true|false)$/.test(value)) ? 2 : 0;
  return (
    1 +
    unique(telling).length +
    richness +
    (isBuiltIn(at(check.path, -1)) ? 10 : 0) -
    0.75 * (check.path.length - 1)
  );
}

/** The few that say most. `isRelevant` tells the getters that the same callable changes in other scenarios. */
export function bestOf(sightings: Sighting[], isRelevant: (check: Check) => boolean): Sighting[] {
  const ranked = uniqueBy(
    sortedBy(sightings, (each) => -scoreOf(each)),
    ({ check, now }) => `${check.slot} ${now.join('\n')}`,
  );
  const states = ranked.filter(({ check }) => isBuiltIn(at(check.path, -1)));
  const telling = ranked.filter((each) => !states.includes(each) && scoreOf(each) > 0);
  // That some pointer is set says little beside real values.
  const plain = telling.filter((each) => !givesObject(each));
  const getters = plain.length + states.length > 0 ? plain : telling;
  if (states.length + getters.length > 0)
    return [...states, ...getters.slice(0, states.length > 0 ? MAX_GETTERS_BESIDE_STATE : MAX_CHECKS)];
  // A new object's zeroes are facts, and so is it that a call left alone what it changes at other times.
  return ranked
    .filter((each) => isRelevant(each.check) || (!each.earlier && !givesObject(each)))
    .slice(0, MAX_PLAIN_FACTS);
}
