import type { Type } from './type.js';

/** Writes a type as source code, declaring `declarator` if one is given: `const char* name`. */
export function spell(type: Type, declarator = ''): string {
  return write(type, declarator, true);
}

/** The spelling with no typedefs, equal for equal types. */
export function spellResolved(type: Type, declarator = ''): string {
  return write(type, declarator, false);
}

function write(type: Type, declarator: string, useAliases: boolean): string {
  const qualifiers = `${type.const ? 'const ' : ''}${type.volatile ? 'volatile ' : ''}${type.atomic ? '_Atomic ' : ''}`;
  const named = (name: string): string => attach(qualifiers + name, declarator);
  const inner = (part: Type, text = ''): string => write(part, text, useAliases);
  if (useAliases && type.alias) return named(type.alias);

  switch (type.kind) {
    case 'void':
    case 'bool':
      return named(type.kind);
    case 'pointer':
    case 'reference': {
      const sigil = type.kind === 'pointer' ? '*' : type.rvalue ? '&&' : '&';
      const text = attach(`${sigil} ${qualifiers}`.trim(), declarator);
      const bindsTighter = type.to.kind === 'array' || type.to.kind === 'function';
      const grouped = `(${text.replace(/^([*&]+) (?!const|volatile|_Atomic)/, '$1')})`;
      return inner(type.to, bindsTighter && !(useAliases && type.to.alias) ? grouped : text);
    }
    case 'array':
      return inner(type.of, `${declarator}[${type.length ?? ''}]`);
    case 'function': {
      const parameters = [
        ...type.parameters.map((part) => inner(asParameter(part))),
        ...(type.variadic ? ['...'] : []),
      ];
      return inner(type.returns, `${declarator}(${parameters.join(', ')})`);
    }
    case 'library': {
      const parts = type.arguments.map((part) => (typeof part === 'string' ? part : inner(part)));
      return named(parts.length > 0 ? `${type.name}<${parts.join(', ')}>` : type.name);
    }
    default:
      return named(type.name);
  }
}

/** C++ has no `m[rows][columns]`, but takes a pointer to rows of unknown length. */
const asParameter = (type: Type): Type =>
  type.kind === 'array' && type.of.kind === 'array' && type.of.length === undefined
    ? { kind: 'pointer', to: type.of }
    : type;

function attach(left: string, declarator: string): string {
  return /^([*&[]|\((?![*&])|$)/.test(declarator) ? left + declarator : `${left} ${declarator}`;
}
