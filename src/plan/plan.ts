import type { ObjectClass, Operation, Plan } from '../model/operation.js';
import { isSkip, type Skip } from '../model/skip.js';
import type { Callable } from '../model/unit.js';
import { faultyAnnotation } from './annotations.js';
import { planCalls } from './calls.js';
import { planClasses } from './classes.js';
import { planInstance } from './makers.js';
import type { TypeContext } from './objects.js';
import { forbidden, hiddenByOverload, unconstructible, unsupplied } from './policy.js';

/** Plans every callable of a unit. Operations whose id is in `broken` did not compile and are left out. */
export function planUnit(context: TypeContext, broken: ReadonlyMap<string, Skip> = new Map()): Plan {
  const { unit } = context;
  const subjects = new Map<string, Operation[] | Skip>();
  for (const callable of unit.callables) {
    const calls =
      forbidden(callable) ??
      hiddenByOverload(callable, context) ??
      faultyAnnotation(callable) ??
      unconstructible(callable, context) ??
      planCalls(callable, context);
    subjects.set(callable.id, isSkip(calls) ? calls : workingOf(calls, (call) => broken.get(call.id)));
  }
  const calls = [...subjects.values()].flatMap((planned) => (isSkip(planned) ? [] : planned));
  const classes = planClasses(calls, context, (operation) => !broken.has(operation.id));
  const served = [...classes.values()].flatMap(({ producers, observers, releasers }) => [
    ...producers,
    ...observers,
    ...releasers,
  ]);

  // The constructor of an abstract class runs when its stub is made.
  for (const stub of served)
    if (stub.form.kind === 'stub' && stub.callable) subjects.set(stub.callable.id, [stub]);
  const operations = new Map([...calls, ...served].map((operation) => [operation.id, operation]));
  for (const callable of unit.callables) {
    const planned = subjects.get(callable.id);
    if (!planned || isSkip(planned)) continue;
    const own = planOwnInstance(callable, planned, classes, context);
    if (own) operations.set(own.id, own);
    else
      subjects.set(
        callable.id,
        workingOf(planned, (call) => unsupplied(call, classes, context)),
      );
  }
  return { unit, operations, subjects, classes };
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

/** The receiver that `instance_strategies.json` names for this one method. */
function planOwnInstance(
  callable: Callable,
  calls: Operation[],
  classes: Map<string, ObjectClass>,
  context: TypeContext,
): Operation | undefined {
  const { functions } = context.strategies.instances;
  const key = Object.keys(functions).find((name) => `::${callable.qualifiedName}`.endsWith(`::${name}`));
  const strategy = key === undefined ? undefined : functions[key];
  if (!strategy || !callable.owner || !classes.has(callable.owner)) return undefined;
  const producer = planInstance(`configured ${callable.id}`, callable.owner, strategy);
  for (const {
    arguments: [receiver],
  } of calls)
    if (receiver?.role === 'object') receiver.producer = producer;
  return producer;
}
