import { spellResolved } from '../../model/spelling.js';
import type { Type } from '../../model/type.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import { membersOf, resolvePath, scopeOf, typeNamed } from './names.js';
import { expandPack } from './packs.js';
import { pathOf } from './paths.js';
import { homeOf, namespaceOf, type RecordEntry, type Scope } from './scope.js';
import { declareTag, isPacked, keywordOf, taggedType } from './tags.js';
import { askAlignment } from './traits.js';
import { typeOfSpecifier } from './types.js';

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
  Object.assign(record, askAlignment(declaration, record.name, catalog));
  if (catalog.isCpp && declaration.record.name) {
    const type: Type = { kind: 'record', name: record.name };
    scope.tables.types.set(declaration.record.name, {
      kind: 'type',
      type,
      template: entry.instance?.template,
    });
  }
  declareBases(entry, specifier);
  for (const member of declaration.record.members) {
    if (member.kind === 'declaration') catalog.recursion.declare(member, scope);
  }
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
