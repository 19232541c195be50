// What a `#type` comment of a `.cfg` allows as a value. templates/review/values.js applies it.
import systemTypes from '../../../../data/system_types.json' with { type: 'json' };
import type { Declarations } from './declarations.js';

export type Rule =
  | { kind: 'any' | 'bool' | 'character' | 'stub' }
  | { kind: 'integer'; min: string; max: string }
  | { kind: 'float'; bits: 32 | 64 }
  | { kind: 'enum'; names: string[] }
  | { kind: 'text'; nullable?: boolean; maxLength?: number }
  | { kind: 'list'; of: Rule; nullable?: boolean; length?: number }
  | { kind: 'group'; of: Rule[] }
  | { kind: 'optional'; of: Rule };

const ANY: Rule = { kind: 'any' };
const MAX_DEPTH = 8;
const TYPEDEFS = new Map(Object.entries<string>(systemTypes.typedefs));
const WIDE_CHARACTERS = /^(wchar_t|char(16|32)_t)$/;
const SEQUENCES =
  /^(vector|deque|(forward_|initializer_)?list|stack|(priority_)?queue|span|(unordered_)?(multi)?set)$/;

export function ruleFor(type: string, declarations: Declarations, depth = 0): Rule {
  if (depth > MAX_DEPTH) return ANY;
  const inner = (part = ''): Rule => ruleFor(part, declarations, depth + 1);
  const name = type
    .replace(/\b(const|volatile|struct|union|enum)\b/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (name.endsWith(', non-null')) return { kind: 'bool' };
  if (/\(\*\)\(|^std::function</.test(name)) return { kind: 'stub' };

  const [, element, length, rest] = /^([^[]*)\[(\d+)\](.*)$/.exec(name) ?? [];
  if (element !== undefined) {
    const of = inner(element + rest);
    return isByte(of)
      ? { kind: 'text', maxLength: Number(length) }
      : { kind: 'list', of, length: Number(length) };
  }
  if (name.endsWith('*')) {
    const pointee = name.slice(0, -1).trim();
    const of = inner(pointee);
    const isText = isByte(of) || pointee === 'void' || WIDE_CHARACTERS.test(pointee);
    return isText ? { kind: 'text', nullable: true } : { kind: 'list', of, nullable: true };
  }
  const [, template, list] = /^std::(\w+)<(.*)>$/.exec(name) ?? [];
  if (template) return templateRule(template, splitArguments(list ?? ''), inner);

  const names = declarations.enumeratorsOf(name);
  if (names) return { kind: 'enum', names };
  const members = declarations.memberTypesOf(name);
  if (members) return { kind: 'group', of: members.map(inner) };
  const plain = name.replace(/^std::/, '');
  const alias = TYPEDEFS.get(plain) ?? declarations.aliasOf(name);
  return builtInRule(plain) ?? (alias ? inner(alias) : ANY);
}

function isByte(rule: Rule): boolean {
  return rule.kind === 'character' || (rule.kind === 'integer' && Number(rule.max) <= 255);
}

function builtInRule(name: string): Rule | undefined {
  if (name === 'bool' || name === '_Bool') return { kind: 'bool' };
  if (name === 'char') return { kind: 'character' };
  if (/^(float|(long )?double)$/.test(name)) return { kind: 'float', bits: name === 'float' ? 32 : 64 };
  if (/^((w|u8|u16|u32)?string(_view)?|filesystem::path)$/.test(name)) return { kind: 'text' };
  if (/^chrono::(\w*seconds|minutes|hours|days)$/.test(name)) return integerRule(64, true);
  if (name === 'byte') return integerRule(8, false);
  const [, unsigned, width] = /^(u?)int(?:_least)?(\d+)_t$/.exec(name) ?? [];
  if (width) return integerRule(Number(width), !unsigned);
  if (!/^((un)?signed|char|short|int|long| )+$/.test(name)) return undefined;
  const bits = name.includes('char') ? 8 : name.includes('short') ? 16 : name.includes('long') ? 64 : 32;
  return integerRule(bits, !name.includes('unsigned'));
}

function integerRule(bits: number, signed: boolean): Rule {
  const span = 1n << BigInt(signed ? bits - 1 : bits);
  return { kind: 'integer', min: String(signed ? -span : 0n), max: String(span - 1n) };
}

function templateRule(name: string, [first, ...rest]: string[], inner: (type?: string) => Rule): Rule {
  if (SEQUENCES.test(name)) return { kind: 'list', of: inner(first) };
  if (name === 'array')
    return { kind: 'list', of: inner(first), length: parseInt(rest[0] ?? '') || undefined };
  if (name.endsWith('map'))
    return { kind: 'list', of: { kind: 'group', of: [inner(first), inner(rest[0])] } };
  if (name === 'pair' || name === 'tuple') return { kind: 'group', of: [first, ...rest].map(inner) };
  if (name === 'optional') return { kind: 'optional', of: inner(first) };
  return name.startsWith('basic_string') ? { kind: 'text' } : ANY;
}

function splitArguments(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    depth += Number('<('.includes(character)) - Number('>)'.includes(character));
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
