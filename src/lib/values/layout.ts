// The parts of a value of any kind.
import type { Shape, Value } from '../model/shape.js';
import type { Part } from './kinds/kind.js';
import { kindOf } from './kinds/table.js';

/** The values that a value is built from. */
export const partsOf = (shape: Shape, value: Value): Part[] => kindOf(shape).parts(shape, value);

export const withPart = (shape: Shape, value: Value, index: number, part: Value): Value =>
  kindOf(shape).withPart(shape, value, index, part);

/** The shape of what a case holds under `key.name`. */
export const memberOf = (shape: Shape, name: string): Shape | undefined =>
  kindOf(shape).member(shape, name, memberOf);

export const isNullable = (shape: Shape): boolean => kindOf(shape).nullMeans(shape) === 'null pointer';

/** An empty optional is `null` too, and is no null pointer. */
export const isNullPointer = (shape: Shape, value: Value): boolean =>
  value === null && kindOf(shape).nullMeans(shape) !== 'empty';

/** The emptiest value that is not a null pointer, or for an optional the empty one. */
export const zeroOf = (shape: Shape): Value => kindOf(shape).zero(shape, { zero: zeroOf });
