// The last argument of each method of a kind: the task's inputs, and the same task for a shape of any kind.
import type { Profile } from '../../model/options.js';
import type { Language } from '../../model/project.js';
import type { Entry, Shape, Value } from '../../model/shape.js';
import type { RuleValue, Unit } from '../../model/unit.js';
import type { Random } from '../random.js';

export interface ZeroContext {
  zero(shape: Shape): Value;
}

/** What a value is for. */
export interface Slot {
  /** The parameter or member. */
  name: string;
  /** Values for neighbouring positions differ, so that swapped arguments show. */
  position: number;
  /** The records that contain the value, so that a linked one ends soon. */
  around: string[];
}

export interface TypicalContext extends ZeroContext, Slot {
  /** `slot` holds what differs from the current one. */
  typical(shape: Shape, slot?: Partial<Slot>): Value;
}

/** One density of data/boundaries.json. */
export type Boundaries = Record<'integer' | 'character' | 'float' | 'text' | 'special', string[]> & {
  length: number[];
};

export interface BoundaryContext extends TypicalContext {
  table: Boundaries;
  boundaries(shape: Shape, slot?: Partial<Slot>): Value[];
  largest(shape: Shape): Value;
}

export interface RuleContext extends TypicalContext {
  rule: RuleValue;
  /** The members that still lead to the rule's place, joined by dots. Empty at the place itself. */
  path: string;
  /** The length that the rule asks of this very value, if it asks for one. */
  length?: number;
  /** The base value with the rule applied to one of its parts. */
  into(index: number, part: Shape, path?: string): Value | undefined;
}

/** `number`, `length` and `letter` draw from the profile's ranges. */
export interface RandomContext extends ZeroContext {
  random: Random;
  profile: Profile;
  /** An infinity stands for the type's limit. */
  number(): number;
  length(): number;
  letter(): string;
  part(shape: Shape): Value;
  /** A part inside a list. Lists there stay short, since their lengths would multiply. */
  item(shape: Shape): Value;
}

/** What the code under test mentions: its literals, and the operands of its comparisons. */
export interface Dictionary {
  strings: string[];
  numbers: (bigint | number)[];
}

interface VaryContext extends ZeroContext {
  random: Random;
  randomValue(shape: Shape, profile: Profile, random: Random, inList?: boolean): Value;
}

export interface MutateContext extends VaryContext {
  dictionary: Dictionary;
  mutate(shape: Shape, value: Value): Value;
  /** The value with one of its parts mutated. */
  mutatePart(shape: Shape, value: Value): Value;
}

export type Operand = bigint | string;

/** The code under test compared `seen` with `wanted`. */
export interface OperandContext extends VaryContext {
  seen: Operand;
  wanted: Operand;
  /** The value with the operand replaced in one of its parts. */
  inParts(): Value | undefined;
}

export interface FormatContext {
  /** The key or member that holds the value. */
  name: string;
  inList: boolean;
  /** The spellings of the value's parts, joined by commas. */
  parts(): string;
  /** The spelling of one of them. */
  part(index: number): string;
}

export interface WriteContext {
  key: string;
  /** Adds the whole value as one line. */
  oneLine(): void;
  add(entry: Entry): void;
  write(shape: Shape, value: Value, key: string): void;
}

export interface ReadContext {
  key: string;
  /** Reads the whole value from one line. */
  oneLine(): Value | undefined;
  textAt(key: string): string | undefined;
  read(shape: Shape, key: string): Value | undefined;
}

export interface LiteralContext {
  unit: Unit;
  language: Language;
  literal(shape: Shape, value: Value | undefined): string;
}

/** Text is kept apart from other bytes, because the last text of an input needs no end mark. */
export type FuzzPiece = Buffer | { text: string };

export interface FuzzContext extends ZeroContext {
  pieces(shape: Shape, value: Value): FuzzPiece[] | undefined;
  /** These bytes, and then the pieces of the value's parts. */
  partsAfter(...bytes: number[]): FuzzPiece[] | undefined;
}
