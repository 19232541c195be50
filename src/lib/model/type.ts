/** A C or C++ type with every typedef resolved. */
export type Type = Qualifiers &
  (
    | { kind: 'void' }
    | { kind: 'bool' }
    /** `name` is the built-in spelling: `unsigned long`, `char`, `wchar_t`. */
    | { kind: 'integer'; name: string; bits: number; signed: boolean }
    | { kind: 'float'; name: 'float' | 'double' | 'long double' }
    /** `name` is the key in `Unit.enums`. */
    | { kind: 'enum'; name: string }
    /** `name` is the key in `Unit.records`. */
    | { kind: 'record'; name: string }
    | { kind: 'pointer'; to: Type }
    | { kind: 'reference'; to: Type; rvalue: boolean }
    /** `extent` is the name that a variable-length array has for its length. */
    | { kind: 'array'; of: Type; length?: number; extent?: string }
    | { kind: 'function'; returns: Type; parameters: Type[]; variadic: boolean; parameterNames?: string[] }
    /**
     * A class or struct of a system header: `FILE`, `va_list`, `struct tm`, `std::string`,
     * `std::ostream`, `std::vector` with its arguments. A string argument is a constant.
     */
    | { kind: 'library'; name: string; arguments: (Type | string)[] }
    | { kind: 'unknown'; name: string }
  );

interface Qualifiers {
  const?: boolean;
  volatile?: boolean;
  /** C's `_Atomic`. */
  atomic?: boolean;
  /** The typedef that the source used, fully qualified. Absent when a test could not name it. */
  alias?: string;
}

export type TypeOf<Kind extends Type['kind']> = Extract<Type, { kind: Kind }>;

export const SIZE: Type = {
  kind: 'integer',
  name: 'unsigned long',
  bits: 64,
  signed: false,
  alias: 'size_t',
};

export const withoutReference = (type: Type): Type => (type.kind === 'reference' ? type.to : type);

export const withoutConst = (type: Type): Type => (type.const ? { ...type, const: false } : type);

export const isPlainChar = (type: Type): boolean => type.kind === 'integer' && type.name === 'char';

export const isByte = (type: Type): boolean => type.kind === 'integer' && type.bits === 8;

/** The types that `type` is built from, itself first. Records are not entered. */
export function typesWithin(type: Type): Type[] {
  return [type, ...partsOf(type).flatMap(typesWithin)];
}

function partsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'pointer':
    case 'reference':
      return [type.to];
    case 'array':
      return [type.of];
    case 'function':
      return [type.returns, ...type.parameters];
    case 'library':
      return type.arguments.filter((argument) => typeof argument !== 'string');
    default:
      return [];
  }
}
