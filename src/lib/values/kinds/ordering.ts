// `std::strong_ordering`, `weak_ordering` and `partial_ordering`. A value is an index into `OUTCOMES`.
import type { ShapeOf, Value } from '../../model/shape.js';
import { standardType } from '../library.js';
import type { Kind } from './kind.js';
import { LEAF, nth, plainForm } from './shared.js';

declare module '../../model/shape.js' {
  interface ShapeKinds {
    ordering: { category: 'strong' | 'weak' | 'partial' };
  }
}

const CATEGORIES = ['strong', 'weak', 'partial'] as const;

/** In the order of `ordering_at` in the runtime. Only a partial ordering has the last. */
const OUTCOMES = ['less', 'equal', 'greater', 'unordered'];

export const orderingKind: Kind<'ordering'> = {
  ...LEAF,
  recognize(type) {
    const name = standardType(type)?.name;
    const category = CATEGORIES.find((each) => name === `${each}_ordering`);
    return category && plainForm(() => ({ kind: 'ordering', type, category }), 'compare');
  },

  zero: () => 0,
  typical: (shape, { position }) => nth(valuesOf(shape), position),
  random: (shape, { random }) => random.pick(valuesOf(shape)),
  boundaries: valuesOf,
  fromRule: () => undefined,

  mutate: (shape, value, { random }) => random.pick(valuesOf(shape).filter((other) => other !== value)),
  replaceOperand: () => undefined,
  complexity: (_shape, value) => Number(value) / OUTCOMES.length,
  simpler: valuesOf,

  format: (_shape, value) => nameOf(value),
  parse(shape, text) {
    const name = text.replace(/^(::)?(\w+::)*/, '');
    return valuesOf(shape).find((value) => nameOf(value) === (name === 'equivalent' ? 'equal' : name));
  },
  editRule: (shape) => ({ kind: 'enum', names: [...valuesOf(shape).map(nameOf), 'equivalent'] }),
  // Only a strong ordering has a constant named `equal`.
  literal: ({ category }, value) =>
    `std::${category}_ordering::${nameOf(value) === 'equal' && category !== 'strong' ? 'equivalent' : nameOf(value)}`,

  isMadeFromBytes: () => true,
  fuzzBytes: (_shape, value) => [Buffer.of(Number(value))],
};

const nameOf = (value: Value): string => nth(OUTCOMES, Number(value));

function valuesOf({ category }: ShapeOf<'ordering'>): number[] {
  return category === 'partial' ? [0, 1, 2, 3] : [0, 1, 2];
}
