import { operationsOf } from '../../lib/explore/session.js';
import type { BehaviorChange } from '../../lib/model/report.js';
import type { Shape } from '../../lib/model/shape.js';
import { isSkip } from '../../lib/model/skip.js';
import type { Type } from '../../lib/model/type.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { memberOf } from '../../lib/values/layout.js';
import { shapeOf } from '../../lib/values/shape.js';

/** Notes which of a change's values are strings: a `.cfg` spells `abc` alike as a string and as an enumerator. */
export function withTextsNamed(change: BehaviorChange, { plan, fixture }: PlannedTarget): BehaviorChange {
  const callable = plan.unit.callables.find(
    ({ qualifiedName, definition }) => qualifiedName === change.callable && definition?.line === change.line,
  );
  const [operation] = callable ? operationsOf(plan, callable) : [];
  if (!operation) return change;
  const shapeFor = (type: Type | undefined): Shape | undefined => {
    const shape = type && shapeOf(type, fixture.types);
    return shape && !isSkip(shape) ? shape : undefined;
  };
  const isText = (key: string): boolean => {
    const [root, ...members] = key.split('.');
    const argument = operation.arguments.find(({ name }) => name === root);
    const getter = plan.unit.callables.find(({ name }) => name === (members.at(-1) ?? root));
    const shape =
      root === 'result' ? shapeFor(operation.result.type) : (argument?.shape ?? shapeFor(argument?.type));
    return (
      (members.reduce((whole, name) => whole && memberOf(whole, name), shape) ?? shapeFor(getter?.returns))
        ?.kind === 'text'
    );
  };
  const isPrinted = (key: string): boolean => ['output', 'stdout', 'stderr', 'what'].includes(key);
  const strings = [...Object.keys(change.inputs), change.observed].filter(
    (key) => isPrinted(key) || isText(key),
  );
  return strings.length > 0 ? { ...change, strings } : change;
}
