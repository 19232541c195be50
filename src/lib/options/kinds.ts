import { split as splitShellWords } from 'shlex';
import type { Driver } from '../model/options.js';
import { didYouMean } from './suggest.js';
import { resolveTyped } from './typed-path.js';

/** A value that does not fit its option. The reader that catches it knows where it was written. */
export class BadValue extends Error {
  constructor(
    problem: string,
    readonly fix: string,
  ) {
    super(problem);
  }
}

/** A type of option value. Flags, inputs and configuration keys all arrive as text and are read alike. */
export interface Kind<Value> {
  /** Stands for the value in `--help`. A switch has none. */
  placeholder?: string;
  /** A repeated flag adds to the value, where otherwise the last one wins. */
  repeatable?: boolean;
  choices?: readonly string[];
  jsonSchema: Record<string, unknown>;
  /** `written` is text, or a list or map of text. Relative paths start at `folder`. */
  read(written: unknown, folder: string): Value;
}

/** `parse` returns undefined for text that does not fit. */
function single<Value>(
  placeholder: string | undefined,
  expected: string,
  jsonSchema: Record<string, unknown>,
  parse: (text: string, folder: string) => Value | undefined,
): Kind<Value> {
  const read = (written: unknown, folder: string): Value => {
    const fix = `Give ${expected}.`;
    if (isBlank(written)) throw new BadValue('has no value', fix);
    if (typeof written !== 'string') throw new BadValue('takes a single value', fix);
    const value = parse(written, folder);
    if (value !== undefined) return value;
    const choices = (jsonSchema.enum ?? []) as string[];
    throw new BadValue(`cannot be ${JSON.stringify(written)}`, didYouMean(written, choices) + fix);
  };
  return { placeholder, jsonSchema, read };
}

const STRING = { type: 'string' };

export const text = (placeholder: string): Kind<string> =>
  single(placeholder, 'some text', STRING, (value) => value);

export const path = (placeholder: string): Kind<string> =>
  single(placeholder, 'a path', STRING, (value, folder) => resolveTyped(folder, value));

/** A key with nothing after it, as when all of its entries are commented out. */
export const isBlank = (written: unknown): boolean => written === '' || written === null;

/** Unlike an option's value, an argument or a template's parameter may be empty. */
const textOrEmpty = (...types: string[]): Kind<string> => ({
  jsonSchema: { type: types },
  read: (written, folder) => (written === '' ? '' : text('text').read(written, folder)),
});

export const toggle = single(undefined, 'true or false', { type: 'boolean' }, (value) => {
  if (/^(true|yes|on|1)$/i.test(value.trim())) return true;
  return /^(false|no|off|0)$/i.test(value.trim()) ? false : undefined;
});

export function integer(minimum: number, maximum = Number.MAX_SAFE_INTEGER): Kind<number> {
  const range = maximum === Number.MAX_SAFE_INTEGER ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
  return single('n', `a whole number, ${range}`, { type: 'integer', minimum, maximum }, (value) => {
    const number = /^\+?(\d+|0x[\da-f]+)$/i.test(value.trim()) ? Number(value) : NaN;
    return number >= minimum && number <= maximum ? number : undefined;
  });
}

export function oneOf<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  const find = (value: string): Choice | undefined =>
    choices.find((choice) => choice === value.trim().toLowerCase());
  return { ...single('name', `one of ${choices.join(', ')}`, { enum: choices }, find), choices };
}

export const pattern = single('regex', 'a regular expression', STRING, (value) => {
  try {
    return new RegExp(value);
  } catch (error) {
    const fix = `${(error as Error).message}. Put a backslash before a character that stands for itself.`;
    throw new BadValue(`cannot be ${JSON.stringify(value)}`, fix);
  }
});

export const shard = single('i/n', 'i/n with i from 1 to n, such as 2/4', STRING, (value) => {
  const [index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(value)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
});

export const author = single('author', 'a name and an address: Name <address>', STRING, (value) => {
  const [, name, email] = /^([^<>\n]*[^<>\s])\s*<([^<>\s]+)>$/.exec(value.trim()) ?? [];
  return name && email ? { name, email } : undefined;
});

const splitAt = (separator: RegExp) => (value: string) =>
  value
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

export const lines = splitAt(/\n/);
export const linesOrCommas = splitAt(/[\n,]/);

export function shellWords(value: string): string[] {
  try {
    return splitShellWords(value);
  } catch {
    throw new BadValue(`has an unclosed quote in ${JSON.stringify(value)}`, 'Close it, as in a shell.');
  }
}

/** A list, or text that `split` makes one of. */
export function listOf<Item>(item: Kind<Item>, split: (text: string) => string[]): Kind<Item[]> {
  return {
    ...item,
    repeatable: true,
    jsonSchema: { anyOf: [{ type: 'array', items: item.jsonSchema }, STRING] },
    read(written, folder) {
      const items: unknown[] = typeof written === 'string' ? split(written) : [written ?? []].flat();
      return items.map((each) => item.read(each, folder));
    },
  };
}

/** Any of the choices, with commas or spaces between them, or `none`. */
export function someOf<const Choice extends string>(...choices: Choice[]): Kind<Choice[]> {
  const words = splitAt(/[\s,]/);
  const list = listOf(oneOf<string>(...choices, 'none'), words);
  return {
    ...list,
    read(written, folder) {
      const chosen = [written].flat().flatMap((each) => list.read(each, folder));
      return choices.filter((choice) => chosen.includes(choice));
    },
  };
}

function mapOf<Value>(value: Kind<Value>, example: string): Kind<Record<string, Value>> {
  return {
    jsonSchema: { type: 'object', additionalProperties: value.jsonSchema },
    read(written, folder) {
      if (isBlank(written)) return {};
      if (typeof written !== 'object' || written === null || Array.isArray(written)) {
        throw new BadValue('takes names with values', `Write it like this: ${example}`);
      }
      return Object.fromEntries(
        Object.entries(written).map(([key, each]) => [key, value.read(each, folder)]),
      );
    },
  };
}

export const typeLists = mapOf(listOf(text('types'), lines), "{ clamp: [float], Map: ['int, char'] }");

const driverSource = path('file');
const driverArguments = listOf(textOrEmpty('string', 'number'), shellWords);

/** Each source is absolute. */
export const drivers = listOf<Driver>(
  {
    jsonSchema: {
      type: 'object',
      properties: { source: driverSource.jsonSchema, arguments: driverArguments.jsonSchema },
      required: ['source'],
      additionalProperties: false,
    },
    read(written, folder) {
      const fix = 'Write it like this: [{ source: tools/demo.c, arguments: [input.txt] }]';
      if (typeof written !== 'object' || written === null) throw new BadValue('takes a list of drivers', fix);
      const { source, arguments: given, ...others } = written as Record<string, unknown>;
      const [unknown] = Object.keys(others);
      if (unknown !== undefined)
        throw new BadValue(`has no key "${unknown}"`, didYouMean(unknown, ['source', 'arguments']) + fix);
      if (source === undefined) throw new BadValue('has a driver with no "source"', fix);
      return { source: driverSource.read(source, folder), arguments: driverArguments.read(given, folder) };
    },
  },
  lines,
);

const assignment = single('key=value', 'key=value', STRING, (value): [string, string] | undefined => {
  const [, key, content] = /^\s*([\w-]+)\s*=(.*)$/s.exec(value) ?? [];
  return key && content !== undefined ? [key, content] : undefined;
});
const assignments = listOf(assignment, lines);
const textMap = mapOf(textOrEmpty('string', 'number', 'boolean'), '{ a: b }');

/** `key=value` in flags and inputs, a map in the configuration. */
export const parameters: Kind<Record<string, string>> = {
  ...assignments,
  jsonSchema: textMap.jsonSchema,
  read: (written, folder) =>
    typeof written === 'string' || Array.isArray(written)
      ? Object.fromEntries(assignments.read(written, folder))
      : textMap.read(written, folder),
};
