import { existsSync, lstatSync, mkdirSync, rmdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Git } from '../git/git.js';
import { contentOf, describePointers, pointerAt } from '../git/lfs.js';
import { inWorkTree } from '../git/trees.js';
import type { Log } from '../model/log.js';
import { isCode, readTextOrNothing } from '../project/paths.js';
import { ancestry } from '../project/tree.js';
import { scratchFolder } from '../system/scratch.js';

/**
 * The files of a commit in a scratch folder; the result is the folder that corresponds to `root`.
 * Submodules and ignored files, which no commit holds, are links into the checkout.
 */
export async function snapshotAt(root: string, revision: string, log?: Log): Promise<string> {
  const [top = root, prefix = ''] = (
    await new Git(root).output(['rev-parse', '--show-toplevel', '--show-prefix'])
  ).split('\n');
  const tree = join(scratchFolder('snapshot'), 'tree', basename(top));
  mkdirSync(tree, { recursive: true });
  // `git archive` would apply the export attributes.
  const git = new Git(top);
  const options = await inWorkTree(git, tree);
  const inSnapshot = { ...options, env: { ...options.env, GIT_LFS_SKIP_SMUDGE: '1' } };
  // With -u, a partial clone fetches all that it lacks in one request.
  await git.output(['read-tree', '--reset', '-u', '--no-recurse-submodules', revision], inSnapshot);
  const [staged, ignored] = await Promise.all([
    git.fields(['ls-files', '-z', '--stage'], inSnapshot),
    git.fields(['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']),
  ]);
  const pointers = await fillInLfsFiles(
    git,
    tree,
    staged.map((entry) => entry.slice(entry.indexOf('\t') + 1)),
  );
  if (pointers.length > 0) log?.warn(`At ${revision.slice(0, 7)}: ${describePointers(pointers)}`);

  const submodules = staged.flatMap((entry) => /^160000 [^\t]*\t(.*)/s.exec(entry)?.[1] ?? []);
  for (const path of submodules) rmdirSync(join(tree, path));
  const generated = ignored.filter((path) => path.endsWith('/') || isCode(path));
  for (const path of [...submodules, ...generated]) link(top, tree, path.replace(/\/$/, ''));
  const result = join(tree, prefix).replace(/\/$/, '');
  mkdirSync(result, { recursive: true });
  return result;
}

/** Code gets its content, and so does the data that the checkout has content for. Returns what stays a pointer. */
async function fillInLfsFiles(git: Git, tree: string, paths: string[]): Promise<string[]> {
  const mentionsLfs = (path: string): boolean =>
    basename(path) === '.gitattributes' && readTextOrNothing(join(tree, path)).includes('filter=lfs');
  const missing: string[] = [];
  for (const path of paths.some(mentionsLfs) ? paths : []) {
    const pointer = pointerAt(join(tree, path));
    const own = join(git.root, path);
    if (!pointer || (!isCode(path) && (!existsSync(own) || pointerAt(own)))) continue;
    const content = await contentOf(git, path, pointer);
    if (content) writeFileSync(join(tree, path), content);
    else missing.push(path);
  }
  return missing;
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
