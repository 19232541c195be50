import { readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { git, makeTree } from './files.js';
import { answerApi, type Reply } from './github-api.js';
import { answerGit } from './github-git.js';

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
  first?: () => void;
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
  mayWrite = { contents: true, pulls: true };
  mayOpenPulls = true;
  hasDrafts = true;
  account: User = { login: 'github-actions[bot]', type: 'Bot' };
  url = '';
  private readonly server = createServer((request, response) => void this.serve(request, response));

  static async start() {
    const github = new GitHub();
    github.git('init', '--bare', '--template=', '-b', 'main');
    github.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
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
      this.git('rev-parse', `refs/pull/${pull.number}/head`)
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
    if (record.owner === 'acme')
      this.git('update-ref', `refs/pull/${number}/head`, `refs/heads/${pull.branch}`);
    return record;
  }

  closePull(pull: PullRecord, state: 'closed' | 'merged' = 'closed') {
    Object.assign(pull, { lastHead: this.headOf(pull), state });
  }

  followUps() {
    return this.pulls.filter(({ branch }) => branch.startsWith('askeleton/'));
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
    fault?.first?.();
    const answer = url.pathname.startsWith('/api/v3/') ? answerApi : answerGit;
    const reply = typeof fault?.reply === 'object' ? fault.reply : await answer(this, request, url, body);
    if (fault?.reply === 'lost') return response.destroy();
    const isRaw = Buffer.isBuffer(reply.body);
    response.writeHead(reply.status, {
      'content-type': isRaw ? 'text/plain' : 'application/json',
      ...reply.headers,
    });
    return response.end(isRaw ? reply.body : JSON.stringify(reply.body));
  }
}
