import boundaryTable from '../../../data/boundaries.json' with { type: 'json' };
import { appendTo, uniqueBy } from '../model/lists.js';
import type { CaseOptions, Density } from '../model/options.js';
import type { Shape, Value } from '../model/shape.js';
import type { RuleValue } from '../model/unit.js';
import type { Boundaries, BoundaryContext } from './kinds/contexts.js';
import { MAX_BOUNDARY_VALUES } from './kinds/fields.js';
import { MAX_RULE_LENGTH } from './kinds/shared.js';
import { kindOf } from './kinds/table.js';
import { isNullable, withPart } from './layout.js';
import { identityOf, itemsOf } from './parts.js';
import { profileValue } from './profiles.js';
import type { Random } from './random.js';
import { typicalContext, typicalValue, type Naming } from './typical.js';

export { typicalValue } from './typical.js';

export interface Hints extends Naming {
  rules: RuleValue[];
  options: CaseOptions;
  random: Random;
}

const DENSITIES: Density[] = ['minimal', 'standard', 'exhaustive'];

const FALLBACK_COUNT = 2;

/** The values to try for one parameter, best first and each once. */
export function candidates(shape: Shape, hints: Hints): Value[] {
  const { options, random } = hints;
  const boundaries = DENSITIES.slice(0, DENSITIES.indexOf(options.density) + 1).flatMap((density) =>
    boundaryValues(shape, boundaryTable[density], hints),
  );
  const fallbacks = Array.from({ length: FALLBACK_COUNT }, () =>
    profileValue(shape, options.profile, random),
  );
  const identity = (value: Value): string => (Object.is(value, -0) ? '-0' : identityOf(value));
  return uniqueBy(
    [
      ...ruleValues(shape, hints),
      ...uniqueBy(boundaries, identity).slice(0, MAX_BOUNDARY_VALUES),
      ...fallbacks,
    ],
    identity,
  );
}

function ruleValues(shape: Shape, hints: Hints): Value[] {
  const { ruleData, ruleMaxCases, budget } = hints.options;
  const byPath = new Map<string, Value[]>();
  for (const rule of ruleData ? hints.rules : []) {
    const path = rule.path.join('.');
    const value = applyRule(shape, typicalValue(shape, hints), path, rule, hints);
    if (value !== undefined) appendTo(byPath, path, value);
  }
  const limit = budget > 0 ? Infinity : ruleMaxCases;
  return [...byPath.values()].flatMap((values) => uniqueBy(values, identityOf).slice(0, limit));
}

/** `base` with the rule's value at the end of `path`, if it fits there. */
function applyRule(
  shape: Shape,
  base: Value,
  path: string,
  rule: RuleValue,
  naming: Naming,
): Value | undefined {
  const length = Number(rule.value);
  const isLength =
    rule.isLength && path === '' && Number.isInteger(length) && length >= 0 && length <= MAX_RULE_LENGTH;
  return kindOf(shape).fromRule(shape, base, {
    ...typicalContext(naming),
    rule,
    path,
    length: isLength ? length : undefined,
    into(index, part, rest = path) {
      const value = applyRule(part, itemsOf(base)[index] ?? typicalValue(part, naming), rest, rule, naming);
      return value === undefined ? undefined : withPart(shape, base ?? [null], index, value);
    },
  });
}

function boundaryValues(shape: Shape, table: Boundaries, naming: Naming): Value[] {
  const context: BoundaryContext = {
    ...typicalContext(naming),
    table,
    boundaries: (part, slot) => boundaryValues(part, table, { ...naming, ...slot }),
    largest: (part) => kindOf(part).largest(part, context),
  };
  const nulls = isNullable(shape) && table.special.includes('null') ? [null] : [];
  return [...kindOf(shape).boundaries(shape, context), ...nulls].filter((value) => value !== undefined);
}
