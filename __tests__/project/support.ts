import { join } from 'node:path';
import { expect } from 'vitest';
import type { BuildOptions } from '../../src/lib/model/options.js';
import type { Project } from '../../src/lib/model/project.js';
import { compileObject } from '../../src/lib/project/compiler.js';
import { loadProject } from '../../src/lib/project/load.js';
import { findToolchain } from '../../src/lib/project/toolchain.js';
import { git, makeTree } from '../support/files.js';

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
  const project = await loadProject(root, options, log);
  return { ...project, warnings: [...warnings, ...(project.warnings ?? [])] };
}

export const changesIn = (root: string) => git(root, 'status', '--porcelain', '--ignored');

export async function expectToCompile(project: Project, file: string) {
  expect(await compileObject(project.toolchain, project.commandFor(file), [])).toEqual({
    object: expect.any(String),
  });
}
