import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, posix } from 'node:path';
import { Git } from '../git/git.js';
import { isCode, isWithin } from './paths.js';

/** The C and C++ files below a root. Paths are relative to it, and sorted. */
export interface Tree {
  root: string;
  files: string[];
  /** Submodules, symbolic links and what git ignores: not the project's own. */
  foreign: Set<string>;
  /** What git ignores, and the folders that a build system writes to. */
  generated: Set<string>;
}

const NEVER_CODE = /^(\..*|node_modules|CMakeFiles|__pycache__)$/;
const BUILD_PRODUCT = /^(CMakeCache\.txt|meson-private)$/;
const BUILD_SCRIPT = /^(CMakeLists\.txt|meson\.build)$/;

/** Whether these are the entries of a folder that a build system made, and not of sources built in place. */
export function isBuildFolder(names: string[]): boolean {
  return names.some((name) => BUILD_PRODUCT.test(name)) && !names.some((name) => BUILD_SCRIPT.test(name));
}

/** Lists the code below `root`. Build folders and our output are entered only to reach a named path. */
export async function listTree(root: string, named: string[], outDir: string): Promise<Tree> {
  const ignored = await ignoredPaths(root);
  const tree: Tree = { root, files: [], foreign: new Set(ignored), generated: new Set(ignored) };
  const followed = new Set<string>();
  const leadsToNamed = (folder: string): boolean => named.some((path) => isWithin(folder, path));

  const visit = (folder: string): void => {
    const entries = entriesOf(join(root, folder));
    const names = entries.map((entry) => entry.name);
    if (folder !== '.') {
      if (isBuildFolder(names)) tree.generated.add(folder);
      if (names.includes('.git')) tree.foreign.add(folder);
      const isSuite = folder === outDir || (names.includes('.askeleton') && holdsRuntime(join(root, folder)));
      if ((isSuite || tree.generated.has(folder)) && !leadsToNamed(folder)) return;
    }
    for (const entry of entries) {
      const path = posix.join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? followLink(path) : entry;
      if (kind?.isFile() && isCode(path) && !entry.name.startsWith('.')) tree.files.push(path);
      else if (kind?.isDirectory() && (!NEVER_CODE.test(entry.name) || leadsToNamed(path))) visit(path);
    }
  };

  const followLink = (path: string): Pick<Dirent, 'isFile' | 'isDirectory'> | undefined => {
    tree.foreign.add(path);
    try {
      const real = realpathSync(join(root, path));
      const status = statSync(real);
      if (status.isFile()) return status;
      // A linked folder may be as large as the whole disk, or lead back here.
      if (!leadsToNamed(path) || isWithin(real, root) || followed.has(real)) return undefined;
      followed.add(real);
      return status;
    } catch {
      return undefined;
    }
  };

  visit('.');
  tree.files.sort();
  return tree;
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Tells a suite's `.askeleton` from the one that holds a project's configuration. */
function holdsRuntime(folder: string): boolean {
  return entriesOf(join(folder, '.askeleton')).some(({ name }) =>
    /^askeleton_(case\.h|main\.c(pp)?)$/.test(name),
  );
}

async function ignoredPaths(root: string): Promise<string[]> {
  if (!entriesOf(root).some((entry) => entry.name === '.git')) return [];
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { stdout } = await new Git(root).attempt(args);
  return stdout
    .toString()
    .split('\0')
    .flatMap((path) => (path ? [path.replace(/\/$/, '')] : []));
}

/** A relative path and each folder above it, outermost first, without the root. */
export function ancestry(path: string): string[] {
  if (path === '.') return [];
  return path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
}
