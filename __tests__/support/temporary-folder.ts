import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Gives the whole test run one temporary folder, with a cache of its own, and removes it afterwards.
 * `ASKELETON_TEST_CACHE` names a cache to keep between runs, which spares compiling the frameworks each time.
 */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'askeleton-tests-'));
  process.env.TMPDIR = folder;
  process.env.ASKELETON_CACHE_DIR = process.env.ASKELETON_TEST_CACHE || join(folder, 'cache');
  return () => rmSync(folder, { recursive: true, force: true });
}
