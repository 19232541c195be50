import { execFileSync } from 'node:child_process';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { makeTree } from './files.js';
import { REPOSITORY, type GitHub, type PullRecord } from './github.js';

export interface Reply {
  status: number;
  body: unknown;
  headers?: Record<string, string>;
}

/** The fields of all the requests that are served. */
interface Input {
  title: string;
  body: string;
  head: string;
  base: string;
  draft: boolean;
  state?: 'closed';
  labels: string[];
  event?: string;
  commit_id: string;
  comments: { path: string; line: number; body: string }[];
  content: string;
  base_tree: string;
  tree: string & { path: string; mode: string; content?: string; sha?: string | null }[];
  message: string;
  parents: string[];
  author?: { name: string; email: string; date?: string };
}

type Route = (github: GitHub, call: { id: number; input: Input; url: URL }) => Reply;

const ok = (body: unknown, status = 200): Reply => ({ status, body });
const error = (status: number, message: string, errors?: unknown[]): Reply => ({
  status,
  body: { message, errors },
});
const invalid = (message: string) => error(422, 'Validation Failed', [{ code: 'custom', message }]);
const FORBIDDEN = error(403, 'Resource not accessible by integration');

function paged(url: URL, all: unknown[]): Reply {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  const headers: Reply['headers'] = page * size < all.length ? { link: `<${next}>; rel="next"` } : {};
  return { status: 200, headers, body: all.slice((page - 1) * size, page * size) };
}

export function pullJson(github: GitHub, pull: PullRecord) {
  const repo = (owner: string) => ({ full_name: `${owner}/widgets`, owner: { login: owner } });
  const closedAt = pull.closedAt ? new Date(Date.UTC(2026, 0, 1, 0, pull.closedAt)).toISOString() : null;
  return {
    number: pull.number,
    html_url: `${github.url}/${REPOSITORY}/pull/${pull.number}`,
    state: pull.state === 'open' ? 'open' : 'closed',
    merged: pull.state === 'merged',
    merged_at: pull.state === 'merged' ? closedAt : null,
    closed_at: closedAt,
    merge_commit_sha: pull.merge?.after ?? null,
    commits: pull.merge?.commits,
    body: pull.body || null,
    head: { sha: github.headOf(pull), ref: pull.branch, repo: repo(pull.owner) },
    base: { sha: pull.merge?.before ?? github.tip(pull.into) ?? '', ref: pull.into, repo: repo('acme') },
  };
}

function filesOf(github: GitHub, pull: PullRecord) {
  const sections = github
    .git('-c', 'core.quotePath=false', 'diff', '--no-renames', `${pull.into}...${github.headOf(pull)}`)
    .split(/^diff --git /m);
  return sections.slice(1, 3001).map((section) => ({
    filename: / b\/(.*)/.exec(section)![1],
    patch: /^@@[^]*/m.exec(section)?.[0],
  }));
}

function isInDiff(github: GitHub, pull: PullRecord, { path, line }: Input['comments'][number]) {
  const patch = filesOf(github, pull).find(({ filename }) => filename === path)?.patch ?? '';
  const hunks = [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)];
  return hunks.some(
    ([, start, length = 1]) => line >= Number(start) && line < Number(start) + Number(length),
  );
}

function plumb(github: GitHub, args: string[], input: string | Buffer, env = {}) {
  return execFileSync('git', args, {
    cwd: github.bare,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  }).trim();
}

const storeBlob = (github: GitHub, content: string | Buffer) =>
  plumb(github, ['hash-object', '-w', '--stdin'], content);

const ROUTES: Record<string, Route> = {
  'GET /user': ({ account }) => (account.type === 'User' ? ok(account) : FORBIDDEN),
  'GET /pulls': (github, { url }) => {
    const [head, state, sort] = ['head', 'state', 'sort'].map((name) => url.searchParams.get(name));
    const listed = github.pulls
      .filter(({ owner, branch }) => !head || head === `${owner}:${branch}`)
      .filter((pull) => state === 'all' || (pull.state === 'open') === (state !== 'closed'));
    if (sort === 'updated') listed.sort((a, b) => (a.closedAt ?? 0) - (b.closedAt ?? 0));
    return paged(
      url,
      listed.reverse().map((pull) => pullJson(github, pull)),
    );
  },
  'GET /pulls/N': (github, { id }) => ok(pullJson(github, github.pulls[id - 1]!)),
  'POST /pulls': (github, { input: { head, base, title, body, draft } }) => {
    if (!github.mayOpenPulls)
      return error(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    if (github.pulls.some(({ branch, state }) => branch === head && state === 'open')) {
      return invalid(`A pull request already exists for acme:${head}.`);
    }
    if (!github.tip(base) || !github.tip(head)) return invalid('A branch does not exist.');
    if (!github.git('rev-list', `${base}..${head}`)) return invalid(`No commits between ${base} and ${head}`);
    if (draft && !github.hasDrafts)
      return invalid('Draft pull requests are not supported in this repository.');
    return ok(pullJson(github, github.addPull({ branch: head, into: base, title, body, draft })), 201);
  },
  'PATCH /pulls/N': (github, { id, input: { state, base, body } }) => {
    const pull = github.pulls[id - 1]!;
    if (base && pull.state !== 'open')
      return invalid('Cannot change the base branch of a closed pull request.');
    Object.assign(pull, { body, into: base ?? pull.into });
    if (state && pull.state === 'open') github.closePull(pull);
    return ok(pullJson(github, pull));
  },
  'GET /pulls/N/files': (github, { id, url }) => paged(url, filesOf(github, github.pulls[id - 1]!)),
  'GET /pulls/N/comments': (github, { id, url }) =>
    paged(
      url,
      github.reviewComments.filter(({ pull }) => pull === id),
    ),
  'POST /pulls/N/reviews': (github, { id, input: { comments, event, body, commit_id } }) => {
    if (event !== 'COMMENT' || !body)
      return error(422, 'Unprocessable Entity', ['A review needs an event and a body']);
    if (!comments.every((comment) => isInDiff(github, github.pulls[id - 1]!, comment))) {
      return error(422, 'Unprocessable Entity', ['Line could not be resolved']);
    }
    for (const comment of comments) {
      github.reviewComments.push({
        ...comment,
        id: github.reviewComments.length + 1,
        pull: id,
        user: github.account,
      });
    }
    return ok({ id: github.reviews.push({ pull: id, commit: commit_id }) });
  },
  'POST /issues/N/labels': (github, { id, input }) =>
    ok(github.pulls[id - 1]!.labels.push(...input.labels) && []),
  'GET /issues/N/comments': (github, { id, url }) =>
    paged(
      url,
      github.comments.filter(({ pull }) => pull === id),
    ),
  'POST /issues/N/comments': ({ comments, account }, { id, input }) => {
    comments.push({ id: comments.length + 1, pull: id, body: input.body, user: account });
    return ok(comments.at(-1), 201);
  },
  'PATCH /issues/comments/N': ({ comments }, { id, input }) => ok(Object.assign(comments[id - 1]!, input)),
  'GET /code-scanning/alerts': ({ alerts }, { url }) => {
    const json = alerts?.map(({ rule, path, line, commit }) => ({
      rule: { id: rule },
      most_recent_instance: {
        commit_sha: commit,
        message: { text: rule },
        location: { path, start_line: line },
      },
    }));
    return json ? paged(url, json) : FORBIDDEN;
  },
  'POST /git/blobs': (github, { input }) =>
    ok({ sha: storeBlob(github, Buffer.from(input.content, 'base64')) }, 201),
  'POST /git/trees': (github, { input }) => {
    github.treeSizes.push(input.tree.length);
    const env = { GIT_INDEX_FILE: join(makeTree(), 'index') };
    const rows = input.tree.map(({ path, mode, content, sha }) =>
      sha === null
        ? `0 ${'0'.repeat(40)}\t${path}\0`
        : `${mode} ${sha ?? storeBlob(github, content!)}\t${path}\0`,
    );
    plumb(github, ['read-tree', input.base_tree], '', env);
    plumb(github, ['update-index', '-z', '--index-info'], rows.join(''), env);
    return ok({ sha: plumb(github, ['write-tree'], '', env) }, 201);
  },
  'POST /git/commits': (github, { input: { tree, parents, message, author } }) => {
    const sha = plumb(
      github,
      ['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])],
      message,
      {
        GIT_AUTHOR_NAME: author?.name ?? github.account.login,
        GIT_AUTHOR_EMAIL: author?.email ?? 'bot@example.invalid',
        GIT_COMMITTER_NAME: 'GitHub',
        GIT_COMMITTER_EMAIL: 'noreply@example.invalid',
      },
    );
    const verified = !author && github.account.type === 'Bot';
    if (verified) github.signed.push(sha);
    return ok({ sha, verification: { verified } }, 201);
  },
};

/** The part of the REST API that the action uses, with GitHub's errors, paging and limits. */
export function answerApi(github: GitHub, request: IncomingMessage, url: URL, body: Buffer): Reply {
  if (request.headers.authorization !== `token ${github.token}`) return error(401, 'Bad credentials');
  const path = url.pathname.replace('/api/v3', '').replace(`/repos/${REPOSITORY}`, '');
  const route = ROUTES[`${request.method} ${path.replace(/\d+/, 'N')}`];
  if (!route) return error(404, 'Not Found');
  const mayWrite = path.startsWith('/git/') ? github.mayWrite.contents : github.mayWrite.pulls;
  if (request.method !== 'GET' && !mayWrite)
    return github.account.type === 'Bot'
      ? FORBIDDEN
      : error(403, 'Resource not accessible by personal access token');
  const input = JSON.parse(body.toString() || '{}') as Input;
  if (input.body?.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)');
  return route(github, { id: Number(/\d+/.exec(path)?.[0]), input, url });
}
