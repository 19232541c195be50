// The C++ that stands before each callable of the driver and logs its arguments and result.
import type { Renderer } from '../build/templates.js';
import { argumentKey, RESULT_KEY } from '../explore/explorer/thunks.js';
import { at, groupedBy } from '../model/lists.js';
import { hasReceiver, type Operation } from '../model/operation.js';
import { spell } from '../model/spelling.js';
import { withoutConst, withoutReference, type Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { decayed } from '../operations/buffers.js';
import { parametersOf, roleOf } from '../roles/index.js';
import { RECORDER } from '../roles/support/common.js';

/** A function of the driver, and the operations that can stand for a call of it, the fullest first. */
export interface Wrapped {
  /** Absent for a constructor that the compiler wrote. */
  callable?: Callable;
  operations: Operation[];
}

/** The keys of an argument's address and of the address of what a call made. */
export const addressKey = (index: number): string => `p${index}`;
export const MADE_KEY = 'made';

const SELF = 'askeleton_self';
const RESULT = 'askeleton_result';
const VOID: Type = { kind: 'void' };

const nameOf = (index: number): string => `askeleton_${argumentKey(index)}`;
const addressOf = (name: string): string => `__builtin_addressof(${name})`;
const logAddress = (key: string, pointer: string): string => `askeleton_log_address("${key}", ${pointer})`;

/** What can be wrapped. Variable arguments cannot be handed on, nor can a result of unknown type. */
export function wrappedOf(operations: Operation[]): Wrapped[] {
  const calls = operations.filter(
    ({ form, callable }) =>
      (form.kind === 'call' || form.kind === 'construct') &&
      callable &&
      !callable.variadic &&
      !('isWrapped' in form) &&
      withoutReference(callable.returns).kind !== 'unknown',
  );
  return [
    ...[...groupedBy(calls, ({ callable }) => callable)].map(([callable, group]) => ({
      callable,
      operations: group,
    })),
    ...operations
      .filter(({ form }) => form.kind === 'zeroed' && !form.isStandIn)
      .map((each) => ({ operations: [each] })),
  ];
}

/** The wrapper that a compiler's message about this file name is about. */
export function wrapperIndexOf(file: string): number | undefined {
  const index = /(?:^|\/)wrapper-(\d+)$/.exec(file)?.[1];
  return index === undefined ? undefined : Number(index);
}

/** The log names an operation by its place in `numbered`. */
export function renderWrappers(wrapped: Wrapped[], numbered: Operation[], renderer: Renderer): string {
  const wrappers = wrapped.map(({ callable, operations }) => {
    const first = at(operations, 0);
    const constructs = first.form.kind !== 'call';
    const types = [
      ...(hasReceiver(callable) ? [at(first.arguments, 0).type] : []),
      ...(callable?.parameters.map(({ type }) => decayed(type)) ?? []),
    ];
    const parameters = types.map((type, index) => ({ type: spell(withoutConst(type)), name: nameOf(index) }));
    return {
      returns: spell(constructs ? VOID : withoutConst(first.result.type)),
      // To the ABI, a method or constructor is a function whose first parameter is the object's address.
      parameters: [...(constructs ? [{ type: 'void*', name: SELF }] : []), ...parameters],
      attempts: operations.map((operation) => [
        `${RECORDER}operation(${numbered.indexOf(operation)})`,
        ...operation.arguments.flatMap((_, index) => argumentLogs(operation, index)),
        ...parameters.slice(parametersOf(operation).length).map(({ name }) => `${RECORDER}is_blank(${name})`),
      ]),
      results: constructs ? [logAddress(MADE_KEY, SELF)] : [...madeLogs(first), ...resultLogs(first)],
    };
  });
  return renderer.render('record/wrappers.cpp', { wrappers });
}

/** Expressions that log an argument, and are false if no case could pass the same. */
function argumentLogs(operation: Operation, index: number): string[] {
  const argument = at(operation.arguments, index);
  return roleOf(argument).log(argument, {
    operation,
    index,
    name: nameOf(index),
    key: `"${argumentKey(index)}"`,
    nameOf,
    logAddress: (pointer) => logAddress(addressKey(index), pointer),
  });
}

function madeLogs({ result: { object }, arguments: planned }: Operation): string[] {
  if (!object) return [];
  if (object.through !== undefined) {
    const name = nameOf(object.through);
    const isPointer = at(planned, object.through).type.kind === 'pointer';
    return [logAddress(MADE_KEY, isPointer ? `${name} ? *${name} : nullptr` : name)];
  }
  const { holding } = object;
  const pointer =
    holding === 'pointer' ? RESULT : holding === 'smart' ? `${RESULT}.get()` : addressOf(RESULT);
  return [logAddress(MADE_KEY, pointer)];
}

/** Only results that are spelled the same with no description of their type. */
function resultLogs({ result }: Operation): string[] {
  const type = withoutReference(result.type);
  const isPlain =
    ['bool', 'integer', 'float', 'enum'].includes(type.kind) ||
    (type.kind === 'pointer' && !result.pointee && result.countedBy === undefined) ||
    (type.kind === 'library' && type.name === 'std::string');
  return result.observed && isPlain ? [`${RECORDER}value("${RESULT_KEY}", ${RESULT})`] : [];
}
