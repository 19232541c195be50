// Finds where a body reads and writes memory at a fixed address.
import {
  hexadecimal,
  isDeviceAddress,
  isRegisterBlock,
  type Handle,
  type RegisterAccess,
  type RegisterUse,
} from '../../model/registers.js';
import type { Type } from '../../model/type.js';
import type { BodyFacts } from '../../model/unit.js';
import { argumentsOf, operatorOf, simpleNameOf, type Expressions } from '../bodies/expressions.js';
import { unwrap } from '../bodies/shapes.js';
import { castOf, fold } from '../declarations/constants.js';
import { variableNamed } from '../declarations/names.js';
import { pathOf } from '../declarations/paths.js';
import type { Scope, Variable } from '../declarations/scope.js';
import type { Node } from '../source/syntax.js';
import { constantPointersOf } from './constant-pointers.js';
import { handleIn } from './handles.js';
import { layoutOf, type RecordNamed } from './offsets.js';

/** `offset`, plus the parameter at `base`, plus something unknown unless it `isExact`. */
interface Address {
  offset: bigint;
  base?: number;
  isExact: boolean;
  member?: RegisterAccess['member'];
  /** Of what lies there, where its type does not say. */
  bytes?: number;
}

const LVALUE = /^(pointer|field|subscript)_expression$/;

export class RegisterAccesses {
  private readonly accesses: RegisterAccess[] = [];
  private readonly passed = new Set<bigint>();
  private readonly compared = new Set<bigint>();
  private readonly pointers = new Map<Variable, Address>();
  private readonly handles = new Map<bigint, Handle>();
  private readonly recordNamed: RecordNamed;
  private readonly computedUses = new Set<RegisterUse>();
  private computesAddress = false;
  /** The positions of the parameters from which addresses count. */
  readonly bases = new Set<number>();

  constructor(
    private readonly parameters: Variable[],
    private readonly expressions: Expressions,
    { catalog }: Scope,
  ) {
    this.recordNamed = (name) => catalog.records.get(name)?.record;
  }

  local(variable: Variable, initializer: Node | undefined, scope: Scope): void {
    const address = variable.type.kind === 'pointer' && this.pointerIn(initializer, scope);
    if (address) this.pointers.set(variable, address);
  }

  node(node: Node, scope: Scope): void {
    if (node.type === 'call_expression') {
      for (const argument of argumentsOf(node)) {
        const value = fold(argument, scope)?.value;
        if (isDeviceAddress(value)) this.passed.add(value);
      }
    }
    if (node.type === 'cast_expression' || node.type === 'call_expression') this.noteCast(node, scope);
    const address = LVALUE.test(node.type) ? this.addressOf(node, scope) : undefined;
    if (!address) return;
    const type = this.expressions.typeOf(node, scope);
    const bytes = address.bytes ?? layoutOf(type, this.recordNamed)?.size;
    if (!address.isExact || type?.kind !== 'integer' || !bytes || bytes > 8) {
      this.computesAddress ||= !address.isExact;
      if (!address.isExact && type?.kind === 'integer') this.computedUses.add(useOf(node));
      return;
    }
    const { offset, base, member } = address;
    const use = useOf(node);
    this.accesses.push({
      name: hexadecimal(offset),
      address: offset,
      isRelative: base !== undefined,
      bytes,
      use,
      member,
    });
  }

  facts(): Pick<BodyFacts, 'device' | 'passedAddresses' | 'comparedAddresses'> {
    const { accesses, computesAddress, passed } = this;
    return {
      ...((accesses.length > 0 || computesAddress) && {
        device: {
          accesses,
          computesAddress,
          computedUses: [...this.computedUses],
          ...(this.handles.size > 0 && { handles: [...this.handles.values()] }),
        },
      }),
      ...(this.compared.size > 0 && { comparedAddresses: [...this.compared] }),
      ...(passed.size > 0 && { passedAddresses: [...passed] }),
    };
  }

  /** A pointer that is only passed on or stored still needs memory behind it. */
  private noteCast(node: Node, scope: Scope): void {
    const address = castOf(node, scope) && this.pointerIn(node, scope);
    if (!address) return;
    if (address.base !== undefined) this.bases.add(address.base);
    // `(void *)0xdeadbeef` is a sentinel, and no address.
    const type = this.expressions.typeOf(node, scope);
    if (address.offset % 0x100n !== 0n && !(type?.kind === 'pointer' && this.isVolatile(type.to))) return;
    let user = node.parent;
    while (user?.type === 'parenthesized_expression') user = user.parent;
    const isCompared = /^[=!]=$/.test(user ? operatorOf(user) : '');
    if (isCompared && address.isExact && address.base === undefined) this.compared.add(address.offset);
    this.computesAddress ||= !LVALUE.test(user?.type ?? '') && !isCompared;
  }

  private addressOf(node: Node | undefined, scope: Scope): Address | undefined {
    if (node?.type === 'parenthesized_expression') return this.addressOf(node.children[0], scope);
    if (!node || !LVALUE.test(node.type)) return undefined;
    const whole = node.field('argument');
    if (node.type === 'pointer_expression')
      return operatorOf(node) === '*' ? this.pointerIn(whole, scope) : undefined;
    const outer = operatorOf(node) === '.' ? this.addressOf(whole, scope) : this.pointerIn(whole, scope);
    if (!outer) return undefined;
    const { of, path } = outer.member ?? { of: outer.offset, path: '' };
    if (node.type === 'field_expression') {
      const name = simpleNameOf(node);
      const record = this.expressions.receiverOf(node, scope);
      const place = layoutOf(record, this.recordNamed)?.members?.get(name);
      if (!place) return { ...outer, isExact: false };
      const fields = record?.kind === 'record' ? this.recordNamed(record.name)?.fields : undefined;
      const isBitField = fields?.some((field) => field.name === name && field.bits !== undefined);
      const member = { of, path: isBitField && path ? path : [path, name].filter(Boolean).join('.') };
      return { ...outer, offset: outer.offset + BigInt(place.offset), member, bytes: place.size };
    }
    const index = fold(node.field('index') ?? node.field('indices')?.children[0], scope)?.value;
    const bytes = layoutOf(this.expressions.typeOf(node, scope), this.recordNamed)?.size;
    if (typeof index !== 'bigint' || !bytes) return { ...outer, isExact: false };
    const member = path ? { of, path: `${path}[${index}]` } : undefined;
    return { ...outer, offset: outer.offset + index * BigInt(bytes), member, bytes };
  }

  private pointerIn(node: Node | undefined, scope: Scope): Address | undefined {
    if (!node) return undefined;
    if (node.type === 'parenthesized_expression') return this.pointerIn(node.children[0], scope);
    if (node.type === 'pointer_expression' && operatorOf(node) === '&')
      return this.addressOf(node.field('argument'), scope);
    if (node.type === 'identifier') {
      const variable = variableNamed(pathOf(node), scope);
      if (variable?.type.kind !== 'pointer') return undefined;
      if (variable.local) return this.pointers.get(variable);
      const offset = constantPointersOf(scope.catalog.text.tokens).get(node.text);
      return offset === undefined ? undefined : { offset, isExact: true };
    }
    const handle = handleIn(node, scope);
    const held = handle && this.expressions.typeOf(node, scope);
    if (
      handle &&
      held?.kind === 'pointer' &&
      held.to.kind === 'record' &&
      isRegisterBlock(this.recordNamed(held.to.name))
    ) {
      this.handles.set(handle.address, handle);
      return { offset: handle.address, isExact: true };
    }
    const cast = castOf(node, scope);
    if (!cast?.operand) {
      const array = LVALUE.test(node.type) ? this.addressOf(node, scope) : undefined;
      return array && this.expressions.typeOf(node, scope)?.kind === 'array' ? array : undefined;
    }
    const type = cast.type();
    if (type.kind !== 'pointer' || type.to.kind === 'function') return undefined;
    const pointer = this.pointerIn(cast.operand, scope);
    if (pointer) return { ...pointer, member: undefined, bytes: undefined };
    const sum = this.sumIn(cast.operand, scope);
    const isNumber =
      sum.isExact || this.expressions.typeOf(unwrap(cast.operand, scope), scope)?.kind === 'integer';
    if (!isNumber) return undefined;
    if (isDeviceAddress(sum.offset))
      return { offset: sum.offset, isExact: sum.isExact && sum.base === undefined };
    const isNull = sum.isExact && sum.base === undefined && sum.offset <= 0n;
    return !isNull && this.isVolatile(type.to) ? sum : undefined;
  }

  private sumIn(node: Node, scope: Scope): Address {
    const value = fold(node, scope)?.value;
    if (typeof value === 'bigint') return { offset: value, isExact: true };
    const inner = unwrap(node, scope);
    const variable = inner.type === 'identifier' ? variableNamed(pathOf(inner), scope) : undefined;
    const base =
      variable?.type.kind === 'integer' && variable.type.bits >= 32 && this.parameters.indexOf(variable);
    if (base !== false && base >= 0) return { offset: 0n, base, isExact: true };
    const [left, right] = [inner.field('left'), inner.field('right')];
    if (inner.type !== 'binary_expression' || operatorOf(inner) !== '+' || !left || !right)
      return { offset: 0n, isExact: false };
    const [first, second] = [this.sumIn(left, scope), this.sumIn(right, scope)];
    return {
      offset: first.offset + second.offset,
      base: first.base ?? second.base,
      isExact: first.isExact && second.isExact && (first.base === undefined || second.base === undefined),
    };
  }

  private isVolatile(type: Type): boolean {
    const fields = type.kind === 'record' ? this.recordNamed(type.name)?.fields : undefined;
    return !!type.volatile || !!fields?.some((field) => field.type.volatile);
  }
}

function useOf(lvalue: Node): RegisterUse {
  let node = lvalue;
  while (node.parent?.type === 'parenthesized_expression') node = node.parent;
  if (node.parent?.type === 'update_expression') return 'update';
  if (node.parent?.type !== 'assignment_expression' || node.role !== 'left') return 'read';
  const operator = operatorOf(node.parent);
  return operator === '=' ? 'write' : operator === '|=' ? 'set' : 'update';
}
