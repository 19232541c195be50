import type { Options } from './options.js';

export type Verbosity = 'quiet' | 'normal' | 'verbose' | 'debug';

/** All that a user can set: the run itself, and what happens around it. */
export interface Settings {
  options: Options;
  reports: ReportOptions;
  verbosity: Verbosity;
  action: ActionOptions;
  /** What the user set that has no effect. */
  warnings: string[];
}

/** The files to write after a run. Paths are absolute. */
export interface ReportOptions {
  report?: string;
  /** Write `askeleton_report.json` in the output folder. */
  reportJson: boolean;
  logJson?: string;
  sarif?: string;
  lcov?: string;
  html?: string;
}

export interface ActionOptions {
  token: string;
  scope: 'auto' | 'changed' | 'all';
  publish: 'auto' | 'pr' | 'comment' | 'none';
  installFramework: boolean;
  prTitle?: string;
  prLabels: string[];
  prDraft: boolean;
  commitAuthor?: { name: string; email: string };
  signCommits: boolean;
  /** Absolute result folders to publish without generating. They may not exist: a shard can go missing. */
  publishFrom: string[];
}
