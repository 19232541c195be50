import type { Type } from '../model/type.js';

export const INT: Type = { kind: 'integer', name: 'int', bits: 32, signed: true };
export const LONG: Type = { kind: 'integer', name: 'long', bits: 64, signed: true };
export const BYTE: Type = { kind: 'integer', name: 'unsigned char', bits: 8, signed: false };
export const C_STRING: Type = {
  kind: 'pointer',
  to: { kind: 'integer', name: 'char', bits: 8, signed: true, const: true },
};
