import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import { runGit, type GitCommand, type GitConfig, type GitResult } from './run.js';

export type GitOptions = Partial<Omit<GitCommand, 'args'>>;

/** A workflow's checkout, and how to authenticate to the server of its `origin`. */
export interface Workspace {
  root: string;
  serverUrl: string;
  token: string;
}

const CONFIG: GitConfig = [
  // The user's hooks are for the user's own commits, and must not be handed the token.
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.splitIndex', 'false'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
];

const isObjectId = (name: string): boolean => /^([\da-f]{40}|[\da-f]{64})$/.test(name);

export const basicCredentials = (token: string): string =>
  Buffer.from(`x-access-token:${token}`).toString('base64');

function authorization({ serverUrl, token }: Workspace): GitConfig {
  const header = `http.${new URL(serverUrl).origin}/.extraheader`;
  // The empty value drops the header that actions/checkout may have left: GitHub refuses two.
  const values = token ? ['', `AUTHORIZATION: basic ${basicCredentials(token)}`] : [];
  return values.map((value) => [header, value]);
}

const workspaces = new AsyncLocalStorage<Workspace>();

/** Within the work, all git in that checkout has the token, which a partial clone needs whenever it reads a file. */
export function inWorkspace<Result>(workspace: Workspace, work: () => Promise<Result>): Promise<Result> {
  return workspaces.run(workspace, work);
}

/** Git in the user's checkout. We add objects there, and leave its index, branches and work tree alone. */
export class Git {
  /** The ids of commits that are known to be here. */
  readonly present = new Set<string>();
  /** Known until the next fetch. */
  shallow?: Promise<boolean>;
  private readonly answers = new Map<string, Promise<string>>();
  private readonly config: GitConfig;

  private readonly env: Record<string, string>;

  constructor(readonly root: string) {
    const current = workspaces.getStore();
    const workspace = current?.root === root ? current : undefined;
    this.config = [...CONFIG, ...(workspace ? authorization(workspace) : [])];
    // In a container job another user owns the checkout. Git objects to that only in a repository that it had to
    // search for. `safe.directory` would do too, but older versions read it from the user's own files alone.
    this.env = workspace ? { GIT_DIR: join(root, '.git'), GIT_WORK_TREE: root } : {};
  }

  /** Runs a command that may fail. Git never prompts, and takes paths literally. */
  attempt(args: string[], options: GitOptions = {}): Promise<GitResult> {
    if (args[0] === 'fetch') this.shallow = undefined;
    return runGit({
      cwd: this.root,
      ...options,
      args,
      config: [...this.config, ...(options.config ?? [])],
      env: { GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...this.env, ...options.env },
    });
  }

  /** The output of a command that must succeed. */
  async bytes(args: string[], options?: GitOptions): Promise<Buffer> {
    const { ok, started, stdout, stderr } = await this.attempt(args, options);
    if (ok) return stdout;
    if (!started) throw new UserError('git is not installed.', 'Install git, or run without --since.');
    throw new UserError(
      `git ${args[0]} failed in ${this.root}: ${stderr.trim().replace(/^fatal: /, '')}`,
      'Run within a working git checkout, or without --since. In a workflow, actions/checkout must run before this step.',
    );
  }

  /** For a question about objects, whose answer cannot change if they are named by id. It is then asked only once. */
  immutable(ids: string[], args: string[]): Promise<string> {
    if (!ids.every(isObjectId)) return this.output(args);
    return memoised(this.answers, args.join('\0'), () => this.output(args));
  }

  async output(args: string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString();
  }

  async line(args: string[], options?: GitOptions): Promise<string> {
    return (await this.output(args, options)).trim();
  }

  /** The fields of output that `-z` separates. */
  async fields(args: string[], options?: GitOptions): Promise<string[]> {
    return (await this.output(args, options)).split('\0').slice(0, -1);
  }

  /** The trimmed output, or nothing if the command fails. */
  async ask(args: string[]): Promise<string | undefined> {
    const result = await this.attempt(args);
    return result.ok ? result.stdout.toString().trim() : undefined;
  }
}
