// Describes types to the C++ runtime. c/descriptions.ts does the same for the C runtime.
import type { Unit } from '../model/unit.js';
import type { EnumDescription, MemberDescription, TypeDescriptions } from '../values/describe.js';

const LINE_WIDTH = 100;

/** What makes `in`, `expect` and `snapshot` work on the types. It goes at global scope, after the project's headers. */
export function cppDescriptions({ enums, structs }: TypeDescriptions, unit: Unit): string[] {
  const ofEnums = [...enums].map(([name, described]) =>
    block(`ASKELETON_ENUM(${nameOf('enum', name, unit)})`, enumLines(described)),
  );
  const ofStructs = [...structs].map(([name, { keyword, members }]) =>
    block(`ASKELETON_STRUCT(${nameOf(keyword, name, unit)})`, members.map(memberLine)),
  );
  return [...ofEnums, ...ofStructs].sort();
}

function block(head: string, lines: string[]): string {
  return [`${head} {`, ...lines.map((line) => `  ${line}`), '}'].join('\n');
}

/** A function or variable of the same name hides a type, as `stat` does, unless its keyword is written. */
function nameOf(keyword: string, name: string, unit: Unit): string {
  const isShadowed =
    unit.globals.has(name) || unit.callables.some((callable) => callable.qualifiedName === name);
  return isShadowed ? `${keyword} ${name}` : name;
}

function enumLines({ enumerators, areFlags }: EnumDescription): string[] {
  const macro = areFlags ? 'ASKELETON_FLAGS' : 'ASKELETON_ENUMERATORS';
  const line = `${macro}(${enumerators.join(', ')});`;
  return line.length <= LINE_WIDTH ? [line] : `${macro}(\n    ${enumerators.join(',\n    ')});`.split('\n');
}

function memberLine(member: MemberDescription): string {
  const parts = [member.name];
  if ('buffer' in member) parts.push(member.buffer);
  if ('signature' in member) parts.push(JSON.stringify(member.signature));
  if ('length' in member) parts.push(member.length);
  return `ASKELETON_${member.macro}(${parts.join(', ')});`;
}
