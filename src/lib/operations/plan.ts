import type { Operation, Plan } from '../model/operation.js';
import { isSkip, type Skip } from '../model/skip.js';
import { takesObject } from '../roles/index.js';
import { faultyAnnotation } from './annotations.js';
import { irreplaceableAssembly } from './assembly.js';
import { planCalls } from './calls.js';
import { planClasses } from './classes.js';
import { planOwnReceiver } from './instances.js';
import { classOf } from './life-cycle.js';
import { planCalledNames } from './makers.js';
import type { TypeContext } from './objects.js';
import { outOfReach } from './peripherals.js';
import { forbidden, hiddenByOverload, unconstructible, unsupplied } from './policy.js';
import { withViewContents } from './views.js';

/** Plans every callable of a unit. Operations whose id is in `broken` did not compile and are left out. */
export function planUnit(context: TypeContext, broken: ReadonlyMap<string, Skip> = new Map()): Plan {
  const { unit } = context;
  const byCallable = new Map<string, Operation[] | Skip>();
  // Stored scenarios may pass a view that an earlier step made.
  const withViewObjects: Operation[] = [];
  for (const callable of unit.callables) {
    const plain =
      forbidden(callable) ??
      hiddenByOverload(callable, context) ??
      outOfReach(callable, unit) ??
      irreplaceableAssembly(callable) ??
      faultyAnnotation(callable) ??
      unconstructible(callable, context) ??
      planCalls(callable, context);
    const calls = isSkip(plain) ? plain : plain.map((call) => withViewContents(call, context));
    if (!isSkip(plain) && !isSkip(calls))
      withViewObjects.push(...plain.filter((call) => !calls.includes(call) && !broken.has(call.id)));
    byCallable.set(callable.id, isSkip(calls) ? calls : workingOf(calls, (call) => broken.get(call.id)));
  }
  const calls = [...byCallable.values()].flatMap((planned) => (isSkip(planned) ? [] : planned));
  const classes = planClasses(calls, context, (operation) => !broken.has(operation.id));
  const served = [...classes.values()].flatMap(({ producers, observers, releasers, standIn }) => [
    ...producers,
    ...observers,
    ...releasers,
    ...(standIn ? [standIn] : []),
  ]);

  // The constructor of an abstract class runs when its stub is made.
  for (const stub of served)
    if (stub.form.kind === 'stub' && stub.callable) byCallable.set(stub.callable.id, [stub]);
  const calledNames = served.flatMap(({ form }) =>
    form.kind === 'stub' ? planCalledNames(classOf({ classes }, form.stub.name)) : [],
  );
  const operations = new Map(
    [...calls, ...served, ...calledNames, ...withViewObjects].map((operation) => [operation.id, operation]),
  );
  for (const callable of unit.callables) {
    const planned = byCallable.get(callable.id);
    if (!planned || isSkip(planned)) continue;
    const producer = classes.has(callable.owner ?? '') ? planOwnReceiver(callable, context) : undefined;
    if (producer) {
      operations.set(producer.id, producer);
      for (const [receiver] of [
        ...planned,
        ...withViewObjects.filter((call) => call.callable === callable),
      ].map((call) => call.arguments))
        if (takesObject(receiver)) receiver.producer = producer;
    } else {
      const supplied = workingOf(planned, (call) => unsupplied(call, classes, context));
      byCallable.set(callable.id, supplied);
    }
  }
  return { unit, operations, byCallable, classes };
}

/** The calls with no objection, or the first objection if none is left. */
function workingOf(
  calls: Operation[],
  objectionTo: (call: Operation) => Skip | undefined,
): Operation[] | Skip {
  const objections = calls.map(objectionTo);
  const working = calls.filter((_, index) => !objections[index]);
  return working.length > 0 ? working : (objections[0] ?? working);
}
