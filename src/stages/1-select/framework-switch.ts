// A suite has one framework, so changing it concerns every target, whatever the run's scope.
import { frameworkOfSuite } from '../../lib/build/frameworks.js';
import { UserError } from '../../lib/model/errors.js';
import type { Framework } from '../../lib/model/options.js';
import type { Project } from '../../lib/model/project.js';
import { targetsOf } from '../../lib/project/targets.js';
import type { SuiteStore } from '../../lib/suite/store.js';
import type { RunContext, TargetJob, TargetResult } from '../../lib/run/context.js';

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

export function refuseHalfASwitch(
  jobs: TargetJob[],
  results: TargetResult[],
  { store, framework }: RunContext,
): void {
  const stuck = jobs.findIndex(
    ({ target }, index) => !results[index]?.files && store.has(`${target.folder}/target.cmake`),
  );
  const file = jobs[stuck]?.target.file;
  if (!file) return;
  const [error] = results[stuck]?.errors ?? [];
  const skip = results[stuck]?.items.find(({ reason }) => reason === 'unsupported_framework_feature');
  throw new UserError(
    `The suite cannot be switched to ${framework}, since the tests of ${file} cannot be written again. It is as it was.` +
      (error
        ? `\n${error.file}:${error.line}:${error.column}: error: ${error.message}`
        : skip
          ? `\n${skip.detail}`
          : ''),
    'Fix that first, or give the other framework an --out-dir of its own.',
  );
}
