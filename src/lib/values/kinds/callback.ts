// Function pointers and `std::function`. A value is the array of its stub's results, or `null` for no function.
import { suggests } from '../../model/guesses.js';
import type { Shape, ShapeOf, Value } from '../../model/shape.js';
import { withoutReference, type Type, type TypeOf } from '../../model/type.js';
import { INT } from '../built-in.js';
import { signatureOf } from '../library.js';
import { itemsOf, NOTHING } from '../parts.js';
import { memoryRoleOf } from './fake/signature.js';
import type { Kind, Place, Types } from './kind.js';
import { listKind } from './list.js';
import { COMPOUND, ONE_LINE } from './shared.js';

const CALL_COUNT: Shape = { kind: 'integer', type: INT, min: 0n, max: 99n, character: false };

export const callbackKind: Kind<'callback'> = {
  ...COMPOUND,
  ...ONE_LINE,
  recognize(type, types) {
    const signature = signatureOf(type);
    if (!signature) return undefined;
    return {
      header: type.kind === 'library' ? 'functional' : undefined,
      isIndirect: type.kind !== 'function',
      obstacle: () => undefined,
      isObservable: () => type.kind !== 'function',
      shape: (place) => callbackShape(type, signature, place, types),
    };
  },
  nullMeans: () => 'null pointer',
  parts: (shape, value) => listKind.parts(resultsOf(shape), value),

  zero: () => [],
  typical: (shape, { typical }) => (allocates(shape) ? [] : typical(resultsOf(shape))),
  random: (shape, { item }) => (allocates(shape) ? [] : item(resultsOf(shape))),
  boundaries: (shape, context) =>
    allocates(shape) ? [[], [0n], [1n]] : listKind.boundaries(resultsOf(shape), context),
  fromRule: () => undefined,

  mutate(shape, value, context) {
    const { random } = context;
    if (!allocates(shape)) return listKind.mutate(resultsOf(shape), value, context);
    return random.chance(0.3) ? [] : [BigInt(random.below(random.pick([3, 12])))];
  },
  simpler: (shape, value, context) => listKind.simpler(resultsOf(shape), value, context),
  // A stub returns null once its results run out.
  mayHideNull: ({ returns }, isNullable) => returns !== undefined && isNullable(returns),

  format: (shape, value, { name, parts }) =>
    formatMemoryStub(shape, value, name.slice(name.lastIndexOf('.') + 1)) ?? `{${parts()}}`,
  parse(shape, text, parse) {
    if (shape.memory === 'free' && text === 'free') return [];
    if (!allocates(shape)) return listKind.parse(resultsOf(shape), text, parse);
    const match = /^(?:malloc|realloc)(?: fails after (\d+))?$/.exec(text);
    if (!match) return undefined;
    return match[1] === undefined ? [] : [BigInt(match[1])];
  },
  editRule: () => ({ kind: 'stub' }),

  hasLiteral: () => false,
  literal: () => '{}',

  isMadeFromBytes: () => false,
  fuzzBytes: (_shape, _value, { partsAfter }) => partsAfter(),
};

function callbackShape(type: Type, signature: TypeOf<'function'>, place: Place, types: Types): Shape {
  const { returns } = signature;
  const memory = memoryRoleOf(signature);
  if (memory || returns.kind === 'void') return { kind: 'callback', type, memory };
  const result = withoutReference(returns);
  return {
    kind: 'callback',
    type,
    returns: types.obstacleTo(result, place.context) ? undefined : types.linkedShapeAt(result, place),
  };
}

const allocates = (shape: ShapeOf<'callback'>): boolean =>
  shape.memory === 'malloc' || shape.memory === 'realloc';

/** The list of a stub's results. An allocator's one item, if any, is how many calls succeed. */
function resultsOf(shape: ShapeOf<'callback'>): ShapeOf<'list'> {
  const list = { kind: 'list', type: shape.type, unique: false, nullable: true } as const;
  if (allocates(shape)) return { ...list, of: CALL_COUNT, maxLength: 1 };
  return shape.returns ? { ...list, of: shape.returns } : { ...list, of: NOTHING, length: 0 };
}

function formatMemoryStub(shape: ShapeOf<'callback'>, value: Value, name: string): string | undefined {
  if (!allocates(shape)) return shape.memory && suggests(name, 'freeHook') ? 'free' : undefined;
  const role = shape.memory === 'realloc' || suggests(name, 'reallocHook') ? 'realloc' : 'malloc';
  const [successes] = itemsOf(value);
  return successes === undefined ? role : `${role} fails after ${String(successes)}`;
}
