import type { Type } from './type.js';

/**
 * What a shape of each kind holds. These are the kinds that planning and the search look into. A kind
 * that only `src/lib/values` looks into, such as `variant`, adds its entry in its own file there.
 */
export interface ShapeKinds {
  bool: unknown;
  integer: { min: bigint; max: bigint; character: boolean };
  float: { bits: 32 | 64 };
  enum: { enumerators: { name: string; value: bigint }[]; flags: boolean };
  /**
   * C strings, `std::string`, character arrays and byte buffers. `binary` text may hold NUL;
   * `nullable` text is a pointer; `wide` text holds code points, the rest bytes.
   */
  text: { binary: boolean; nullable: boolean; wide: boolean; maxLength?: number };
  /** Arrays, buffers, spans, sequences and sets; a map is a `keyed` list of pairs. */
  list: {
    of: Shape;
    length?: number;
    maxLength?: number;
    unique: boolean;
    keyed?: boolean;
    nullable?: boolean;
  };
  /**
   * Plain structs, pairs and tuples. Of a union, one member. A `guessed` struct may break an
   * invariant that its declaration does not show: a member stays zero, or a pointer has no known length.
   */
  fields: { fields: FieldShape[]; guessed?: boolean };
  /** `std::optional`, and smart or raw pointers to one value. `alwaysEmpty` ends a chain of pointers. */
  optional: { of: Shape; pointer?: boolean; alwaysEmpty?: boolean };
  /**
   * A function pointer or `std::function`, filled by a stub whose results the case holds. `memory`
   * says that its signature is that of a function of the heap.
   */
  callback: { returns?: Shape; memory?: 'malloc' | 'realloc' | 'free'; signature?: string };
  /**
   * What a fake returns and fills, in `lists` with an item for each call. It is a function or a method, or
   * a callback that fills something. `signature`, here and above, is spelled as askeleton_fakes.h says.
   */
  fake: { lists: FieldShape[]; signature: string; isCallback: boolean; succeedsWhenEmpty?: true };
}

export type ShapeOf<Kind extends keyof ShapeKinds> = {
  [Each in Kind]: { kind: Each; type: Type } & ShapeKinds[Each];
}[Kind];

/** How a value of some type is read from a case and written to one. Objects with a life cycle have no shape. */
export type Shape = ShapeOf<keyof ShapeKinds>;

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

/** What a person may type as a value on the review page. templates/review/values.js applies it. */
export type EditRule =
  | { kind: 'any' | 'bool' | 'character' | 'stub' }
  | { kind: 'integer'; min: string; max: string }
  | { kind: 'float'; bits: 32 | 64 }
  | { kind: 'enum'; names: string[] }
  | { kind: 'text'; nullable?: boolean; maxLength?: number }
  | { kind: 'list'; of: EditRule; nullable?: boolean; length?: number }
  | { kind: 'group'; of: EditRule[] }
  | { kind: 'optional'; of: EditRule };
