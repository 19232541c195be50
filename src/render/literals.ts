import type { Language } from '../model/project.js';
import type { Shape, Value } from '../model/shape.js';
import { spell } from '../model/spelling.js';
import { withoutConst } from '../model/type.js';
import type { Unit } from '../model/unit.js';
import { itemsOf } from '../values/parts.js';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

/** Octal escapes end after three digits, whatever follows them. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(/[^ -~]|["\\]|(?<=\?)\?/g, (character) => {
    const code = character.charCodeAt(0);
    return (
      ESCAPES[character] ??
      (code > 0xff ? `\\u${code.toString(16).padStart(4, '0')}` : `\\${code.toString(8).padStart(3, '0')}`)
    );
  });
  return `"${escaped}"`;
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
      return Number.isFinite(value)
        ? String(value)
        : `${(value as number) < 0 ? '-' : ''}__builtin_${Number.isNaN(value) ? 'nan("")' : 'inf()'}`;
    case 'enum': {
      const named = shape.type.kind === 'enum' ? unit.enums.get(shape.type.name)?.enumerators : undefined;
      return (
        named?.find((each) => each.value === value)?.qualifiedName ??
        `(${spell(withoutConst(shape.type))})${value}`
      );
    }
    case 'text': {
      const literal = `${shape.wide ? 'L' : ''}${stringLiteral(value as string)}`;
      if (shape.type.kind === 'library')
        return (value as string).includes('\0') ? `{${literal}, ${(value as string).length}}` : literal;
      const isConstChar =
        shape.type.kind === 'pointer' &&
        /^const (char|wchar_t)$/.test(spell({ ...shape.type.to, alias: undefined }));
      return isConstChar || shape.type.kind === 'array'
        ? literal
        : `(${spell(withoutConst(shape.type))})${literal}`;
    }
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

function integerLiteral(isCharacter: boolean, value: bigint): string {
  const character =
    isCharacter && value >= 32n && value < 127n ? String.fromCharCode(Number(value)) : undefined;
  if (character) return `'${character.replace(/['\\]/, '\\$&')}'`;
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
