import { join } from 'node:path';
import type { BuildOptions } from '../../src/lib/model/options.js';
import { loadProject } from '../../src/lib/project/load.js';
import { findToolchain } from '../../src/lib/project/toolchain.js';
import { makeTree } from '../support/files.js';

process.env.ASKELETON_CACHE_DIR = makeTree();
delete process.env.CC;
delete process.env.CXX;

export const toolchainOf = (cc: string) => findToolchain({ c: [cc] }, {}, true);

export async function load(root: string, paths: string[] = [], build: Partial<BuildOptions> = {}) {
  const warnings: string[] = [];
  const ignore = () => undefined;
  const options = {
    build: { bootstrapCompdb: false, extraArgs: [], extraArgsBefore: [], ...build },
    scope: { paths: paths.map((path) => join(root, path)), exported: false, includeImplUnderInclude: false },
    outDir: join(root, 'tests/generated'),
  };
  const log = {
    progress: ignore,
    detail: ignore,
    debug: ignore,
    warn: (text: string) => warnings.push(text),
  };
  return { ...(await loadProject(root, options, log)), warnings };
}
