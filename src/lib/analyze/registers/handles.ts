import type { Handle } from '../../model/registers.js';
import { hashOf } from '../../system/hash.js';
import { operatorOf, simpleNameOf } from '../bodies/expressions.js';
import { unwrap } from '../bodies/shapes.js';
import { variableNamed } from '../declarations/names.js';
import { pathOf } from '../declarations/paths.js';
import type { Scope } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';

/** Few devices have registers here. The address follows from the name, so that it is the same in every version. */
const FIRST_ADDRESS = 0x5800_0000n;
const SPACING = 0x1000n;

/** Of `global.member` or `(&global)->member`, where another file defines the global. */
export function handleIn(node: Node, scope: Scope): Handle | undefined {
  const whole = node.type === 'field_expression' ? node.field('argument') : undefined;
  const receiver = whole && unwrap(whole, scope);
  const isAddress = receiver?.type === 'pointer_expression' && operatorOf(receiver) === '&';
  const named = operatorOf(node) === '.' ? receiver : isAddress ? receiver.field('argument') : undefined;
  const inner = named && unwrap(named, scope);
  const global = inner?.type === 'identifier' ? variableNamed(pathOf(inner), scope)?.global : undefined;
  const known = global === undefined ? undefined : scope.catalog.globals.get(global);
  if (!global || !known?.isForeign || known.type.const) return undefined;
  const member = simpleNameOf(node);
  const place = BigInt(`0x${hashOf(global, member).slice(0, 4)}`) / 2n;
  return { global, member, address: FIRST_ADDRESS + place * SPACING };
}
