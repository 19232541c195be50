import { UserError } from '../model/errors.js';
import { runGit, type GitCommand, type GitConfig, type GitResult } from './run.js';

export type GitOptions = Partial<Omit<GitCommand, 'args'>>;

/** How to authenticate to the server of `origin`. */
export interface Credentials {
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

export const basicCredentials = (token: string): string =>
  Buffer.from(`x-access-token:${token}`).toString('base64');

function authorization({ serverUrl, token }: Credentials): GitConfig {
  const header = `http.${new URL(serverUrl).origin}/.extraheader`;
  // The empty value drops the header that actions/checkout may have left: GitHub refuses two.
  const values = token ? ['', `AUTHORIZATION: basic ${basicCredentials(token)}`] : [];
  return values.map((value) => [header, value]);
}

/** Git in the user's checkout. We add objects there, and leave its index, branches and work tree alone. */
export class Git {
  private readonly config: GitConfig;

  constructor(
    readonly root: string,
    credentials?: Credentials,
  ) {
    this.config = [...CONFIG, ...(credentials ? authorization(credentials) : [])];
  }

  /** Runs a command that may fail. Git never prompts, and takes paths literally. */
  attempt(args: string[], options: GitOptions = {}): Promise<GitResult> {
    return runGit({
      cwd: this.root,
      ...options,
      args,
      config: [...this.config, ...(options.config ?? [])],
      env: { GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...options.env },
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
