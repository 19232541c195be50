import { UserError } from '../model/errors.js';
import { runProcess, type ProcessResult } from '../system/process.js';

const FETCH_TIMEOUT_MS = 5 * 60_000;

/** Runs git without prompts, and with paths that mean themselves. */
export function tryGit(
  root: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<ProcessResult> {
  return runProcess('git', args, {
    cwd: root,
    env: { GIT_TERMINAL_PROMPT: '0', GIT_LITERAL_PATHSPECS: '1', ...env },
    timeoutMs: FETCH_TIMEOUT_MS,
  });
}

/** What git printed. */
export async function git(root: string, args: string[], env?: Record<string, string>): Promise<string> {
  const { ok, code, stdout, stderr } = await tryGit(root, args, env);
  if (ok) return stdout;
  if (code === 127) throw new UserError('git is not installed.', 'Install git, or run without --since.');
  throw new UserError(
    `git failed in ${root}: ${stderr.trim().replace(/^fatal: /, '')}`,
    'Run within a working git checkout, or without --since.',
  );
}

/** The entries of what `-z` printed. */
export const entriesIn = (output: string): string[] => output.split('\0').filter(Boolean);
