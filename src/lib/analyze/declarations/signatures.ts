// A callable's id, and its signature as reports show it.
import { spell, spellResolved } from '../../model/spelling.js';
import type { Callable } from '../../model/unit.js';
import { decayed } from './types.js';

function qualifiersOf(callable: Callable): string {
  return `${callable.const ? ' const' : ''}${callable.refQualifier ? ` ${callable.refQualifier}` : ''}`;
}

export const angled = (list: string[] | undefined): string => (list?.length ? `<${list.join(', ')}>` : '');

/** What a method shares with those that override it. */
export function parameterListOf(callable: Callable): string {
  const types = callable.parameters.map(({ type }) => spellResolved(decayed(type)));
  return `(${[...types, ...(callable.variadic ? ['...'] : [])].join(', ')})${qualifiersOf(callable)}`;
}

export const idOf = (callable: Callable, templateArguments?: string[]): string =>
  callable.qualifiedName + angled(templateArguments) + parameterListOf(callable);

export function signatureOf(callable: Callable): string {
  const parameters = callable.parameters.map(({ type, name }) => spell(type, name));
  const list = [...parameters, ...(callable.variadic ? ['...'] : [])].join(', ');
  const declarator = `${callable.qualifiedName}${angled(callable.template?.arguments)}(${list})`;
  const isConversion = callable.name === `operator ${spellResolved(callable.returns)}`;
  const hasReturnType = callable.kind !== 'constructor' && !isConversion;
  return (hasReturnType ? spell(callable.returns, declarator) : declarator) + qualifiersOf(callable);
}
