import { guardEnvironment } from '../../project/guard.js';
import { listSymbols } from '../../project/symbols.js';
import { runProcess } from '../../system/process.js';
import { scratchFolder } from '../../system/scratch.js';
import type { ExplorerProgram } from './build.js';

export interface FailedInitialiser {
  /** The name of its function. A C++ source has one for all its variables. */
  name: string;
  /** Completes "a static initialiser …". */
  ending: string;
  /** The program cannot go on after it: it hangs, or the guard stops it. */
  isFatal: boolean;
  /** The other source that it belongs to, with its object. Absent for one of the target itself. */
  linked?: { file: string; object: string };
}

const START_LIMIT_MS = 10_000;
/** The lines that `templates/build/startup.c.liquid` prints. */
const BEGINS = /^askeleton: begins ([\da-f]+)\n/m;
const RETURNS = /^askeleton: returns$/m;
const ABANDONED = /^askeleton: a static initialiser (.*)\n/m;

/** Starts an explorer that was built to go on after a failing initialiser, and tells which ones fail. */
export async function failedInitialisers(program: ExplorerProgram): Promise<FailedInitialiser[]> {
  const [command = '', ...args] = program.command;
  const cwd = scratchFolder('cases');
  const env = { ...guardEnvironment([cwd]), ASAN_OPTIONS: '', UBSAN_OPTIONS: '' };
  const { stderr, timedOut } = await runProcess(command, args, {
    cwd,
    env,
    input: '',
    timeoutMs: START_LIMIT_MS,
  });
  const [, ...parts] = stderr.split(BEGINS);
  const [symbols = [], ...ofLinked] = await Promise.all(
    [program.executable, ...program.linkedObjects].map((file) =>
      listSymbols([file], ['-S', '--defined-only']),
    ),
  );
  return parts.flatMap((address, at): FailedInitialiser[] => {
    const output = parts[at + 1] ?? '';
    if (at % 2 === 1 || RETURNS.test(output)) return [];
    const { name = '' } =
      symbols.find((each) => each.address === parseInt(address, 16) && each.size > 0) ?? {};
    const owner = ofLinked.findIndex((list) => list.some((each) => each.name === name));
    const [file, object] = [program.linked[owner], program.linkedObjects[owner]];
    const [said = '', how] = output.split(ABANDONED);
    const ending = how ?? (timedOut ? 'hangs' : 'ends the program');
    const lines = said.split('\n').map((line) => line.trim());
    const quoted = lines
      .filter((line) => line && !line.endsWith('outside any call'))
      .slice(-2)
      .join(' ');
    return [
      {
        name,
        ending: quoted ? `${ending}: ${quoted}` : ending,
        isFatal: how === undefined,
        linked: file && object ? { file, object } : undefined,
      },
    ];
  });
}
