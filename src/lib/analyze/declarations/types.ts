import { memoised } from '../../model/memo.js';
import type { Type, TypeOf } from '../../model/type.js';
import { UNNAMED } from '../source/declaration.js';
import type { Node } from '../source/syntax.js';
import { builtinType } from './built-in.js';
import { integerValue } from './constants.js';
import { askType } from './library.js';
import { typeNamed, variableNamed } from './names.js';
import { expandPack } from './packs.js';
import { pathOf } from './paths.js';
import { lookUp, type Scope } from './scope.js';
import { qualify } from './spelling.js';
import { taggedType } from './tags.js';

export interface DeclaredParameter {
  name?: string;
  type: Type;
  default?: Node;
}

export interface Declared {
  type: Type;
  name?: Node;
  /** Set when the declarator itself declares a function. */
  function?: { node: Node; parameters: DeclaredParameter[] };
}

export function typeOfSpecifier(node: Node, scope: Scope): Type {
  const unknown: Type = { kind: 'unknown', name: node.text };
  switch (node.type) {
    case 'primitive_type':
    case 'sized_type_specifier':
      return qualified(builtinType(node.text.replace(/ (const|volatile)\b/g, ''), scope) ?? unknown, node);
    case 'struct_specifier':
    case 'class_specifier':
    case 'union_specifier':
    case 'enum_specifier':
      return taggedType(node, scope);
    case 'placeholder_type_specifier': {
      const bound = lookUp(scope, 'types', 'auto');
      return bound?.kind === 'type' ? bound.type : { kind: 'unknown', name: 'auto' };
    }
    case 'decltype':
    case 'macro_type_specifier': {
      const operand = /^\w+ \( (\w+) \)$/.exec(node.text)?.[1];
      const variable = operand === undefined ? undefined : lookUp(scope, 'variables', operand);
      return variable?.type ?? askType(qualify(node.text, scope), scope) ?? unknown;
    }
    default:
      return maskedType(node.text, scope) ?? typeNamed(pathOf(node), scope);
  }
}

/** A type that the grammar saw as one name: see `source/masking.ts`. */
function maskedType(text: string, scope: Scope): Type | undefined {
  const unknown: Type = { kind: 'unknown', name: text.replace(/ ?\( (\d+) \)$/, '($1)') };
  if (/^(\w+ )*(_BitInt|_Complex)\b/.test(text)) return unknown;
  const [, operator, operand = ''] = /^(_Atomic|__typeof\w+) ?\((.*)\)$/.exec(text) ?? [];
  if (operator === undefined) return undefined;
  if (operator !== '_Atomic') return askType(qualify(text, scope), scope) ?? unknown;
  const node = scope.catalog.text.syntax.parseType(operand);
  return node && !scope.catalog.isCpp ? withQualifier(typeOfDescriptor(node, scope), 'atomic') : unknown;
}

/** The type that a declaration's specifiers name. `defined` is the class or enum that they define. */
export function baseTypeOf(declaration: Node, scope: Scope, defined?: Type): Type {
  const specifier = declaration.field('type');
  if (!specifier) return { kind: 'unknown', name: declaration.text };
  return qualified(defined ?? typeOfSpecifier(specifier, scope), declaration);
}

/** The type of a node that holds specifiers and at most one declarator. */
export function typeOfDescriptor(node: Node, scope: Scope): Type {
  return applyDeclarator(baseTypeOf(node, scope), node.field('declarator'), scope).type;
}

function qualified(type: Type, holder: Node): Type {
  let result = type;
  for (const { type: kind, text } of holder.children) {
    if (kind !== 'type_qualifier') continue;
    if (text === 'const' || text === 'constexpr') result = withQualifier(result, 'const');
    if (text === 'volatile') result = withQualifier(result, 'volatile');
    if (text === '_Atomic') result = withQualifier(result, 'atomic');
  }
  return result;
}

export function withQualifier(type: Type, qualifier: 'const' | 'volatile' | 'atomic'): Type {
  if (type.kind === 'reference' || type.kind === 'function') return type;
  if (type.kind === 'array') return { ...type, alias: undefined, of: withQualifier(type.of, qualifier) };
  return { ...type, [qualifier]: true };
}

const isDeclarator = (node: Node): boolean => node.type.endsWith('declarator');

const forms = new Map<string, string>();

/** `pointer` for `abstract_pointer_declarator`. */
const formOf = (type: string): string =>
  memoised(forms, type, () => type.replace(/^abstract_|_declarator$/g, ''));

function innerDeclarator(node: Node): Node | undefined {
  const isPart = (child: Node): boolean => isDeclarator(child) || /identifier$|^template_/.test(child.type);
  return (
    node.field('declarator') ??
    (/reference|parenthesized|variadic/.test(node.type) ? node.children.find(isPart) : undefined)
  );
}

export function declaredName(declarator: Node | undefined): Node | undefined {
  return declarator && isDeclarator(declarator) ? declaredName(innerDeclarator(declarator)) : declarator;
}

export function applyDeclarator(base: Type, declarator: Node | undefined, scope: Scope): Declared {
  const result: Declared = { type: base };
  let node = declarator;
  for (; node && isDeclarator(node); node = innerDeclarator(node)) {
    const { type } = result;
    const form = formOf(node.type);
    if (form === 'pointer') {
      result.type = qualified({ kind: 'pointer', to: type }, node);
    } else if (form === 'reference') {
      const rvalue = node.text.startsWith('&&') && (type.kind !== 'reference' || type.rvalue);
      result.type = { kind: 'reference', to: type.kind === 'reference' ? type.to : type, rvalue };
    } else if (form === 'array') {
      result.type = arrayOf(type, node.field('size'), scope);
    } else if (form === 'function') {
      result.function = { node, parameters: parametersOf(node, scope) };
      result.type = functionType(type, result.function, scope);
    }
    if (form === 'pointer' || form === 'reference' || form === 'array') result.function = undefined;
  }
  if (node?.type === 'qualified_identifier' && node.text.includes(':: *')) {
    return { type: { kind: 'unknown', name: 'pointer to member' }, name: node.descendants().at(-1) };
  }
  return { ...result, name: node };
}

function arrayOf(element: Type, size: Node | undefined, scope: Scope): Type {
  const length = size && size.text !== '*' ? integerValue(size, scope) : undefined;
  return length === undefined
    ? { kind: 'array', of: element, ...(size?.type === 'identifier' ? { extent: size.text } : {}) }
    : { kind: 'array', of: element, length: Number(length) };
}

function functionType(
  returns: Type,
  declared: Required<Declared>['function'],
  scope: Scope,
): TypeOf<'function'> {
  const trailing = declared.node.child('trailing_return_type')?.child('type_descriptor');
  const last = declared.node.field('parameters')?.children.at(-1);
  return {
    kind: 'function',
    returns: trailing ? typeOfDescriptor(trailing, scope) : returns,
    parameters: declared.parameters.map(({ type }) => decayed(type)),
    variadic: last?.text === '...',
    ...(declared.parameters.some(({ name }) => name) && {
      parameterNames: declared.parameters.map(({ name }) => name ?? ''),
    }),
  };
}

/** A parameter's type as the function's own type has it. */
export function decayed(type: Type): Type {
  if (type.kind === 'array') return { kind: 'pointer', to: type.of };
  if (type.kind === 'function') return { kind: 'pointer', to: type };
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type;
}

function parametersOf(declarator: Node, scope: Scope): DeclaredParameter[] {
  const nodes = declarator.field('parameters')?.children.filter((node) => node.field('type')) ?? [];
  const parameters = nodes.flatMap((node): DeclaredParameter[] => {
    const scopes = node.type === 'variadic_parameter_declaration' ? expandPack(node, scope) : [scope];
    return scopes.map((within, at) => {
      const inner = node.field('declarator') ?? node.children.find(isDeclarator);
      const { type, name } = applyDeclarator(baseTypeOf(node, within), inner, within);
      const suffix = scopes.length > 1 ? String(at + 1) : '';
      return {
        type,
        name: name && name.text !== UNNAMED ? name.text + suffix : undefined,
        default: node.field('default_value'),
      };
    });
  });
  return parameters.length === 1 && parameters[0]?.type.kind === 'void' ? [] : parameters;
}

/** `Box box(width);` reads like a function until `width` is known to be a variable. */
export function isConstruction(declarator: Node, scope: Scope): boolean {
  const first = declarator.field('parameters')?.children[0]?.field('type');
  if (!first || !scope.catalog.isCpp || !first.type.endsWith('identifier')) return false;
  const path = pathOf(first);
  return (
    !(path.length === 1 && lookUp(scope, 'types', first.text)) && variableNamed(path, scope) !== undefined
  );
}
