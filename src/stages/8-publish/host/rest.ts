import { isUtf8 } from 'node:buffer';
import type { Octokit, RestEndpointMethodTypes } from '@octokit/rest';
import { Client, type Connection } from './client.js';
import {
  ifPermitted,
  Refused,
  type Alert,
  type Comment,
  type Host,
  type NewCommit,
  type NewPull,
  type Pull,
  type PullChanges,
  type Review,
} from './host.js';
import { toPull } from './pull.js';

type CommentData = { id: number; body?: string; user: { login: string; type: string } | null };
type TreeItem = RestEndpointMethodTypes['git']['createTree']['parameters']['tree'][number];

const PAGE = { per_page: 100 };
// Larger requests for a tree time out.
const TREE_LIMITS = { files: 100, bytes: 2 ** 20 };

export class RestHost implements Host {
  private readonly client: Client;
  private readonly api: Octokit;
  private readonly repo: { owner: string; repo: string };
  private account?: Promise<{ data: { login: string } } | undefined>;

  constructor(repository: string, connection: Connection) {
    const [owner = '', repo = ''] = repository.split('/');
    this.repo = { owner, repo };
    this.client = new Client(connection);
    this.api = this.client.octokit;
  }

  async getPull(number: number): Promise<Pull> {
    return toPull((await this.client.send(this.api.pulls.get({ ...this.repo, pull_number: number }))).data);
  }

  async pullsFrom(branch: string, owner = this.repo.owner): Promise<Pull[]> {
    const query = { ...this.repo, ...PAGE, state: 'all', head: `${owner}:${branch}` } as const;
    return (await this.client.send(this.api.pulls.list(query))).data.map(toPull);
  }

  async recentPulls(): Promise<Pull[]> {
    const query = { ...this.repo, ...PAGE };
    const open = await this.client.send(this.api.paginate(this.api.pulls.list, { ...query, state: 'open' }));
    // Asked second, so that one which closes in between is in the later list.
    const closed = await this.client.send(
      this.api.pulls.list({ ...query, state: 'closed', sort: 'updated', direction: 'desc' }),
    );
    return [...closed.data, ...open].map(toPull);
  }

  async createPull(pull: NewPull): Promise<Pull> {
    const { branch, into, ...text } = pull;
    const find = async (): Promise<Pull | undefined> =>
      (await this.pullsFrom(branch)).find(({ state }) => state === 'open');
    try {
      return await this.client.createOnce(async (options) => {
        const { data } = await this.api.pulls.create({
          ...this.repo,
          ...text,
          head: branch,
          base: into,
          ...options,
        });
        return toPull(data);
      }, find);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      if (pull.draft && /Draft pull requests are not supported/.test(error.message)) {
        return this.createPull({ ...pull, draft: false });
      }
      const other = /already exists/.test(error.message) && (await find());
      if (other) return other;
      throw error;
    }
  }

  async updatePull(number: number, { into, ...changes }: PullChanges): Promise<void> {
    await this.client.send(
      this.api.pulls.update({ ...this.repo, pull_number: number, base: into, ...changes }),
    );
  }

  async addLabels(number: number, labels: string[]): Promise<void> {
    await this.client.send(this.api.issues.addLabels({ ...this.repo, issue_number: number, labels }));
  }

  async pullDiff(number: number): Promise<Map<string, string>> {
    const query = { ...this.repo, ...PAGE, pull_number: number };
    const files = await this.client.send(this.api.paginate(this.api.pulls.listFiles, query));
    return new Map(files.map(({ filename, patch }) => [filename, patch ?? '']));
  }

  async ownComments(number: number): Promise<Comment[]> {
    const query = { ...this.repo, ...PAGE, issue_number: number };
    return this.own(await this.client.send(this.api.paginate(this.api.issues.listComments, query)));
  }

  async createComment(number: number, body: string): Promise<void> {
    await this.client.createOnce<unknown>(
      (options) => this.api.issues.createComment({ ...this.repo, issue_number: number, body, ...options }),
      async () => (await this.ownComments(number)).find((comment) => sameText(comment.body, body)),
    );
  }

  async updateComment(id: number, body: string): Promise<void> {
    await this.client.send(this.api.issues.updateComment({ ...this.repo, comment_id: id, body }));
  }

  async ownReviewComments(number: number): Promise<Comment[]> {
    const query = { ...this.repo, ...PAGE, pull_number: number };
    return this.own(await this.client.send(this.api.paginate(this.api.pulls.listReviewComments, query)));
  }

  async createReview(number: number, { commit, body, comments }: Review): Promise<void> {
    const review = { ...this.repo, pull_number: number, commit_id: commit, event: 'COMMENT', body } as const;
    const onHead = comments.map((comment) => ({ ...comment, side: 'RIGHT' }));
    const isPosted = (posted: Comment): boolean =>
      comments.some((comment) => sameText(comment.body, posted.body));
    await this.client.createOnce<unknown>(
      (options) => this.api.pulls.createReview({ ...review, comments: onHead, ...options }),
      async () => (await this.ownReviewComments(number)).find(isPosted),
    );
  }

  async createCommit({ baseTree, files, ...commit }: NewCommit): Promise<{ id: string; signed: boolean }> {
    let tree = baseTree;
    for (const batch of inBatches(files)) {
      const items: TreeItem[] = [];
      for (const file of batch) items.push(await this.treeItem(file));
      tree = (await this.client.send(this.api.git.createTree({ ...this.repo, base_tree: tree, tree: items })))
        .data.sha;
    }
    const { data } = await this.client.send(this.api.git.createCommit({ ...this.repo, ...commit, tree }));
    return { id: data.sha, signed: data.verification?.verified !== false };
  }

  async openAlerts(ref: string): Promise<Alert[]> {
    const query = { ...this.repo, ...PAGE, ref, tool_name: 'askeleton', state: 'open' } as const;
    const alerts = await this.client
      .send(this.api.paginate(this.api.codeScanning.listAlertsForRepo, query))
      .catch((error: unknown) => {
        // The answer before the first upload.
        if (error instanceof Refused && /no analysis found/i.test(error.message)) return [];
        throw error;
      });
    return alerts.map(({ rule, most_recent_instance: { message, location, commit_sha } }) => ({
      rule: rule.id ?? '',
      message: message?.text ?? '',
      file: location?.path ?? '',
      line: location?.start_line ?? 1,
      commit: commit_sha ?? '',
    }));
  }

  /** Text goes inside the tree's request: a blob for each file would meet the limit of 80 creations a minute. */
  private async treeItem({ path, mode, content, id }: NewCommit['files'][number]): Promise<TreeItem> {
    const item = { path, mode, type: mode === '160000' ? 'commit' : 'blob' } as TreeItem;
    if (!content) return { ...item, sha: id ?? null };
    if (isUtf8(content) && !content.includes(0)) return { ...item, content: content.toString() };
    const blob = { ...this.repo, content: content.toString('base64'), encoding: 'base64' };
    return { ...item, sha: (await this.client.send(this.api.git.createBlob(blob))).data.sha };
  }

  /** A personal token can ask who it is. The workflow's token and an app's cannot, and post as a bot. */
  private async own(comments: CommentData[]): Promise<Comment[]> {
    if (comments.length === 0) return [];
    this.account ??= ifPermitted(this.client.send(this.api.users.getAuthenticated()));
    const login = (await this.account)?.data.login;
    return comments
      .filter(({ user }) => (login ? user?.login === login : user?.type === 'Bot'))
      .map(({ id, body = '' }) => ({ id, body }));
  }
}

function inBatches(files: NewCommit['files']): NewCommit['files'][] {
  const batches: NewCommit['files'][] = [];
  let bytes = 0;
  for (const file of files) {
    const [last, size] = [batches.at(-1), file.content?.length ?? 0];
    const fits = last && last.length < TREE_LIMITS.files && bytes + size <= TREE_LIMITS.bytes;
    if (fits) last.push(file);
    else batches.push([file]);
    bytes = fits ? bytes + size : size;
  }
  return batches;
}

const sameText = (a: string, b: string): boolean => a.trim() === b.trim();
