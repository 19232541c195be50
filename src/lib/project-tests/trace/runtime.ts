import type { Toolchain } from '../../model/project.js';
import { compileTogether } from '../../project/together.js';
import { assetPath } from '../../system/assets.js';

const SOURCES = [
  ...['child.c', 'divert.c'].map((name) => assetPath('templates', 'record', name)),
  ...['log.c', 'lines.c', 'calls.c', 'trampoline.c', 'switch.c', 'start.c'].map((name) =>
    assetPath('templates', 'trace', name),
  ),
];

/** The object that traces a test from within. */
export async function traceRuntime(toolchain: Toolchain): Promise<string> {
  // An exception that passes through a traced call must run its clean-up.
  const result = await compileTogether(toolchain, SOURCES, ['-O0', '-fPIE', '-fexceptions']);
  if ('object' in result) return result.object;
  throw new Error(`The trace does not build with ${toolchain.c.command}: ${result.errors[0]?.message ?? ''}`);
}
