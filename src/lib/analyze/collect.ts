import type { Callable } from '../model/unit.js';
import { isHeader, isSource, withoutExtension } from '../project/paths.js';
import { noteTemplateUses } from './bodies/template-uses.js';
import type { Item } from './source/outline.js';
import { Catalog, type UnitText } from './declarations/catalog.js';
import { fill, listGuessedInstances, listUsedInstances } from './declarations/class-templates.js';
import { declareAll } from './declarations/declare.js';
import { listFunctionInstances } from './declarations/function-templates.js';
import { completeFunction } from './declarations/functions.js';
import { leftovers } from './declarations/leftovers.js';
import { isDependent } from './declarations/library.js';
import { askTraits } from './declarations/records.js';
import type { FunctionEntry } from './declarations/scope.js';

/** Reads all declarations with the answers that the probe has, and leaves it the questions that remain. */
export function collect(items: Item[], text: UnitText): Catalog {
  const catalog = new Catalog(text);
  declareAll(items, catalog.global);
  noteTemplateUses(catalog);
  // Listing an instance can add templates, which these loops then reach too.
  for (const template of catalog.classTemplates) listUsedInstances(template);
  for (const template of catalog.classTemplates) listGuessedInstances(template);
  for (const template of catalog.functionTemplates) listFunctionInstances(template);
  for (const entry of catalog.inherited) {
    if (!catalog.functions.has(entry.callable.id)) catalog.functions.set(entry.callable.id, entry);
  }
  for (const entry of catalog.functions.values()) {
    if (isBorrowed(entry, catalog)) text.probe.inPassing(() => completeFunction(entry));
    else completeFunction(entry);
  }
  for (const entry of catalog.records.values()) {
    fill(entry);
    const traits = askTraits(entry.record, catalog);
    if (traits) entry.record.traits = traits;
  }
  for (const entry of catalog.functions.values()) entry.misfit = isMisfit(entry.callable, catalog);
  for (const entry of leftovers(items, catalog)) catalog.functions.set(entry.callable.id, entry);
  return catalog;
}

/** An instance of a template that a source only includes, and that gets its tests elsewhere. */
function isBorrowed({ callable, definition }: FunctionEntry, catalog: Catalog): boolean {
  if (!callable.template || !definition || !isSource(catalog.text.file)) return false;
  const file = catalog.fileOf(definition);
  return isHeader(file) && withoutExtension(file) !== withoutExtension(catalog.text.file);
}

function isMisfit({ template, access, owner, returns, parameters }: Callable, catalog: Catalog): boolean {
  if (!template?.guessed || access !== 'public') return false;
  const isRefused = owner !== undefined && !catalog.records.get(owner)?.record.traits;
  return isRefused || [returns, ...parameters.map(({ type }) => type)].some(isDependent);
}
