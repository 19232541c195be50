// What the code of one step is written against.
import type { ArgumentOf, MadeObject } from './operation.js';
import type { Language } from './project.js';
import type { Type } from './type.js';
import type { Callable, Global, Unit } from './unit.js';

/** A variable that holds an object. */
export interface ObjectVariable extends Pick<MadeObject, 'class' | 'holding' | 'const'> {
  name: string;
  /** An expression for the number of elements that it points to. */
  count?: string;
  /** An expression that moves it into a `std::unique_ptr`, where its own type is not known. */
  owned?: string;
}

/** How generated code names the project's functions and globals. */
export interface Names {
  unit: Unit;
  ofFunction(callable: Callable): string;
  ofGlobal(global: Global): string;
  /** Other callables that a call by this name could mean. */
  rivalsOf(callable: Callable): Callable[];
}

/** The few things that a statement spells differently in C and C++. */
export interface Dialect {
  language: Language;
  null: string;
  /** Declares a variable whose type only the compiler knows. */
  auto: string;
  /** The same, but where the language can, it binds to an object and does not copy it. */
  bound: string;
  zeroed(type: Type, name: string): string;
  cast(type: Type, expression: string): string;
}

export interface BufferCode {
  lines: string[];
  data: string;
  size: string;
}

/** Where the values of one step's arguments come from: a case, or literals. */
export interface Inputs {
  /** An expression for the value of the argument at `index`. */
  value(index: number, type: Type): string;
  variable(index: number, type: Type, name: string): string[];
  buffer(
    index: number,
    argument: Pick<ArgumentOf<'buffer'>, 'element' | 'sizedLike'>,
    name: string,
  ): BufferCode;
  outBuffer(element: Type, name: string, size: string): BufferCode;
  file(index: number, name: string): string[];
  path(index: number, name: string): string[];
  /** The argument's key as a string literal. Present where values come from a case. */
  key?(index: number): string;
  /** Sets the variable to the argument at `index`, or without one keeps the runner's value from the call. */
  environment?(variable: string, index?: number): string[];
  /** Present where results are checked. */
  clearErrno?: string[];
}

/** What surrounds one step's statement: a delivered test, a thunk of the explorer, or a reproducer. */
export interface Site {
  dialect: Dialect;
  inputs: Inputs;
  names: Names;
  /** Read every input into a variable before the call. */
  hoists: boolean;
  variable(index: number): string;
  object(index: number): ObjectVariable | undefined;
  /** Whether an argument is given and not null or unset; in a thunk, the condition that tells. */
  isGiven(index: number): boolean | string;
}

export function pointerTo({ name, holding }: ObjectVariable): string {
  return holding === 'pointer' ? name : holding === 'smart' ? `${name}.get()` : `&${name}`;
}

export const isIndirect = ({ holding }: Pick<MadeObject, 'holding'>): boolean =>
  holding === 'pointer' || holding === 'smart';

export const valueOf = (object: ObjectVariable): string =>
  isIndirect(object) ? `*${object.name}` : object.name;
