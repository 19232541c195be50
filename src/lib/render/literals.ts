import type { Language } from '../model/project.js';
import type { Shape, Value } from '../model/shape.js';
import { spell, spellResolved } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { itemsOf } from '../values/parts.js';
import { isTextCharacter } from '../values/support.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '"': '\\"', '\\': '\\\\' };
const PREFIXES = { L: /wchar_t|wstring/, u: /char16_t|u16string/, U: /char32_t|u32string/ };

/** A literal of the characters that `type` is made of. Octal escapes end after three digits, whatever follows them. */
export function stringLiteral(text: string, type?: Type): string {
  const escaped = text.replace(/[^ -~]|["\\]|(?<=\?)\?/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code > 0xff) return `\\U${code.toString(16).padStart(8, '0')}`;
    return ESCAPES[character] ?? `\\${code.toString(8).padStart(3, '0')}`;
  });
  const spelled = type ? spellResolved(type) : '';
  const prefix = Object.entries(PREFIXES).find(([, pattern]) => pattern.test(spelled))?.[0] ?? '';
  return `${prefix}"${escaped}"`;
}

/** A value as source code. A list or struct comes as a braced initialiser. */
export function literalOf(shape: Shape, value: Value, unit: Unit, language: Language): string {
  const inner = (part: Shape, item: Value | undefined): string =>
    literalOf(part, item ?? null, unit, language);
  if (value === null) return language === 'c' ? 'NULL' : shape.type.kind === 'pointer' ? 'nullptr' : '{}';
  const items = itemsOf(value);
  switch (shape.kind) {
    case 'bool':
      return language === 'c' ? String(Number(value)) : String(value);
    case 'integer':
      return integerLiteral(shape.character, value as bigint);
    case 'float':
      return floatLiteral(value as number);
    case 'enum': {
      const named = shape.type.kind === 'enum' ? unit.enums.get(shape.type.name)?.enumerators : undefined;
      return (
        named?.find((each) => each.value === value)?.qualifiedName ??
        `(${spell(withoutConst(shape.type))})${value}`
      );
    }
    case 'text':
      return textLiteral(shape.type, value as string);
    case 'list':
      return `{${items.map((item) => inner(shape.of, item)).join(', ')}}`;
    case 'fields': {
      const designates = language === 'c';
      return `{${shape.fields.map((field, index) => `${designates ? `.${field.name} = ` : ''}${inner(field.shape, items[index])}`).join(', ')}}`;
    }
    case 'optional':
      return inner(shape.of, items[0]);
    case 'variant':
      return inner(shape.alternatives[Number(items[0])] ?? shape, items[1]);
    case 'callback':
      return '{}';
  }
}

function textLiteral(type: Type, text: string): string {
  const literal = stringLiteral(text, type);
  if (type.kind === 'library') return text.includes('\0') ? `{${literal}, ${text.length}}` : literal;
  const fits =
    type.kind === 'array' || (type.kind === 'pointer' && type.to.const && isTextCharacter(type.to));
  return fits ? literal : `(${spell(withoutConst(type))})${literal}`;
}

function floatLiteral(value: number): string {
  if (Number.isNaN(value)) return '__builtin_nan("")';
  if (!Number.isFinite(value)) return `${value < 0 ? '-' : ''}__builtin_inf()`;
  // As integer literals, the first would lose its sign and the second may fit no type.
  if (Object.is(value, -0)) return '-0.0';
  return Math.abs(value) >= 2 ** 24 ? value.toExponential() : String(value);
}

function integerLiteral(isCharacter: boolean, value: bigint): string {
  const character =
    isCharacter && value >= 32n && value < 127n ? String.fromCharCode(Number(value)) : undefined;
  if (character) return `'${character.replace(/['\\]/, '\\$&')}'`;
  // The minus is no part of a literal, and the rest is too large for a signed one.
  if (value === -(1n << 63n)) return `(${value + 1n} - 1)`;
  return value >= 1n << 63n ? `${value}u` : String(value);
}

/** Whether `literalOf` gives code that means the same as the case's value. */
export function hasLiteral(shape: Shape, depth = 0): boolean {
  switch (shape.kind) {
    case 'callback':
      return false;
    case 'list':
      return (depth === 0 || shape.type.kind !== 'pointer') && hasLiteral(shape.of, depth + 1);
    case 'fields':
      return !shape.guessed && shape.fields.every((field) => hasLiteral(field.shape, depth + 1));
    case 'optional':
      return !shape.pointer && hasLiteral(shape.of, depth + 1);
    case 'variant':
      return shape.alternatives.every((part) => hasLiteral(part, depth + 1));
    case 'text':
      return depth === 0 || !shape.binary || shape.type.kind === 'library';
    default:
      return true;
  }
}
