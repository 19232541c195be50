import type { Language } from '../model/project.js';
import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { isPlainChar, withoutConst } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { DIALECTS } from '../render/dialect.js';
import { hasLiteral, literalOf, stringLiteral } from '../render/literals.js';
import { itemsOf } from '../values/parts.js';
import { operand, type Syntax } from './syntax.js';

/** An assertion for each of more elements is a test that nobody reads. */
const MAX_ELEMENTS = 16;
/** As in the `cfg` style, by the bits of the type: relative, and for an expected zero. */
const TOLERANCES = { 32: { relative: 1e-5, ofZero: 1e-6 }, 64: { relative: 1e-9, ofZero: 1e-12 } };
const INDEXED = /^std::(vector|array|deque|span)$/;

const postfixed = (expression: string): string =>
  expression.startsWith('*') ? `(${expression})` : operand(expression);

export const memberOf = (expression: string, name: string): string =>
  expression.startsWith('*')
    ? `${postfixed(expression.slice(1))}->${name}`
    : `${operand(expression)}.${name}`;

/** Asserts that an expression has a value. Each method gives no line for what it cannot spell. */
export class ValueAssertions {
  constructor(
    private readonly unit: Unit,
    private readonly syntax: Syntax,
    private readonly language: Language,
  ) {}

  of(shape: Shape, value: Value, expression: string): string[] {
    const { syntax } = this;
    const actual = operand(expression);
    if (value === null) return [this.presence(shape, actual, false)];
    switch (shape.kind) {
      case 'bool':
        return [value ? syntax.isTrue(actual) : syntax.isFalse(actual)];
      case 'integer': {
        if (shape.type.kind === 'enum')
          return [syntax.same(actual, `(${spell(withoutConst(shape.type))})${value}`)];
        const literal = this.literal(shape, value);
        const isUnsigned = shape.min === 0n && shape.max > 0xffffn && /^\d+$/.test(literal);
        return [syntax.equal(actual, isUnsigned && this.language === 'c++' ? `${literal}u` : literal)];
      }
      case 'enum':
        return [syntax.same(actual, this.literal(shape, value))];
      case 'float':
        return [this.real(shape, Number(value), actual)];
      case 'text':
        return this.text(shape, String(value), actual);
      case 'optional':
        return [
          this.presence(shape, actual, true),
          ...this.of(shape.of, itemsOf(value)[0] ?? null, `*${actual}`),
        ];
      case 'fields':
        return shape.fields.flatMap(({ name, shape: part }, index) => {
          const member = /^\d/.test(name) ? `std::get<${index}>(${expression})` : memberOf(expression, name);
          return this.of(part, itemsOf(value)[index] ?? null, member);
        });
      case 'list':
        return this.list(shape, value, expression);
      default:
        return this.whole(shape, value, actual);
    }
  }

  pointer(expression: string, isSet: boolean): string {
    const [actual, none] = [operand(expression), DIALECTS[this.language].null];
    return isSet ? this.syntax.require(`${actual} != ${none}`) : this.syntax.isTrue(`${actual} == ${none}`);
  }

  bytes(data: string, bytes: string): string[] {
    if (bytes === '') return [];
    return [this.syntax.equal(`memcmp(${data}, ${stringLiteral(bytes)}, ${bytes.length})`, '0')];
  }

  elements(shape: Shape, items: readonly Value[], data: string): string[] {
    if (items.length > MAX_ELEMENTS) return [];
    return items.flatMap((item, index) => this.of(shape, item, `${postfixed(data)}[${index}]`));
  }

  private presence({ type }: Shape, actual: string, isSet: boolean): string {
    if (type.kind !== 'library' || type.name !== 'std::optional') return this.pointer(actual, isSet);
    return (isSet ? this.syntax.require : this.syntax.isFalse)(memberOf(actual, 'has_value()'));
  }

  private real(shape: ShapeOf<'float'>, value: number, actual: string): string {
    const prefix = this.language === 'c' ? '' : 'std::';
    if (Number.isNaN(value)) return this.syntax.isTrue(`${prefix}isnan(${actual})`);
    if (!Number.isFinite(value)) return this.syntax.isTrue(`${actual} == ${value < 0 ? '-' : ''}INFINITY`);
    const { relative, ofZero } = TOLERANCES[shape.bits];
    const tolerance = Math.abs(value) * relative || ofZero;
    // A float's shortest decimal is not its exact value, but lies well within the tolerance.
    const expected = shape.bits === 32 ? Number(value.toPrecision(8)) : value;
    return this.syntax.near(actual, this.literal(shape, expected), tolerance.toExponential(0));
  }

  private text(shape: ShapeOf<'text'>, text: string, actual: string): string[] {
    const { type } = shape;
    if (type.kind === 'library') {
      if (text.includes('\0')) return this.whole(shape, text, actual);
      return [(shape.wide ? this.syntax.same : this.syntax.equal)(actual, stringLiteral(text, type))];
    }
    if (shape.wide) return [];
    const element = type.kind === 'array' ? type.of : type.kind === 'pointer' ? type.to : type;
    if (
      text.includes('\0') ||
      (type.kind === 'array' && (!isPlainChar(element) || text.length >= (type.length ?? 0)))
    )
      return this.bytes(actual, text);
    return [
      this.syntax.sameText(isPlainChar(element) ? actual : `(const char*)${actual}`, stringLiteral(text)),
    ];
  }

  private list(shape: ShapeOf<'list'>, value: Value, expression: string): string[] {
    const items = itemsOf(value);
    if (shape.type.kind !== 'library') return this.elements(shape.of, items, expression);
    if (items.length === 0) return [this.syntax.isTrue(memberOf(expression, 'empty()'))];
    const whole = shape.type.name === 'std::span' ? [] : this.whole(shape, value, operand(expression));
    if (whole.length > 0 || !INDEXED.test(shape.type.name)) return whole;
    const each = this.elements(shape.of, items, expression);
    const size = this.syntax.require(`${memberOf(expression, 'size()')} == ${items.length}u`);
    return each.length > 0 ? [size, ...each] : [];
  }

  /** Compares with a literal of the whole value. */
  private whole(shape: Shape, value: Value, actual: string): string[] {
    if (this.language === 'c' || !hasLiteral(shape) || !hasExactEquality(shape)) return [];
    const literal = this.literal(shape, value);
    const typed = literal.startsWith('{') ? spell(withoutConst(shape.type)) + literal : literal;
    return [this.syntax.same(actual, operand(typed))];
  }

  private literal(shape: Shape, value: Value): string {
    return literalOf(shape, value, this.unit, this.language);
  }
}

/** A struct may have no `==`, that of pointers compares addresses, and that of floats has no tolerance. */
function hasExactEquality(shape: Shape): boolean {
  if (['record', 'pointer', 'array', 'float'].includes(shape.type.kind)) return false;
  if (shape.kind === 'fields') return shape.fields.every((field) => hasExactEquality(field.shape));
  return 'of' in shape && (shape.kind === 'list' || shape.kind === 'optional')
    ? hasExactEquality(shape.of)
    : true;
}
