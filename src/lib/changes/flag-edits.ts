import { Git } from '../git/git.js';
import type { Unverified } from '../model/report.js';
import { isWithin } from '../project/paths.js';
import { isAuxiliary } from '../project/selection.js';
import { editedFlagsOf, isBuildFile } from './build-files.js';
import type { ChangedFile } from './revisions.js';
import { readCode } from './text-index.js';

/** The edits to build flags between two commits, or with no `head` between a commit and the working tree. */
export async function flagEditsOf(
  root: string,
  { base, head, outDir }: { base: string; head?: string; outDir: string },
  files: ChangedFile[],
): Promise<Unverified[]> {
  const git = new Git(root);
  const textAt = async (commit: string | undefined, path: string): Promise<string> =>
    (commit === undefined
      ? readCode(root, path)
      : await git.ask(['cat-file', 'blob', `${commit}:./${path}`])) ?? '';
  const found: Unverified[] = [];
  for (const { path, oldPath = path, status } of files) {
    if (status === 'added' || !isBuildFile(path) || isWithin(outDir, path) || isAuxiliary(path)) continue;
    for (const [line, last] of editedFlagsOf(path, await textAt(base, oldPath), await textAt(head, path))) {
      found.push({
        file: path,
        line,
        end_line: last,
        reason: 'build_flags',
        why: 'It changes how the code is compiled, and code that was not edited is not compared.',
        fix: 'Run the suite of the base with the new flags.',
      });
    }
  }
  return found;
}
