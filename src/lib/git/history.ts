import { UserError } from '../model/errors.js';
import type { Git } from './git.js';
import { fetchCommits } from './remote.js';

const DEEPENINGS = ['--depth=64', '--depth=1024', '--unshallow'];

export const isShallow = (git: Git): Promise<boolean> =>
  (git.shallow ??= git.line(['rev-parse', '--is-shallow-repository']).then((answer) => answer === 'true'));

export const isSparse = async (git: Git): Promise<boolean> =>
  (await git.ask(['config', '--bool', 'core.sparseCheckout'])) === 'true';

export async function resolveCommit(git: Git, name: string): Promise<string | undefined> {
  if (git.present.has(name)) return name;
  const id = await git.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${name}^{commit}`]);
  if (id) git.present.add(id);
  return id;
}

/** Fetches a commit if the checkout lacks it. False when origin lacks it too. */
export async function fetchIfMissing(git: Git, commit: string): Promise<boolean> {
  if (await resolveCommit(git, commit)) return true;
  // A depth would make a complete clone shallow.
  return fetchCommits(git, [commit], (await isShallow(git)) ? ['--depth=1'] : []);
}

export async function requireCommit(git: Git, commit: string): Promise<string> {
  if (await fetchIfMissing(git, commit)) return commit;
  throw new UserError(`Commit ${commit} is no longer on origin.`, 'Run the workflow on a newer commit.');
}

/** From the commit itself, since a shallow clone hides parents from every other command. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const [header = ''] = (await git.output(['cat-file', 'commit', commit])).split('\n\n');
  return header.match(/(?<=^parent )\w+$/gm) ?? [];
}

/** The newest commit that the two share, fetching as much history as that takes. */
export async function mergeBase(git: Git, commit: string, other: string): Promise<string | undefined> {
  if (commit === other) return commit;
  const tips = [commit, other];
  for (const deepening of DEEPENINGS) {
    const base = await git.ask(['merge-base', ...tips]);
    if (!(await isShallow(git))) return base;
    // Where history is cut off above the answer, a better one may lie behind the cut.
    if (base && !(await git.line(['rev-list', '--max-parents=0', ...tips, `^${base}`]))) return base;
    await fetchCommits(git, tips, [deepening]);
  }
  return git.ask(['merge-base', ...tips]);
}

/** True for the commit itself too. */
export async function isAncestor(git: Git, older: string, newer: string): Promise<boolean> {
  if (older === newer || (await git.ask(['merge-base', '--is-ancestor', older, newer])) !== undefined)
    return true;
  return (await mergeBase(git, older, newer)) === older;
}
