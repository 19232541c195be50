// Which types are structs, pairs or tuples, and their shapes.
import { suggests } from '../../../model/guesses.js';
import type { FieldShape, Shape } from '../../../model/shape.js';
import { isPlainChar, type Type, type TypeOf } from '../../../model/type.js';
import { INT, LONG } from '../../built-in.js';
import { bareName, standardType } from '../../library.js';
import { elementOf, membersOf, recordOf, type Member } from '../../members.js';
import { NOTHING } from '../../parts.js';
import { isObservableMember, isReadableMember, obstacleToRecord } from '../../records.js';
import { firstOf, isNameable } from '../../support.js';
import { namedCallback } from '../fake/types.js';
import { integerShape } from '../integer.js';
import type { Form, Place, Types } from '../kind.js';
import { bufferAt } from '../list/types.js';

interface LibraryMember {
  name: string;
  type: Type;
  range?: [bigint, bigint];
}

const ranged = (type: Type, ranges: Record<string, [number, number]>): LibraryMember[] =>
  Object.entries(ranges).map(([name, [min, max]]) => ({ name, type, range: [BigInt(min), BigInt(max)] }));

const C_STRUCTS: Record<string, { header: string; members: LibraryMember[] }> = {
  tm: {
    header: 'time.h',
    members: ranged(INT, {
      tm_year: [0, 200],
      tm_mon: [0, 11],
      tm_mday: [1, 31],
      tm_hour: [0, 23],
      tm_min: [0, 59],
      tm_sec: [0, 59],
    }),
  },
  timespec: { header: 'time.h', members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_nsec: [0, 1e9 - 1] }) },
  timeval: { header: 'sys/time.h', members: ranged(LONG, { tv_sec: [0, 2 ** 32], tv_usec: [0, 1e6 - 1] }) },
};

export function recognizeFields(type: Type, types: Types): Form | undefined {
  if (type.kind === 'record') return recordForm(type, types);
  if (type.kind !== 'library') return undefined;
  const struct = C_STRUCTS[bareName(type)];
  if (struct) {
    const { header, members } = struct;
    return {
      ...libraryForm(type, members, header, types),
      cStruct: { name: `struct ${bareName(type)}`, members },
    };
  }

  const { name, held = [] } = standardType(type) ?? {};
  if (name === 'monostate') return libraryForm(type, [], 'variant', types);
  if ((name !== 'pair' && name !== 'tuple') || held.length === 0) return undefined;
  const names = name === 'pair' ? ['first', 'second'] : [];
  const members = held.map((part, index) => ({ name: names[index] ?? String(index), type: part }));
  return libraryForm(type, members, name === 'pair' ? 'utility' : 'tuple', types);
}

function libraryForm(type: Type, members: LibraryMember[], header: string, types: Types): Form {
  const field = ({ name, type: part, range }: LibraryMember, place: Place): FieldShape => ({
    name,
    shape: range
      ? { kind: 'integer', type: part, min: range[0], max: range[1], character: false }
      : types.shapeAt(part, place),
  });
  return {
    header,
    obstacle: (context, entered) =>
      firstOf(members, (member) => types.obstacleTo(member.type, context, entered)),
    isObservable: (context) => members.some((member) => types.isObservable(member.type, context)),
    shape: (place) => ({ kind: 'fields', type, fields: members.map((member) => field(member, place)) }),
  };
}

function recordForm(type: TypeOf<'record'>, types: Types): Form {
  return {
    obstacle: (context, entered) => obstacleToRecord(type, context, entered, types),
    isObservable(context) {
      const record = recordOf(type, context.unit);
      if (!record || !isNameable(record)) return false;
      return membersOf(record, context.unit).some((member) => isObservableMember(member, context, types));
    },
    shape(outer) {
      const { context } = outer;
      const record = recordOf(type, context.unit);
      const members = record ? membersOf(record, context.unit) : [];
      const readable = members.filter((member) => isReadableMember(member, context, types));
      const place = { ...outer, path: [...outer.path, type.name] };
      const fields = readable.map((member) => ({
        name: member.name,
        shape: memberShape(member, place, types),
      }));
      return {
        kind: 'fields',
        type,
        fields,
        guessed: readable.length < members.length || mayHaveInvariant(members),
      };
    },
  };
}

function memberShape(member: Member, place: Place, types: Types): Shape {
  const { type, bits, bounds } = member;
  const element = elementOf(type);
  if (bounds && element) return withinBounds(bufferAt(type, element, place, types), bounds);
  if (bits !== undefined && type.kind === 'integer') return integerShape(type, bits);
  const shape = namedCallback(types.shapeAt(type, place), member.name, place, types);
  if (shape.kind === 'enum' && bits !== undefined) {
    const fitting = shape.enumerators.filter(({ value }) => value < 1n << BigInt(bits));
    return fitting.length > 0 ? { ...shape, enumerators: fitting } : shape;
  }
  // A link such as `prev` stays null: the `next` of a generated record would not point back here.
  return suggests(member.name, 'backPointer') && shape.kind === 'optional' && shape.pointer
    ? { ...shape, of: NOTHING, alwaysEmpty: true }
    : shape;
}

/** A narrow length member limits how long its buffer can be. */
function withinBounds(shape: Shape, bounds: Member[]): Shape {
  if (shape.kind !== 'text' && shape.kind !== 'list') return shape;
  const limits = bounds.map(({ type }) =>
    type.kind === 'integer' && type.bits <= 16 ? 2 ** (type.bits - 1) - 1 : Infinity,
  );
  const maxLength = Math.min(shape.maxLength ?? Infinity, ...limits);
  return Number.isFinite(maxLength) ? { ...shape, maxLength } : shape;
}

/** Whether the members suggest a rule between them that generated values would break. */
function mayHaveInvariant(members: Member[]): boolean {
  const hasUnknownLength = ({ type, bounds }: Member): boolean =>
    type.kind === 'pointer' &&
    !bounds &&
    type.to.kind !== 'function' &&
    !(isPlainChar(type.to) && type.to.const);
  const hasCursor = members.some(({ name }) => suggests(name, 'cursor'));
  return members.some(
    (member) => member.union === 'mixed' || hasUnknownLength(member) || (hasCursor && elementOf(member.type)),
  );
}
