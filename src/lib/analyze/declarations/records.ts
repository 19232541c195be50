import { spellResolved } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import type { Access, RecordTraits, RecordType } from '../../model/unit.js';
import { INT } from '../../values/built-in.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { membersOf } from './class-templates.js';
import { declareAll } from './declare.js';
import { systemType } from './library.js';
import { pathOf, resolvePath, scopeOf, typeNamed } from './names.js';
import { homeOf, innerScope, lookUp, namespaceOf, strictest, type RecordEntry, type Scope } from './scope.js';
import { expandPack } from './template-arguments.js';
import { typeOfSpecifier } from './types.js';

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
  const written = `${isEnum ? 'enum' : keywordOf(specifier)} ${tag.text}`;
  const key = catalog.isCpp ? tag.text : written;
  const known = lookUp(scope, 'types', key);
  if (known?.kind === 'type') return known.type;
  if (isEnum) {
    return catalog.isCpp ? typeNamed(path, scope) : { ...INT, alias: key };
  }
  if (scope.quiet || scope.canonical || catalog.isSystemTag(tag.text)) {
    return systemType(written.replace(/^class /, 'struct '), undefined, scope);
  }
  return declareTag(namespaceOf(scope), key, specifier, 'public');
}

function declareTag(home: Scope, key: string, specifier: Node, access: Access): Type {
  const known = home.tables.types.get(key);
  if (known?.kind === 'type') return { ...known.type, alias: undefined };
  const type: Type = { kind: 'record', name: newRecord(home, key, keywordOf(specifier), access).record.name };
  home.tables.types.set(key, { kind: 'type', type });
  return type;
}

/** Declares, and if it has a body defines, the record of a specifier. */
export function declareRecord(
  specifier: Node,
  declaration: Declaration,
  scope: Scope,
  fallback: { name: string; anonymous: boolean },
): Type {
  const { catalog } = scope;
  const tag = specifier.field('name');
  const path = tag ? pathOf(tag) : [{ name: fallback.name }];
  const last = path.at(-1) ?? { name: '' };
  const qualifier = path.length > 1 ? scopeOf(resolvePath(path.slice(0, -1), scope), catalog) : undefined;
  const home = qualifier ?? (catalog.isCpp ? homeOf(scope) : namespaceOf(scope));
  if (!declaration.record && home === catalog.global && catalog.isSystemTag(last.name)) {
    return taggedType(specifier, scope);
  }
  const key = catalog.isCpp || !tag ? last.name : `${keywordOf(specifier)} ${last.name}`;
  const type = last.arguments
    ? specialization(specifier, scope)
    : declareTag(home, key, specifier, declaration.access);
  const entry = type.kind === 'record' ? catalog.records.get(type.name) : undefined;
  if (!entry || !declaration.record) return type;
  if (!tag && fallback.anonymous) entry.record.anonymous = true;
  catalog.noteData(last.name, declaration);
  defineRecord(entry, specifier, declaration);
  return type;
}

/** An explicit specialisation is an ordinary class, which takes the place of an instance. */
function specialization(specifier: Node, scope: Scope): Type {
  const type = typeNamed(pathOf(specifier.field('name') as Node), scope);
  if (type.kind === 'library') {
    const home = homeOf(scope);
    const key = spellResolved(type).slice(home.prefix.length);
    return spellResolved(type).startsWith(home.prefix) ? declareTag(home, key, specifier, 'public') : type;
  }
  const entry = type.kind === 'record' ? scope.catalog.records.get(type.name) : undefined;
  if (entry?.instance) {
    entry.instance.filled = true;
    entry.instance.template.specialized = true;
    entry.scope.instantiation = undefined;
    entry.scope.patternPrefix = entry.scope.prefix;
  }
  return type;
}

export function defineRecord(entry: RecordEntry, specifier: Node, declaration: Declaration): void {
  const { record, scope } = entry;
  const { catalog } = scope;
  if (!declaration.record) return;
  record.file = catalog.fileOf(declaration);
  record.keyword = keywordOf(specifier);
  entry.annotations = catalog.annotationsOf(declaration);
  if (isPacked(declaration, catalog)) record.packed = true;
  if (catalog.isCpp && declaration.record.name) {
    const type: Type = { kind: 'record', name: record.name };
    scope.tables.types.set(declaration.record.name, {
      kind: 'type',
      type,
      template: entry.instance?.template,
    });
  }
  declareBases(entry, specifier);
  declareAll(declaration.record.members, scope);
}

function isPacked({ start, record }: Declaration, catalog: Catalog): boolean {
  const attributesAt = (at: number): boolean => /packed/.test(catalog.text.tokens.removed.get(at) ?? '');
  for (let at = start; at <= (record?.braces.start ?? 0); at++) if (attributesAt(at)) return true;
  return attributesAt(record?.braces.end ?? 0);
}

function declareBases(entry: RecordEntry, specifier: Node): void {
  const { record, scope } = entry;
  const byDefault = record.keyword === 'class' ? 'private' : 'public';
  const parts = specifier.child('base_class_clause')?.children ?? [];
  let access = byDefault;
  for (const [at, node] of parts.entries()) {
    if (node.type === 'access_specifier') access = node.text;
    if (!/identifier$|^template_type$/.test(node.type)) continue;
    for (const within of parts[at + 1]?.text === '...' ? expandPack(node, scope) : [scope]) {
      const type = typeOfSpecifier(node, within);
      const members = membersOf(type, scope.catalog);
      if (access === 'public') record.bases.push(type);
      if (members?.entry && members !== scope) {
        scope.inherited.push(members);
        entry.bases.push(members.entry);
      }
    }
    access = byDefault;
  }
}

const CPP_TRAITS = {
  abstract: '__is_abstract(@)',
  polymorphic: '__is_polymorphic(@)',
  aggregate: '__is_aggregate(@)',
  final: '__is_final(@)',
  defaultConstructible: '__is_constructible(@)',
  copyable: '__is_constructible(@, const @&)',
  movable: '__is_constructible(@, @&&)',
  destructible: 'sizeof(askeleton_destroys< @ >(0)) == 1',
};

export function askTraits(record: RecordType, { isCpp, text }: Catalog): RecordTraits | undefined {
  if (record.file === undefined || record.access !== 'public' || record.name.includes('(unnamed'))
    return undefined;
  const questions = ['sizeof(@)', ...(isCpp ? Object.values(CPP_TRAITS) : [])];
  const [size, ...answers] =
    text.probe.counts(questions.map((form) => form.split('@').join(record.name))) ?? [];
  if (size === undefined) return undefined;
  const holds = (trait: keyof typeof CPP_TRAITS, inC: boolean): boolean =>
    isCpp ? answers[Object.keys(CPP_TRAITS).indexOf(trait)] === 1 : inC;
  return {
    size,
    abstract: holds('abstract', false),
    polymorphic: holds('polymorphic', false),
    aggregate: holds('aggregate', true),
    final: holds('final', false),
    defaultConstructible: holds('defaultConstructible', true),
    copyable: holds('copyable', true),
    movable: holds('movable', true),
    destructible: holds('destructible', true),
  };
}
