import type { Shape, ShapeOf, Value } from '../model/shape.js';
import { spell, spellResolved } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import { parseInline } from './inline.js';
import { snakeCased } from './members.js';
import { allocates, clamp, fitList, fitText, resultsOf, zeroOf } from './parts.js';
import { CURSOR_NAME } from './shape.js';

export interface Naming {
  /** The parameter or member that the value is for. */
  name: string;
  /** Values for neighbouring positions differ, so that swapped arguments show. */
  position: number;
  /** default_values.json: type name, with underscores for spaces, to value. */
  defaults: Record<string, string>;
}

const INTEGERS = [3n, 5n, 2n, 7n, 4n, 9n, 6n, 8n];
const FLOATS = [2.5, 1.5, 4.25, 0.75, 3.5, 6.5];
const WORDS = ['abc', 'hello', 'xyz', 'world', 'test', 'data'];

const INTEGERS_BY_NAME: [RegExp, bigint[]][] = [
  [/(^|_)(index|idx|i|pos|position|offset|start|from|which)$/, [1n, 2n]],
  [/(^|_)(cap|capacity|max|limit)($|_)/, [8n, 16n, 12n]],
  [/(^|_)(base|radix)$/, [10n]],
  [/^year$/, [2020n, 2021n]],
  [/(^|_)port$/, [8080n, 8081n]],
  [/percent/, [25n, 40n]],
];

const TEXTS_BY_NAME: [RegExp, string[]][] = [
  [/(^|_)(path|file|filename)$/, ['file.txt', 'other.txt']],
  [/(^|_)(sep|separator|delim|delimiter)s?$/, [',', '-']],
  [/(^|_)(url|uri)$/, ['https://example.invalid/a', 'https://example.invalid/b']],
  [/(^|_)email$/, ['a@example.invalid', 'b@example.invalid']],
  [/(^|_)(number|num|digits)$/, ['42', '17']],
  [/(^|_)key$/, ['key', 'id', 'tag']],
  [/(^|_)name$/, ['name', 'item', 'label']],
];

const nth = <T>(choices: readonly T[], position: number): T => choices[position % choices.length] as T;

function byName<T>(table: [RegExp, T[]][], name: string): T[] | undefined {
  const words = snakeCased(name);
  return table.find(([pattern]) => pattern.test(words))?.[1];
}

/** What a person would write first: small, readable and not zero. */
export function typicalValue(shape: Shape, naming: Naming): Value {
  return typical(shape, naming, []);
}

/** `around` holds the records that contain the value, so that a linked one ends soon. */
function typical(shape: Shape, naming: Naming, around: string[]): Value {
  const configured = configuredValue(shape, naming.defaults);
  if (configured !== undefined) return configured;
  const { name, position } = naming;

  switch (shape.kind) {
    case 'bool':
      return true;
    case 'integer':
      if (shape.character)
        return BigInt(nth(byName(TEXTS_BY_NAME, name) ?? [...'axbycz'], position).charCodeAt(0));
      if (around.length > 0 && CURSOR_NAME.test(snakeCased(name))) return zeroOf(shape);
      return clamp(shape, nth(byName(INTEGERS_BY_NAME, name) ?? INTEGERS, position));
    case 'float':
      return nth(FLOATS, position);
    case 'enum':
      return nth(shape.enumerators, position + 1).value;
    case 'text':
      return fitText(shape, nth(byName(TEXTS_BY_NAME, name) ?? WORDS, position));
    case 'list':
      return repeatsRecord(shape.of, around)
        ? zeroOf(shape)
        : typicalList(shape, shape.length ?? 3, naming, around);
    case 'fields': {
      const inner = shape.type.kind === 'record' ? [...around, shape.type.name] : around;
      return shape.fields.map((field, index) =>
        typical(field.shape, { ...naming, name: field.name, position: position + index }, inner),
      );
    }
    case 'optional':
      return shape.alwaysEmpty || repeatsRecord(shape.of, around)
        ? null
        : [typical(shape.of, naming, around)];
    case 'variant': {
      const index = Math.max(
        0,
        shape.alternatives.findIndex((part) => part.kind !== 'fields' || part.fields.length > 0),
      );
      return [index, typical(nth(shape.alternatives, index), naming, around)];
    }
    case 'callback':
      return allocates(shape) ? [] : typical(resultsOf(shape), naming, around);
  }
}

function repeatsRecord({ type }: Shape, around: string[]): boolean {
  return type.kind === 'record' && around.filter((name) => name === type.name).length > 1;
}

export function typicalList(
  shape: ShapeOf<'list'>,
  length: number,
  naming: Naming,
  around: string[] = [],
): Value {
  const items = Array.from({ length: Math.min(length, shape.maxLength ?? length) }, (_, index) => {
    const item = typical(shape.of, { ...naming, name: '', position: naming.position + index }, around);
    return typeof item === 'boolean' ? index % 2 === 0 : item;
  });
  return fitList(shape, items);
}

function configuredValue(shape: Shape, defaults: Record<string, string>): Value | undefined {
  const text = configuredText(shape.type, defaults);
  return text === undefined ? undefined : parseInline(shape, text);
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
