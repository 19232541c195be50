import { typesWithin } from '../model/type.js';
import type { Definition, Unit } from '../model/unit.js';
import { assemblyIn } from './bodies/assembly.js';
import { indexByName } from './bodies/expressions.js';
import { readBodies } from './bodies/facts.js';
import type { Catalog } from './declarations/catalog.js';
import type { Declaration } from './source/declaration.js';
import { Fingerprints } from './fingerprints.js';
import { libraryMakersFor } from './library-makers.js';
import { literalValue } from './source/lexer.js';
import type { Preprocessed } from './source/preprocess.js';
import { symbolsOf } from './symbols.js';

/** Reads the bodies of a unit whose declarations are settled, and puts the unit together. */
export function assemble(
  catalog: Catalog,
  preprocessed: Preprocessed,
  includes: string[],
  withSymbols = false,
): Unit {
  const { file, tokens, sources } = catalog.text;
  // Taken now: reading a body may name further instances, of which the compiler was not asked.
  const records = new Map([...catalog.records].map(([name, { record }]) => [name, record]));
  const entries = [...catalog.functions.values()];
  const readings = readBodies([...entries, ...catalog.destructors.values()], indexByName(entries));
  const fingerprints = new Fingerprints(catalog);
  const symbols = withSymbols ? symbolsOf(catalog, readings, fingerprints) : undefined;

  for (const entry of entries) {
    const { callable, definition } = entry;
    const facts = readings.get(entry)?.facts;
    if (!definition?.body || !facts) continue;
    facts.strings = fingerprints.stringsIn(definition.body);
    const assembly = assemblyIn(tokens, definition.body);
    if (assembly.length > 0) facts.assembly = assembly;
    facts.calls = facts.calls.filter(
      (id) => catalog.functions.has(id) && !catalog.functions.get(id)?.rejected,
    );
    for (const use of facts.parameters) {
      const parts = use.castTo ? typesWithin(use.castTo) : [];
      if (parts.some((part) => part.kind === 'record' && !records.has(part.name))) delete use.castTo;
    }
    const fingerprint = fingerprints.ofFunction(entry);
    callable.definition = { ...placeOf(definition, catalog), fingerprint, facts };
  }

  const macroStrings = [...sources.values()].flatMap(({ macroLiterals }) => macroLiterals.map(literalValue));
  const callables = entries.filter(({ rejected }) => !rejected).map(({ callable }) => callable);
  const libraryMakers = libraryMakersFor(callables, preprocessed.systemText, records);
  return {
    file,
    language: tokens.language,
    includes,
    files: preprocessed.files,
    systemIncludes: preprocessed.systemIncludes,
    callables,
    ...(libraryMakers.length > 0 && { libraryMakers }),
    records,
    enums: catalog.enums,
    aliases: catalog.aliases,
    globals: catalog.globals,
    definesMain: catalog.main !== undefined,
    strings: [
      ...new Set([...fingerprints.stringsIn({ start: 0, end: tokens.text.length }), ...macroStrings]),
    ],
    symbols,
  };
}

function placeOf(
  definition: Declaration,
  catalog: Catalog,
): Pick<Definition, 'file' | 'line' | 'column' | 'endLine'> {
  const { tokens, sources } = catalog.text;
  const at = definition.name?.at ?? definition.start;
  const file = catalog.fileOf(definition);
  const line = tokens.line[at] ?? 1;
  const text = sources.get(file)?.lines[line - 1] ?? '';
  const name = tokens.at(at).replace(/\W/g, '.');
  // A name that a macro made is not on the line.
  const columns = [new RegExp(`\\b${name}\\b(?!\\s*::)`), /\S/].map((pattern) => text.search(pattern) + 1);
  const endLine = Math.max(line, tokens.line[definition.end - 1] ?? line);
  return { file, line, column: columns.find((column) => column > 0) ?? 1, endLine };
}
