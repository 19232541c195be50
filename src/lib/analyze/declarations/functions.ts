import { appendTo } from '../../model/lists.js';
import { spellResolved } from '../../model/spelling.js';
import { typesWithin, type Type, type TypeOf } from '../../model/type.js';
import type { Callable } from '../../model/unit.js';
import { INT } from '../../values/built-in.js';
import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import { declareMembers } from './class-templates.js';
import { typeMeeting } from './guessed-arguments.js';
import { askType } from './library.js';
import { resolvePath, scopeOf } from './names.js';
import { pathOf } from './paths.js';
import {
  homeOf,
  innerScope,
  lookUp,
  movedInto,
  namespaceOf,
  simpleClassName,
  strictest,
  type FunctionEntry,
  type Scope,
} from './scope.js';
import { angled, idOf, parameterListOf, signatureOf } from './signatures.js';
import { spellArgument } from './spelling.js';
import { resolveArguments } from './template-arguments.js';
import {
  applyDeclarator,
  baseTypeOf,
  decayed,
  declaredName,
  isConstruction,
  type DeclaredParameter,
} from './types.js';

export interface FunctionSyntax {
  declaration: Declaration;
  declarator: Node;
  /** The type that its specifiers name. */
  base: Type;
  scope: Scope;
  /** Set for an instance of a function template. */
  templateArguments?: string[];
  forwards?: boolean;
}

const CONSTEVAL: Callable['unusable'] = {
  reason: 'compile_time_only',
  detail: 'It is consteval, so it cannot be called with values that are read when a test runs.',
};

/** Reads one declaration of a function. Undefined if the declarator is that of a variable. */
export function readFunction(syntax: FunctionSyntax): (FunctionEntry & { home: Scope }) | undefined {
  const { declaration, declarator } = syntax;
  const { specifiers, role } = declaration;
  const { catalog } = syntax.scope;
  const nameNode = declaredName(declarator);
  if (!nameNode || nameNode.text.includes(':: *')) return undefined;
  const path = pathOf(nameNode);
  const last = path.pop() ?? { name: '' };
  const isFriend = specifiers.has('friend');
  const qualifier = path.length > 0 ? scopeOf(resolvePath(path, syntax.scope), catalog) : undefined;
  if (path.length > 0 && !qualifier) return undefined;
  const home = qualifier ?? (isFriend ? namespaceOf(syntax.scope) : homeOf(syntax.scope));
  const scope = qualifier && !isFriend ? movedInto(syntax.scope, qualifier) : syntax.scope;
  const { type, function: form } = applyDeclarator(syntax.base, declarator, scope);
  if (type.kind !== 'function') return undefined;
  if (form && !declaration.body && !home.entry && isConstruction(form.node, scope)) return undefined;

  const declared = oldStyleParameters(declaration, form?.node, scope) ?? form?.parameters;
  const parameters: DeclaredParameter[] = declared ?? type.parameters.map((part) => ({ type: part }));
  const isSpecial = last.name === '__operator' || last.name === '__destructor';
  const declaredAs = isSpecial ? (declaration.name?.text ?? '') : last.name;
  const name = role === 'conversion' ? `operator ${spellResolved(type.returns)}` : declaredAs;
  const explicit = last.arguments && resolveArguments(last.arguments, scope).map(spellArgument);
  const templateArguments = syntax.templateArguments ?? (isFriend ? undefined : explicit);
  // An explicit specialisation stands outside its class, and has the access of its template.
  const isSpecialization = qualifier?.entry && !scope.instantiation && declaration.templates.length > 0;
  const specialized = isSpecialization ? home.tables.functionTemplates.get(name)?.[0]?.pattern : undefined;
  const callable: Callable = {
    id: '',
    kind: role === 'constructor' ? 'constructor' : home.entry ? 'method' : 'function',
    name,
    qualifiedName: home.prefix + name,
    signature: '',
    ...(home.entry ? { owner: home.entry.record.name } : {}),
    parameters: parameters.map((parameter) => ({
      name: parameter.name ?? '',
      type: parameter.type.kind === 'function' ? decayed(parameter.type) : parameter.type,
      hasDefault: parameter.default !== undefined,
    })),
    returns: type.returns,
    variadic: type.variadic,
    access: isFriend ? 'public' : strictest(home.access, specialized?.access ?? declaration.access),
    internal: home.internal || (!home.entry && specifiers.has('static')),
    ...flagsOf(declaration, form?.node, home),
    ...(specifiers.has('consteval') ? { unusable: CONSTEVAL } : {}),
    annotations: [],
  };
  callable.id = catalog.isCpp ? idOf(callable, templateArguments) : name;
  if (scope.instantiation || templateArguments) {
    const canBeWritten = role === undefined && templateArguments !== undefined;
    callable.template = {
      pattern: scope.instantiation ? patternOf(declaration, homeOf(scope)) : callable.id,
      arguments: canBeWritten ? templateArguments : [],
      guessed: scope.instantiation?.guessed ?? false,
      ...(syntax.forwards ? { forwards: true } : {}),
    };
  }
  const definition = declaration.body ? declaration : undefined;
  const defaults = parameters.map((parameter) => parameter.default);
  return { callable, scope, home, declarations: [declaration], definition, defaults };
}

export const patternOf = (
  { templates, head, name }: Declaration,
  home: Pick<Scope, 'patternPrefix'>,
): string => `${home.patternPrefix}${name?.text ?? ''}: ${[...templates, head].join(' ')}`;

function flagsOf(
  { specifiers, ending }: Declaration,
  form: Node | undefined,
  home: Scope,
): Partial<Callable> {
  const after = form?.children.filter((child) => child.role === undefined).map((child) => child.text) ?? [];
  const flags = {
    static: home.entry !== undefined && specifiers.has('static'),
    const: after.includes('const'),
    refQualifier: after.find((text) => text === '&' || text === '&&'),
    noexcept: after.some((text) => /^(noexcept( \( true \))?|throw \( \))$/.test(text)),
    virtual: specifiers.has('virtual') || after.includes('override') || after.includes('final'),
    pure: ending === '0',
    deleted: ending === 'delete',
    hiddenFriend: specifiers.has('friend'),
  };
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value));
}

function oldStyleParameters(
  { oldStyle, body }: Declaration,
  form: Node | undefined,
  scope: Scope,
): DeclaredParameter[] | undefined {
  const isBareName = (node: Node): boolean =>
    node.field('type')?.type === 'type_identifier' && node.children.length === 1;
  const list = form?.field('parameters')?.children ?? [];
  const areNames = list.every(
    (node) => isBareName(node) && !node.text.endsWith('_t') && !lookUp(scope, 'types', node.text),
  );
  if (!body || scope.catalog.isCpp || !(oldStyle || areNames)) return undefined;
  const types = new Map<string | undefined, Type>();
  for (const item of oldStyle ?? []) {
    const node = item.kind === 'declaration' ? scope.catalog.parse(item) : undefined;
    for (const declarator of node?.children.filter((child) => child.role === 'declarator') ?? []) {
      const { name, type } = applyDeclarator(baseTypeOf(node as Node, scope), declarator, scope);
      types.set(name?.text, type);
    }
  }
  return list.map(({ text }) => ({ name: text, type: types.get(text) ?? INT }));
}

/** Declares a function, or adds to what its earlier declarations said. False if it is a variable. */
export function declareFunction(syntax: FunctionSyntax): boolean {
  const read = readFunction(syntax);
  if (!read) return syntax.declaration.body !== undefined || syntax.declaration.specifiers.has('friend');
  const { home, ...entry } = read;
  const { catalog } = home;
  const { declaration } = syntax;
  const { callable } = entry;
  if (callable.qualifiedName === 'main') {
    if (entry.definition) catalog.main = entry;
    return true;
  }
  const isFriendship = declaration.specifiers.has('friend') && !declaration.body;
  if (isFriendship && (home.entry || syntax.scope.instantiation)) return true;
  if (!syntax.templateArguments && callable.parameters.some(({ type }) => typesWithin(type).some(isAuto))) {
    return declareAbbreviatedTemplate(syntax);
  }
  const isOutOfLine = home.entry !== undefined && homeOf(syntax.scope) !== home;
  if (isOutOfLine) declareMembers(home);
  const table = declaration.role === 'destructor' ? catalog.destructors : catalog.functions;
  const earlier = table.get(callable.id) ?? (isOutOfLine ? soleMatch(callable, home) : undefined);
  if (earlier) {
    merge(earlier, entry, !syntax.scope.instantiation);
  } else {
    table.set(callable.id, entry);
    appendTo(home.tables.functions, callable.name, entry);
  }
  return true;
}

const isAuto = (type: Type): boolean => type.kind === 'unknown' && type.name === 'auto';

function declareAbbreviatedTemplate(syntax: FunctionSyntax): boolean {
  const scope = innerScope(syntax.scope, { instantiation: { guessed: true } });
  const concept = /[(,] (?:const )?(?!const )(\w+(?: :: \w+)*(?: <[^<>]*>)?) auto\b/.exec(
    syntax.declaration.head,
  )?.[1];
  scope.tables.types.set('auto', {
    kind: 'type',
    type: (concept && typeMeeting(concept, scope, INT)) || INT,
  });
  return declareFunction({ ...syntax, scope, templateArguments: [] });
}

/** The member that a definition must belong to, where their types are spelled too differently to match. */
function soleMatch(callable: Callable, home: Scope): FunctionEntry | undefined {
  const matches = (home.tables.functions.get(callable.name) ?? []).filter(
    ({ callable: other, definition }) =>
      !definition &&
      other.parameters.length === callable.parameters.length &&
      other.const === callable.const &&
      String(other.template?.arguments ?? '') === String(callable.template?.arguments ?? ''),
  );
  return matches.length === 1 ? matches[0] : undefined;
}

function merge(entry: FunctionEntry, later: FunctionEntry, mayReplace: boolean): void {
  if (entry.definition && later.definition && !mayReplace) return;
  const { callable } = entry;
  const next = later.callable;
  // In C, `f()` says nothing of the parameters.
  if (next.parameters.length > callable.parameters.length) callable.parameters = next.parameters;
  next.parameters.forEach(({ name, hasDefault }, at) => {
    const parameter = callable.parameters[at];
    if (!parameter) return;
    if (later.definition ? name : !parameter.name) parameter.name = name;
    parameter.hasDefault ||= hasDefault;
    entry.defaults[at] ??= later.defaults[at];
  });
  if (!next.hiddenFriend) delete callable.hiddenFriend;
  entry.declarations.push(...later.declarations);
  if (later.definition) Object.assign(entry, { definition: later.definition, scope: later.scope });
}

/** `using Base::Base;` */
export function inheritConstructors(base: Scope, derived: Scope): void {
  const inherit = (): void => {
    declareMembers(base);
    const owner = derived.entry?.record.name ?? '';
    const name = simpleClassName(owner);
    for (const entry of [...base.tables.functions.values()].flat()) {
      const { kind, parameters, access } = entry.callable;
      const [first] = parameters;
      const isCopy =
        first && typesWithin(first.type).some((part) => 'name' in part && part.name === entry.callable.owner);
      if (kind !== 'constructor' || !first || isCopy || access !== 'public') continue;
      const qualifiedName = derived.prefix + name;
      const callable = { ...entry.callable, name, owner, qualifiedName, access: derived.access };
      callable.id = idOf(callable);
      derived.catalog.inherited.push({ ...entry, callable, scope: derived, definition: undefined });
    }
  };
  if (derived.instantiation?.postponed) derived.instantiation.postponed.push(inherit);
  else inherit();
}

/** Fills in what depends on all of a function's declarations. */
export function completeFunction({ callable, scope, declarations }: FunctionEntry): void {
  const { catalog } = scope;
  const owner = catalog.records.get(callable.owner ?? '');
  callable.parameters.forEach((parameter, at) => (parameter.name ||= `arg${at + 1}`));
  const header = declarations.map((declaration) => catalog.headerOf(declaration)).find(Boolean);
  if (header !== undefined) callable.header = header;
  const notes = declarations.flatMap((declaration) => catalog.annotationsOf(declaration));
  callable.annotations = [...new Set([...(owner?.annotations ?? []), ...notes])];
  if (owner && !callable.virtual && overridesVirtual(callable, owner.scope)) callable.virtual = true;
  if (catalog.isCpp && callable.access === 'public' && typesWithin(callable.returns).some(isUnknown)) {
    callable.returns = askType(`__decltype(${sampleCall(callable)})`, scope) ?? callable.returns;
  }
  callable.signature = signatureOf(callable);
}

const isUnknown = (type: Type): type is TypeOf<'unknown'> => type.kind === 'unknown';

function overridesVirtual(callable: Callable, scope: Scope): boolean {
  const overridden = ({ callable: other }: FunctionEntry): boolean =>
    other.virtual === true && parameterListOf(other) === parameterListOf(callable);
  return (scope.entry?.bases ?? []).some(
    (base) =>
      base.scope.tables.functions.get(callable.name)?.some(overridden) ||
      overridesVirtual(callable, base.scope),
  );
}

function sampleCall(callable: Callable): string {
  const values = callable.parameters.map(
    ({ type }) => `askeleton_value< ${spellResolved(decayed(type))} >()`,
  );
  const call = `${angled(callable.template?.arguments)}(${values.join(', ')})`;
  if (callable.owner === undefined)
    return (callable.hiddenFriend ? callable.name : callable.qualifiedName) + call;
  const object = `${callable.const ? 'const ' : ''}${callable.owner}${callable.refQualifier ?? '&'}`;
  return `askeleton_value< ${object} >().${callable.name}${call}`;
}
