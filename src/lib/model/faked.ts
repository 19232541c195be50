import type { Callable } from './unit.js';

/** A function that nothing defines, so that the fixture defines a fake of it. */
export interface FakedFunction {
  callable: Callable;
  hasCLinkage: boolean;
  /** Only the project's other sources use it. */
  isCalledElsewhere: boolean;
}
