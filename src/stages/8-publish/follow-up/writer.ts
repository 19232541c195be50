import { fetchCommits } from '../../../lib/git/remote.js';
import { diffTrees, readBlobs, treeOf } from '../../../lib/git/trees.js';
import { at } from '../../../lib/model/lists.js';
import type { Context } from '../context.js';
import type { Author } from '../host/host.js';

const ACTIONS_BOT: Author = {
  name: 'github-actions[bot]',
  email: '41898282+github-actions[bot]@users.noreply.github.com',
};

interface NewCommit {
  tree: string;
  parents: string[];
  message: string;
  /** Absent: we are the author. */
  author?: Author;
}

/** Makes commits in the checkout's object store: with git, or through GitHub's API, which signs them. */
export class CommitWriter {
  constructor(
    private readonly context: Context,
    private readonly signed: boolean,
  ) {}

  write(commit: NewCommit): Promise<string> {
    return this.signed ? this.throughApi(commit) : this.locally(commit);
  }

  private locally({ tree, parents, message, author }: NewCommit): Promise<string> {
    const { git, settings } = this.context;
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

  private async throughApi({ tree, parents, message, author }: NewCommit): Promise<string> {
    const { git, host, problems } = this.context;
    // Of a merge, the source's side has nearly all the files.
    const parent = at(parents, parents.length - 1);
    const changes = await diffTrees(git, parent, tree);
    const ids = changes.flatMap(({ after }) => (after && after.mode !== '160000' ? after.id : []));
    const blobs = await readBlobs(git, ids);
    const contents = new Map(ids.map((id, index) => [id, blobs[index]]));
    const files = changes.map(({ path, before, after }) => ({
      path,
      mode: (after ?? before)?.mode ?? '',
      id: after?.id,
      content: after && contents.get(after.id),
    }));
    // GitHub signs no commit that names an author, so a person is credited in a trailer.
    const credited = author
      ? `${message.trimEnd()}\n\nCo-authored-by: ${author.name} <${author.email}>\n`
      : message;
    const isCredited = /^Co-authored-by: /m.test(message) && author?.name.endsWith('[bot]');
    const baseTree = await treeOf(git, parent);
    const { id, signed } = await host.createCommit({
      message: isCredited ? message : credited,
      parents,
      baseTree,
      files,
    });
    if (!signed) {
      problems.note(
        "The commits are not signed. GitHub signs them for the workflow's token and for an app's, but not for a personal token.",
      );
    }
    // The API cannot move a branch on condition of where it is, and a push can.
    await fetchCommits(git, [id], []);
    return id;
  }
}
