import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { memoised } from '../model/memo.js';
import { searchFolderIn } from './arguments.js';
import { isWithin, nearest, readTextOrNothing, sharedDepth } from './paths.js';
import { platformNamedBy } from './platforms.js';
import { isAuxiliary } from './selection.js';
import type { Tree } from './tree.js';

interface Include {
  name: string;
  quoted: boolean;
}

// A project's file of such a name is a stand-in for another platform, or has nothing to do with it.
const STANDARD_HEADER =
  /^((sys|arpa|net|netinet|linux|bits)\/.*|(assert|complex|ctype|errno|fenv|float|inttypes|limits|locale|math|setjmp|signal|std(arg|atomic|bool|def|int|io|lib)|strings?|threads|time|wchar|wctype|alloca|dirent|dlfcn|endian|err|error|fcntl|features|getopt|glob|malloc|memory|netdb|poll|pthread|regex|sched|search|semaphore|syslog|termios|unistd|windows|io)\.h)$/;

export const isStandardHeader = (name: string): boolean => STANDARD_HEADER.test(name);

export function includesIn(text: string): Include[] {
  const matches = text.matchAll(/^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)[">]/gm);
  return [...matches].map((match) => ({ name: match[2] ?? '', quoted: match[1] === '"' }));
}

/** Follows `#include` lines through the tree, to find the folders that a file needs on its include path. */
export class IncludeFinder {
  private readonly byName = new Map<string, string[]>();
  private readonly includes = new Map<string, Include[]>();
  private readonly shadowingFolders = new Set<string>();

  constructor(private readonly tree: Tree) {
    for (const file of tree.files) {
      const path = join(tree.root, file);
      memoised(this.byName, basename(file), () => []).push(path);
      if (STANDARD_HEADER.test(basename(file))) this.shadowingFolders.add(dirname(path));
    }
  }

  /** The flags that `file` needs beside these, and the project's files that it then reads. */
  follow(file: string, flags: string[]): { added: string[]; reached: string[] } {
    const folders = flags.flatMap((flag) => searchFolderIn(flag) ?? []);
    const added: string[] = [];
    const reached = new Set([file]);
    for (const includer of reached) {
      for (const include of memoised(this.includes, includer, () =>
        includesIn(readTextOrNothing(includer)),
      )) {
        const searched = include.quoted ? [dirname(includer), ...folders] : folders;
        let found = searched.map((folder) => resolve(folder, include.name)).find((path) => existsSync(path));
        if (!found && (found = this.locate(include, includer))) {
          const folder = found.slice(0, -include.name.length - 1);
          const forQuotesOnly = include.quoted && this.shadowingFolders.has(folder);
          added.push((forQuotesOnly ? '-iquote' : '-I') + folder);
          folders.push(folder);
        }
        if (found && isWithin(this.tree.root, found)) reached.add(found);
      }
    }
    return { added, reached: [...reached] };
  }

  private locate({ name, quoted }: Include, includer: string): string | undefined {
    // An adapter is often named after the library's header that it includes.
    const isMeant = (path: string): boolean => path.endsWith(`/${name}`) && path !== includer;
    const matches = this.byName.get(basename(name))?.filter(isMeant) ?? [];
    if (matches.length === 0 || (!quoted && STANDARD_HEADER.test(name))) return undefined;
    const inRoot = matches.filter((path) => isWithin(this.tree.root, path.slice(0, -name.length - 1)));
    const apart = (path: string): string => path.split('/').slice(sharedDepth(includer, path)).join('/');
    // A test's or an example's header of the same name is for that program alone.
    const proper = inRoot.filter((path) => !isAuxiliary(apart(path)));
    const fallback = quoted && !STANDARD_HEADER.test(name) ? inRoot : [];
    const neutral = proper.filter((path) => !platformNamedBy(apart(path)));
    return nearest(includer, [neutral, proper].find((paths) => paths.length > 0) ?? fallback);
  }
}
