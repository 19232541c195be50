import type { Type } from './type.js';

/** How a value of some type is read from a case and written to one. Objects with a life cycle have no shape. */
export type Shape = { type: Type } & (
  | { kind: 'bool' }
  | { kind: 'integer'; min: bigint; max: bigint; character: boolean }
  | { kind: 'float'; bits: 32 | 64 }
  | { kind: 'enum'; enumerators: { name: string; value: bigint }[]; flags: boolean }
  /**
   * C strings, `std::string` and its kin, character arrays and byte buffers. `binary` text may
   * hold NUL; `nullable` text is a pointer; `wide` text holds code points, the rest bytes.
   */
  | { kind: 'text'; binary: boolean; nullable: boolean; wide: boolean; maxLength?: number }
  /** Arrays, buffers, spans, sequences and sets; a map is a `keyed` list of pairs. */
  | {
      kind: 'list';
      of: Shape;
      length?: number;
      maxLength?: number;
      unique: boolean;
      keyed?: boolean;
      nullable?: boolean;
    }
  /**
   * Plain structs, pairs and tuples. Of a union, one member. A `guessed` struct may break an
   * invariant that its declaration does not show: a member stays zero, or a pointer has no known length.
   */
  | { kind: 'fields'; fields: FieldShape[]; guessed?: boolean }
  /** `std::optional`, and smart or raw pointers to one value. `alwaysEmpty` ends a chain of pointers. */
  | { kind: 'optional'; of: Shape; pointer?: boolean; alwaysEmpty?: boolean }
  | { kind: 'variant'; alternatives: Shape[] }
  /**
   * A function pointer or `std::function`, filled by a stub whose results the case holds. `memory`
   * says that its signature is that of a function of the heap.
   */
  | { kind: 'callback'; returns?: Shape; memory?: 'malloc' | 'realloc' | 'free' }
);

export type ShapeOf<Kind extends Shape['kind']> = Extract<Shape, { kind: Kind }>;

export interface FieldShape {
  name: string;
  shape: Shape;
}

/** A value of some shape. Treat it as immutable; only `src/lib/values` looks inside a list. */
export type Value = boolean | bigint | number | string | null | readonly Value[];

/** One `key=text;#type` line of a case. `text` is as the file has it, quotes and escapes included. */
export interface Entry {
  key: string;
  text: string;
  type?: string;
}
