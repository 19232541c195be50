// Which arguments a fuzzer may choose, and within what limits, so that a crash is the code's fault.
import { suggests } from '../model/guesses.js';
import type { Argument, ArgumentOf } from '../model/operation.js';
import type { Call } from '../model/scenario.js';
import { isMadeFromBytes, type Reading } from './bytes.js';

const LARGEST_SIZE = 4096;

/** Undefined where the bytes give nothing: an object, a length, or a format, which stays as its case has it. */
export function readingOf(argument: Argument): Reading | undefined {
  const { shape } = argument;
  if (!shape || argument.role === 'global' || (argument.role === 'value' && argument.constraint))
    return undefined;
  if (argument.role === 'buffer' && argument.sizedLike !== undefined) return { kind: 'elements', shape };
  if (shape.kind !== 'integer' || shape.max < LARGEST_SIZE) return { kind: 'value', shape };
  if (argument.use?.isDivisor) return { kind: 'between', least: 1, most: LARGEST_SIZE };
  const isSize =
    argument.role === 'out-buffer' || suggests(argument.name, 'length') || suggests(argument.name, 'extent');
  return isSize || isIndex(argument)
    ? { kind: 'between', least: 0, most: LARGEST_SIZE }
    : { kind: 'value', shape };
}

/** Why one of the call's arguments cannot be left to a fuzzer. */
export function objectionToArguments({ operation, bindings }: Call): string | undefined {
  const planned = operation.arguments;
  const measured = new Set(planned.flatMap((argument) => (argument.role === 'length' ? [argument.of] : [])));
  for (const [index, argument] of planned.entries()) {
    const binding = bindings[index];
    const endsVariadics = argument.role === 'fixed' && operation.callable?.variadic;
    if (binding === 'unset' || typeof binding === 'number' || endsVariadics) continue;
    const fault = binding === 'null' ? 'is null in its cases' : faultOf(argument, measured.has(index));
    if (fault) return `${argument.name} ${fault}`;
  }
  return undefined;
}

function faultOf(argument: Argument, hasLength: boolean): string | undefined {
  if (argument.role === 'global') return argument.shape && 'is a global that its cases set by hand';
  if (argument.shape && argument.role !== 'out-buffer' && !isMadeFromBytes(argument.shape))
    return 'cannot be made from bytes';
  switch (argument.role) {
    case 'fixed':
      return argument.code === 'nullptr' && !argument.use?.nullChecked ? 'could only be null' : undefined;
    case 'out-buffer':
      return hasLength ? undefined : 'is written to, and no parameter says how much room it has';
    case 'buffer':
      return hasLength || argument.sizedLike !== undefined
        ? undefined
        : 'is a buffer, and no parameter says how long it is';
    case 'value':
      return faultOfValue(argument);
    default:
      return undefined;
  }
}

function faultOfValue(argument: ArgumentOf<'value'>): string | undefined {
  const { shape, held, use } = argument;
  if (held.kind === 'pointer' && !held.to.const)
    return 'is written to, and no parameter says how much room it has';
  if (shape?.kind !== 'integer') return undefined;
  if (use?.isDivisor && shape.max < LARGEST_SIZE) return 'is a divisor';
  const isChecked = use?.rules.some(({ value }) => typeof value === 'bigint' && value > 1n);
  return isIndex(argument) && !shape.character && !isChecked ? 'is an index with no known limit' : undefined;
}

const isIndex = (argument: Argument): boolean => argument.use?.isIndex || suggests(argument.name, 'index');
