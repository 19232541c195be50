// Which structs describe a storage device: callbacks that read, write and erase at an address, and its sizes.
import { suggests, type Meaning } from '../model/guesses.js';
import type { FieldShape, Shape, ShapeOf, Value } from '../model/shape.js';
import type { Type } from '../model/type.js';
import type { DeviceCallback } from './kinds/device.js';
import { callbackSignature } from './kinds/fake/signature.js';
import { isNullable, zeroOf } from './layout.js';
import { signatureOf } from './library.js';
import { membersOf, recordOf, type Member } from './members.js';
import { outermost, TYPES, type ShapeContext } from './shape.js';

/** Small, so that a few calls fill a block and a few more the device. The first that fits a name is taken. */
const GEOMETRY: [Meaning, bigint][] = [
  ['blockSize', 256n],
  ['blockCount', 32n],
  ['cacheSize', 64n],
  ['deviceSize', 8192n],
  ['unitSize', 16n],
];

/** A callback, with the number of its integer parameters. */
type Access = DeviceCallback & { numbers: number };

/** Undefined unless the struct's callbacks read, write and erase at addresses of one form. */
export function deviceShapeOf(struct: ShapeOf<'fields'>, context: ShapeContext): Shape | undefined {
  const record = recordOf(struct.type, context.unit);
  const members = record ? membersOf(record, context.unit) : [];
  const callbacks = struct.fields.flatMap((field) => accessOf(field, context) ?? []);
  const [read, write, erase] = (['reads', 'writes', 'erases'] as const).map((use) =>
    callbacks.find((each) => each.use === use),
  );
  // `(block, offset, length)` goes with `erase(block)`. An `erase(address)` would not say how much it erases.
  const isDevice =
    read &&
    [2, 3].includes(read.numbers) &&
    write?.numbers === read.numbers &&
    (erase ? erase.numbers === read.numbers || erase.numbers === read.numbers - 2 : read.numbers === 3) &&
    erase?.numbers !== 0;
  if (!isDevice) return undefined;

  const fields = struct.fields
    .filter(({ name }) => !callbacks.some((each) => each.name === name))
    .flatMap((field) => [field, ...ownLengthOf(field, members, context)]);
  return {
    kind: 'device',
    type: struct.type,
    callbacks: callbacks.map((each) =>
      [read, write, erase].includes(each) ? each : { ...each, use: 'succeeds' },
    ),
    fields,
    usual: fields.map(usualValueOf),
  };
}

function accessOf({ name, shape: { type } }: FieldShape, context: ShapeContext): Access | undefined {
  const [signature, described] = [signatureOf(type), callbackSignature(name, type, context)];
  if (!signature || !described) return undefined;
  const { returns, parameters } = signature;
  // Zero has to mean success, which it does not where the result is a truth value or a count.
  const isStatus = returns.kind === 'enum' || (returns.kind === 'integer' && !isCount(returns));
  if (!isStatus && returns.kind !== 'void') return undefined;
  const data = described.uses.find(({ length, held }) => length && (held?.kind === 'void' || isBytes(held)));
  const isPlain = parameters.every(({ kind }) => kind === 'integer' || kind === 'pointer');
  const transfer = data && (data.how === 'out' ? 'reads' : 'writes');
  return {
    name,
    use: (isPlain && (transfer ?? (suggests(name, 'erasing') && 'erases'))) || 'succeeds',
    result: isStatus ? TYPES.shapeAt(returns, outermost(context)) : undefined,
    numbers: parameters.filter(({ kind }) => kind === 'integer').length,
  };
}

const isCount = ({ alias = '' }: Type): boolean => /size_t$/.test(alias);

const isBytes = (type: Type | undefined): boolean => type?.kind === 'integer' && type.bits === 8;

/** A buffer stays null, which leaves it to the callee. The member that would be its length is then one more size. */
function ownLengthOf({ name, shape }: FieldShape, members: Member[], context: ShapeContext): FieldShape[] {
  const [length] = members.find((member) => member.name === name)?.bounds ?? [];
  return length?.type.kind === 'integer' && isNullable(shape)
    ? [{ name: length.name, shape: TYPES.shapeAt(length.type, outermost(context)) }]
    : [];
}

function usualValueOf({ name, shape }: FieldShape): Value {
  const size = GEOMETRY.find(([meaning]) => suggests(name, meaning))?.[1];
  if (shape.kind === 'integer' && size !== undefined && size <= shape.max) return size;
  const isCallback = shape.kind === 'callback' || shape.kind === 'fake';
  return isNullable(shape) && !isCallback ? null : zeroOf(shape);
}
