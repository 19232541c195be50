import type { EditRule, Shape, ShapeOf, Value } from '../../model/shape.js';
import type { Skip } from '../../model/skip.js';
import type { Type } from '../../model/type.js';
import type { ShapeContext } from '../support.js';
import type {
  BoundaryContext,
  FormatContext,
  FuzzContext,
  FuzzPiece,
  LiteralContext,
  MutateContext,
  OperandContext,
  RandomContext,
  ReadContext,
  RuleContext,
  TypicalContext,
  WriteContext,
  ZeroContext,
} from './contexts.js';

/**
 * All that askeleton does with one kind of value. A kind handles the values inside its own through the
 * last argument of each method, so it never imports the table of kinds.
 */
export interface Kind<Name extends Shape['kind'], S = ShapeOf<Name>> {
  /** Undefined for a type of another kind. No two kinds recognise the same type. */
  recognize(type: Type, types: Types): Form | undefined;

  // Layout

  /** What the value `null` stands for. Undefined if the shape has no such value. */
  nullMeans(shape: S): 'null pointer' | 'empty' | undefined;
  /** The values that this one is built from. */
  parts(shape: S, value: Value): Part[];
  withPart(shape: S, value: Value, index: number, part: Value): Value;
  /** The shape of what a case holds under `key.name`. */
  member(
    shape: S,
    name: string,
    memberOf: (shape: Shape, name: string) => Shape | undefined,
  ): Shape | undefined;

  // Making

  /** The emptiest value that is not a null pointer, or for an optional the empty one. */
  zero(shape: S, context: ZeroContext): Value;
  /** What a person would write first: small, readable and not zero. */
  typical(shape: S, context: TypicalContext): Value;
  random(shape: S, context: RandomContext): Value;
  /** Best first, and without the null pointer. Undefined items are dropped. */
  boundaries(shape: S, context: BoundaryContext): (Value | undefined)[];
  /** What it holds as a member of a struct whose numbers are all at their maximum. */
  largest(shape: S, context: BoundaryContext): Value;
  /** `base` with a constant from the code under test put into it. Undefined if the constant does not fit. */
  fromRule(shape: S, base: Value, context: RuleContext): Value | undefined;

  // Varying. The value is never `null`.

  mutate(shape: S, value: Value, context: MutateContext): Value;
  /** Puts `wanted` in one place where the value holds `seen`. Undefined if there is none. */
  replaceOperand(shape: S, value: Value, context: OperandContext): Value | undefined;

  // Shrinking. The value is never `null`.

  /** How hard the value is to read. `ofParts` sums the parts, adding `perPart` for each. */
  complexity(
    shape: S,
    value: Value,
    ofParts: (shape: Shape, value: Value, perPart: number) => number,
  ): number;
  /** Values that may be simpler, boldest first. The caller also shrinks each part. */
  simpler(shape: S, value: Value, context: ZeroContext): Iterable<Value | undefined>;
  /** Whether it is a number near its type's limit or far outside everyday use. */
  isExtreme(shape: S, value: Value): boolean;
  /** Whether the callee may meet a null or invalid pointer that the value does not show. */
  mayHideNull(shape: S, isNullable: (shape: Shape) => boolean): boolean;

  // Cases

  /** The spelling on one line. The value is never a null pointer. */
  format(shape: S, value: Value, context: FormatContext): string;
  /** The reverse of `format`. Undefined when the text is no value of the shape. */
  parse(shape: S, text: string, parse: Parse): Value | undefined;
  /** Adds the lines of a case that hold the value. */
  write(shape: S, value: Value, context: WriteContext): void;
  /** The reverse of `write`. Undefined when a line is missing or does not fit. */
  read(shape: S, context: ReadContext): Value | undefined;
  /** What the review page accepts as the spelling on one line. */
  editRule(shape: S, ruleOf: (shape: Shape) => EditRule): EditRule;

  // Source code

  /** Whether `literal` means the same as the case's value. */
  hasLiteral(shape: S, isNested: boolean, partHasLiteral: (shape: Shape) => boolean): boolean;
  /** The value is never `null`. */
  literal(shape: S, value: Value, context: LiteralContext): string;

  // Fuzzing, as templates/fuzz/askeleton_fuzz_fill.hpp reads bytes

  /** Whether any bytes give a value that a caller could have passed. */
  isMadeFromBytes(shape: S, partIs: (shape: Shape) => boolean): boolean;
  /** Undefined if no bytes give the value. It is never a null pointer. */
  fuzzBytes(shape: S, value: Value, context: FuzzContext): FuzzPiece[] | undefined;
}

export interface Part {
  shape: Shape;
  value: Value;
  /** Its place in the array that holds it. */
  index: number;
  /** Of a member. */
  name?: string;
}

export type Parse = (shape: Shape, text: string) => Value | undefined;

/** What a kind knows of a type that it recognises. */
export interface Form {
  /** The system header that declares it, as between angle brackets. */
  header?: string;
  /** A struct of the C library, which the fixture has to describe. */
  cStruct?: { name: string; members: { name: string; type: Type }[] };
  /** It is a pointer other than a C string, so a case cannot hold a pointer to it. */
  isIndirect?: boolean;
  /** Why a case cannot hold a value of it. `entered` holds the records that are already being judged. */
  obstacle(context: ShapeContext, entered: Set<string>): Skip | undefined;
  /** Whether a test can check anything in a result of this type. */
  isObservable(context: ShapeContext): boolean;
  shape(place: Place): Shape;
}

/** The questions of `Form`, for a type of any kind. */
export interface Types {
  formOf(type: Type): Form | undefined;
  obstacleTo(type: Type, context: ShapeContext, entered?: Set<string>): Skip | undefined;
  isObservable(type: Type, context: ShapeContext): boolean;
  shapeAt(type: Type, place: Place): Shape;
  /** The shape of what a pointer or list holds. Undefined where records have been followed far enough. */
  linkedShapeAt(type: Type, place: Place): Shape | undefined;
}

/** Where a type stands within the value that is being shaped. */
export interface Place {
  context: ShapeContext;
  /** The records around it. */
  path: string[];
  /** How many pointers and lists lie between those records. */
  links: number;
}
