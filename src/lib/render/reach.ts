import { groupedBy } from '../model/lists.js';
import { CPP_KEYWORDS } from '../model/names.js';
import type { Project } from '../model/project.js';
import type { Callable, Global, Unit } from '../model/unit.js';
import { runCompiler } from '../project/compiler.js';
import { testFlags } from '../project/flags.js';
import { isSource } from '../project/paths.js';
import type { Names } from '../model/site.js';

/**
 * How a C++ test gets at a target's declarations: through its headers, by including a C++ source
 * itself, or, for C that is not valid C++, by declaring what it needs anew.
 */
export type Reach = 'headers' | 'source' | 'declarations';

/** What the runtime offers to a scenario, hiding any global of the same name. */
export const RUNTIME_NAMES = new Set(
  'in in_buffer out_buffer in_file in_path read_into expect snapshot view contents file_contents calls_to bridge'.split(
    ' ',
  ),
);

/** A header or a fragment such as `.inl`. */
export const isIncludable = (file: string): boolean => !isSource(file);

export const headersOf = (unit: Unit): string[] => unit.includes.filter(isIncludable);

/** What code includes in order to compile the unit itself. */
export const ownIncludesOf = (unit: Unit): string[] =>
  isIncludable(unit.file) ? headersOf(unit) : [unit.file, ...(unit.completions ?? [])];

export async function chooseReach(project: Project, unit: Unit): Promise<Reach> {
  if (unit.language === 'c++') return 'headers';
  const declared = unit.callables.filter((callable) => callable.header && !callable.internal);
  const sized = [...unit.records.values()].filter(
    ({ file, traits, anonymous }) =>
      file && traits && !anonymous && (file !== unit.file || isIncludable(file)),
  );
  const probe = [
    // Clang accepts `_Atomic` in C++ too, but the runtime cannot read or write such a value there.
    '#define _Atomic @',
    'extern "C" {',
    ...[...headersOf(unit), ...(unit.completions ?? [])].map((header) => `#include "${header}"`),
    '}',
    `namespace probe { ${declared.map(({ name }) => `using ::${name};`).join(' ')} }`,
    ...sized.map(({ name, traits }) => `static_assert(sizeof(${name}) == ${traits?.size}, "");`),
  ].join('\n');
  const flags = [
    ...testFlags(project.commandFor(unit.file)),
    '-iquote',
    project.root,
    '-w',
    '-fsyntax-only',
    '-x',
    'c++',
    '-',
  ];
  const { ok } = await runCompiler(project.toolchain, 'c++', flags, { input: probe });
  return ok ? 'headers' : 'declarations';
}

/** What to try where a fixture does not compile with this reach. */
export const widerReach = (reach: Reach, { language }: Unit): Reach | undefined =>
  reach !== 'headers' ? undefined : language === 'c' ? 'declarations' : 'source';

/** C code that C++ cannot link to, or would have to compile itself, is reached through a bridge. */
export function isBridged(unit: Unit, entity: Callable | Global): boolean {
  const inHeader = 'definition' in entity && !!entity.definition && isIncludable(entity.definition.file);
  return unit.language === 'c' && (entity.internal || inHeader || CPP_KEYWORDS.has(entity.name));
}

export const bridgedName = ({ name }: Callable | Global): string =>
  CPP_KEYWORDS.has(name) ? `${name}_` : name;

/** The names for a C++ test, or with `direct` for code that includes the source itself. */
export function namesFor(unit: Unit, direct = false): Names {
  const byName = groupedBy(unit.callables, ({ qualifiedName }) => qualifiedName);
  const nameOf = (entity: Callable | Global, name: string): string => {
    if (direct) return name;
    if (isBridged(unit, entity)) return `bridge::${bridgedName(entity)}`;
    return RUNTIME_NAMES.has(name.replace(/::.*/, '')) ? `::${name}` : name;
  };
  return {
    unit,
    ofFunction: (callable) =>
      nameOf(callable, callable.hiddenFriend ? callable.name : callable.qualifiedName),
    ofGlobal: (global) => nameOf(global, global.name),
    rivalsOf: (callable) =>
      (byName.get(callable.qualifiedName) ?? []).filter((other) => other.id !== callable.id),
  };
}
