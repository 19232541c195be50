// Helpers for values themselves. Each file under kinds/ says at its top how its values are laid out.
import type { Shape, ShapeOf, Value } from '../model/shape.js';

export const itemsOf = (value: Value | undefined): readonly Value[] => (Array.isArray(value) ? value : []);

/** The shape of `void`, and of what lies beyond the depth to which records are followed. */
export const NOTHING: Shape = { kind: 'fields', fields: [], type: { kind: 'void' } };

export function fitText(shape: ShapeOf<'text'>, text: string): string {
  const allowed = shape.binary ? text : text.replaceAll('\0', '');
  return shape.maxLength === undefined ? allowed : allowed.slice(0, shape.maxLength);
}

/** Equal for equal values of one shape. */
export function identityOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}
