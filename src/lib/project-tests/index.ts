// The project's own tests, found once for a run and built only when something asks for them.
import type { Log } from '../model/log.js';
import { memoised } from '../model/memo.js';
import type { Options } from '../model/options.js';
import type { Project } from '../model/project.js';
import { endOfStep } from '../system/deadline.js';
import { perRun } from '../system/run-state.js';
import { mayHaveTests } from './find/index.js';
import { Runner } from './runner.js';
import { Workspace } from './workspace.js';

export interface ProjectTests {
  workspace: Workspace;
  runner: Runner;
}

/** The rest is for a build that is under way, and for the report. */
const SHARE_OF_DEADLINE = 0.6;

const opened = perRun(() => new Map<Project, Promise<ProjectTests>>());

/** Undefined if the project has no tests, or the run is not to use them. */
export function projectTestsOf(run: {
  project: Project;
  options: Options;
  log: Log;
}): Promise<ProjectTests> | undefined {
  const { project, options, log } = run;
  if (!options.projectTests || !options.run || !mayHaveTests(project, options)) return undefined;
  return memoised(opened(), project, async () => {
    log.progress("Looking for the project's own tests");
    const workspace = await Workspace.open(project, options, log);
    log.detail(`The project has ${workspace.listing.tests.length} tests of its own that can be run`);
    const endOfWork = (): number => endOfStep(options.cases.timeLimit, SHARE_OF_DEADLINE);
    return { workspace, runner: new Runner(workspace.copy, endOfWork) };
  });
}
