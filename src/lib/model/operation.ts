import type { Shape, Value } from './shape.js';
import type { Skip } from './skip.js';
import type { ExpressionKind } from './strategies.js';
import type { Type } from './type.js';
import type { Callable, ParameterUse, Unit } from './unit.js';

/** How each callable of a unit can be called, and how its objects are made, observed and released. */
export interface Plan {
  unit: Unit;
  operations: Map<string, Operation>;
  /** By callable id: the operations that test it, the plainest first, or why there is none. */
  byCallable: Map<string, Operation[] | Skip>;
  classes: Map<string, ObjectClass>;
}

/** A kind of object with a life cycle: a class, an opaque handle, or a block of memory. */
export interface ObjectClass {
  key: string;
  /** The type of a pointer to one. */
  pointer: Type;
  /** The keys of the classes that it can stand in for, its own first. */
  kinds: string[];
  /** Cheapest first. */
  producers: Operation[];
  /** One of these must run on a bare variable of the class before anything else does. */
  initializers: Operation[];
  mutators: Operation[];
  observers: Operation[];
  releasers: Operation[];
  protocol?: Protocol;
  /** A zeroed variable, for calls that only read the object, should no producer work. */
  standIn?: Operation;
}

/** Of a variable that may be used only while it is open: a mounted file system, or a file within one. */
export interface Protocol {
  /** It must have run once before the first opener. */
  formatter?: Operation;
  openers: Operation[];
  closers: Operation[];
  /** The argument of these calls that is the variable. If it is 1, they take its owner first. */
  index: 0 | 1;
}

/** One statement of a test. */
export interface Operation {
  /** From `operationIdOf` for a call; else what a made-up operation does, such as `zeroed point`. */
  id: string;
  /** For the names of scenarios and keys. */
  name: string;
  form: Form;
  callable?: Callable;
  /** A method's receiver comes first. */
  arguments: Argument[];
  result: Result;
}

export type Form =
  /** With `isWrapped`, through a variadic function that makes its `va_list`. */
  | { kind: 'call'; isWrapped?: true }
  /** Declares a variable of the result's class: constructed from the arguments, zeroed, or filled from the case. */
  | { kind: 'construct' | 'zeroed' | 'filled'; isStandIn?: true }
  /** Declares a variable of a generated subclass. */
  | { kind: 'stub'; stub: StubClass }
  /** C++ with `$0` for its object and `$owner` for the value of `owner`: a configured factory, `free($0)`. */
  | {
      kind: 'expression';
      code: string;
      owner?: { code: string; subject: ExpressionKind };
      items?: CountedMember;
      /** It calls another library, and needs the unit's system headers. */
      isOfLibrary?: true;
    };

/** An array among an object's members, with the member that counts its elements. */
export interface CountedMember {
  member: string;
  count: string;
  element: Type;
}

export interface StubClass {
  name: string;
  base: string;
  /** `member` holds the method's result, where the case can give one. */
  overrides: { method: Callable; member?: string }[];
}

export type Argument = {
  name: string;
  /** As declared, with arrays decayed. */
  type: Type;
  /** Null is worth trying in its place. */
  nullable?: boolean;
  use?: ParameterUse;
} & Supply;

/** How a test supplies an argument. */
export type Supply = {
  /** How the case holds its value. Absent when the case holds nothing for it. */
  shape?: Shape;
  /** Checked after the call. */
  observed?: boolean;
} & { [Name in keyof Roles]: { role: Name } & Roles[Name] }[keyof Roles];

/**
 * What an argument of each role holds. These are the roles that planning and the search look into. A role
 * that only `src/lib/roles` looks into, such as `stream`, adds its entry in its own file there.
 */
export interface Roles {
  /** `held` is the type of the variable that is passed, or whose address is. */
  value: { held: Type; pass: 'inline' | 'variable' | 'address' | 'move'; constraint?: Constraint };
  out: { held: Type; pass: 'variable' | 'address' };
  /** `sizedLike` is the buffer with which it shares one length parameter. `least` is the length that its declaration asks for. */
  buffer: { element: Type; sizedLike?: number; least?: number };
  /** The elements of a variable-length array, row after row. An extent is a number, or the argument that gives it. */
  matrix: { element: Type; extents: (number | { argument: number })[] };
  /** The length of each text of the list at `of`, as `argvlen` is for `argv`. */
  lengths: { element: Type; of: number };
  /** Its size is in the case if it has a shape, else that of the buffer `sizedLike`, else `size`. */
  'out-buffer': { element: Type; sizedLike?: number; size?: number };
  /** The length of the buffer or counted object at `of`; if `held` is a pointer, its end. */
  length: { of: number; held: Type; pass: 'inline' | 'variable' | 'address' };
  /** `producer` is the only one to use, where the configuration names one. */
  object: { class: string; pass: ObjectPassing; mutable: boolean; producer?: Operation };
  /** A `T **` through which the operation's result comes back. */
  made: { held: Type; pass: 'variable' | 'address' };
  fixed: { code: string; held?: Type; pass: 'inline' | 'variable' | 'address' };
  /** No parameter: a result of a stub's method. */
  member: { held: Type };
}

export type ObjectPassing = 'pointer' | 'reference' | 'move' | 'unique' | 'shared' | 'address';

/** What an annotation allows, or what keeps a variadic call within the arguments that it is given. */
export type Constraint =
  /** An `isOwn` format is not printf's, so it may ask for other arguments than it gets. */
  | { kind: 'format'; directives: string[]; isOwn?: boolean }
  | { kind: 'range'; low: bigint | number; high: bigint | number }
  | { kind: 'one-of'; values: readonly Value[] }
  /** It is the length of the argument at `of`, which may be no longer than `most`. */
  | { kind: 'length-of'; of: number; most: number };

export interface Result {
  /** What the call returns; `void` for the forms that declare a variable. */
  type: Type;
  /** `expect` can observe the returned value. */
  observed: boolean;
  /** It is observed through this getter: a status beside the object that the call makes, or a library's type. */
  getter?: string;
  /** It points to one value that can be observed too. */
  pointee?: boolean;
  /** The argument that receives the number of elements that it points to. */
  countedBy?: number;
  object?: MadeObject;
}

export interface MadeObject {
  class: string;
  /** What the test's variable is. */
  holding: 'value' | 'reference' | 'pointer' | 'smart';
  const: boolean;
  /** The `made` argument that receives it, when it is not returned. */
  through?: number;
}

export type ArgumentOf<Name extends Argument['role']> = Extract<Argument, { role: Name }>;

/** Whether a call is made on an object, which is then its operation's first argument. */
export const hasReceiver = (callable: Callable | undefined): boolean =>
  callable?.kind === 'method' && !callable.static;

export const isWrapped = ({ form }: Operation): boolean => form.kind === 'call' && !!form.isWrapped;

/** Whether it declares an object in a state that the project's own code may never give it. */
export const makesStandIn = ({ form }: Operation): boolean =>
  form.kind === 'filled' || form.kind === 'stub' || (form.kind === 'zeroed' && !!form.isStandIn);

/** The marks in a `.cfg` hold ids, so this must never change. */
const WITH_DEFAULTS = ' with defaults';

/** Ends the id of a call whose case holds the content of its views. Without it, earlier steps make them. */
export const WITH_CONTENT = ' with content';

/** The id of a call, which may leave out the arguments that have defaults. */
export const operationIdOf = (callableId: string, usesDefaults: boolean): string =>
  usesDefaults ? callableId + WITH_DEFAULTS : callableId;

export function parseOperationId(id: string): { callableId: string; usesDefaults: boolean } {
  const call = id.endsWith(WITH_CONTENT) ? id.slice(0, -WITH_CONTENT.length) : id;
  const usesDefaults = call.endsWith(WITH_DEFAULTS);
  return { callableId: usesDefaults ? call.slice(0, -WITH_DEFAULTS.length) : call, usesDefaults };
}

/** The expression of a pointer to no object, with which a list that hangs on a `T **` begins. */
export const NULL_CODE = 'nullptr';

export const makesNull = ({ form, id }: Operation): boolean =>
  form.kind === 'expression' && form.code === NULL_CODE && id.startsWith('null ');

/** The expression that shows an object and all that it points to. */
export const SNAPSHOT_CODE = 'snapshot($0)';

export const isSnapshot = (form: Form): boolean => form.kind === 'expression' && form.code === SNAPSHOT_CODE;
