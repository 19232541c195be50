// The operations that an explorer needs beside those under test.
import { parse } from 'node:path';
import { sortedBy } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import { wordsOf } from '../model/names.js';
import type { Operation, Plan } from '../model/operation.js';
import { libraryInitialisersOf } from '../operations/initialisers.js';
import { classOf, objectArgumentsOf } from '../operations/life-cycle.js';
import { SharedState } from '../operations/shared-state.js';

/** Of other files' operations. More reach more states, and a hundred add about a second to each explorer's build. */
const MAX_FOREIGN = 160;
/** How many of them each class may have in one role, such as changing an object. The first that fits is used. */
const PER_ROLE = [Infinity, 32, 16, 8, 4];
const IN_PUBLIC_FOLDER = /(^|\/)include\//;

/** Keeps some of a class's producers, mutators or observers, in their order. */
type Narrowing = (operations: Operation[]) => Operation[];

/** The operations, and those that make, change, observe or release their objects. */
export function withHelpers(tested: Operation[], plan: Plan): Set<Operation> {
  let needed = new Set(tested);
  for (const most of PER_ROLE) {
    needed = closureOf(tested, plan, narrowingTo(most, tested, plan));
    if ([...needed].filter((each) => isForeign(each, plan)).length <= MAX_FOREIGN) break;
  }
  return needed;
}

/** Whether it belongs neither to the unit's source nor to the header of that name. */
function isForeign({ callable }: Operation, { unit }: Plan): boolean {
  return !!callable && parse(callable.definition?.file ?? '').name !== parse(unit.file).name;
}

/** The library's interface comes first, then what shares words with the tested callables, then what needs few objects. */
function narrowingTo(most: number, tested: Operation[], plan: Plan): Narrowing {
  const words = new Set(tested.flatMap(({ callable }) => wordsOf(callable?.name ?? '')));
  const costOf = (operation: Operation): number => {
    const { name = '', header = '' } = operation.callable ?? {};
    const shared = wordsOf(name).filter((word) => words.has(word)).length;
    return objectArgumentsOf(operation).length - 2 * shared - (IN_PUBLIC_FOLDER.test(header) ? 100 : 0);
  };
  // A container's lookup gives objects too, but brings all the container's members, of which many do not compile.
  const taken = new Set(tested.flatMap(objectArgumentsOf).map((argument) => argument.class));
  const isDetour = (operation: Operation): boolean => {
    const { template } = operation.callable ?? {};
    const isOfOtherClass = objectArgumentsOf(operation).some((argument) => !taken.has(argument.class));
    return !!template && (isOfOtherClass || template.guessed);
  };
  const narrowed = new Map<Operation[], Operation[]>();
  return (operations) =>
    memoised(narrowed, operations, () => {
      const foreign = operations.filter((each) => isForeign(each, plan));
      const isOnlyWay =
        operations.every(isDetour) &&
        [...plan.classes.values()].some(({ producers }) => producers === operations);
      const detours = isOnlyWay ? [] : foreign.filter(isDetour);
      const direct = foreign.filter((each) => !detours.includes(each));
      const dropped = new Set([...detours, ...sortedBy(direct, costOf).slice(most)]);
      return operations.filter((operation) => !dropped.has(operation));
    });
}

function closureOf(tested: Operation[], plan: Plan, narrow: Narrowing): Set<Operation> {
  const needed = new Set(tested);
  const prepared = new Set<string>();
  const shared = new SharedState(plan);
  if (shared.isRead())
    for (const operation of plan.operations.values()) if (shared.isSetter(operation)) needed.add(operation);
  const readers = tested.flatMap((operation) => shared.readersAfter(operation));
  for (const reader of [...shared.getters(), ...readers]) needed.add(reader);
  if (shared.isRead()) for (const operation of libraryInitialisersOf(plan)) needed.add(operation);
  for (const operation of needed) {
    const made = operation.result.object && classOf(plan, operation.result.object.class);
    const helpers = made ? [...made.releasers, ...narrow(made.observers), ...made.initializers] : [];
    const { formatter, openers = [], closers = [] } = made?.protocol ?? {};
    helpers.push(...(formatter ? [formatter] : []), ...openers, ...closers);
    for (const argument of objectArgumentsOf(operation)) {
      if (argument.producer) helpers.push(argument.producer);
      const { standIn } = classOf(plan, argument.class);
      if (standIn && !argument.mutable) helpers.push(standIn);
      if (prepared.has(argument.class) || needsNoProducers(operation, tested, plan)) continue;
      prepared.add(argument.class);
      const producers = narrow(classOf(plan, argument.class).producers);
      const kinds = new Set([
        argument.class,
        ...producers.flatMap(({ result }) => result.object?.class ?? []),
      ]);
      helpers.push(...producers, ...[...kinds].flatMap((kind) => narrow(classOf(plan, kind).mutators)));
    }
    for (const helper of helpers) needed.add(helper);
  }
  return needed;
}

/** A getter or release is given an object that is there already, so it calls for no producers. */
function needsNoProducers(operation: Operation, tested: Operation[], plan: Plan): boolean {
  const [receiver] = objectArgumentsOf(operation);
  const { observers, releasers } = classOf(plan, receiver?.class ?? '');
  return !tested.includes(operation) && (observers.includes(operation) || releasers.includes(operation));
}
