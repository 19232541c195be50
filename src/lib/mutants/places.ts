// What a node's place in a body means for planting a fault there.
import type { Node } from '../analyze/source/syntax.js';
import type { Language } from '../model/project.js';

const WRAPPER = /^(parenthesized_expression|condition_clause)$/;
const COMPARISON = /^(<|<=|>|>=|==|!=)$/;
const LOGICAL = /^(&&|\|\|)$/;
const UNEVALUATED =
  /^(sizeof_expression|alignof_expression|offsetof_expression|decltype|static_assert_declaration|type_descriptor|parameter_list|macro_type_specifier|requires_expression|attribute_declaration)$/;
const CONSTANT =
  /^(template_argument_list|enumerator_list|bitfield_clause|field_declaration_list|gnu_asm_expression)$/;
const ASSERTION_FAILURE = /\b_*assert_(fail|rtn|func)\b/;

const operatorOf = (node: Node | undefined): string => node?.field('operator')?.type ?? '';

/** Without its parentheses. */
export function unwrapped(node: Node | undefined): Node | undefined {
  return node && WRAPPER.test(node.type) ? unwrapped(node.children.at(-1)) : node;
}

export const isUnevaluated = ({ type, role }: Node): boolean => UNEVALUATED.test(type) || role === 'type';

/** An assertion that holds can be weakened in any way without anything showing. */
export const isAssertion = ({ type, text }: Node): boolean =>
  type === 'expression_statement' && ASSERTION_FAILURE.test(text);

/** Whether evaluating it once more changes nothing. */
export const isPure = (node: Node): boolean =>
  node
    .descendants()
    .every(({ type }) => !/^((call|assignment|update|new|delete)_expression|compound_statement)$/.test(type));

export const isNullPointer = ({ text }: Node): boolean =>
  /^(nullptr|__null|(\( )*void \* \) 0( \))*)$/.test(text.trim());

/** Whether the compiler must know its value, so that no switch can stand within it. */
export function isConstantContext(node: Node, language: Language): boolean {
  const { type, role, parent, text } = node;
  if (role === 'size' || (role === 'condition' && parent?.child('constexpr'))) return true;
  if (role !== 'value' || parent?.type !== 'init_declarator') return CONSTANT.test(type) && /\b\d/.test(text);
  const specifiers =
    parent.parent?.children.filter((each) => each.role === undefined).map((each) => each.text.trim()) ?? [];
  const isFolded = language === 'c++' && specifiers.includes('const') && !/\b[A-Za-z_]/.test(text);
  return isFolded || specifiers.some((word) => /^(static|constexpr|thread_local)$/.test(word));
}

/** A comparison anywhere, or any other operand of `&&`, `||` or a branch. Those that only join conditions are none. */
export function isCondition(node: Node): boolean {
  const isNegation = (each: Node | undefined): boolean =>
    each?.type === 'unary_expression' && operatorOf(each) === '!';
  const joinsConditions = (each: Node | undefined): boolean =>
    LOGICAL.test(operatorOf(each)) || (isNegation(each) && isCompound(unwrapped(each?.field('argument'))));
  const isCompound = (each: Node | undefined): boolean =>
    joinsConditions(each) || COMPARISON.test(operatorOf(each));
  if (
    WRAPPER.test(node.type) ||
    joinsConditions(node) ||
    /^(number_literal|true|false|declaration|compound_statement)$/.test(node.type)
  )
    return false;
  if (COMPARISON.test(operatorOf(node)) || isNegation(node)) return true;
  let outer = node;
  while (outer.parent && WRAPPER.test(outer.parent.type) && outer.parent.children.at(-1) === outer)
    outer = outer.parent;
  const isOperand = LOGICAL.test(operatorOf(outer.parent)) && outer.role !== 'operator';
  return isOperand || (outer.role === 'condition' && outer.parent?.type !== 'switch_statement');
}
