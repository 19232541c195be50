import { UserError } from '../../../lib/model/errors.js';
import { runProcess, type ProcessOptions, type ProcessResult } from '../../../lib/system/process.js';

export type GitOptions = Pick<ProcessOptions, 'input' | 'encoding' | 'env' | 'cwd'>;

const SETTINGS: [string, string][] = [
  // The user's hooks are for the user's own commits, and must not be handed the token.
  ['core.hooksPath', '/dev/null'],
  ['core.fsmonitor', 'false'],
  ['core.sparseCheckout', 'false'],
  ['core.splitIndex', 'false'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
];

export const basicCredentials = (token: string): string =>
  Buffer.from(`x-access-token:${token}`).toString('base64');

/** Git in the user's checkout. It adds objects there, and leaves the index, refs and work tree alone. */
export class Git {
  private readonly settings: [string, string][];

  constructor(
    readonly root: string,
    serverUrl: string,
    token: string,
  ) {
    const header = `http.${new URL(serverUrl).origin}/.extraheader`;
    // The empty value drops the header that actions/checkout may have left: GitHub refuses two.
    const values = token ? ['', `AUTHORIZATION: basic ${basicCredentials(token)}`] : [];
    this.settings = [...SETTINGS, ...values.map((value): [string, string] => [header, value])];
  }

  attempt(args: string[], options: GitOptions = {}): Promise<ProcessResult> {
    // In the environment, where the list of processes does not show the token.
    const { settings } = this;
    const env: Record<string, string> = {
      GIT_TERMINAL_PROMPT: '0',
      GIT_LITERAL_PATHSPECS: '1',
      GIT_CONFIG_COUNT: String(settings.length),
      ...options.env,
    };
    settings.forEach(([key, value], index) => {
      env[`GIT_CONFIG_KEY_${index}`] = key;
      env[`GIT_CONFIG_VALUE_${index}`] = value;
    });
    return runProcess('git', args, { cwd: this.root, ...options, env });
  }

  async output(args: string[], options?: GitOptions): Promise<string> {
    const result = await this.attempt(args, options);
    if (result.ok) return result.stdout;
    throw new UserError(
      `git ${args[0]} failed in ${this.root}: ${result.stderr.trim()}`,
      'Check that git is installed and that actions/checkout runs before this step.',
    );
  }

  async line(args: string[], options?: GitOptions): Promise<string> {
    return (await this.output(args, options)).trim();
  }

  /** The fields of output that `-z` separates. */
  async fields(args: string[], options?: GitOptions): Promise<string[]> {
    return (await this.output(args, options)).split('\0').slice(0, -1);
  }

  /** The answer to a question that may have none. */
  async ask(args: string[]): Promise<string | undefined> {
    const result = await this.attempt(args);
    return result.ok ? result.stdout.trim() : undefined;
  }
}
