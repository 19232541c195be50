import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { git, makeTree } from './files.js';
import { answerApi, type Reply } from './github-api.js';
import { answerGit } from './github-git.js';
import type { PushRule } from './github-rules.js';

export const REPOSITORY = 'acme/widgets';
export const TOKEN = 'ghs_stand-in-token';

export interface User {
  login: string;
  type: 'Bot' | 'User';
}

export interface PullRecord {
  number: number;
  title: string;
  body: string;
  branch: string;
  into: string;
  /** The owner of the repository that `branch` is in. */
  owner: string;
  state: 'open' | 'closed' | 'merged';
  /** Where its head was when it was closed. */
  lastHead?: string;
  /** Counts the closings, in place of a clock. */
  closedAt?: number;
  /** Where `into` was before the merge, and after it. */
  merge?: { before: string; after: string; commits: number };
  draft: boolean;
  labels: string[];
}

export interface CommentRecord {
  id: number;
  pull: number;
  body: string;
  user: User;
  path?: string;
  line?: number;
}

/** Happens once, to the next request that matches `METHOD /path`. */
export interface Fault {
  on: RegExp;
  /** Runs before the request is served. */
  first?: () => unknown;
  /** `lost` serves the request and drops the connection. */
  reply?: Reply | 'lost';
}

/** A loopback stand-in for GitHub Enterprise Server: its REST API and its git server, over one bare repository. */
export class GitHub {
  readonly bare = makeTree();
  readonly pulls: PullRecord[] = [];
  readonly comments: CommentRecord[] = [];
  readonly reviewComments: CommentRecord[] = [];
  readonly reviews: { pull: number; commit: string }[] = [];
  /** Commits made through the API with no author, which GitHub signs. */
  readonly signed: string[] = [];
  /** Every request, as `METHOD /path`. */
  readonly requests: string[] = [];
  readonly faults: Fault[] = [];
  /** What the API was sent for each new tree: how many files. */
  readonly treeSizes: number[] = [];
  /** The open alerts of code scanning. Undefined: the token may not read them. */
  alerts?: { rule: string; path: string; line: number; commit: string }[];
  /** See `enforce`. */
  rules: PushRule[] = [];
  token = TOKEN;
  mayWrite = { contents: true, pulls: true };
  mayOpenPulls = true;
  hasDrafts = true;
  account: User = { login: 'github-actions[bot]', type: 'Bot' };
  url = '';
  private closings = 0;
  private readonly compared = new Set<string>();
  private readonly server = createServer((request, response) => void this.serve(request, response));

  static async start() {
    const github = new GitHub();
    github.git('init', '--bare', '--template=', '-b', 'main');
    github.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    github.git('config', 'uploadpack.allowFilter', 'true');
    github.git('config', 'receive.autogc', 'false');
    await new Promise<void>((listening) => github.server.listen(0, '127.0.0.1', listening).unref());
    github.url = `http://127.0.0.1:${(github.server.address() as AddressInfo).port}`;
    return github;
  }

  git(...args: string[]) {
    return git(this.bare, ...args);
  }

  tip(branch: string) {
    // Nothing packs the refs here, and this is asked too often to start git for it.
    const file = join(this.bare, 'refs/heads', branch);
    return statSync(file, { throwIfNoEntry: false })?.isFile()
      ? readFileSync(file, 'utf8').trim()
      : undefined;
  }

  headOf(pull: PullRecord) {
    const isOurs = REPOSITORY.startsWith(`${pull.owner}/`);
    return (
      pull.lastHead ??
      (isOurs ? this.tip(pull.branch) : undefined) ??
      readFileSync(join(this.bare, `refs/pull/${pull.number}/head`), 'utf8').trim()
    );
  }

  addPull(pull: Pick<PullRecord, 'branch' | 'into'> & Partial<PullRecord>) {
    const number = this.pulls.length + 1;
    const record: PullRecord = {
      number,
      title: '',
      body: '',
      owner: 'acme',
      state: 'open',
      draft: false,
      labels: [],
      ...pull,
    };
    this.pulls.push(record);
    if (record.owner === 'acme') this.keepHead(record);
    return record;
  }

  closePull(pull: PullRecord, state: 'closed' | 'merged' = 'closed') {
    Object.assign(pull, { lastHead: this.headOf(pull), state, closedAt: ++this.closings });
  }

  reopenPull(pull: PullRecord) {
    Object.assign(pull, { lastHead: undefined, state: 'open', closedAt: undefined });
  }

  /** On the web, the pull requests into a merged branch move to its target. Through the API they are closed. */
  deleteBranch(branch: string, where: 'web' | 'api' = 'api') {
    this.followBranches();
    const merged = this.pulls.findLast((pull) => pull.branch === branch && pull.state === 'merged');
    for (const pull of this.pulls)
      if (where === 'web' && merged && pull.state === 'open' && pull.into === branch) pull.into = merged.into;
    this.git('update-ref', '-d', `refs/heads/${branch}`);
    this.followBranches();
  }

  /** GitHub closes a pull request when one of its branches goes, and calls it merged once its target has its commits. */
  followBranches() {
    for (const pull of this.pulls.filter(({ state, owner }) => state === 'open' && owner === 'acme')) {
      const [head, base] = [this.tip(pull.branch), this.tip(pull.into)];
      if (head) this.keepHead(pull);
      if (!head || !base) this.closePull(pull);
      else if (!this.compared.has(head + base) && !this.git('rev-list', '-1', `${base}..${head}`))
        this.closePull(pull, 'merged');
      else this.compared.add(head + base);
    }
  }

  private keepHead({ number, branch }: PullRecord) {
    mkdirSync(join(this.bare, `refs/pull/${number}`), { recursive: true });
    writeFileSync(join(this.bare, `refs/pull/${number}/head`), `${this.tip(branch)}\n`);
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  followUps() {
    return this.pulls.filter(({ branch }) => /^askeleton(-\d+)?\//.test(branch));
  }

  /** The requests that change something, or try to. */
  writes() {
    return this.requests.filter((line) => !line.startsWith('GET') && !line.endsWith('git-upload-pack'));
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url!, this.url);
    const line = `${request.method} ${url.pathname}`;
    this.requests.push(line);
    const body = await buffer(request);
    const at = this.faults.findIndex(({ on }) => on.test(line));
    const [fault] = at < 0 ? [] : this.faults.splice(at, 1);
    await fault?.first?.();
    this.followBranches();
    const answer = url.pathname.startsWith('/api/v3/') ? answerApi : answerGit;
    const reply = typeof fault?.reply === 'object' ? fault.reply : await answer(this, request, url, body);
    if (line.endsWith('git-receive-pack')) this.followBranches();
    if (fault?.reply === 'lost') return response.destroy();
    const isRaw = Buffer.isBuffer(reply.body);
    response.writeHead(reply.status, {
      'content-type': isRaw ? 'text/plain' : 'application/json',
      ...reply.headers,
    });
    return response.end(isRaw ? reply.body : JSON.stringify(reply.body));
  }
}
