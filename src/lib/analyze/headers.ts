import { basename, resolve } from 'node:path';
import { sortedBy } from '../model/lists.js';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import { includesIn } from '../project/includes.js';
import { isSource, readTextOrNothing, sharedDepth } from '../project/paths.js';
import { perRun } from '../system/run-state.js';
import { preprocess, type UnitSource } from './source/preprocess.js';

const MAX_INCLUDERS = 3;

/** For each project, the files that include a file of each name. */
const includersByName = perRun(() => new WeakMap<Project, Map<string, string[]>>());

/** A header or a fragment, whatever its name ends in. */
export const isOnlyIncluded = (project: Project, file: string): boolean =>
  !isSource(file) && !project.sources.includes(file);

export const includeLine = (project: Project, file: string): string =>
  `#include "${resolve(project.root, file)}"\n`;

/** A file on its own. */
export function sourceOf(project: Project, file: string): UnitSource {
  const headers = isOnlyIncluded(project, file) ? [file] : undefined;
  return { project, file, headers, command: project.commandFor(file), text: includeLine(project, file) };
}

function includersOf(project: Project, file: string): string[] {
  let byName = includersByName().get(project);
  if (!byName) {
    includersByName().set(project, (byName = new Map<string, string[]>()));
    for (const includer of [...project.sources, ...project.headers]) {
      const names = includesIn(readTextOrNothing(resolve(project.root, includer))).map(({ name }) =>
        basename(name),
      );
      for (const name of new Set(names)) memoised(byName, name, () => []).push(includer);
    }
  }
  const includers = byName.get(basename(file))?.filter((includer) => includer !== file) ?? [];
  // Another library of the repository may have a header of the same name.
  return sortedBy(includers, (includer) => -sharedDepth(includer, file));
}

/** The nearest header that includes this one and that no header includes: the one that users name. */
export function umbrellaOf(project: Project, file: string): string | undefined {
  const reached = new Set([file]);
  for (const header of reached) {
    const includers = includersOf(project, header).filter((includer) => !isSource(includer));
    if (includers.length === 0 && header !== file) return header;
    for (const includer of includers) reached.add(includer);
  }
  return undefined;
}

/** The ways in which a header that does not compile alone is used: within a header, or after others. */
export async function* contextsOf(project: Project, file: string): AsyncGenerator<UnitSource> {
  const includers = includersOf(project, file);
  const sources = includers.filter(isSource).slice(0, MAX_INCLUDERS);
  const outer = includers.filter((includer) => !isSource(includer)).slice(0, MAX_INCLUDERS);
  for (const header of new Set([...outer, umbrellaOf(project, file)])) {
    if (header !== undefined) yield { ...sourceOf(project, header), file };
  }
  for (const includer of [
    ...sources,
    ...outer.flatMap((header) => includersOf(project, header).filter(isSource).slice(0, 1)),
  ]) {
    const source = sourceOf(project, includer);
    const preprocessed = await preprocess(source);
    if ('stderr' in preprocessed) continue;
    const all = preprocessed.includes.get(includer) ?? [];
    const last = all.findIndex(
      (header) => header === file || preprocessed.includes.get(header)?.includes(file),
    );
    const headers = all.slice(0, last + 1);
    const { systemIncludes } = preprocessed;
    const lines = [
      ...systemIncludes.map((name) => `#include <${name}>\n`),
      ...headers.map((header) => includeLine(project, header)),
    ];
    yield { ...source, file, headers, systemIncludes, text: lines.join('') };
  }
}
