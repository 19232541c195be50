import type { Settings } from '../../lib/model/settings.js';
import type { Git } from './git/git.js';
import type { Host } from './host/host.js';
import type { Job } from './job.js';
import type { Obstacles } from './obstacles.js';
import type { WorkflowRun } from './workflow-run.js';

/** What every step of the action works with. */
export interface Context {
  run: WorkflowRun;
  settings: Settings;
  /** The output folder, from the root. */
  outDir: string;
  git: Git;
  host: Host;
  job: Job;
  obstacles: Obstacles;
}
