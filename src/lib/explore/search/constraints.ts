import type { Constraint } from '../../model/operation.js';
import type { Call } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { identityOf } from '../../values/parts.js';
import { lengthOf } from '../../values/shrink.js';

/** Makes a call's values meet their constraints. Of two buffers that share a length, the one at `changed` sets it. */
export function constrained(call: Call, changed = -1): Call {
  let { values } = call;
  call.operation.arguments.forEach((argument, index) => {
    if (argument.role === 'value' && argument.constraint) {
      values = values.with(index, within(argument.constraint, values[index] ?? null));
    } else if (argument.role === 'buffer' && argument.sizedLike !== undefined) {
      const [leader, follower] =
        changed === index ? [index, argument.sizedLike] : [argument.sizedLike, index];
      const resized = withLength(values[follower] ?? null, lengthOf(values[leader] ?? null));
      values = values
        .with(follower, resized)
        .with(leader, withLength(values[leader] ?? null, lengthOf(resized)));
    }
  });
  return values === call.values ? call : { ...call, values };
}

/** The values that a constraint itself suggests. */
export function suggestedBy(constraint: Constraint | undefined): readonly Value[] {
  if (constraint?.kind !== 'format')
    return constraint?.kind === 'range' ? [constraint.low, constraint.high] : (constraint?.values ?? []);
  const [text = '', numbers = ''] = constraint.directives;
  return ['100%%', ...[...numbers].map((letter) => `%${text}: %${letter}`)];
}

function within(constraint: Constraint, value: Value): Value {
  switch (constraint.kind) {
    case 'format':
      return typeof value === 'string' ? safeFormat(value, constraint.directives) : value;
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

function withLength(value: Value, length: number): Value {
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
