import boundaryTable from '../../../data/boundaries.json' with { type: 'json' };
import { appendTo, uniqueBy } from '../model/lists.js';
import type { CaseOptions, Density } from '../model/options.js';
import type { Shape, ShapeOf, Value } from '../model/shape.js';
import type { RuleValue } from '../model/unit.js';
import {
  allocates,
  fitText,
  identityOf,
  isNullable,
  itemsOf,
  numberAs,
  resultsOf,
  withPart,
  zeroOf,
} from './parts.js';
import { FLOAT_MAX, profileValue } from './profiles.js';
import type { Random } from './random.js';
import { parseFloatText } from './scalars.js';
import { typicalList, typicalValue, type Naming } from './typical.js';

export { typicalValue } from './typical.js';

export interface Hints extends Naming {
  rules: RuleValue[];
  options: CaseOptions;
  random: Random;
}

type Boundaries = Record<'integer' | 'character' | 'float' | 'text' | 'special', string[]> & {
  length: number[];
};

const DENSITIES: Density[] = ['minimal', 'standard', 'exhaustive'];
const FALLBACK_COUNT = 2;
const MAX_RULE_LENGTH = 4096;
/** Enough for every member of a large struct, yet a bound on deeply linked ones. */
const MAX_BOUNDARY_VALUES = 200;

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
  const into = (index: number, part: Shape, rest = path): Value | undefined => {
    const value = applyRule(part, itemsOf(base)[index] ?? typicalValue(part, naming), rest, rule, naming);
    return value === undefined ? undefined : withPart(shape, base ?? [null], index, value);
  };
  const length = Number(rule.value);
  const isLength =
    rule.isLength && path === '' && Number.isInteger(length) && length >= 0 && length <= MAX_RULE_LENGTH;

  switch (shape.kind) {
    case 'fields': {
      const index = shape.fields.findIndex(({ name }) => `${path}.`.startsWith(`${name}.`));
      const field = shape.fields[index];
      return field && into(index, field.shape, path.slice(field.name.length + 1));
    }
    case 'optional':
      return shape.alwaysEmpty ? undefined : into(0, shape.of);
    case 'list':
      if (isLength) return typicalList(shape, length, naming);
      return itemsOf(base).length > 0 ? into(0, shape.of) : undefined;
    case 'text':
      if (isLength) return fitText(shape, ''.padEnd(length, 'abcdefghij'));
      return path === '' && !rule.isLength ? textForRule(shape, base as string, rule.value) : undefined;
    default:
      return path === '' && typeof rule.value !== 'string' && !rule.isLength
        ? numberAs(shape, rule.value)
        : undefined;
  }
}

/** A number that text is compared with is one of its characters: `s[0] == '-'`. */
function textForRule(shape: ShapeOf<'text'>, base: string, value: RuleValue['value']): Value | undefined {
  if (typeof value === 'string') return fitText(shape, value);
  return value > 0 && value < 256 ? fitText(shape, String.fromCharCode(Number(value)) + base) : undefined;
}

function boundaryValues(shape: Shape, table: Boundaries, naming: Naming): Value[] {
  const nulls = isNullable(shape) && table.special.includes('null') ? [null] : [];
  return [...nonNullBoundaries(shape, table, naming), ...nulls].filter((value) => value !== undefined);
}

function nonNullBoundaries(shape: Shape, table: Boundaries, naming: Naming): (Value | undefined)[] {
  const wants = (special: string): boolean => table.special.includes(special);
  switch (shape.kind) {
    case 'bool':
      return [false, true];
    case 'integer':
      return shape.character
        ? table.character.map((character) => numberAs(shape, character.charCodeAt(0)))
        : table.integer.map((term) => numberAs(shape, integerTerm(shape, term)));
    case 'float':
      return table.float.map((term) => floatTerm(shape.bits, term));
    case 'enum': {
      const values = shape.enumerators.map(({ value }) => value);
      return shape.flags ? [0n, ...values, values.reduce((all, value) => all | value)] : values;
    }
    case 'text': {
      const full =
        wants('full') && shape.maxLength ? ['a'.repeat(Math.min(shape.maxLength, MAX_RULE_LENGTH))] : [];
      return [...table.text, ...full].map((text) => fitText(shape, text));
    }
    case 'list': {
      const base = typicalValue(shape, naming);
      const firstItems = itemsOf(base).length > 0 ? boundaryValues(shape.of, table, naming) : [];
      return [
        ...table.length.map((length) => typicalList(shape, length, naming)),
        ...firstItems.map((item) => withPart(shape, base, 0, item)),
      ];
    }
    case 'fields':
      return [
        ...oneMemberAtATime(shape, table, naming),
        wants('zeroed') ? zeroOf(shape) : undefined,
        wants('extreme') ? extremeOf(shape, naming) : undefined,
      ];
    case 'optional':
      if (shape.alwaysEmpty) return [];
      return [
        shape.pointer ? undefined : null,
        ...boundaryValues(shape.of, table, naming).map((value) => [value]),
      ];
    case 'variant':
      return shape.alternatives.flatMap((part, index) =>
        [typicalValue(part, naming), ...boundaryValues(part, table, naming)].map((value) => [index, value]),
      );
    case 'callback':
      return allocates(shape) ? [[], [0n], [1n]] : nonNullBoundaries(resultsOf(shape), table, naming);
  }
}

/** Every member's first boundary comes before any member's second. */
function oneMemberAtATime(shape: ShapeOf<'fields'>, table: Boundaries, naming: Naming): Value[] {
  const base = typicalValue(shape, naming);
  return shape.fields
    .flatMap((field, index) =>
      boundaryValues(field.shape, table, { ...naming, name: field.name, position: naming.position + index })
        .slice(0, MAX_BOUNDARY_VALUES)
        .map((value, rank) => ({ rank, value: withPart(shape, base, index, value) })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}

function extremeOf(shape: Shape, naming: Naming): Value {
  if (shape.kind === 'fields') return shape.fields.map((field) => extremeOf(field.shape, naming));
  if (shape.kind === 'integer') return shape.max;
  return shape.kind === 'float' ? FLOAT_MAX[shape.bits] : typicalValue(shape, naming);
}

function integerTerm(shape: ShapeOf<'integer'>, term: string): bigint {
  const limit = term.startsWith('min') ? shape.min : term.startsWith('max') ? shape.max : undefined;
  return limit === undefined ? BigInt(term) : limit + BigInt(term.slice(3));
}

const FLOAT_CONSTANTS: Record<string, Record<32 | 64, number>> = {
  max: FLOAT_MAX,
  min: { 32: 1.1754944e-38, 64: 2 ** -1022 },
  epsilon: { 32: 1.1920929e-7, 64: Number.EPSILON },
};

function floatTerm(bits: 32 | 64, term: string): number | undefined {
  const constant = FLOAT_CONSTANTS[term.replace(/^-/, '')]?.[bits];
  if (constant === undefined) return parseFloatText(term, bits);
  return term.startsWith('-') ? -constant : constant;
}
