import type { Type } from '../../model/type.js';
import type { EnumType } from '../../model/unit.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import { builtinType } from './built-in.js';
import { convert, fold, integer } from './constants.js';
import { resolvePath, scopeOf } from './names.js';
import { pathOf } from './paths.js';
import { homeOf, innerScope, namespaceOf, strictest, type Scope } from './scope.js';
import { isPacked } from './tags.js';
import { typeOfSpecifier } from './types.js';

/** Declares an enum. `fallbackName` is that of its typedef or, failing that, a made-up one. */
export function declareEnum(
  node: Node,
  declaration: Declaration,
  scope: Scope,
  fallback: { name: string; anonymous: boolean },
): Type {
  const { catalog } = scope;
  const tagNode = node.field('name');
  const path = tagNode ? pathOf(tagNode) : [];
  const tag = path.pop()?.name;
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, scope), catalog) : undefined;
  const home = qualifier ?? (catalog.isCpp ? homeOf(scope) : namespaceOf(scope));
  const key = tag === undefined ? fallback.name : catalog.isCpp ? tag : `enum ${tag}`;
  const name = home.prefix + key;
  const type: Type = { kind: 'enum', name };
  const scoped = node.child('class', 'struct') !== undefined;
  const underlying = underlyingTypeOf(node, declaration, scope);
  const declared: EnumType = {
    name,
    file: catalog.fileOf(declaration),
    access: catalog.enums.get(name)?.access ?? strictest(home.access, declaration.access),
    ...(tag === undefined && fallback.anonymous ? { anonymous: true } : {}),
    scoped,
    fixed: scoped || underlying !== undefined,
    ...(underlying ? { underlying } : {}),
    enumerators: [],
  };
  if (tag !== undefined) home.tables.types.set(key, { kind: 'type', type });
  const body = node.field('body');
  if (!body && catalog.enums.has(name)) return type;
  const inner = innerScope(scope, { prefix: `${name}::` });
  catalog.enums.set(name, declared);
  catalog.enumScopes.set(name, inner);
  catalog.noteData(tag ?? fallback.name, declaration);

  let next: bigint | undefined = 0n;
  for (const enumerator of body?.children ?? []) {
    const simpleName = enumerator.field('name')?.text ?? '';
    const qualifiedName = (scoped ? inner.prefix : home.prefix) + simpleName;
    const initializer = enumerator.field('value');
    const folded = fold(initializer, inner);
    const converted = (underlying ? convert(folded, underlying) : folded)?.value;
    const known: bigint | undefined = initializer
      ? typeof converted === 'bigint'
        ? converted
        : undefined
      : next;
    const value: bigint | undefined = known ?? catalog.text.probe.integer(qualifiedName);
    next = known === undefined ? undefined : known + 1n;
    const variable = {
      type,
      spelling: qualifiedName,
      constant: value === undefined ? undefined : integer(value),
    };
    inner.tables.variables.set(simpleName, variable);
    if (!scoped) home.tables.variables.set(simpleName, variable);
    if (value !== undefined) declared.enumerators.push({ name: simpleName, qualifiedName, value });
    catalog.enumerators.set(
      simpleName,
      (catalog.enumerators.get(simpleName) ?? new Set()).add(String(value)),
    );
  }
  if (!underlying && body && isPacked(declaration, catalog))
    declared.underlying = narrowestFor(declared, scope);
  return type;
}

function underlyingTypeOf(node: Node, { enumBase }: Declaration, scope: Scope): Type | undefined {
  const base =
    enumBase === undefined
      ? node.field('base')
      : scope.catalog.text.syntax.parseType(enumBase)?.field('type');
  return base && typeOfSpecifier(base, scope);
}

/** The type that the compiler gives a packed enum. */
function narrowestFor({ enumerators }: EnumType, scope: Scope): Type | undefined {
  const signed = enumerators.some(({ value }) => value < 0n);
  const holdsAll = (bits: number): boolean =>
    enumerators.every(({ value }) => (signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value);
  const name = holdsAll(8) ? 'char' : holdsAll(16) ? 'short' : undefined;
  return name && builtinType(`${signed ? 'signed' : 'unsigned'} ${name}`, scope);
}
