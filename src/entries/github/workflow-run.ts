import type { context } from '@actions/github';
import { UserError } from '../../lib/model/errors.js';
import type { Payload, WorkflowRun } from '../../stages/8-publish/index.js';

const REQUIRED = ['GITHUB_REPOSITORY', 'GITHUB_EVENT_NAME', 'GITHUB_EVENT_PATH', 'GITHUB_SHA', 'RUNNER_TEMP'];

/** The toolkit's context as plain data. `env` has the one thing that it lacks, the runner's temporary folder. */
export function readWorkflowRun(github: typeof context, env: NodeJS.ProcessEnv): WorkflowRun {
  const missing = REQUIRED.find((name) => !env[name]);
  if (missing) {
    throw new UserError(
      `${missing} is not set.`,
      'This entry runs in GitHub Actions. Elsewhere, use the command line.',
    );
  }
  const { eventName, payload, repo, sha, ref = '', actor = '', serverUrl, apiUrl, runId } = github;
  const repository = `${repo.owner}/${repo.repo}`;
  return {
    event: eventName,
    payload: payload as Payload,
    repository,
    sha,
    ref,
    actor,
    serverUrl,
    apiUrl,
    url: `${serverUrl}/${repository}/actions/runs/${runId}`,
    temporaryFolder: env.RUNNER_TEMP ?? '',
  };
}
