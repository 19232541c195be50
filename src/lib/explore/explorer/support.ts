import { readdirSync } from 'node:fs';
import { machine } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../model/errors.js';
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Project, Toolchain } from '../../model/project.js';
import { supportsFlags } from '../../project/compiler.js';
import { buildGuard } from '../../project/guard.js';
import { rootHidingFlags } from '../../project/object-cache.js';
import { readSymbols } from '../../project/symbols.js';
import { compileTogether } from '../../project/together.js';
import { assetPath } from '../../system/assets.js';
import { runProcess } from '../../system/process.js';
import { perRun } from '../../system/run-state.js';

/** What all explorers of a run are built with. */
export interface Instrumentation {
  sanitized: boolean;
  compileFlags: string[];
}

const SANITIZERS = [
  '-fsanitize=address,undefined,float-cast-overflow',
  '-fno-sanitize=vptr',
  '-fno-sanitize-recover=all',
];
export const RUNTIME = assetPath('templates', 'runtime');
export const EXPLORER = assetPath('templates', 'explorer');

const instrumentations = perRun(() => new Map<Toolchain, Promise<Instrumentation>>());
const supports = perRun(() => new Map<Toolchain, Promise<string[]>>());
let addressFixing: Promise<string[]> | undefined;

export function instrumentationFor(toolchain: Toolchain): Promise<Instrumentation> {
  return memoised(instrumentations(), toolchain, async () => {
    if (process.platform !== 'linux' || !['x64', 'arm64'].includes(process.arch)) {
      throw new UserError(
        `askeleton runs code only on Linux for x86-64 and ARM64, and this is ${process.platform} on ${process.arch}.`,
        'Run it in a Linux container, or write tests without recording them with --no-run.',
      );
    }
    const isClang = toolchain['c++'].family === 'clang';
    const sanitizers = [...SANITIZERS, ...(isClang ? ['-fno-sanitize=function'] : [])];
    const sanitized =
      process.env.ASKELETON_SANITIZERS !== 'off' && (await supportsFlags(toolchain, 'c++', sanitizers));
    const coverage = `-fsanitize-coverage=trace-pc,trace-cmp${isClang ? ',no-prune' : ''}`;
    // Library calls stay calls, so that the sanitizer shows their operands.
    const plain = [
      '-O0',
      '-gdwarf-4',
      '-g1',
      '-w',
      '-fno-pie',
      '-fno-builtin',
      '-fno-omit-frame-pointer',
      '-U_FORTIFY_SOURCE',
    ];
    return {
      sanitized,
      compileFlags: [...plain, '-D_GLIBCXX_ASSERTIONS', coverage, ...(sanitized ? sanitizers : [])],
    };
  });
}

/** What the project's code is compiled with for an explorer. Two commits share the objects that they agree on. */
export async function explorerFlags({ toolchain, root }: Project): Promise<string[]> {
  return [...(await instrumentationFor(toolchain)).compileFlags, ...rootHidingFlags(toolchain, root)];
}

/**
 * The words before a command that switch address randomisation off, where the machine allows it. Code that
 * looks at an address would otherwise seem to behave differently in the explorers of two commits.
 */
export function fixedAddresses(): Promise<string[]> {
  const words = ['setarch', machine(), '--addr-no-randomize'];
  return (addressFixing ??= runProcess('setarch', [...words.slice(1), 'true']).then(({ ok }) =>
    ok ? words : [],
  ));
}

/** The linker arguments that turn thunks and instrumented code into a guarded explorer. */
export function explorerLinkArguments(toolchain: Toolchain): Promise<string[]> {
  return memoised(supports(), toolchain, async () => {
    const { sanitized } = await instrumentationFor(toolchain);
    const sourcesIn = (folder: string, pattern: RegExp): string[] =>
      readdirSync(folder)
        .filter((name) => pattern.test(name))
        .sort()
        .map((name) => join(folder, name));
    const own = sourcesIn(EXPLORER, /\.c$/);
    const values = sourcesIn(RUNTIME, /^askeleton_value.*\.c$/);
    const flags = [
      '-O1',
      '-fno-builtin',
      '-fno-pie',
      '-fno-omit-frame-pointer',
      `-I${RUNTIME}`,
      ...(sanitized ? ['-DASKELETON_SANITIZED'] : []),
    ];
    const [guard, ...objects] = await Promise.all([
      buildGuard(toolchain),
      compileSupport(toolchain, own, flags),
      // Reading a result can overrun it, as it would in the delivered test.
      compileSupport(toolchain, values, [...flags, ...(sanitized ? ['-fsanitize=address'] : [])]),
    ]);
    const { strong } = await readSymbols(at(objects, 0));
    const wrapped = [...strong].flatMap((name) =>
      name.startsWith('__wrap_') ? `-Wl,--wrap=${name.slice('__wrap_'.length)}` : [],
    );
    return [
      ...objects,
      ...guard.objects,
      ...guard.linkFlags,
      ...wrapped,
      '-no-pie',
      '-pthread',
      ...(sanitized ? [SANITIZERS[0] ?? ''] : []),
    ];
  });
}

async function compileSupport(toolchain: Toolchain, files: string[], flags: string[]): Promise<string> {
  const result = await compileTogether(toolchain, files, flags);
  if ('object' in result) return result.object;
  throw new UserError(
    `The explorer does not build with ${toolchain.c.command}:\n${result.output}`,
    'Install the C headers with `sudo apt-get install build-essential`.',
  );
}
