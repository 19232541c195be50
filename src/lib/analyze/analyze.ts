import { resolve } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import type { SourceError } from '../model/report.js';
import type { Unit } from '../model/unit.js';
import { perRun } from '../system/run-state.js';
import { headersThatComplete } from './completion.js';
import { contextsOf, includeLine, isOnlyIncluded, sourceOf, umbrellaOf } from './headers.js';
import { completeUnit, readUnit, type AnalyzeOptions } from './reading.js';
import { cachePreprocessed } from './source/preprocess-cache.js';
import { everyDeclaration, outlineOf } from './source/outline.js';
import { preprocess, withinRoot, type UnitSource } from './source/preprocess.js';
import { Tokens } from './source/tokens.js';
import { readSource, unpreprocessedTokens } from './source/source-text.js';
import { helperHeadersFor, withOnlyMakers } from './test-helpers.js';

const units = perRun(() => new WeakMap<Project, Map<string, Promise<Unit | SourceError>>>());

/** What a source or header declares and defines, or the first error in it. */
export function analyzeUnit(
  project: Project,
  file: string,
  options: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const known = memoised(units(), project, () => new Map());
  const path = withinRoot(project.root, resolve(project.root, file)) ?? file;
  return (
    known.get(unitKey(path, { ...options, withSymbols: true })) ??
    memoised(known, unitKey(path, options), () => analyzeFile(project, path, options))
  );
}

/** Frees what is known of a file. A unit holds all its headers' declarations, so thousands would not fit in memory. */
export function forgetUnit(project: Project, file: string, options: AnalyzeOptions): void {
  for (const withSymbols of [false, true])
    units()
      .get(project)
      ?.delete(unitKey(file, { ...options, withSymbols }));
}

function unitKey(file: string, { templateTypes, withSymbols = false }: AnalyzeOptions): string {
  return JSON.stringify([file, templateTypes, withSymbols]);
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
  const raw = 'stderr' in preprocessed ? unpreprocessedTokens(project.root, file) : preprocessed.tokens;
  const tokens = new Tokens(raw, source.command.language);
  const hasBody = [...everyDeclaration(outlineOf(tokens))].some(
    ({ declaration: { body, role } }) =>
      body && role !== 'destructor' && files.includes(tokens.file[body.start] ?? ''),
  );
  if (hasBody) cachePreprocessed(source, preprocessed);
  return hasBody;
}

async function analyzeFile(
  project: Project,
  file: string,
  options: AnalyzeOptions,
): Promise<Unit | SourceError> {
  if (!isOnlyIncluded(project, file)) {
    const source = sourceOf(project, file);
    const unit = await analyzeWithCompletions(source, options);
    return 'callables' in unit ? withTestHelpers(unit, source, options) : unit;
  }
  const alone = await analyzeSource(sourceOf(project, file), options);
  if ('callables' in alone) return (await withTemplateBodies(project, alone, options)) ?? alone;
  for await (const source of contextsOf(project, file)) {
    const unit = await analyzeSource(source, options);
    if ('callables' in unit && unit.files.includes(file)) return unit;
  }
  return alone;
}

async function analyzeWithCompletions(
  source: UnitSource,
  options: AnalyzeOptions,
): Promise<Unit | SourceError> {
  const alone = await readUnit(source, options);
  if (!('catalog' in alone)) return alone;
  const completions = headersThatComplete(source.project, alone.catalog);
  if (completions.length > 0) {
    const text = source.text + completions.map((header) => includeLine(source.project, header)).join('');
    const unit = await analyzeSource({ ...source, text }, options);
    if ('callables' in unit) return { ...unit, completions };
  }
  return completeUnit(alone, options);
}

async function withTestHelpers(unit: Unit, source: UnitSource, options: AnalyzeOptions): Promise<Unit> {
  const helpers = helperHeadersFor(source.project, unit);
  if (helpers.length === 0) return unit;
  const completions = [...(unit.completions ?? []), ...helpers];
  const text = source.text + completions.map((header) => includeLine(source.project, header)).join('');
  const wider = await analyzeSource({ ...source, text }, options);
  return 'callables' in wider ? { ...withOnlyMakers(wider, unit), completions } : unit;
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

async function analyzeSource(source: UnitSource, options: AnalyzeOptions): Promise<Unit | SourceError> {
  const reading = await readUnit(source, options);
  return 'catalog' in reading ? completeUnit(reading, options) : reading;
}
