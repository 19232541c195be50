import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const RUNNER_VARIABLE = /^(INPUT_|ACTIONS_|GITHUB_|RUNNER_|STATE_)/;
const SECRET_VARIABLE = /TOKEN|SECRET|PASSW|CREDENTIAL|(^|_)KEY($|_)|^GIT_CONFIG_|^SSH_AUTH_SOCK$/i;
// An outer make would hand its job server and variables to ours.
const MAKE_VARIABLE = /^(MAKEFLAGS|MFLAGS|MAKELEVEL)$/;

/** The environment for a child: ours without secrets, and with tool messages in English so that they parse. */
export function childEnvironment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  const hidden = [RUNNER_VARIABLE, SECRET_VARIABLE, MAKE_VARIABLE];
  const kept = Object.entries(process.env).filter(([name]) => !hidden.some((pattern) => pattern.test(name)));
  return { ...Object.fromEntries(kept), LC_ALL: 'C', ...extra };
}

/** The file that a program's bare name stands for. */
export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}
