import { rmSync } from 'node:fs';
import { Git } from '../../src/lib/git/git.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';

/** Does the work in a fresh clone at this commit, so that the user's checkout stays as it is. */
export async function inClone<Result>(
  checkout: string,
  commit: string,
  work: (root: string) => Promise<Result>,
): Promise<Result> {
  const root = scratchFolder('clone');
  try {
    await new Git(checkout).output(['clone', '--quiet', '--shared', '--no-checkout', '.', root]);
    await new Git(root).output(['checkout', '--quiet', '--detach', commit]);
    return await work(root);
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
