/** All that the action asks of GitHub's API. Writes happen once, even where a reply is lost. */
export interface Host {
  getPull(number: number): Promise<Pull>;
  /** Open and closed pull requests from `branch`, newest first. `owner` is that of a fork. */
  pullsFrom(branch: string, owner?: string): Promise<Pull[]>;
  createPull(pull: NewPull): Promise<Pull>;
  updatePull(number: number, changes: { body: string; state?: 'closed' }): Promise<void>;
  addLabels(number: number, labels: string[]): Promise<void>;
  /** The pull request's own diff, as hunks by file. */
  pullDiff(number: number): Promise<Map<string, string>>;
  /** Only those that our own account wrote. */
  ownComments(number: number): Promise<Comment[]>;
  createComment(number: number, body: string): Promise<void>;
  updateComment(id: number, body: string): Promise<void>;
  ownReviewComments(number: number): Promise<Comment[]>;
  createReview(number: number, review: Review): Promise<void>;
  /** With no author, GitHub signs the commit. */
  createCommit(commit: NewCommit): Promise<string>;
}

export interface Pull {
  number: number;
  url: string;
  state: 'open' | 'closed' | 'merged';
  body: string;
  head: string;
  branch: string;
  base: string;
  fromFork: boolean;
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
  author?: Author;
  baseTree: string;
  /** A file with neither content nor id is deleted. */
  files: { path: string; mode: string; content?: Buffer; id?: string }[];
}

export type Refusal = 'no-permission' | 'pulls-forbidden' | 'invalid';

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
    if (error instanceof Refused && error.refusal === 'no-permission') return undefined;
    throw error;
  }
}
