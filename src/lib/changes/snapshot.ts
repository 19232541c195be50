import { existsSync, lstatSync, mkdirSync, rmdirSync, symlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Git } from '../git/git.js';
import { inWorkTree } from '../git/trees.js';
import { isCode } from '../project/paths.js';
import { ancestry } from '../project/tree.js';
import { scratchFolder } from '../system/scratch.js';

/**
 * The files of a commit in a scratch folder; the result is the folder that corresponds to `root`.
 * Submodules and ignored files, which no commit holds, are links into the checkout.
 */
export async function snapshotAt(root: string, revision: string): Promise<string> {
  const [top = root, prefix = ''] = (
    await new Git(root).output(['rev-parse', '--show-toplevel', '--show-prefix'])
  ).split('\n');
  const tree = join(scratchFolder('snapshot'), 'tree', basename(top));
  mkdirSync(tree, { recursive: true });
  // `git archive` would apply the export attributes.
  const git = new Git(top);
  const options = await inWorkTree(git, tree);
  const inSnapshot = { ...options, env: { ...options.env, GIT_LFS_SKIP_SMUDGE: '1' } };
  await git.output(['read-tree', '--no-recurse-submodules', revision], inSnapshot);
  const [staged, ignored] = await Promise.all([
    git.fields(['ls-files', '-z', '--stage'], inSnapshot),
    git.fields(['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']),
    git.output(['checkout-index', '--all', '--force'], inSnapshot),
  ]);

  const submodules = staged.flatMap((entry) => /^160000 [^\t]*\t(.*)/s.exec(entry)?.[1] ?? []);
  for (const path of submodules) rmdirSync(join(tree, path));
  const generated = ignored.filter((path) => path.endsWith('/') || isCode(path));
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
