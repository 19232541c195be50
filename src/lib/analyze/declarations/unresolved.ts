import type { Callable } from '../../model/unit.js';
import type { Declaration } from '../source/declaration.js';
import { everyDeclaration, type Item } from '../source/outline.js';
import type { Catalog } from './catalog.js';
import { patternOf } from './functions.js';
import { strictest, type FunctionEntry } from './scope.js';

/** Definitions that could not be read or instantiated. Each becomes an unusable callable, so that it is reported as skipped. */
export function unresolvedDefinitions(items: Item[], catalog: Catalog): FunctionEntry[] {
  const entries = [...catalog.functions.values(), ...(catalog.main ? [catalog.main] : [])];
  const listed = new Set(entries.filter(({ rejected }) => !rejected).map(({ definition }) => definition));
  const found = new Map<string, FunctionEntry>();
  for (const { declaration, around } of everyDeclaration(items)) {
    const { body, role, name } = declaration;
    if (!body || role === 'destructor' || listed.has(declaration)) continue;
    const callable = describe(declaration, around, name?.text ?? '', catalog);
    // The members of two specialisations can read alike.
    while (found.has(callable.id) || catalog.functions.has(callable.id)) {
      callable.id += "'";
      if (callable.template) callable.template.pattern += "'";
    }
    found.set(callable.id, {
      callable,
      scope: catalog.global,
      declarations: [declaration],
      definition: declaration,
      defaults: [],
    });
  }
  return [...found.values()];
}

function describe(declaration: Declaration, around: Item[], name: string, catalog: Catalog): Callable {
  const { tokens } = catalog.text;
  const classes = around.filter((item) => item.kind === 'declaration');
  const names = around
    .map((item) => (item.kind === 'namespace' ? item.name : item.record?.name))
    .filter(Boolean);
  const beforeName = tokens.join({ start: declaration.start, end: declaration.name?.at ?? 0 });
  const qualifier = /(\w+)( <[^:]*>)? ::$/.exec(beforeName)?.[1];
  const prefix = [...names, ...(qualifier ? [qualifier] : []), ''].join('::');
  const signature = tokens
    .join({ start: declaration.start, end: declaration.body?.start ?? declaration.end })
    .replace(/ ?(::|[(<[]) | (?=[,)>\]*&])/g, '$1');
  const isTemplate = [declaration, ...classes].some(({ templates }) => templates.length > 0);
  const isMember = (classes.length > 0 && !declaration.specifiers.has('friend')) || qualifier !== undefined;
  const pattern = patternOf(declaration, { patternPrefix: prefix });
  const header = catalog.headerOf(declaration);
  return {
    id: catalog.isCpp ? `${prefix}${name}[${signature}]` : name,
    kind: declaration.role === 'constructor' ? 'constructor' : isMember ? 'method' : 'function',
    name,
    qualifiedName: prefix + name,
    signature,
    parameters: [],
    returns: { kind: 'unknown', name: 'auto' },
    variadic: false,
    access: strictest(declaration.access, ...classes.map(({ access }) => access)),
    internal:
      (!isMember && declaration.specifiers.has('static')) ||
      around.some((item) => item.kind === 'namespace' && !item.name),
    ...(header === undefined ? {} : { header }),
    ...(isTemplate ? { template: { pattern, arguments: [], guessed: true } } : {}),
    unusable: isTemplate
      ? {
          reason: 'unsupported_template_parameter',
          detail: `No template arguments were found for \`${signature}\`.`,
        }
      : { reason: 'unsupported_syntax', detail: `The declaration \`${signature}\` could not be read.` },
    annotations: catalog.annotationsOf(declaration),
  };
}
