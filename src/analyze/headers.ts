import { basename, resolve } from 'node:path';
import type { Project } from '../model/project.js';
import { isSource } from '../project/paths.js';
import { preprocess, type UnitSource } from './source/preprocess.js';
import { readSource } from './source/written.js';

const MOST_INCLUDERS = 3;

export const isHeader = (project: Project, file: string): boolean =>
  !isSource(file) && !project.sources.includes(file);

const includeLine = (project: Project, file: string): string => `#include "${resolve(project.root, file)}"\n`;

/** A file on its own. */
export function sourceOf(project: Project, file: string): UnitSource {
  const headers = isHeader(project, file) ? [file] : undefined;
  return { project, file, headers, command: project.commandFor(file), text: includeLine(project, file) };
}

/** The ways in which a header that does not compile alone is used: within a header, or after others. */
export async function* contextsOf(project: Project, file: string): AsyncGenerator<UnitSource> {
  const name = basename(file).replace(/\W/g, '\\$&');
  const directive = new RegExp(`^\\s*#\\s*include\\s*["<]([^">]*/)?${name}[">]`, 'm');
  const includers = (files: string[]): string[] =>
    files
      .filter((other) => other !== file && directive.test(readSource(project.root, other)))
      .slice(0, MOST_INCLUDERS);

  for (const header of includers(project.headers)) yield { ...sourceOf(project, header), file };
  for (const includer of [...includers(project.sources), ...includers(project.headers)]) {
    const source = sourceOf(project, includer);
    const preprocessed = await preprocess(source);
    if ('stderr' in preprocessed) continue;
    const all = preprocessed.includes.get(includer) ?? [];
    const headers = [...all.slice(0, Math.max(all.indexOf(file), 0)), file];
    const system = preprocessed.systemIncludes.map((header) => `#include <${header}>\n`);
    const text = [...system, ...headers.map((header) => includeLine(project, header))].join('');
    yield { ...source, file, headers, text, systemIncludes: preprocessed.systemIncludes };
  }
}
