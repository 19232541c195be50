import type { Git } from '../../../lib/git/git.js';
import { mergeBase, resolveCommit } from '../../../lib/git/history.js';
import { changeDigest } from '../../../lib/git/trees.js';
import type { Author } from '../host/host.js';
import { readTrailers, type Trailers } from './message.js';

export interface BranchCommit {
  id: string;
  author: Author;
  message: string;
  trailers?: Trailers;
  /** We made it, and nobody has amended it. */
  ours: boolean;
  /** Version 1.0 put updated tests into its merge commits. */
  hasMergedContent: boolean;
}

/** The unmerged work on a follow-up branch. */
export interface FollowUp {
  tip: string;
  /** Oldest first. */
  commits: BranchCommit[];
  /** Commits whose history is the source's, or already merged into it. */
  upstream: [string, ...string[]];
  /** The commit that the work is based on. */
  forkPoint: string;
  /** The last source commit on which all of its tests passed. */
  lastVerified?: string;
}

/**
 * Nothing when all of the branch is merged. `alsoUpstream` names commits that are not its own work though `head`
 * may lack them: what a forced push dropped, and what a squashed pull request held.
 */
export async function readFollowUp(
  git: Git,
  tip: string,
  head: string,
  alsoUpstream: (string | undefined)[],
): Promise<FollowUp | undefined> {
  await mergeBase(git, tip, head);
  const unmerged = await listCommits(git, tip, [head]);
  if (unmerged.length === 0) return undefined;
  const basedOn = unmerged.findLast(({ trailers }) => trailers)?.trailers?.source;
  const upstream: FollowUp['upstream'] = [head];
  for (const commit of new Set([basedOn, ...alsoUpstream]))
    if (commit && commit !== head && (await resolveCommit(git, commit))) upstream.push(commit);
  const commits = upstream.length > 1 ? await listCommits(git, tip, upstream) : unmerged;
  if (commits.length === 0) return undefined;
  const trailers = commits.flatMap((commit) => commit.trailers ?? []);
  const lastVerified = trailers.findLast(({ partial }) => !partial)?.source ?? trailers[0]?.base;
  return { tip, commits, upstream, forkPoint: await forkPointOf(git, tip, upstream), lastVerified };
}

export async function forkPointOf(git: Git, commit: string, upstream: FollowUp['upstream']): Promise<string> {
  return (await git.ask(['merge-base', commit, ...upstream])) ?? upstream[0];
}

export const hasManualCommits = (followUp?: FollowUp): followUp is FollowUp =>
  followUp?.commits.some(({ ours }) => !ours) ?? false;

async function listCommits(git: Git, tip: string, except: string[]): Promise<BranchCommit[]> {
  const format = [
    '-z',
    '--no-show-signature',
    '--format=%H%n%T%n%P%n%an%n%ae%n%aI%n%B',
    '--topo-order',
    '--reverse',
  ];
  const records = await git.fields(['log', ...format, tip, '--not', ...except, '--']);
  const commits: BranchCommit[] = [];
  for (const record of records) {
    const [id = '', tree, lineage = '', name = '', email = '', date, ...lines] = record.split('\n');
    const [message, parents] = [lines.join('\n'), lineage.split(' ').filter(Boolean)];
    const trailers = readTrailers(message);
    const isRebased = async (): Promise<boolean> =>
      trailers?.change !== undefined &&
      parents.length === 1 &&
      trailers.change === (await changeDigest(git, `${id}^`, id));
    const ours = trailers?.tree === tree || (await isRebased());
    const hasMergedContent = ours && parents.length > 1 && !trailers?.branch;
    commits.push({ id, author: { name, email, date }, message, trailers, ours, hasMergedContent });
  }
  return commits;
}
