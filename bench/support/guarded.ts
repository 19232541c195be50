import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { join as shellLine } from 'shlex';
import { runCompiler } from '../../src/lib/project/compiler.js';
import { buildGuard, guardEnvironment } from '../../src/lib/project/guard.js';
import { findToolchain } from '../../src/lib/project/toolchain.js';
import { perRun } from '../../src/lib/system/run-state.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';

const guardLibrary = perRun(async (): Promise<string> => {
  const toolchain = await findToolchain({}, {}, false);
  const { objects, linkFlags } = await buildGuard(toolchain);
  const library = join(scratchFolder('guard'), 'libguard.so');
  const { ok, stderr } = await runCompiler(toolchain, 'c', [
    '-shared',
    ...objects,
    ...linkFlags,
    '-o',
    library,
  ]);
  if (!ok) throw new Error(stderr);
  return library;
});

/** A script that runs its arguments under the guard, where they may write only in this folder. */
export async function guardScript(folder: string): Promise<string> {
  const variables = {
    ...guardEnvironment([folder]),
    LD_PRELOAD: await guardLibrary(),
    ASAN_OPTIONS: 'verify_asan_link_order=0',
  };
  const assignments = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
  const script = join(scratchFolder('guard'), 'guarded');
  writeFileSync(script, `#!/bin/sh\nexec env ${shellLine(assignments)} "$@"\n`, { mode: 0o755 });
  return script;
}
