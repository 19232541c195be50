// Code that an earlier build left among the sources, such as `config.h`. Git ignores it, so a fresh clone lacks it.
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { unique } from '../model/lists.js';
import { scratchFolder } from '../system/scratch.js';
import { searchFolderIn } from './arguments.js';
import { isCode, isSource, isWithin, rebase, relativeTo } from './paths.js';
import type { Tree } from './tree.js';

// Any other folder that is ignored as a whole holds a build, or someone else's library.
const FOLDER_OF_GENERATED_CODE = /^(include|inc|config|gen|generated|autogen)$/i;

/** `path` is absolute. */
export function isIgnoredCode({ root, generated }: Tree, path: string): boolean {
  const file = relativeTo(root, path);
  const folder = posix.dirname(file);
  const inSuchFolder = generated.has(folder) && FOLDER_OF_GENERATED_CODE.test(posix.basename(folder));
  return isCode(file) && (generated.has(file) || inSuchFolder);
}

/** Copies of the ignored headers, which the suite takes along like any generated code. For builds that we do not run. */
export class IgnoredHeaders {
  private constructor(
    private readonly root: string,
    readonly folder: string,
  ) {}

  static of(tree: Tree): IgnoredHeaders | undefined {
    const headers = tree.files.filter((file) => tree.generated.has(file) && !isSource(file));
    if (headers.length === 0) return undefined;
    const folder = join(scratchFolder('ignored'), 'ignored');
    for (const header of headers) {
      mkdirSync(dirname(join(folder, header)), { recursive: true });
      copyFileSync(join(tree.root, header), join(folder, header));
    }
    return new IgnoredHeaders(tree.root, folder);
  }

  /** The copies are searched last, so the real header wins wherever it exists. */
  flagsFor(file: string, flags: string[]): string[] {
    return unique([dirname(file), ...flags.flatMap((flag) => searchFolderIn(flag) ?? [])])
      .filter((folder) => isWithin(this.root, folder))
      .map((folder) => rebase(folder, this.root, this.folder))
      .filter((copy) => existsSync(copy))
      .map((copy) => `-idirafter${copy}`);
  }
}
