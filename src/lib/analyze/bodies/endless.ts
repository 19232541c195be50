import { fold } from '../declarations/constants.js';
import type { Scope } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';

declare module '../../model/unit.js' {
  interface BodyFacts {
    /** One of its outermost statements is a loop with no way out. */
    loopsForever?: boolean;
  }
}

const BREAKABLE = /^(for|while|do|switch)_statement$|^for_range_loop$/;

/** Whether it is a loop such as `for (;;)` or `while (1)`, within no other statement, that nothing leaves. */
export function isEndlessLoop(loop: Node, scope: Scope): boolean {
  if (/_statement$|_loop$|_clause$|_expression$/.test(loop.parent?.parent?.type ?? '')) return false;
  const condition = loop.field('condition');
  const tested = condition?.type === 'condition_clause' ? condition.field('value') : condition;
  if (condition && !fold(tested, scope)?.value) return false;
  const leaves = (node: Node): boolean => {
    if (node.type !== 'break_statement') return /^(return|goto|co_return)_statement$/.test(node.type);
    let left = node.parent;
    while (left && !BREAKABLE.test(left.type)) left = left.parent;
    return left === loop;
  };
  return !loop.descendants().some(leaves);
}
