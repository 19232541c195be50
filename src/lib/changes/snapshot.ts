import { existsSync, lstatSync, mkdirSync, rmdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isCode } from '../project/paths.js';
import { ancestry } from '../project/tree.js';
import { scratchFolder } from '../system/scratch.js';
import { entriesIn, git } from './git.js';

const WHOLE_TREE = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor'].flatMap((key) => [
  '-c',
  `${key}=false`,
]);

/**
 * The files of a commit in a scratch folder; the result is the folder that corresponds to `root`.
 * Submodules and ignored files, which no commit holds, are links into the checkout.
 */
export async function snapshotAt(root: string, revision: string): Promise<string> {
  const [top = root, prefix = ''] = (
    await git(root, ['rev-parse', '--show-toplevel', '--show-prefix'])
  ).split('\n');
  const folder = scratchFolder('snapshot');
  const tree = join(folder, 'tree', basename(top));
  mkdirSync(tree, { recursive: true });
  // An index of our own leaves the user's alone. `git archive` would apply the export attributes.
  const env = { GIT_INDEX_FILE: join(folder, 'index'), GIT_LFS_SKIP_SMUDGE: '1' };
  const inSnapshot = (...args: string[]): Promise<string> =>
    git(top, [...WHOLE_TREE, '-c', 'core.hooksPath=/dev/null', `--work-tree=${tree}`, ...args], env);
  await inSnapshot('read-tree', '--no-recurse-submodules', revision);
  const [staged, ignored] = await Promise.all([
    inSnapshot('ls-files', '-z', '--stage'),
    git(top, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']),
    inSnapshot('checkout-index', '--all', '--force'),
  ]);

  const submodules = entriesIn(staged).flatMap((entry) => /^160000 [^\t]*\t(.*)/s.exec(entry)?.[1] ?? []);
  for (const path of submodules) rmdirSync(join(tree, path));
  const generated = entriesIn(ignored).filter((path) => path.endsWith('/') || isCode(path));
  for (const path of [...submodules, ...generated]) link(top, tree, path.replace(/\/$/, ''));
  const result = join(tree, prefix).replace(/\/$/, '');
  mkdirSync(result, { recursive: true });
  return result;
}

function link(checkout: string, snapshot: string, path: string): void {
  const entryAt = (place: string): ReturnType<typeof lstatSync> =>
    lstatSync(join(snapshot, place), { throwIfNoEntry: false });
  // Below anything but a real folder, the link would be written somewhere else.
  const isBlocked = ancestry(dirname(path)).some((folder) => entryAt(folder)?.isDirectory() === false);
  if (isBlocked || entryAt(path) || !existsSync(join(checkout, path))) return;
  mkdirSync(dirname(join(snapshot, path)), { recursive: true });
  symlinkSync(join(checkout, path), join(snapshot, path));
}
