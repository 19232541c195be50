import { spellResolved } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import type { Declaration } from '../source/declaration.js';
import type { Item, Namespace } from '../source/outline.js';
import type { Node } from '../source/syntax.js';
import { declareClassTemplate, noteOutOfLineMember } from './class-templates.js';
import { declareEnum } from './enums.js';
import { declareFunctionTemplate, noteInstantiation } from './function-templates.js';
import { declareFunction, inheritConstructors } from './functions.js';
import { resolvePath, scopeOf, variableNamed } from './names.js';
import { pathOf } from './paths.js';
import { declareRecord } from './records.js';
import { findMember, homeOf, innerScope, strictest, type Scope } from './scope.js';
import { spellName } from './spelling.js';
import { templateOf } from './template-arguments.js';
import { applyDeclarator, baseTypeOf, declaredName, isConstruction, typeOfDescriptor } from './types.js';
import { declareVariable } from './variables.js';

export function declareAll(items: Item[], scope: Scope): void {
  for (const item of items) {
    if (item.kind === 'namespace') declareAll(item.items, openNamespace(item, scope));
    else declare(item, scope);
  }
}

function openNamespace({ name, inline }: Namespace, parent: Scope): Scope {
  const known = parent.tables.types.get(name);
  if (known?.kind === 'namespace') return known.scope;
  const prefix = name ? `${parent.prefix}${name}::` : parent.prefix;
  const internal = parent.internal || !name;
  const scope = innerScope(parent, { kind: 'namespace', prefix, patternPrefix: prefix, internal });
  parent.tables.types.set(name, { kind: 'namespace', scope });
  if (inline || !name) parent.inherited.push(scope);
  return scope;
}

/** `bound` is how many of its `template <…>` lists the scope already supplies. */
export function declare(declaration: Declaration, scope: Scope, bound = 0): void {
  const { head, specifiers, body } = declaration;
  if (specifiers.has('friend') && !declaration.name) return;
  if (head.startsWith('concept ') && declaration.templates.length > 0)
    return declareConcept(declaration, scope);
  const node = scope.catalog.parse(declaration);
  if (!node) return declareUnreadable(declaration, scope);
  if (specifiers.has('template')) return noteInstantiation(node, scope);
  const header = declaration.templates.slice(bound).find((text) => text !== 'template < >');
  const postponed = homeOf(scope).kind === 'record' ? scope.instantiation?.postponed : undefined;
  const isFunction = body !== undefined || (!specifiers.has('typedef') && isPrototype(node, scope));
  if (postponed && isFunction) {
    postponed.push(() => declare(declaration, scope, bound));
  } else if (header !== undefined) {
    declareTemplate(declaration, node, header, scope, isFunction, bound);
  } else if (/^(using|namespace) /.test(head) && scope.catalog.isCpp) {
    declareUsing(node, scope, declaration);
  } else {
    declareNames(node, declaration, scope);
  }
}

/** Only its qualified name is needed, to ask the compiler whether a type satisfies it. */
function declareConcept(declaration: Declaration, scope: Scope): void {
  const name = declaration.head.split(' ')[1] ?? '';
  scope.tables.types.set(name, { kind: 'system', name: scope.prefix + name });
  scope.catalog.noteData(name, declaration);
}

/** A struct with a member that we cannot read must not pass for one without it. */
function declareUnreadable(declaration: Declaration, scope: Scope): void {
  const { head, access, specifiers } = declaration;
  const isField =
    !declaration.name &&
    !specifiers.has('static') &&
    !specifiers.has('typedef') &&
    !head.startsWith('using ');
  // What is unreadable and has a width is a bit-field with no name, which is only padding.
  const name = head.includes(' : ') ? undefined : /(\w+)[^A-Za-z_]*$/.exec(head.replace(/ = .*/, ''))?.[1];
  if (!isField || name === undefined || declaration.templates.length > 0) return;
  const type: Type = { kind: 'unknown', name: head };
  homeOf(scope).entry?.record.fields.push({ name, type, access, hasInitializer: head.includes(' = ') });
}

function isPrototype(node: Node, scope: Scope): boolean {
  let last: Node | undefined = declaredName(node.field('declarator'))?.parent;
  while (last?.type === 'parenthesized_declarator') last = last.parent;
  return last?.type === 'function_declarator' && (scope.kind === 'record' || !isConstruction(last, scope));
}

function declareTemplate(
  declaration: Declaration,
  node: Node,
  header: string,
  scope: Scope,
  isFunction: boolean,
  bound: number,
): void {
  const template = templateOf(declaration, header, scope);
  if (!template) return;
  const specifier = node.field('type') ?? node;
  const name = node.field('declarator') ? declaredName(node.field('declarator')) : specifier.field('name');
  if (node.type === 'alias_declaration') {
    const alias = node.field('name')?.text ?? '';
    homeOf(scope).tables.types.set(alias, {
      kind: 'alias template',
      name: alias,
      template,
      target: specifier,
    });
    scope.catalog.noteData(alias, declaration);
  } else if (!name || (bound === 0 && noteOutOfLineMember(pathOf(name), template))) {
    return;
  } else if (isFunction) {
    declareFunctionTemplate(template);
  } else if (node.field('declarator')) {
    scope.catalog.noteData(pathOf(name).at(-1)?.name ?? '', declaration);
  } else {
    declareClassTemplate(pathOf(name), template);
  }
}

/** Handles `using` in all its forms and namespace aliases. In a function there is no `declaration`. */
export function declareUsing(node: Node, scope: Scope, declaration?: Declaration): void {
  const { catalog } = scope;
  const home = declaration ? homeOf(scope) : scope;
  const name = node.field('name')?.text ?? '';
  const target = node.field('type') ?? node.children.at(-1);
  if (!target) return;
  if (node.type === 'alias_declaration') {
    return declareAlias(name, typeOfDescriptor(target, scope), scope, declaration);
  }
  const isNamespace = node.child('namespace', 'enum') !== undefined;
  const path = isNamespace ? target.text.split('::').map((step) => ({ name: step.trim() })) : pathOf(target);
  const named = resolvePath(path, scope);
  if (node.type === 'namespace_alias_definition') {
    home.tables.types.set(name, named);
  } else if (isNamespace) {
    const members = scopeOf(named, catalog);
    if (members) home.inherited.push(members);
    if (!members || members.prefix === 'std::') home.systemNamespaces.push(spellName(named));
  } else {
    const member = path.at(-1)?.name ?? '';
    const owner = scopeOf(resolvePath(path.slice(0, -1), scope), catalog);
    if (owner?.entry && member === path.at(-2)?.name) return inheritConstructors(owner, home);
    const variable = variableNamed(path, scope);
    if (variable) home.tables.variables.set(member, variable);
    else if (!owner || !findMember(owner, 'functions', member)) home.tables.types.set(member, named);
  }
}

export function declareAlias(name: string, target: Type, scope: Scope, declaration?: Declaration): void {
  const { catalog } = scope;
  if (!declaration) {
    scope.tables.types.set(name, { kind: 'type', type: target });
    return;
  }
  const home = homeOf(scope);
  const alias = home.prefix + name;
  const isNameable = strictest(home.access, declaration.access) === 'public';
  const type = isNameable && alias !== spellResolved(target) ? { ...target, alias } : target;
  home.tables.types.set(name, { kind: 'type', type });
  catalog.noteData(name, declaration);
  if (isNameable && !scope.instantiation && !catalog.aliases.has(alias)) {
    catalog.aliases.set(alias, { name: alias, file: catalog.fileOf(declaration), type: target });
  }
}

function declareNames(node: Node, declaration: Declaration, scope: Scope): void {
  const declarators = node.children.filter((child) => child.role === 'declarator');
  const specifier = node.field('type') ?? node;
  const defined = declareTagged(specifier, declarators, declaration, scope);
  if (declarators.length === 0) {
    if (defined?.kind === 'record' && !specifier.field('name'))
      declareAnonymousMember(defined, declaration, scope);
    return;
  }
  const isTypedef = declaration.specifiers.has('typedef');
  const base = baseTypeOf(node, scope, defined);
  for (const declarator of declarators) {
    if (isTypedef) {
      const { name, type } = applyDeclarator(base, declarator, scope);
      // A SIMD type reads like a number once its attribute is removed.
      const isVector =
        /^(integer|float)$/.test(type.kind) &&
        scope.catalog.text.tokens.hasAttribute(declaration, /vector_(size|type)/);
      if (name)
        declareAlias(name.text, isVector ? { kind: 'unknown', name: name.text } : type, scope, declaration);
    } else if (!declareFunction({ declaration, declarator, base, scope })) {
      declareVariable(declaration, declarator, base, scope);
    }
  }
}

/** Declares the class or enum that a declaration defines or announces, if it does. */
function declareTagged(
  specifier: Node,
  declarators: Node[],
  declaration: Declaration,
  scope: Scope,
): Type | undefined {
  if (!/^(struct|class|union|enum)_specifier$/.test(specifier.type)) return undefined;
  if (declarators.length > 0 && !specifier.field('body')) return undefined;
  const isTypedef = declaration.specifiers.has('typedef');
  const typedef = isTypedef ? declarators.find((node) => node.type.endsWith('identifier')) : undefined;
  // A made-up name must not depend on position, so it comes from what the declaration holds.
  const first = declaration.record?.members[0];
  const firstMember = first?.kind === 'declaration' ? first.head : specifier.field('body')?.text;
  const hint = declaredName(declarators[0])?.text ?? firstMember?.match(/\w+/g)?.slice(0, 3).join(' ') ?? '';
  const around = scope.catalog.isCpp ? '' : homeOf(scope).entry?.record.name;
  const madeUp = `(unnamed ${hint}${around ? ` in ${around}` : ''})`;
  const fallback = { name: typedef?.text ?? madeUp, anonymous: !typedef };
  const declareIt = specifier.type === 'enum_specifier' ? declareEnum : declareRecord;
  return declareIt(specifier, declaration, scope, fallback);
}

function declareAnonymousMember(type: Type & { name: string }, { access }: Declaration, scope: Scope): void {
  const home = homeOf(scope);
  const members = scope.catalog.records.get(type.name)?.scope;
  if (members) home.inherited.push(members);
  home.entry?.record.fields.push({ name: '', type, access, hasInitializer: false });
}
