import type { Type } from '../../model/type.js';
import type { Catalog } from './catalog.js';
import { libraryName, systemType } from './library.js';
import type { Step } from './paths.js';
import { findMember, lookUp, type Scope, type TypeName, type Variable } from './scope.js';
import { spellName } from './spelling.js';

/** What a path names among types and namespaces. A name that the project lacks is the system's. */
export function resolvePath(path: Step[], scope: Scope): TypeName {
  let found: TypeName = { kind: 'namespace', scope: scope.catalog.global };
  for (const [at, step] of path.entries()) {
    if (step.name === '') continue;
    const named: TypeName =
      at > 0
        ? memberType(found, step.name, scope.catalog)
        : (lookUp(scope, 'types', step.name) ?? { kind: 'system', name: libraryName(step, scope) });
    found = step.arguments ? scope.catalog.recursion.applyArguments(named, step.arguments, scope) : named;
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

/** The members of a class. Those of a template instance are read on first use. */
export function membersOf(type: Type, catalog: Catalog): Scope | undefined {
  const entry = type.kind === 'record' ? catalog.records.get(type.name) : undefined;
  if (entry) catalog.recursion.fillInstance(entry);
  return entry?.scope;
}
