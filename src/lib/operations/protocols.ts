// Variables that are ready only between two calls: `mount(&fs, &config)` and `unmount(&fs)`, or
// `open(&fs, &file, path)` and `close(&fs, &file)`.
import { CallGraph } from '../model/call-graph.js';
import { suggests, type Meaning } from '../model/guesses.js';
import { sortedBy } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { Argument, ObjectClass, Operation, Plan, Protocol } from '../model/operation.js';
import { spellResolved } from '../model/spelling.js';
import { isFileLocal, type Unit } from '../model/unit.js';
import { parametersOf, takesObject } from '../roles/index.js';
import { makesDevice } from './makers.js';

/** What a call does in the protocol of the class `key`. */
export interface ProtocolStep {
  does: 'format' | 'open' | 'close';
  key: string;
  protocol: Protocol;
}

const signatureOf = (call: Operation, count?: number): string =>
  parametersOf(call)
    .slice(0, count)
    .map(({ type }) => spellResolved(type))
    .join();

const changedClassOf = (argument: Argument | undefined): string | undefined =>
  takesObject(argument) && argument.mutable && argument.pass === 'pointer' ? argument.class : undefined;

/** The functions with such a name that change an object of the class at this argument. */
const named = (calls: Operation[], meaning: Meaning, key: string, index: number): Operation[] =>
  calls.filter(
    (call) =>
      call.callable?.kind === 'function' &&
      changedClassOf(call.arguments[index]) === key &&
      suggests(call.name, meaning),
  );

export const mountOf = ({ key, mutators }: ObjectClass): Operation | undefined =>
  named(mutators, 'mounting', key, 0)[0];

export function protocolOf(objectClass: ObjectClass): Protocol | undefined {
  const { key, producers, mutators, releasers, initializers } = objectClass;
  if (!producers.some(({ form }) => form.kind === 'zeroed')) return undefined;
  const mount = mountOf(objectClass);
  if (mount) {
    const formatters = named(mutators, 'formatting', key, 0);
    return {
      formatter: formatters.find((call) => signatureOf(call) === signatureOf(mount)),
      openers: [mount],
      closers: named(releasers, 'unmounting', key, 0),
      index: 0,
    };
  }
  const [closer] = named(mutators, 'release', key, 1).filter((call) => {
    const owner = changedClassOf(call.arguments[0]);
    return parametersOf(call).length === 2 && owner !== undefined && owner !== key;
  });
  const openers = named(mutators, 'opening', key, 1).filter(
    (call) => closer && signatureOf(call, 2) === signatureOf(closer),
  );
  return closer && openers.length > 0 && initializers.length === 0
    ? { openers: sortedBy(openers, (call) => call.arguments.length), closers: [closer], index: 1 }
    : undefined;
}

const stepsByPlan = new WeakMap<Plan, Map<Operation, ProtocolStep>>();

export const protocolStepsOf = (plan: Plan): ReadonlyMap<Operation, ProtocolStep> =>
  memoised(stepsByPlan, plan, () => findProtocolSteps(plan));

function findProtocolSteps(plan: Plan): Map<Operation, ProtocolStep> {
  const steps = new Map<Operation, ProtocolStep>();
  for (const { key, protocol } of plan.classes.values()) {
    if (!protocol) continue;
    if (protocol.formatter) steps.set(protocol.formatter, { does: 'format', key, protocol });
    for (const opener of protocol.openers) steps.set(opener, { does: 'open', key, protocol });
    for (const closer of protocol.closers) steps.set(closer, { does: 'close', key, protocol });
  }
  return steps;
}

export const protocolStepOf = (plan: Plan, operation: Operation): ProtocolStep | undefined =>
  protocolStepsOf(plan).get(operation);

/**
 * Leaves out the `static` functions of a file system on a device, where one of the others calls them. They take
 * its inner structures, which only their callers can get right.
 */
export function withoutInnerCalls(calls: Operation[], plan: Plan): Operation[] {
  if (protocolStepsOf(plan).size === 0 || ![...plan.operations.values()].some(makesDevice)) return calls;
  const graph = new CallGraph(plan.unit);
  const reached = new Set(
    calls
      .flatMap(({ callable }) => (isFileLocal(callable) ? [] : graph.factsFrom(callable)))
      .flatMap((facts) => facts.calls),
  );
  const isInner = ({ callable, arguments: planned }: Operation): boolean =>
    isFileLocal(callable) &&
    reached.has(callable?.id ?? '') &&
    planned.some((argument) => takesObject(argument) && plan.classes.get(argument.class)?.protocol);
  return calls.filter((call) => !isInner(call));
}

/** Code that is true unless the status in the variable `result` is plainly a failure. */
export function successCondition(
  { result: { type, observed } }: Operation,
  result: string,
  unit: Unit,
): string {
  if (!observed) return 'true';
  if (type.kind === 'bool') return result;
  if (type.kind === 'integer' && type.signed) return `${result} >= 0`;
  const enumerators = type.kind === 'enum' ? (unit.enums.get(type.name)?.enumerators ?? []) : [];
  const success = enumerators.find(({ name }) => suggests(name, 'successCode'));
  return success ? `(long long)${result} == ${success.value}` : 'true';
}
