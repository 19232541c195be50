import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the whole test run one temporary folder, with a cache of its own, and removes it afterwards. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'askeleton-tests-'));
  process.env.TMPDIR = folder;
  process.env.ASKELETON_CACHE_DIR = join(folder, 'cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
