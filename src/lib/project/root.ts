import { realpath } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The top level of the git work tree that holds `cwd`, else `cwd`, with symbolic links resolved. */
export async function findRoot(cwd: string): Promise<string> {
  const start = await realpath(cwd);
  // `.git` is a file in worktrees and submodules. Git itself would refuse a checkout that another user owns.
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return start;
  }
}
