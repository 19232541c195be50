import { basename, isAbsolute, join, relative } from 'node:path';
import type { Project } from '../model/project.js';
import { isWithin } from '../project/paths.js';
import { RUNTIME_FOLDER } from './context.js';

/**
 * A compiler's argument that means the same in any clone: text, perhaps around one folder that the
 * build knows. A path within a macro's value is `absolute`, because cases run in other folders.
 */
export interface Word {
  before: string;
  base?: 'root' | 'suite';
  absolute?: boolean;
  after: string;
}

export function plainWord(text: string): Word {
  return { before: text, after: '' };
}

export function suiteWord(path: string, before = ''): Word {
  return { before, base: 'suite', after: `/${path}` };
}

/** Replaces the checkout's path within an argument, or that of a folder of generated code. */
export function portableWord(project: Project, argument: string): Word {
  for (const folder of [...generatedFoldersOf(project), project.root]) {
    const at = argument.indexOf(folder);
    const [before, after] = [argument.slice(0, at), argument.slice(at + folder.length)];
    if (at < 0 || !/^(-[\w-]+|.*[=,"'])?$/.test(before) || !/^([/"']|$)/.test(after)) continue;
    const absolute = /^-(D|Wl,)/.test(before);
    if (folder === project.root) return { before, base: 'root', absolute, after };
    return { before, base: 'suite', absolute, after: `/${copyOf(project, folder)}${after}` };
  }
  return plainWord(argument);
}

/** The argument itself, for a root and a suite in these places. */
export function resolveWord({ before, base, after }: Word, places: Record<'root' | 'suite', string>): string {
  return before + (base ? places[base] : '') + after;
}

/** Where the suite keeps its copy of a file that the project's build generates, if it is one. */
export function copyOf(project: Project, path: string): string | undefined {
  const folders = generatedFoldersOf(project);
  const folder = folders.find((generated) => isWithin(generated, path));
  if (folder === undefined) return undefined;
  const outsideName = folders.length > 1 ? basename(folder) : '';
  const name = isWithin(project.root, folder) ? relative(project.root, folder) : outsideName;
  return join(RUNTIME_FOLDER, 'generated', name, relative(folder, path));
}

function generatedFoldersOf({ generatedFolders, root }: Project): string[] {
  return generatedFolders.filter((folder) => isAbsolute(folder) && !isWithin(folder, root));
}
