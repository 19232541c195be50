import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { readCache, writeCache } from '../system/cache.js';
import { hashOf } from '../system/hash.js';
import { memoised } from './memo.js';

const RANDOM_SUFFIX_LENGTH = 6;
const digests = new Map<string, string>();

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
    return memoised(digests, `${file}:${ino}:${size}:${ctimeNs}`, () => hashOf(readFileSync(file)));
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

  constructor(compiler: string, args: string[], source: string, anyScratchFolder: string) {
    this.fixedNames = fixedNamesFor(args, dirname(anyScratchFolder));
    this.key = hashOf('object', compiler, digestOfFile(source), ...args.map((arg) => this.fix(arg)));
  }

  /** False when this source was never stored with these flags, which spares listing its headers. */
  async mayExist(): Promise<boolean> {
    return (await readCache(this.key)) !== undefined;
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

  private keyWith(inputs: string[]): string {
    return hashOf(this.key, digestOfFiles(inputs), ...inputs.map((file) => this.fix(file)));
  }

  private fix(text: string): string {
    return this.fixedNames.reduce((result, [actual, fixed]) => result.replaceAll(actual, fixed), text);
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
