// The copy has no `.git`: a script could change the real one, and a version taken from it would differ at each commit.
import { join } from 'node:path';
import { runGit, type GitConfig } from '../../git/run.js';
import { ConfigureFailure, type Configure } from './configure.js';

const WANTS_GIT = /not a git repository|git describe|git (revision|version|tag|hash)/i;
const NAME = 'askeleton';
const ADDRESS = 'askeleton@example.invalid';
const DATE = '2000-01-01T00:00:00Z';
const FIXED = {
  GIT_AUTHOR_NAME: NAME,
  GIT_AUTHOR_EMAIL: ADDRESS,
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_NAME: NAME,
  GIT_COMMITTER_EMAIL: ADDRESS,
  GIT_COMMITTER_DATE: DATE,
};
const NO_HOOKS: GitConfig = [['core.hooksPath', '/dev/null']];
const COMMANDS = [
  ['init'],
  ['commit', '--allow-empty', '--no-gpg-sign', '--message=Start'],
  ['tag', '--no-sign', '--annotate', '--message=Start', 'v0.0.0'],
];

/** Where a build fails for want of git's history, tries again with one that is the same in every run. */
export function orWithRepository(configure: Configure): Configure {
  return (request) =>
    configure(request).catch(async (error: unknown) => {
      if (!(error instanceof ConfigureFailure) || !WANTS_GIT.test(error.output)) throw error;
      const cwd = request.copy.source;
      // Within a git hook, the environment names the user's repository.
      const folder = join(cwd, '.git');
      const env = { ...FIXED, GIT_DIR: folder, GIT_WORK_TREE: cwd, GIT_INDEX_FILE: join(folder, 'index') };
      for (const args of COMMANDS) {
        const { ok } = await runGit({ cwd, args, config: NO_HOOKS, env });
        if (!ok) throw error;
      }
      return configure(request);
    });
}
