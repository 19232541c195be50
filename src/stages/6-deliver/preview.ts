import { cpSync, existsSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { RunResults } from '../../lib/model/report.js';
import { readText } from '../../lib/project/paths.js';
import type { Preview } from '../../lib/run/result.js';
import { cfgPathOf, SuiteStore } from '../../lib/suite/store.js';
import { scratchFolder } from '../../lib/system/scratch.js';

/** Runs on a copy of the suite, and tells what became of the copy. */
export async function previewOf(
  outDir: string,
  run: (suiteDir: string) => Promise<RunResults>,
): Promise<{ results: RunResults; preview: Preview }> {
  const [real, copy] = [new SuiteStore(outDir, outDir), new SuiteStore(scratchFolder('preview'), outDir)];
  // Links are copied as files, or the run would write through them into the checkout.
  const isCopied = (path: string): boolean => basename(path) !== '.build' && existsSync(path);
  if (existsSync(outDir))
    cpSync(realpathSync(outDir), copy.folder, { recursive: true, dereference: true, filter: isCopied });
  const before = copy.list(['**']);
  const results = await run(copy.folder);
  const after = copy.list(['**']);
  const tests = copy
    .targets()
    .filter(({ file }) => results.sources.includes(file))
    .flatMap((target) => [
      ...after.filter((path) => path.startsWith(`${target.folder}/${target.stem}_test.`)),
      ...after.filter((path) => path === cfgPathOf(target)),
    ])
    .map((path) => ({ path, text: readText(join(copy.folder, path)) }));
  const preview = {
    created: after.filter((path) => !before.includes(path)),
    updated: after.filter((path) => before.includes(path) && real.differs(path, copy.read(path))),
    removed: before.filter((path) => !after.includes(path)),
    tests,
  };
  return { results, preview };
}
