import { appendTo } from '../../model/lists.js';
import { typesWithin, withoutConst, withoutReference, type Type } from '../../model/type.js';
import type { Node } from '../source/syntax.js';
import { declareFunction, readFunction, type FunctionSyntax } from './functions.js';
import { guessedArguments } from './guessed-arguments.js';
import { isDependent } from './library.js';
import { typeNamed } from './names.js';
import { pathOf } from './paths.js';
import {
  innerScope,
  lookUp,
  type Argument,
  type FunctionTemplate,
  type Scope,
  type Template,
} from './scope.js';
import { spellArgument } from './spelling.js';
import {
  bind,
  bindPlaceholders,
  configuredArguments,
  deduce,
  distinct,
  MAX_USED_INSTANCES,
  resolveArguments,
} from './template-arguments.js';
import { applyDeclarator, baseTypeOf, decayed } from './types.js';

const CONDITION = /(en|dis)able_if/;

function syntaxOf({ declaration }: Template, scope: Scope): FunctionSyntax | undefined {
  const node = scope.catalog.parse(declaration);
  const declarator = node?.field('declarator');
  return node && declarator && { declaration, declarator, base: baseTypeOf(node, scope), scope };
}

export function declareFunctionTemplate(form: Template): void {
  const { specifiers, body } = form.declaration;
  const syntax = syntaxOf(form, bindPlaceholders(form));
  const pattern = syntax && readFunction(syntax);
  if (!pattern || (specifiers.has('friend') && !body)) return;
  const { home, callable } = pattern;
  const name = form.declaration.name?.text ?? callable.name;
  const key = `${form.parameters.length} ${callable.id}`;
  // Overloads may differ only in their constraints, so two definitions are never the same template.
  const earlier = home.tables.functionTemplates
    .get(name)
    ?.find((other) => other.key === key && body && !other.forms.some(({ declaration }) => declaration.body));
  if (earlier) {
    earlier.forms.push(form);
    return;
  }
  const template: FunctionTemplate = { name, home, key, pattern: callable, forms: [form], uses: [] };
  appendTo(home.tables.functionTemplates, name, template);
  home.catalog.functionTemplates.push(template);
}

/** Notes the arguments that a call gives a template, written out or through the types of its values. */
export function noteCall(
  template: FunctionTemplate,
  explicit: Argument[],
  values: (Type | undefined)[],
): void {
  const { parameters } = template.pattern;
  const [form] = template.forms;
  const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
  if (!form || values.length < required || values.length > parameters.length) return;
  const found = [...explicit];
  parameters.forEach(({ type }, at) => {
    const value = values[at];
    if (!value || !isDependent(type)) return;
    const actual = type.kind === 'reference' && value.kind !== 'array' ? withoutConst(value) : decayed(value);
    deduce([withoutConst(withoutReference(type))], [actual], found, form.scope.catalog);
  });
  const isComplete = Object.keys(found).length === found.length && !found.some(isDependent);
  if (isComplete && found.length > 0 && bind(form, found, { quiet: true })) template.uses.push(found);
}

/** An explicit instantiation, such as `template class Stack<float>;`, is a use. */
export function noteInstantiation(node: Node, scope: Scope): void {
  const { name, type } = applyDeclarator(baseTypeOf(node, scope), node.field('declarator'), scope);
  const tag = (node.field('type') ?? node).field('name');
  if (!name && tag) typeNamed(pathOf(tag), scope);
  const last = name && pathOf(name).at(-1);
  if (!last || type.kind !== 'function') return;
  const explicit = last.arguments ? resolveArguments(last.arguments, scope) : [];
  for (const template of lookUp(scope, 'functionTemplates', last.name) ?? []) {
    noteCall(template, explicit, type.parameters.map(withoutReference));
  }
}

/** Declares the instances that the configuration names, else those that the unit uses, else guesses. */
export function listFunctionInstances(template: FunctionTemplate): void {
  const { name, home, forms } = template;
  const [first] = forms;
  if (!first) return;
  const configured = forms.flatMap((form) => configuredArguments([home.prefix + name, name], form));
  const enabled = (lists: Argument[][]): Argument[][] =>
    distinct(lists).filter((list) => !isDisabled(first, list));
  const known =
    configured.length > 0 ? enabled(configured) : enabled(template.uses).slice(0, MAX_USED_INSTANCES);
  const guessed = known.length === 0 || home.instantiation?.guessed === true;
  for (const list of known.length > 0
    ? known
    : enabled([...alternativesFor(template), ...guessedArguments(first)])) {
    const complete = bind(first, list)?.arguments ?? [];
    for (const form of forms) {
      const bound = bind(form, complete, { instantiation: { guessed } });
      const syntax = bound && syntaxOf(form, innerScope(bound.scope));
      if (syntax)
        declareFunction({
          ...syntax,
          templateArguments: list.map(spellArgument),
          forwards: isForwarding(template),
        });
    }
  }
}

const isForwarding = ({ pattern: { kind, parameters } }: FunctionTemplate): boolean =>
  kind === 'constructor' &&
  parameters.length === 1 &&
  parameters.every(({ type }) => type.kind === 'reference' && type.rvalue && type.to.kind === 'unknown');

/** A member template of a class that wraps a `std::variant` usually takes one of its alternatives. */
function alternativesFor({ home, forms }: FunctionTemplate): Argument[][] {
  const [parameter, second] = forms[0]?.parameters ?? [];
  if (parameter?.kind !== 'type' || second) return [];
  return (home.entry?.record.fields ?? [])
    .flatMap(({ type }) => (type.kind === 'library' && type.name === 'std::variant' ? type.arguments : []))
    .filter((alternative) => spellArgument(alternative) !== 'std::monostate')
    .slice(0, MAX_USED_INSTANCES)
    .map((alternative) => [alternative]);
}

/** Whether an `enable_if` rules these arguments out, which leaves them to the overload that takes them. */
function isDisabled(form: Template, list: Argument[]): boolean {
  if (![form.declaration.head, ...form.declaration.templates].some((text) => CONDITION.test(text)))
    return false;
  const { scope, arguments: complete = [] } = bind(form, list) ?? {};
  const syntax = scope && syntaxOf(form, scope);
  if (!scope || !syntax) return false;
  const types = [
    applyDeclarator(syntax.base, syntax.declarator, scope).type,
    ...form.parameters.filter(({ kind }) => kind === 'value').map(({ node }) => baseTypeOf(node, scope)),
    ...complete.filter((argument) => typeof argument !== 'string'),
  ];
  return types.flatMap(typesWithin).some((type) => type.kind === 'unknown' && CONDITION.test(type.name));
}
