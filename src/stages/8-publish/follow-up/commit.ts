import type { Context } from '../context.js';
import { isAncestor } from '../../../lib/git/history.js';
import { fetchCommits } from '../../../lib/git/remote.js';
import { diffTrees, readBlobs, treeOf } from '../../../lib/git/trees.js';
import type { Author } from '../host/host.js';
import { hasManualCommits, type FollowUp } from './branch.js';
import { mergeFollowUp } from './merge.js';
import type { RemoteState } from './state.js';

const ACTIONS_BOT: Author = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
};

interface Draft {
  tree: string;
  parents: string[];
  message: string;
  /** Absent: we are the author. */
  author?: Author;
}

/** The new tip of the follow-up: `tree`, on top of the source and of all that is to be kept. */
export async function commitSuite(
  context: Context,
  state: RemoteState,
  tree: string,
  message: string,
): Promise<string> {
  const { git, settings } = context;
  const { head, followUp } = state;
  const write = (draft: Draft): Promise<string> =>
    settings.action.signCommits ? commitThroughApi(context, head, draft) : commitLocally(context, draft);
  let parents = [head];
  if (followUp && (await isAncestor(git, followUp.forkPoint, head))) {
    // Forward only, so that whoever has the branch checked out can still pull and push.
    parents = followUp.forkPoint === head ? [followUp.tip] : [followUp.tip, head];
  } else if (followUp && hasManualCommits(followUp)) {
    parents = [await replay(context, followUp, head, write)];
  }
  const commit = await write({ tree, parents, message });
  // The API cannot move a branch on condition of where it is, and a push can.
  if (settings.action.signCommits) await fetchCommits(git, [commit], []);
  return commit;
}

/** After a forced push, a merge would bring the dropped commits back. This rebases instead. */
async function replay(
  { git }: Context,
  followUp: FollowUp,
  head: string,
  write: (draft: Draft) => Promise<string>,
): Promise<string> {
  let last = { commit: head, tree: await treeOf(git, head) };
  for (const { id, message, author, trailers, ours } of followUp.commits) {
    const { tree } = await mergeFollowUp(git, followUp, head, id);
    if (tree === last.tree) continue;
    const draft = ours && trailers ? { message: message.replace(trailers.tree, tree) } : { message, author };
    last = { commit: await write({ ...draft, tree, parents: [last.commit] }), tree };
  }
  return last.commit;
}

export function commitLocally(
  { git, settings }: Context,
  { tree, parents, message, author }: Draft,
): Promise<string> {
  const us = settings.action.commitAuthor ?? ACTIONS_BOT;
  const env = {
    GIT_AUTHOR_NAME: (author ?? us).name,
    GIT_AUTHOR_EMAIL: (author ?? us).email,
    ...(author?.date && { GIT_AUTHOR_DATE: author.date }),
    GIT_COMMITTER_NAME: us.name,
    GIT_COMMITTER_EMAIL: us.email,
  };
  const lineage = parents.flatMap((parent) => ['-p', parent]);
  return git.line(['commit-tree', '--no-gpg-sign', ...lineage, tree], { env, input: message });
}

async function commitThroughApi(
  { git, host }: Context,
  head: string,
  { tree, ...commit }: Draft,
): Promise<string> {
  const changes = await diffTrees(git, head, tree);
  const ids = changes.flatMap(({ after }) => (after && after.mode !== '160000' ? after.id : []));
  const blobs = await readBlobs(git, ids);
  const contents = new Map(ids.map((id, index) => [id, blobs[index]]));
  const files = changes.map(({ path, before, after }) => ({
    path,
    mode: (after ?? before)?.mode ?? '',
    id: after?.id,
    content: after && contents.get(after.id),
  }));
  return host.createCommit({ ...commit, baseTree: await treeOf(git, head), files });
}
