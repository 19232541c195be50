import { typesWithin, type Type } from '../model/type.js';
import type { EnumType, RecordType } from '../model/unit.js';
import { libraryForm } from './library.js';
import { membersOf, wordsOf, type Member } from './members.js';
import { areFlags } from './shape.js';
import { isNameable, isObservableMember, isReadableMember, type ShapeContext } from './support.js';

export interface TypeDescriptions {
  /** As between angle brackets. */
  systemIncludes: string[];
  /** Headers of the runtime. They go before the project's headers. */
  runtimeIncludes: string[];
  /** They go at global scope, after the project's headers. */
  declarations: string[];
}

/** What a fixture needs for `in`, `expect` and `snapshot` to work on these types. */
export function describeTypes(types: Type[], context: ShapeContext): TypeDescriptions {
  const { records, enums } = context.unit;
  const systemIncludes = new Set<string>();
  const declarations = new Set<string>();
  const entered = new Set<RecordType>();
  const pending = types.flatMap(typesWithin);

  for (const type of pending) {
    const record = type.kind === 'record' ? records.get(type.name) : undefined;
    const declared = type.kind === 'enum' ? enums.get(type.name) : undefined;
    const form = type.kind === 'library' ? libraryForm(type) : undefined;
    if (form) systemIncludes.add(form.header);
    if (form?.form === 'fields' && form.cName) {
      const lines = form.members.map(({ name }) => `ASKELETON_MEMBER(${name});`);
      declarations.add(block(`ASKELETON_STRUCT(${form.cName})`, lines));
    }
    if (declared && !declared.anonymous && declared.access === 'public' && declared.enumerators.length > 0) {
      declarations.add(describeEnum(declared, context));
    }
    if (record && isNameable(record) && !entered.has(record)) {
      entered.add(record);
      const members = membersOf(record, context.unit);
      const lines = members.flatMap((member) => describeMember(member, context));
      if (lines.length > 0)
        declarations.add(block(`ASKELETON_STRUCT(${nameOf(record.keyword, record.name, context)})`, lines));
      pending.push(...members.flatMap((member) => typesWithin(member.type)));
    }
  }

  return {
    systemIncludes: [...systemIncludes].sort(),
    runtimeIncludes: ['askeleton_values.hpp'],
    declarations: [...declarations].sort(),
  };
}

function block(head: string, lines: string[]): string {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'].join('\n');
}

/** A function or variable of the same name hides a type, as `stat` does, unless its keyword is written. */
function nameOf(keyword: string, name: string, { unit }: ShapeContext): string {
  const isShadowed =
    unit.globals.has(name) || unit.callables.some((callable) => callable.qualifiedName === name);
  return isShadowed ? `${keyword} ${name}` : name;
}

const LINE_WIDTH = 100;

function describeEnum(declared: EnumType, context: ShapeContext): string {
  const macro = areFlags(declared.enumerators) ? 'ASKELETON_FLAGS' : 'ASKELETON_ENUMERATORS';
  const names = declared.enumerators.map((enumerator) => enumerator.qualifiedName);
  const line = `${macro}(${names.join(', ')});`;
  const lines = line.length <= LINE_WIDTH ? [line] : `${macro}(\n    ${names.join(',\n    ')});`.split('\n');
  return block(`ASKELETON_ENUM(${nameOf('enum', declared.name, context)})`, lines);
}

function describeMember(member: Member, context: ShapeContext): string[] {
  const readable = isReadableMember(member, context);
  if (member.bounds) {
    const [length, capacity] = member.bounds.map((bound) => bound.name);
    const lines = [`ASKELETON_${readable ? '' : 'OUTPUT_'}BUFFER(${member.name}, ${length});`];
    return capacity === undefined
      ? lines
      : [...lines, `ASKELETON_CAPACITY(${capacity}, ${member.name}, ${length});`];
  }
  const macro = macroFor(member, readable, isObservableMember(member, context));
  return macro ? [`ASKELETON_${macro}(${member.name});`] : [];
}

function macroFor(member: Member, readable: boolean, observable: boolean): string | undefined {
  if (member.bits !== undefined) return readable ? 'BIT_FIELD' : undefined;
  if (member.packed) return readable ? 'PACKED' : undefined;
  // What lies at or beyond the end of a buffer must not be read.
  const isLimit = member.type.kind === 'pointer' && /(^|_)(end|limit)$/.test(wordsOf(member.name));
  if (!observable || isLimit) return readable ? 'INPUT' : undefined;
  if (member.union) return readable ? 'UNION_MEMBER' : undefined;
  return readable ? 'MEMBER' : 'OUTPUT';
}
