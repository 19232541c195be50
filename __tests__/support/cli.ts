import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** For a test of something else than the choice of cases: a case for each branch, and direct tests of `static` functions. */
export const EVERY_BRANCH = ['--choose=coverage', '--test-static'];

export interface CliResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Runs the bundled command line. `env` is added to this process's environment. */
export function runCli(cwd: string, args: string[], env: Record<string, string> = {}) {
  return new Promise<CliResult>((resolve) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    const child = execFile(process.execPath, [CLI, ...args], options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}
