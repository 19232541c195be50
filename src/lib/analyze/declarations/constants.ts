import type { Type } from '../../model/type.js';
import { literalValue } from '../source/lexer.js';
import type { Node } from '../source/syntax.js';
import { builtinType } from './built-in.js';
import { typeNamed, variableNamed } from './names.js';
import { pathOf } from './paths.js';
import { lookUp, type Scope } from './scope.js';
import { qualify } from './spelling.js';

/** An integer has the width and sign of its promoted type. A string is a byte per character. */
export type Constant = Integer | { value: number } | { value: string };

interface Integer {
  value: bigint;
  bits: number;
  signed: boolean;
}

const DEEPEST_EXPRESSION = 100;
const FLOAT_BYTES: Record<string, number> = { float: 4, double: 8 };

const wrap = (value: bigint, bits: number, signed: boolean): Integer => ({
  value: signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value),
  bits,
  signed,
});

/** The constant in the narrowest signed type that holds it. */
export function integer(value: bigint): Integer {
  const bits = BigInt.asIntN(32, value) === value ? 32 : 64;
  return { value, bits, signed: BigInt.asIntN(64, value) === value };
}

const truth = (condition: boolean): Integer => integer(condition ? 1n : 0n);

/** Folds an integer expression, or else asks the compiler. */
export function integerValue(node: Node, scope: Scope): bigint | undefined {
  const value = fold(node, scope)?.value;
  if (typeof value === 'bigint') return value;
  return scope.quiet ? undefined : scope.catalog.text.probe.integer(qualify(node.text, scope));
}

export function convert(constant: Constant | undefined, type: Type): Constant | undefined {
  if (!constant || typeof constant.value === 'string') return constant;
  if (type.kind === 'float') return { value: Number(constant.value) };
  if (type.kind === 'bool') return truth(Number(constant.value) !== 0);
  if (type.kind === 'enum') return constant;
  if (type.kind !== 'integer' || !Number.isFinite(Number(constant.value))) return undefined;
  const whole = typeof constant.value === 'bigint' ? constant.value : BigInt(Math.trunc(constant.value));
  const narrowed = wrap(whole, type.bits, type.signed);
  return type.bits < 32 ? integer(narrowed.value) : narrowed;
}

export function fold(node: Node | undefined, scope: Scope, depth = 0): Constant | undefined {
  if (!node || depth > DEEPEST_EXPRESSION) return undefined;
  const part = (inner: Node | undefined): Constant | undefined => fold(inner, scope, depth + 1);
  const cast = castOf(node, scope);
  if (cast) {
    const operand = part(cast.operand);
    return operand && convert(operand, cast.type());
  }
  switch (node.type) {
    case 'number_literal':
      return parseNumber(node.text);
    case 'char_literal':
      return parseCharacter(node.text, scope);
    case 'string_literal':
    case 'raw_string_literal':
      return { value: literalValue(node.text) };
    case 'concatenated_string':
      return { value: node.children.map((piece) => literalValue(piece.text)).join('') };
    case 'true':
    case 'false':
      return truth(node.type === 'true');
    case 'parenthesized_expression':
    case 'initializer_list':
    case 'argument_list':
      return node.children.length === 1 ? part(node.children[0]) : undefined;
    case 'identifier':
    case 'qualified_identifier':
      return variableNamed(pathOf(node), scope)?.constant;
    case 'unary_expression':
      return foldUnary(node.field('operator')?.text, part(node.field('argument')));
    case 'binary_expression': {
      const right = part(node.field('right'));
      const left = right && part(node.field('left'));
      return left && right && foldBinary(node.field('operator')?.text ?? '', left, right);
    }
    case 'conditional_expression': {
      const condition = part(node.field('condition'));
      return condition && part(node.field(condition.value ? 'consequence' : 'alternative'));
    }
    case 'sizeof_expression': {
      const operand = node.field('type');
      const type = operand && scope.catalog.recursion.typeOfDescriptor(operand, scope);
      const bytes =
        type?.kind === 'integer'
          ? type.bits / 8
          : type?.kind === 'float'
            ? FLOAT_BYTES[type.name]
            : undefined;
      return bytes === undefined ? undefined : wrap(BigInt(bytes), 64, false);
    }
    default:
      return undefined;
  }
}

/** A cast in any of its spellings, those that the grammar takes for a call included. */
export function castOf(
  node: Node,
  scope: Scope,
): { type: () => Type; operand: Node | undefined } | undefined {
  const described = node.field('type');
  if (node.type === 'cast_expression' && described) {
    return {
      type: () => scope.catalog.recursion.typeOfDescriptor(described, scope),
      operand: node.field('value'),
    };
  }
  const callee = node.type === 'call_expression' ? node.field('function') : undefined;
  const [operand, second] = node.field('arguments')?.children ?? [];
  if (!callee || !operand || second) return undefined;
  if (callee.type === 'primitive_type')
    return { type: () => builtinType(callee.text, scope) ?? { kind: 'unknown', name: callee.text }, operand };
  if (callee.type === 'template_function' && /^(static|reinterpret|const|dynamic)_cast /.test(callee.text)) {
    const target = callee.field('arguments')?.child('type_descriptor');
    return target && { type: () => scope.catalog.recursion.typeOfDescriptor(target, scope), operand };
  }
  const name = callee.type === 'parenthesized_expression' ? callee.children[0] : undefined;
  if (name?.type !== 'identifier' || !(name.text.endsWith('_t') || lookUp(scope, 'types', name.text)))
    return undefined;
  return { type: () => typeNamed(pathOf(name), scope), operand };
}

export function parseNumber(literal: string): Constant | undefined {
  const text = literal.replaceAll("'", '').toLowerCase();
  const [, sign, digits, suffix = ''] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)([ulz]*)$/.exec(text) ?? [];
  if (digits === undefined) {
    const value = Number(text.replace(/[fl]$/, ''));
    return Number.isFinite(value) ? { value } : undefined;
  }
  if (/^0\d*[89]/.test(digits)) return undefined;
  const value = BigInt(digits.replace(/^0(?=\d)/, '0o'));
  const mayBeUnsigned = suffix.includes('u') || digits.startsWith('0');
  const bits = /[lz]/.test(suffix) || value >> (mayBeUnsigned ? 32n : 31n) ? 64 : 32;
  return wrap(sign === '-' ? -value : value, bits, !suffix.includes('u') && value >> BigInt(bits - 1) === 0n);
}

function parseCharacter(text: string, scope: Scope): Constant | undefined {
  const bytes = literalValue(text);
  if (bytes.length !== 1 || (!text.startsWith("'") && /\\[x0-7]\w{3}/.test(text))) return undefined;
  const code = BigInt(bytes.charCodeAt(0));
  return integer(text.startsWith("'") && scope.catalog.charIsSigned ? BigInt.asIntN(8, code) : code);
}

function foldUnary(operator: string | undefined, operand: Constant | undefined): Constant | undefined {
  if (!operand || typeof operand.value === 'string') return undefined;
  if (operator === '+') return operand;
  if (operator === '!') return truth(!operand.value);
  if (!('bits' in operand)) return operator === '-' ? { value: -operand.value } : undefined;
  return wrap(operator === '-' ? -operand.value : ~operand.value, operand.bits, operand.signed);
}

type Operation<Value> = (a: Value, b: Value) => Value | boolean | undefined;

const ON_INTEGERS: Record<string, Operation<bigint>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '||': (a, b) => a !== 0n || b !== 0n,
};

const ON_FLOATS: Record<string, Operation<number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

function foldBinary(operator: string, left: Constant, right: Constant): Constant | undefined {
  if (typeof left.value === 'string' || typeof right.value === 'string') return undefined;
  if (!('bits' in left && 'bits' in right)) {
    const value = ON_FLOATS[operator]?.(Number(left.value), Number(right.value));
    return typeof value === 'number' && Number.isFinite(value) ? { value } : undefined;
  }
  if (operator === '<<' || operator === '>>') {
    if (right.value < 0n || right.value >= left.bits) return undefined;
    return wrap(
      operator === '<<' ? left.value << right.value : left.value >> right.value,
      left.bits,
      left.signed,
    );
  }
  const bits = Math.max(left.bits, right.bits);
  const signed = [left, right].every((operand) => operand.signed || operand.bits < bits);
  const value = ON_INTEGERS[operator]?.(
    wrap(left.value, bits, signed).value,
    wrap(right.value, bits, signed).value,
  );
  if (value === undefined) return undefined;
  return typeof value === 'boolean' ? truth(value) : wrap(value, bits, signed);
}
