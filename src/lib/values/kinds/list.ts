// Arrays, buffers and standard containers. A value is the array of its items, or `null` for a null pointer.
import { uniqueBy } from '../../model/lists.js';
import type { ShapeOf, Value } from '../../model/shape.js';
import { identityOf, itemsOf } from '../parts.js';
import { parseEach, split } from '../syntax.js';
import type {
  FuzzContext,
  FuzzPiece,
  MutateContext,
  OperandContext,
  TypicalContext,
  ZeroContext,
} from './contexts.js';
import type { Kind } from './kind.js';
import { recognizeList } from './list/types.js';
import { COMPOUND, cuts, joined, ONE_LINE, repeatsRecord } from './shared.js';

type List = ShapeOf<'list'>;

/** Mutation grows a list no further, since each item slows the search. */
const MAX_LIST_LENGTH = 80;
/** The longest list that is made because the code compared a length with it. */
const MAX_WANTED_ITEMS = 300n;
/** The same as `longest_list` in askeleton_fuzz_fill.hpp. */
const LONGEST_FUZZED_LIST = 1024;

export const listKind: Kind<'list'> = {
  ...COMPOUND,
  ...ONE_LINE,
  recognize: recognizeList,
  nullMeans: (shape) => (shape.nullable ? 'null pointer' : undefined),
  parts: (shape, value) => itemsOf(value).map((item, index) => ({ shape: shape.of, value: item, index })),
  withPart,

  zero: (shape, context) => fit(shape, [], context),
  typical: (shape, context) =>
    repeatsRecord(shape.of, context.around)
      ? context.zero(shape)
      : typicalOfLength(shape, shape.length ?? 3, context),
  random(shape, context) {
    const items = Array.from({ length: shape.length ?? context.length() }, () => context.item(shape.of));
    return fit(shape, items, context);
  },
  boundaries(shape, context) {
    const base = context.typical(shape);
    const firstItems = itemsOf(base).length > 0 ? context.boundaries(shape.of) : [];
    return [
      ...context.table.length.map((length) => typicalOfLength(shape, length, context)),
      ...firstItems.map((item) => withPart(shape, base, 0, item)),
    ];
  },
  fromRule(shape, base, context) {
    if (context.length !== undefined) return typicalOfLength(shape, context.length, context);
    return itemsOf(base).length > 0 ? context.into(0, shape.of) : undefined;
  },

  mutate: (shape, value, context) => mutate(shape, itemsOf(value), context),
  replaceOperand(shape, value, context) {
    const resized = resize(shape, itemsOf(value), context);
    return resized && context.random.chance(0.5) ? resized : (context.inParts() ?? resized);
  },
  *simpler(shape, value, context) {
    const items = itemsOf(value);
    if (shape.length !== undefined) yield context.zero(shape);
    else for (const [start, count] of cuts(items.length)) yield items.toSpliced(start, count);
  },

  format: (_shape, _value, context) => `{${context.parts()}}`,
  parse(shape, text, parse) {
    const items = split(text, '{}');
    if (!items || items.length > (shape.maxLength ?? Infinity)) return undefined;
    return parseEach(
      Array.from({ length: shape.length ?? items.length }, () => shape.of),
      items,
      parse,
    );
  },
  editRule: (shape, ruleOf) => ({
    kind: 'list',
    of: ruleOf(shape.of),
    nullable: shape.nullable,
    length: shape.of.type.kind === 'void' ? undefined : fixedLengthOf(shape),
  }),
  hasLiteral: (shape, isNested, partHasLiteral) =>
    (!isNested || shape.type.kind !== 'pointer') && partHasLiteral(shape.of),
  literal: (shape, value, { literal }) =>
    `{${itemsOf(value)
      .map((item) => literal(shape.of, item))
      .join(', ')}}`,

  isMadeFromBytes: (shape, partIs) => shape.of.type.kind !== 'void' && partIs(shape.of),
  fuzzBytes: (shape, value, context) => fuzzBytes(shape, itemsOf(value), context),
};

function withPart(shape: List, value: Value, index: number, part: Value): Value {
  const items = itemsOf(value).with(index, part);
  return shape.unique ? withoutDuplicates(shape, items) : items;
}

/** The items, padded, cut or rid of duplicates as the shape demands. */
function fit(shape: List, items: readonly Value[], { zero }: ZeroContext): readonly Value[] {
  if (shape.length !== undefined) {
    return Array.from({ length: shape.length }, (_, index) => items[index] ?? zero(shape.of));
  }
  const distinct = shape.unique ? withoutDuplicates(shape, items) : items;
  return shape.maxLength === undefined ? distinct : distinct.slice(0, shape.maxLength);
}

function withoutDuplicates(shape: List, items: readonly Value[]): Value[] {
  return uniqueBy(items, (item) => identityOf(shape.keyed ? (itemsOf(item)[0] ?? null) : item));
}

function typicalOfLength(shape: List, length: number, context: TypicalContext): Value {
  const items = Array.from({ length: Math.min(length, shape.maxLength ?? length) }, (_, index) => {
    const item = context.typical(shape.of, { name: '', position: context.position + index });
    return typeof item === 'boolean' ? index % 2 === 0 : item;
  });
  return fit(shape, items, context);
}

function mutate(shape: List, items: readonly Value[], context: MutateContext): Value {
  const { random } = context;
  if (shape.length === 0) return items;
  const fresh = (): Value => {
    const item = context.randomValue(shape.of, 'safe', random, true);
    return random.chance(0.5) ? context.mutate(shape.of, item) : item;
  };
  if (items.length === 0) return fit(shape, [fresh()], context);

  const at = random.below(items.length);
  // The edits from 55 on change the length.
  const roll = random.below(shape.length === undefined ? 100 : 55);
  if (roll < 42) return context.mutatePart(shape, items);
  if (roll < 47) return fit(shape, items.with(at, random.pick(items)), context);
  if (roll < 51) return items.toReversed();
  if (roll < 55) return [...items.slice(at), ...items.slice(0, at)];
  if (roll < 70) return items.toSpliced(at, 1);
  if (roll < 75) return items.slice(0, at);
  const added =
    roll < 98
      ? [roll < 92 ? fresh() : random.pick(items)]
      : Array.from({ length: 4 << random.below(4) }, fresh);
  const longer = items.toSpliced(random.below(items.length + 1), 0, ...added);
  return fit(shape, longer.slice(0, MAX_LIST_LENGTH), context);
}

/** The list with the wanted length, if what the code saw may have been its length. */
function resize(shape: List, items: readonly Value[], context: OperandContext): Value | undefined {
  const { seen, wanted, random } = context;
  if (shape.length !== undefined || BigInt(items.length) !== seen) return undefined;
  if (typeof wanted !== 'bigint' || wanted < 0n || wanted > MAX_WANTED_ITEMS) return undefined;
  const item = (_: unknown, index: number): Value =>
    items[index] ?? context.randomValue(shape.of, 'random', random, true);
  return fit(shape, Array.from({ length: Number(wanted) }, item), context);
}

/** A long array has a `maxLength` in place of a `length`. So may a buffer, but only a buffer sets `nullable`. */
function fixedLengthOf(shape: List): number | undefined {
  return shape.length ?? (shape.nullable === undefined ? shape.maxLength : undefined);
}

function fuzzBytes(
  shape: List,
  items: readonly Value[],
  { pieces, zero }: FuzzContext,
): FuzzPiece[] | undefined {
  const length = fixedLengthOf(shape);
  if (length !== undefined) {
    return joined(Array.from({ length }, (_, index) => pieces(shape.of, items[index] ?? zero(shape.of))));
  }
  if (items.length > LONGEST_FUZZED_LIST) return undefined;
  return joined([...items.flatMap((item) => [[Buffer.of(1)], pieces(shape.of, item)]), [Buffer.of(0)]]);
}
