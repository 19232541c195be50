import type { Project } from '../../lib/model/project.js';
import { targetsOf } from '../../lib/project/targets.js';
import type { TargetJob } from '../../lib/run/context.js';
import { cfgPathOf, type SuiteStore } from '../../lib/suite/store.js';

/** The jobs, and one for each other target in `folders`. Those in `folders` run all their recorded cases again. */
export function withRechecks(
  jobs: TargetJob[],
  folders: string[],
  project: Project,
  store: SuiteStore,
): TargetJob[] {
  if (folders.length === 0) return jobs;
  const others = targetsOf(project)
    .filter((target) => folders.includes(target.folder) && store.has(cfgPathOf(target)))
    .filter(({ file }) => !jobs.some(({ target }) => target.file === file))
    .map((target): TargetJob => ({ target, inScope: () => false }));
  return [...jobs, ...others].map((job) =>
    folders.includes(job.target.folder) ? { ...job, rechecks: true } : job,
  );
}
