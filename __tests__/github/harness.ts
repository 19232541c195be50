import { context } from '@actions/github';
import type { Generator } from '../../src/entries/github/generate.js';
import { RestHost } from '../../src/stages/8-publish/host/rest.js';
import type { Job } from '../../src/entries/github/job.js';
import { handleEvent } from '../../src/entries/github/run.js';
import { readWorkflowRun } from '../../src/entries/github/workflow-run.js';
import type { RunResults } from '../../src/lib/model/report.js';
import { settingsFromInputs } from '../../src/lib/options/resolve.js';
import { checkOut, runnerEnvironment } from '../support/action.js';
import type { Files } from '../support/files.js';
import { pullEvent, startProject, type GitHubEvent } from '../support/github-events.js';
import { TOKEN, type GitHub } from '../support/github.js';
import { simpleGenerator, source } from './simple-generator.js';

export const CFG_A = 'tests/generated/src/a/a.cfg';
export const CFG_B = 'tests/generated/src/b/b.cfg';

export interface RunOptions {
  inputs?: Record<string, string>;
  generator?: Generator;
  workspace?: string;
}

/** The toolkit reads its context from the process's environment. */
function workflowRunIn(env: NodeJS.ProcessEnv) {
  const own = process.env;
  process.env = env;
  try {
    return readWorkflowRun(new (context.constructor as new () => typeof context)(), env);
  } finally {
    process.env = own;
  }
}

/** The action in this process, with the simple generator in place of the pipeline and no pauses. */
export async function runInProcess(github: GitHub, event: GitHubEvent, options: RunOptions = {}) {
  const { generator = simpleGenerator, workspace: root = checkOut(github, event) } = options;
  const inputs: Record<string, string> = { token: TOKEN, ...options.inputs };
  const seen = { outputs: {} as Record<string, string>, warnings: [] as string[], summary: '', runs: 0 };
  const quiet = () => undefined;
  const job: Job = {
    log: { progress: quiet, detail: quiet, debug: quiet, warn: (message) => seen.warnings.push(message) },
    setOutputs: (outputs) => Object.assign(seen.outputs, outputs),
    annotate: quiet,
    writeSummary: async (markdown) => void (seen.summary += markdown),
  };
  const run = workflowRunIn(runnerEnvironment(github, event, root));
  const failed = await handleEvent({
    root,
    run,
    job,
    settings: settingsFromInputs((name) => inputs[name] ?? '', root, root),
    host: new RestHost(run.repository, {
      apiUrl: run.apiUrl,
      token: inputs.token!,
      log: job.log,
      paced: false,
    }),
    generator: (request) => {
      seen.runs++;
      return generator(request);
    },
  });
  return { ...seen, failed };
}

/** The result folder of a job that only generates. */
export async function resultFolder(github: GitHub, event: GitHubEvent, options: RunOptions = {}) {
  const { outputs } = await runInProcess(github, event, {
    ...options,
    inputs: { publish: 'none', ...options.inputs },
  });
  return outputs['result-dir']!;
}

/** The simple generator, with something else happening while its first run is under way. */
export function interruptedBy(meanwhile: () => unknown): Generator {
  let happened = false;
  return async (request) => {
    const results = await simpleGenerator(request);
    if (!happened) await meanwhile();
    happened = true;
    return results;
  };
}

export function reporting(extra: Partial<RunResults>): Generator {
  return async (request) => ({ ...(await simpleGenerator(request)), ...extra });
}

/** A project with the functions `one` and `two` in src/a.c, and `three` in src/b.c. */
export const startWidgets = (files: Files = {}) =>
  startProject({
    'README.md': 'Widgets\n',
    'src/a.c': source({ one: 1, two: 2 }),
    'src/b.c': source({ three: 3 }),
    ...files,
  });

/** The same, with an open pull request that makes `one` return 10. */
export async function startWithPull() {
  const { github, developer } = await startWidgets();
  developer.push('feature', { 'src/a.c': source({ one: 10, two: 2 }) });
  const pull = github.addPull({ branch: 'feature', into: 'main' });
  const update = (files: Files) =>
    pullEvent(github, pull, developer.push('feature', files).payload.before as string);
  return { github, developer, pull, update, opened: pullEvent(github, pull) };
}

export const fileOn = (github: GitHub, branch: string, path: string) =>
  github.git('show', `${branch}:${path}`);

/** The files that the follow-up's pull request shows. */
export const proposed = (github: GitHub, branch: string) =>
  github.git('diff', '--name-only', `${branch}...askeleton/${branch}`).split('\n');
