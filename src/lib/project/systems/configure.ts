// What the readers of all build systems share.
import { asJob } from '../../system/jobs.js';
import { runProcess, type ProcessResult } from '../../system/process.js';
import type { Build } from '../build.js';
import type { WorkCopy } from '../work-copy.js';

export interface ConfigureRequest {
  /** The project's folder, within the copy. */
  folder: string;
  copy: WorkCopy;
  env: Record<string, string>;
  /** The user's `--configure-arg` and `--preset`. */
  args: string[];
  preset?: string;
}

/** Asks a build system how it compiles the project. */
export type Configure = (request: ConfigureRequest) => Promise<Build>;

/** A build system could not tell how the project is compiled. */
export class ConfigureFailure extends Error {
  constructor(
    cause: string,
    /** All that the tool printed. */
    readonly output = cause,
  ) {
    super(cause);
  }
}

export const GENERATE_TIMEOUT_MS = 60_000;
export const DOWNLOAD_TIMEOUT_MS = 120_000;
const CONFIGURE_TIMEOUT_MS = 10 * 60_000;

// No client knows this scheme, so a download fails before it opens a connection.
const NO_PROXY_AT_ALL = 'offline://offline';

/** The environment in which a build script's download fails at once, where it might hang for minutes. */
export const OFFLINE: Record<string, string> = {
  GIT_ALLOW_PROTOCOL: 'file',
  ...Object.fromEntries(
    ['http', 'https', 'ftp', 'all'].flatMap((scheme) => [
      [`${scheme}_proxy`, NO_PROXY_AT_ALL],
      [`${scheme.toUpperCase()}_PROXY`, NO_PROXY_AT_ALL],
    ]),
  ),
  no_proxy: '',
  NO_PROXY: '',
};

/** Runs a step of a build system without the network, unless `downloadMs` gives it that long with one. */
export async function runTool(
  tool: string,
  args: string[],
  { folder, env }: Pick<ConfigureRequest, 'folder' | 'env'>,
  downloadMs?: number,
): Promise<void> {
  const options = {
    cwd: folder,
    env: { ...env, GIT_TERMINAL_PROMPT: '0', ...(downloadMs === undefined && OFFLINE) },
    timeoutMs: downloadMs ?? CONFIGURE_TIMEOUT_MS,
  };
  const result = await asJob(() => runProcess(tool, args, options));
  if (!result.ok) throw failureOf(tool, result);
}

/** The failure of a step, or nothing if it worked. */
export function failureIn(step: Promise<unknown>): Promise<ConfigureFailure | undefined> {
  return step.then(
    () => undefined,
    (error: unknown) => {
      if (error instanceof ConfigureFailure) return error;
      throw error;
    },
  );
}

export function failureOf(tool: string, result: ProcessResult, otherwise?: string): ConfigureFailure {
  const output = `${result.stderr}\n${result.stdout}`;
  if (result.code === 127 && result.stderr.includes('ENOENT'))
    return new ConfigureFailure(`${tool} is not installed`, `${tool}: not found`);
  if (result.timedOut) return new ConfigureFailure(`${tool} took too long`, output);
  const lines = output.split('\n').map((line) => line.trim());
  const first = lines.findIndex((line) => /(^|\W)error\b|\*\*\*|: not found$|^Can't exec/i.test(line));
  const cause =
    first < 0
      ? (otherwise ?? lines.find(Boolean) ?? `${tool} failed`)
      : lines.slice(first, first + (lines[first]?.endsWith(':') ? 2 : 1)).join(' ');
  return new ConfigureFailure(cause, output);
}
