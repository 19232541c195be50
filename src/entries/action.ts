import { constants } from 'node:os';
import { resolve } from 'node:path';
import { context } from '@actions/github';
import { basicCredentials } from '../lib/git/git.js';
import { RestHost } from '../stages/8-publish/index.js';
import { failJob, hideInLogs, readInput, runnerJob } from './github/job.js';
import { handleEvent } from './github/run.js';
import { readWorkflowRun } from './github/workflow-run.js';
import { UserError } from '../lib/model/errors.js';
import { settingsFromInputs } from '../lib/options/resolve.js';
import { requireFolder } from '../lib/options/check-paths.js';
import { findRoot } from '../lib/project/root.js';
import { requireSupportedPlatform } from '../lib/project/toolchain.js';

async function main(): Promise<void> {
  requireSupportedPlatform();
  const run = readWorkflowRun(context, process.env);
  const folder = resolve(process.env.GITHUB_WORKSPACE ?? '.', readInput('working-directory'));
  const root = await findRoot(requireFolder('working-directory', folder));
  const settings = settingsFromInputs(readInput, root);
  const { token } = settings.action;
  if (token) [token, basicCredentials(token)].forEach(hideInLogs);
  const job = runnerJob(settings.verbosity);
  for (const warning of settings.warnings) job.log.warn(warning);
  const failed = await handleEvent({
    root,
    run,
    settings,
    job,
    host: new RestHost(run.repository, { apiUrl: run.apiUrl, token, log: job.log }),
    // Loaded on demand: most pushes change no C or C++.
    generator: async (request) => (await import('../pipeline.js')).runPipeline(request),
  });
  if (failed.length > 0) failJob(`Failing because of fail-on: ${failed.join(', ')}`, 1);
}

// A cancelled job goes through process.exit too, whose handlers stop the children.
for (const signal of ['SIGINT', 'SIGTERM'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

await main().catch((error: unknown) => {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  failJob(error instanceof UserError ? message : `Unexpected error, please report it: ${stack}`, 2);
});
