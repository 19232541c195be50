import { join } from 'node:path';
import { UserError } from '../model/errors.js';
import type { Toolchain } from '../model/project.js';
import { assetPath } from '../system/assets.js';
import { runProcess } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { compileObject, runCompiler } from './compiler.js';
import { memoised } from './memo.js';

export type GuardKind = 'kernel' | 'libc';

/** What to add to a program's link so that it runs guarded whenever `guardEnvironment` is set. */
export interface Guard {
  objects: string[];
  linkFlags: string[];
}

type BuiltGuard = Guard & { kind: GuardKind };

const SHARED_SOURCES = ['guard.c', 'paths.c', 'privileges.c'];
const FLAGS = ['-std=gnu11', '-O1', '-fPIC', '-U_FORTIFY_SOURCE'];

const guards = new Map<string, Promise<BuiltGuard>>();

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
  const mayUseKernel = process.platform === 'linux' && process.env.ASKELETON_GUARD !== 'libc';
  return memoised(guards, `${toolchain.c.command} ${mayUseKernel}`, async (): Promise<BuiltGuard> => {
    const kernel = mayUseKernel ? await kernelGuard(toolchain) : undefined;
    return kernel ? { ...kernel, kind: 'kernel' } : { ...(await libcGuard(toolchain)), kind: 'libc' };
  });
}

/** Undefined where the processor, the kernel's headers or the running kernel do not allow it. */
async function kernelGuard(toolchain: Toolchain): Promise<Guard | undefined> {
  const sources = ['probe.c', ...SHARED_SOURCES, 'seccomp.c', 'seccomp_handler.c'];
  const cwd = scratchFolder('guard');
  const probe = join(cwd, 'probe');
  const { objects } = await compileAndLink(toolchain, sources, ['-o', probe]);
  const works = objects && (await runProcess(probe, [], { cwd, env: guardEnvironment([cwd]) })).ok;
  return works ? { objects: objects.slice(1), linkFlags: [] } : undefined;
}

/** A shared library also stands before the C++ library's calls, and clashes with no name of the project's. */
async function libcGuard(toolchain: Toolchain): Promise<Guard> {
  const library = join(scratchFolder('guard'), 'libaskeleton_guard.so');
  const args = ['-shared', '-o', library, '-ldl'];
  const { objects, output } = await compileAndLink(toolchain, [...SHARED_SOURCES, 'libc.c'], args);
  if (!objects) {
    throw new UserError(
      `The guard that the code under test runs in does not build with ${toolchain.c.command}:\n${output}`,
      "Install the C library's headers (`sudo apt-get install build-essential`), or use --no-run.",
    );
  }
  return {
    objects: [],
    linkFlags: process.platform === 'linux' ? ['-Wl,--no-as-needed', library] : [library],
  };
}

async function compileAndLink(
  toolchain: Toolchain,
  sources: string[],
  linkArgs: string[],
): Promise<{ objects?: string[]; output: string }> {
  const files = sources.map((name) => assetPath('templates', 'guard', name));
  const results = await Promise.all(
    files.map((file) => compileObject(toolchain, { file, language: 'c', flags: FLAGS }, [])),
  );
  const objects: string[] = [];
  for (const result of results) {
    if (!('object' in result)) return { output: result.output };
    objects.push(result.object);
  }
  const { ok, stderr } = await runCompiler(toolchain, 'c', [...objects, ...linkArgs]);
  return { objects: ok ? objects : undefined, output: stderr };
}
