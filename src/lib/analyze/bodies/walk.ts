import { withoutReference, type Type } from '../../model/type.js';
import { declareAlias, declareUsing } from '../declarations/declare.js';
import { innerScope, type FunctionEntry, type Scope, type Variable } from '../declarations/scope.js';
import { applyDeclarator, baseTypeOf, isConstruction } from '../declarations/types.js';
import { constantOf } from '../declarations/variables.js';
import type { Node } from '../source/syntax.js';
import { elementOf, type Expressions } from './expressions.js';

export interface BodyVisitor {
  /** Every node in source order, with the names that are visible there. */
  node(node: Node, scope: Scope): void;
  /** A local variable. `initializer` may be a list of arguments. */
  local?(variable: Variable, initializer: Node | undefined, scope: Scope): void;
}

const BLOCKS = new Set([
  'compound_statement',
  'for_statement',
  'for_range_loop',
  'lambda_expression',
  'catch_clause',
]);
const DECLARATIONS = new Set(['declaration', 'type_definition', 'for_range_loop', 'parameter_declaration']);
const USINGS = new Set(['alias_declaration', 'using_declaration', 'namespace_alias_definition']);

/** A function's parameters as the variables of its body. */
export function parameterVariables({ callable }: FunctionEntry): Variable[] {
  return callable.parameters.map(({ name, type }) => ({ type, spelling: name, local: true }));
}

export function walkBody(
  entry: FunctionEntry,
  parameters: Variable[],
  expressions: Expressions,
  visitor: BodyVisitor,
): void {
  const { tokens, syntax } = entry.scope.catalog.text;
  const range = entry.definition?.body;
  if (!range) return;
  const head = entry.definition?.role === 'constructor' ? 'S :: S ( )' : 'void f ( )';
  const definition = syntax.parse(`${head} ${tokens.join(range)}`).root;
  const outermost = innerScope(entry.scope, { quiet: true });
  for (const variable of parameters) outermost.tables.variables.set(variable.spelling, variable);

  const blocks: { end: number; scope: Scope }[] = [];
  for (const node of definition.descendants()) {
    if (node.start < head.length) continue;
    while (node.start >= (blocks.at(-1)?.end ?? Infinity)) blocks.pop();
    let scope = blocks.at(-1)?.scope ?? outermost;
    if (BLOCKS.has(node.type)) blocks.push({ end: node.end, scope: (scope = innerScope(scope)) });
    if (DECLARATIONS.has(node.type)) declareLocals(node, scope, expressions, visitor);
    if (USINGS.has(node.type)) declareUsing(node, scope);
    visitor.node(node, scope);
  }
}

function declareLocals(node: Node, scope: Scope, expressions: Expressions, visitor: BodyVisitor): void {
  // The parameters of a function pointer name nothing.
  if (node.type === 'parameter_declaration' && node.parent?.parent?.type === 'function_declarator') return;
  const base = baseTypeOf(node, scope);
  for (const declarator of node.children.filter((child) => child.role === 'declarator')) {
    const declared = applyDeclarator(base, declarator, scope);
    const name = declared.name?.text;
    if (name === undefined || node.child('storage_class_specifier')?.text === 'extern') continue;
    if (node.type === 'type_definition') {
      declareAlias(name, declared.type, scope);
      continue;
    }
    const form = declared.function?.node;
    if (form && !isConstruction(form, scope) && !(base.kind === 'record' && scope.catalog.isCpp)) continue;
    const initializer = declarator.field('value') ?? node.field('value') ?? form?.field('parameters');
    const deduced = (): Type | undefined =>
      node.type === 'for_range_loop'
        ? elementOf(expressions.typeOf(node.field('right'), scope))
        : expressions.typeOf(initializer, scope);
    const declaredType = form ? base : declared.type;
    const inferred = base.kind === 'unknown' && base.name === 'auto' ? deduced() : undefined;
    const type: Type =
      inferred && declaredType.kind === 'reference'
        ? { ...declaredType, to: inferred }
        : (inferred ?? declaredType);
    const constant = constantOf(inferred ? withoutReference(declaredType) : type, initializer, scope);
    const variable: Variable = { type, spelling: name, local: true, constant };
    visitor.local?.(variable, initializer, scope);
    scope.tables.variables.set(name, variable);
  }
}
