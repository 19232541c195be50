import { join } from 'node:path';
import { detectFramework } from '../../lib/build/frameworks.js';
import { describePointers, pointerAt } from '../../lib/git/lfs.js';
import { memoised } from '../../lib/model/memo.js';
import type { Framework } from '../../lib/model/options.js';
import type { Project } from '../../lib/model/project.js';
import { foreseeToolchain } from '../../lib/project/discover.js';
import { loadProject, type ProjectOptions } from '../../lib/project/load.js';
import type { RunRequest } from '../../lib/run/context.js';
import type { SuiteStore } from '../../lib/suite/store.js';
import { compileAhead } from './preparation.js';
import { frameworkFor32Bits } from './word-size.js';
import { projectAtCommit } from './revision.js';

export interface OpenProject {
  /** The project of the working tree. */
  checkout: Project;
  /** The project under test: the checkout, or a snapshot of the requested revision. */
  project: Project;
  framework: Framework;
}

/** Learns how the project is built, and which test framework its suite uses. */
export function openProject(request: RunRequest, store: SuiteStore): Promise<OpenProject> {
  const { root, options, log, revision } = request;
  const frameworks = new Map<string, Promise<Framework>>();
  const frameworkIn = async (folder: string): Promise<Framework> =>
    options.output.framework ?? memoised(frameworks, folder, () => detectFramework(folder, store.folder));
  let for32Bits: Framework | undefined;
  const objectionTo32Bits: ProjectOptions['objectionTo32Bits'] = async (toolchain, facts) => {
    const choice = await frameworkFor32Bits(toolchain, {
      ...facts,
      usual: await frameworkIn(root),
      isChosen: options.output.framework !== undefined,
      store,
    });
    if ('objection' in choice) return choice.objection;
    for32Bits = choice.framework;
    return undefined;
  };
  const open = async (): Promise<OpenProject> => {
    const loaded = await loadProject(
      root,
      { ...options, outDir: options.output.outDir, objectionTo32Bits },
      log,
    );
    const checkout = { ...loaded, tested: store.targets() };
    const project = revision ? await projectAtCommit(checkout, revision, request) : checkout;
    const pointers = revision
      ? []
      : [...project.sources, ...project.headers].filter((file) => pointerAt(join(root, file)));
    if (pointers.length > 0) log.warn(describePointers(pointers));
    return { checkout, project, framework: for32Bits ?? (await frameworkIn(project.root)) };
  };

  const opening = open();
  if (options.run) {
    compileAhead(async () => {
      // CMake and Meson may take seconds to configure, on one core, so we guess the compiler that they will choose.
      const toolchain = await foreseeToolchain(root, options.build);
      if (toolchain) return { toolchain, framework: await frameworkIn(root) };
      const { project, framework } = await opening;
      return { toolchain: project.toolchain, framework };
    });
  }
  return opening;
}
