import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const LIBRARY_FILE = /^lib(.+?)\.(so|a|dylib|tbd)$/;
const SYSTEM_FOLDER = /^(\/usr)?\/lib(64)?\/([^/]+-linux-[^/]+\/)?[^/]+$/;

/** The libraries among a linker's words. An installed one gets a name that holds on other machines too. */
export function librariesAmong(words: string[], directory: string): string[] {
  return words.flatMap((word) => {
    if (/^(-l.|-pthread$)/.test(word)) return [word];
    if (/^-L./.test(word)) return [`-L${resolve(directory, word.slice(2))}`];
    const name = LIBRARY_FILE.exec(basename(word))?.[1];
    if (!name || word.startsWith('-')) return [];
    const path = resolve(directory, word);
    return SYSTEM_FOLDER.test(path) ? [`-l${name}`] : [path];
  });
}

/**
 * The linker's arguments for the `used` libraries. `named` are all that the build links with: an archive needs
 * those that follow it, and a shared library in a folder of its own must be found again when the program starts.
 */
export async function linkLineFor(
  used: string[],
  named: string[],
  links: (words: string[]) => Promise<boolean>,
): Promise<string[]> {
  if (used.length === 0) return [];
  const folders = named.filter((word) => word.startsWith('-L'));
  const fileOf = (library: string): string | undefined =>
    library.startsWith('-l')
      ? folders
          .flatMap((folder) =>
            ['so', 'a'].map((kind) => join(folder.slice(2), `lib${library.slice(2)}.${kind}`)),
          )
          .find((path) => existsSync(path))
      : library;
  const firstArchive = named.findIndex(
    (library) => used.includes(library) && fileOf(library)?.endsWith('.a'),
  );
  const following: string[] = [];
  // The build may also name libraries that it makes itself.
  for (const word of firstArchive < 0 ? [] : named.slice(firstArchive))
    if (!folders.includes(word) && (await links([...folders, word]))) following.push(word);
  const libraries = [...used.filter((library) => !following.includes(library)), ...following];
  const shared = libraries.flatMap((library) => fileOf(library) ?? []).filter((file) => file.endsWith('.so'));
  return [...folders, ...shared.map((file) => `-Wl,-rpath,${dirname(file)}`), ...libraries];
}
