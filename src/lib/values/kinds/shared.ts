// Methods that several kinds have in common. A kind spreads one of these sets into its own.
import type { Shape, Value } from '../../model/shape.js';
import { itemsOf } from '../parts.js';
import type { Form, Kind } from './kind.js';

type AnyKind = Kind<Shape['kind']>;

/** A type that a case can always hold and a test can always check. */
export const plainForm = (shape: Form['shape'], header?: string): Form => ({
  header,
  obstacle: () => undefined,
  isObservable: () => true,
  shape,
});

/** For a kind that takes one line of a case. */
export const ONE_LINE = {
  member: () => undefined,
  write: (_shape, _value, context) => context.oneLine(),
  read: (_shape, context) => context.oneLine(),
} satisfies Partial<AnyKind>;

/** For a kind with no parts. */
export const LEAF = {
  ...ONE_LINE,
  nullMeans: () => undefined,
  parts: () => [],
  withPart: (_shape, value) => value,
  largest: (shape, context) => context.typical(shape),
  isExtreme: () => false,
  mayHideNull: () => false,
  hasLiteral: () => true,
} satisfies Partial<AnyKind>;

/** For a kind whose values are arrays that hold its parts. */
export const COMPOUND = {
  nullMeans: () => undefined,
  withPart: (_shape, value, index, part): Value => itemsOf(value).with(index, part),
  largest: (shape, context) => context.typical(shape),
  replaceOperand: (_shape, _value, context) => context.inParts(),
  complexity: (shape, value, ofParts) => ofParts(shape, value, 2),
  isExtreme: () => false,
  mayHideNull: () => false,
} satisfies Partial<AnyKind>;

const OPERAND_WIDTHS = [8, 16, 32, 64];

/**
 * For a kind whose values are numbers. `fromNumber` gives undefined for one that the shape cannot hold.
 * A shape `isNarrow` if it is signed and has at most 16 bits.
 */
export function numeric<S>(
  fromNumber: (shape: S, number: bigint | number) => Value | undefined,
  isNarrow: (shape: S) => boolean = () => false,
): Pick<Kind<Shape['kind'], S>, 'fromRule' | 'replaceOperand'> {
  return {
    fromRule: (shape, _base, { rule, path }) =>
      path === '' && typeof rule.value !== 'string' && !rule.isLength
        ? fromNumber(shape, rule.value)
        : undefined,

    // Operands arrive as raw bits of some width, so a negative number may look like a large one.
    replaceOperand(shape, value, { seen, wanted }) {
      const held = wholePartOf(typeof value === 'bigint' ? value : Number(value));
      if (held === undefined || typeof seen !== 'bigint' || typeof wanted !== 'bigint') return undefined;
      if (held !== seen && !OPERAND_WIDTHS.some((bits) => BigInt.asUintN(bits, held) === seen))
        return undefined;
      const readings = [wanted, BigInt.asIntN(wanted < 1n << 32n ? 32 : 64, wanted)];
      if (isNarrow(shape)) readings.push(BigInt.asIntN(wanted < 256n ? 8 : 16, wanted));
      return readings
        .map((reading) => fromNumber(shape, reading))
        .find((fitting) => fitting !== undefined && fitting !== value);
    },
  };
}

export function wholePartOf(number: bigint | number): bigint | undefined {
  if (typeof number === 'bigint') return number;
  return Number.isFinite(number) ? BigInt(Math.trunc(number)) : undefined;
}

export const nth = <T>(choices: readonly T[], position: number): T => choices[position % choices.length] as T;

/** Whether two records of this type already contain the value. A typical linked structure ends there. */
export function repeatsRecord({ type }: Shape, around: string[]): boolean {
  return type.kind === 'record' && around.filter((name) => name === type.name).length > 1;
}

/** The longest text or list that a constant of the code under test may ask for. */
export const MAX_RULE_LENGTH = 4096;

export const magnitudeCost = (number: number): number =>
  Math.log2(1 + Math.abs(number)) + (number < 0 ? 0.5 : 0);

export function characterCost(code: number): number {
  if (code === 0x61) return 2;
  if (code === 0x31) return 2.125;
  if ((code > 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39)) return 2.25;
  if (code >= 0x20 && code < 0x7f) return 2.5;
  return code === 0x0a || code === 0x09 ? 4 : 6;
}

/** Ranges to remove as start and count: everything, then halves, down to single items. */
export function* cuts(length: number): Iterable<[number, number]> {
  for (let count = length; count > 0; count = count > 4 ? Math.ceil(count / 2) : count - 1) {
    // Short ranges are tried at every place, since a token may start anywhere.
    const stride = count <= 4 && length <= 40 ? 1 : count;
    for (let start = length - count; start >= 0; start -= stride) yield [start, count];
  }
}

/** Least significant first. */
export function integerBytes(value: bigint, width: number): Buffer {
  return Buffer.from(
    Array.from({ length: width }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn)),
  );
}

export function joined<T>(lists: (T[] | undefined)[]): T[] | undefined {
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
