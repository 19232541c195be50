import { suggests } from '../../model/guesses.js';
import { at, uniqueBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { CaseOptions } from '../../model/options.js';
import { structureOf } from '../../model/scenario.js';
import type { Composer } from '../search/composer.js';
import { seedsFor } from '../search/seeds.js';
import { inputEntries } from './data.js';
import { withKeys } from './keys.js';
import { scenarioName } from './naming.js';
import { dataOf } from '../search/programs.js';
import { releaseSteps, type NewCase } from './scenarios.js';

/** A person has to fill in the result of each, so more is more work. */
const SCAFFOLD_CASES = 8;

/** Cases for the plain call without running anything: they have no results, and releases go by names alone. */
export function scaffoldCases(
  operation: Operation,
  composer: Composer,
  options: CaseOptions,
  defaults: Record<string, string>,
  names: Set<string>,
): NewCase[] {
  const seeds = seedsFor(operation, composer, options, defaults);
  const [plain] = seeds;
  if (!plain) return [];
  const usable = composer.lifetimes.usableAfter(plain) ?? [];
  const released = [...plain.keys()].filter((slot) => {
    const { operation: producer, releaser } = at(plain, slot);
    return (
      usable[slot] &&
      releaser?.callable &&
      (producer.form.kind !== 'call' || suggests(producer.name, 'creation'))
    );
  });
  const { unit } = composer.plan;
  const steps = withKeys(
    [...plain, ...releaseSteps(plain, { released: released.toReversed() })],
    new Set(),
    unit,
  );
  const scenario = { name: scenarioName(plain, plain, unit, names), steps };
  const limit =
    options.density === 'exhaustive' ? options.maxCases : Math.min(SCAFFOLD_CASES, options.maxCases);
  return uniqueBy(seeds, dataOf)
    .filter((seed) => structureOf(seed) === structureOf(plain))
    .slice(0, limit)
    .map((seed) => ({ scenario, inputs: inputEntries(scenario, seed), results: [], isSteady: true }));
}
