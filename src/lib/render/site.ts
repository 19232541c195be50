import type { MadeObject } from '../model/operation.js';
import type { Callable, Global, Unit } from '../model/unit.js';
import type { Dialect, Inputs } from './dialect.js';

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
