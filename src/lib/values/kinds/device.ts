// A struct that describes a storage device, whose callbacks keep what is written. A value is
// `[members, failures]`. A callback's failure is `[]`, or the number of a call and its result.
import { at, sumOf } from '../../model/lists.js';
import type { FieldShape, Shape, ShapeOf, Value } from '../../model/shape.js';
import { identityOf, itemsOf } from '../parts.js';
import { allDefined, parseInteger } from '../syntax.js';
import type { MutateContext } from './contexts.js';
import type { Kind } from './kind.js';
import { LEAF } from './shared.js';

export interface DeviceCallback {
  name: string;
  use: 'reads' | 'writes' | 'erases' | 'succeeds';
  /** Absent if it returns nothing, and so cannot fail. */
  result?: Shape;
}

declare module '../../model/shape.js' {
  interface ShapeKinds {
    /** `fields` are the other members, and `usual` their typical values. */
    device: { callbacks: DeviceCallback[]; fields: FieldShape[]; usual: Value[] };
  }
}

type Device = ShapeOf<'device'>;

/** Code reads far more often than it does anything else, and checks each result. */
const FAILURE_WEIGHTS = { reads: 4, writes: 3, erases: 1, succeeds: 1 };
/** The failing call is drawn from below one of these, so early ones are likelier. */
const FAILURE_RANGES = [2, 6, 20, 60];
/** A `positive` result tells a test for any error from one for a negative error. */
const CHANCE = { resize: 0.3, mend: 0.1, positive: 0.1 };
/** What a changed member and a failure cost a reader. */
const COST = { member: 3, failure: 6 };

const membersIn = (value: Value): readonly Value[] => itemsOf(itemsOf(value)[0]);
const failuresIn = (value: Value): (readonly Value[])[] => itemsOf(itemsOf(value)[1]).map(itemsOf);

const noFailures = ({ callbacks }: Device): Value[] => callbacks.map(() => []);
const usualOf = (shape: Device): Value => [shape.usual, noFailures(shape)];

const withMember = (value: Value, index: number, member: Value): Value => [
  membersIn(value).with(index, member),
  failuresIn(value),
];

const withFailure = (value: Value, index: number, failure: Value[]): Value => [
  membersIn(value),
  failuresIn(value).with(index, failure),
];

const changedMembers = ({ usual }: Device, value: Value): number[] =>
  [...usual.keys()].filter(
    (index) => identityOf(at(usual, index)) !== identityOf(membersIn(value)[index] ?? null),
  );

const wordsFor = ({ use }: DeviceCallback): string => (use === 'succeeds' ? use : `${use} storage`);

export const deviceKind: Kind<'device'> = {
  ...LEAF,
  recognize: () => undefined,
  member: ({ fields }, name) => fields.find((field) => field.name === name)?.shape,

  zero: usualOf,
  typical: usualOf,
  random: usualOf,
  boundaries: (shape) => [usualOf(shape)],
  fromRule: () => undefined,

  mutate(shape, value, context) {
    const { random } = context;
    if (random.chance(CHANCE.mend)) return [membersIn(value), noFailures(shape)];
    const others = random.chance(CHANCE.resize) ? resizedDevices(shape, value) : [];
    return others.length > 0 ? random.pick(others) : withOneFailure(shape, value, context);
  },
  replaceOperand: () => undefined,

  complexity: (shape, value) =>
    COST.member * changedMembers(shape, value).length +
    sumOf(failuresIn(value), ([call]) => (call === undefined ? 0 : COST.failure + Math.log2(Number(call)))),
  simpler: (shape, value) => [
    [membersIn(value), noFailures(shape)],
    ...changedMembers(shape, value).map((index) => withMember(value, index, at(shape.usual, index))),
    ...failuresIn(value).flatMap(([call, result], index) =>
      result === undefined
        ? []
        : [1n, 2n, (call as bigint) / 2n + 1n].map((earlier) => withFailure(value, index, [earlier, result])),
    ),
  ],
  mayHideNull: () => true,

  // It is never inside a list, and so never on one line.
  format: () => '{}',
  parse: () => undefined,
  write({ callbacks, fields }, value, { key, add, write }) {
    callbacks.forEach((callback, index) => {
      const [call, result] = at(failuresIn(value), index) as bigint[];
      const failure = call === undefined ? '' : `, but call ${call} returns ${result}`;
      add({ key: `${key}.${callback.name}`, text: wordsFor(callback) + failure });
    });
    fields.forEach(({ name, shape }, index) =>
      write(shape, membersIn(value)[index] ?? null, `${key}.${name}`),
    );
  },
  read({ callbacks, fields }, { key, textAt, read }) {
    const failureOf = (callback: DeviceCallback): Value | undefined => {
      const [, words, call, result = ''] =
        /^(.*?)(?:\s*, but call (\d+) returns (.+))?$/.exec(textAt(`${key}.${callback.name}`) ?? '') ?? [];
      if (words !== wordsFor(callback)) return undefined;
      return call === undefined ? [] : allDefined([BigInt(call), parseInteger(result)]);
    };
    return allDefined([
      allDefined(fields.map(({ name, shape }) => read(shape, `${key}.${name}`))),
      allDefined(callbacks.map(failureOf)),
    ]);
  },
  editRule: () => ({ kind: 'any' }),

  hasLiteral: () => false,
  // A report shows this, and a reader must see that the device was made to fail.
  literal(shape, value) {
    const sizes = changedMembers(shape, value).map(
      (index) => `${at(shape.fields, index).name} is ${String(membersIn(value)[index])}`,
    );
    const failures = failuresIn(value).flatMap(([call, result], index) =>
      call === undefined
        ? []
        : `call ${String(call)} of ${at(shape.callbacks, index).name} returns ${String(result)}`,
    );
    return `{/* ${['a fake device', ...sizes, ...failures].join(', ')} */}`;
  },

  isMadeFromBytes: () => false,
  fuzzBytes: () => undefined,
};

/** The device with one number changed. Sizes must as a rule divide each other, so they stay powers of two. */
export function resizedDevices({ fields }: Device, value: Value): Value[] {
  return fields.flatMap(({ shape }, index) => {
    const now = membersIn(value)[index];
    if (shape.kind !== 'integer' || typeof now !== 'bigint') return [];
    const others = now === 0n ? [128n, 16n, 1n] : [now * 2n, now / 2n, now * 16n, now / 8n];
    return others
      .filter((other) => other >= shape.min && other <= shape.max)
      .map((other) => withMember(value, index, other));
  });
}

/** The result is an error code that the code names, since it may treat each differently. */
function withOneFailure(shape: Device, value: Value, { random, dictionary }: MutateContext): Value {
  const places = shape.callbacks.flatMap(({ use, result }, index) =>
    Array<number>(result ? FAILURE_WEIGHTS[use] : 0).fill(index),
  );
  if (places.length === 0) return value;
  const index = random.pick(places);
  const { result } = at(shape.callbacks, index);
  const named =
    result?.kind === 'enum'
      ? result.enumerators.map((each) => each.value).filter((code) => code !== 0n)
      : dictionary.numbers.filter(
          (code) => typeof code === 'bigint' && code < 0n && result?.kind === 'integer' && code >= result.min,
        );
  const isSigned = result?.kind === 'integer' && result.min < 0n;
  const usual = named.length > 0 ? random.pick(named) : isSigned ? -1n : 1n;
  const code = isSigned && random.chance(CHANCE.positive) ? 1n : usual;
  const call = BigInt(1 + random.below(random.pick(FAILURE_RANGES)));
  return withFailure([membersIn(value), noFailures(shape)], index, [call, code]);
}
