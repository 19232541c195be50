import { join } from 'node:path';
import type { BuildContext } from '../build/context.js';
import type { TargetBuild } from '../model/build.js';
import { runCompiler } from '../project/compiler.js';
import { parseErrors } from '../project/diagnostics.js';
import { testFlags } from '../project/flags.js';
import { assetPath } from '../system/assets.js';
import { writeFileAtomically } from '../system/files.js';
import { scratchFolder } from '../system/scratch.js';

/**
 * The first error of each of the `sources` that does not compile; of all, if the fault is in what they share.
 * They are checked as one unit, so that their headers are read once. `files` holds them and their fixture.
 */
export async function compileErrors(
  { project, outDir }: BuildContext,
  { command, target }: TargetBuild,
  files: Map<string, string>,
  sources: string[],
): Promise<Map<string, string>> {
  const folder = scratchFolder('fuzz');
  for (const [name, text] of files) writeFileAtomically(join(folder, name), text);
  const input = sources.map(
    (name, index) =>
      `#define LLVMFuzzerTestOneInput askeleton_entry_${index}\n#include "${name}"\n#undef LLVMFuzzerTestOneInput\n`,
  );
  const includes = [
    folder,
    join(outDir, target.folder),
    ...['runtime', 'fuzz'].map((name) => assetPath('templates', name)),
  ];
  const { ok, stderr } = await runCompiler(
    project.toolchain,
    'c++',
    [
      ...includes.map((path) => `-I${path}`),
      `-iquote${project.root}`,
      ...testFlags(command),
      '-w',
      '-fsyntax-only',
      '-x',
      'c++',
      '-',
    ],
    { input: input.join(''), cwd: folder },
  );
  if (ok) return new Map();

  const errors = parseErrors(stderr);
  const blamed = errors.flatMap((error): [string, string][] => {
    const isAt = (name: string): boolean =>
      [error, ...error.context].some(({ file }) => file === name || file.endsWith(`/${name}`));
    const source = sources.find(isAt);
    return source ? [[source, error.message]] : [];
  });
  const general = errors[0]?.message ?? 'the compiler failed';
  return new Map(blamed.length > 0 ? blamed.toReversed() : sources.map((name) => [name, general]));
}
