// The flags that change how data is laid out. Our runtime shares structs with the tests, so it needs them too.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project, Toolchain } from '../model/project.js';
import { runProcess } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import type { Build } from './build.js';
import { runCompiler } from './compiler.js';
import { describeCrossBuild } from './cross.js';
import { guardKind } from './guard.js';
import { withAbiFlags } from './toolchain.js';

export const M32 = '-m32';

const PROBE = '#include <string>\nint main() { return std::string(sizeof(long), 0).size() != 4; }\n';

/** The toolchain with as much of the build's ABI as this machine can run, and warnings of the rest. */
export async function matchAbi(
  build: Build,
  plain: Toolchain,
  objection: (narrow: Toolchain, asked: boolean) => Promise<string | undefined> | undefined,
): Promise<{ toolchain: Toolchain; warnings: string[] }> {
  const { cross, is32Bit = false } = build;
  const wants32Bits = is32Bit || (cross?.pointerBits !== undefined && cross.pointerBits <= 32);
  const narrow = withAbiFlags(plain, [M32]);
  const obstacle = wants32Bits && ((await lackOf32Bits(narrow)) ?? (await objection(narrow, !cross)));
  const has32Bits = wants32Bits && !obstacle;
  const flags = [...(has32Bits ? [M32] : []), ...(hasShortEnums(build) ? ['-fshort-enums'] : [])];

  const difference = cross
    ? describeCrossBuild(cross, plain.c.command, has32Bits ? 32 : 64)
    : obstacle && 'The build asks for -m32, but the recorded values are those of 64-bit code.';
  const warnings = difference ? [[difference, obstacle].filter(Boolean).join(' ')] : [];
  return { toolchain: withAbiFlags(plain, flags), warnings };
}

/**
 * Puts a 32-bit program where no device is. By default it lies in an STM32's flash or, if it is position-independent,
 * has its heap somewhere among the peripherals, and in another place in each run.
 */
export const placementFlags = ({ isCrossBuild, toolchain }: Project): string[] =>
  isCrossBuild && toolchain.c.abiFlags?.includes(M32) ? ['-no-pie', '-Wl,-Ttext-segment=0x9000000'] : [];

async function lackOf32Bits(toolchain: Toolchain): Promise<string | undefined> {
  if (process.arch !== 'x64') return 'Only an x86-64 machine runs the tests as 32-bit code.';
  const cwd = scratchFolder('probe');
  writeFileSync(join(cwd, 'probe.cpp'), PROBE);
  const { ok } = await runCompiler(toolchain, 'c++', ['probe.cpp', '-o', 'probe'], { cwd });
  if (!ok) return '32-bit tests need `sudo apt-get install g++-multilib`.';
  // The 32-bit sanitizers call the C library while they start, which the other guard cannot stand before.
  const runs = (await runProcess(join(cwd, 'probe'), [])).ok && (await guardKind(toolchain)) === 'kernel';
  return runs ? undefined : 'This kernel cannot run 32-bit code under the guard.';
}

function hasShortEnums({ commands }: Build): boolean {
  const short = [...commands.values()].filter(
    ({ flags }) => flags.findLast((flag) => /^-f(no-)?short-enums$/.test(flag)) === '-fshort-enums',
  );
  return short.length * 2 > commands.size;
}
