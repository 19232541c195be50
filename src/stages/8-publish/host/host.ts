/** All that the action asks of GitHub's API. Writes happen once, even where a reply is lost. */
export interface Host {
  getPull(number: number): Promise<Pull>;
  /** Open and closed pull requests from `branch`, newest first. `owner` is that of a fork. */
  pullsFrom(branch: string, owner?: string): Promise<Pull[]>;
  /** All open pull requests, and the closed ones that changed last. */
  recentPulls(): Promise<Pull[]>;
  createPull(pull: NewPull): Promise<Pull>;
  updatePull(number: number, changes: PullChanges): Promise<void>;
  addLabels(number: number, labels: string[]): Promise<void>;
  /** The pull request's own diff, as hunks by file. */
  pullDiff(number: number): Promise<Map<string, string>>;
  /** Only those that our own account wrote. */
  ownComments(number: number): Promise<Comment[]>;
  createComment(number: number, body: string): Promise<void>;
  updateComment(id: number, body: string): Promise<void>;
  ownReviewComments(number: number): Promise<Comment[]>;
  createReview(number: number, review: Review): Promise<void>;
  /** GitHub signs the commit, unless the token is a person's. */
  createCommit(commit: NewCommit): Promise<{ id: string; signed: boolean }>;
  /** Our open alerts of code scanning on a ref. */
  openAlerts(ref: string): Promise<Alert[]>;
}

export interface Pull {
  number: number;
  url: string;
  state: 'open' | 'closed' | 'merged';
  body: string;
  head: string;
  branch: string;
  base: string;
  /** The branch that it targets. */
  into: string;
  fromFork: boolean;
  closedAt?: number;
  /** Where merging it left `into`. */
  mergeCommit?: string;
  /** How many commits it has. Lists do not say. */
  commits?: number;
}

export interface PullChanges {
  body: string;
  state?: 'closed';
  into?: string;
}

export interface Alert {
  rule: string;
  message: string;
  file: string;
  line: number;
  /** The commit that `line` refers to. */
  commit: string;
}

export interface NewPull {
  branch: string;
  into: string;
  title: string;
  body: string;
  draft: boolean;
}

export interface Comment {
  id: number;
  body: string;
}

export interface Review {
  commit: string;
  body: string;
  comments: { path: string; line: number; body: string }[];
}

export interface Author {
  name: string;
  email: string;
  date?: string;
}

export interface NewCommit {
  message: string;
  parents: string[];
  baseTree: string;
  /** A file with neither content nor id is deleted. */
  files: { path: string; mode: string; content?: Buffer; id?: string }[];
}

/** `forbidden` has a cause other than the token's permissions, such as a locked conversation. */
export type Refusal = 'no-permission' | 'forbidden' | 'pulls-forbidden' | 'invalid';

/** GitHub understood the request and said no. Asking again would not help. */
export class Refused extends Error {
  constructor(
    readonly refusal: Refusal,
    message: string,
  ) {
    super(message);
  }
}

/** The answer, or nothing where the token may not ask. */
export async function ifPermitted<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Refused && ['no-permission', 'forbidden'].includes(error.refusal)) return undefined;
    throw error;
  }
}
