import type { Callable } from '../model/unit.js';
import { isHeader, isSource, withoutExtension } from '../project/paths.js';
import { noteTemplateUses } from './bodies/template-uses.js';
import { Catalog, type UnitText } from './declarations/catalog.js';
import {
  applyArguments,
  fillInstance,
  listGuessedInstances,
  listUsedInstances,
} from './declarations/class-templates.js';
import { declare, declareAll } from './declarations/declare.js';
import { listFunctionInstances } from './declarations/function-templates.js';
import { completeFunction } from './declarations/functions.js';
import { isDependent } from './declarations/library.js';
import type { FunctionEntry } from './declarations/scope.js';
import { askTraits } from './declarations/traits.js';
import { typeOfDescriptor } from './declarations/types.js';
import { unresolvedDefinitions } from './declarations/unresolved.js';
import type { Item } from './source/outline.js';

/** Reads all declarations with the answers that the probe has, and leaves it the questions that remain. */
export function collect(items: Item[], text: UnitText): Catalog {
  const catalog = new Catalog(text, { typeOfDescriptor, applyArguments, fillInstance, declare });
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
    if (isTestedElsewhere(entry, catalog)) text.probe.withoutForcingRun(() => completeFunction(entry));
    else completeFunction(entry);
  }
  for (const entry of catalog.records.values()) {
    fillInstance(entry);
    const traits = askTraits(entry.record, catalog);
    if (traits) entry.record.traits = traits;
  }
  for (const entry of catalog.functions.values()) entry.rejected = isRejectedGuess(entry.callable, catalog);
  for (const entry of unresolvedDefinitions(items, catalog)) catalog.functions.set(entry.callable.id, entry);
  return catalog;
}

/** An instance of a template that a source only includes, and that gets its tests elsewhere. */
function isTestedElsewhere({ callable, definition }: FunctionEntry, catalog: Catalog): boolean {
  if (!callable.template || !definition || !isSource(catalog.text.file)) return false;
  const file = catalog.fileOf(definition);
  return isHeader(file) && withoutExtension(file) !== withoutExtension(catalog.text.file);
}

function isRejectedGuess(
  { template, access, owner, returns, parameters }: Callable,
  catalog: Catalog,
): boolean {
  if (!template?.guessed || access !== 'public') return false;
  const isRefused = owner !== undefined && !catalog.records.get(owner)?.record.traits;
  return isRefused || [returns, ...parameters.map(({ type }) => type)].some(isDependent);
}
