import type { Callable } from './unit.js';

/** A function that nothing defines, so that the fixture defines a fake of it. */
export interface FakedFunction {
  callable: Callable;
  hasCLinkage: boolean;
  /** The names of the functions and tables of the project's other sources that lead to it. In C++ that is not known. */
  through: string[] | 'any';
}
