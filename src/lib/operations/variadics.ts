// The arguments that a test passes for `...`, and through a variadic wrapper for a `va_list`.
import { CallGraph } from '../model/call-graph.js';
import { suggests } from '../model/guesses.js';
import type { Argument, Constraint } from '../model/operation.js';
import { isSkip } from '../model/skip.js';
import type { Type } from '../model/type.js';
import type { Callable, Parameter } from '../model/unit.js';
import { isPlainValue } from '../roles/index.js';
import { C_STRING, INT } from '../values/built-in.js';
import { shapeOf } from '../values/shape.js';
import { isTextCharacter } from '../values/support.js';
import type { TypeContext } from './objects.js';

const isText = ({ type }: Parameter | Argument): boolean =>
  type.kind === 'pointer' && isTextCharacter(type.to);

/**
 * The callable with `...` in place of its last parameter, if that is a `va_list` that follows a format.
 * Nothing else tells what a list holds.
 */
export function asVariadic(callable: Callable): Callable | undefined {
  const [format, list] = callable.parameters.slice(-2);
  if (list?.type.kind !== 'library' || list.type.name !== 'va_list' || !format || !isText(format))
    return undefined;
  const isPlainCall = callable.kind !== 'constructor' && !callable.template && /^\w+$/.test(callable.name);
  return isPlainCall && callable.returns.kind !== 'unknown' && !callable.variadic
    ? { ...callable, parameters: callable.parameters.slice(0, -1), variadic: true }
    : undefined;
}

/** Whether it takes its arguments one by one, and does not look for the `%s` and `%d` that we pass them for. */
export function hasOwnFormat(callable: Callable, { unit }: TypeContext): boolean {
  const bodies = new CallGraph(unit).factsFrom(callable);
  const mentions = (letter: string): boolean =>
    bodies.some(({ numbers }) => numbers.includes(BigInt(letter.charCodeAt(0))));
  const takesArguments = bodies.some(({ externalCalls }) => externalCalls.includes('__builtin_va_arg'));
  return takesArguments && ![...'%sd'].every(mentions);
}

/** Gives `...` a few arguments, and holds the format or count before it to what is there. */
export function withVariadics(callable: Callable, parameters: Argument[], context: TypeContext): Argument[] {
  const last = parameters.at(-1);
  if (!callable.variadic) return parameters;
  const extra = (name: string, type: Type): Argument[] => {
    const shape = shapeOf(type, context);
    if (isSkip(shape)) return [];
    const present = shape.kind === 'text' ? { ...shape, nullable: false } : shape;
    return [{ name, type, role: 'value', held: type, pass: 'inline', shape: present }];
  };
  const constrained = (constraint: Constraint): Argument[] =>
    isPlainValue(last) ? [...parameters.slice(0, -1), { ...last, constraint }] : parameters;
  const terminator: Argument = {
    name: 'end',
    type: C_STRING,
    role: 'fixed',
    code: 'nullptr',
    pass: 'inline',
  };

  if (last && isText(last)) {
    const format = constrained({
      kind: 'format',
      directives: ['s', 'diuxc'],
      isOwn: hasOwnFormat(callable, context),
    });
    return [...format, ...extra('text', C_STRING), ...extra('number', INT), terminator];
  }
  if (last?.type.kind === 'integer' && suggests(last.name, 'length')) {
    const names = ['first', 'second', 'third'];
    return [
      ...constrained({ kind: 'range', low: 0n, high: BigInt(names.length) }),
      ...names.flatMap((name) => extra(name, INT)),
    ];
  }
  return [...parameters, terminator];
}
