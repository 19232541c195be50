import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { Git } from '../git/git.js';
import type { Unverified } from '../model/report.js';
import { isWithin } from '../project/paths.js';
import { isAuxiliary } from '../project/selection.js';
import { editedFlagsOf, isBuildFile } from './build-files.js';
import type { ChangedFile } from './revisions.js';
import { readCode } from './text-index.js';

/** Sources of other kinds that end up in the same program: assembly, grammars, linker scripts. */
const OTHER_SOURCE = /\.(s|S|asm|yy?|ll?|rl|re|cuh?|mm?|lds?|proto)$/;

/** The edits to build flags, submodules and sources in other languages between two commits, or with no `head` between a commit and the working tree. */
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
    if (status === 'added' || isWithin(outDir, path) || isAuxiliary(path)) continue;
    const isSubmodule =
      lstatSync(join(root, path), { throwIfNoEntry: false })?.isDirectory() && !isAuxiliary(`${path}/a`);
    if (isSubmodule || OTHER_SOURCE.test(path)) {
      const why = `It is ${isSubmodule ? 'a submodule' : 'neither C nor C++'}, and both versions were built with today's.`;
      found.push({ file: path, line: 1, end_line: 1, reason: 'not_compared', why });
    }
    if (!isBuildFile(path)) continue;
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
