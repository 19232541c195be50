import libraryCalls from '../../../../data/library_calls.json' with { type: 'json' };
import { isByte, withoutReference, type Type } from '../../model/type.js';
import type { ParameterUse } from '../../model/unit.js';
import { castOf, fold } from '../declarations/constants.js';
import { lookUp, type FunctionEntry, type Scope, type Variable } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';
import { argumentsOf, operatorOf, simpleNameOf, type Expressions } from './expressions.js';
import { noteRules } from './rule-sites.js';
import { Rules } from './rules.js';
import { isAsserted, isCondition, isNull, otherOperand, unwrap, wrapped } from './shapes.js';

/** A parameter handed on as it is. */
export interface Pass {
  parameter: number;
  callees: FunctionEntry[];
  position: number;
  /** For each argument of the call, the parameter that it is. */
  arguments: (number | undefined)[];
  /** It is a `void *`. */
  isUntyped: boolean;
}

interface LibraryCall {
  buffers: number[];
  length?: number;
  output?: number;
}

const LIBRARY_CALLS = new Map<string, LibraryCall>(Object.entries(libraryCalls));

const isPointer = (type: Type | undefined): boolean => type?.kind === 'pointer' || type?.kind === 'array';

const isUntyped = (type: Type | undefined): boolean => type?.kind === 'pointer' && type.to.kind === 'void';

class Use {
  readonly rules = new Rules();
  readonly facts: ParameterUse = {
    rules: [],
    nullChecked: false,
    writtenOnly: false,
    indexed: false,
    isIndex: false,
    isDivisor: false,
  };
  written = false;
  read = false;
  stepped = false;
  /** The parameter that takes it to its end. */
  end?: number;
  /** The variables in its subscripts. */
  readonly indexes = new Set<Variable>();
}

/** Watches how one body uses its parameters. */
export class ParameterUses {
  readonly passes: Pass[] = [];
  private readonly uses: Use[];
  /** Local pointers that start out as a parameter. */
  private readonly copies = new Map<Variable, number>();
  /** The parameter that each counter is compared with or starts from. */
  private readonly limits = new Map<Variable, number>();
  private countsDown?: number;

  constructor(
    private readonly parameters: Variable[],
    private readonly expressions: Expressions,
  ) {
    this.uses = parameters.map(() => new Use());
  }

  rulesOf(parameter: number): Rules | undefined {
    return this.uses[parameter]?.rules;
  }

  private variableIn(node: Node | undefined, scope: Scope): Variable | undefined {
    const inner = node && unwrap(node, scope);
    return inner?.type === 'identifier' ? lookUp(scope, 'variables', inner.text) : undefined;
  }

  private parameterIn(node: Node | undefined, scope: Scope): number | undefined {
    const at = this.parameters.indexOf(this.variableIn(node, scope) as Variable);
    return at < 0 ? undefined : at;
  }

  /** The integer parameter in `n`, `n - 1` or `n * sizeof(int)`. */
  private countIn(node: Node | undefined, scope: Scope): number | undefined {
    const inner = node && unwrap(node, scope);
    const isScaled = inner?.type === 'binary_expression' && '-*/'.includes(operatorOf(inner));
    const at = isScaled
      ? (this.parameterIn(inner.field('left'), scope) ??
        (operatorOf(inner) === '*' ? this.parameterIn(inner.field('right'), scope) : undefined))
      : this.parameterIn(inner, scope);
    return this.parameters[at ?? -1]?.type.kind === 'integer' ? at : undefined;
  }

  /** Notes `target = value`, or a local variable's first value. */
  assigned(
    target: Variable | undefined,
    type: Type | undefined,
    value: Node | undefined,
    scope: Scope,
  ): void {
    const source = this.parameterIn(value, scope);
    const count = this.countIn(value, scope);
    if (target && count !== undefined && !this.parameters.includes(target)) this.limits.set(target, count);
    if (source === undefined || !type || !isPointer(this.parameters[source]?.type)) return;
    if (target?.local && !this.parameters.includes(target)) this.copies.set(target, source);
    this.noteCast(source, type);
  }

  private noteCast(parameter: number, target: Type): void {
    const use = this.uses[parameter];
    if (use && this.parameters[parameter]?.type.kind === 'integer' && target.kind === 'pointer')
      use.facts.isAddress = true;
    if (!use || !isUntyped(this.parameters[parameter]?.type) || target.kind !== 'pointer') return;
    if (!isUntyped(target) && target.to.kind !== 'unknown') use.facts.castTo ??= target;
  }

  /** Notes one mention of a local variable or parameter. */
  mention(name: Node, variable: Variable, scope: Scope): void {
    const own = this.parameters.indexOf(variable);
    const node = wrapped(name, scope);
    const { parent } = node;
    if (!parent) return;
    if (variable.type.kind === 'integer') this.noteCounter(variable, node, parent, scope);
    const index = own >= 0 ? own : (this.copies.get(variable) ?? -1);
    const use = this.uses[index];
    if (!use) return;
    if (isPointer(withoutReference(variable.type))) this.noteStepping(use, node, parent, scope);
    const call =
      parent.type === 'argument_list' && parent.parent?.type === 'call_expression'
        ? parent.parent
        : undefined;
    const isHandedOn = call !== undefined && this.noteArgument(use, index, node, call, scope);
    if (own < 0) return;

    for (let inner = name; inner !== node; inner = inner.parent as Node) {
      const cast = castOf(inner.parent as Node, scope);
      if (cast) this.noteCast(own, cast.type());
    }
    noteRules(use.rules, name, scope, this.expressions);
    if (!isPointer(variable.type)) this.noteArithmetic(use, node, parent, scope);
    if (this.isNullTest(variable.type, node, scope)) use.facts.nullChecked ||= !isAsserted(node);
    else if (isAssignedThrough(node, variable.type, scope)) use.written = true;
    else if (!isHandedOn && parent.type !== 'sizeof_expression') use.read = true;
  }

  private noteCounter(variable: Variable, node: Node, parent: Node, scope: Scope): void {
    const own = this.parameters.indexOf(variable);
    const operator = operatorOf(parent);
    if (own >= 0 && (operator === '--' || (operator === '-=' && node.role === 'left')))
      this.countsDown ??= own;
    if (parent.type !== 'binary_expression' || !/^([<>]=?|!=)$/.test(operator)) return;
    // Of two parameters, the bound is the one that the other must stay below.
    if (own >= 0 && !(node.role === 'left' ? /^(<|>=)$/ : /^(>|<=)$/).test(operator)) return;
    const limit = this.countIn(otherOperand(node), scope);
    if (limit !== undefined && limit !== own) this.limits.set(variable, limit);
  }

  private noteStepping(use: Use, node: Node, parent: Node, scope: Scope): void {
    const operator = operatorOf(parent);
    const isSubscript = parent.type === 'subscript_expression' && node.role === 'argument';
    const isStep = /^(\+\+|--)$/.test(operator) || (/^[-+]=$/.test(operator) && node.role === 'left');
    const offset = isSubscript
      ? (parent.field('index') ?? parent.field('indices')?.children[0])
      : otherOperand(node);
    const isOffset =
      parent.type === 'binary_expression' &&
      (operator === '+' || operator === '-') &&
      !isPointer(this.expressions.typeOf(offset, scope));
    if (!isSubscript && !isStep && !isOffset) return;
    use.facts.indexed = true;
    use.stepped ||= isStep;
    if (isStep || !offset) return;
    // `values[count - 1]` and `values + count` name the end; `values[index]` does not.
    const isDereferenced = isSubscript || wrapped(parent, scope).parent?.type === 'pointer_expression';
    const namesEnd = isDereferenced ? operatorOf(unwrap(offset, scope)) === '-' : operator === '+';
    const end = namesEnd ? this.countIn(offset, scope) : undefined;
    if (end !== undefined) use.end ??= end;
    for (const part of offset.descendants()) {
      const variable = part.type === 'identifier' ? lookUp(scope, 'variables', part.text) : undefined;
      if (variable?.local) use.indexes.add(variable);
    }
  }

  private noteArithmetic(use: Use, node: Node, parent: Node, scope: Scope): void {
    const operator = operatorOf(parent).replace(/(?<=[-+/%]|<<|>>)=$/, '');
    const other = (): Type | undefined => this.expressions.typeOf(otherOperand(node), scope);
    const subscripted =
      parent.type === 'subscript_argument_list' ? parent.parent?.field('argument') : undefined;
    const container = this.expressions.typeOf(subscripted, scope);
    const isKey = container?.kind === 'library' && container.name.includes('map');
    if (node.role === 'right' && (operator === '/' || operator === '%')) {
      use.facts.isDivisor = true;
      for (const value of [1n, 2n])
        use.rules.add({ path: [], type: this.expressions.typeOf(node, scope) }, value, 3);
    }
    if (this.expressions.typeOf(node, scope)?.kind !== 'integer') return;
    const isShift =
      node.role === 'right' && /^(<<|>>)$/.test(operator) && (other()?.kind ?? 'integer') === 'integer';
    const isOffset = (operator === '+' || operator === '-') && isPointer(other());
    if (node.role === 'index' || (subscripted && !isKey) || isShift || isOffset) use.facts.isIndex = true;
  }

  /** True if what becomes of the argument is accounted for. */
  private noteArgument(use: Use, parameter: number, node: Node, call: Node, scope: Scope): boolean {
    const values = argumentsOf(call);
    const position = values.indexOf(node);
    const callees = this.expressions.calleesOf(call, scope).filter(({ definition }) => definition);
    if (callees.length > 0) {
      const passed = values.map((value) => this.parameterIn(value, scope));
      this.passes.push({
        parameter,
        callees,
        position,
        arguments: passed,
        isUntyped: isUntyped(this.parameters[parameter]?.type),
      });
      return true;
    }
    const name = simpleNameOf(call.field('function') ?? call).replace(/^__builtin_+|_chk$/g, '');
    const known = LIBRARY_CALLS.get(name);
    if (!known?.buffers.includes(position) || !isPointer(this.parameters[parameter]?.type)) return false;
    const length = values[known.length ?? -1];
    const type = this.parameters[parameter]?.type;
    const isOneObject =
      length && unwrap(length, scope).type === 'sizeof_expression' && type?.kind === 'pointer';
    if (!isOneObject || type.to.kind === 'void' || isByte(type.to)) use.facts.indexed = true;
    const count = this.countIn(length, scope);
    if (count !== undefined) use.facts.boundedBy ??= count;
    use.written ||= known.output === position;
    return known.output === position;
  }

  private isNullTest(type: Type, node: Node, scope: Scope): boolean {
    const value = withoutReference(type);
    if (!isPointer(value) && !(value.kind === 'library' && /_ptr$|::function$/.test(value.name)))
      return false;
    const isEquality = node.parent?.type === 'binary_expression' && /^[=!]=$/.test(operatorOf(node.parent));
    const other = isEquality ? otherOperand(node) : undefined;
    return other
      ? isNull(unwrap(other, scope)) || fold(unwrap(other, scope), scope)?.value === 0n
      : isCondition(node);
  }

  /** One for each parameter. One that is not read is at most tested, assigned through and handed on. */
  results(): { facts: ParameterUse; isRead: boolean }[] {
    return this.uses.map(({ facts, rules, indexes, stepped, written, read, end }) => {
      const limit = [...indexes].map((index) => this.limits.get(index)).find((at) => at !== undefined);
      const countsDown = stepped || indexes.has(this.parameters[this.countsDown ?? -1] as Variable);
      const boundedBy = facts.boundedBy ?? limit ?? end ?? (countsDown ? this.countsDown : undefined);
      const bound = boundedBy === undefined ? {} : { boundedBy };
      return {
        facts: { ...facts, ...bound, rules: rules.list(), writtenOnly: written && !read },
        isRead: read,
      };
    });
  }
}

/** Whether this mention is the `p` of `*p = …`, `p->x = …` or `p[i] = …`, or a reference being assigned. */
function isAssignedThrough(mention: Node, type: Type, scope: Scope): boolean {
  let node = mention;
  let isThrough = type.kind === 'reference';
  for (let parent; (parent = node.parent) && node.role === 'argument'; node = wrapped(parent, scope)) {
    const operator = operatorOf(parent);
    const dereferences = parent.type === 'subscript_expression' || operator === '*' || operator === '->';
    // A second `->` reads the pointer that the first led to.
    if (dereferences ? isThrough && operator !== '' : operator !== '.' && operator !== '++') return false;
    isThrough ||= dereferences;
  }
  return isThrough && node.role === 'left' && operatorOf(node.parent as Node) === '=';
}
