import { spell, spellResolved } from '../model/spelling.js';
import { typesWithin, type Type } from '../model/type.js';
import type { EnumType, RecordType, Unit } from '../model/unit.js';
import { INT } from '../values/built-in.js';

export interface Declarations {
  lines: string[];
  /** The records that were given a body, whose size the C side must confirm. */
  defined: RecordType[];
}

/**
 * Declares C types again for C++. Records in `complete` get a body and the others stay opaque.
 * What is in a file for which `isVisible` holds is declared already.
 */
export function declareTypes(
  unit: Unit,
  used: Type[],
  complete: Set<string>,
  isVisible: (file: string) => boolean,
): Declarations {
  const forward = new Set<string>();
  const enums = new Map<string, string>();
  const aliases = new Set<string>();
  const bodies: string[] = [];
  const defined: RecordType[] = [];
  const entered = new Set<string>();

  const mention = (type: Type): void => {
    for (const part of typesWithin(type)) {
      const alias = unit.aliases.get(part.alias ?? '');
      if (alias && !isVisible(alias.file) && !aliases.has(alias.name)) {
        aliases.add(alias.name);
        mention(alias.type);
      }
      const declared = part.kind === 'enum' ? unit.enums.get(part.name) : undefined;
      if (declared && !declared.anonymous && !isVisible(declared.file))
        enums.set(declared.name, enumDefinition(declared));
      const record = part.kind === 'record' ? unit.records.get(part.name) : undefined;
      const isDeclared = (record?.file && isVisible(record.file)) || (alias && isVisible(alias.file));
      if (record && !record.anonymous && !isDeclared) forward.add(`${headOf(record)};`);
    }
  };
  const define = (record: RecordType | undefined): void => {
    if (!record?.file || entered.has(record.name) || isVisible(record.file)) return;
    entered.add(record.name);
    for (const { type } of record.fields) {
      mention(type);
      define(containedRecord(type, unit));
    }
    if (record.anonymous) return;
    forward.add(`${headOf(record)};`);
    bodies.push(`${recordDefinition(record, unit)};`);
    defined.push(record);
  };
  used.forEach(mention);
  for (const name of [...complete].sort()) define(unit.records.get(name));

  const typedefs = [...unit.aliases.values()]
    .filter(({ name, type }) => aliases.has(name) && !namesItself(name, type))
    .map(
      ({ name, type }) =>
        `typedef ${spellMember({ ...type, alias: type.alias === name ? undefined : type.alias }, name, unit)};`,
    );
  return { lines: [...[...forward].sort(), ...[...enums.values()].sort(), ...typedefs, ...bodies], defined };
}

/** C++ cannot read `<stdatomic.h>`. A test has one thread, so plain types of the same layout serve. */
const ATOMIC_STAND_INS = {
  _Atomic: '#define _Atomic',
  atomic_flag: 'typedef struct { bool is_set; } atomic_flag;',
  memory_order: 'typedef int memory_order;',
};

/** What must come before this C code for a C++ compiler to read the atomics in it. */
export function atomicStandIns(code: string[]): string[] {
  const words = new Set(code.join(' ').match(/\w+/g));
  return Object.entries(ATOMIC_STAND_INS).flatMap(([word, line]) => (words.has(word) ? line : []));
}

const namesItself = (alias: string, type: Type): boolean =>
  (type.kind === 'record' || type.kind === 'enum') && type.name.replace(/^\w+ /, '') === alias;

const headOf = ({ keyword, name }: RecordType): string => (name.includes(' ') ? name : `${keyword} ${name}`);

function containedRecord(type: Type, unit: Unit): RecordType | undefined {
  if (type.kind === 'array') return containedRecord(type.of, unit);
  return type.kind === 'record' ? unit.records.get(type.name) : undefined;
}

function enumDefinition({ name, enumerators, underlying }: EnumType): string {
  const lines = enumerators.map((enumerator) => `  ${enumerator.name} = ${enumerator.value},`);
  const base = underlying ? ` : ${spellResolved(underlying)}` : '';
  return [`enum ${name.replace(/^enum /, '')}${base} {`, ...lines, '};'].join('\n');
}

const aligned = (alignment: number | undefined): string =>
  alignment ? ` __attribute__((aligned(${alignment})))` : '';

function recordDefinition(record: RecordType, unit: Unit): string {
  const paddingBefore = (index: number): string[] =>
    (record.padding ?? []).flatMap(({ before, type, bits }) =>
      before === index ? `${spellResolved(type)} : ${bits};` : [],
    );
  const members = record.fields.flatMap(({ name, type, bits, alignment }, index) => [
    ...paddingBefore(index),
    `${spellMember({ ...type, const: false }, name, unit)}${bits === undefined ? '' : ` : ${bits}`}${aligned(alignment)};`,
  ]);
  return [
    `${record.anonymous ? record.keyword : headOf(record)} {`,
    ...[...members, ...paddingBefore(record.fields.length)].map((member) => member.replace(/^/gm, '  ')),
    `}${record.packed ? ' __attribute__((packed))' : ''}${aligned(record.alignment)}`,
  ].join('\n');
}

/** A type with no name is written out where it is used, and a pointer to one loses its type. */
function spellMember(type: Type, name: string, unit: Unit): string {
  const inline = (part: Type): Type => {
    if (part.alias) return part;
    if (part.kind === 'array') return { ...part, of: inline(part.of) };
    const record = part.kind === 'record' ? unit.records.get(part.name) : undefined;
    if (record?.anonymous) return { kind: 'unknown', name: recordDefinition(record, unit) };
    const declared = part.kind === 'enum' ? unit.enums.get(part.name) : undefined;
    if (declared?.anonymous) return { kind: 'unknown', name: spellResolved(declared.underlying ?? INT) };
    const nameless = (each: Type): boolean =>
      each.kind === 'record' && !!unit.records.get(each.name)?.anonymous;
    return part.kind === 'pointer' && typesWithin(part).some(nameless)
      ? { kind: 'pointer', to: { kind: 'void' } }
      : part;
  };
  return spell(inline(type), name);
}
