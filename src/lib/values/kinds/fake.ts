// The replies of a fake function or method, or of a callback that fills its outputs. A value is the array of
// its lists, each with an item for each call. A callback is `null` for no function, and one of its lists is
// `null` where the case has no line for it.
import type { Shape, ShapeOf, Value } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { withoutConst } from '../../model/type.js';
import { itemsOf } from '../parts.js';
import type { Random } from '../random.js';
import { allDefined } from '../syntax.js';
import type { TypicalContext } from './contexts.js';
import { RESULTS } from './fake/types.js';
import { fieldsKind } from './fields.js';
import type { Kind } from './kind.js';
import { COMPOUND } from './shared.js';

type Fake = ShapeOf<'fake'>;

/** Each differs from the others, so that a wrong offset or shift shows. */
const TYPICAL_BYTES = '\x12\x85\x03\x94\x17\xa6';

/** More reaches later failures, and tries each less often. */
const LATEST_FAILURE = 8;
/** Enough for a sensor's identity, calibration and reading. */
const FULL = { calls: 5, bytes: 32 };

const asFields = ({ type, lists }: Fake): ShapeOf<'fields'> => ({ kind: 'fields', type, fields: lists });

const keyOf = (key: string, name: string): string => (name === RESULTS ? key : `${key}.${name}`);

const itemOf = (list: Shape): Shape => (list.kind === 'list' ? list.of : list);

export const fakeKind: Kind<'fake'> = {
  ...COMPOUND,
  recognize: () => undefined,
  nullMeans: ({ isCallback }) => (isCallback ? 'null pointer' : undefined),
  parts: (shape, value) => fieldsKind.parts(asFields(shape), value),
  member: ({ lists }, name) => lists.find((list) => list.name === name)?.shape,

  zero: ({ lists }) => lists.map(() => []),
  // With no result listed a fake returns zero, which as a rule means success.
  typical: ({ lists, succeedsWhenEmpty }, context) =>
    lists.map(({ name, shape }) =>
      name === RESULTS || succeedsWhenEmpty ? [] : [typicalItem(itemOf(shape), name, context)],
    ),
  random: ({ lists }, { item }) => lists.map(({ shape }) => item(shape)),
  boundaries(shape, context) {
    const base = itemsOf(context.typical(shape));
    return shape.lists.flatMap(({ shape: list }, index) =>
      [context.typical(itemOf(list)), ...context.boundaries(itemOf(list))].map((item) =>
        base.with(index, [item]),
      ),
    );
  },
  fromRule: () => undefined,

  mutate(shape, value, { random, mutatePart, zero, randomValue }) {
    const index = random.below(shape.lists.length);
    const [list, items] = [shape.lists[index]?.shape, itemsOf(itemsOf(value)[index])];
    // Of several calls in a row, each must once be the first to fail.
    if (list && shape.lists[index]?.name === RESULTS && random.chance(0.2)) {
      const before = Array.from({ length: random.below(LATEST_FAILURE) }, () => zero(itemOf(list)));
      return itemsOf(value).with(index, [...before, randomValue(itemOf(list), 'safe', random, true)]);
    }
    if (list && holdsBytes(itemOf(list)) && random.chance(0.2))
      return itemsOf(value).with(index, filledUp(items, random));
    if (list && items.length === 0 && random.chance(0.25)) {
      const item = (): Value => randomValue(itemOf(list), 'safe', random, true);
      return itemsOf(value).with(index, [item(), item()]);
    }
    // Moves the replies to later calls, so that each of several calls in a row is the one that fails.
    return list && items.length > 0 && random.chance(0.2)
      ? itemsOf(value).with(index, [zero(itemOf(list)), ...items])
      : mutatePart(shape, value);
  },
  replaceOperand({ lists }, value, { seen, wanted, random, inParts }) {
    const replaced = inParts();
    if (replaced !== undefined || seen !== 0n || typeof wanted !== 'bigint') return replaced;
    // The zero may be what the fake gave after its list had run out.
    const index = random.below(lists.length);
    const item = lists[index] && itemEqualTo(itemOf(lists[index].shape), wanted);
    return item === undefined
      ? undefined
      : itemsOf(value).with(index, [...itemsOf(itemsOf(value)[index]), item]);
  },
  complexity: (shape, value, ofParts) => ofParts(shape, value, 0),
  simpler: () => [],
  // A fake returns null once its results run out.
  mayHideNull: ({ lists: [first] }, isNullable) => first?.name === RESULTS && isNullable(itemOf(first.shape)),

  // Inside a list there is room for the results alone.
  format: ({ lists: [first] }, _value, { part }) => (first?.name === RESULTS ? part(0) : '{}'),
  parse: ({ lists }, text, parse) =>
    allDefined(lists.map(({ name, shape }) => (name === RESULTS ? parse(shape, text) : null))),
  write({ type, lists, isCallback }, value, { key, oneLine, add, write }) {
    if (value === null) return oneLine();
    if (isCallback && lists[0]?.name !== RESULTS) add({ key, text: '{}', type: spell(withoutConst(type)) });
    lists.forEach(({ name, shape }, index) => {
      const items = itemsOf(value)[index] ?? null;
      if (isCallback && name === RESULTS) oneLine();
      else if (isCallback ? items !== null : itemsOf(items).length > 0) write(shape, items, keyOf(key, name));
    });
  },
  read({ lists, isCallback }, { key, textAt, read }) {
    if (isCallback && textAt(key) === undefined) return undefined;
    if (isCallback && textAt(key) === 'nullptr') return null;
    const absent = isCallback ? null : [];
    return allDefined(
      lists.map(({ name, shape }) =>
        textAt(keyOf(key, name)) === undefined ? absent : read(shape, keyOf(key, name)),
      ),
    );
  },
  editRule: () => ({ kind: 'stub' }),

  hasLiteral: () => false,
  literal: () => '{}',

  isMadeFromBytes: () => false,
  fuzzBytes: () => undefined,
};

const holdsBytes = (shape: Shape): boolean =>
  shape.kind === 'text' && shape.type.kind === 'pointer' && spell(shape.type.to) !== 'char';

/** A buffer's rest is zeroed, and a driver that multiplies by a zero shows nothing. The bytes so far stay. */
function filledUp(items: readonly Value[], random: Random): Value[] {
  return Array.from({ length: Math.max(items.length, FULL.calls) }, (_, index) => {
    const given = typeof items[index] === 'string' ? items[index] : '';
    const more = Array.from({ length: Math.max(0, FULL.bytes - given.length) }, () => 1 + random.below(255));
    return given + String.fromCharCode(...more);
  });
}

function typicalItem(shape: Shape, name: string, context: TypicalContext): Value {
  return holdsBytes(shape) ? TYPICAL_BYTES : context.typical(shape, { name });
}

function itemEqualTo(shape: Shape, number: bigint): Value | undefined {
  if (shape.kind === 'integer') return number >= shape.min && number <= shape.max ? number : undefined;
  if (shape.kind === 'enum') return shape.enumerators.find(({ value }) => value === number)?.value;
  return shape.kind === 'text' && shape.binary ? String.fromCharCode(Number(number & 0xffn)) : undefined;
}
