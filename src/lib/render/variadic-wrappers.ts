// Only a variadic function can make a `va_list`, so a callable that takes one is called through such a function.
import { identifierFrom } from '../model/names.js';
import { hasReceiver } from '../model/operation.js';
import type { Names } from '../model/site.js';
import { spell } from '../model/spelling.js';
import { withoutConst, type Type } from '../model/type.js';
import type { Callable } from '../model/unit.js';
import { asVariadic } from '../operations/variadics.js';
import { declarationOf, parameterNamesOf } from './fakes.js';
import { wrapped } from './wrap.js';

export const wrapperNameOf = ({ qualifiedName }: Callable): string =>
  `variadic_${identifierFrom(qualifiedName)}`;

/** The definitions of the wrappers that this code calls. */
export function wrappersCalledBy(lines: string[], names: Names): string[] {
  const words = new Set(lines.join('\n').match(/\bvariadic_\w+/g));
  return names.unit.callables
    .filter((callable) => words.size > 0 && words.has(wrapperNameOf(callable)))
    .flatMap((callable) => wrapperOf(callable, names) ?? []);
}

/** It takes a method's object first. */
export function wrapperOf(callable: Callable, names: Names): string | undefined {
  const variadic = asVariadic(callable);
  if (!variadic) return undefined;
  const object: Type = { kind: 'record', name: callable.owner ?? '', const: callable.const };
  const receiver = hasReceiver(callable)
    ? [{ name: 'object', type: { kind: 'reference', to: object, rvalue: false } as const, hasDefault: false }]
    : [];
  const wrapper: Callable = {
    ...variadic,
    parameters: [...receiver, ...variadic.parameters],
    const: false,
    refQualifier: undefined,
    noexcept: false,
  };
  const parameters = parameterNamesOf(wrapper);
  const callee = hasReceiver(callable) ? `${parameters[0]}.${callable.name}` : names.ofFunction(callable);
  const call = `${callee}(${[...parameters.slice(receiver.length), 'rest'].join(', ')});`;
  const returns = callable.returns.kind !== 'void';
  const statements = [
    'va_list rest;',
    `va_start(rest, ${parameters.at(-1)});`,
    returns ? `${spell(withoutConst(callable.returns), 'askeleton_result')} = ${call}` : call,
    'va_end(rest);',
    ...(returns ? ['return askeleton_result;'] : []),
  ];
  return [
    ...wrapped(`__attribute__((unused)) static ${declarationOf(wrapper, wrapperNameOf(callable))} {`),
    ...statements.flatMap((statement) => wrapped(`  ${statement}`)),
    '}',
  ].join('\n');
}
