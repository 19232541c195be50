// What a case is worth to a reader, whatever faults it notices.
import { sumOf } from '../../model/lists.js';
import { parseOperationId } from '../../model/operation.js';
import { testStepOf } from '../../model/scenario.js';
import { passesNull, weightOf } from '../search/programs.js';
import { hindrancesOf } from './circumstances.js';
import type { Candidate } from './goals.js';

/** What a case costs beyond its program's weight. One that checks nothing is taken last. */
const COST = { inKnownScenario: 20, inNewScenario: 80, smoke: 400, blank: 8, perCharacter: 0.1 };

export const isSmoke = ({ results }: Candidate): boolean => results.length === 0;

/** Its result, or else all that it checks, is zero or empty: what a callable that does nothing gives too. */
function isBlank({ results }: Candidate): boolean {
  const own = results.filter(({ key }) => key === 'expected');
  return (own.length > 0 ? own : results).every(({ text }) => /^(0|false|nullptr|""|\{\})$/.test(text));
}

export function costOf(each: Candidate, kept: Iterable<Candidate>): number {
  const isShared = [...kept].some((other) => other.scenario === each.scenario && other !== each);
  return (
    weightOf(each.program) +
    (isShared ? COST.inKnownScenario : COST.inNewScenario) +
    (isSmoke(each) ? COST.smoke : isBlank(each) ? COST.blank : 0) +
    COST.perCharacter * sumOf(each.results, ({ text }) => text.length)
  );
}

/** A plain call with no set-up is the example that a reader starts from, and no fault is planted in a default argument. */
export const isWorthShowing = ({ program }: Candidate): boolean =>
  program.length === 1 || parseOperationId(testStepOf(program).operation.id).usesDefaults;

export const BEST_EXAMPLE = 2;

/** How well it shows the callable at work, from 0: it has a result to speak of, and no null pointer or failing allocation. */
export function exemplarityOf(each: Candidate): number {
  const isHindered = passesNull(each.program) || hindrancesOf(testStepOf(each.program)).length > 0;
  return isSmoke(each) || isHindered ? 0 : isBlank(each) ? 1 : BEST_EXAMPLE;
}

/** It returns a value and needs no set-up, so another case is only a few lines of data. */
export const isOfValues = ({ program }: Candidate): boolean =>
  program.length === 1 && testStepOf(program).operation.result.observed;
