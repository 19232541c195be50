// How a function or method is faked, and which values hold a callback.
import { suggests } from '../model/guesses.js';
import { identifierFrom, simpleName } from '../model/names.js';
import type { Shape } from '../model/shape.js';
import { withoutConst, withoutReference, type Type, type TypeOf } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { isOpaque, memoryRoleOf, signatureFor } from './kinds/fake/signature.js';
import { namedCallback, replyLists } from './kinds/fake/types.js';
import { outermost, TYPES, type ShapeContext } from './shape.js';

export interface Fake {
  /** What a case calls it. */
  key: string;
  type: TypeOf<'function'>;
  /** As askeleton_fakes.h explains it. */
  signature: string;
  /** Absent if it returns and fills nothing. */
  shape?: Shape;
  /** The types that it notes, fills or reads as results. */
  valued: Type[];
  /**
   * `listed` results come from the case, and any other is `zero`. A `handle` and `memory` are not null
   * unless the case says so, and `free` releases such memory.
   */
  result: 'listed' | 'zero' | 'handle' | 'memory' | 'free';
  /** The function of the runtime that gives it its replies, if that is not `askeleton_fake`. */
  setUp?: string;
}

const TRUTH: Shape = { kind: 'bool', type: { kind: 'bool' } };

/** `owner` is the class under whose name the calls of a method are noted. */
export function fakeOf(callable: Callable, context: ShapeContext, owner = callable.owner): Fake {
  const { parameters, returns, variadic } = callable;
  const type: Fake['type'] = {
    kind: 'function',
    returns,
    parameters: parameters.map((each) => each.type),
    variadic,
  };
  const key = /^\w+$/.test(callable.name) ? callable.name : identifierFrom(callable.name);
  const signature = signatureFor(owner ? `${simpleName(owner)}.${key}` : key, parameters, context);
  const place = outermost(context);
  const result = resultOf(callable, type, context);
  const held = withoutConst(withoutReference(returns));
  const listed = result === 'listed' ? TYPES.linkedShapeAt(held, place) : undefined;
  const lists = replyLists(
    result === 'handle' || result === 'memory' ? TRUTH : listed,
    signature,
    place,
    TYPES,
  );
  const hasReplies = lists.length > 0 || signature.uses.some(({ how }) => how === 'handle');
  return {
    key,
    type,
    signature: signature.text,
    shape: hasReplies
      ? { kind: 'fake', type, signature: signature.text, lists, isCallback: false }
      : undefined,
    valued: [...signature.uses.flatMap((use) => use.held ?? []), ...(listed ? [held] : [])],
    result,
  };
}

function resultOf(
  { name, returns, pure }: Callable,
  type: Fake['type'],
  context: ShapeContext,
): Fake['result'] {
  // A method of a generated subclass has a member for what it cannot read.
  const memory = pure ? undefined : memoryRoleOf(type);
  if (memory === 'malloc' && type.parameters.length === 1 && suggests(name, 'allocation')) return 'memory';
  if (memory === 'free' && type.parameters.length === 1 && suggests(name, 'freeHook')) return 'free';
  if (!pure && returns.kind === 'pointer' && isOpaque(returns.to, context)) return 'handle';
  const isListed = returns.kind !== 'void' && !TYPES.obstacleTo(withoutReference(returns), context);
  return isListed ? 'listed' : 'zero';
}

/** The shape of a parameter, given what its name adds if it is a callback. */
export const withCallbackName = (shape: Shape, name: string, context: ShapeContext): Shape =>
  namedCallback(shape, name, outermost(context), TYPES);

export const isCallback = (shape: Shape | undefined): boolean =>
  shape?.kind === 'callback' || (shape?.kind === 'fake' && shape.isCallback);

/** Whether it is or holds a callback whose calls are noted. Those of an allocator are not. */
export function holdsFake(shape: Shape): boolean {
  if (shape.kind === 'callback') return shape.signature !== undefined || !shape.memory;
  if (shape.kind === 'device') return true;
  if (shape.kind === 'fields') return shape.fields.some((field) => holdsFake(field.shape));
  return (
    shape.kind === 'fake' || ((shape.kind === 'list' || shape.kind === 'optional') && holdsFake(shape.of))
  );
}
