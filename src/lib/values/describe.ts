/** What the runtimes have to be told of a type. The C and the C++ fixture are both written from this. */
import { suggests } from '../model/guesses.js';
import { typesWithin, type Type } from '../model/type.js';
import type { EnumType, RecordType } from '../model/unit.js';
import { areFlags } from './kinds/enum.js';
import { callbackSignature } from './kinds/fake/signature.js';
import { membersOf, recordOf, type Member } from './members.js';
import { isObservableMember, isReadableMember } from './records.js';
import { formOf, TYPES } from './shape.js';
import { isNameable, type ShapeContext } from './support.js';

export interface EnumDescription {
  enumerators: string[];
  areFlags: boolean;
}

export interface StructDescription {
  keyword: RecordType['keyword'];
  members: MemberDescription[];
}

type PlainMacro = 'MEMBER' | 'INPUT' | 'OUTPUT' | 'UNION_MEMBER' | 'BIT_FIELD' | 'PACKED';

/** Both runtimes have a macro `ASKELETON_<macro>` for each way of using a member. */
export type MemberDescription = { name: string; type: Type } & (
  | { macro: PlainMacro }
  /** `length` is the member that holds the buffer's length or end. */
  | { macro: 'BUFFER' | 'OUTPUT_BUFFER'; length: string }
  | { macro: 'CAPACITY'; buffer: string; length: string }
  /** Follows a member that is a callback. */
  | { macro: 'FAKE'; signature: string }
);

export interface TypeDescriptions {
  /** By name. A type of which a case can hold nothing is absent. */
  enums: Map<string, EnumDescription>;
  structs: Map<string, StructDescription>;
  /** As between angle brackets. */
  systemIncludes: string[];
}

/** Describes these types and all that they hold or point to. */
export function describeTypes(types: Type[], context: ShapeContext): TypeDescriptions {
  const { unit } = context;
  const enums = new Map<string, EnumDescription>();
  const structs = new Map<string, StructDescription>();
  const headers = new Set<string>();
  const entered = new Set<RecordType>();
  const pending = types.flatMap(typesWithin);

  for (const type of pending) {
    const { header, cStruct } = formOf(type) ?? {};
    if (header) headers.add(header);
    if (cStruct) {
      const members = cStruct.members.map(({ name, type }) => ({ macro: 'MEMBER' as const, name, type }));
      structs.set(cStruct.name, { keyword: 'struct', members });
    }

    const declared = type.kind === 'enum' ? unit.enums.get(type.name) : undefined;
    if (declared && isNameable(declared) && declared.enumerators.length > 0)
      enums.set(declared.name, describeEnum(declared));

    const record = recordOf(type, unit);
    if (record && isNameable(record) && !entered.has(record)) {
      entered.add(record);
      const all = membersOf(record, unit);
      const members = all.flatMap((member) => describeMember(member, context));
      if (members.length > 0) structs.set(record.name, { keyword: record.keyword, members });
      pending.push(...all.flatMap((member) => typesWithin(member.type)));
    }
  }
  return { enums, structs, systemIncludes: [...headers].sort() };
}

function describeEnum({ enumerators }: EnumType): EnumDescription {
  return {
    enumerators: enumerators.map(({ qualifiedName }) => qualifiedName),
    areFlags: areFlags(enumerators),
  };
}

function describeMember(member: Member, context: ShapeContext): MemberDescription[] {
  const { name, type, bounds: [length, capacity] = [] } = member;
  const readable = isReadableMember(member, context, TYPES);
  if (!length) {
    const macro = macroFor(member, readable, isObservableMember(member, context, TYPES));
    const signature = readable ? callbackSignature(name, type, context)?.text : undefined;
    if (!macro) return [];
    return [{ macro, name, type }, ...(signature ? [{ macro: 'FAKE' as const, name, type, signature }] : [])];
  }
  const buffer: MemberDescription = {
    macro: readable ? 'BUFFER' : 'OUTPUT_BUFFER',
    name,
    type,
    length: length.name,
  };
  if (!capacity) return [buffer];
  return [
    buffer,
    { macro: 'CAPACITY', name: capacity.name, type: capacity.type, buffer: name, length: length.name },
  ];
}

function macroFor(member: Member, readable: boolean, observable: boolean): PlainMacro | undefined {
  if (member.bits !== undefined) return readable ? 'BIT_FIELD' : undefined;
  if (member.packed) return readable ? 'PACKED' : undefined;
  // What lies at or beyond the end of a buffer must not be read.
  const isLimit = member.type.kind === 'pointer' && suggests(member.name, 'endPointer');
  if (!observable || isLimit) return readable ? 'INPUT' : undefined;
  if (member.union) return readable ? 'UNION_MEMBER' : undefined;
  return readable ? 'MEMBER' : 'OUTPUT';
}
