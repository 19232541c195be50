// Arguments that an annotation or `type_factories.json` gives as code.
import type { Supply } from '../model/operation.js';
import { spell } from '../model/spelling.js';
import type { Factory } from '../model/strategies.js';
import { isPlainChar, withoutConst, type Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { unquote } from '../values/text.js';
import { configuredText } from '../values/typical.js';
import { annotationOf } from './annotations.js';
import type { TypeContext } from './objects.js';

export function planFromFactory(
  callable: Callable,
  name: string,
  type: Type,
  context: TypeContext,
): Supply | undefined {
  const inner = type.kind === 'pointer' || type.kind === 'reference' ? type.to : type;
  const factory = factoryFor(callable, name, inner, context);
  if (!factory) return undefined;
  const code = codeOf(factory, inner, context);
  if (type.kind !== 'pointer') return { role: 'fixed', code, held: withoutConst(inner), pass: 'variable' };
  return yieldsPointer(code, inner, context)
    ? { role: 'fixed', code, pass: 'inline' }
    : { role: 'fixed', code, held: withoutConst(inner), pass: 'address' };
}

/** The parameter's annotation, else the function's entry for the type, else the project's. */
function factoryFor(
  callable: Callable,
  parameter: string,
  type: Type,
  context: TypeContext,
): Factory | undefined {
  const expr = annotationOf(callable, 'factory', parameter);
  if (expr !== undefined) return { strategy: 'factory', expr };
  const { types, functions } = context.strategies.factories;
  const entryIn = (table: Record<string, Factory> | undefined): Factory | undefined =>
    context.configured(table, spell(withoutConst(type))) ??
    ('name' in type ? context.configured(table, type.name) : undefined);
  const own = entryIn(context.configured(functions, callable.qualifiedName));
  // The project's entry for a class of object is not code for an argument, but the class's producer.
  return own ?? (context.classOfValue(type) ? undefined : entryIn(types));
}

function codeOf(factory: Factory, type: Type, context: TypeContext): string {
  if (factory.strategy === 'factory') return factory.expr;
  return factory.strategy === 'dummy' ? dummyOf(type, context) : '{}';
}

/** An initialiser that leaves members their own initialisers, gives the others their type's default value, and the rest zero. */
function dummyOf(type: Type, { unit, strategies: { defaults } }: TypeContext): string {
  const record = type.kind === 'record' ? unit.records.get(type.name) : undefined;
  if (!record) return defaultCodeOf(type, defaults) ?? '{}';
  const fields = unit.language === 'c' || record.traits?.aggregate ? record.fields : [];
  const designated = fields.flatMap((field) => {
    const code = field.hasInitializer ? undefined : defaultCodeOf(field.type, defaults);
    return code ? `.${field.name} = ${code}` : [];
  });
  return `{${designated.join(', ')}}`;
}

function defaultCodeOf(type: Type, defaults: Record<string, string>): string | undefined {
  const text = configuredText(type, defaults);
  if (text === undefined) return undefined;
  const isText = type.kind === 'library' || (type.kind === 'pointer' && isPlainChar(type.to));
  if (isText) return JSON.stringify(unquote(text));
  return isPlainChar(type) ? `'${text}'` : text;
}

/** Whether a configured expression gives a pointer to its type and not a value of it. */
export function yieldsPointer(code: string, type: Type, context: TypeContext): boolean {
  if (/^\s*(&|new\b|nullptr|NULL|")/.test(code)) return true;
  if (code.startsWith('{')) return false;
  if (type.kind === 'record' && !context.unit.records.get(type.name)?.file) return true;
  const called = /(\w+)\s*\(/.exec(code)?.[1];
  return context.unit.callables.some(({ name, returns }) => name === called && returns.kind === 'pointer');
}
