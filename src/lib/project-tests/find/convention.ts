// The tests of a project whose build system lists none, going by the names and texts of its sources.
import { basename } from 'node:path';
import { groupedBy } from '../../model/lists.js';
import type { CompileCommand, Project } from '../../model/project.js';
import { readTextOrNothing, relativeTo, withoutExtension } from '../../project/paths.js';
import { hasMain, registersCases } from '../frameworks.js';
import type { Listing, TestProgram } from '../model.js';
import { isTestSource, withUnnamedPrograms } from './programs.js';

/** Each test source with a `main` is a program. Those that only register cases make one, with a `main` that has none. */
export function listByConvention(project: Project): Listing {
  const { root } = project;
  const files = project.linkCandidates.filter((file) => isTestSource(relativeTo(root, file))).sort();
  const kinds = groupedBy(files, (file) => {
    const text = readTextOrNothing(file);
    if (!hasMain(text)) return registersCases(text) ? 'cases' : 'helper';
    return /RUN_ALL_TESTS|CATCH_CONFIG_|Catch::Session|DOCTEST_CONFIG_IMPLEMENT/.test(text) &&
      !registersCases(text)
      ? 'runner'
      : 'program';
  });
  const commandOf = (file: string): CompileCommand => project.commandFor(file);
  const programOf = (path: string, sources: string[]): TestProgram => ({
    path,
    sources: sources.map(commandOf),
    linkWords: [],
  });
  const [cases = [], runners = []] = [kinds.get('cases'), kinds.get('runner')];
  const programs = [
    ...(kinds.get('program') ?? []).map((file) => programOf(withoutExtension(file), [file])),
    ...(cases.length > 0
      ? [programOf(`${root}/${basename(root)}_tests`, [...cases, ...runners.slice(0, 1)])]
      : []),
  ];
  return withUnnamedPrograms({ programs, tests: [], passedOver: [], commands: [] }, [], root, () => root);
}
