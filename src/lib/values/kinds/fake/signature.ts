// What a fake does with each argument, going by its type and name. askeleton_fakes.h explains the spelling.
import { suggests } from '../../../model/guesses.js';
import {
  isByte,
  isPlainChar,
  typesWithin,
  withoutConst,
  withoutReference,
  type Type,
  type TypeOf,
} from '../../../model/type.js';
import type { Parameter } from '../../../model/unit.js';
import { signatureOf, standardType } from '../../library.js';
import { recordOf } from '../../members.js';
import { isNameable, type ShapeContext } from '../../support.js';

export type FakeParameter = Pick<Parameter, 'name' | 'type'>;

/** What a fake does with one argument. */
export interface Use {
  name: string;
  how: 'value' | 'in' | 'out' | 'handle' | 'address' | 'unseen';
  /** The type that is noted or filled. Of a buffer, its element. */
  held?: Type;
  /** Of a buffer: the name of the parameter that counts its elements, or their number. */
  length?: string;
}

export interface Signature {
  text: string;
  uses: Use[];
}

/** As ASKELETON_MOST_PARAMETERS. */
const MAX_PARAMETERS = 16;

/** `name` is what the fake's calls are noted as. */
export function signatureFor(name: string, parameters: FakeParameter[], context: ShapeContext): Signature {
  const uses = parameters
    .slice(0, MAX_PARAMETERS)
    .map((parameter, index) => useOf(name, parameter, parameters.slice(index + 1), context));
  const words = uses.map(
    ({ name: own, how, length }) => `${how === 'value' ? '' : `${how} `}${own}${length ? `[${length}]` : ''}`,
  );
  return { text: `${name}(${words.join(', ')})`, uses };
}

/** Of the callback that a parameter or member of this name holds. Undefined for one that stands for the heap. */
export function callbackSignature(name: string, type: Type, context: ShapeContext): Signature | undefined {
  const signature = type.kind === 'function' ? undefined : signatureOf(type);
  if (!signature) return undefined;
  const memory = memoryRoleOf(signature);
  if (memory && (memory !== 'free' || suggests(name, 'freeHook'))) return undefined;
  const parameters = signature.parameters.map((part, index) => ({
    name: signature.parameterNames?.[index] || `arg${index + 1}`,
    type: part,
  }));
  return signatureFor(name, parameters, context);
}

const isBlock = (type: Type): boolean => type.kind === 'pointer' && type.to.kind === 'void' && !type.to.const;

/** The function of the heap whose signature this is. */
export function memoryRoleOf({
  returns,
  parameters,
}: TypeOf<'function'>): 'malloc' | 'realloc' | 'free' | undefined {
  if (isBlock(returns) && parameters.some(({ kind }) => kind === 'integer'))
    return parameters.filter(isBlock).length > 1 ? 'realloc' : 'malloc';
  return returns.kind === 'void' && parameters.some(isBlock) ? 'free' : undefined;
}

function useOf(fake: string, parameter: FakeParameter, later: FakeParameter[], context: ShapeContext): Use {
  const { name, type } = parameter;
  const unseen: Use = { name, how: 'unseen' };
  const target = type.kind === 'pointer' ? type.to : type.kind === 'array' ? type.of : undefined;
  if (!target) {
    const held = withoutConst(withoutReference(type));
    if (typesWithin(held).some((part) => part.kind === 'record' && context.isObject(part.name)))
      return unseen;
    const isOutput = type.kind === 'reference' && !type.rvalue && !type.to.const && isFillable(held, context);
    return { name, how: isOutput && !isSent(fake, name) ? 'out' : 'value', held };
  }

  if (isRegisters(target, context)) return { name, how: 'address' };
  const held = withoutConst(target);
  const isInput = target.const || isSent(fake, name);
  if (held.kind === 'pointer')
    return !isInput && isOpaque(held.to, context) ? { name, how: 'handle' } : unseen;
  const length = lengthOf(parameter, held, later);
  if (held.kind === 'void') {
    const isBuffer = length && !suggests(name, 'context') && (isInput || isFilled(fake, name));
    return isBuffer ? { name, how: isInput ? 'in' : 'out', held, length } : unseen;
  }
  // Text that comes with a length need not end with a zero.
  if (isPlainChar(held) && isInput) return { name, how: 'value', held, length };
  if (!isFlat(held, context) || (!length && isPlainChar(held))) return unseen;
  // One byte is seldom all that such a pointer stands for, and there may be none.
  if (isInput) return isByte(held) && !length ? unseen : { name, how: 'in', held, length };
  const isOneNumber = !length && held.kind !== 'record';
  return isOneNumber || isFilled(fake, name) ? { name, how: 'out', held, length } : unseen;
}

/** Whether the callee only reads it, though it is not const. */
const isSent = (fake: string, name: string): boolean =>
  !isFilled(fake, name) && (suggests(name, 'sentData') || suggests(fake, 'sending'));

const isFilled = (fake: string, name: string): boolean =>
  suggests(name, 'output') ||
  suggests(name, 'receivedData') ||
  (!suggests(name, 'sentData') && suggests(fake, 'receiving'));

/** Goes by the usual orders: `(data, size)` and `(sent, received, size)`. */
function lengthOf({ type }: FakeParameter, element: Type, later: FakeParameter[]): string | undefined {
  if (type.kind === 'array' && type.length) return String(type.length);
  const [next, afterNext] = later;
  const isBytes = isByte(element) || element.kind === 'void';
  const candidate = next?.type.kind === 'pointer' && isBytes && !isPlainChar(element) ? afterNext : next;
  if (candidate?.type.kind !== 'integer' || (element.kind === 'record' && type.kind !== 'array'))
    return undefined;
  const isUnnamed = /^arg\d+$/.test(candidate.name);
  const isUnnamedLength = isPlainChar(element)
    ? candidate.type.bits > 8
    : isBytes && candidate.type.alias === 'size_t';
  return (isUnnamed ? isUnnamedLength : suggests(candidate.name, 'length')) ? candidate.name : undefined;
}

/** Numbers, and structs and arrays of nothing else. */
function isFlat(type: Type, context: ShapeContext): boolean {
  if (type.volatile || type.atomic) return false;
  if (type.kind !== 'record') return ['bool', 'integer', 'float', 'enum'].includes(type.kind);
  const record = recordOf(type, context.unit);
  const isFlatField = (part: Type): boolean =>
    part.kind === 'array' ? Boolean(part.length) && isFlatField(part.of) : isFlat(part, context);
  return (
    !!record &&
    isNameable(record) &&
    record.keyword !== 'union' &&
    record.fields.length > 0 &&
    record.fields.every((field) => isFlatField(field.type)) &&
    !context.isObject(record.name)
  );
}

function isFillable(type: Type, context: ShapeContext): boolean {
  const { name = '', held: [item] = [] } = standardType(type) ?? {};
  if (name === 'string' || name === 'basic_string') return true;
  return name === 'vector' && item ? isFillable(item, context) : isFlat(type, context);
}

/** Reading what it points to could change a device, and on the runner nothing is there. */
function isRegisters(type: Type, { unit }: ShapeContext): boolean {
  return !!type.volatile || !!recordOf(type, unit)?.fields.some((field) => field.type.volatile);
}

/** The code cannot look into it. */
export const isOpaque = (type: Type, { unit }: Pick<ShapeContext, 'unit'>): boolean =>
  type.kind === 'void' || (type.kind === 'record' && !recordOf(type, unit)?.file);
