import { resolve } from 'node:path';
import type { Project } from '../model/project.js';
import type { SourceError } from '../model/report.js';
import type { Unit } from '../model/unit.js';
import { parseErrors } from '../project/diagnostics.js';
import { memoised } from '../project/memo.js';
import { assemble } from './assemble.js';
import { collect } from './declarations/collect.js';
import { headersThatComplete } from './completion.js';
import { contextsOf, includeLine, isHeader, sourceOf, umbrellaOf } from './headers.js';
import { pastLimits } from './limits.js';
import { Probe } from './probe.js';
import { everyDeclaration, outline, type Item } from './source/outline.js';
import { preprocess, withinRoot, type UnitSource } from './source/preprocess.js';
import { syntaxOf } from './source/syntax.js';
import { Tokens } from './source/tokens.js';
import { readSource, readWritten, writtenTokens } from './source/written.js';

export interface AnalyzeOptions {
  templateTypes: Record<string, string[]>;
}

// An answer can raise a question, as when it turns out to name an enum. That is rare, and soon ends.
const MOST_PROBES = 3;

const units = new WeakMap<Project, Map<string, Promise<Unit | SourceError>>>();

/** What a source or header declares and defines, or the first error in it. */
export function analyzeUnit(
  project: Project,
  file: string,
  options: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const known = units.get(project) ?? new Map<string, Promise<Unit | SourceError>>();
  units.set(project, known);
  const path = withinRoot(project.root, resolve(project.root, file)) ?? file;
  return memoised(known, JSON.stringify([path, options.templateTypes]), () =>
    analyzeFile(project, path, options),
  );
}

/** Whether a header, or one of the fragments that it includes, holds a body. Much cheaper than analysing it. */
export async function definesCallables(
  project: Project,
  header: string,
  fragments: string[] = [],
): Promise<boolean> {
  const file = withinRoot(project.root, resolve(project.root, header)) ?? header;
  const files = [file, ...fragments];
  if (!files.some((each) => readSource(project.root, each).includes('('))) return false;
  const source = sourceOf(project, file);
  const preprocessed = await preprocess(source);
  const raw = 'stderr' in preprocessed ? writtenTokens(project.root, file) : preprocessed.tokens;
  const tokens = new Tokens(raw, source.command.language);
  return [...everyDeclaration(outlineOf(tokens))].some(
    ({ declaration: { body, role } }) =>
      body && role !== 'destructor' && files.includes(tokens.file[body.start] ?? ''),
  );
}

const outlineOf = (tokens: Tokens): Item[] => outline(tokens, { start: 0, end: tokens.text.length });

async function analyzeFile(
  project: Project,
  file: string,
  options: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const alone = await analyzeSource(sourceOf(project, file), options);
  if (!isHeader(project, file)) return 'callables' in alone ? completed(project, alone, options) : alone;
  if ('callables' in alone) return (await withTemplateBodies(project, alone, options)) ?? alone;
  for await (const source of contextsOf(project, file)) {
    const unit = await analyzeSource(source, options);
    if ('callables' in unit && unit.files.includes(file)) return unit;
  }
  return alone;
}

async function completed(project: Project, alone: Unit, options: AnalyzeOptions): Promise<Unit> {
  const completions = alone.language === 'c++' ? headersThatComplete(project, alone) : [];
  if (completions.length === 0) return alone;
  const source = sourceOf(project, alone.file);
  const text = source.text + completions.map((header) => includeLine(project, header)).join('');
  const unit = await analyzeSource({ ...source, text }, options);
  return 'callables' in unit ? { ...unit, completions } : alone;
}

/** A header whose templates are defined in another one compiles alone, but its tests would not link. */
async function withTemplateBodies(
  project: Project,
  alone: Unit,
  options: AnalyzeOptions,
): Promise<Unit | undefined> {
  const lacking = (unit: Unit): Set<string> =>
    new Set(
      unit.callables.flatMap(({ template, definition, deleted, pure }) =>
        template && !definition && !deleted && !pure ? [template.pattern] : [],
      ),
    );
  const wanted = [...lacking(alone)];
  if (wanted.length === 0) return undefined;
  const umbrella = umbrellaOf(project, alone.file);
  const unit = umbrella === undefined ? undefined : await analyzeUnit(project, umbrella, options);
  if (!unit || !('callables' in unit) || !unit.files.includes(alone.file)) return undefined;
  const stillLacking = lacking(unit);
  return wanted.some((pattern) => !stillLacking.has(pattern)) ? { ...unit, file: alone.file } : undefined;
}

async function analyzeSource(
  source: UnitSource,
  { templateTypes }: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const { project, file, command } = source;
  const [preprocessed, syntax] = await Promise.all([preprocess(source), syntaxOf(command.language)]);
  if ('stderr' in preprocessed) return firstError(source, preprocessed.stderr);
  const { systemText, files } = preprocessed;
  const excess = pastLimits(file, preprocessed.tokens);
  if (excess) return excess;
  const tokens = new Tokens(preprocessed.tokens, command.language);
  const items = outlineOf(tokens);
  const probe = new Probe(source, preprocessed.digest);
  const written = new Map(files.map((path) => [path, readWritten(project.root, path)]));
  const text = { file, tokens, systemText, written, syntax, probe, templateTypes };

  let catalog = collect(items, text);
  for (let round = 0; round < MOST_PROBES && probe.hasQuestions; round++) {
    const errors = await probe.run();
    if (errors !== undefined && round === 0) return firstError(source, errors);
    catalog = collect(items, text);
  }
  return assemble(catalog, preprocessed, source.headers ?? preprocessed.includes.get(file) ?? []);
}

function firstError({ project, file }: UnitSource, stderr: string): SourceError {
  const [error] = parseErrors(stderr);
  if (!error)
    return { file, line: 1, column: 1, message: stderr.trim().split('\n')[0] || 'The compiler failed.' };
  // An error within a system header is of more use at the line of the project that led to it.
  for (const place of [error, ...error.context]) {
    const path = withinRoot(project.root, place.file);
    if (path === undefined) continue;
    return {
      file: path,
      line: place.line,
      column: place === error ? error.column : 1,
      message: error.message,
    };
  }
  return { file, line: 1, column: 1, message: error.message };
}
