import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Toolchain } from '../model/project.js';
import { readCache, writeCache } from '../system/cache.js';
import { hashOf } from '../system/hash.js';
import { perRun } from '../system/run-state.js';

const RANDOM_SUFFIX_LENGTH = 6;
export const HIDDEN_ROOT = '/askeleton-project';
const ROOT_HIDING = new RegExp(`^-ffile-prefix-map=(.+)/=${HIDDEN_ROOT}/$`, 's');
const digests = perRun(() => new Map<string, string>());

/** How objects that were compiled with `rootHidingFlags` spell the root. */
export function rootWithinObjects({ c: { family, version } }: Toolchain, root: string): string {
  const knowsFlag = parseInt(version) >= (family === 'gcc' ? 8 : 10);
  return knowsFlag && !root.includes('=') ? HIDDEN_ROOT : root;
}

/** With these an object does not depend on where the project lies, so a snapshot can use a checkout's. */
export function rootHidingFlags(toolchain: Toolchain, root: string): string[] {
  return rootWithinObjects(toolchain, root) === root ? [] : [`-ffile-prefix-map=${root}/=${HIDDEN_ROOT}/`];
}

/** The files that a `-M` rule names. */
export function parseDependencies(rule: string, source: string): string[] {
  const words = rule.replace(/\\\r?\n/g, ' ').match(/(?:\\[ #]|[^ \t\r\n])+/g) ?? [];
  const files = words.slice(1).map((word) => word.replace(/\\([ #])/g, '$1').replaceAll('$$', '$'));
  return [...new Set([source, ...files])];
}

export function digestOfFiles(files: string[]): string {
  return hashOf(...files.map(digestOfFile));
}

function digestOfFile(file: string): string {
  try {
    const { ino, size, ctimeNs } = statSync(file, { bigint: true });
    return memoised(digests(), `${file}:${ino}:${size}:${ctimeNs}`, () => hashOf(readFileSync(file)));
  } catch {
    return 'unreadable';
  }
}

/**
 * One compiler command's place in the cache.
 *
 * Scratch folders have other names in each run, but of the same length. Keys and stored objects hold
 * fixed names in their place, and a restored object gets this run's, in its debug information too.
 */
export class CachedObject {
  private readonly fixedNames: [actual: string, fixed: string][];
  private readonly key: string;
  private readonly hiddenRoot?: string;

  constructor(compiler: string, args: string[], source: string, anyScratchFolder: string) {
    this.hiddenRoot = args.map((arg) => ROOT_HIDING.exec(arg)?.[1]).find(Boolean);
    this.fixedNames = fixedNamesFor(
      args.map((arg) => this.hideRoot(arg)),
      dirname(anyScratchFolder),
    );
    this.key = hashOf('object', compiler, digestOfFile(source), ...args.map((arg) => this.fix(arg)));
  }

  /** False when no run can have compiled this source with these flags, which spares listing its headers. */
  async mayExist(): Promise<boolean> {
    return this.hiddenRoot !== undefined || (await readCache(this.key)) !== undefined;
  }

  async read(inputs: string[]): Promise<Buffer | undefined> {
    const bytes = await readCache(this.keyWith(inputs));
    if (bytes) for (const [actual, fixed] of this.fixedNames) overwrite(bytes, fixed, actual);
    return bytes;
  }

  async write(inputs: string[], bytes: Buffer, compiledAt: number): Promise<void> {
    // A file saved meanwhile may not be the one that the compiler read.
    const changedAt = (file: string): number =>
      statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
    if (inputs.some((file) => changedAt(file) > compiledAt + 1)) return;
    for (const [actual, fixed] of this.fixedNames) overwrite(bytes, actual, fixed);
    await Promise.all([writeCache(this.keyWith(inputs), bytes), writeCache(this.key, '')]);
  }

  keyWith(inputs: string[]): string {
    return hashOf(this.key, digestOfFiles(inputs), ...inputs.map((file) => this.fix(file)));
  }

  private fix(text: string): string {
    return this.fixedNames.reduce(
      (result, [actual, fixed]) => result.replaceAll(actual, fixed),
      this.hideRoot(text),
    );
  }

  // A macro that names the root ends up in the object as it is.
  private hideRoot(text: string): string {
    if (this.hiddenRoot === undefined || text.startsWith('-D')) return text;
    return `${text}/`.replace(`${this.hiddenRoot}/`, `${HIDDEN_ROOT}/`).slice(0, -1);
  }
}

function fixedNamesFor(args: string[], runFolder: string): [string, string][] {
  const names = args.flatMap((arg) => arg.split(`${runFolder}/`).slice(1)).map((rest) => rest.split('/')[0]);
  const numbered = (name: string, number: number): string =>
    name.slice(0, -RANDOM_SUFFIX_LENGTH) + String(number).padStart(RANDOM_SUFFIX_LENGTH, '#');
  return [...new Set(names)].map((name = '', index) => [
    `${runFolder}/${name}`,
    `${numbered(runFolder, 0)}/${numbered(name, index)}`,
  ]);
}

function overwrite(bytes: Buffer, from: string, to: string): void {
  for (let at = bytes.indexOf(from); at >= 0; at = bytes.indexOf(from, at + 1)) bytes.write(to, at);
}
