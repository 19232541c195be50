import { Git } from '../../src/lib/git/git.js';
import { isCode } from '../../src/lib/project/paths.js';
import { isAuxiliary } from '../../src/lib/project/selection.js';

const COMMITS_SEARCHED = 1000;

/** The commits that touch C or C++ outside tests and examples, newest first, without merges. */
export async function commitsToReplay(checkout: string): Promise<string[]> {
  const format = ['--no-merges', '--name-only', '--format=%x00%H'];
  const log = await new Git(checkout).output(['log', `--max-count=${COMMITS_SEARCHED}`, ...format]);
  return log.split('\0').flatMap((entry) => {
    const [commit = '', ...files] = entry.split('\n');
    return files.some((file) => isCode(file) && !isAuxiliary(file)) ? [commit] : [];
  });
}
