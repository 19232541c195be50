import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import type { Factory, InstanceStrategy, Strategies } from '../model/strategies.js';
import { closedObject, readDocument } from './document.js';

const code = (key: string): z.ZodString => {
  const message = `"${key}" is missing or empty.\nGive it C or C++ code, as a string.`;
  return z.string(message).trim().min(1, message);
};

function choice<const Word extends string>(what: string, words: Word[]): z.ZodType<Word> {
  const message = `unknown ${what}.\nUse one of ${words.join(', ')}.`;
  return z.string(message).trim().toLowerCase().pipe(z.enum(words, message));
}

const subject = choice('subject', ['value', 'pointer', 'reference']).default('value');
const strategy = choice('strategy', ['factory', 'zeroed', 'dummy']);

const factory = z.preprocess(
  (written) => (typeof written === 'string' ? { expr: written } : written),
  closedObject({ strategy: strategy.default('factory'), expr: z.string().optional() }).transform(
    ({ strategy, expr }, context): Factory =>
      strategy === 'factory' ? { strategy, expr: required('expr', expr, context) } : { strategy },
  ),
);

const instance = closedObject({
  expr: code('expr').optional(),
  subject,
  owner_type: code('owner_type').optional(),
  owner_expr: code('owner_expr').optional(),
  owner_subject: subject,
  callable: code('callable').optional(),
}).transform((entry, context): InstanceStrategy => {
  const hasOwner = entry.owner_type ?? entry.owner_expr ?? entry.callable;
  if (!hasOwner) return { expr: required('expr', entry.expr, context), subject: entry.subject };
  if (entry.expr) context.addIssue('an entry has both "expr" and an owner.\nKeep one of the two.');
  return {
    ownerType: plainTypeName(required('owner_type', entry.owner_type, context)),
    ownerExpr: required('owner_expr', entry.owner_expr, context),
    ownerSubject: entry.owner_subject,
    callable: required('callable', entry.callable, context),
    subject: entry.subject,
  };
});

function required(key: string, value: string | undefined, context: z.RefinementCtx): string {
  const result = code(key).safeParse(value);
  result.error?.issues.forEach(({ message }) => context.addIssue(message));
  return result.data ?? '';
}

function byName<Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  return z.record(z.string(), value, 'expected names with values.').default({});
}

function byType<Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> {
  return byName(value).transform((entries) => renameKeys(entries, plainTypeName));
}

const factoriesFile = closedObject({
  types: byType(factory),
  functions: byName(closedObject({ types: byType(factory) }).transform(({ types }) => types)),
});

const instancesFile = closedObject({
  types: byType(instance),
  functions: byName(closedObject({ instance }).transform((entry) => entry.instance)),
});

// `char *` keeps its star: its text is no value for a `char`.
const defaultsFile = byName(
  z.string('a default is one value.\nGive a string, a number, true or false.'),
).transform((entries) => renameKeys(entries, (type) => withoutQualifiers(type).replaceAll(' ', '_')));

/** Template arguments stay whole: `const Box<const char *> &` is `Box<const char *>`. */
function editOutsideArguments(type: string, edit: (text: string) => string): string {
  const [, head = type, inner = '', tail = ''] = /^([^<]*)(<.*>)(.*)$/s.exec(type) ?? [];
  return (edit(head) + inner + edit(tail)).replace(/\s+/g, ' ').trim();
}

function withoutQualifiers(type: string): string {
  return editOutsideArguments(type, (text) =>
    text.replace(/\b(const|volatile|struct|class|union|enum)\b|&/g, ' '),
  );
}

function plainTypeName(type: string): string {
  return editOutsideArguments(withoutQualifiers(type), (text) => text.replaceAll('*', ' '));
}

/** Where two spellings meet, the plain one wins. */
function renameKeys<Value>(
  entries: Record<string, Value>,
  rename: (key: string) => string,
): Record<string, Value> {
  const all = Object.entries(entries);
  const plain = all.filter(([key]) => rename(key) === key);
  return Object.fromEntries([...all, ...plain].map(([key, value]) => [rename(key), value]));
}

/** Each file is looked for in `.askeleton/`, then in `$ASKELETON_HOME/data`. */
export function readStrategies(root: string, home = process.env.ASKELETON_HOME): Strategies {
  const read = <Value>(name: string, schema: z.ZodType<Value>): Value => {
    const own = join('.askeleton', name);
    if (existsSync(join(root, own))) return readDocument(join(root, own), own, schema);
    const shared = home && join(home, 'data', name);
    return shared && existsSync(shared) ? readDocument(shared, shared, schema) : schema.parse({});
  };
  return {
    factories: read('type_factories.json', factoriesFile),
    instances: read('instance_strategies.json', instancesFile),
    defaults: read('default_values.json', defaultsFile),
  };
}
