import { join, parse } from 'node:path';
import { memoised } from '../model/memo.js';
import type { Toolchain } from '../model/project.js';
import { runProcess } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import { runCompiler } from './compiler.js';
import { includesIn, isStandardHeader } from './includes.js';

/** What every program is probed with. */
export const BASIC_LIBRARIES = ['-lm', '-pthread', '-ldl'];
/** Parts of the C and C++ runtimes that some systems keep apart. */
export const SYSTEM_LIBRARIES = ['-latomic', '-lrt', '-lutil', '-lresolv', '-lcrypt', '-lstdc++fs'];

const CXX_SYMBOL = /^(_Z|__cxa_|__gxx_|__dynamic_cast|__once_proxy)/;
const answers = perRun(() => new Map<string, Map<string, boolean>>());
const packages = perRun(() => new Map<string, Promise<string[]>>());

/** Those of the symbols that the standard libraries, with these linker arguments, define. */
export async function definedBy(
  toolchain: Toolchain,
  libraries: string[],
  symbols: string[],
): Promise<Set<string>> {
  const known = memoised(answers(), JSON.stringify([toolchain, libraries]), () => new Map<string, boolean>());
  const open = symbols.filter((symbol) => !known.has(symbol));
  if (open.length > 0) {
    const found = await askLinker(toolchain, libraries, open);
    for (const symbol of open) known.set(symbol, found(symbol));
  }
  return new Set(symbols.filter((symbol) => known.get(symbol)));
}

async function askLinker(
  toolchain: Toolchain,
  libraries: string[],
  symbols: string[],
): Promise<(symbol: string) => boolean> {
  const language = symbols.some((symbol) => CXX_SYMBOL.test(symbol)) ? 'c++' : 'c';
  const args = ['-shared', '-o', join(scratchFolder('link'), 'probe.so')];
  const traced = symbols.map((symbol) => `-Wl,-u,${symbol},-y,${symbol}`);
  const all = [...args, '-Wl,--no-demangle,--no-as-needed', ...traced, ...libraries, '-lc'];
  const { stdout, stderr } = await runCompiler(toolchain, language, all);
  const found = new Set(
    [...`${stdout}\n${stderr}`.matchAll(/definition of ([^\s@]+)/g)].map((match) => match[1]),
  );
  return (symbol) => found.has(symbol);
}

/** The libraries that code with these texts may want, going by the installed headers that it includes. */
export async function impliedLibraries(texts: string[]): Promise<string[]> {
  const includes = texts.flatMap(includesIn).filter(({ name, quoted }) => !quoted && name.includes('.'));
  const names = includes
    .filter(({ name }) => !isStandardHeader(name))
    .flatMap(({ name }) => [parse(name.split('/')[0] ?? '').name, parse(name).name])
    .filter((name) => /^\w[\w+-]*$/.test(name));
  const libraries: string[] = [];
  for (const name of [...new Set(names)].sort()) {
    const registered = await memoised(packages(), name, async () => {
      const { ok, stdout } = await runProcess('pkg-config', ['--libs-only-l', name]);
      return ok ? (stdout.match(/-l\S+/g) ?? []) : [];
    });
    libraries.push(...registered, `-l${name.replace(/^lib(?=.)|(?<=.)lib$/, '')}`);
  }
  return libraries;
}
