import type { Shape, Value } from '../model/shape.js';
import { spell, spellResolved } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import { parseInline } from './inline.js';
import type { Slot, TypicalContext } from './kinds/contexts.js';
import { kindOf } from './kinds/table.js';
import { zeroOf } from './layout.js';

export interface Naming extends Omit<Slot, 'around'> {
  around?: Slot['around'];
  /** default_values.json: type name, with underscores for spaces, to value. */
  defaults: Record<string, string>;
}

/** The configured default, or else what a person would write first: small, readable and not zero. */
export function typicalValue(shape: Shape, naming: Naming): Value {
  const text = configuredText(shape.type, naming.defaults);
  const configured = text === undefined ? undefined : parseInline(shape, text);
  return configured === undefined ? kindOf(shape).typical(shape, typicalContext(naming)) : configured;
}

export function typicalContext({ name, position, around = [], defaults }: Naming): TypicalContext {
  return {
    name,
    position,
    around,
    zero: zeroOf,
    typical: (shape, slot) => typicalValue(shape, { name, position, around, defaults, ...slot }),
  };
}

/** What default_values.json has for the type. */
export function configuredText(declared: Type, defaults: Record<string, string>): string | undefined {
  if (Object.keys(defaults).length === 0) return undefined;
  const type = withoutConst(declared);
  return [spell(type), spellResolved(type)]
    .flatMap((name) => [name, name.replace(/^std::/, '')])
    .map((name) => name.replaceAll(' ', '_'))
    .filter((name) => Object.hasOwn(defaults, name))
    .map((name) => defaults[name])[0];
}
