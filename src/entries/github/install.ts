import { installCommand } from '../../lib/build/frameworks.js';
import { UserError } from '../../lib/model/errors.js';
import type { Log } from '../../lib/model/log.js';
import type { Framework } from '../../lib/model/options.js';
import { runProcess, type ProcessResult } from '../../lib/system/process.js';

/** Hosted runners have compilers but no test framework. */
export async function installFramework(framework: Framework, log: Log): Promise<void> {
  const words = installCommand(framework);
  log.progress(`Installing the test framework: ${words.join(' ')}`);
  let result = await asRoot(words);
  if (!result.ok && words[0] === 'apt-get') {
    // An image's package lists are often stale, and a container's are empty.
    await asRoot(['apt-get', 'update']);
    result = await asRoot(words);
  }
  if (result.ok) return;
  throw new UserError(
    `${words.join(' ')} failed: ${result.stderr.trim().slice(-1000)}`,
    'Install the framework in an earlier step, or set `framework: c`, which needs none.',
  );
}

function asRoot(words: string[]): Promise<ProcessResult> {
  const needsSudo = process.getuid?.() !== 0 && words[0] !== 'brew';
  const [command = '', ...args] = needsSudo ? ['sudo', '--non-interactive', ...words] : words;
  return runProcess(command, args, { env: { DEBIAN_FRONTEND: 'noninteractive' }, timeoutMs: 10 * 60_000 });
}
