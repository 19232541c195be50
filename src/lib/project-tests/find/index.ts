// Finds a project's tests by asking its build system, in a scratch copy and without the network.
import { join } from 'node:path';
import type { Log } from '../../model/log.js';
import type { Options } from '../../model/options.js';
import type { Project } from '../../model/project.js';
import { isWithin, readTextOrNothing, relativeTo } from '../../project/paths.js';
import { buildEnvironment } from '../../project/systems/ask.js';
import { configureAutotools, NO_REGENERATION } from '../../project/systems/autotools.js';
import { OFFLINE, type ConfigureRequest } from '../../project/systems/configure.js';
import { systemsIn } from '../../project/systems/table.js';
import type { WorkCopy } from '../../project/work-copy.js';
import { NO_TESTS, type Listing } from '../model.js';
import { listCMakeTests } from './cmake.js';
import { commandsBehind, ctestFilterIn } from './command.js';
import { listByConvention } from './convention.js';
import { listingOf, listMakeTests } from './make.js';
import { listMesonTests } from './meson.js';
import { isTestSource } from './programs.js';

const SCRIPTS = ['CMakeLists.txt', 'meson.build', 'Makefile.am', 'GNUmakefile', 'makefile', 'Makefile'];
const DECLARES_TESTS = /^\s*(add_test\s*\(|test\s*\(|check_PROGRAMS|(check|tests?)\s*:)/im;

const LISTERS: Record<string, (request: ConfigureRequest, filter: string[]) => Promise<Listing>> = {
  CMake: listCMakeTests,
  Meson: listMesonTests,
  configure: async (request) => {
    await configureAutotools(request);
    return listMakeTests(request, NO_REGENERATION);
  },
  Make: (request) => listMakeTests(request, request.args),
};

/** The project's test sources, without the suite that we write. Absolute. */
function testSourcesOf({ root, linkCandidates, selection }: Project): string[] {
  return linkCandidates.filter((file) => {
    const path = relativeTo(root, file);
    return isTestSource(path) && !(selection && isWithin(selection.outDir, path));
  });
}

/** Starts no process, so that a project with no tests pays nothing. */
export const mayHaveTests = (project: Project, { testCommand }: Options): boolean =>
  testCommand !== undefined ||
  testSourcesOf(project).length > 0 ||
  SCRIPTS.some((name) => DECLARES_TESTS.test(readTextOrNothing(join(project.root, name))));

/** `project` is the one in the copy. */
export async function findTests(
  project: Project,
  copy: WorkCopy,
  options: Options,
  log: Log,
): Promise<Listing> {
  const env = { ...buildEnvironment(options.build), ...OFFLINE };
  const { configureArgs: args = [], preset } = options.build;
  const request = { folder: copy.source, copy, env, args, preset };
  const usual = async (filter: string[]): Promise<Listing> =>
    (await askBuildSystems(request, filter, log)) ?? listByConvention(project);
  if (options.testCommand === undefined) return usual([]);

  const commands = await commandsBehind(options.testCommand, request);
  const own = listingOf(commands, copy.source);
  if (!isEmpty(own)) return own;
  // It builds nothing itself, so it runs what the build system makes.
  const built = await usual(ctestFilterIn(commands));
  const { tests } = listingOf(commands, copy.source, built.programs);
  if (tests.length > 0) return { ...built, tests, passedOver: [] };
  const why = 'starts no C or C++ program whose build we could read';
  return isEmpty(built) ? { ...NO_TESTS, passedOver: [{ name: options.testCommand, why }] } : built;
}

const isEmpty = ({ tests, passedOver }: Listing): boolean => tests.length + passedOver.length === 0;

async function askBuildSystems(
  request: ConfigureRequest,
  filter: string[],
  log: Log,
): Promise<Listing | undefined> {
  for (const { name, argument, takesPreset } of systemsIn(request.folder)) {
    const [first] = request.args;
    if ((first !== undefined && !argument.test(first)) || (request.preset !== undefined && !takesPreset))
      continue;
    const listing = await LISTERS[name]?.(request, filter).catch((error: unknown) => {
      log.debug(`${name} does not list the project's tests: ${(error as Error).message}`);
    });
    if (listing && !isEmpty(listing)) return listing;
  }
  return undefined;
}
