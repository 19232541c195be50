import { suggests } from '../model/guesses.js';
import type { Argument } from '../model/operation.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { roleOf } from '../roles/index.js';
import { withAnnotatedValues } from './annotations.js';
import { decayed, keyedLengthOf, planLength, planSizedBuffers } from './buffers.js';
import { planByType } from './by-type.js';
import { planFromFactory } from './factories.js';
import { memoryClassOf, type TypeContext } from './objects.js';
import { withPeripherals } from './peripherals.js';
import { withKeyedLengths } from './related-arrays.js';

/** Decides how a test supplies each parameter. Planning stops at the first one that it cannot supply. */
export function planParameters(
  callable: Callable,
  context: TypeContext,
): { arguments: Argument[]; skip?: Skip } {
  // A pointer and its length are planned together.
  const paired = planReleasedMemory(callable, context) ?? planSizedBuffers(callable, context);
  const planned: Argument[] = [];
  for (const [index, parameter] of callable.parameters.entries()) {
    const use = callable.definition?.facts.parameters[index];
    const type = decayed(parameter.type);
    const supply =
      planFromFactory(callable, parameter.name, type, context) ??
      paired[index] ??
      planByType(callable, index, context);
    if (isSkip(supply)) {
      return {
        arguments: planned,
        skip: { ...supply, detail: `Parameter ${parameter.name}: ${supply.detail}` },
      };
    }
    const supplied: Argument = { ...supply, name: parameter.name, type, use };
    const checksNull = type.kind === 'pointer' && (parameter.hasDefault || (use?.nullChecked ?? false));
    const nullable = checksNull && roleOf(supplied).mayBindNull(supplied);
    const argument = withAnnotatedValues({ ...supplied, nullable }, callable);
    if (isSkip(argument)) return { arguments: [], skip: argument };
    planned.push(withPeripherals(argument));
  }
  return { arguments: withKeyedLengths(planned, (index) => keyedLengthOf(callable, planned, index)) };
}

/** `release(void *block)` and `release(T *items, int count)` take what another call allocated. */
function planReleasedMemory(callable: Callable, context: TypeContext): Argument[] | undefined {
  const [first, second, ...rest] = callable.parameters;
  if (first?.type.kind !== 'pointer' || first.type.to.const || rest.length > 0) return undefined;
  const resizes = suggests(callable.name, 'reallocation');
  // A method that takes text, such as `DeleteAttribute(char *name)`, releases something else.
  const takesBlock =
    callable.kind === 'function' || (callable.kind === 'method' && !second && first.type.to.kind === 'void');
  if (!(resizes || suggests(callable.name, 'release')) || !takesBlock) return undefined;
  const { type, name } = first;
  const plain = type.to.kind !== 'library' && type.to.kind !== 'function' && !context.classOfPointer(type);
  if (!plain || (second ? second.type.kind !== 'integer' : context.classOfPointer(type.to))) return undefined;
  const block: Argument = {
    name,
    type,
    role: 'object',
    class: memoryClassOf(type),
    pass: 'pointer',
    mutable: true,
  };
  return second && !resizes ? [block, planLength(second, 0)] : [block];
}
