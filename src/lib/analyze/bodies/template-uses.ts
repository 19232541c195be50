import { appendTo } from '../../model/lists.js';
import type { Catalog } from '../declarations/catalog.js';
import { noteCall } from '../declarations/function-templates.js';
import { pathOf } from '../declarations/paths.js';
import type { FunctionTemplate, Scope } from '../declarations/scope.js';
import { resolveArguments } from '../declarations/template-arguments.js';
import type { Node } from '../source/syntax.js';
import { argumentsOf, Expressions, indexByName, isName } from './expressions.js';
import { parameterVariables, walkBody } from './walk.js';

/** Finds the arguments with which the unit's ordinary functions use its templates. */
export function noteTemplateUses(catalog: Catalog): void {
  const functions = new Map<string, FunctionTemplate[]>();
  for (const template of catalog.functionTemplates) appendTo(functions, template.name, template);
  const names = new Set([...functions.keys(), ...catalog.classTemplates.map(({ name }) => name)]);
  if (names.size === 0) return;
  const byName = indexByName(catalog.functions.values());

  for (const entry of [...catalog.functions.values(), ...(catalog.main ? [catalog.main] : [])]) {
    const body = entry.definition?.body;
    if (!body || !catalog.text.tokens.slice(body).some((token) => names.has(token))) continue;
    const expressions = new Expressions(catalog, byName);
    const visit = (node: Node, scope: Scope): void => {
      if (!/^(call|new|compound_literal)_expression$/.test(node.type)) return;
      // Working out a type names the instances of class templates in it.
      expressions.typeOf(node, scope);
      const callee = node.field('function');
      const name = callee && isName(callee) ? callee : callee?.field('field');
      const last = name && pathOf(name).at(-1);
      for (const template of functions.get(last?.name ?? '') ?? []) {
        if (name !== callee && !template.home.entry) continue;
        const explicit = last?.arguments ? resolveArguments(last.arguments, scope) : [];
        noteCall(
          template,
          explicit,
          argumentsOf(node).map((value) => expressions.typeOf(value, scope)),
        );
      }
    };
    walkBody(entry, parameterVariables(entry), expressions, { node: visit });
  }
}
