import { identifierFrom, simpleName, wordsOf } from '../model/names.js';
import {
  hasReceiver,
  operationIdOf,
  type Argument,
  type Operation,
  type Result,
} from '../model/operation.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { CALL_LIMIT, isLength, isPlainValue, isRegisters, planAmbient, roleOf } from '../roles/index.js';
import { shapeOf } from '../values/shape.js';
import { planParameters } from './arguments.js';
import { planFakes } from './fakes.js';
import type { TypeContext } from './objects.js';
import { NO_RESULT, planResult } from './results.js';
import { asVariadic, hasOwnFormat, withVariadics } from './variadics.js';

const OPERATOR_NAMES: Record<string, string> = {
  '+': 'plus', '-': 'minus', '*': 'star', '/': 'divide', '%': 'modulo', '^': 'xor', '&': 'and', '|': 'or',
  '~': 'complement', '!': 'not', '=': 'assign', '<': 'less', '>': 'greater', '==': 'equal', '!=': 'not_equal',
  '<=': 'less_equal', '>=': 'greater_equal', '<=>': 'compare', '<<': 'shift_left', '>>': 'shift_right',
  '&&': 'logical_and', '||': 'logical_or', '++': 'increment', '--': 'decrement', '()': 'call',
  '[]': 'subscript', '->': 'arrow', ',': 'comma',
}; // prettier-ignore

/** The ways to call a callable: with every argument, and without those that have defaults. */
export function planCalls(callable: Callable, context: TypeContext): Operation[] | Skip {
  const { arguments: parameters, skip } = planParameters(callable, context);
  const required = callable.parameters.filter((parameter) => !parameter.hasDefault).length;
  if (skip && parameters.length < required) return planWrapped(callable, context) ?? skip;

  const operations = skip
    ? []
    : [callWith(callable, callable.id, withVariadics(callable, parameters, context), context)];
  // The call with defaults must not keep a length whose buffer it leaves out.
  const cutsNoPair = parameters
    .slice(0, required)
    .every((argument) => !isLength(argument) || argument.of < required);
  if (required < callable.parameters.length && cutsNoPair) {
    const shortened = planParameters(
      { ...callable, parameters: callable.parameters.slice(0, required) },
      context,
    );
    if (!shortened.skip)
      operations.push(callWith(callable, operationIdOf(callable.id, true), shortened.arguments, context));
  }
  return operations.length > 0 || !skip ? operations : skip;
}

/** The call of one that takes a format and a `va_list`. */
function planWrapped(callable: Callable, context: TypeContext): Operation[] | Skip | undefined {
  const variadic = asVariadic(callable);
  if (!variadic || hasOwnFormat(callable, context)) return undefined;
  const { arguments: parameters, skip } = planParameters(variadic, context);
  if (skip) return skip;
  // A pointer to the end of a buffer, say, is no format.
  if (!isPlainValue(parameters.at(-1))) return undefined;
  const call = callWith(callable, callable.id, withVariadics(variadic, parameters, context), context);
  return [{ ...call, form: { kind: 'call', isWrapped: true } }];
}

function callWith(callable: Callable, id: string, parameters: Argument[], context: TypeContext): Operation {
  const receiver = planReceiver(callable, context);
  const shifted = receiver ? [receiver, ...parameters.map(afterReceiver)] : parameters;
  const ambient = planAmbient(callable, context);
  const fakes = planFakes(callable, context);
  // Its fakes may also come with its arguments.
  const isStopped =
    callable.definition?.facts.loopsForever &&
    callable.kind !== 'constructor' &&
    (fakes.length + shifted.length > 0 || ambient.some(isRegisters));
  const planned = [...shifted, ...ambient, ...fakes, ...(isStopped ? [CALL_LIMIT] : [])];
  const constructs = callable.kind === 'constructor';
  return {
    id,
    name: operationName(callable),
    form: { kind: constructs ? 'construct' : 'call' },
    callable,
    arguments: planned,
    result: constructs
      ? planConstructed(callable.owner ?? '', context)
      : isStopped
        ? NO_RESULT
        : planResult(callable, planned, context),
  };
}

/** Shifts the positions by which an argument refers to another. */
function afterReceiver(argument: Argument): Argument {
  return roleOf(argument).shifted?.(argument, 1) ?? argument;
}

function operationName({ name }: Callable): string {
  const symbol = /^operator\s*([^\w\s].*)$/.exec(name)?.[1]?.replace(/\s/g, '');
  if (!symbol) return /^\w+$/.test(name) ? name : identifierFrom(name);
  return `operator_${OPERATOR_NAMES[symbol] ?? `${OPERATOR_NAMES[symbol.slice(0, -1)] ?? 'other'}_assign`}`;
}

/** What a person would call a variable of the class: `document` for `XMLDocument`. */
export function variableNameFor(className: string): string {
  const words = wordsOf(simpleName(className).replace(/_[ts]$/, '')).filter((word) => !/^\d/.test(word));
  const last = words.at(-1) ?? 'object';
  return last.length > 2 ? last : words.join('_') || last;
}

export function planConstructed(record: string, context: TypeContext): Result {
  if (!context.isObject(record)) return { type: { kind: 'record', name: record }, observed: true };
  return { ...NO_RESULT, object: { class: record, holding: 'value', const: false } };
}

function planReceiver(callable: Callable, context: TypeContext): Argument | undefined {
  if (!hasReceiver(callable) || !callable.owner) return undefined;
  const held: Type = { kind: 'record', name: callable.owner };
  const moved = callable.refQualifier === '&&';
  const common = {
    name: variableNameFor(callable.owner),
    type: { kind: 'reference', to: { ...held, const: callable.const }, rvalue: moved } satisfies Type,
  };
  const shape = shapeOf(held, context);
  if (isSkip(shape)) {
    return {
      ...common,
      role: 'object',
      class: callable.owner,
      pass: moved ? 'move' : 'reference',
      mutable: !callable.const,
    };
  }
  return {
    ...common,
    role: 'value',
    held,
    pass: moved ? 'move' : 'variable',
    shape,
    observed: !callable.const && !moved,
  };
}
