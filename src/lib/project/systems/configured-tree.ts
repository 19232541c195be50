import { lstatSync, mkdirSync, readFileSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readCache, writeCache } from '../../system/cache.js';
import { hashOf } from '../../system/hash.js';
import { isCode, readTextOrNothing } from '../paths.js';
import { entriesOf } from '../tree.js';
import type { ConfigureRequest } from './configure.js';
import { stateOfMachine } from './machine.js';

interface StoredFile {
  path: string;
  mode: number;
  isLink: boolean;
  /** Its bytes as Latin-1, or where it leads. */
  content: string;
}

/** An argument that switches off a feature, without which `configure` failed for want of a package. */
export interface Concession {
  argument: string;
  missing: string;
}

interface Stored {
  files: StoredFile[];
  concessions: Concession[];
}

const SCRIPT = /\.(ac|am|m4|in|sh|mk)$|^(configure|bootstrap|buildconf|Makefile|VERSION)/i;
const NOT_NEEDED = /(^|\/)(autom4te\.cache\/|\.git\/|config\.log$)|~$/;
// Stands for the copy, whose path differs from run to run.
const COPY = '\0copy\0';

/** The files that `autoreconf` and `configure` write, kept in the cache since they take many seconds. */
export class ConfiguredTree {
  private constructor(
    private readonly top: string,
    private readonly key: string,
    private readonly stampsBefore: Map<string, string>,
  ) {}

  /** To be called before either runs. */
  static async of({ copy, folder, env }: ConfigureRequest, args: string[]): Promise<ConfiguredTree> {
    const stamps = stampsIn(copy.source);
    const textOf = (path: string): string => readTextOrNothing(join(copy.source, path));
    const scripts = [...stamps.keys()].filter((path) => SCRIPT.test(basename(path)));
    // A script may read a version from a header, or a list from a file of any name.
    const configureText = scripts.filter((path) => basename(path).startsWith('configure')).map(textOf);
    const words = new Set(configureText.flatMap((text) => text.match(/[\w.+-]+/g) ?? []));
    const read = [...stamps.keys()].filter((path) => words.has(basename(path)));
    const code = [...stamps.keys()].filter(isCode);
    const setting = JSON.stringify([folder.slice(copy.source.length), args, scripts, read, code]);
    const key = hashOf(
      'configured tree',
      setting,
      await stateOfMachine(env),
      ...[...scripts, ...read].map(textOf),
    );
    return new ConfiguredTree(copy.source, key, stamps);
  }

  /** Writes the files again, and returns what was stored with them. */
  async restore(): Promise<Concession[] | undefined> {
    const stored = await readCache(this.key);
    if (!stored) return undefined;
    const { files, concessions } = JSON.parse(gunzipSync(stored).toString()) as Stored;
    const now = new Date();
    for (const { path, mode, isLink, content } of files) {
      const place = join(this.top, path);
      const bytes = Buffer.from(content.split(COPY).join(this.topAsBytes()), 'latin1');
      mkdirSync(dirname(place), { recursive: true });
      rmSync(place, { force: true });
      if (isLink) {
        symlinkSync(bytes, place);
        continue;
      }
      writeFileSync(place, bytes, { mode });
      // With one time for all, make takes none of them for older than another.
      utimesSync(place, now, now);
    }
    return concessions;
  }

  async store(concessions: Concession[]): Promise<void> {
    const written = [...stampsIn(this.top)].filter(
      ([path, stamp]) => this.stampsBefore.get(path) !== stamp && !NOT_NEEDED.test(path),
    );
    const files = written.map(([path]): StoredFile => {
      const place = join(this.top, path);
      const status = lstatSync(place);
      const isLink = status.isSymbolicLink();
      const content = isLink ? readlinkSync(place, 'latin1') : readFileSync(place, 'latin1');
      return { path, mode: status.mode, isLink, content: content.replaceAll(this.topAsBytes(), COPY) };
    });
    await writeCache(this.key, gzipSync(JSON.stringify({ files, concessions } satisfies Stored)));
  }

  private topAsBytes(): string {
    return Buffer.from(this.top).toString('latin1');
  }
}

/** Each file below `top`, in order, with what changes when it is written. */
function stampsIn(top: string, folder = ''): Map<string, string> {
  const entries = entriesOf(join(top, folder)).sort((a, b) => (a.name < b.name ? -1 : 1));
  return new Map(
    entries.flatMap((entry): [string, string][] => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return [...stampsIn(top, path)];
      const { ino, mtimeNs } = lstatSync(join(top, path), { bigint: true });
      return [[path, `${ino}:${mtimeNs}`]];
    }),
  );
}
