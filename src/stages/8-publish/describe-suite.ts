import type { FileChange } from '../../lib/git/trees.js';
import { isCaseFile } from '../../lib/suite/store.js';
import type { ReportView } from '../7-report/index.js';
import type { Context } from './context.js';

/** What the follow-up's description needs to tell how the proposed tests are edited and run. */
export async function describeSuite(
  { git, outDir }: Context,
  head: string,
  changes: FileChange[],
): Promise<Pick<ReportView, 'isPlain' | 'firstRunBy'>> {
  const isPlain = changes.some(({ path }) => isCaseFile(path) && !path.endsWith('.cfg'));
  if (!changes.some(({ path, before }) => path === `${outDir}/Makefile` && !before)) return { isPlain };
  const script = await git.fields(['ls-tree', '-z', '--name-only', head, '--', 'CMakeLists.txt']);
  return { isPlain, firstRunBy: script.length > 0 ? 'cmake' : 'make' };
}
