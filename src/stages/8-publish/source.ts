import type { Pull } from './host/host.js';

/** The commit that a run is about. */
export interface Source {
  head: string;
  /** The branch of this repository that tests would go to. A fork, a tag and a merge queue have none. */
  branch?: string;
  pull?: number;
  range:
    | { kind: 'push'; before?: string; forced: boolean }
    | { kind: 'pull'; base: string; before?: string }
    /** A pull request was merged: `head` is the merge, and `branch` the one that it went into. */
    | { kind: 'merged'; pull: Pull }
    | { kind: 'queue'; base: string }
    | { kind: 'all' };
}
