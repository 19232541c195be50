import { CPP_KEYWORDS } from '../model/names.js';
import type { Type } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { isWideCharacter } from '../values/library.js';

const renamed = (name: string): string =>
  name.replace(/\w+$/, (word) => (CPP_KEYWORDS.has(word) ? `${word}_` : word));

/** The typedef of a system header at which the project's own typedefs of the type end. */
function systemAliasOf({ alias }: Type, unit: Unit): string | undefined {
  const own = unit.aliases.get(alias ?? '');
  return own && own.type.alias !== alias ? systemAliasOf(own.type, unit) : alias;
}

/**
 * A C unit with the names that C++ reserves changed (`class` to `class_`), for a C++ test that
 * declares its types anew. Functions and globals keep theirs, which the linker knows them by.
 * `wchar_t` and its kin, which C has as typedefs of integers, become the types that they are in C++.
 */
export function withCppNames(unit: Unit): Unit {
  if (unit.language !== 'c') return unit;
  const tags = new Set(
    [...unit.records.keys(), ...unit.enums.keys()].map((name) => /\s(\w+)$/.exec(name)?.[1]),
  );
  // C++ has one name space for tags and typedefs.
  const isUsable = (alias: string): boolean => {
    const type = unit.aliases.get(alias)?.type;
    const namesItsTag = (type?.kind === 'record' || type?.kind === 'enum') && type.name.endsWith(` ${alias}`);
    return !CPP_KEYWORDS.has(alias) && (!tags.has(alias) || namesItsTag);
  };
  const convert = (original: Type): Type => {
    const type = original.alias && !isUsable(original.alias) ? { ...original, alias: undefined } : original;
    switch (type.kind) {
      case 'integer': {
        const wide = { ...type, name: systemAliasOf(original, unit) ?? '' };
        return isWideCharacter(wide) ? wide : type;
      }
      case 'record':
      case 'enum':
        return { ...type, name: renamed(type.name) };
      case 'pointer':
        return { ...type, to: convert(type.to) };
      case 'array':
        return { ...type, of: convert(type.of) };
      case 'function':
        return { ...type, returns: convert(type.returns), parameters: type.parameters.map(convert) };
      default:
        return type;
    }
  };
  const typed = <Item extends { type: Type }>(item: Item): Item => ({ ...item, type: convert(item.type) });
  const byName = <Item extends { name: string }>(items: Item[]): Map<string, Item> =>
    new Map(items.map((item) => [item.name, item]));

  return {
    ...unit,
    original: unit,
    callables: unit.callables.map((callable) => ({
      ...callable,
      returns: convert(callable.returns),
      parameters: callable.parameters.map(typed),
    })),
    records: byName(
      [...unit.records.values()].map((record) => ({
        ...record,
        name: renamed(record.name),
        fields: record.fields.map((field) => ({ ...typed(field), name: renamed(field.name) })),
      })),
    ),
    enums: byName(
      [...unit.enums.values()].map((declared) => ({
        ...declared,
        name: renamed(declared.name),
        enumerators: declared.enumerators.map((each) => ({
          ...each,
          name: renamed(each.name),
          qualifiedName: renamed(each.name),
        })),
      })),
    ),
    aliases: byName([...unit.aliases.values()].filter(({ name }) => isUsable(name)).map(typed)),
    globals: new Map([...unit.globals].map(([key, global]) => [key, typed(global)])),
  };
}
