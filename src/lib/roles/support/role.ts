// What a role must say about its arguments. The rest of the program asks these questions and knows no role by name.
import type { Argument, Operation, Supply } from '../../model/operation.js';
import type { Value } from '../../model/shape.js';
import type { BufferCode, Names, Site } from '../../model/site.js';
import type { Type } from '../../model/type.js';
import type { Callable, Global } from '../../model/unit.js';
import type { ShapeContext } from '../../values/shape.js';

export interface Role<Own extends Argument> {
  // Planning.

  /** How to supply a parameter that this role knows by its type or name. Asked before the general rules. */
  claim?(parameter: Candidate, context: ShapeContext): Supply | undefined;
  /** Present if the role is no parameter but state around the call, which a step may leave `unset`. */
  ambient?: Ambient<Own>;
  /** Whether a null pointer is bound in its place, if the callee checks for one. Not where the case spells null. */
  mayBindNull(argument: Own): boolean;
  /** The argument after those before it have moved `by` places, if it refers to another by position. */
  shifted?(argument: Own, by: number): Own;
  /** The type of the one value that the callee writes back through it. */
  receives?(argument: Own): Type | undefined;
  /** Equal for two versions of a parameter that a test supplies alike. By default, the role and kind of value. */
  outline?(argument: Own): string;

  // Varying. The argument's shape says how a value is made, varied and shrunk.

  /** Whether the case holds how much room the callee gets, and no content. */
  holdsCapacity?: true;
  /** Whether the test writes the value to a file, and passes that open or by name. */
  file?: 'open' | 'named';
  /** Values to try besides those of its shape. */
  suggested?(argument: Own): readonly Value[];
  /** A call's values, held to what the argument at `index` promises. `changed` is the value just edited. */
  constrain?(argument: Own, index: number, values: Values, changed: number): Values;

  // Rendering and checking.

  code(argument: Own, place: Place): ArgumentCode;
  /** Statements are written in rising order of this, which is 0 by default. */
  order?(argument: Own): number;
  /** Whether its code declares a variable, which then needs a name. */
  hasVariable: boolean;
  /** Code whose names no variable may hide. By default, its type. */
  mentions?(argument: Own, names: Names): string;
  needs(argument: Own, operation: Operation): ArgumentNeeds;
  /** How a test in C checks it. C++ needs only `ArgumentCode.observed`. */
  checkInC(argument: Own): CheckInC;
  /** What a plain test checks, where `checkInC` does not say: `errno`, or `observed` as a string or as an array. */
  plainCheck?: 'errno' | 'string' | 'array';
  /** Why no plain test can set it, to follow "It". */
  plainObstacle?: string;

  // Judging a crash.

  /** What a correct caller might have done differently. */
  doubts(argument: Own, call: InCall): Doubts;

  // Recording and fuzzing.

  /** C++ expressions that log what a real call passed, and are false if no case could pass the same. */
  log(argument: Own, place: LogPlace): string[];
  /** What a fuzzer's bytes give it: nothing, one value, or as many elements as another buffer has. */
  fuzzed(argument: Own): 'nothing' | 'value' | 'elements';
  /** Why a call with this argument cannot be left to a fuzzer, to follow the argument's name. */
  fuzzObjection(argument: Own, call: InCall): string | undefined;
}

export type Values = (Value | undefined)[];

/** A parameter that no role has yet. */
export interface Candidate {
  callable: Callable;
  name: string;
  /** What it is, refers to or points to, without `const`. */
  held: Type;
  /** `address` for a pointer. */
  pass: 'variable' | 'address';
  /** Whether the callee may change `held`. */
  mutable: boolean;
}

export interface Ambient<Own> {
  /** The arguments that a call gets after its parameters. */
  plan(callable: Callable, context: ShapeContext): Argument[];
  /** Whether the set-up steps and the call under test always set it. */
  staysSet?(argument: Own): boolean;
  /** Whether the plain call leaves it unset. A scenario's marks then name it only where it is set. */
  startsUnset?: true;
  /** Added to the name of a scenario that sets it. */
  scenarioSuffix?: string;
  /** What to check after a call that left it unset. */
  observed(argument: Own, names: Names): string;
  /** The statements before a call that leaves it unset. */
  unset?(argument: Own, site: Site): string[];
  /** Why a crash is no finding when the case set it. Absent if a correct caller can meet any of its values. */
  precondition?: string;
}

/** Which argument of which operation. */
export interface InCall {
  operation: Operation;
  index: number;
}

/** Where an argument's code is written. */
export interface Place {
  site: Site;
  index: number;
  /** The name of its variable. */
  name: string;
  /** Whether an overload could take the argument if its type were only nearly right. */
  exact: boolean;
  /** The buffers that are written already, by position. */
  buffers: ReadonlyMap<number, BufferCode>;
}

export interface ArgumentCode {
  /** Statements before the call. */
  lines: string[];
  /** What is passed. Absent for what is no parameter. */
  passed?: string;
  /** What to check after the call. */
  observed?: string;
  /** For the arguments that take their size from this one. */
  buffer?: BufferCode;
  /** The expression that makes the call, given the plain one. */
  around?(call: string): string;
  /** Statements after the declaration of the fake that has this name. */
  onFake?(name: string): string[];
}

/** What the fixture has to make available for an argument, besides its declared type. */
export interface ArgumentNeeds {
  /** The type of its variable. */
  named?: Type;
  /** The type whose values are read from a case or observed. */
  valued?: Type;
  global?: Global;
  /** A system header. */
  include?: string;
}

/** As one value, as the items of a buffer, or by a macro of the runtime that takes the variable. */
export type CheckInC = { value: Type } | { items: Type } | { macro: string };

export interface Doubts {
  /** We made it up, and the callee may expect something else. */
  isStandIn?: boolean;
  /** The callee may keep or free memory that the case owns. */
  lendsMemory?: boolean;
  /** Nothing tells the callee how much memory it points to. */
  hasUnstatedRoom?: boolean;
}

/** Where a wrapper logs an argument of a real call. */
export interface LogPlace extends InCall {
  /** The wrapper's parameter. */
  name: string;
  /** Its key in the log, as a string literal. */
  key: string;
  nameOf(index: number): string;
  /** An expression that logs this pointer as the argument's address. */
  logAddress(pointer: string): string;
}
