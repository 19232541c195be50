import type { Log } from '../../lib/model/log.js';
import type { Settings } from '../../lib/model/settings.js';
import type { Git } from '../../lib/git/git.js';
import type { Host } from './host/host.js';
import type { Problems } from './problems.js';
import type { WorkflowRun } from './workflow-run.js';

/** What every step of publishing works with. */
export interface Context {
  run: WorkflowRun;
  settings: Settings;
  /** The output folder, from the root. */
  outDir: string;
  git: Git;
  host: Host;
  log: Log;
  problems: Problems;
}
