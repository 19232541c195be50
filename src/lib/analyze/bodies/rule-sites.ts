import { isByte, type Type } from '../../model/type.js';
import { fold } from '../declarations/constants.js';
import type { Scope } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';
import { argumentsOf, elementOf, operatorOf, simpleNameOf, type Expressions } from './expressions.js';
import type { Rules, RuleTarget } from './rules.js';
import { isCondition, otherOperand, wrapped } from './shapes.js';

/** A subject where the code has it. `isInitial` means the first character of a text. */
interface Site extends RuleTarget {
  node: Node;
  isInitial?: boolean;
}

const MIRRORED: Record<string, string> = {
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
  '==': '==',
  '!=': '!=',
};
const COMPARES_TEXT = /^(__builtin_)?(strn?(case)?cmp|memcmp|strstr|strchr|strrchr|strpbrk|strc?spn)$/;
const SEARCHES_TEXT = /^(compare|r?find|find_(first|last)_(not_)?of|starts_with|ends_with|contains)$/;

const isText = (type: Type | undefined): boolean => {
  const element = elementOf(type);
  return type?.kind === 'library'
    ? /^std::string(_view)?$/.test(type.name)
    : element !== undefined && isByte(element);
};

const asText = (value: bigint | number | string): string =>
  typeof value === 'string' ? value : String.fromCharCode(Number(value) & 0xff).replace('\0', '');

/** Adds the values that the code around one mention of a parameter suggests. */
export function noteRules(rules: Rules, name: Node, scope: Scope, expressions: Expressions): void {
  let site: Site = { node: name, path: [], type: expressions.typeOf(name, scope) };
  for (let next: Site | undefined = site; next; next = widen(site, rules, scope, expressions)) {
    site = { ...next, node: wrapped(next.node, scope) };
  }
  const { node } = site;
  const { parent } = node;
  if (!parent) return;
  const operator = operatorOf(parent);
  const other = fold(otherOperand(node), scope)?.value;
  const statement = parent.type === 'condition_clause' ? parent.parent : parent;

  if (statement?.type === 'switch_statement') {
    const labels =
      statement.field('body')?.children.map((label) => fold(label.field('value'), scope)?.value) ?? [];
    const whole = labels.filter((label) => typeof label === 'bigint');
    if (site.isInitial) for (const label of whole) rules.add(site, asText(label), 0);
    else rules.switched(site, whole);
  } else if (other === undefined) {
    const isNumber = site.isLength || site.type?.kind === 'integer';
    if (isNumber && !site.isInitial && isCondition(node))
      for (const value of [0n, 1n]) rules.add(site, value, 2);
  } else if (site.isInitial) {
    if (operator in MIRRORED) rules.add(site, asText(other), 0);
  } else if (operator in MIRRORED && site.type?.kind !== 'pointer') {
    rules.compared(site, node.role === 'left' ? operator : (MIRRORED[operator] ?? ''), other);
  } else if (node.role === 'left' && operator === '=' && node === name) {
    rules.compared(site, '==', other);
  } else if (node.role === 'left' && operator === '%' && typeof other === 'bigint') {
    rules.divided(site, other);
  } else if (operator === '&' && typeof other === 'bigint') {
    for (const value of [other, 0n]) rules.add(site, value, 2);
  }
}

/** The next larger expression that is still about the parameter: a member, its length, what it points to. */
function widen(site: Site, rules: Rules, scope: Scope, expressions: Expressions): Site | undefined {
  const { node, path, type } = site;
  const { parent } = node;
  if (!parent || site.isLength || site.isInitial) return undefined;
  const at = (outer: Node, members: string[] = []): Site => {
    return { node: outer, path: [...path, ...members], type: expressions.typeOf(outer, scope) };
  };
  const isOptional = type?.kind === 'library' && type.name === 'std::optional';
  const isFirst =
    parent.type === 'subscript_expression' && node.role === 'argument' && / \[ 0 \]$/.test(parent.text);
  if (isFirst || (parent.type === 'pointer_expression' && operatorOf(parent) === '*')) {
    return isText(type)
      ? { ...site, node: parent, isInitial: true }
      : at(parent, isOptional ? ['value'] : []);
  }
  if (parent.type === 'argument_list' && parent.parent) return passedTo(parent.parent, site, rules, scope);
  if (parent.type !== 'field_expression' || node.role !== 'argument') return undefined;

  const member = simpleNameOf(parent);
  const call = parent.role === 'function' ? parent.parent : undefined;
  if (!call) return at(parent, isOptional ? ['value', member] : [member]);
  if (type?.kind !== 'library') return undefined;
  if (member === 'size' || member === 'length') return { node: call, path, isLength: true };
  if (member === 'value' && isOptional) return { ...at(call, ['value']), type: elementOf(type) };
  if (member === 'front' && isText(type)) return { ...site, node: call, isInitial: true };
  if (member === 'c_str' || member === 'data') return { ...site, node: call };
  if (member === 'empty') for (const value of [0n, 1n]) rules.add({ path, isLength: true }, value, 0);
  const sought =
    isText(type) && SEARCHES_TEXT.test(member) ? fold(argumentsOf(call)[0], scope)?.value : undefined;
  if (sought !== undefined) rules.add(site, asText(sought), 0);
  return undefined;
}

function passedTo(call: Node, site: Site, rules: Rules, scope: Scope): Site | undefined {
  const callee = call.field('function');
  const name = callee ? simpleNameOf(callee) : '';
  if (/^(__builtin_)?strlen$/.test(name)) return { node: call, path: site.path, isLength: true };
  if (/^(l{0,2}abs|fabsf?|to(lower|upper))$/.test(name)) return { ...site, node: call };
  if (!COMPARES_TEXT.test(name)) return undefined;
  const other = argumentsOf(call)
    .slice(0, 2)
    .find((value) => value !== site.node);
  const value = fold(other, scope)?.value;
  if (value !== undefined) rules.compared(site, '==', asText(value));
  return undefined;
}
