import type { Language } from '../model/project.js';
import type { Shape, Value } from '../model/shape.js';
import type { Unit } from '../model/unit.js';
import { kindOf } from '../values/kinds/table.js';

export { stringLiteral } from '../values/text.js';

/** A value as source code. A list or struct comes as a braced initialiser. */
export function literalOf(shape: Shape, value: Value, unit: Unit, language: Language): string {
  if (value === null) return language === 'c' ? 'NULL' : shape.type.kind === 'pointer' ? 'nullptr' : '{}';
  return kindOf(shape).literal(shape, value, {
    unit,
    language,
    literal: (part, held) => literalOf(part, held ?? null, unit, language),
  });
}

/** Whether `literalOf` gives code that means the same as the case's value. */
export function hasLiteral(shape: Shape, isNested = false): boolean {
  return kindOf(shape).hasLiteral(shape, isNested, (part) => hasLiteral(part, true));
}
