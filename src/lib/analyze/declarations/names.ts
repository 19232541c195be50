import { spellResolved } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import { isWord, tokenPattern } from '../source/lexer.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { instanceOf, membersOf } from './class-templates.js';
import { libraryName, systemType } from './library.js';
import { findMember, lookUp, type Argument, type Scope, type TypeName, type Variable } from './scope.js';
import { bind, resolveArguments } from './template-arguments.js';
import { typeOfDescriptor } from './types.js';

/** One step of a qualified name. The step before a leading `::` has an empty name. */
export interface Step {
  name: string;
  arguments?: Node;
}

export function pathOf(node: Node): Step[] {
  const name = node.field('name');
  switch (node.type) {
    case 'qualified_identifier': {
      const scope = node.field('scope');
      return [...(scope ? pathOf(scope) : [{ name: '' }]), ...(name ? pathOf(name) : [])];
    }
    case 'template_type':
    case 'template_function':
    case 'template_method':
      return [{ name: name?.text ?? '', arguments: node.field('arguments') }];
    case 'dependent_type':
    case 'dependent_name':
      return pathOf(node.children.at(-1) as Node);
    default:
      return [{ name: node.text }];
  }
}

export const spellArgument = (argument: Argument): string =>
  typeof argument === 'string' ? argument : spellResolved(argument);

export const spellArguments = (list: Argument[]): string => `<${list.map(spellArgument).join(', ')}>`;

/** What a path names among types and namespaces. A name that the project lacks is the system's. */
export function resolvePath(path: Step[], scope: Scope): TypeName {
  let found: TypeName = { kind: 'namespace', scope: scope.catalog.global };
  for (const [at, step] of path.entries()) {
    if (step.name === '') continue;
    const named: TypeName =
      at > 0
        ? memberType(found, step.name, scope.catalog)
        : (lookUp(scope, 'types', step.name) ?? { kind: 'system', name: libraryName(step, scope) });
    found = step.arguments ? applyArguments(named, step.arguments, scope) : named;
  }
  return found;
}

function memberType(outer: TypeName, name: string, catalog: Catalog): TypeName {
  if (outer.kind === 'type' && !/^(record|enum|library)$/.test(outer.type.kind)) {
    return { kind: 'type', type: { kind: 'unknown', name: `${spellName(outer)}::${name}` } };
  }
  const scope = scopeOf(outer, catalog);
  const member = scope && findMember(scope, 'types', name);
  return member ?? { kind: 'system', name: scope ? scope.prefix + name : `${spellName(outer)}::${name}` };
}

function applyArguments(named: TypeName, list: Node, scope: Scope): TypeName {
  const given = resolveArguments(list, scope);
  const asType = (type: Type): TypeName => ({ kind: 'type', type });
  if (named.kind === 'alias template') {
    const bound = bind(named.template, given, { quiet: scope.quiet });
    if (bound) return asType(typeOfDescriptor(named.target, bound.scope));
  } else if ('template' in named && named.template) {
    return asType(instanceOf(named.template, given, scope));
  }
  return asType(systemType(spellName(named), given, scope));
}

export function spellName(named: TypeName): string {
  switch (named.kind) {
    case 'namespace':
      return named.scope.prefix.slice(0, -2);
    case 'type':
      return spellResolved({ ...named.type, const: false });
    case 'class template':
      return named.template.qualifiedName;
    case 'alias template':
      return named.template.scope.prefix + named.name;
    case 'pack':
      return named.elements.map(spellArgument).join(', ');
    case 'system':
      return named.name;
  }
}

/** The members of a namespace, class or enum of the project. */
export function scopeOf(named: TypeName, catalog: Catalog): Scope | undefined {
  if (named.kind === 'namespace') return named.scope;
  if (named.kind !== 'type') return undefined;
  if (named.type.kind === 'enum') return catalog.enumScopes.get(named.type.name);
  return membersOf(named.type, catalog);
}

export function typeNamed(path: Step[], scope: Scope): Type {
  const named = resolvePath(path, scope);
  if (named.kind === 'type') return named.type;
  if (named.kind === 'system') return systemType(named.name, undefined, scope);
  return { kind: 'unknown', name: spellName(named) };
}

export function variableNamed(path: Step[], scope: Scope): Variable | undefined {
  const name = path.at(-1)?.name ?? '';
  if (path.length === 1) return lookUp(scope, 'variables', name);
  const owner = scopeOf(resolvePath(path.slice(0, -1), scope), scope.catalog);
  return owner && findMember(owner, 'variables', name);
}

/** Rewrites code so that it means the same at the end of the unit, where the compiler is asked. */
export function qualify(code: string, scope: Scope): string {
  const tokens = code.replace(/sizeof \.\.\. \( (\w+) \)/g, (whole, name: string) => {
    const pack = lookUp(scope, 'types', name);
    return pack?.kind === 'pack' ? String(pack.elements.length) : whole;
  });
  const parts = tokens.match(tokenPattern()) ?? [];
  const rewritten = parts.map((token, at) => {
    if (token === '...' && lookUp(scope, 'types', parts[at - 1] ?? '')?.kind === 'pack') return '';
    if (!isWord(token) || /^(::|\.|->|struct|union|enum)$/.test(parts[at - 1] ?? '')) return token;
    const variable = lookUp(scope, 'variables', token);
    if (variable && parts[at + 1] !== '::') return variable.spelling;
    const named = scope.catalog.isCpp ? lookUp(scope, 'types', token) : undefined;
    if (named?.kind === 'type' && named.template && parts[at + 1] === '<')
      return named.template.qualifiedName;
    if (named) return spellName(named);
    return lookUp(scope, 'functions', token)?.[0]?.callable.qualifiedName ?? token;
  });
  return rewritten
    .join(' ')
    .replace(/(?<=\w|::|[(]) (?=::|[(<)>,])|(?<=::|[(!]|\w <) |(?<=>) (?=::|[)])/g, '');
}
