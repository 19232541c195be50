import type { PullData } from './host/pull.js';

interface Repository {
  full_name: string;
  owner: { login: string };
}

/** The parts of GitHub's event payloads that we read. */
export interface Payload {
  action?: string;
  ref?: string;
  ref_type?: string;
  before?: string;
  after?: string;
  forced?: boolean;
  repository?: { default_branch?: string };
  pull_request?: PullData;
  issue?: { number: number; pull_request?: unknown };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: {
    event: string;
    head_sha: string;
    head_branch: string | null;
    head_repository: Repository | null;
  };
}

/** What the runner says about the run that we are part of. */
export interface WorkflowRun {
  event: string;
  payload: Payload;
  /** `owner/name` */
  repository: string;
  sha: string;
  ref: string;
  actor: string;
  serverUrl: string;
  apiUrl: string;
  /** The run's own page, which shows the step summary and the artifacts. */
  url: string;
  /** A folder that lasts until the job ends. */
  temporaryFolder: string;
}
