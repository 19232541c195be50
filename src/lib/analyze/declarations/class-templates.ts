import { typesWithin, type Type } from '../../model/type.js';
import { everyDeclaration } from '../source/outline.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { guessedArguments } from './guessed-arguments.js';
import { isDependent, systemType } from './library.js';
import { membersOf, resolvePath } from './names.js';
import type { Step } from './paths.js';
import { defineRecord } from './records.js';
import {
  homeOf,
  strictest,
  type Argument,
  type ClassTemplate,
  type RecordEntry,
  type Scope,
  type Template,
  type TypeName,
} from './scope.js';
import { spellArguments, spellName } from './spelling.js';
import { keywordOf, newRecord } from './tags.js';
import {
  bind,
  bindPlaceholders,
  configuredArguments,
  deduce,
  MAX_USED_INSTANCES,
  resolveArguments,
} from './template-arguments.js';
import { typeOfDescriptor } from './types.js';

// A template can name ever larger instances of itself.
const LONGEST_NAME = 300;
const MAX_INSTANCES = 200;
const DEEPEST_INSTANTIATION = 24;

function findTemplate(path: Step[], scope: Scope): ClassTemplate | undefined {
  const named = resolvePath(
    path.map((step, at) => (at === path.length - 1 ? { name: step.name } : step)),
    scope,
  );
  return named.kind === 'class template' || named.kind === 'type' ? named.template : undefined;
}

export function declareClassTemplate(path: Step[], form: Template): void {
  const { catalog } = form.scope;
  const { name, arguments: pattern } = path.at(-1) ?? { name: '' };
  const home = homeOf(form.scope);
  const own = home.tables.types.get(name);
  let template = own?.kind === 'class template' ? own.template : undefined;
  if (path.length > 1 || pattern) template = findTemplate(path, form.scope);
  if (!template) {
    // A specialisation of a library's template leaves that name to the library.
    const qualifier =
      path.length > 1 ? `${spellName(resolvePath(path.slice(0, -1), form.scope))}::` : home.prefix;
    const qualifiedName = qualifier + name;
    template = { name, qualifiedName, first: form, partials: [], outOfLine: [], instances: [] };
    if (pattern) template.foreign = true;
    else home.tables.types.set(name, { kind: 'class template', template });
    catalog.classTemplates.push(template);
  }
  if (!form.declaration.record) return;
  catalog.noteData(name, form.declaration);
  if (pattern) template.specialized = true;
  if (pattern) template.partials.push({ ...form, arguments: pattern });
  else template.primary = form;
}

/** Keeps `Stack<T>::push` for when an instance of `Stack` is listed. False for any other name. */
export function noteOutOfLineMember(path: Step[], form: Template): boolean {
  const at = path.slice(0, -1).findIndex((step) => step.arguments);
  const pattern = path[at]?.arguments;
  const template = pattern && findTemplate(path.slice(0, at + 1), form.scope);
  if (!pattern || !template || !resolveArguments(pattern, bindPlaceholders(form)).some(isDependent))
    return false;
  template.outOfLine.push({ ...form, arguments: pattern });
  return true;
}

/** The record for a template and arguments. Its members are read only when something needs them. */
function instanceOf(template: ClassTemplate, given: Argument[], user: Scope): Type {
  const { catalog } = user;
  const settled = template.specialized && !user.quiet ? given.map((one) => evaluated(one, catalog)) : given;
  const list = template.foreign
    ? settled
    : (bind(template.first, settled, { quiet: user.quiet })?.arguments ?? settled);
  const key = template.name + spellArguments(list);
  const name = template.qualifiedName + spellArguments(list);
  if (catalog.records.has(name)) return { kind: 'record', name };
  if (list.some(isDependent)) return systemType(template.qualifiedName, list, user);
  if (name.length > LONGEST_NAME || template.instances.length >= MAX_INSTANCES)
    return { kind: 'unknown', name };

  const { declaration, scope } = template.first;
  const home = { ...homeOf(scope), prefix: name.slice(0, -key.length) };
  const parts = list.flatMap((argument) => (typeof argument === 'string' ? [] : typesWithin(argument)));
  const accesses = parts.flatMap((part) => {
    const declared =
      'name' in part ? (catalog.records.get(part.name)?.record ?? catalog.enums.get(part.name)) : undefined;
    return declared ? [declared.access] : [];
  });
  const entry = newRecord(
    home,
    key,
    keywordOf(specifierOf(template.first)),
    strictest(declaration.access, ...accesses),
  );
  entry.instance = { template, arguments: list, filled: false };
  entry.scope.instantiation = { guessed: user.instantiation?.guessed ?? false, postponed: [] };
  template.instances.push(entry);
  return { kind: 'record', name };
}

/** Which specialisation applies depends on the values of the arguments, not on how they are written. */
function evaluated(argument: Argument, { text }: Catalog): Argument {
  if (typeof argument !== 'string' || !argument.startsWith('(') || isDependent(argument)) return argument;
  return text.probe.integer(argument)?.toString() ?? argument;
}

function specifierOf({ declaration, scope }: Template): Node | undefined {
  const node = scope.catalog.parse(declaration);
  return node?.field('type') ?? node;
}

/** What a pattern's parameters must be for it to give these arguments. */
function match(form: Template & { arguments: Node }, actual: Argument[]): Argument[] | undefined {
  const patterns = resolveArguments(form.arguments, bindPlaceholders(form));
  const found: Argument[] = [];
  const fixed =
    form.parameters.at(-1)?.pack && /\.\.\. >$/.test(form.arguments.text)
      ? patterns.length - 1
      : patterns.length;
  if (!deduce(patterns.slice(0, fixed), actual.slice(0, fixed), found, form.scope.catalog)) return undefined;
  if (fixed < patterns.length) found.push(...actual.slice(fixed));
  return Object.keys(found).length === found.length ? found : undefined;
}

/** Reads an instance's members from the specialisation that fits it, else from the primary template. */
export function fillInstance(entry: RecordEntry, chosen?: { form: Template; arguments: Argument[] }): void {
  const { instance, scope } = entry;
  const { catalog } = scope;
  if (!instance || instance.filled || catalog.depth > DEEPEST_INSTANTIATION) return;
  const { template } = instance;
  const fitting = template.partials.flatMap((form) => {
    const found = match(form, instance.arguments);
    return found ? [{ form: form as Template, arguments: found }] : [];
  });
  const choice =
    chosen ??
    fitting.at(-1) ??
    (template.primary && { form: template.primary, arguments: instance.arguments });
  const bound = choice && bind(choice.form, choice.arguments);
  const specifier = choice && specifierOf(choice.form);
  if (!choice || !bound || !specifier) return;
  instance.filled = true;
  instance.from = choice.form;
  scope.parent = bound.scope;
  scope.patternPrefix = `${homeOf(choice.form.scope).patternPrefix}${specifier.field('name')?.text ?? ''}::`;
  catalog.depth++;
  defineRecord(entry, specifier, choice.form.declaration);
  catalog.depth--;
}

/** Declares the member functions of an instance, or of the instance that a class is nested in. */
export function declareMembers(scope: Scope): void {
  const { instantiation } = scope;
  const postponed = instantiation?.postponed;
  if (!instantiation || !postponed) return;
  instantiation.postponed = undefined;
  for (const declareMember of postponed) declareMember();
  let outer: Scope | undefined = scope;
  while (outer && !(outer.kind === 'record' && outer.entry?.instance)) outer = outer.parent;
  const instance = outer?.entry?.instance;
  if (!instance?.from) return;
  const patternOf = (form: Template & { arguments?: Node }): string =>
    form.arguments ? spellArguments(resolveArguments(form.arguments, bindPlaceholders(form))) : '';
  const partialPatterns = instance.template.partials.map(patternOf);
  for (const form of instance.template.outOfLine) {
    const pattern = patternOf(form);
    const belongs =
      pattern === patternOf(instance.from) ||
      (!patternOf(instance.from) && !partialPatterns.includes(pattern));
    const found = belongs ? match(form, instance.arguments) : undefined;
    const bound = found && bind(form, found, { instantiation });
    if (bound) scope.catalog.recursion.declare(form.declaration, bound.scope, 1);
  }
}

/** Lists the members of the instances that the configuration names, else of the first that the unit uses. */
export function listUsedInstances(template: ClassTemplate): void {
  const { first } = template;
  const configured = configuredArguments([template.qualifiedName, template.name], template.primary ?? first);
  const wanted = configured.map(
    (list) => membersOf(instanceOf(template, list, first.scope), first.scope.catalog)?.entry,
  );
  const counts = new Map<Template | undefined, number>();
  for (const entry of wanted.length > 0 ? wanted : [...template.instances]) {
    if (!entry || entry.record.access !== 'public') continue;
    fillInstance(entry);
    const count = (counts.get(entry.instance?.from) ?? 0) + 1;
    counts.set(entry.instance?.from, count);
    if (wanted.length > 0 || count <= MAX_USED_INSTANCES) declareMembers(entry.scope);
  }
}

/** Gives arguments of ours to each form of the template that has no listed instance. */
export function listGuessedInstances(template: ClassTemplate): void {
  for (const form of [...(template.primary ? [template.primary] : []), ...template.partials]) {
    const isListed = ({ instance, scope }: RecordEntry): boolean =>
      instance?.from === form && !scope.instantiation?.postponed;
    if (template.instances.some(isListed) || !hasFunctions(form)) continue;
    const pattern = template.partials.find((partial) => partial === form)?.arguments;
    for (const list of guessedArguments(
      pattern ? form : { ...form, parameters: template.first.parameters },
    )) {
      const changes = { instantiation: { guessed: true } };
      const bound = bind(pattern ? form : template.first, list, changes);
      const type =
        bound && instanceOf(template, pattern ? resolveArguments(pattern, bound.scope) : list, bound.scope);
      const entry = type?.kind === 'record' ? form.scope.catalog.records.get(type.name) : undefined;
      if (!entry || !bound) continue;
      fillInstance(entry, pattern && { form, arguments: bound.arguments });
      if (entry.instance?.from === form) declareMembers(entry.scope);
    }
  }
}

function hasFunctions({ declaration }: Template): boolean {
  return [...everyDeclaration([declaration])].some((member) => member.declaration.name);
}

/** What `name<list>` stands for: an instance of a class, alias or library template. */
export function applyArguments(named: TypeName, list: Node, scope: Scope): TypeName {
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
