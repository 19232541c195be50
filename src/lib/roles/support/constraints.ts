// Keeps a value within what an annotation or a variadic call allows.
import type { Constraint } from '../../model/operation.js';
import type { Value } from '../../model/shape.js';
import { identityOf } from '../../values/parts.js';

/** The values that a constraint itself suggests. */
export function suggestedBy(constraint: Constraint): readonly Value[] {
  if (constraint.kind === 'length-of') return [0n, 1n];
  if (constraint.kind !== 'format')
    return constraint.kind === 'range' ? [constraint.low, constraint.high] : constraint.values;
  const [text = '', numbers = ''] = constraint.directives;
  return ['100%%', ...[...numbers].map((letter) => `%${text}: %${letter}`)];
}

/** The value itself if it is allowed, else one that is. */
export function within(constraint: Constraint, value: Value): Value {
  switch (constraint.kind) {
    case 'format':
      return typeof value === 'string' ? safeFormat(value, constraint.directives) : value;
    case 'length-of':
      return within({ kind: 'range', low: 0n, high: BigInt(constraint.most) }, value);
    case 'range': {
      const number = value as bigint | number;
      return number >= constraint.low
        ? number <= constraint.high
          ? number
          : constraint.high
        : constraint.low;
    }
    case 'one-of': {
      const identity = identityOf(value);
      const spread = [...identity].reduce((sum, character) => sum + character.charCodeAt(0), 0);
      const { values } = constraint;
      return values.some((each) => identityOf(each) === identity)
        ? value
        : (values[spread % values.length] ?? null);
    }
  }
}

/** The text or list, cut or continued to this length. An empty list has nothing to continue with. */
export function withLength(value: Value, length: number): Value {
  if (typeof value === 'string') return value.slice(0, length).padEnd(length, 'a');
  if (!Array.isArray(value) || value.length === 0) return value;
  return Array.from({ length }, (_, index) => value[index % value.length] as Value);
}

/** Keeps the conversions that match the arguments in turn, and `%%`. */
function safeFormat(format: string, directives: string[]): string {
  let next = 0;
  return format.replace(/%([^]?)/g, (whole, letter: string) => {
    if (letter === '%') return whole;
    if (letter === '' || !directives[next]?.includes(letter)) return letter;
    next++;
    return whole;
  });
}
