// A suite has one framework, so changing it concerns every target, whatever the run's scope.
import { frameworkOfSuite } from '../../lib/build/frameworks.js';
import type { Framework } from '../../lib/model/options.js';
import type { Project } from '../../lib/model/project.js';
import { targetsOf } from '../../lib/project/targets.js';
import type { TargetJob } from '../../lib/run/context.js';
import type { SuiteStore } from '../../lib/suite/store.js';

export const isSwitching = (framework: Framework, store: SuiteStore): boolean =>
  (frameworkOfSuite(store.folder) ?? framework) !== framework;

/** Jobs that write the tests of the suite's other targets again, with the cases that they have. */
export function jobsForTheRest(jobs: TargetJob[], project: Project, store: SuiteStore): TargetJob[] {
  return targetsOf(project)
    .filter(
      ({ file, folder }) =>
        store.has(`${folder}/target.cmake`) && !jobs.some(({ target }) => target.file === file),
    )
    .map((target) => ({ target, inScope: () => false }));
}
