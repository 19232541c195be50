// Plain structs, pairs and tuples. A value is the array of its members.
import type { ShapeOf, Value } from '../../model/shape.js';
import { itemsOf } from '../parts.js';
import { allDefined, parseEach, split } from '../syntax.js';
import type { BoundaryContext } from './contexts.js';
import { recognizeFields } from './fields/types.js';
import type { Kind } from './kind.js';
import { COMPOUND } from './shared.js';

/** Enough for every member of a large struct, yet a bound on deeply linked ones. */
export const MAX_BOUNDARY_VALUES = 200;

export const fieldsKind: Kind<'fields'> = {
  ...COMPOUND,
  recognize: recognizeFields,
  parts: ({ fields }, value) =>
    fields.map(({ name, shape }, index) => ({ name, shape, value: itemsOf(value)[index] ?? null, index })),
  member: ({ fields }, name) => fields.find((field) => field.name === name)?.shape,

  zero: ({ fields }, { zero }) => fields.map(({ shape }) => zero(shape)),
  typical({ type, fields }, context) {
    const around = type.kind === 'record' ? [...context.around, type.name] : context.around;
    return fields.map(({ name, shape }, index) =>
      context.typical(shape, { name, position: context.position + index, around }),
    );
  },
  random: ({ fields }, { part }) => fields.map(({ shape }) => part(shape)),
  boundaries: (shape, context) => [
    ...oneMemberAtATime(shape, context),
    context.table.special.includes('zeroed') ? context.zero(shape) : undefined,
    context.table.special.includes('extreme') ? context.largest(shape) : undefined,
  ],
  largest: ({ fields }, { largest }) => fields.map(({ shape }) => largest(shape)),
  fromRule({ fields }, _base, { path, into }) {
    const index = fields.findIndex(({ name }) => `${path}.`.startsWith(`${name}.`));
    const field = fields[index];
    return field && into(index, field.shape, path.slice(field.name.length + 1));
  },

  mutate(shape, value, { random, mutatePart }) {
    const changed = mutatePart(shape, value);
    return random.chance(0.25) ? mutatePart(shape, changed) : changed;
  },
  // Every value has all the members, so they cost nothing by being there.
  complexity: (shape, value, ofParts) => ofParts(shape, value, 0),
  simpler: () => [],
  mayHideNull: (shape) => shape.guessed === true,

  format: (_shape, _value, context) => `(${context.parts()})`,
  parse: ({ fields }, text, parse) =>
    parseEach(
      fields.map(({ shape }) => shape),
      split(text, '()'),
      parse,
    ),
  write({ fields }, value, { key, write }) {
    fields.forEach(({ name, shape }, index) => write(shape, itemsOf(value)[index] ?? null, `${key}.${name}`));
  },
  read: ({ fields }, { key, read }) =>
    allDefined(fields.map(({ name, shape }) => read(shape, `${key}.${name}`))),
  editRule: ({ type, fields }, ruleOf) =>
    type.kind === 'void' ? { kind: 'any' } : { kind: 'group', of: fields.map(({ shape }) => ruleOf(shape)) },

  hasLiteral: ({ guessed, fields }, _isNested, partHasLiteral) =>
    !guessed && fields.every(({ shape }) => partHasLiteral(shape)),
  literal({ fields }, value, { language, literal }) {
    const members = fields.map(
      ({ name, shape }, index) =>
        (language === 'c' ? `.${name} = ` : '') + literal(shape, itemsOf(value)[index]),
    );
    return `{${members.join(', ')}}`;
  },

  isMadeFromBytes: ({ guessed, fields }, partIs) => !guessed && fields.every(({ shape }) => partIs(shape)),
  fuzzBytes: (_shape, _value, context) => context.partsAfter(),
};

/** Every member's first boundary comes before any member's second. */
function oneMemberAtATime(struct: ShapeOf<'fields'>, context: BoundaryContext): Value[] {
  const base = itemsOf(context.typical(struct));
  return struct.fields
    .flatMap(({ name, shape }, index) =>
      context
        .boundaries(shape, { name, position: context.position + index })
        .slice(0, MAX_BOUNDARY_VALUES)
        .map((value, rank) => ({ rank, value: base.with(index, value) })),
    )
    .sort((a, b) => a.rank - b.rank)
    .map(({ value }) => value);
}
