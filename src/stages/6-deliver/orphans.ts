import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Target } from '../../lib/model/project.js';
import { retireSection } from '../../lib/suite/merge.js';
import type { SuiteStore } from '../../lib/suite/store.js';
import type { Delivery } from './delivery.js';
import type { RunContext, TargetJob } from '../../lib/run/context.js';
import { filesWithoutTests, storedAs } from '../2-plan/index.js';

export interface Orphan extends Delivery {
  /** The ids of the callables that it had tests of. */
  removed: string[];
}

interface Renames {
  /** Those of every shard. */
  jobs: TargetJob[];
  /** The targets that this run has files for. */
  done: Target[];
}

/**
 * The targets of the suite whose source is gone, each with what is left of it. Every shard does the same
 * with them, except that only the one that has moved a renamed source's cases removes the old ones.
 */
export function findOrphans(
  { store, project }: RunContext,
  isConcerned: (file: string) => boolean,
  { jobs, done }: Renames,
): Orphan[] {
  return store
    .targets()
    .filter(({ file }) => isConcerned(file) && !existsSync(join(project.root, file)))
    .flatMap((target) => {
      const heir = jobs.find((job) => storedAs(job, store).folder === target.folder)?.target;
      if (!heir) return retired(target, store);
      // A source that only changed its extension keeps its folder.
      const hasMoved = done.includes(heir) && heir.folder !== target.folder;
      return hasMoved ? [{ target, files: new Map(), removed: [], heir }] : [];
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
  return [{ target, files: filesWithoutTests(caseFile, { target }), removed }];
}
