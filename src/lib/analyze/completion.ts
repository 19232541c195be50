import { resolve } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Project } from '../model/project.js';
import { simpleName } from '../model/names.js';
import { withoutReference } from '../model/type.js';
import { withoutComments } from '../project/language.js';
import { nearest, readTextOrNothing } from '../project/paths.js';
import { perRun } from '../system/run-state.js';
import type { Catalog } from './declarations/catalog.js';

const MAX_HEADERS = 8;

const codeByProject = perRun(() => new Map<Project, Map<string, string>>());

/**
 * A C++ source can do with a class that is only declared, or whose inline methods are in a header that
 * it never includes. A test that makes such an object cannot. These are the headers that it needs too.
 */
export function headersThatComplete(project: Project, catalog: Catalog): string[] {
  if (!catalog.isCpp) return [];
  const { file: source, sources } = catalog.text;
  const functions = [...catalog.functions.values()];
  const own = functions.filter(
    ({ callable, definition }) =>
      definition && catalog.fileOf(definition) === source && callable.access === 'public',
  );
  const taken = own.flatMap(({ callable }) => callable.parameters.map(({ type }) => withoutReference(type)));
  const classes = new Set(
    taken
      .flatMap((type) => [type.kind === 'pointer' ? type.to : type])
      .flatMap((type) => (type.kind === 'record' ? type.name : [])),
  );
  const mentioning = (pattern: RegExp): string[] =>
    [...codeOf(project)].flatMap(([file, code]) => (!sources.has(file) && pattern.test(code) ? file : []));

  const headers = [...classes].flatMap((key) => {
    const name = simpleName(key).replace(/\W/g, '');
    const members = functions.filter(({ callable }) => callable.owner === key);
    const isMade = functions.some(
      ({ callable: { returns } }) =>
        returns.kind === 'pointer' && returns.to.kind === 'record' && returns.to.name === key,
    );
    const isComplete = catalog.records.get(key)?.record.file !== undefined;
    // A pointer that the project's own functions hand out is meant to be opaque.
    if (isComplete ? members.every(({ definition }) => definition) : isMade) return [];
    const defining = isComplete
      ? undefined
      : nearest(
          source,
          mentioning(new RegExp(`\\b(class|struct)\\s+(\\w+\\s+)?${name}\\b\\s*(final\\s*)?[:{]`)),
        );
    return [
      ...(defining ? [defining] : []),
      ...mentioning(new RegExp(`^inline\\b[^;{}(]*\\b${name}::~?\\w+\\s*\\(`, 'm')),
    ];
  });
  return [...new Set(headers)].slice(0, MAX_HEADERS);
}

function codeOf(project: Project): Map<string, string> {
  const read = (file: string): [string, string] => [
    file,
    withoutComments(readTextOrNothing(resolve(project.root, file))),
  ];
  return memoised(codeByProject(), project, () => new Map(project.headers.map(read)));
}
