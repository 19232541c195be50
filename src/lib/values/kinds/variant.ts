// `std::variant`. A value is `[index, held]`.
import type { Shape, ShapeOf, Value } from '../../model/shape.js';
import { standardType } from '../library.js';
import { itemsOf, NOTHING } from '../parts.js';
import { firstOf } from '../support.js';
import { allDefined, parseEach, parseInteger, split } from '../syntax.js';
import type { Kind, Part } from './kind.js';
import { COMPOUND, nth } from './shared.js';

declare module '../../model/shape.js' {
  interface ShapeKinds {
    variant: { alternatives: Shape[] };
  }
}

export const variantKind: Kind<'variant'> = {
  ...COMPOUND,
  recognize(type, types) {
    const { name, held = [] } = standardType(type) ?? {};
    if (name !== 'variant' || held.length === 0) return undefined;
    return {
      header: 'variant',
      obstacle: (context, entered) => firstOf(held, (part) => types.obstacleTo(part, context, entered)),
      isObservable: () => true,
      shape: (place) => ({
        kind: 'variant',
        type,
        alternatives: held.map((part) => types.shapeAt(part, place)),
      }),
    };
  },
  parts: (shape, value) => [heldBy(shape, value)],
  // The shape of `value` depends on the index.
  member: () => undefined,

  zero: ({ alternatives }, { zero }) => [0, zero(alternatives[0] ?? NOTHING)],
  typical({ alternatives }, { typical }) {
    const firstNotEmpty = alternatives.findIndex((part) => part.kind !== 'fields' || part.fields.length > 0);
    const index = Math.max(0, firstNotEmpty);
    return [index, typical(nth(alternatives, index))];
  },
  random({ alternatives }, { random, part }) {
    const index = random.below(alternatives.length);
    return [index, part(alternatives[index] ?? NOTHING)];
  },
  boundaries: ({ alternatives }, { typical, boundaries }) =>
    alternatives.flatMap((part, index) => [typical(part), ...boundaries(part)].map((held) => [index, held])),
  fromRule: () => undefined,

  mutate: (shape, value, { random, randomValue, mutatePart }) =>
    random.chance(0.3) ? randomValue(shape, 'safe', random) : mutatePart(shape, value),
  simpler: () => [],

  format: (_shape, value, { parts }) => `(${indexOf(value)},${parts()})`,
  parse({ alternatives }, text, parse) {
    const [first = '', ...rest] = split(text, '()') ?? [];
    const index = Number(parseInteger(first));
    const alternative = alternatives[index];
    const parsed = alternative && parseEach([alternative], rest, parse);
    return parsed && [index, ...parsed];
  },
  write(shape, value, { key, add, write }) {
    const held = heldBy(shape, value);
    add({ key: `${key}.index`, text: String(indexOf(value)), type: 'size_t' });
    write(held.shape, held.value, `${key}.value`);
  },
  read({ alternatives }, { key, textAt, read }) {
    const index = Number(parseInteger(textAt(`${key}.index`) ?? ''));
    const alternative = alternatives[index];
    return alternative && allDefined([index, read(alternative, `${key}.value`)]);
  },
  editRule: () => ({ kind: 'any' }),

  hasLiteral: ({ alternatives }, _isNested, partHasLiteral) => alternatives.every(partHasLiteral),
  literal(shape, value, { literal }) {
    const held = heldBy(shape, value);
    return literal(held.shape, held.value);
  },

  isMadeFromBytes: ({ alternatives }, partIs) => alternatives.every(partIs),
  fuzzBytes: (_shape, value, { partsAfter }) => partsAfter(indexOf(value)),
};

const indexOf = (value: Value): number => Number(itemsOf(value)[0]);

function heldBy({ alternatives }: ShapeOf<'variant'>, value: Value): Part {
  return { shape: alternatives[indexOf(value)] ?? NOTHING, value: itemsOf(value)[1] ?? null, index: 1 };
}
