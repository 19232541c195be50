// A snapshot, such as `{size:1,head:{value:5}}`, as an assertion on each member that it shows.
import { isSkip } from '../model/skip.js';
import { withoutConst, type Type } from '../model/type.js';
import { parseInline } from '../values/inline.js';
import { shapeOf } from '../values/shape.js';
import type { ShapeContext } from '../values/support.js';
import { split } from '../values/syntax.js';
import { memberOf, type ValueAssertions } from './value-assertions.js';

/** The first members of a large structure stand for the rest. */
const MAX_LINES = 12;

/** A snapshot leaves out the members that are zero. They are asserted only if it shows no other. */
export function snapshotAssertions(
  whole: { text: string; expression: string; record: string },
  values: ValueAssertions,
  context: ShapeContext,
): string[] {
  const members = (text: string, expression: string, record: string, withZeros = false): string[] => {
    const shown = new Map(
      split(text, '{}')?.map((item) => [item.slice(0, item.indexOf(':')), item.slice(item.indexOf(':') + 1)]),
    );
    return (context.unit.records.get(record)?.fields ?? []).flatMap(({ name, type, access }) => {
      const held = shown.get(name) ?? (withZeros ? zeroOf(type) : undefined);
      return held === undefined || access !== 'public'
        ? []
        : value(held.trim(), memberOf(expression, name), type);
    });
  };
  const value = (text: string, expression: string, type: Type): string[] => {
    if (type.kind === 'record') return members(text, expression, type.name);
    if (type.kind === 'pointer' && text === 'nullptr') return [values.pointer(expression, false)];
    if (type.kind === 'pointer' && type.to.kind === 'record')
      return [values.pointer(expression, true), ...members(text, `*${expression}`, type.to.name)];
    const shape = shapeOf(withoutConst(type), context);
    if (type.kind === 'pointer' && (isSkip(shape) || shape.kind !== 'text' || shape.binary || text === 'set'))
      return [values.pointer(expression, true)];
    const parsed = isSkip(shape) ? undefined : parseInline(shape, text);
    return isSkip(shape) || parsed === undefined ? [] : values.of(shape, parsed, expression);
  };
  return members(whole.text, whole.expression, whole.record, whole.text === '{}').slice(0, MAX_LINES);
}

const zeroOf = ({ kind }: Type): string | undefined =>
  kind === 'pointer' ? 'nullptr' : ['integer', 'float', 'bool'].includes(kind) ? '0' : undefined;
