// Small questions about types, which the kinds and the planner share.
import type { Skip, SkipReason } from '../model/skip.js';
import { spell } from '../model/spelling.js';
import { isByte, isPlainChar, type Type, type TypeOf } from '../model/type.js';
import type { EnumType, RecordType, Unit } from '../model/unit.js';
import { isWideCharacter } from './library.js';

export interface ShapeContext {
  unit: Unit;
  deepLevel: number;
  /** Whether a record has a life cycle, so that it is made by calls and not filled from a case. */
  isObject(recordName: string): boolean;
}

export const isCharacter = (type: Type): boolean => isByte(type) || isWideCharacter(type);

/** Whether a pointer to these is as a rule text that ends with a zero. One to `unsigned char` is not. */
export const isTextCharacter = (type: Type): boolean => isPlainChar(type) || isWideCharacter(type);

/** Whether it is defined, under a name that a test may write. */
export const isNameable = ({ file, anonymous, access }: RecordType | EnumType): boolean =>
  file !== undefined && !anonymous && access === 'public';

export function skip(reason: SkipReason, type: Type, problem: string): Skip {
  const name = spell(type);
  return {
    reason,
    detail: `${name} ${problem}.`,
    fix: `In .askeleton/type_factories.json: {"types": {"${name}": {"strategy": "factory", "expr": "…"}}}`,
  };
}

export function obstacleToArray(type: TypeOf<'array'>): Skip | undefined {
  return type.length ? undefined : skip('unsupported_array_shape', type, 'has no known length');
}

export function firstOf<T>(items: T[], judge: (item: T) => Skip | undefined): Skip | undefined {
  for (const item of items) {
    const obstacle = judge(item);
    if (obstacle) return obstacle;
  }
  return undefined;
}
