import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { glob } from 'tinyglobby';
import type { SuiteFiles } from '../model/build.js';
import type { Project, Target } from '../model/project.js';
import { retireSection } from '../suite/merge.js';
import { targetFileOf } from '../suite/sheet.js';
import type { SuiteStore } from '../suite/store.js';
import { filesWithoutTests } from './target.js';

export interface Orphan {
  target: Target;
  files: SuiteFiles;
  /** The ids of the callables that it had tests of. */
  removed: string[];
}

/** The targets of the suite whose source is gone, each with what is left of it. */
export async function findOrphans(
  store: SuiteStore,
  project: Project,
  isConcerned: (file: string) => boolean,
): Promise<Orphan[]> {
  const paths = store.has('.') ? await glob('**/*.cfg', { cwd: store.folder }) : [];
  return paths.sort().flatMap((path) => {
    const file = targetFileOf(store.read(path) ?? Buffer.alloc(0));
    if (!file || !isConcerned(file) || existsSync(join(project.root, file))) return [];
    const target = { file, owns: [file], folder: dirname(path), stem: basename(path, '.cfg') };
    const sheet = store.readSheet(target);
    if (!('sections' in sheet)) return [];
    const removed = sheet.sections
      .filter(({ scenarios }) => scenarios.length > 0)
      .map(({ callable }) => callable);
    for (const section of sheet.sections)
      retireSection(sheet, section, `Switched off by askeleton: ${file} is gone.`);
    return [{ target, files: filesWithoutTests(sheet, { target }), removed }];
  });
}
