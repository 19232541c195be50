import { typesWithin, type Type } from '../../model/type.js';
import { UNNAMED, type Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { convert, fold, integer, integerValue, type Constant } from './constants.js';
import { askType } from './library.js';
import { resolvePath, scopeOf } from './names.js';
import { pathOf } from './paths.js';
import { homeOf, lookUp, movedInto, simpleClassName, strictest, type Scope, type Variable } from './scope.js';
import { askAlignment } from './traits.js';
import { applyDeclarator, declaredName, withQualifier } from './types.js';

export const isReadOnly = (type: Type): boolean =>
  type.kind === 'array' ? isReadOnly(type.of) : !!type.const;

/** A member's width and initialiser follow its declarator instead of being within it. */
function nodesAfter(declarator: Node): Node[] {
  const siblings = declarator.parent?.children ?? [];
  const rest = siblings.slice(siblings.indexOf(declarator) + 1);
  const next = rest.findIndex((node) => node.role === 'declarator');
  return next < 0 ? rest : rest.slice(0, next);
}

function initializerOf(declarator: Node): Node | undefined {
  return (
    declarator.field('value') ??
    nodesAfter(declarator).find((node) => /^(default_)?value$/.test(node.role ?? ''))
  );
}

/** The value of a variable that cannot change. */
export function constantOf(type: Type, initializer: Node | undefined, scope: Scope): Constant | undefined {
  const folded =
    isReadOnly(type) || (type.kind === 'pointer' && type.to.const) ? fold(initializer, scope) : undefined;
  return type.kind === 'unknown' ? folded : convert(folded, type);
}

/** Errs towards yes: a call in the initialiser counts even where the compiler would fold it. */
function isInitialisedAtStart(declaration: Declaration, type: Type, scope: Scope): boolean {
  const { specifiers } = declaration;
  if (!scope.catalog.isCpp || specifiers.has('constexpr') || specifiers.has('constinit')) return false;
  const runsCode = (token: string): boolean =>
    token === '(' || token === 'new' || lookUp(scope, 'variables', token)?.initialisedAtStart === true;
  return (
    needsConstructor(type, scope.catalog) ||
    [...new Set(scope.catalog.text.tokens.slice(declaration))].some(runsCode)
  );
}

function needsConstructor(type: Type, catalog: Catalog): boolean {
  if (type.kind === 'array') return needsConstructor(type.of, catalog);
  const entry = type.kind === 'record' ? catalog.records.get(type.name) : undefined;
  if (!entry) return type.kind === 'library' || type.kind === 'unknown';
  const { record, scope, instance } = entry;
  return (
    instance !== undefined ||
    record.bases.length > 0 ||
    scope.tables.functions.has(simpleClassName(record.name)) ||
    record.fields.some((field) => field.hasInitializer || needsConstructor(field.type, catalog))
  );
}

/** Declares a field, a static member or a variable of a namespace. */
export function declareVariable(declaration: Declaration, declarator: Node, base: Type, outer: Scope): void {
  const { catalog } = outer;
  const { specifiers, access } = declaration;
  const nameNode = declaredName(declarator);
  const path = nameNode && !nameNode.text.includes('*') ? pathOf(nameNode).slice(0, -1) : [];
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, outer), catalog) : undefined;
  const scope = qualifier ? movedInto(outer, qualifier) : outer;
  const home = homeOf(scope);
  const declared = applyDeclarator(base, declarator, scope);
  const name = declared.name ? (pathOf(declared.name).at(-1)?.name ?? '') : '';
  if (!name) return;
  const spelling = home.prefix + name;
  const initializer =
    initializerOf(declarator) ?? (declaration.ending || declaration.body ? declarator : undefined);
  let type = declared.function ? base : declared.type;

  if (home.entry && !qualifier && !specifiers.has('static')) {
    const width = nodesAfter(declarator).find((node) => node.type === 'bitfield_clause')?.children[1];
    const bits = width && { bits: Number(integerValue(width, scope) ?? 1) };
    const { record } = home.entry;
    if (name === UNNAMED && bits) {
      (record.padding ??= []).push({ before: record.fields.length, type, ...bits });
      return;
    }
    const alignment = askAlignment(declaration, `((${record.name} *)0)->${name}`, catalog);
    record.fields.push({
      name,
      type,
      access,
      ...bits,
      ...alignment,
      hasInitializer: initializer !== undefined,
    });
    home.tables.variables.set(name, { type, spelling });
    catalog.fields.add(declaration);
    if (initializer) home.entry.initializers.push(declaration);
    return;
  }

  const known = home.tables.variables.get(name);
  const isVisible = qualifier?.entry
    ? known?.global !== undefined
    : strictest(home.access, access) === 'public';
  const isOpen = typesWithin(type).some(
    (part) => part.kind === 'unknown' || (part.kind === 'array' && !part.length),
  );
  if (isOpen && initializer && isVisible && !scope.instantiation) {
    type = askType(catalog.isCpp ? `__decltype(${spelling})` : spelling, scope) ?? type;
  }
  if (specifiers.has('constexpr')) type = withQualifier(type, 'const');
  const variable: Variable = {
    type,
    spelling,
    constant: constantOf(type, initializer, scope) ?? known?.constant,
  };
  const isWhole = type.kind === 'integer' || type.kind === 'enum';
  if (!variable.constant && initializer && isWhole && type.const && catalog.isCpp && !scope.instantiation) {
    const value = catalog.text.probe.integer(spelling);
    if (value !== undefined) variable.constant = integer(value);
  }
  if (known?.initialisedAtStart || (!variable.constant && isInitialisedAtStart(declaration, type, scope)))
    variable.initialisedAtStart = true;
  home.tables.variables.set(name, variable);
  const isDefinition = initializer !== undefined || !(specifiers.has('extern') || (home.entry && !qualifier));
  catalog.noteData(name, isDefinition ? declaration : undefined);
  if (home.entry || !(home.internal || specifiers.has('static'))) catalog.linkedData.add(name);
  if (!isVisible) return;

  variable.global = spelling;
  const earlier = catalog.globals.get(spelling);
  const isLocalConstant =
    catalog.isCpp && isReadOnly(type) && !specifiers.has('extern') && !specifiers.has('inline');
  const internal =
    earlier?.internal ?? (home.internal || (!home.entry && (specifiers.has('static') || isLocalConstant)));
  const header = earlier?.header ?? catalog.headerOf(declaration);
  catalog.globals.set(spelling, {
    name: spelling,
    type,
    internal,
    ...(!isDefinition && (!earlier || earlier.isForeign) ? { isForeign: true } : {}),
    ...(specifiers.has('thread_local') ? { threadLocal: true } : {}),
    ...(header === undefined ? {} : { header }),
  });
}
