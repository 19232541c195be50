import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { memoised } from '../model/memo.js';
import type { CompileCommand, Project } from '../model/project.js';
import { pathIn, searchFolderIn } from '../project/arguments.js';
import { includesIn } from '../project/includes.js';
import { isWithin, readTextOrNothing } from '../project/paths.js';
import { perRun } from '../system/run-state.js';
import type { BuildContext } from './context.js';
import { copyOf } from './words.js';

const reachedFiles = perRun(() => new WeakMap<Project, Map<string, string[]>>());

/** Copies of the generated headers and sources that a target needs, since a fresh clone lacks them. */
export function generatedFiles({ project, outDir }: BuildContext, build: TargetBuild): SuiteFiles {
  const copies: SuiteFiles = new Map();
  if (project.generatedFolders.length === 0) return copies;
  const known = memoised(reachedFiles(), project, () => new Map());
  const owned = build.target.owns.map((file) => ({ ...build.command, file: join(project.root, file) }));
  for (const command of [build.command, ...owned, ...build.link.sources]) {
    for (const file of memoised(known, JSON.stringify(command), () => reachedBy(project, command))) {
      const copy = copyOf(project, file);
      if (copy === undefined || copies.has(copy)) continue;
      copies.set(copy, withRelativeRoot(file, project.root, dirname(join(outDir, copy))));
    }
  }
  return copies;
}

// Follows every #include, whatever its condition, so that another compiler finds its files too.
function reachedBy(project: Project, { file, flags }: CompileCommand): string[] {
  const folders = flags.flatMap((flag) => searchFolderIn(flag) ?? []);
  const isOurs = (path: string): boolean =>
    (isWithin(project.root, path) || copyOf(project, path) !== undefined) && isFile(path);
  const find = (name: string, first: string[] = []): string[] =>
    [...first, ...folders].map((folder) => resolve(folder, name)).filter(isOurs);
  // A header may also be named by a macro, or forced on the command line.
  const named = flags.flatMap(
    (flag) => /^-D\w+=["<](.+)[">]$|^-i(?:nclude|macros)(.+)$/.exec(flag)?.slice(1) ?? [],
  );
  const forced = flags.flatMap((flag) => pathIn(flag) ?? []).filter(isOurs);
  const reached = new Set([file, ...forced, ...named.flatMap((name) => (name ? find(name) : []))]);
  for (const includer of reached) {
    for (const { name, quoted } of includesIn(readTextOrNothing(includer))) {
      for (const found of find(name, quoted ? [dirname(includer)] : [])) reached.add(found);
    }
  }
  return [...reached];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function withRelativeRoot(file: string, root: string, folder: string): Buffer {
  const asBytes = (text: string): string => Buffer.from(text).toString('latin1');
  const [first = '', ...rest] = readFileSync(file, 'latin1').split(asBytes(root));
  const joined = rest.reduce((text, part) => {
    const isWholePath = /["<\s=]$/.test(text) && /^[/">\s]/.test(part);
    return text + asBytes(isWholePath ? relative(folder, root) : root) + part;
  }, first);
  return Buffer.from(joined, 'latin1');
}
