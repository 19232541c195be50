import type { Type } from '../../model/type.js';
import type { Access, RecordType } from '../../model/unit.js';
import { INT } from '../../values/built-in.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { systemType } from './library.js';
import { typeNamed } from './names.js';
import { pathOf } from './paths.js';
import { innerScope, lookUp, namespaceOf, strictest, type RecordEntry, type Scope } from './scope.js';

export const keywordOf = (specifier: Node | undefined): RecordType['keyword'] =>
  specifier?.type === 'class_specifier'
    ? 'class'
    : specifier?.type === 'union_specifier'
      ? 'union'
      : 'struct';

/** Adds a record, incomplete so far, to `home` under the name `key`. */
export function newRecord(
  home: Scope,
  key: string,
  keyword: RecordType['keyword'],
  access: Access,
): RecordEntry {
  const name = home.prefix + key;
  const record: RecordType = { name, keyword, access: strictest(home.access, access), fields: [], bases: [] };
  const scope = innerScope(home, {
    kind: 'record',
    prefix: home.catalog.isCpp ? `${name}::` : '',
    patternPrefix: `${home.patternPrefix}${key}::`,
    access: record.access,
    quiet: false,
    canonical: false,
  });
  scope.entry = { record, scope, bases: [], initializers: [] };
  home.catalog.records.set(name, scope.entry);
  return scope.entry;
}

/** The type that `struct node` refers to. Naming one that nothing has declared declares it. */
export function taggedType(specifier: Node, scope: Scope): Type {
  const { catalog } = scope;
  const tag = specifier.field('name');
  if (!tag) return { kind: 'unknown', name: specifier.text };
  const path = pathOf(tag);
  if (path.length > 1 || path[0]?.arguments) return typeNamed(path, scope);
  const isEnum = specifier.type === 'enum_specifier';
  const spelling = `${isEnum ? 'enum' : keywordOf(specifier)} ${tag.text}`;
  const key = catalog.isCpp ? tag.text : spelling;
  const known = lookUp(scope, 'types', key);
  if (known?.kind === 'type') return known.type;
  if (isEnum) {
    return catalog.isCpp ? typeNamed(path, scope) : { ...INT, alias: key };
  }
  if (scope.quiet || scope.canonical || catalog.isSystemTag(tag.text)) {
    return systemType(spelling.replace(/^class /, 'struct '), undefined, scope);
  }
  return declareTag(namespaceOf(scope), key, specifier, 'public');
}

export function declareTag(home: Scope, key: string, specifier: Node, access: Access): Type {
  const known = home.tables.types.get(key);
  if (known?.kind === 'type') return { ...known.type, alias: undefined };
  const type: Type = { kind: 'record', name: newRecord(home, key, keywordOf(specifier), access).record.name };
  home.tables.types.set(key, { kind: 'type', type });
  return type;
}

/** Whether a struct, union or enum has the attribute `packed`. It counts only after the keyword or the closing brace. */
export function isPacked(declaration: Declaration, { text: { tokens } }: Catalog): boolean {
  const open = declaration.record?.braces.start ?? tokens.find('{', declaration);
  const isPackedAt = (at: number): boolean => /packed/.test(tokens.removed.get(at) ?? '');
  for (let at = open; at > declaration.start; at--) {
    if (isPackedAt(at)) return true;
    if (/^(struct|class|union|enum)$/.test(tokens.at(at - 1))) break;
  }
  return isPackedAt(tokens.after(open));
}
