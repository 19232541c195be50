// Where the members of a block of registers lie. Such a struct holds numbers, arrays, unions and other such structs.
import type { Type } from '../../model/type.js';
import type { RecordType } from '../../model/unit.js';

export type RecordNamed = (name: string) => RecordType | undefined;

interface Layout {
  size: number;
  alignment: number;
  /** A bit-field has the place of the whole number that holds it. */
  members?: Map<string, { offset: number; size: number }>;
}

const roundedUp = (number: number, unit: number): number => Math.ceil(number / unit) * unit;

/** Undefined if it holds anything else. */
export function layoutOf(type: Type | undefined, recordNamed: RecordNamed): Layout | undefined {
  if (type?.kind === 'integer') return { size: type.bits / 8, alignment: type.bits / 8 };
  if (type?.kind === 'array') {
    const element = layoutOf(type.of, recordNamed);
    return element && type.length !== undefined
      ? { size: element.size * type.length, alignment: element.alignment }
      : undefined;
  }
  const record = type?.kind === 'record' ? recordNamed(type.name) : undefined;
  return record && layoutOfRecord(record, recordNamed);
}

function layoutOfRecord(record: RecordType, recordNamed: RecordNamed): Layout | undefined {
  const members: Layout['members'] = new Map();
  let [usedBits, alignment] = [0, 1];
  const fields = record.fields.flatMap((field, index) => [
    ...(record.padding ?? []).filter(({ before }) => before === index).map((pad) => ({ ...pad, name: '' })),
    field,
  ]);
  for (const { name, type, bits } of fields) {
    const own = layoutOf(type, recordNamed);
    if (!own) return undefined;
    const ownAlignment = record.packed ? 1 : own.alignment;
    const [next, unit] = [record.keyword === 'union' ? 0 : usedBits, 8 * own.size];
    const start = bits && (next % unit) + bits <= unit ? next : roundedUp(next, 8 * ownAlignment);
    const offset = (bits ? start - (start % unit) : start) / 8;
    members.set(name, { offset, size: own.size });
    for (const [inner, place] of (name === '' && own.members) || [])
      members.set(inner, { ...place, offset: offset + place.offset });
    usedBits = Math.max(usedBits, start + (bits ?? unit));
    alignment = Math.max(alignment, ownAlignment);
  }
  return { size: roundedUp(Math.ceil(usedBits / 8), alignment), alignment, members };
}
