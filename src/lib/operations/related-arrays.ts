// Arrays whose size follows from more than one length parameter, and lengths that stay keys of a case.
import { suggests } from '../model/guesses.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import { isSkip } from '../model/skip.js';
import { isPlainChar, type Type } from '../model/type.js';
import type { Callable, Parameter } from '../model/unit.js';
import { holdsCapacity, isPlainValue } from '../roles/index.js';
import { bufferShape } from '../values/shape.js';
import type { TypeContext } from './objects.js';

/** More texts than this make a case too long to read. */
const MAX_PARALLEL_TEXTS = 32;

const elementOf = (type: Type): Type | undefined =>
  type.kind === 'pointer' ? type.to : type.kind === 'array' ? type.of : undefined;

/** Plans matrices, and lists of texts with their lengths. The other places stay empty. */
export function planRelatedArrays(callable: Callable, context: TypeContext): (Argument | undefined)[] {
  const planned = callable.parameters.map((parameter) => planMatrix(parameter, callable, context));
  for (const [index, { name, type }] of callable.parameters.entries()) {
    const of = textsMeasuredBy(callable, index);
    const texts = callable.parameters[of];
    const [element, text] = [elementOf(type), texts && elementOf(texts.type)];
    const shape = text && bufferShape(text, context);
    if (!element || !texts || !text || !shape || isSkip(shape)) continue;
    planned[of] = {
      name: texts.name,
      type: texts.type,
      role: 'buffer',
      element: text,
      shape,
      observed: !text.const,
    };
    planned[index] = { name, type, role: 'lengths', element, of };
  }
  return planned;
}

function planMatrix(
  parameter: Parameter,
  { parameters }: Callable,
  context: TypeContext,
): Argument | undefined {
  const { name, type } = parameter;
  const extents: ArgumentOf<'matrix'>['extents'] = [];
  let element = type;
  for (; element.kind === 'array'; element = element.of) {
    const { length, extent } = element;
    const argument = parameters.findIndex((other) => other.name === extent && other.type.kind === 'integer');
    if (length === undefined && argument < 0) return undefined;
    extents.push(length ?? { argument });
  }
  // Only the rows can be spelled without their length, as `T (*)[]`.
  if (typeof extents[1] !== 'object' || extents.slice(2).some((each) => typeof each === 'object'))
    return undefined;
  const shape = bufferShape(element, context);
  if (isSkip(shape) || (shape.kind !== 'list' && shape.kind !== 'text')) return undefined;
  return {
    name,
    type,
    role: 'matrix',
    element,
    extents,
    shape: { ...shape, nullable: false },
    observed: !element.const,
  };
}

/** The position of the list of texts whose lengths the parameter at `index` holds, or -1. */
function textsMeasuredBy({ parameters, definition }: Callable, index: number): number {
  const own = parameters[index];
  const element = own && elementOf(own.type);
  const use = definition?.facts.parameters[index];
  if (!own || element?.kind !== 'integer' || element.bits === 8 || use?.writtenOnly) return -1;
  if (!(element.const || use?.indexed) || !suggests(own.name.replace(/s$/, ''), 'length')) return -1;
  const isTexts = ({ type }: Parameter): boolean => {
    const text = elementOf(type);
    return text?.kind === 'pointer' && isPlainChar(text.to);
  };
  return parameters.findLastIndex((other, position) => position < index && isTexts(other));
}

/**
 * Holds two kinds of length to their arrays: one of 8 bits, and the count of parallel arrays. Unlike other
 * lengths they are keys of a case, since cases that users have stored give them a value.
 */
export function withKeyedLengths(
  planned: Argument[],
  lengthOf: (array: number) => number | undefined,
): Argument[] {
  const result = [...planned];
  for (const [of, array] of planned.entries()) {
    const index = lengthOf(of) ?? -1;
    const length = result[index];
    if (!isPlainValue(length) || length.constraint || length.shape?.kind !== 'integer') continue;
    const { shape } = array;
    if (shape?.kind === 'text' || (shape?.kind === 'list' && shape.length === undefined)) {
      const most = Math.min(Number(length.shape.max), shape.kind === 'list' ? MAX_PARALLEL_TEXTS : Infinity);
      result[index] = { ...length, constraint: { kind: 'length-of', of, most } };
      // Bytes that come with a length may be zero.
      if (shape.kind === 'text' && !array.observed)
        result[of] = { ...array, shape: { ...shape, binary: true } };
      continue;
    }
    const room =
      shape?.kind === 'list' ? shape.length : holdsCapacity(array) && 'size' in array ? array.size : 1;
    const high = BigInt(Math.min(room ?? 1, Number(length.shape.max)));
    result[index] = { ...length, constraint: { kind: 'range', low: 0n, high } };
  }
  return result;
}
