import { runtimeObjects } from '../build/program.js';
import { isCodec } from '../build/runtime-files.js';
import { UserError } from '../model/errors.js';
import { groupedBy } from '../model/lists.js';
import type { Framework } from '../model/options.js';
import type { Toolchain } from '../model/project.js';
import { compileObject } from '../project/compiler.js';
import { compileTogether } from '../project/together.js';
import { assetPath } from '../system/assets.js';

/** The objects of the runtime and of the framework's main, which every test program links. */
export async function compileRuntime(toolchain: Toolchain, framework: Framework): Promise<string[]> {
  const include = `-I${assetPath('templates', 'runtime')}`;
  const parts = runtimeObjects(framework);
  const inC = parts
    .filter(({ language }) => language === 'c')
    .flatMap(({ asset, joined = [] }) => [asset, ...joined]);
  const results = await Promise.all([
    ...[...groupedBy(inC, isCodec).values()].map((files) => compileTogether(toolchain, files, [include])),
    ...parts
      .filter(({ language }) => language === 'c++')
      .map(({ asset: file, language, flags }) =>
        compileObject(toolchain, { file, language, flags: flags.map(({ before }) => before) }, [include]),
      ),
  ]);
  return results.map((result) => {
    if ('object' in result) return result.object;
    throw new UserError(
      `The test runtime does not compile for the framework '${framework}':\n${result.output.slice(0, 2000)}`,
      'Install a current release of the framework, or choose another with --framework.',
    );
  });
}
