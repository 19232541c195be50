import type { SimpleGitOptions } from 'simple-git';
import { childEnvironment } from '../system/environment.js';
import { underWatchdog, watchedEnvironment } from '../system/watchdog.js';

export type GitConfig = [key: string, value: string][];

export interface GitCommand {
  cwd: string;
  args: string[];
  /** Applies to this command only. */
  config: GitConfig;
  /** Added to the environment, from which secrets have been removed. */
  env?: Record<string, string>;
  input?: string | Buffer;
}

export interface GitResult {
  ok: boolean;
  /** False when git could not be started. */
  started: boolean;
  stdout: Buffer;
  stderr: string;
}

const TIMEOUT_MS = 30 * 60_000;

const failure = (stderr: string): GitResult => ({
  ok: false,
  started: true,
  stdout: Buffer.alloc(0),
  stderr,
});

/** The one place where git is started. Never rejects: a failure is in the result. */
export async function runGit({ cwd, args, config, env, input = '' }: GitCommand): Promise<GitResult> {
  const { simpleGit } = await import('simple-git');
  const environment = childEnvironment({ ...configVariables(config), ...env, ...watchedEnvironment() });
  const abort = AbortSignal.timeout(TIMEOUT_MS);
  const start = (resolve: (result: GitResult) => void): Promise<unknown> => {
    const options: Partial<SimpleGitOptions> = {
      baseDir: cwd,
      abort,
      // Both are ours or the user's own, such as GIT_SSL_CAINFO. Neither comes from the repository.
      allowEnvironment: Object.keys(environment),
      allowConfig: config.map(([key]) => key),
      completion: { onClose: true, onExit: false },
      // An empty buffer, unlike an empty string, closes git's input.
      input: () => Buffer.from(input),
      // Only this hook gets the exit code and the output as bytes.
      errors(_error, { exitCode, stdOut, stdErr }) {
        const [stdout, stderr] = [Buffer.concat(stdOut), Buffer.concat(stdErr).toString()];
        resolve({ ok: exitCode === 0, started: !(exitCode < 0), stdout, stderr });
        return undefined;
      },
    };
    return simpleGit(options).env(environment).outputHandler(skipWaitForOutput).raw(args);
  };
  const result = new Promise<GitResult>((resolve, reject) => {
    abort.addEventListener('abort', () => resolve(failure('it did not end in time')));
    start(resolve).catch(reject);
  });
  return underWatchdog(result.catch((error: Error) => failure(error.message)));
}

/** Configuration goes in the environment, because the list of processes would show a token in an argument. */
function configVariables(config: GitConfig): Record<string, string> {
  const pairs = config.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  return Object.fromEntries([['GIT_CONFIG_COUNT', String(config.length)], ...pairs]) as Record<
    string,
    string
  >;
}

/** simple-git waits 50 ms after a command that printed nothing. We wait for the pipes to close, so nothing can follow. */
function skipWaitForOutput(_command: string, stdout: NodeJS.ReadableStream): void {
  queueMicrotask(() => stdout.emit('data', Buffer.alloc(0)));
}
