import { castOf } from '../declarations/constants.js';
import type { Scope } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';
import { operatorOf } from './expressions.js';

/** The expression within any parentheses and casts. */
export function unwrap(node: Node, scope: Scope): Node {
  const inner = node.type === 'parenthesized_expression' ? node.children[0] : castOf(node, scope)?.operand;
  return inner ? unwrap(inner, scope) : node;
}

/** The expression with the parentheses and casts around it. */
export function wrapped(node: Node, scope: Scope): Node {
  const { parent } = node;
  const outer = parent?.type === 'argument_list' ? parent.parent : parent;
  if (!outer) return node;
  const wraps = outer.type === 'parenthesized_expression' || castOf(outer, scope)?.operand === node;
  return wraps ? wrapped(outer, scope) : node;
}

export function otherOperand(node: Node): Node | undefined {
  return node.role === 'left' || node.role === 'right'
    ? node.parent?.field(node.role === 'left' ? 'right' : 'left')
    : undefined;
}

export const isNull = (node: Node): boolean => node.type === 'null' || node.text === 'nullptr';

/** Whether only the truth of the expression is used. */
export function isCondition(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  const statement = parent.type === 'condition_clause' ? parent.parent : parent;
  const isTested = node.role === 'condition' || parent.type === 'condition_clause';
  return isTested ? statement?.type !== 'switch_statement' : /^(!|&&|\|\|)$/.test(operatorOf(parent));
}

/** Whether the expression is part of an `assert`, which states a precondition and handles nothing. */
export function isAsserted(node: Node): boolean {
  let statement: Node | undefined = node;
  while (statement && !/_statement$|^declaration$/.test(statement.type)) statement = statement.parent;
  const failure = statement?.type === 'if_statement' ? statement.field('alternative') : statement;
  return failure !== undefined && /^(else )?[^;]*(; else )?\b_*assert_(fail|rtn|func)\b/.test(failure.text);
}
