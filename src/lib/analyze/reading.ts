import { existsSync, readFileSync } from 'node:fs';
import type { SourceError } from '../model/report.js';
import type { Unit } from '../model/unit.js';
import { parseErrors } from '../project/diagnostics.js';
import { decode } from '../system/encoding.js';
import { expectAllocation } from '../system/engine.js';
import { nextTurn } from '../system/jobs.js';
import { assemble } from './assemble.js';
import { collect } from './collect.js';
import type { Catalog } from './declarations/catalog.js';
import { pastLimits } from './limits.js';
import { Probe } from './probe.js';
import { nameRegisters } from './registers/names.js';
import { withoutModules } from './source/modules.js';
import { outlineOf, type Item } from './source/outline.js';
import { takePreprocessed } from './source/preprocess-cache.js';
import { withinRoot, type Preprocessed, type UnitSource } from './source/preprocess.js';
import { syntaxOf } from './source/syntax.js';
import { Tokens } from './source/tokens.js';
import { sourceTextOf } from './source/source-text.js';
import { shortcutFor } from './standard-headers.js';

export interface AnalyzeOptions {
  templateTypes: Record<string, string[]>;
  /** Also work out `Unit.symbols`. */
  withSymbols?: boolean;
}

/** A unit's declarations as far as its text shows them, before the compiler is asked. */
export interface Reading {
  source: UnitSource;
  preprocessed: Preprocessed;
  items: Item[];
  catalog: Catalog;
  /** The first line that declares or imports a module, if the unit has one. */
  moduleDirective?: string;
}

// An answer can raise a question, as when it turns out to name an enum. That is rare, and soon ends.
const MAX_PROBES = 3;
const BYTES_PER_TOKEN = 300;

export async function readUnit(
  source: UnitSource,
  { templateTypes }: AnalyzeOptions,
): Promise<Reading | SourceError> {
  const { project, file, command } = source;
  const [preprocessed, syntax] = await Promise.all([takePreprocessed(source), syntaxOf(command.language)]);
  if ('stderr' in preprocessed) return firstError(source, preprocessed.stderr);
  const { systemText, files, digest } = preprocessed;
  const excess = pastLimits(file, preprocessed.tokens);
  if (excess) return excess;
  await nextTurn();
  expectAllocation(preprocessed.tokens.text.length * BYTES_PER_TOKEN);
  const modular = command.language === 'c++' ? withoutModules(preprocessed.tokens) : undefined;
  const tokens = new Tokens(modular?.tokens ?? preprocessed.tokens, command.language);
  const items = outlineOf(tokens);
  const sources = new Map(files.map((path) => [path, sourceTextOf(project, path)]));
  const probe = new Probe(source, digest, shortcutFor(source, systemText, sources.values()));
  const catalog = collect(items, { file, tokens, systemText, sources, syntax, probe, templateTypes });
  return { source, preprocessed, items, catalog, moduleDirective: modular?.directive };
}

/** Asks the compiler what the text left open, and reads the bodies. */
export async function completeUnit(
  { source, preprocessed, items, catalog: first, moduleDirective }: Reading,
  { withSymbols }: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const { text } = first;
  let catalog = first;
  if (moduleDirective) {
    const detail = `C++20 modules are not supported, and its file has \`${moduleDirective}\`.`;
    for (const { callable } of catalog.functions.values())
      callable.unusable = { reason: 'named_module', detail };
  }
  // The compiler cannot read a unit before the modules that it imports are built.
  const rounds = moduleDirective ? 0 : MAX_PROBES;
  for (let round = 0; round < rounds && text.probe.hasQuestions; round++) {
    const errors = await text.probe.run();
    if (errors !== undefined && round === 0) return firstError(source, errors);
    await nextTurn();
    catalog = collect(items, text);
  }
  const includes = source.headers ?? preprocessed.includes.get(source.file) ?? [];
  const unit = assemble(catalog, preprocessed, includes, withSymbols);
  await nameRegisters(unit, source, catalog);
  return unit;
}

const SAVED_AS_UTF16 = 'The file is saved as UTF-16, which the compiler cannot read. Save it as UTF-8.';

const isUtf16 = (path: string): boolean =>
  existsSync(path) && (decode(readFileSync(path))?.encoding.startsWith('utf16') ?? true);

function firstError({ project, file }: UnitSource, stderr: string): SourceError {
  const [error] = parseErrors(stderr);
  if (!error)
    return { file, line: 1, column: 1, message: stderr.trim().split('\n')[0] || 'The compiler failed.' };
  // An error within a system header is of more use at the line of the project that led to it.
  for (const place of [error, ...error.context]) {
    const path = withinRoot(project.root, place.file);
    if (path === undefined) continue;
    if (isUtf16(place.file)) return { file: path, line: 1, column: 1, message: SAVED_AS_UTF16 };
    return {
      file: path,
      line: place.line,
      column: place === error ? error.column : 1,
      message: error.message,
    };
  }
  return { file, line: 1, column: 1, message: error.message };
}
