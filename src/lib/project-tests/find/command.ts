// Reads `--test-command`. It is never run, since the guard can watch only a program that we link.
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Invocation } from '../../project/build.js';
import { isWithin, readTextOrNothing } from '../../project/paths.js';
import type { ConfigureRequest } from '../../project/systems/configure.js';
import { compilerRunIn, placedCommandsIn } from '../../project/systems/dry-run.js';
import { isCompiler } from '../../project/toolchain.js';
import { globSync } from 'tinyglobby';
import { commandsOfMake, type Commands } from './make.js';

const MAX_SCRIPT_DEPTH = 3;
const USUAL_VARIABLES = { CC: 'cc', CXX: 'c++', CFLAGS: '', CXXFLAGS: '', CPPFLAGS: '', LDFLAGS: '' };
const OWN_FOLDER =
  /\$\(\s*(cd\s+"?\$\(\s*)?dirname\s+"?\$\{?(0|BASH_SOURCE[^"]*)\}?"?\s*\)("?\s*&&\s*pwd\s*\))?/g;

/** The commands that it comes to, through the project's shell scripts and makefiles. */
export async function commandsBehind(command: string, request: ConfigureRequest): Promise<Commands> {
  const commands: Invocation[] = [];
  for (const each of readShell(command, request.folder, request.copy.source, request.folder, 0)) {
    const [program = '', ...args] = each.words;
    const isMake = /^g?make$/.test(basename(program)) && isWithin(request.copy.source, each.directory);
    const made = isMake ? await commandsOfMake({ ...request, folder: each.directory }, [], args) : undefined;
    commands.push(each, ...(made?.commands ?? []));
  }
  const expanded = commands.map(withPatternsExpanded);
  return { commands: expanded, invocations: expanded.flatMap(compilerRunIn) };
}

/** CTest's options that choose tests, if one of the commands runs it. */
export function ctestFilterIn({ commands }: Commands): string[] {
  const words = commands.find((each) => basename(each.words[0] ?? '') === 'ctest')?.words ?? [];
  return words.flatMap((word, at) => (/^-(R|E|L|LE)$/.test(word) ? [word, words[at + 1] ?? ''] : []));
}

/** Follows plain assignments, `cd` and other scripts. Conditions and loops are read as if each line ran once. */
function readShell(text: string, start: string, root: string, home: string, depth: number): Invocation[] {
  const variables = new Map(Object.entries(USUAL_VARIABLES));
  const found: Invocation[] = [];
  let folder = start;
  for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
    const known = line
      .replace(/^\s*#.*/, '')
      .replace(OWN_FOLDER, () => home)
      .replace(
        /\$(?:(\w+)|\{(\w+)(?::?[-=]([^}]*))?\})/g,
        (all, plain?: string, braced?: string, otherwise?: string) =>
          variables.get(plain ?? braced ?? '') || (otherwise ?? variables.get(plain ?? braced ?? '') ?? all),
      );
    for (const command of placedCommandsIn(known, folder)) {
      folder = command.directory;
      const words = command.words.filter((word) => word !== 'export');
      const [, name, value = ''] = (words.length === 1 && /^(\w+)=(.*)$/s.exec(words[0] ?? '')) || [];
      if (name) variables.set(name, value);
      const script = depth < MAX_SCRIPT_DEPTH ? scriptRunBy(command, root) : undefined;
      found.push(command);
      if (script)
        found.push(...readShell(readTextOrNothing(script), folder, root, resolve(script, '..'), depth + 1));
    }
  }
  return found;
}

function scriptRunBy({ directory, words }: Invocation, root: string): string | undefined {
  const name = words.find((word) => !/^(\w+=.*|(.*\/)?(ba|da)?sh|-\w+|exec)$/.test(word));
  const path = resolve(directory, name ?? '');
  const isScript = (): boolean => path.endsWith('.sh') || /^#!.*\b(ba|da)?sh\b/.test(readTextOrNothing(path));
  return name && isWithin(root, path) && existsSync(path) && isScript() ? path : undefined;
}

function withPatternsExpanded({ directory, words }: Invocation): Invocation {
  if (!isCompiler(words[0] ?? '')) return { directory, words };
  const expand = (word: string): string[] =>
    /^[^-].*\*|^\*/.test(word) ? globSync(word, { cwd: directory }).sort() : [word];
  return { directory, words: words.flatMap(expand) };
}
