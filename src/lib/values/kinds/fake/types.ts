// The shapes of what a case tells a fake to return and to fill.
import type { FieldShape, Shape, ShapeOf } from '../../../model/shape.js';
import { isByte, type Type } from '../../../model/type.js';
import type { Place, Types } from '../kind.js';
import { callbackSignature, type Signature } from './signature.js';

/** The name of the list of results among a fake's lists. It stands under the fake's own key. */
export const RESULTS = '';

export const listOf = (of: Shape): ShapeOf<'list'> => ({
  kind: 'list',
  type: { kind: 'array', of: of.type },
  of,
  unique: false,
});

/** A list of the results, if they have a shape, and one for each parameter that the fake fills. */
export function replyLists(
  result: Shape | undefined,
  { uses }: Pick<Signature, 'uses'>,
  place: Place,
  types: Types,
): FieldShape[] {
  const fills = uses.flatMap(({ name, how, held, length }): FieldShape[] => {
    if (how !== 'out' || !held || (held.kind !== 'void' && types.obstacleTo(held, place.context))) return [];
    const type: Type = { kind: 'pointer', to: held };
    if (length && (held.kind === 'void' || isByte(held)))
      return [{ name, shape: listOf({ kind: 'text', type, binary: true, nullable: false, wide: false }) }];
    const one = types.shapeAt(held, place);
    return [{ name, shape: listOf(length ? listOf(one) : one) }];
  });
  return result ? [{ name: RESULTS, shape: listOf(result) }, ...fills] : fills;
}

/** The shape of a parameter or member, given what its name adds if it is a callback. */
export function namedCallback(shape: Shape, name: string, place: Place, types: Types): Shape {
  const signature = shape.kind === 'callback' && callbackSignature(name, shape.type, place.context);
  if (!signature) return shape;
  const lists = replyLists(shape.returns, signature, place, types);
  return lists.some((list) => list.name !== RESULTS)
    ? { kind: 'fake', type: shape.type, signature: signature.text, lists, isCallback: true }
    : { ...shape, signature: signature.text };
}
