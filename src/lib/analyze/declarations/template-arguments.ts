import type { Declaration } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import type { Catalog } from './catalog.js';
import { fold, integerValue } from './constants.js';
import { isDependent } from './library.js';
import { variableNamed } from './names.js';
import { bindName, expandPack } from './packs.js';
import { pathOf } from './paths.js';
import {
  innerScope,
  lookUp,
  type Argument,
  type Scope,
  type Template,
  type TemplateParameter,
} from './scope.js';
import { qualify, spellArgument } from './spelling.js';
import { baseTypeOf, declaredName, typeOfDescriptor } from './types.js';

export const MAX_USED_INSTANCES = 3;

export function templateOf(declaration: Declaration, header: string, scope: Scope): Template | undefined {
  const { root, hasError } = scope.catalog.text.syntax.parse(`${header} void f ( ) ;`);
  const nodes = root.children[0]
    ?.field('parameters')
    ?.children.filter((node) => node.type.endsWith('declaration'));
  if (!nodes || (hasError && nodes.length === 0)) return undefined;
  return { declaration, scope, parameters: nodes.map((node) => parameterOf(node, scope)) };
}

function parameterOf(node: Node, scope: Scope): TemplateParameter {
  const pack = node.type.startsWith('variadic');
  const fallback = node.field('default_type') ?? node.field('default_value');
  if (node.type.includes('type_parameter')) {
    const name = (
      node.field('name') ??
      node.children.find((child) => child !== fallback && child.type === 'type_identifier')
    )?.text;
    return { name: name ?? '', kind: 'type', pack, node, default: fallback };
  }
  if (node.type.startsWith('template_template')) return { name: '', kind: 'template', pack, node };
  // `std::integral T` reads like a value whose type is `std::integral`.
  const type = baseTypeOf(node, innerScope(scope, { quiet: true }));
  const isConcept = type.kind === 'library' && !fallback && !type.name.endsWith('_t');
  const name = declaredName(node.field('declarator'))?.text ?? '';
  const concept = isConcept ? node.field('type')?.text : undefined;
  return { name, kind: isConcept ? 'type' : 'value', pack, node, default: fallback, concept };
}

/** A scope in which the template's parameters are these arguments, and the list with its defaults. */
export function bind(
  template: Template,
  given: Argument[],
  changes: Partial<Scope> = {},
): { scope: Scope; arguments: Argument[] } | undefined {
  const scope = innerScope(template.scope, changes);
  const list = [...given];
  for (const [at, parameter] of template.parameters.entries()) {
    if (parameter.pack) {
      scope.tables.types.set(parameter.name, { kind: 'pack', elements: list.slice(at) });
      return { scope, arguments: list };
    }
    const argument =
      list[at] ?? (parameter.default && resolveArgument(parameter.default, scope, parameter.kind));
    if (argument === undefined) return undefined;
    const isFlag = parameter.node.field('type')?.text === 'bool' && (argument === '0' || argument === '1');
    bindName(scope, parameter.name, (list[at] = isFlag ? String(argument === '1') : argument));
  }
  return list.length === template.parameters.length ? { scope, arguments: list } : undefined;
}

/** A scope in which parameter `n` is the unknown `$n`, for reading patterns to match against. */
export function bindPlaceholders(template: Template): Scope {
  const placeholders = template.parameters.map(({ kind }, at): Argument => {
    return kind === 'value' ? `$${at}` : { kind: 'unknown', name: `$${at}` };
  });
  return bind(template, placeholders, { quiet: true })?.scope ?? template.scope;
}

export function resolveArguments(list: Node, scope: Scope): Argument[] {
  return list.children.flatMap((node) => {
    if (node.type === '<' || node.type === '>') return [];
    const pattern = node.type === 'parameter_pack_expansion' ? node.field('pattern') : undefined;
    if (!pattern) return [resolveArgument(node, scope)];
    return expandPack(pattern, scope).map((inner) => resolveArgument(pattern, inner));
  });
}

function resolveArgument(node: Node, scope: Scope, kind?: TemplateParameter['kind']): Argument {
  const descriptor = kind === 'type' ? scope.catalog.text.syntax.parseType(node.text) : node;
  const specifier = descriptor?.field('type');
  const isType = descriptor && (kind === 'type' || node.type === 'type_descriptor');
  // The grammar takes every name for a type.
  const name = isType ? (specifier?.text === node.text ? specifier : undefined) : node;
  const isHidden = name?.type === 'type_identifier' && lookUp(scope, 'types', name.text)?.kind === 'type';
  const variable =
    name?.type.endsWith('identifier') && !isHidden ? variableNamed(pathOf(name), scope) : undefined;
  if (variable) {
    const keepsSpelling =
      (variable.type.kind === 'enum' && !variable.type.name.includes('(unnamed')) ||
      !variable.constant ||
      /^(true|false)$/.test(variable.spelling);
    return keepsSpelling ? variable.spelling : String(variable.constant?.value);
  }
  if (isType && !/(:: value|_v < .*)$/.test(node.text)) return typeOfDescriptor(descriptor, scope);
  if (node.type === 'true' || node.type === 'false') return node.type;
  const isTruth = isType || /[!=<>]=|&&|\|\||^!|:: value$/.test(node.text);
  // A size is left as it is written, so that the instance keeps its name when the size changes.
  const value =
    isTruth || node.type === 'sizeof_expression' ? fold(node, scope)?.value : integerValue(node, scope);
  if (value === undefined) return `(${qualify(node.text, scope)})`;
  return isTruth ? String(value !== 0n) : String(value);
}

/** Matches patterns that hold placeholders against arguments, and adds what they stand for to `found`. */
export function deduce(
  patterns: Argument[],
  actual: Argument[],
  found: Argument[],
  catalog: Catalog,
): boolean {
  return (
    patterns.length === actual.length &&
    patterns.every((pattern, at) => deduceOne(pattern, actual[at] as Argument, found, catalog))
  );
}

function deduceOne(pattern: Argument, actual: Argument, found: Argument[], catalog: Catalog): boolean {
  const name = typeof pattern === 'string' ? pattern : pattern.kind === 'unknown' ? pattern.name : '';
  if (/^\$\d+$/.test(name)) {
    const isConst = typeof pattern === 'object' && pattern.const && typeof actual === 'object';
    const value = isConst ? { ...actual, const: false } : actual;
    const agrees = spellArgument((found[Number(name.slice(1))] ??= value)) === spellArgument(value);
    return agrees && (!isConst || actual.const === true);
  }
  if (!isDependent(pattern) || typeof pattern === 'string' || typeof actual === 'string') {
    return spellArgument(pattern) === spellArgument(actual);
  }
  if ('to' in pattern)
    return actual.kind === pattern.kind && deduceOne(pattern.to, actual.to, found, catalog);
  if (pattern.kind === 'array')
    return actual.kind === 'array' && deduceOne(pattern.of, actual.of, found, catalog);
  if (pattern.kind !== 'library') return false;
  const instance = actual.kind === 'record' ? catalog.records.get(actual.name)?.instance : undefined;
  const named = instance ? { name: instance.template.qualifiedName, arguments: instance.arguments } : actual;
  return (
    'arguments' in named &&
    named.name === pattern.name &&
    deduce(pattern.arguments, named.arguments, found, catalog)
  );
}

/** The argument lists that the configuration, or an `@askeleton types` note, names for a template. */
export function configuredArguments(names: string[], { declaration, scope }: Template): Argument[][] {
  const { templateTypes, syntax } = scope.catalog.text;
  const notes = scope.catalog.annotationsOf(declaration);
  const lists = [
    ...(names.filter((name) => Object.hasOwn(templateTypes, name)).map((name) => templateTypes[name])[0] ??
      []),
    ...notes.flatMap((note) => /^types\s+(.*)/.exec(note)?.[1]?.split(/[;|]/) ?? []),
  ];
  return lists.flatMap((list) => {
    const node = syntax.parseType(`T < ${list} >`)?.field('type')?.field('arguments');
    return node ? [resolveArguments(node, scope)] : [];
  });
}

export function distinct(lists: Argument[][]): Argument[][] {
  return [...new Map(lists.map((list) => [list.map(spellArgument).join(), list])).values()];
}
