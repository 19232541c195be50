// Which surviving faults are tolerated. Many change nothing, and no search or optimiser shows that: to insist on all
// leaves most refactorings unverified. But a small edit may be the very fault that survives, so it gets no such benefit.
import type { Edit } from '../../lib/changes/edits.js';
import type { Mutant } from '../../lib/mutants/model.js';
import type { Findings } from '../../lib/run/edits.js';

/** Of a rewrite's faults, in both versions. A lower share clears rewrites that inputs barely tell apart from anything else. */
const LEAST_NOTICED = 0.7;

/** The same, without the survivors that do not stand in the way of `same`. */
export function withoutTolerated(edit: Edit, before: Findings, after: Findings): [Findings, Findings] {
  const noticed = before.noticed + after.noticed;
  const isWellSeen =
    edit.isRewrite && noticed >= LEAST_NOTICED * (noticed + before.survivors.length + after.survivors.length);
  const cleared = (own: Findings, other: Findings): Findings => ({
    ...own,
    survivors: own.survivors.filter(
      (mutant) =>
        !isHarmlessBound(mutant, own, other) && !(isWellSeen && isLikelyEquivalent(mutant, own, other)),
    ),
  });
  return [cleared(before, after), cleared(after, before)];
}

/** Both branches often agree at a bound, as in `a > b ? a - b : b - a`. Inputs must have met it, and noticed all else. */
function isHarmlessBound(mutant: Mutant, own: Findings, other: Findings): boolean {
  const isAlone = own.survivors.every((each) => each === mutant || each.line !== mutant.line);
  return mutant.kind === 'boundary' && !own.unreached.has(mutant) && isAlone && other.survivors.length === 0;
}

/**
 * A statement that can be dropped unnoticed has an effect that nobody sees, which is never tolerated. Nor is a fault
 * that no input reached, unless the rewrite only carried that condition over.
 */
function isLikelyEquivalent(mutant: Mutant, own: Findings, other: Findings): boolean {
  if (mutant.kind === 'statement') return false;
  const isCarriedOver =
    mutant.kind === 'condition' &&
    other.survivors.some(({ description }) => description === mutant.description);
  return !own.unreached.has(mutant) || isCarriedOver;
}
