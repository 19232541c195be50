import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../../lib/model/project.js';
import { storedAs, type RunSelection } from '../../lib/run/context.js';
import { retireSection } from '../../lib/suite/merge.js';
import { filesWithoutTests, type SuiteStore } from '../../lib/suite/store.js';
import type { Delivery } from './write.js';

export interface Orphan extends Delivery {
  /** The ids of the callables that it had tests of. */
  removed: string[];
}

/**
 * The targets of the suite whose source is gone, each with what is left of it. Every shard does the same
 * with them, except that only the one that has moved a renamed source's cases removes the old ones.
 */
export function findOrphans(
  { run: { store, project }, jobsOfAllShards, mayRemove }: RunSelection,
  written: Target[],
): Orphan[] {
  return store
    .targets()
    .filter(({ file }) => mayRemove(file) && !existsSync(join(project.root, file)))
    .flatMap((target) => {
      const renamedTo = jobsOfAllShards.find((job) => storedAs(job, store).folder === target.folder)?.target;
      if (!renamedTo) return retired(target, store);
      // A source that only changed its extension keeps its folder.
      const hasMoved = written.includes(renamedTo) && renamedTo.folder !== target.folder;
      return hasMoved ? [{ target, files: new Map(), removed: [], renamedTo }] : [];
    });
}

function retired(target: Target, store: SuiteStore): Orphan[] {
  const caseFile = store.readCaseFile(target);
  if (!('sections' in caseFile)) return [];
  const removed = caseFile.sections
    .filter(({ scenarios }) => scenarios.length > 0)
    .map(({ callable }) => callable);
  for (const section of caseFile.sections)
    retireSection(caseFile, section, `Switched off by askeleton: ${target.file} is gone.`);
  return [{ target, files: filesWithoutTests(caseFile, target), removed }];
}
