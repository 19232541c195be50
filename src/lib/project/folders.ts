// Which folder of the suite holds each target.
import { posix } from 'node:path';
import { groupedBy } from '../model/lists.js';
import type { Target } from '../model/project.js';
import { withoutExtension } from './paths.js';
import { ancestry } from './tree.js';

/**
 * `owned` has the files of each target. One that is `tested` stays where it is, though a namesake has come
 * or gone since: its folder holds a person's edits, and tests left behind there would go stale.
 */
export function foldersFor(owned: Map<string, string[]>, tested: Target[]): Map<string, string> {
  const files = [...owned.keys()].sort();
  const usual = freeFolders(files, new Map());
  const testedByFile = groupedBy(tested, ({ file }) => file);
  const kept = new Map<string, string>();
  for (const [file, owns] of owned) {
    const folders = owns
      .flatMap((each) => testedByFile.get(each) ?? [])
      .filter((target) => isNamedAfter(file, target))
      .map(({ folder }) => folder);
    const folder = folders.find((each) => each === usual.get(file)) ?? folders[0];
    if (folder !== undefined) kept.set(file, folder);
  }
  return freeFolders(files, kept);
}

/** Otherwise it is a copy that a person made. */
function isNamedAfter(file: string, { folder, stem }: Target): boolean {
  const plain = withoutExtension(file);
  return (
    stem === posix.basename(plain) &&
    folder.startsWith(plain) &&
    /^(_[ch]\w*)?$/i.test(folder.slice(plain.length))
  );
}

/** `src/a` for `src/a.c`, or `src/a_c` where another target or a folder has that name, in any letter case. */
function freeFolders(files: string[], kept: Map<string, string>): Map<string, string> {
  const plain = (file: string): string => withoutExtension(file).toLowerCase();
  const parents = files.flatMap((file) => ancestry(posix.dirname(file).toLowerCase()));
  const inUse = [...kept.values()].flatMap((folder) =>
    ['', '/fuzz', '/makefile'].map((within) => folder.toLowerCase() + within),
  );
  const taken = new Set([...parents, ...inUse, 'makefile', 'cmakelists.txt']);
  const claims = groupedBy(files, plain);

  const folders = new Map(kept);
  for (const file of files.filter((each) => !kept.has(each))) {
    let folder = withoutExtension(file);
    if (taken.has(plain(file)) || claims.get(plain(file))?.length !== 1) {
      folder += `_${posix.extname(file).slice(1).replaceAll('+', 'x')}`;
      while (taken.has(folder.toLowerCase()) || claims.has(folder.toLowerCase())) folder += '_';
    }
    taken.add(folder.toLowerCase());
    folders.set(file, folder);
  }
  return folders;
}
