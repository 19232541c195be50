// Takes apart the types of the standard libraries.
import type { Type, TypeOf } from '../model/type.js';

export interface StandardType {
  /** Without `std::`: `vector`, `chrono::seconds`. */
  name: string;
  /** Its template arguments. A string is a constant. */
  arguments: (Type | string)[];
  /** Those of them that are types. */
  held: Type[];
}

export const bareName = (type: TypeOf<'library'>): string =>
  type.name.replace(/^(struct |::)?(std::)?(__\w+::)?/, '');

/** Undefined for a type that is not of the C++ standard library. */
export function standardType(type: Type): StandardType | undefined {
  if (type.kind !== 'library' || !type.name.includes('std::')) return undefined;
  const held = type.arguments.filter((argument) => typeof argument !== 'string');
  return { name: bareName(type), arguments: type.arguments, held };
}

export const isWideCharacter = (type: Type): boolean =>
  type.kind === 'integer' && /^(wchar_t|char16_t|char32_t)$/.test(type.name);

/** Of a function, a pointer to one or a `std::function`. */
export function signatureOf(type: Type): TypeOf<'function'> | undefined {
  const standard = standardType(type);
  const target = standard?.name === 'function' ? standard.held[0] : type.kind === 'pointer' ? type.to : type;
  return target?.kind === 'function' ? target : undefined;
}
