// Which arguments a fuzzer may choose, and within what limits, so that a crash is the code's fault.
import { suggests } from '../model/guesses.js';
import type { Argument } from '../model/operation.js';
import type { Call } from '../model/scenario.js';
import { holdsCapacity, isAmbient, roleOf } from '../roles/index.js';
import { isIndex, LARGEST_FUZZED_SIZE } from '../roles/support/common.js';
import type { InCall } from '../roles/support/role.js';
import { isMadeFromBytes, type Reading } from './bytes.js';

/** Undefined where the bytes give nothing: an object, a length, or a format, which stays as its case has it. */
export function readingOf(argument: Argument): Reading | undefined {
  const { shape, name } = argument;
  const fuzzed = roleOf(argument).fuzzed(argument);
  if (!shape || fuzzed === 'nothing') return undefined;
  if (fuzzed === 'elements') return { kind: 'elements', shape };
  if (shape.kind !== 'integer' || shape.max < LARGEST_FUZZED_SIZE) return { kind: 'value', shape };
  if (argument.use?.isDivisor) return { kind: 'between', least: 1, most: LARGEST_FUZZED_SIZE };
  const isSize = holdsCapacity(argument) || suggests(name, 'length') || suggests(name, 'extent');
  return isSize || isIndex(argument)
    ? { kind: 'between', least: 0, most: LARGEST_FUZZED_SIZE }
    : { kind: 'value', shape };
}

/** Why one of the call's arguments cannot be left to a fuzzer. */
export function objectionToArguments({ operation, bindings }: Call): string | undefined {
  for (const [index, argument] of operation.arguments.entries()) {
    const binding = bindings[index];
    if (binding === 'unset' || typeof binding === 'number') continue;
    const objection =
      binding === 'null' ? 'is null in its cases' : objectionTo(argument, { operation, index });
    if (objection) return `${argument.name} ${objection}`;
  }
  return undefined;
}

function objectionTo(argument: Argument, call: InCall): string | undefined {
  const content = isAmbient(argument) || holdsCapacity(argument) ? undefined : argument.shape;
  return content && !isMadeFromBytes(content)
    ? 'cannot be made from bytes'
    : roleOf(argument).fuzzObjection(argument, call);
}
