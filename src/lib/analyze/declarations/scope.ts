import type { Type } from '../../model/type.js';
import type { Access, Callable, RecordType } from '../../model/unit.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import type { Constant } from './constants.js';

/** A template argument: a type, or the spelling of a constant. */
export type Argument = Type | string;

export type TypeName =
  | { kind: 'namespace'; scope: Scope }
  /** Within a class template its own name is both the instance and `template`. */
  | { kind: 'type'; type: Type; template?: ClassTemplate }
  | { kind: 'class template'; template: ClassTemplate }
  | { kind: 'alias template'; name: string; template: Template; target: Node }
  | { kind: 'pack'; elements: Argument[] }
  /** Something of a system header, by its qualified name. */
  | { kind: 'system'; name: string };

export interface Variable {
  type: Type;
  /** How code at the end of the unit would name it. */
  spelling: string;
  constant?: Constant;
  /** Its key in `Unit.globals`. */
  global?: string;
  /** Code gives it its value before `main`. */
  initialisedAtStart?: boolean;
  /** Declared in a function. */
  local?: boolean;
}

export interface TemplateParameter {
  name: string;
  kind: 'type' | 'value' | 'template';
  pack: boolean;
  node: Node;
  default?: Node;
  /** As written before its name: `std::integral`. */
  concept?: string;
}

export interface Template {
  declaration: Declaration;
  scope: Scope;
  parameters: TemplateParameter[];
}

export interface ClassTemplate {
  name: string;
  qualifiedName: string;
  /** The first declaration, which has the default arguments. */
  first: Template;
  /** A library declares it, and the project only specialises it. */
  foreign?: boolean;
  /** It has a partial or an explicit specialisation. */
  specialized?: boolean;
  primary?: Template;
  partials: (Template & { arguments: Node })[];
  /** Members defined outside the class; `arguments` is the `<T>` of `Stack<T>::push`. */
  outOfLine: (Template & { arguments: Node })[];
  instances: RecordEntry[];
}

export interface FunctionTemplate {
  name: string;
  home: Scope;
  /** Tells a definition which declaration it belongs to. */
  key: string;
  /** With placeholders for the template parameters. */
  pattern: Callable;
  forms: Template[];
  /** The argument lists that the unit calls it with. */
  uses: Argument[][];
}

export interface RecordEntry {
  record: RecordType;
  scope: Scope;
  /** Private and protected ones too. */
  bases: RecordEntry[];
  /** The fields that have a default initialiser, which every constructor runs. */
  initializers: Declaration[];
  /** The `@askeleton` comments on the class, which hold for its members. */
  annotations?: string[];
  instance?: { template: ClassTemplate; arguments: Argument[]; filled: boolean; from?: Template };
}

export interface FunctionEntry {
  callable: Callable;
  /** Where the names in its definition, or else its declaration, are looked up. */
  scope: Scope;
  declarations: Declaration[];
  definition?: Declaration;
  defaults: (Node | undefined)[];
  /** An instance for arguments that we guessed and that the compiler does not accept. */
  rejected?: boolean;
}

/** What holds within a template instance. */
export interface Instantiation {
  /** Its arguments are defaults of ours. */
  guessed: boolean;
  /** Declares the member functions, which only the instances that get tests need. Absent once done. */
  postponed?: (() => void)[];
}

interface Tables {
  types: TypeName;
  variables: Variable;
  functions: FunctionEntry[];
  functionTemplates: FunctionTemplate[];
}

export interface Scope {
  kind: 'namespace' | 'record' | 'block';
  catalog: Catalog;
  parent?: Scope;
  /** What its members' qualified names start with: `geo::`. */
  prefix: string;
  /** The same with templates left as they are written. */
  patternPrefix: string;
  tables: { [Table in keyof Tables]: Map<string, Tables[Table]> };
  /** Bases, and the namespaces that are inline, anonymous or named by a using-directive. */
  inherited: Scope[];
  /** Using-directives that name no namespace of the project. */
  systemNamespaces: string[];
  internal: boolean;
  access: Access;
  entry?: RecordEntry;
  instantiation?: Instantiation;
  /** The compiler is not asked about its types. */
  quiet?: boolean;
  /** Its names come from the compiler, so none is a typedef. */
  canonical?: boolean;
}

const newTables = (): Scope['tables'] => ({
  types: new Map(),
  variables: new Map(),
  functions: new Map(),
  functionTemplates: new Map(),
});

export function newScope(catalog: Catalog): Scope {
  return {
    kind: 'namespace',
    catalog,
    prefix: '',
    patternPrefix: '',
    tables: newTables(),
    inherited: [],
    systemNamespaces: [],
    internal: false,
    access: 'public',
  };
}

export function innerScope(parent: Scope, changes: Partial<Scope> = {}): Scope {
  // Spelled out, since a spread of the parent is several times slower and this runs for every block.
  const scope: Scope = {
    kind: 'block',
    catalog: parent.catalog,
    parent,
    prefix: parent.prefix,
    patternPrefix: parent.patternPrefix,
    tables: newTables(),
    inherited: [],
    systemNamespaces: [],
    internal: parent.internal,
    access: parent.access,
    entry: parent.entry,
    instantiation: parent.instantiation,
    quiet: parent.quiet,
    canonical: parent.canonical,
  };
  return Object.assign(scope, changes);
}

/** The namespace or class that a declaration in this scope becomes a member of. */
export function homeOf(scope: Scope): Scope {
  return scope.kind === 'block' && scope.parent ? homeOf(scope.parent) : scope;
}

export function namespaceOf(scope: Scope): Scope {
  return scope.kind !== 'namespace' && scope.parent ? namespaceOf(scope.parent) : scope;
}

/** The template parameters of `scope`, seen from within `home`: what follows `Box::` in a definition. */
export function movedInto(scope: Scope, home: Scope): Scope {
  if (scope.kind !== 'block' || !scope.parent) return home;
  const parent = movedInto(scope.parent, home);
  const { tables, quiet, instantiation = parent.instantiation } = scope;
  return innerScope(parent, { tables, quiet, instantiation });
}

export function findMember<Table extends keyof Tables>(
  scope: Scope,
  table: Table,
  name: string,
  seen?: Set<Scope>,
): Tables[Table] | undefined {
  const own = scope.tables[table].get(name);
  if (own !== undefined || scope.inherited.length === 0) return own;
  const visited = (seen ?? new Set<Scope>()).add(scope);
  for (const other of scope.inherited) {
    const found = visited.has(other) ? undefined : findMember(other, table, name, visited);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function lookUp<Table extends keyof Tables>(
  scope: Scope | undefined,
  table: Table,
  name: string,
): Tables[Table] | undefined {
  return scope && (findMember(scope, table, name) ?? lookUp(scope.parent, table, name));
}

/** `Stack` for `util::Stack<int>`. */
export function simpleClassName(name: string): string {
  let plain = name;
  while (/<[^<>]*>/.test(plain)) plain = plain.replace(/<[^<>]*>/g, '');
  return plain.replace(/^.*::/, '');
}

export function strictest(...levels: Access[]): Access {
  return levels.includes('private') ? 'private' : levels.includes('protected') ? 'protected' : 'public';
}
