// Equal optimised object code proves that an edit changes nothing, whether or not any input reaches it.
import { readFileSync } from 'node:fs';
import { FIXED_MACROS } from '../../lib/analyze/source/preprocess.js';
import type { Project } from '../../lib/model/project.js';
import { compileObject } from '../../lib/project/compiler.js';
import { rootHidingFlags } from '../../lib/project/object-cache.js';

/** Calls of the library stay, or a lost `free` could vanish together with its `malloc`. */
const OPTIMISED = ['-O2', '-g0', '-w', '-fno-lto', '-fno-builtin', '-U_FORTIFY_SOURCE', ...FIXED_MACROS];

/** The object, if a source compiles to the same bytes in both versions. `keepsInline` also emits the inline functions that it does not call. */
export async function commonObjectOf(
  versions: [project: Project, file: string][],
  keepsInline: boolean,
): Promise<Buffer | undefined> {
  const [first, second] = await Promise.all(
    versions.map(async ([{ toolchain, root, commandFor }, file]) => {
      const command = commandFor(file);
      const keeping =
        keepsInline && toolchain[command.language].family === 'gcc' ? ['-fkeep-inline-functions'] : [];
      const result = await compileObject(toolchain, command, [
        ...OPTIMISED,
        ...keeping,
        ...rootHidingFlags(toolchain, root),
      ]);
      return 'object' in result ? readFileSync(result.object) : undefined;
    }),
  );
  return first && second?.equals(first) ? first : undefined;
}
