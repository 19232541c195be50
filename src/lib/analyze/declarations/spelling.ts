import { spellResolved } from '../../model/spelling.js';
import { isWord, tokenPattern } from '../source/lexer.js';
import { lookUp, type Argument, type Scope, type TypeName } from './scope.js';

export const spellArgument = (argument: Argument): string =>
  typeof argument === 'string' ? argument : spellResolved(argument);

export const spellArguments = (list: Argument[]): string => `<${list.map(spellArgument).join(', ')}>`;

export function spellName(named: TypeName): string {
  switch (named.kind) {
    case 'namespace':
      return named.scope.prefix.slice(0, -2);
    case 'type':
      return spellResolved({ ...named.type, const: false });
    case 'class template':
      return named.template.qualifiedName;
    case 'alias template':
      return named.template.scope.prefix + named.name;
    case 'pack':
      return named.elements.map(spellArgument).join(', ');
    case 'system':
      return named.name;
  }
}

/** Rewrites code so that it means the same at the end of the unit, where the compiler is asked. */
export function qualify(code: string, scope: Scope): string {
  const tokens = code.replace(/sizeof \.\.\. \( (\w+) \)/g, (whole, name: string) => {
    const pack = lookUp(scope, 'types', name);
    return pack?.kind === 'pack' ? String(pack.elements.length) : whole;
  });
  const parts = tokens.match(tokenPattern()) ?? [];
  const rewritten = parts.map((token, at) => {
    if (token === '...' && lookUp(scope, 'types', parts[at - 1] ?? '')?.kind === 'pack') return '';
    if (!isWord(token) || /^(::|\.|->|struct|union|enum)$/.test(parts[at - 1] ?? '')) return token;
    const variable = lookUp(scope, 'variables', token);
    if (variable && parts[at + 1] !== '::') return variable.spelling;
    const named = scope.catalog.isCpp ? lookUp(scope, 'types', token) : undefined;
    if (named?.kind === 'type' && named.template && parts[at + 1] === '<')
      return named.template.qualifiedName;
    if (named) return spellName(named);
    return lookUp(scope, 'functions', token)?.[0]?.callable.qualifiedName ?? token;
  });
  return rewritten
    .join(' ')
    .replace(/(?<=\w|::|[(]) (?=::|[(<)>,])|(?<=::|[(!]|\w <) |(?<=>) (?=::|[)])/g, '');
}
