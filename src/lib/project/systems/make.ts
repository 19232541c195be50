import { resolve } from 'node:path';
import { split } from 'shlex';
import { runProcess } from '../../system/process.js';
import { buildFrom, type Invocation } from '../build.js';
import { causeOfFailure, ConfigureFailure, type Configure } from './configure.js';
import { isCompiler, withoutLaunchers } from '../toolchain.js';

const DRY_RUN_TIMEOUT_MS = 60_000;
const DIRECTORY_CHANGE = /^\S*make(?:\[\d+\])?: (Entering|Leaving) directory [`'](.*)'$/;
const SHELL_COMMAND = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`|\\.|[^;&|()"'`\\])+/g;

/** Reads the compiler's commands from a dry run. That still runs `$(shell)` and remakes makefiles, hence the copy. */
export const configureMake: Configure = async (folder, copy, env) => {
  const args = ['--dry-run', '--keep-going', '--print-directory'];
  const result = await runProcess('make', args, { cwd: folder, env, timeoutMs: DRY_RUN_TIMEOUT_MS });
  const build = buildFrom('make', invocationsIn(result.stdout, folder), copy.source);
  if (build.commands.size === 0) throw new ConfigureFailure(causeOfFailure('make', result));
  return build;
};

function invocationsIn(output: string, folder: string): Invocation[] {
  const invocations: Invocation[] = [];
  const entered: string[] = [];
  for (const line of output.replaceAll('\\\n', ' ').split('\n')) {
    const change = DIRECTORY_CHANGE.exec(line);
    if (change?.[1] === 'Entering') entered.push(change[2] ?? folder);
    else if (change) entered.pop();
    let directory = entered.at(-1) ?? folder;
    for (const words of change ? [] : commandsIn(line)) {
      if (words[0] === 'cd') directory = resolve(directory, words[1] ?? '.');
      const start = words.some((word) => word.endsWith('libtool')) ? words.findIndex(isCompiler) : 0;
      const command = withoutLaunchers(words.slice(start));
      if (isCompiler(command[0] ?? '') && !command.some((word) => /^-(E|MM?)$/.test(word))) {
        invocations.push({ directory, words: command });
      }
    }
  }
  return invocations;
}

function commandsIn(line: string): string[][] {
  return (line.match(SHELL_COMMAND) ?? []).flatMap((command) => {
    try {
      // A dry run does not evaluate backquotes.
      return [split(command.replace(/`[^`]*`/g, ''))];
    } catch {
      return [];
    }
  });
}
