import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Git } from './git.js';
import {
  inWorkTree,
  isRegular,
  listFiles,
  PLAIN_FILE,
  readBlobs,
  storeFiles,
  type FileChange,
} from './trees.js';

/** Writes the regular files that `tree` has under `outDir` into `folder`. */
export async function exportFolder(git: Git, tree: string, outDir: string, folder: string): Promise<void> {
  const files = [...(await listFiles(git, tree, outDir))].filter(([, entry]) => isRegular(entry));
  const contents = await readBlobs(
    git,
    files.map(([, { id }]) => id),
  );
  files.forEach(([path, { mode }], index) => {
    const file = join(folder, posix.relative(outDir, path));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, contents[index] ?? '', { mode: mode === PLAIN_FILE ? 0o644 : 0o755 });
  });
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
  return paths
    .map((path) => changeTo(path, before, ids.get(path)))
    .filter((change) => change.before?.id !== change.after?.id);
}

function changeTo(path: string, files: Map<string, FileChange['before']>, id?: string): FileChange {
  const before = files.get(path);
  const mode = before && isRegular(before) ? before.mode : PLAIN_FILE;
  return { path, before, after: id ? { mode, id } : undefined };
}
