// Which operations make and release objects.
import { nameAffinity, suggests } from '../model/guesses.js';
import { sortedBy } from '../model/lists.js';
import {
  hasReceiver,
  type ArgumentOf,
  type ObjectClass,
  type Operation,
  type Plan,
} from '../model/operation.js';
import type { Field } from '../model/unit.js';
import { changesObject, isLength, parametersOf, takesObject } from '../roles/index.js';

export function objectArgumentsOf(operation: Operation): ArgumentOf<'object'>[] {
  return operation.arguments.filter(takesObject);
}

/** Whether it makes a new object, and does not merely hand out one that is there. */
export const isCreation = (call: Operation): boolean =>
  call.form.kind !== 'call' || call.result.object?.holding === 'value' || suggests(call.name, 'creation');

const releaseVerdicts = new WeakMap<Operation, boolean>();

/** Whether the operation ends the life of its only object, going by its name and form. */
export function isRelease(operation: Operation): boolean {
  let verdict = releaseVerdicts.get(operation);
  if (verdict === undefined) {
    const [subject, ...others] = parametersOf(operation).filter((argument) => !isLength(argument));
    const alone = changesObject(subject) && others.length === 0 && !operation.result.object;
    const named = hasReceiver(operation.callable)
      ? suggests(operation.name, 'selfRelease')
      : suggests(operation.name, 'release') ||
        suggests(operation.name, 'unmounting') ||
        operation.name === 'fclose';
    verdict = alone && named;
    releaseVerdicts.set(operation, verdict);
  }
  return verdict;
}

export function classOf({ classes }: Pick<Plan, 'classes'>, key: string): ObjectClass {
  const objectClass = classes.get(key);
  if (!objectClass) throw new Error(`No class ${key} was planned.`);
  return objectClass;
}

/** Whether it has a standard container of raw pointers, and no call that a test could empty that with at the end. */
export function collectsPointers(plan: Plan, key: string): boolean {
  const { mutators, releasers } = classOf(plan, key);
  const isContainer = ({ type }: Field): boolean =>
    type.kind === 'library' &&
    type.arguments.some(
      (each) => typeof each !== 'string' && each.kind === 'pointer' && each.to.kind === 'record',
    );
  const cleansUp = (call: Operation): boolean =>
    !!call.callable && parametersOf(call).length === 1 && suggests(call.name, 'release');
  return (
    !!plan.unit.records.get(key)?.fields.some(isContainer) && ![...mutators, ...releasers].some(cleansUp)
  );
}

/** What may release the object that `producer` makes, likeliest first. `partner` is the call that set it up. */
export function releasersFor(plan: Plan, producer: Operation, partner = producer): Operation[] {
  const made = producer.result.object;
  if (!made || made.const || made.holding === 'smart' || made.holding === 'reference') return [];
  const { releasers, protocol } = classOf(plan, made.class);
  if (protocol?.closers.length && producer.form.kind === 'zeroed') return protocol.closers;
  const fitting = releasers.filter((releaser) => {
    const needsCount = releaser.arguments.some(isLength);
    const onVariable = made.holding === 'value';
    if (onVariable && (releaser.callable?.kind !== 'function' || producer.form.kind === 'construct'))
      return false;
    return !needsCount || producer.result.countedBy !== undefined;
  });
  return sortedBy(fitting, (releaser) => {
    const [subject] = objectArgumentsOf(releaser);
    const specific = subject?.class === made.class ? 2 : 0;
    return releaser.callable ? -10 - specific - nameAffinity(partner.callable, releaser.callable) : 0;
  });
}
