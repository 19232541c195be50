// `std::expected`. A value is `[true, held]` or `[false, error]`, and `[true]` where it holds `void`.
import type { Shape, ShapeOf, Value } from '../../model/shape.js';
import { spell } from '../../model/spelling.js';
import { withoutConst } from '../../model/type.js';
import { standardType } from '../library.js';
import { itemsOf } from '../parts.js';
import { firstOf } from '../support.js';
import { allDefined, parseBool, parseEach, split } from '../syntax.js';
import type { Kind } from './kind.js';
import { COMPOUND } from './shared.js';

declare module '../../model/shape.js' {
  interface ShapeKinds {
    /** `value` is absent for `std::expected<void, E>`. */
    expected: { value?: Shape; error: Shape };
  }
}

type Expected = ShapeOf<'expected'>;

export const expectedKind: Kind<'expected'> = {
  ...COMPOUND,
  recognize(type, types) {
    const { name, held: [value, error] = [] } = standardType(type) ?? {};
    if (name !== 'expected' || !value || !error) return undefined;
    const isVoid = value.kind === 'void';
    return {
      header: 'expected',
      obstacle: (context, entered) =>
        firstOf(isVoid ? [error] : [value, error], (part) => types.obstacleTo(part, context, entered)),
      isObservable: () => true,
      shape: (place) => ({
        kind: 'expected',
        type,
        value: isVoid ? undefined : types.shapeAt(value, place),
        error: types.shapeAt(error, place),
      }),
    };
  },
  parts: (shape, value) =>
    heldShapes(shape, hasValue(value)).map((part) => ({ shape: part, value: heldBy(value), index: 1 })),
  member: (shape, name) => (name === 'value' || name === 'error' ? shape[name] : undefined),

  zero: (shape, { zero }) => make(shape, true, zero),
  typical: (shape, { typical }) => make(shape, true, typical),
  random: (shape, { random, part }) => make(shape, random.chance(0.7), part),
  boundaries: (shape, { typical, boundaries }) => [
    ...[true, false].map((succeeded) => make(shape, succeeded, typical)),
    ...(shape.value ? boundaries(shape.value) : []).map((held) => [true, held]),
    ...boundaries(shape.error).map((error) => [false, error]),
  ],
  fromRule: (shape, base, { into }) => (shape.value && hasValue(base) ? into(1, shape.value) : undefined),

  mutate: (shape, value, { random, randomValue, mutatePart }) =>
    heldShapes(shape, hasValue(value)).length === 0 || random.chance(0.3)
      ? make(shape, !hasValue(value), (part) => randomValue(part, 'safe', random))
      : mutatePart(shape, value),
  simpler: (shape, _value, { zero }) => [make(shape, true, zero)],

  format(_shape, value, { parts }) {
    const held = parts();
    return `(${hasValue(value)}${held && ','}${held})`;
  },
  parse(shape, text, parse) {
    const [first = '', ...rest] = split(text, '()') ?? [];
    const succeeded = parseBool(first);
    if (succeeded === undefined) return undefined;
    const held = parseEach(heldShapes(shape, succeeded), rest, parse);
    return held && [succeeded, ...held];
  },
  write(shape, value, { key, add, write }) {
    const succeeded = hasValue(value);
    add({ key: `${key}.has_value`, text: String(succeeded), type: 'bool' });
    for (const part of heldShapes(shape, succeeded)) write(part, heldBy(value), heldKey(key, succeeded));
  },
  read(shape, { key, textAt, read }) {
    const succeeded = parseBool(textAt(`${key}.has_value`) ?? '');
    if (succeeded === undefined) return undefined;
    const held = heldShapes(shape, succeeded).map((part) => read(part, heldKey(key, succeeded)));
    return allDefined([succeeded, ...held]);
  },
  editRule: () => ({ kind: 'any' }),

  hasLiteral: ({ value, error }, _isNested, partHasLiteral) =>
    (!value || partHasLiteral(value)) && partHasLiteral(error),
  literal(shape, value, { literal }) {
    // The constructor deduces its argument's type, which a braced list does not have.
    const held = heldShapes(shape, hasValue(value)).map((part) => {
      const code = literal(part, heldBy(value));
      return code.startsWith('{') ? spell(withoutConst(part.type)) + code : code;
    });
    const tag = hasValue(value) ? 'std::in_place' : 'std::unexpect';
    return `${spell(withoutConst(shape.type))}(${[tag, ...held].join(', ')})`;
  },

  isMadeFromBytes: ({ value, error }, partIs) => (!value || partIs(value)) && partIs(error),
  fuzzBytes: (_shape, value, { partsAfter }) => partsAfter(Number(hasValue(value))),
};

const hasValue = (value: Value): boolean => itemsOf(value)[0] === true;

const heldBy = (value: Value): Value => itemsOf(value)[1] ?? null;

const heldKey = (key: string, succeeded: boolean): string => `${key}.${succeeded ? 'value' : 'error'}`;

/** The shape of the value or of the error, or none for a `void` value. */
function heldShapes({ value, error }: Expected, succeeded: boolean): Shape[] {
  if (!succeeded) return [error];
  return value ? [value] : [];
}

function make(shape: Expected, succeeded: boolean, makeHeld: (part: Shape) => Value): Value {
  return [succeeded, ...heldShapes(shape, succeeded).map((part) => makeHeld(part))];
}
