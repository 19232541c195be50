// Asks the build systems of one folder in turn.
import { join } from 'node:path';
import { UserError } from '../../model/errors.js';
import type { Log } from '../../model/log.js';
import type { BuildOptions } from '../../model/options.js';
import { scratchEnvironment } from '../../system/scratch.js';
import type { Build } from '../build.js';
import { installAdvice, missingPackageIn } from '../packages.js';
import { readTextOrNothing } from '../paths.js';
import { chosenCompilers } from '../toolchain.js';
import { entriesOf, type Tree } from '../tree.js';
import { adoptBuild, makeWorkCopy, type WorkCopy } from '../work-copy.js';
import { ConfigureFailure } from './configure.js';
import { orWithRepository } from './repository.js';
import { systemsIn } from './table.js';

export interface Inquiry {
  tree: Tree;
  /** Relative to the root. */
  outDir: string;
  options: BuildOptions;
  log: Log;
  /** Receives what the report should say of build systems that failed. */
  warnings: string[];
}

/** Whether the user has said how to configure, so that no other configuration will do. */
export const isConfigurationChosen = ({ configureArgs = [], preset }: BuildOptions): boolean =>
  configureArgs.length > 0 || preset !== undefined;

export function buildEnvironment(options: BuildOptions): Record<string, string> {
  const { c, 'c++': cxx } = chosenCompilers(options);
  return { ...scratchEnvironment(), ...(c && { CC: c.join(' ') }), ...(cxx && { CXX: cxx.join(' ') }) };
}

export async function askBuildSystems(folder: string, inquiry: Inquiry): Promise<Build | undefined> {
  const { tree, options, log } = inquiry;
  const env = buildEnvironment(options);
  const { configureArgs: args = [], preset } = options;
  const systems = systemsIn(join(tree.root, folder)).filter(
    (system) =>
      (preset === undefined || system.takesPreset) &&
      (args[0] === undefined || system.argument.test(args[0])),
  );
  const failures: string[] = [];
  for (const [index, system] of systems.entries()) {
    const name = folder === '.' ? system.name : `${system.name} in ${folder}`;
    log.progress(`Reading the flags from ${name}`);
    const copy = makeWorkCopy(tree.root, join(tree.root, inquiry.outDir));
    const tidy = (text: string): string => text.replaceAll(`${copy.source}/`, '');
    try {
      const request = { folder: join(copy.source, folder), copy, env, args, preset };
      const build = await orWithRepository(system.configure)(request);
      return {
        ...adoptBuild(build, copy, tree),
        configuration: [name, ...build.configuration],
        warnings: build.warnings.map(tidy),
      };
    } catch (error) {
      if (!(error instanceof ConfigureFailure)) throw error;
      const cause = `${name} gave no compiler flags: ${tidy(error.message).replace(/\.$/, '')}.`;
      const remedy = remedyFor(error, copy);
      if (isConfigurationChosen(options))
        throw new UserError(cause, remedy ?? 'Correct --configure-arg or --preset.');
      const next = systems[index + 1];
      if (next) log.warn([cause, remedy, `Trying ${next.name}.`].filter(Boolean).join(' '));
      failures.push([cause, remedy].filter(Boolean).join(' '));
    }
  }
  if (failures.length > 0) {
    inquiry.warnings.push(
      `${failures.join(' ')} The flags are inferred from the sources. --configure-arg passes a setting to the build, and -p names a compile database.`,
    );
  }
  return undefined;
}

function remedyFor({ output }: ConfigureFailure, { root }: WorkCopy): string | undefined {
  const submodules = readTextOrNothing(join(root, '.gitmodules')).matchAll(/^\s*path\s*=\s*(.*\S)/gm);
  const empty = [...submodules]
    .map((match) => match[1] ?? '')
    .find((path) => output.includes(path) && entriesOf(join(root, path)).length === 0);
  if (empty) {
    return `The submodule ${empty} is empty: run \`git submodule update --init\`, or give actions/checkout \`submodules: true\`.`;
  }
  const missing = missingPackageIn(output);
  return missing && installAdvice(missing);
}
