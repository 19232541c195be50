import { suggests } from '../model/guesses.js';
import { at } from '../model/lists.js';
import type { Argument } from '../model/operation.js';
import type { Shape } from '../model/shape.js';
import { isSkip } from '../model/skip.js';
import { spellResolved } from '../model/spelling.js';
import { isByte, isPlainChar, SIZE, withoutConst, type Type, type TypeOf } from '../model/type.js';
import type { Callable, Parameter } from '../model/unit.js';
import { isLength, takesObject } from '../roles/index.js';
import { BYTE } from '../values/built-in.js';
import { bufferShape } from '../values/shape.js';
import { isCharacter, isTextCharacter } from '../values/support.js';
import { annotationOf } from './annotations.js';
import type { TypeContext } from './objects.js';
import { planRelatedArrays } from './related-arrays.js';

const OUTPUT_SIZE: Shape = { kind: 'integer', type: SIZE, min: 0n, max: 4096n, character: false };

/** The room given to a callee that is not told how much there is. */
const UNSTATED_CHARACTERS = 256;
const UNSTATED_ELEMENTS = 8;

export function decayed(type: Type): Type {
  return type.kind === 'array'
    ? { kind: 'pointer', to: type.const ? { ...type.of, const: true } : type.of }
    : type;
}

const elementOf = (pointer: TypeOf<'pointer'>): Type =>
  pointer.to.kind === 'void' ? { ...BYTE, const: pointer.to.const } : pointer.to;

/** Plans each buffer that has a length parameter, and that parameter. The other places stay empty. */
export function planSizedBuffers(callable: Callable, context: TypeContext): (Argument | undefined)[] {
  const planned: (Argument | undefined)[] = planRelatedArrays(callable, context);
  const buffers = callable.parameters.flatMap((parameter, index) => {
    const type = decayed(parameter.type);
    if (type.kind !== 'pointer' || type.to.kind === 'function' || planned[index]) return [];
    if (context.classOfPointer(type) || context.classOfPointer(type.to)) return [];
    const shape = bufferShape(elementOf(type), context);
    const length = isSkip(shape) ? undefined : lengthParameterOf(callable, index);
    if (isSkip(shape) || length === undefined) return [];
    return [{ parameter, index, type, shape, length, output: isOutput(callable, index, type) }];
  });

  // Where buffers share a length, the input buffer sets it, so inputs are planned first.
  for (const buffer of [...buffers.filter((b) => !b.output), ...buffers.filter((b) => b.output)]) {
    if (planned[buffer.index]) continue;
    const length = planned[buffer.length];
    if (length && !isLength(length)) continue;
    const common = {
      name: buffer.parameter.name,
      type: buffer.type,
      element: elementOf(buffer.type),
      sizedLike: length?.of,
      observed: !buffer.type.to.const,
    };
    planned[buffer.index] = buffer.output
      ? { ...common, role: 'out-buffer', shape: length ? undefined : OUTPUT_SIZE }
      : { ...common, role: 'buffer', shape: buffer.shape };
    const parameter = callable.parameters[buffer.length];
    if (parameter) planned[buffer.length] ??= planLength(parameter, buffer.index);
  }
  return planned;
}

export function planLength({ name, type }: Parameter, of: number): Argument {
  if ((type.kind !== 'pointer' && type.kind !== 'reference') || suggests(name, 'end')) {
    return { name, type, role: 'length', of, held: withoutConst(type), pass: 'inline' };
  }
  const pass = type.kind === 'pointer' ? 'address' : 'variable';
  return { name, type, role: 'length', of, held: withoutConst(type.to), pass, observed: !type.to.const };
}

/** A pointer that is indexed or written as text although no parameter gives its length. */
export function planUnsizedBuffer(
  callable: Callable,
  index: number,
  context: TypeContext,
): Argument | undefined {
  const parameter = at(callable.parameters, index);
  const type = decayed(parameter.type);
  if (type.kind !== 'pointer' || type.to.kind === 'function') return undefined;
  const declared = parameter.type.kind === 'array' ? parameter.type.length : undefined;
  const element = elementOf(type);
  const use = callable.definition?.facts.parameters[index];
  const indexed = use?.indexed || parameter.type.kind === 'array';
  const common = { name: parameter.name, type, element, observed: !element.const };

  if (type.to.kind === 'void') return { ...common, role: 'out-buffer', size: UNSTATED_CHARACTERS };
  // Mutable text that follows text to read is usually the room for the result.
  const earlier = callable.parameters.slice(0, index);
  const receivesText = !element.const && earlier.some((other) => isTextToRead(other, element));
  // A wide character that is only assigned is one code point, as a decoder gives it.
  const isText = isPlainChar(element) || (isTextCharacter(element) && !use?.writtenOnly);
  if ((receivesText && isText) || (isOutput(callable, index, type) && (indexed || isText))) {
    const size = declared ?? (isCharacter(element) ? UNSTATED_CHARACTERS : UNSTATED_ELEMENTS);
    return { ...common, role: 'out-buffer', size };
  }
  const shape = bufferShape(element, context);
  if (!indexed || isSkip(shape) || (isCharacter(element) && declared === undefined)) return undefined;
  if (shape.kind === 'text') {
    // The terminator that follows constant text is one of its elements.
    const least = (declared ?? 0) - (element.const && isTextCharacter(element) ? 1 : 0);
    const nullable = declared === undefined || !!use?.nullChecked;
    return { ...common, role: 'buffer', shape: { ...shape, nullable }, least: declared && least };
  }
  // A list of pointers ends with a null one, and so may have any length.
  const length = declared ?? (element.kind === 'pointer' ? undefined : UNSTATED_ELEMENTS);
  return { ...common, role: 'buffer', shape: shape.kind === 'list' ? { ...shape, length } : shape };
}

function isTextToRead({ type }: Parameter, character: Type): boolean {
  return type.kind === 'pointer' && !!type.to.const && isSameType(type.to, character);
}

const isSameType = (one: Type, other: Type): boolean =>
  spellResolved(withoutConst(one)) === spellResolved(withoutConst(other));

function isOutput(callable: Callable, index: number, type: TypeOf<'pointer'>): boolean {
  const name = callable.parameters[index]?.name ?? '';
  if (type.to.const || type.to.kind === 'pointer') return false;
  if (callable.definition?.facts.parameters[index]?.writtenOnly || suggests(name, 'output')) return true;
  return suggests(name, 'buffer') && (isTextCharacter(type.to) || suggests(callable.name, 'filling'));
}

/** The position of the length of the array at `index`, if a case holds it as a value: see `withKeyedLengths`. */
export function keyedLengthOf(callable: Callable, planned: Argument[], index: number): number | undefined {
  const { parameters } = callable;
  const pointer = at(parameters, index);
  const type = decayed(pointer.type);
  const own = at(planned, index);
  const isPaired = planned.some((other) => isLength(other) && other.of === index);
  if (type.kind !== 'pointer' || type.to.kind === 'function' || isPaired || takesObject(own))
    return undefined;
  const isParallel = planned.some((other) => 'of' in other && other.of === index);
  const counts = (position: number): boolean => {
    const other = parameters[position]?.type;
    return other?.kind === 'integer' && (isParallel || (other.bits === 8 && !isPlainChar(other)));
  };
  const use = callable.definition?.facts.parameters[index];
  if (use?.boundedBy !== undefined && counts(use.boundedBy)) return use.boundedBy;
  const isArray = isParallel || use?.indexed || isByte(type.to) || type.to.kind === 'void';
  const neighbours = isArray ? [index + 1, index - 1, index + 2] : [];
  return neighbours.find((position) => counts(position) && suggests(at(parameters, position).name, 'length'));
}

const isCount = (type: Type | undefined): boolean => type?.kind === 'integer' && type.bits > 8;

/** The position of the parameter that gives the length or the end of the pointer at `index`. */
function lengthParameterOf(callable: Callable, index: number): number | undefined {
  const { parameters } = callable;
  const pointer = at(parameters, index);
  const type = decayed(pointer.type);
  if (type.kind !== 'pointer') return undefined;

  const extent = pointer.type.kind === 'array' ? pointer.type.extent : undefined;
  if (parameters.some(({ name }) => name === extent))
    return parameters.findIndex(({ name }) => name === extent);
  const annotated = annotationOf(callable, 'length', pointer.name);
  if (annotated !== undefined) return parameters.findIndex(({ name }) => name === annotated);
  const named = parameters.findIndex((other) => other !== pointer && isNamedAsLengthOf(pointer, other));
  if (named >= 0) return named;
  if (isEndOf(type, parameters[index + 1])) return index + 1;
  const bound = callable.definition?.facts.parameters[index]?.boundedBy;
  if (bound !== undefined && isCount(parameters[bound]?.type)) return bound;
  return neighbouringLength(callable, index, type);
}

/** As `name_len` is for `name`. */
function isNamedAsLengthOf(pointer: Parameter, { name, type }: Parameter): boolean {
  const counts = isCount(type.kind === 'pointer' || type.kind === 'reference' ? type.to : type);
  const belongs = pointer.name.length > 1 && name.toLowerCase().includes(pointer.name.toLowerCase());
  return counts && belongs && suggests(name, 'length');
}

function isEndOf(pointer: TypeOf<'pointer'>, next: Parameter | undefined): boolean {
  return next?.type.kind === 'pointer' && suggests(next.name, 'end') && isSameType(next.type.to, pointer.to);
}

/** Goes by the usual orders: `(data, size)`, `(left, right, size)` and `(count, items)`. */
function neighbouringLength(
  callable: Callable,
  index: number,
  { to }: TypeOf<'pointer'>,
): number | undefined {
  const { parameters } = callable;
  const use = callable.definition?.facts.parameters[index];
  const isArray = at(parameters, index).type.kind === 'array';
  const isLengthAt = (position: number): boolean => {
    const other = parameters[position];
    return !!other && isCount(other.type) && suggests(other.name, 'length');
  };

  const isBytes = isByte(to) || to.kind === 'void';
  const isOneValue = use && !use.indexed && !isBytes && (to.kind === 'record' || use.writtenOnly);
  if (isOneValue && !isArray) return undefined;
  if (isLengthAt(index + 1)) return index + 1;
  if (isTextCharacter(to) && to.const) return undefined;
  const next = parameters[index + 1];
  const hasSibling = next && decayed(next.type).kind === 'pointer';
  if (hasSibling && (use?.indexed || to.kind === 'void') && isLengthAt(index + 2)) return index + 2;
  const isTaken = index >= 2 && lengthParameterOf(callable, index - 2) === index - 1;
  return !isTaken && (use?.indexed || isArray) && isLengthAt(index - 1) ? index - 1 : undefined;
}
