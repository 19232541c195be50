// Edits of programs that keep their bindings pointing at the same steps.
import { at, sumOf, unique } from '../../model/lists.js';
import type { Argument } from '../../model/operation.js';
import { objectsOf, structureOf, type Binding, type Call, type Program } from '../../model/scenario.js';
import type { Shape, Value } from '../../model/shape.js';
import { changesObject, constrained, roleOf } from '../../roles/index.js';
import { complexity, holdsNull } from '../../values/shrink.js';

export function rebound(call: Call, move: (slot: number) => Binding): Call {
  const bindings = call.bindings.map((binding) => (typeof binding === 'number' ? move(binding) : binding));
  return bindings.every((binding, index) => binding === call.bindings[index]) ? call : { ...call, bindings };
}

/** Replaces the first `count` steps by `head`, which is those steps followed by new ones. */
export function withHead(program: Program, count: number, head: Program): Program {
  const shift = head.length - count;
  return [
    ...head,
    ...program.slice(count).map((call) => rebound(call, (slot) => (slot >= count ? slot + shift : slot))),
  ];
}

/** Without these steps and those that need their objects. Undefined if the test step is among them. */
export function withoutSteps(program: Program, removed: (index: number) => boolean): Program | undefined {
  const places: (number | undefined)[] = [];
  const kept: Call[] = [];
  for (const [index, call] of program.entries()) {
    if (removed(index) || objectsOf(call).some((slot) => places[slot] === undefined)) {
      if (call.role === 'test') return undefined;
    } else {
      places[index] = kept.length;
      kept.push(rebound(call, (slot) => places[slot] ?? slot));
    }
  }
  return kept;
}

/** Without the steps that only make an object that nothing uses. */
export function withoutUnusedObjects(program: Program): Program {
  const used = new Set(program.flatMap(objectsOf));
  const isUnused = (index: number): boolean => {
    const { role, operation } = at(program, index);
    const changesAnother = operation.arguments.some(changesObject);
    return role === 'setup' && !!operation.result.object && !used.has(index) && !changesAnother;
  };
  return program.some((_, index) => isUnused(index))
    ? withoutUnusedObjects(withoutSteps(program, isUnused) ?? [])
    : program;
}

export function withBinding(program: Program, step: number, index: number, binding: Binding): Program {
  const call = at(program, step);
  return program.with(step, { ...call, bindings: call.bindings.with(index, binding) });
}

export function withValue(program: Program, step: number, index: number, value: Value): Program {
  const call = at(program, step);
  return program.with(step, constrained({ ...call, values: call.values.with(index, value) }, index));
}

export const asSetup = (program: Program): Program =>
  program.map((call) => (call.role === 'test' ? { ...call, role: 'setup' } : call));

export interface Input {
  step: number;
  index: number;
  argument: Argument;
  shape: Shape;
  value: Value;
}

/** The values that the program's case would hold. */
export function inputsOf(program: Program): Input[] {
  const inputs: Input[] = [];
  program.forEach(({ operation, bindings, values }, step) => {
    operation.arguments.forEach((argument, index) => {
      if (argument.shape && bindings[index] === 'own')
        inputs.push({ step, index, argument, shape: argument.shape, value: values[index] ?? null });
    });
  });
  return inputs;
}

/** A step, or a file, weighs as much as this many plain values. More prefers odd values to a longer set-up. */
const STEP_WEIGHT = 12;
/** A call that is given one object twice puzzles a reader, so it weighs this many steps more. */
const STEPS_PER_ALIASED_CALL = 4;

/** How much of a reader's attention the program takes. */
export function weightOf(program: Program): number {
  const files = inputsOf(program).filter(({ argument }) => roleOf(argument).file).length;
  const aliasedCalls = program.filter(
    (call) => unique(objectsOf(call)).length < objectsOf(call).length,
  ).length;
  return (
    sumOf(inputsOf(program), ({ shape, value }) => 1 + complexity(shape, value)) +
    (program.length + files + STEPS_PER_ALIASED_CALL * aliasedCalls) * STEP_WEIGHT
  );
}

/** Equal for programs that would be written as the same case. */
export function dataOf(program: Program): string {
  const calls = program.filter(({ role }) => role === 'setup' || role === 'test');
  const values = calls.map(({ values: all, bindings }) =>
    all.filter((_, index) => bindings[index] === 'own'),
  );
  return (
    structureOf(calls) +
    JSON.stringify(values, (_, value: unknown) =>
      typeof value === 'bigint' || typeof value === 'number' ? `${value}` : value,
    )
  );
}

export function passesNull(program: Program): boolean {
  return (
    program.some(({ bindings }) => bindings.includes('null')) ||
    inputsOf(program).some(({ shape, value }) => holdsNull(shape, value))
  );
}
