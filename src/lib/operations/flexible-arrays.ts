// A struct's last member may be an array with no length, as `data` in `struct packet { size_t size; char data[]; }`.
// A snapshot cannot show it, so it has a check of its own.
import { bareBoundNames, boundNamesOf } from '../model/guesses.js';
import { snakeCased } from '../model/names.js';
import type { Argument, ObjectClass, Operation } from '../model/operation.js';
import type { TypeContext } from './objects.js';

/** The check of the array's elements, if a member counts them and only the project's own code makes the struct. */
export function planFlexibleArray(
  { key, pointer, producers }: ObjectClass,
  context: TypeContext,
): Operation[] {
  const record = context.unit.records.get(key);
  const array = record?.fields.at(-1);
  if (!record || array?.type.kind !== 'array' || array.type.length || array.access !== 'public') return [];
  const element = array.type.of;
  const isPrivate = record.file === context.unit.file || context.isHidden(key);
  const isDeclared = producers.some(({ form }) => form.kind === 'zeroed');
  if (isPrivate || isDeclared || (element.kind !== 'integer' && element.kind !== 'float')) return [];

  const named = (pattern: string): string | undefined =>
    record.fields.find(
      ({ name, type, access }) =>
        type.kind === 'integer' && access === 'public' && new RegExp(`^(${pattern})$`).test(snakeCased(name)),
    )?.name;
  const count = named(boundNamesOf(array.name).length) ?? named(bareBoundNames(false).length);
  if (!count) return [];
  const subject: Argument = {
    name: 'object',
    type: pointer,
    role: 'object',
    class: key,
    pass: 'pointer',
    mutable: false,
  };
  return [
    {
      id: `items ${key}`,
      name: array.name,
      form: {
        kind: 'expression',
        code: `view(+$0->${array.name}, $0->${count})`,
        items: { member: array.name, count, element },
      },
      arguments: [subject],
      result: { type: { kind: 'unknown', name: 'auto' }, observed: true },
    },
  ];
}
