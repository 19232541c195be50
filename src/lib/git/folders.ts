import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { UserError } from '../model/errors.js';
import { at } from '../model/lists.js';
import type { Git } from './git.js';
import { contentOf, pointsTo, readPointer } from './lfs.js';
import {
  inWorkTree,
  isRegular,
  listFiles,
  PLAIN_FILE,
  readBlobs,
  storeFiles,
  type FileChange,
} from './trees.js';

/** Writes the regular files that `tree` has under `outDir` into `folder`. Returns those of Git LFS that stay pointers. */
export async function exportFolder(
  git: Git,
  tree: string,
  outDir: string,
  folder: string,
): Promise<string[]> {
  const files = [...(await listFiles(git, tree, outDir))].filter(([, entry]) => isRegular(entry));
  const contents = await readBlobs(
    git,
    files.map(([, { id }]) => id),
  );
  const pointers: string[] = [];
  for (const [index, [path, { mode }]] of files.entries()) {
    const stored = at(contents, index);
    const pointer = readPointer(stored);
    const content = pointer && (await contentOf(git, path, pointer));
    if (pointer && !content) pointers.push(path);
    const file = join(folder, posix.relative(outDir, path));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content ?? stored, { mode: mode === PLAIN_FILE ? 0o644 : 0o755 });
  }
  return pointers;
}

/** How `folder` has come to differ from what `exportFolder` put there, build products aside. */
export async function folderChanges(
  git: Git,
  tree: string,
  outDir: string,
  folder: string,
): Promise<FileChange[]> {
  const before = await listFiles(git, tree, outDir);
  const others = ['ls-files', '-z', '--others', '--exclude-per-directory=.gitignore'];
  const unignored = await git.fields(others, await inWorkTree(git, folder));
  const exported = [...before].filter(([, entry]) => isRegular(entry)).map(([path]) => path);
  const paths = [...new Set([...exported, ...unignored.map((name) => `${outDir}/${name}`)])].sort();
  const fileOf = (path: string): string => join(folder, posix.relative(outDir, path));
  const present = paths.filter((path) => lstatSync(fileOf(path), { throwIfNoEntry: false })?.isFile());
  const stored = await storeFiles(git, present.map(fileOf));
  const ids = new Map(present.map((path, index) => [path, stored[index]]));
  const changes = paths
    .map((path) => changeTo(path, before, ids.get(path)))
    .filter((change) => change.before?.id !== change.after?.id);
  return withoutLfsFiles(git, changes, fileOf);
}

/** A file of Git LFS differs from its pointer without having changed. We cannot upload one that has. */
async function withoutLfsFiles(
  git: Git,
  changes: FileChange[],
  fileOf: (path: string) => string,
): Promise<FileChange[]> {
  const modified = changes.flatMap(({ path, before, after }) =>
    before && after ? { path, id: before.id } : [],
  );
  const stored = await readBlobs(
    git,
    modified.map(({ id }) => id),
  );
  const unchanged = modified.filter(({ path }, index) => {
    const pointer = readPointer(at(stored, index));
    if (!pointer || pointsTo(pointer, readFileSync(fileOf(path)))) return pointer;
    throw new UserError(
      `${path} has to change, but Git LFS holds it.`,
      'Keep the generated files and the .cfg files out of LFS, in .gitattributes. Data files may stay there.',
    );
  });
  return changes.filter(({ path }) => !unchanged.some((file) => file.path === path));
}

function changeTo(path: string, files: Map<string, FileChange['before']>, id?: string): FileChange {
  const before = files.get(path);
  const mode = before && isRegular(before) ? before.mode : PLAIN_FILE;
  return { path, before, after: id ? { mode, id } : undefined };
}
