import type { Operation } from './operation.js';
import type { Value } from './shape.js';
import type { Callable } from './unit.js';

/**
 * What stands in an argument's place: the object of an earlier step (its index), what its role
 * says (`own`), a null pointer, or for a global nothing (`unset`).
 */
export type Binding = number | 'own' | 'null' | 'unset';

export interface Step {
  operation: Operation;
  /** Set-up steps come first, then the one test step, then checks, then releases. */
  role: 'setup' | 'test' | 'check' | 'release';
  /** One for each argument. */
  bindings: Binding[];
  /** The test step's result is compared with the object of this step. */
  sameAs?: number;
}

/** A step with its data. */
export interface Call extends Step {
  values: (Value | undefined)[];
  /** What releases the step's object, should nothing else own it at the end. */
  releaser?: Operation;
  /** It stands among the checks, and uses an object again so that those behind it see more. */
  isLaterCall?: boolean;
}

/** A sequence of calls that the explorer can run. */
export type Program = readonly Call[];

export interface ScenarioStep extends Step {
  /** For each argument, its key in the cases and the name of its variable. */
  keys: string[];
  /** A check's key below `expected`. */
  label?: string;
}

/** The logic of one test, which its cases share. */
export interface Scenario {
  name: string;
  steps: ScenarioStep[];
}

export const testIndexOf = (steps: readonly Step[]): number =>
  steps.findIndex((step) => step.role === 'test');

export function testStepOf<Kind extends Step>(steps: readonly Kind[]): Kind {
  const step = steps[testIndexOf(steps)];
  if (!step) throw new Error('A sequence has no test step.');
  return step;
}

export const testedCallableOf = (steps: readonly Step[]): Callable | undefined =>
  testStepOf(steps).operation.callable;

export const objectsOf = (step: Step): number[] =>
  step.bindings.filter((binding) => typeof binding === 'number');

/** Equal for sequences that differ only in their data. */
export function structureOf(steps: readonly Step[]): string {
  return steps.map((step) => `${step.role} ${step.operation.id} ${step.bindings.join()}`).join('|');
}
