// Where the members of a plain struct lie, on a 64-bit machine. The compiler's size of the struct confirms it.
import type { Type } from '../../model/type.js';
import type { Unit } from '../../model/unit.js';
import { isPlainChar } from '../../model/type.js';

export interface Member {
  /** As it follows the struct's name: `.size.width`. */
  path: string;
  offset: number;
  type: Type;
}

interface Layout {
  size: number;
  alignment: number;
  members: Member[];
}

/** Of a longer array of numbers, only the first are looked at. */
const MAX_ITEMS = 8;

export const isText = (type: Type): boolean => type.kind === 'pointer' && isPlainChar(type.to);

/** Undefined for a type that is no number, or that no general or vector register holds. */
export function scalarSizeOf(type: Type, unit: Unit): number | undefined {
  if (type.kind === 'bool') return 1;
  if (type.kind === 'integer') return type.bits <= 64 ? type.bits / 8 : undefined;
  if (type.kind === 'float') return { float: 4, double: 8, 'long double': undefined }[type.name];
  if (type.kind !== 'enum') return undefined;
  const underlying = unit.enums.get(type.name)?.underlying;
  return underlying ? scalarSizeOf(underlying, unit) : 4;
}

/** Undefined unless the type is all numbers and text, in public. Anything else may hold state that no caller sees. */
export function layoutOf(type: Type, unit: Unit): Layout | undefined {
  const single = (size: number, alignment = size): Layout => ({
    size,
    alignment,
    members: [{ path: '', offset: 0, type }],
  });
  const size = isText(type) ? 8 : scalarSizeOf(type, unit);
  if (size) return single(size);
  if (type.kind === 'record') return recordLayoutOf(type.name, unit);
  if (type.kind !== 'array' || !type.length) return undefined;
  if (isPlainChar(type.of)) return single(type.length, 1);
  const item = layoutOf(type.of, unit);
  if (!item) return undefined;
  const members = Array.from({ length: Math.min(MAX_ITEMS, type.length) }, (_, index) =>
    placed(item, `[${index}]`, index * item.size),
  );
  return { size: item.size * type.length, alignment: item.alignment, members: members.flat() };
}

function recordLayoutOf(name: string, unit: Unit): Layout | undefined {
  const record = unit.records.get(name);
  if (!record?.traits || record.keyword === 'union' || record.bases.length > 0) return undefined;
  const whole: Layout = { size: 0, alignment: 1, members: [] };
  for (const field of record.fields) {
    const part = field.access === 'public' && field.bits === undefined && layoutOf(field.type, unit);
    if (!part) return undefined;
    const alignment = record.packed ? 1 : part.alignment;
    const offset = roundedUp(whole.size, alignment);
    whole.members.push(...placed(part, field.name && `.${field.name}`, offset));
    whole.size = offset + part.size;
    whole.alignment = Math.max(whole.alignment, alignment);
  }
  const size = roundedUp(whole.size, whole.alignment);
  return size === record.traits.size ? { ...whole, size } : undefined;
}

const roundedUp = (size: number, alignment: number): number => Math.ceil(size / alignment) * alignment;

const placed = ({ members }: Layout, path: string, offset: number): Member[] =>
  members.map((member) => ({ ...member, path: path + member.path, offset: offset + member.offset }));
