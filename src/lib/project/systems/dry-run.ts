// Reads what `make --dry-run --debug=basic` printed.
import { resolve } from 'node:path';
import { split } from 'shlex';
import { runProcess } from '../../system/process.js';
import type { Invocation } from '../build.js';
import { isCompiler, withoutLaunchers } from '../toolchain.js';

export interface DryRun {
  /** Every command, and those of them that run a compiler. */
  commands: Invocation[];
  invocations: Invocation[];
  /** The files that make would have made. */
  targets: { directory: string; name: string }[];
}

/** Stands before the folder in which the lines that follow would run. */
export const FOLDER_MARK = 'askeleton: make is in ';

const TARGET = /^ *Must remake target [`'](.*)'\.$/;
const SHELL_COMMAND = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`|\\.|[^;&|()"'`\\])+/g;
// `pkg-config --libs zlib` or `sdl2-config --cflags`, which only print.
const FLAG_QUERY = /(?:`|\$\()((?:[\w.+-]+-config|pkgconf) --[\w .+=-]+)(?:2> ?\/dev\/null ?)?[`)]/g;

export async function readDryRun(
  output: string,
  folder: string,
  env: Record<string, string>,
): Promise<DryRun> {
  const run: DryRun = { commands: [], invocations: [], targets: [] };
  let current = folder;
  for (const line of (await withQueriesAnswered(output.replaceAll('\\\n', ' '), env)).split('\n')) {
    const mark = line.indexOf(FOLDER_MARK);
    const target = TARGET.exec(line)?.[1];
    if (mark >= 0) current = line.slice(mark + FOLDER_MARK.length) || folder;
    else if (target) run.targets.push({ directory: current, name: target });
    else run.commands.push(...placedCommandsIn(line, current));
  }
  return { ...run, invocations: run.commands.flatMap(compilerRunIn) };
}

/** A dry run leaves the shell's command substitutions as they are. */
async function withQueriesAnswered(output: string, env: Record<string, string>): Promise<string> {
  const answers = new Map<string, string>();
  for (const [, query = ''] of output.matchAll(FLAG_QUERY)) {
    if (answers.has(query)) continue;
    const [program = '', ...args] = query.trim().split(/ +/);
    const { stdout } = await runProcess(program, args, { env, timeoutMs: 10_000 });
    answers.set(query, stdout.replaceAll('\n', ' '));
  }
  return output.replace(FLAG_QUERY, (_, query: string) => answers.get(query) ?? '');
}

/** The commands of one line of shell, each with the folder in which it runs. */
export function placedCommandsIn(line: string, folder: string): Invocation[] {
  let directory = folder;
  return commandsIn(line).map((words) => {
    if (words[0] === 'cd') directory = resolve(directory, words[1] ?? '.');
    return { directory, words };
  });
}

export function compilerRunIn({ directory, words }: Invocation): Invocation[] {
  const isWrapped = words.some((word) => /(libtool|\/compile|\/depcomp)$/.test(word));
  const command = withoutLaunchers(words.slice(isWrapped ? words.findIndex(isCompiler) : 0));
  const compiles = isCompiler(command[0] ?? '') && !command.some((word) => /^-(E|MM?)$/.test(word));
  return compiles ? [{ directory, words: command }] : [];
}

function commandsIn(line: string): string[][] {
  return (line.match(SHELL_COMMAND) ?? []).flatMap((command) => {
    try {
      return [split(command.replace(/`[^`]*`/g, ''))];
    } catch {
      return [];
    }
  });
}
