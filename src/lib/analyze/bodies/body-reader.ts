// What one body calls, reads and writes by itself. facts.ts adds what follows from its callees.
import { suggests } from '../../model/guesses.js';
import { withoutReference, type Type } from '../../model/type.js';
import type { BodyFacts } from '../../model/unit.js';
import { castOf, fold } from '../declarations/constants.js';
import { resolvePath, variableNamed } from '../declarations/names.js';
import { pathOf } from '../declarations/paths.js';
import { findMember, type FunctionEntry, type Scope, type Variable } from '../declarations/scope.js';
import { baseTypeOf } from '../declarations/types.js';
import { isReadOnly } from '../declarations/variables.js';
import { RegisterAccesses } from '../registers/accesses.js';
import type { Node } from '../source/syntax.js';
import { isEndlessLoop } from './endless.js';
import { argumentsOf, elementOf, Expressions, isName, operatorOf, simpleNameOf } from './expressions.js';
import { ParameterUses, type Pass } from './parameters.js';
import { wrapped } from './shapes.js';
import { Surroundings } from './surroundings.js';
import { parameterVariables, walkBody, type BodyVisitor } from './walk.js';

export interface BodyReading {
  facts: BodyFacts;
  callees: Set<FunctionEntry>;
  /** The simple names of the types, constants and variables that it mentions. */
  names: Set<string>;
  /** The types of its variables and temporaries, and those that it deletes through a pointer. */
  owned: Type[];
  deleted: Type[];
  passes: Pass[];
  surroundings: Surroundings;
  /** For each parameter, whether the body itself reads it. */
  isRead: boolean[];
}

export class BodyReader implements BodyVisitor {
  private readonly expressions: Expressions;
  private readonly parameters: Variable[];
  private readonly uses: ParameterUses;
  private readonly surroundings: Surroundings;
  private readonly registers: RegisterAccesses;
  private readonly callees = new Set<FunctionEntry>();
  private readonly externalCalls = new Set<string>();
  private readonly reads = new Set<string>();
  private readonly writes = new Set<string>();
  private readonly initialisedAtStart = new Set<string>();
  private readonly names = new Set<string>();
  private readonly owned: Type[] = [];
  private readonly deleted: Type[] = [];
  private loopsForever = false;
  private allocates = false;
  private readonly numbers = new Set<bigint | number>();

  constructor(
    private readonly entry: FunctionEntry,
    byName: Map<string, FunctionEntry[]>,
  ) {
    this.expressions = new Expressions(entry.scope.catalog, byName);
    this.parameters = parameterVariables(entry);
    this.uses = new ParameterUses(this.parameters, this.expressions);
    this.surroundings = new Surroundings(this.parameters);
    this.registers = new RegisterAccesses(this.parameters, this.expressions, entry.scope);
  }

  read(): BodyReading {
    const { entry, callees, names, owned, deleted } = this;
    walkBody(entry, this.parameters, this.expressions, this);
    this.readDefaults();
    if (entry.callable.kind === 'constructor') this.constructMembers();
    const results = this.uses.results();
    const facts: BodyFacts = {
      calls: [...callees].map(({ callable }) => callable.id),
      externalCalls: [...this.externalCalls],
      reads: [...this.reads],
      writes: [...this.writes],
      ...(this.initialisedAtStart.size > 0 ? { initialisedAtStart: [...this.initialisedAtStart] } : {}),
      strings: [],
      numbers: [...this.numbers],
      ...(this.allocates && { allocates: true }),
      ...(this.loopsForever && { loopsForever: true }),
      ...this.registers.facts(),
      parameters: results.map(({ facts: use }, at) =>
        this.registers.bases.has(at) ? { ...use, isBase: true } : use,
      ),
    };
    return {
      facts,
      callees,
      names,
      owned,
      deleted,
      passes: this.uses.passes,
      surroundings: this.surroundings,
      isRead: results.map((result) => result.isRead),
    };
  }

  private readDefaults(): void {
    const { scope, defaults } = this.entry;
    this.parameters.forEach(({ type }, at) => {
      const rules = this.uses.rulesOf(at);
      const value = fold(defaults[at], scope)?.value;
      if (value !== undefined) rules?.compared({ path: [], type }, '==', value);
      for (const node of defaults[at]?.descendants() ?? []) this.node(node, scope);
      const plain = withoutReference(type);
      if (plain.kind !== 'library' || plain.name !== 'std::optional') return;
      for (const present of [1n, 0n]) rules?.add({ path: ['has_value'] }, present, -1);
    });
  }

  /** The members and bases that an initialiser list leaves out are constructed all the same. */
  private constructMembers(): void {
    const { scope } = this.entry;
    const owner = scope.catalog.records.get(this.entry.callable.owner ?? '');
    const bases = owner?.bases.map(({ record }): Type => ({ kind: 'record', name: record.name })) ?? [];
    for (const type of [...bases, ...(owner?.record.fields.map((field) => field.type) ?? [])]) {
      this.calls(this.expressions.constructorsOf(type, [], scope));
    }
  }

  private calls(entries: FunctionEntry[]): void {
    for (const entry of entries) this.callees.add(entry);
  }

  local(variable: Variable, initializer: Node | undefined, scope: Scope): void {
    this.owned.push(variable.type);
    this.registers.local(variable, initializer, scope);
    const isList = initializer?.type.endsWith('_list');
    this.uses.assigned(variable, variable.type, initializer, scope);
    const values = isList ? initializer?.children : initializer ? [initializer] : [];
    this.calls(this.expressions.constructorsOf(variable.type, values, scope));
  }

  node(node: Node, scope: Scope): void {
    const { expressions } = this;
    this.registers.node(node, scope);
    if (node.children.length > 0) this.calls(expressions.operatorCallees(node, scope));
    switch (node.type) {
      case 'identifier':
      case 'type_identifier':
      case 'namespace_identifier':
      case 'qualified_identifier':
      case 'template_function':
        return this.readName(node, scope);
      case 'number_literal':
      case 'char_literal':
        return this.noteNumber(
          fold(
            operatorOf(node.parent as Node) === '-' && node.role === 'argument' ? node.parent : node,
            scope,
          )?.value,
        );
      case 'call_expression':
        return this.readCall(node, scope);
      case 'assignment_expression':
        return this.readAssignment(node, scope);
      case 'field_initializer':
        return this.readInitializer(node, scope);
      case 'return_statement':
        return this.readReturn(node, scope);
      case 'compound_literal_expression':
        return this.calls(
          expressions.constructorsOf(expressions.typeOf(node, scope), node.field('value')?.children, scope),
        );
      case 'new_expression':
        this.externalCalls.add(node.field('declarator') ? 'new[]' : 'new');
        return this.calls(expressions.constructorsOf(baseTypeOf(node, scope), argumentsOf(node), scope));
      case 'delete_expression':
        this.noteDeleted(elementOf(expressions.typeOf(node.children.at(-1), scope)));
        return void this.externalCalls.add(node.text.includes('delete [ ]') ? 'delete[]' : 'delete');
      case 'for_statement':
      case 'while_statement':
      case 'do_statement':
        return void (this.loopsForever ||= isEndlessLoop(node, scope));
      case 'throw_statement':
        return void this.externalCalls.add('throw');
    }
  }

  private noteDeleted(type: Type | undefined): void {
    if (type) this.deleted.push(type);
  }

  private noteNumber(value: bigint | number | string | undefined): void {
    if (value !== undefined && typeof value !== 'string') this.numbers.add(value);
  }

  private readName(node: Node, scope: Scope): void {
    const parent = node.parent as Node;
    if (node.role === 'declarator' || parent.type === 'reference_declarator') return;
    const isPart = parent.type === 'qualified_identifier' || parent.type === 'template_function';
    const variable =
      isPart || node.type === 'namespace_identifier' ? undefined : variableNamed(pathOf(node), scope);
    if (!variable?.local && node.children.length === 0) this.names.add(node.text);
    if (isPart) return;
    this.noteNumber(variable?.constant?.value);
    if (variable?.initialisedAtStart) this.initialisedAtStart.add(variable.spelling);
    if (variable?.local) this.uses.mention(node, variable, scope);
    else if (variable?.global !== undefined) this.readGlobal(node, variable.global, variable.type, scope);
    else if (node.text === 'throw') this.externalCalls.add('throw');
    else if (!variable && isName(node) && node.role !== 'function')
      this.calls(this.expressions.functionsNamed(node, scope));
  }

  private readGlobal(name: Node, key: string, type: Type, scope: Scope): void {
    let node = wrapped(name, scope);
    const staysWithin = (parent: Node): boolean =>
      operatorOf(parent) === '.' ||
      (parent.type === 'subscript_expression' && this.expressions.typeOf(node, scope)?.kind !== 'pointer');
    while (node.role === 'argument' && staysWithin(node.parent as Node))
      node = wrapped(node.parent as Node, scope);
    const parent = node.parent as Node;
    const isAssigned = parent.type === 'assignment_expression' && node.role === 'left';
    if (!isAssigned || operatorOf(parent) !== '=') this.reads.add(key);
    if (!isReadOnly(type) && (isAssigned || this.mayChange(node, parent, scope))) this.writes.add(key);
  }

  private mayChange(node: Node, parent: Node, scope: Scope): boolean {
    const kind = this.expressions.typeOf(node, scope)?.kind;
    if (
      parent.type === 'update_expression' ||
      (parent.type === 'pointer_expression' && operatorOf(parent) === '&')
    )
      return true;
    if (node.role === 'function' && node.type === 'field_expression' && kind !== 'pointer') {
      const methods = this.expressions.calleesOf(parent, scope);
      if (methods.length > 0) return methods.some(({ callable }) => !callable.const);
      return !suggests(simpleNameOf(node), 'readOnlyMethod');
    }
    if (parent.type !== 'argument_list' || !parent.parent) return false;
    const position = parent.children.indexOf(node);
    const taken = this.expressions.calleesOf(parent.parent, scope)[0]?.callable.parameters[position]?.type;
    if (taken?.kind === 'reference') return !taken.to.const;
    return kind === 'array' && !(taken?.kind === 'pointer' && taken.to.const);
  }

  private readCall(call: Node, scope: Scope): void {
    const callees = this.expressions.calleesOf(call, scope);
    this.calls(callees);
    this.surroundings.noteCall(call, callees, scope);
    const callee = call.field('function');
    this.allocates ||= !!callee && suggests(simpleNameOf(callee), 'allocation');
    if (callee?.field('field')?.type === 'destructor_name')
      return this.noteDeleted(this.expressions.receiverOf(callee, scope));
    const result = this.expressions.typeOf(call, scope);
    if (result && !callees.some(({ callable }) => callable.returns.kind === 'reference'))
      this.owned.push(result);
    if (callees.length > 0 || !callee || castOf(call, scope) || this.expressions.typeOf(callee, scope))
      return;
    if (
      isName(callee)
        ? resolvePath(pathOf(callee), scope).kind === 'system'
        : callee.type === 'field_expression'
    ) {
      this.externalCalls.add(simpleNameOf(callee));
    }
  }

  private readAssignment(node: Node, scope: Scope): void {
    const target = node.field('left');
    if (operatorOf(node) !== '=' || !target) return;
    this.surroundings.noteAssignment(target, node.field('right'), scope);
    const variable = target.type === 'identifier' ? variableNamed(pathOf(target), scope) : undefined;
    this.uses.assigned(variable, this.expressions.typeOf(target, scope), node.field('right'), scope);
  }

  private readInitializer(node: Node, scope: Scope): void {
    const [target, list] = node.children;
    if (!target || !scope.entry) return;
    const named = resolvePath(pathOf(target), scope);
    const field = findMember(scope.entry.scope, 'variables', target.text);
    const type = field?.type ?? (named.kind === 'type' ? named.type : undefined);
    this.calls(this.expressions.constructorsOf(type, list?.children, scope));
  }

  /** `return {x, y};` and `return x;` may call a constructor without naming it. */
  private readReturn(node: Node, scope: Scope): void {
    const [, value] = node.children;
    const values = value?.type === 'initializer_list' ? value.children : value && [value];
    if (values) this.calls(this.expressions.constructorsOf(this.entry.callable.returns, values, scope));
  }
}
