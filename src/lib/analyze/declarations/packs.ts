import { INT } from '../../values/built-in.js';
import type { Node } from '../source/syntax.js';
import { integer, parseNumber } from './constants.js';
import { innerScope, lookUp, type Argument, type Scope } from './scope.js';

/** Makes a template parameter stand for its argument. */
export function bindName(scope: Scope, name: string, argument: Argument): void {
  if (typeof argument !== 'string') {
    scope.tables.types.set(name, { kind: 'type', type: argument });
    return;
  }
  const truth = ['false', 'true'].indexOf(argument);
  const constant = truth >= 0 ? integer(BigInt(truth)) : parseNumber(argument);
  scope.tables.variables.set(name, { type: INT, spelling: argument, constant });
}

/** One scope for each element of the pack that the node names. */
export function expandPack(node: Node, scope: Scope): Scope[] {
  for (const name of node.text.match(/\w+/g) ?? []) {
    const pack = lookUp(scope, 'types', name);
    if (pack?.kind !== 'pack') continue;
    return pack.elements.map((element) => {
      const inner = innerScope(scope);
      bindName(inner, name, element);
      return inner;
    });
  }
  return [scope];
}
