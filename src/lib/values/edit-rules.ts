// What the review page accepts for each `#type` of a `.cfg`.
import type { EditRule, Shape } from '../model/shape.js';
import { isSkip } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { typesWithin, withoutConst, type Type } from '../model/type.js';
import { describeTypes } from './describe.js';
import { kindOf } from './kinds/table.js';
import { bufferShape, shapeOf, type ShapeContext } from './shape.js';

/** Ends the `#type` of a pointer of which a case only checks whether it is null. */
export const NON_NULL = ', non-null';

const editRuleOf = (shape: Shape): EditRule => kindOf(shape).editRule(shape, editRuleOf);

/** The rule of each name that stands for one of these types, or for a type that they hold. */
export function editRulesFor(names: string[], types: Type[], context: ShapeContext): [string, EditRule][] {
  const structs = [...describeTypes(types, context).structs.values()];
  const memberTypes = structs.flatMap(({ members }) => members.map(({ type }) => type));
  const byName = new Map(
    [...types, ...memberTypes].flatMap(typesWithin).map((type) => [spell(withoutConst(type)), type]),
  );
  return names.flatMap((name): [string, EditRule][] => {
    const type = name.endsWith(NON_NULL) ? ({ kind: 'bool' } as const) : byName.get(name);
    if (!type) return [];
    // A pointer has a line of its own only if it is null, text or a buffer.
    const isData = type.kind === 'pointer' && type.to.kind !== 'function';
    const shape = isData ? bufferShape(type.to, context) : shapeOf(type, context);
    return isSkip(shape) ? [] : [[name, editRuleOf(shape)]];
  });
}
