import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CfgDocument } from '../../src/lib/cfg/document.js';
import { parseCfg } from '../../src/lib/cfg/parse.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { EVERY_BRANCH } from '../support/cli.js';
import { commit, git, makeTree, type Files } from '../support/files.js';

/** Few cases from the search, so that a run is quick. */
export const QUICK = ['--budget', '20', '--framework', 'gtest', ...EVERY_BRANCH];

export const driver = (name: string) => readFileSync(join(import.meta.dirname, 'drivers', name));

/** A repository with one of the examples and these files. */
export function exampleWith(example: string, files: Files) {
  const root = makeTree();
  cpSync(assetPath('examples', example), root, { recursive: true });
  git(root, 'init', '-b', 'main');
  commit(root, files);
  return root;
}

/** The keys and values of each case that came from a driver. `cfg` is within the suite. */
export function drivenCases(root: string, cfg: string) {
  const { blocks } = parseCfg(readFileSync(join(root, 'tests/generated', cfg)), cfg) as CfgDocument;
  return blocks
    .filter((block) => block.kind === 'case')
    .map(({ entries }) => Object.fromEntries(entries.map(({ key, text }) => [key, text])))
    .filter((values) => 'case.driver' in values);
}
