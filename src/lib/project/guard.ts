import { join } from 'node:path';
import { UserError } from '../model/errors.js';
import { memoised } from '../model/memo.js';
import type { Toolchain } from '../model/project.js';
import { assetPath } from '../system/assets.js';
import { runProcess } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { perRun } from '../system/run-state.js';
import { runCompiler } from './compiler.js';
import { compileTogether } from './together.js';

export type GuardKind = 'kernel' | 'libc';

/** What to add to a program's link so that it runs guarded whenever `guardEnvironment` is set. */
export interface Guard {
  objects: string[];
  linkFlags: string[];
}

type BuiltGuard = Guard & { kind: GuardKind };

const SHARED_SOURCES = ['guard.c', 'paths.c', 'privileges.c'];
const FLAGS = ['-O1', '-fPIC', '-U_FORTIFY_SOURCE'];

const guards = perRun(() => new Map<string, Promise<BuiltGuard>>());

export async function buildGuard(toolchain: Toolchain): Promise<Guard> {
  const { objects, linkFlags } = await strongestGuard(toolchain);
  return { objects, linkFlags };
}

export async function guardKind(toolchain: Toolchain): Promise<GuardKind> {
  return (await strongestGuard(toolchain)).kind;
}

/** Switches the guard on. The folders must exist, and the first is the scratch folder. */
export function guardEnvironment(writableFolders: string[]): Record<string, string> {
  return {
    ASKELETON_GUARD_FOLDERS: writableFolders.join('\n'),
    TMPDIR: writableFolders[0] ?? '',
    // The leak check traces the process, and Clang's symbolizer is a process of its own.
    LSAN_OPTIONS: 'detect_leaks=0',
    ASAN_SYMBOLIZER_PATH: '',
    UBSAN_SYMBOLIZER_PATH: '',
  };
}

function strongestGuard(toolchain: Toolchain): Promise<BuiltGuard> {
  const mayUseKernel = process.env.ASKELETON_GUARD !== 'libc';
  return memoised(guards(), JSON.stringify([toolchain.c, mayUseKernel]), async (): Promise<BuiltGuard> => {
    const kernel = mayUseKernel ? await kernelGuard(toolchain) : undefined;
    return kernel ? { ...kernel, kind: 'kernel' } : { ...(await libcGuard(toolchain)), kind: 'libc' };
  });
}

/** Undefined where the processor, the kernel's headers or the running kernel do not allow it. */
async function kernelGuard(toolchain: Toolchain): Promise<Guard | undefined> {
  const sources = [...SHARED_SOURCES, 'seccomp.c', 'seccomp_handler.c'];
  const cwd = scratchFolder('guard');
  const probe = join(cwd, 'probe');
  const { object } = await compileAndLink(toolchain, sources, [guardFile('probe.c'), '-o', probe]);
  const works = object && (await runProcess(probe, [], { cwd, env: guardEnvironment([cwd]) })).ok;
  return works ? { objects: [object], linkFlags: [] } : undefined;
}

/** A shared library also stands before the C++ library's calls, and clashes with no name of the project's. */
async function libcGuard(toolchain: Toolchain): Promise<Guard> {
  const library = join(scratchFolder('guard'), 'libaskeleton_guard.so');
  const args = ['-shared', '-o', library, '-ldl'];
  const { object, output } = await compileAndLink(toolchain, [...SHARED_SOURCES, 'libc.c'], args);
  if (!object) {
    throw new UserError(
      `The guard that the code under test runs in does not build with ${toolchain.c.command}:\n${output}`,
      "Install the C library's headers (`sudo apt-get install build-essential`), or use --no-run.",
    );
  }
  return { objects: [], linkFlags: ['-Wl,--no-as-needed', library] };
}

async function compileAndLink(
  toolchain: Toolchain,
  sources: string[],
  linkArgs: string[],
): Promise<{ object?: string; output: string }> {
  const result = await compileTogether(toolchain, sources.map(guardFile), FLAGS);
  if (!('object' in result)) return { output: result.output };
  const { ok, stderr } = await runCompiler(toolchain, 'c', [result.object, ...linkArgs]);
  return { object: ok ? result.object : undefined, output: stderr };
}

const guardFile = (name: string): string => assetPath('templates', 'guard', name);
