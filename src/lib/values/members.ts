/** The members of a record as a test sees them: public, flattened, each buffer with its length. */
import { bareBoundNames, boundNamesOf, suggests } from '../model/guesses.js';
import { snakeCased } from '../model/names.js';
import { isByte, isPlainChar, typesWithin, type Type } from '../model/type.js';
import type { Field, RecordType, Unit } from '../model/unit.js';

export interface Member {
  /** As it follows a dot: `width`, or `size.width` within a member whose type has no name. */
  name: string;
  type: Type;
  bits?: number;
  packed?: boolean;
  /** It is the one member that stands for a union. In a `mixed` union another may hold an address. */
  union?: 'plain' | 'mixed';
  /** For a buffer, the members that follow from it: its length or end, then its capacity. */
  bounds?: Member[];
}

const cache = new WeakMap<RecordType, Member[]>();

export function membersOf(record: RecordType, unit: Unit): Member[] {
  let members = cache.get(record);
  if (!members) cache.set(record, (members = pairBuffers(flatten(record, unit), unit)));
  return members;
}

export function recordOf(type: Type, unit: Unit): RecordType | undefined {
  return type.kind === 'record' ? unit.records.get(type.name) : undefined;
}

function flatten(record: RecordType, unit: Unit): Member[] {
  const open = (field: Field): Member[] => {
    const inner = recordOf(field.type, unit);
    const packed = record.packed;
    if (!inner?.anonymous)
      return field.name ? [{ name: field.name, type: field.type, bits: field.bits, packed }] : [];
    return flatten(inner, unit).map((member) => ({
      ...member,
      name: field.name ? `${field.name}.${member.name}` : member.name,
      packed: packed ?? member.packed,
    }));
  };
  const fields = record.fields.filter((field) => field.access === 'public');

  if (record.keyword === 'union') {
    const plain = fields.filter((field) => !mayHoldAddress(field.type, unit));
    const chosen =
      plain.find(({ type }) => type.kind === 'integer' || type.kind === 'float') ?? plain[0] ?? fields[0];
    const union = plain.length === record.fields.length ? 'plain' : 'mixed';
    return chosen ? open(chosen).map((member) => ({ ...member, union })) : [];
  }

  const inherited = record.bases.flatMap((base) => {
    const parent = recordOf(base, unit);
    return parent ? flatten(parent, unit) : [];
  });
  const isReachable = ({ name }: Member): boolean =>
    !record.fields.some((field) => field.name === name) &&
    inherited.filter((other) => other.name === name).length === 1;
  return [...inherited.filter(isReachable), ...fields.flatMap(open)];
}

function mayHoldAddress(type: Type, unit: Unit): boolean {
  if (type.kind === 'array') return mayHoldAddress(type.of, unit);
  if (type.kind === 'record') {
    return recordOf(type, unit)?.fields.some((field) => mayHoldAddress(field.type, unit)) ?? true;
  }
  return !['bool', 'integer', 'float', 'enum'].includes(type.kind);
}

/** What a pointer or an array holds. */
export function elementOf(type: Type): Type | undefined {
  return type.kind === 'pointer' ? type.to : type.kind === 'array' ? type.of : undefined;
}

function pairBuffers(members: Member[], unit: Unit): Member[] {
  const isOrdinary = (member: Member): boolean =>
    !member.union && !member.packed && member.bits === undefined;
  const free = new Set(members.filter(isOrdinary));
  const buffers = [...free].filter(({ type }) => {
    const element = elementOf(type);
    return element && element.kind !== 'function' && (type.kind !== 'array' || type.length);
  });
  const take = (pattern: string, kind: Type['kind'] = 'integer'): Member[] => {
    const matcher = new RegExp(`^(${pattern})$`);
    const found = [...free].find(({ name, type }) => type.kind === kind && matcher.test(snakeCased(name)));
    return found && free.delete(found) ? [found] : [];
  };

  const bounds = new Map<Member, Member[]>();
  for (const buffer of buffers) {
    const names = boundNamesOf(buffer.name);
    bounds.set(buffer, [...take(names.length), ...take(names.capacity)]);
  }

  // A bare `size` or `count` belongs to a buffer only if no other buffer could claim it.
  const [only, ...others] = buffers.filter((buffer) => !bounds.get(buffer)?.length && isBulk(buffer, unit));
  if (only && others.length === 0) {
    const isPointer = only.type.kind === 'pointer';
    const names = bareBoundNames(elementOf(only.type)?.kind === 'void');
    const length = take(names.length);
    if (length.length === 0 && isPointer) length.push(...takeEnd(only, free));
    bounds.set(only, [...length, ...(isPointer ? take(names.capacity) : [])]);
  }

  return members
    .filter((member) => !isOrdinary(member) || free.has(member))
    .map((member) => (bounds.get(member)?.length ? { ...member, bounds: bounds.get(member) } : member));
}

function takeEnd(buffer: Member, free: Set<Member>): Member[] {
  const sameElement = (member: Member): boolean =>
    member.type.kind === 'pointer' &&
    JSON.stringify(member.type.to) === JSON.stringify(elementOf(buffer.type));
  const end = [...free].find((member) => snakeCased(member.name) === 'end' && sameElement(member));
  return end && elementOf(buffer.type)?.kind !== 'void' && free.delete(end) ? [end] : [];
}

function isBulk(member: Member, unit: Unit): boolean {
  const element = elementOf(member.type);
  const { name } = member;
  if (!element || snakeCased(name) === 'end' || isLinked(element, unit)) return false;
  if (suggests(name, 'bulk')) return true;
  if (isPlainChar(element) || element.kind === 'void') return false;
  return isByte(element) || suggests(name, 'plural');
}

/** A record that points to its own kind is a node of a list or tree, not an item of an array. */
function isLinked(type: Type, unit: Unit): boolean {
  const record = recordOf(type, unit);
  const pointsBack = (field: Field): boolean =>
    typesWithin(field.type).some((part) => recordOf(part, unit) === record);
  return record?.fields.some(pointsBack) ?? false;
}
