import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { hashOf } from './hash.js';

const MAX_BYTES = 512 * 2 ** 20;
const CHECKSUM_LENGTH = hashOf().length;
// Trimming deletes only names of this shape, since the folder is the user's choice.
const ENTRY_NAME = /^[0-9a-f]{32}(\.[0-9a-f-]+\.tmp)?$/;

let trimmed: Promise<void> | undefined;

function entriesFolder(): string {
  const { ASKELETON_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = process.env;
  return resolve(chosen || join(caches || join(homedir(), '.cache'), 'askeleton'), 'v1');
}

/** What an earlier run stored under this key, unless it is gone or damaged. */
export async function readCache(key: string): Promise<Buffer | undefined> {
  try {
    const path = join(entriesFolder(), hashOf(key));
    const entry = await readFile(path);
    const content = entry.subarray(CHECKSUM_LENGTH);
    if (entry.toString('latin1', 0, CHECKSUM_LENGTH) !== hashOf(key, content)) return undefined;
    await utimes(path, new Date(), new Date()).catch(() => undefined);
    return content;
  } catch {
    return undefined;
  }
}

/** Stores content under a key that names everything it depends on. An unusable folder is no error. */
export async function writeCache(key: string, content: Buffer | string): Promise<void> {
  try {
    await mkdir(entriesFolder(), { recursive: true, mode: 0o700 });
    await (trimmed ??= trimCache(MAX_BYTES));
    const path = join(entriesFolder(), hashOf(key));
    const temporary = `${path}.${randomUUID()}.tmp`;
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    try {
      await writeFile(temporary, [hashOf(key, bytes), bytes]);
      await rename(temporary, path);
    } finally {
      await rm(temporary, { force: true });
    }
  } catch {
    // The next run does the work again.
  }
}

/** Removes the entries that were used longest ago, until the rest fit. */
export async function trimCache(maxBytes: number): Promise<void> {
  const folder = entriesFolder();
  const names = (await readdir(folder).catch(() => [])).filter((name) => ENTRY_NAME.test(name));
  const entries = await Promise.all(
    names.map(async (name) => {
      const status = await stat(join(folder, name)).catch(() => undefined);
      return { name, size: status?.size ?? 0, used: status?.mtimeMs ?? 0 };
    }),
  );
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > maxBytes) await rm(join(folder, name), { force: true }).catch(() => undefined);
  }
}
