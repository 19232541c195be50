import { parseBool } from '../syntax.js';
import type { Kind } from './kind.js';
import { LEAF, numeric, plainForm, wholePartOf } from './shared.js';

function fromNumber(_shape: unknown, number: bigint | number): boolean | undefined {
  const whole = wholePartOf(number);
  return whole === 0n || whole === 1n ? whole === 1n : undefined;
}

export const boolKind: Kind<'bool'> = {
  ...LEAF,
  ...numeric(fromNumber),
  recognize: (type) => (type.kind === 'bool' ? plainForm(() => ({ kind: 'bool', type })) : undefined),

  zero: () => false,
  typical: () => true,
  random: (_shape, { random }) => random.chance(0.5),
  boundaries: () => [false, true],

  mutate: (_shape, value) => !value,
  complexity: (_shape, value) => (value ? 0.5 : 0),
  simpler: () => [false],

  format: (_shape, value) => String(value),
  parse: (_shape, text) => parseBool(text),
  editRule: () => ({ kind: 'bool' }),
  literal: (_shape, value, { language }) => String(language === 'c' ? Number(value) : value),

  isMadeFromBytes: () => true,
  fuzzBytes: (_shape, value) => [Buffer.of(Number(value))],
};
