import { appendTo } from '../../model/lists.js';
import { spellResolved } from '../../model/spelling.js';
import { withoutReference, type Type } from '../../model/type.js';
import { builtinType } from '../declarations/built-in.js';
import type { Catalog } from '../declarations/catalog.js';
import { castOf, fold } from '../declarations/constants.js';
import { membersOf, resolvePath, scopeOf, variableNamed } from '../declarations/names.js';
import { pathOf } from '../declarations/paths.js';
import {
  findMember,
  lookUp,
  simpleClassName,
  type FunctionEntry,
  type RecordEntry,
  type Scope,
} from '../declarations/scope.js';
import { baseTypeOf, decayed } from '../declarations/types.js';
import type { Node } from '../source/syntax.js';

const DEEPEST_EXPRESSION = 200;
const NAME = /^(identifier|qualified_identifier|template_function)$/;

export const isName = (node: Node): boolean => NAME.test(node.type);

export const operatorOf = (node: Node): string => node.field('operator')?.text ?? '';

export const argumentsOf = (call: Node): Node[] => call.field('arguments')?.children ?? [];

/** The last step of a name as a callable has it: `operator+=`. */
export function simpleNameOf(node: Node): string {
  const name = node.type === 'field_expression' ? node.field('field') : node;
  return (
    (name &&
      pathOf(name)
        .at(-1)
        ?.name.replace(/ (?![a-z])/g, '')) ??
    ''
  );
}

/** The functions of a unit by simple name, for when the scope that a call means is not known. */
export function indexByName(entries: Iterable<FunctionEntry>): Map<string, FunctionEntry[]> {
  const byName = new Map<string, FunctionEntry[]>();
  for (const entry of entries) appendTo(byName, entry.callable.name, entry);
  return byName;
}

/** Works out, as far as declarations show, the types of one body's expressions and what they call. */
export class Expressions {
  private readonly types = new Map<Node, Type | undefined>();
  private depth = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly byName: Map<string, FunctionEntry[]>,
  ) {}

  /** Never a reference. */
  typeOf(node: Node | undefined, scope: Scope): Type | undefined {
    if (!node || this.depth > DEEPEST_EXPRESSION) return undefined;
    if (!this.types.has(node)) {
      this.depth++;
      const type = this.workOutType(node, scope);
      this.depth--;
      this.types.set(
        node,
        type && withoutReference(type).kind !== 'unknown' ? withoutReference(type) : undefined,
      );
    }
    return this.types.get(node);
  }

  private workOutType(node: Node, scope: Scope): Type | undefined {
    const cast = castOf(node, scope);
    if (cast) return cast.type();
    if (isName(node)) return variableNamed(pathOf(node), scope)?.type;
    const operand = (role: string): Type | undefined => this.typeOf(node.field(role), scope);
    const overloaded = this.operatorCallees(node, scope)[0]?.callable.returns;
    if (overloaded && node.type !== 'field_expression') return overloaded;
    switch (node.type) {
      case 'this':
        return scope.entry && { kind: 'pointer', to: { kind: 'record', name: scope.entry.record.name } };
      case 'field_expression': {
        const members = this.membersOf(this.receiverOf(node, scope));
        return members && findMember(members, 'variables', simpleNameOf(node))?.type;
      }
      case 'pointer_expression': {
        const type = operand('argument');
        return operatorOf(node) === '*' ? elementOf(type) : type && { kind: 'pointer', to: type };
      }
      case 'subscript_expression':
        return elementOf(operand('argument'));
      case 'call_expression': {
        const [callee] = this.calleesOf(node, scope);
        const made = this.typeCalled(node, scope);
        return made ?? callee?.callable.returns;
      }
      case 'new_expression':
        return { kind: 'pointer', to: baseTypeOf(node, scope) };
      case 'compound_literal_expression':
        return this.catalog.isCpp ? baseTypeOf(node, scope) : undefined;
      case 'parenthesized_expression':
        return this.typeOf(node.children[0], scope);
      case 'conditional_expression':
        return operand('consequence');
      case 'update_expression':
      case 'unary_expression':
        return operatorOf(node) === '!' ? { kind: 'bool' } : operand('argument');
      case 'assignment_expression':
        return operand('left');
      case 'binary_expression':
        if (/^([<>]=?|[=!]=|&&|\|\|)$/.test(operatorOf(node))) return { kind: 'bool' };
        return operand('right')?.kind === 'float' && operatorOf(node) !== '<<'
          ? operand('right')
          : operand('left');
      default:
        return literalType(node, scope);
    }
  }

  private membersOf(type: Type | undefined): Scope | undefined {
    return type && membersOf(type, this.catalog);
  }

  /** The type of the object that `a.b` or `a->b` looks into. */
  receiverOf(access: Node, scope: Scope): Type | undefined {
    const type = this.typeOf(access.field('argument'), scope);
    if (operatorOf(access) !== '->') return type;
    return elementOf(this.operatorCallees(access, scope)[0]?.callable.returns ?? type);
  }

  /** The class that a call such as `Box(1, 2)` or `std::make_unique<Box>(1, 2)` makes. */
  private typeCalled(call: Node, scope: Scope): Type | undefined {
    const callee = call.field('function');
    if (!callee || !this.catalog.isCpp || !isName(callee)) return undefined;
    const path = pathOf(callee);
    const maker = /^make_(unique|shared)$/.exec(path.at(-1)?.name ?? '');
    const made = maker && path.at(-1)?.arguments?.child('type_descriptor');
    if (made) return { kind: 'library', name: `std::${maker[1]}_ptr`, arguments: [baseTypeOf(made, scope)] };
    const named = resolvePath(path, scope);
    return named.kind === 'type' && (named.type.kind !== 'library' || !this.catalog.isCpp)
      ? named.type
      : undefined;
  }

  /** The functions that a name may stand for. */
  functionsNamed(name: Node, scope: Scope): FunctionEntry[] {
    const simpleName = simpleNameOf(name);
    const everywhere = this.byName.get(simpleName);
    if (!everywhere || !this.catalog.isCpp) return everywhere ?? [];
    const path = pathOf(name).slice(0, -1);
    if (path.length > 0) {
      const qualifier = resolvePath(path, scope);
      const members = scopeOf(qualifier, this.catalog);
      if (members) return findMember(members, 'functions', simpleName) ?? everywhere.filter(isTemplate);
      return path[0]?.name === 'std' ? [] : everywhere.filter(({ callable }) => callable.owner !== undefined);
    }
    const visible = lookUp(scope, 'functions', simpleName) ?? [];
    if (visible[0]?.callable.owner !== undefined) return this.withOverriders(visible);
    // The arguments' namespaces are searched too.
    return everywhere.filter((entry) => entry.callable.kind === 'function' || entry.callable.unusable);
  }

  private withOverriders(methods: FunctionEntry[]): FunctionEntry[] {
    const virtual = methods.find(({ callable }) => callable.virtual);
    if (!virtual) return methods;
    const derives = (entry: RecordEntry | undefined): boolean =>
      entry?.bases.some((base) => base.record.name === virtual.callable.owner || derives(base)) ?? false;
    const namesakes = this.byName.get(virtual.callable.name) ?? [];
    return [
      ...methods,
      ...namesakes.filter(({ callable }) => derives(this.catalog.records.get(callable.owner ?? ''))),
    ];
  }

  private methodsOf(receiver: Type | undefined, name: string): FunctionEntry[] {
    const everywhere = this.byName.get(name) ?? [];
    if (!receiver) return everywhere.filter(({ callable }) => callable.kind === 'method');
    const members = this.membersOf(receiver);
    if (!members) return [];
    const found = findMember(members, 'functions', name);
    // An instance whose members are not listed runs the same code as one whose members are.
    return found
      ? this.withOverriders(found)
      : everywhere.filter((entry) => isTemplate(entry) && entry.callable.owner);
  }

  constructorsOf(type: Type | undefined, values: Node[] | undefined, scope: Scope): FunctionEntry[] {
    if (type?.kind === 'array') return this.constructorsOf(type.of, undefined, scope);
    const members = this.membersOf(type);
    if (!members?.entry) return [];
    const name = simpleClassName(members.entry.record.name);
    const found = members.instantiation?.postponed
      ? this.byName.get(name)
      : members.tables.functions.get(name);
    return values ? this.narrow(found ?? [], values, scope) : (found ?? []);
  }

  calleesOf(call: Node, scope: Scope): FunctionEntry[] {
    const callee = call.field('function');
    const values = argumentsOf(call);
    if (!callee) return [];
    const made = this.typeCalled(call, scope);
    if (made) return this.constructorsOf(made.kind === 'library' ? elementOf(made) : made, values, scope);
    if (!this.catalog.isCpp) {
      return callee.type === 'identifier' && !lookUp(scope, 'variables', callee.text)
        ? this.functionsNamed(callee, scope)
        : [];
    }
    const object = this.typeOf(callee, scope);
    if (object) return this.narrow(this.methodsOf(object, 'operator()'), values, scope);
    if (callee.type === 'field_expression') {
      return this.narrow(this.methodsOf(this.receiverOf(callee, scope), simpleNameOf(callee)), values, scope);
    }
    return isName(callee) ? this.narrow(this.functionsNamed(callee, scope), values, scope) : [];
  }

  /** The overloaded operators that an expression may call. */
  operatorCallees(node: Node, scope: Scope): FunctionEntry[] {
    if (!this.catalog.isCpp) return [];
    const name = `operator${node.type === 'subscript_expression' ? '[]' : operatorOf(node)}`;
    const candidates = this.byName.get(name);
    const first = node.field('left') ?? node.field('argument');
    if (!candidates || !first) return [];
    const second = node.field('right') ?? node.field('indices')?.children[0];
    const rest = second ? [second] : [];
    const types = [first, ...rest].map((operand) => this.typeOf(operand, scope));
    if (!types.some((type) => type?.kind === 'record' || type?.kind === 'enum')) return [];
    const methods = types[0]?.kind === 'record' ? this.methodsOf(types[0], name) : [];
    const free = candidates.filter(({ callable }) => callable.kind === 'function');
    if (node.type === 'update_expression') return [...methods, ...free];
    const fitting = free.filter(({ callable }) => mayTake(callable.parameters[0]?.type, types[0]));
    return [...this.narrow(methods, rest, scope), ...this.narrow(fitting, [first, ...rest], scope)];
  }

  /** Keeps the overloads that take this many arguments, and of those the ones that fit them best. */
  private narrow(candidates: FunctionEntry[], values: Node[], scope: Scope): FunctionEntry[] {
    const isOpenEnded = values.at(-1)?.type === 'parameter_pack_expansion';
    const counted = candidates.filter(({ callable: { parameters, variadic, template } }) => {
      if (isOpenEnded || (template && values.length > parameters.length)) return true;
      const isMissing = parameters[values.length]?.hasDefault === false;
      return !isMissing && (variadic || values.length <= parameters.length);
    });
    if (counted.length < 2) return counted;
    const types = values.map((value) => this.typeOf(value, scope));
    for (const fits of types.includes(undefined) ? [mayTake] : [isSame, mayTake]) {
      const fitting = counted.filter(({ callable }) =>
        types.every((type, at) => fits(callable.parameters[at]?.type, type)),
      );
      if (fitting.length > 0)
        return [...new Set([...fitting, ...(fits === isSame ? [] : counted.filter(isTemplate))])];
    }
    return counted;
  }
}

const isTemplate = ({ callable }: FunctionEntry): boolean => callable.template !== undefined;

const bare = (type: Type): string => spellResolved(decayed(withoutReference(type))).replaceAll('const ', '');

function isSame(parameter: Type | undefined, value: Type | undefined): boolean {
  return !parameter || !value || bare(parameter) === bare(value);
}

function mayTake(parameter: Type | undefined, value: Type | undefined): boolean {
  if (!parameter || !value) return true;
  const wanted = decayed(withoutReference(parameter)).kind;
  const given = decayed(value).kind;
  const isNumber = (kind: string): boolean => kind === 'integer' || kind === 'float';
  if (wanted === 'enum') return given === 'record' || isSame(parameter, value);
  return (
    !(wanted === 'pointer' && given === 'float') &&
    !(isNumber(wanted) && (given === 'pointer' || given === 'library'))
  );
}

/** What a pointer, an array, a smart pointer or a container gives access to. */
export function elementOf(type: Type | undefined): Type | undefined {
  if (type?.kind === 'pointer') return type.to;
  if (type?.kind === 'array') return type.of;
  if (type?.kind !== 'library' || !type.name.startsWith('std::') || type.name.includes('map'))
    return undefined;
  const [first] = type.arguments;
  return typeof first === 'object' ? first : undefined;
}

function literalType(node: Node, scope: Scope): Type | undefined {
  if (node.type === 'true' || node.type === 'false') return { kind: 'bool' };
  const character = builtinType('char', scope) as Type;
  if (node.type === 'char_literal') return character;
  if (node.type.includes('string')) return { kind: 'pointer', to: { ...character, const: true } };
  const constant = node.type === 'number_literal' ? fold(node, scope) : undefined;
  if (!constant) return undefined;
  if (!('bits' in constant)) return builtinType(/f$/i.test(node.text) ? 'float' : 'double', scope);
  return builtinType(`${constant.signed ? '' : 'unsigned '}${constant.bits > 32 ? 'long' : 'int'}`, scope);
}
