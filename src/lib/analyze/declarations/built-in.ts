import type { Type } from '../../model/type.js';
import type { Scope } from './scope.js';

const BUILTIN_WORDS = /^((un)?signed|short|long|int|char|float|double| )+$/;

const CHARACTER_BITS = new Map(Object.entries({ wchar_t: 32, char8_t: 8, char16_t: 16, char32_t: 32 }));

export function builtinType(spelling: string, scope: Scope): Type | undefined {
  if (spelling === 'void') return { kind: 'void' };
  if (spelling === 'bool' || spelling === '_Bool') return { kind: 'bool' };
  const bits = scope.catalog.isCpp ? CHARACTER_BITS.get(spelling) : undefined;
  if (bits) return { kind: 'integer', name: spelling, bits, signed: spelling === 'wchar_t' };
  if (!BUILTIN_WORDS.test(spelling)) return undefined;

  const words = spelling.split(' ');
  const longs = words.filter((word) => word === 'long');
  if (words.includes('float')) return { kind: 'float', name: 'float' };
  if (words.includes('double')) return { kind: 'float', name: longs.length > 0 ? 'long double' : 'double' };
  const signed = !words.includes('unsigned');
  const integer = (name: string, width: number): Type => {
    return { kind: 'integer', name: signed ? name : `unsigned ${name}`, bits: width, signed };
  };
  if (spelling === 'char')
    return { kind: 'integer', name: 'char', bits: 8, signed: scope.catalog.charIsSigned };
  if (words.includes('char')) return integer(signed ? 'signed char' : 'char', 8);
  if (words.includes('short')) return integer('short', 16);
  return longs.length > 0
    ? integer(longs.join(' '), longs.length > 1 ? 64 : scope.catalog.longBits)
    : integer('int', 32);
}
