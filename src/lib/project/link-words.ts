import { basename, resolve } from 'node:path';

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
