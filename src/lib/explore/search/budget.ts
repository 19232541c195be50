// Effort is counted in short programs and never in seconds, so every machine stops at the same point.
import type { Run } from '../explorer/run.js';

/** The blocks of code that count as one more program. Fewer favours quick inputs; more lets slow ones fill the time. */
const BLOCKS_PER_PROGRAM = 15_000;
/** A crash costs a new process. A higher charge gives up sooner on callables that mostly crash. */
const CRASH_EFFORT = 4;
/** A timeout is all waiting, so a few of them must end a small search. */
const TIMEOUT_EFFORT = 1000;

/** A search for one callable has to build its objects too. More finds deeper states, and slows every small run. */
const MIN_SHARES = 12;
/** An edited callable with this many uncovered lines is searched twice as long once its edited lines have run. */
const LINES_TO_DOUBLE = 8;

/**
 * Patience is the effort that may pass without a new edge; the largest of these terms holds. More finds rare
 * branches, and is paid in full by every unit that has a line which no input reaches.
 */
const PATIENCE_WHILE_UNCOVERED = { least: 10_000, ofBudget: 0.15, ofSpent: 0.5 };
/** Once every line has run, only boundaries and other outcomes are left, and those come quickly. */
const PATIENCE_ONCE_COVERED = { least: 1250, perOperation: 60 };

export function effortOf({ outcome, cost }: Run): number {
  const survived = outcome === 'ok' || outcome === 'invalid' || outcome === 'leak';
  return (
    1 + cost / BLOCKS_PER_PROGRAM + (survived ? 0 : outcome === 'timeout' ? TIMEOUT_EFFORT : CRASH_EFFORT)
  );
}

/** A share is one callable's worth of effort: the option `budget`. */
export interface Allowance {
  perShare: number;
  shares: number;
  /** The shares after which to stop if every edited line has run. */
  sharesOnceReached: number;
  /** How many operations are tested. */
  operations: number;
}

/** What the search has not reached yet. */
export interface Remaining {
  /** A line is uncovered, or an operation has no program. */
  anything: boolean;
  editedLines: boolean;
  /** The uncovered lines of the edited callables, edited or not. */
  linesOfEditedCallables: number;
}

/** Decides when the search ends. */
export class Budget {
  private readonly limit: number;
  private spentAtLastGain: number;
  private spent: number;

  /** The seeds always run, so their effort comes on top of the allowance. */
  constructor(
    private readonly allowance: Allowance,
    private readonly spentOnSeeds: number,
  ) {
    this.limit = spentOnSeeds + allowance.perShare * Math.max(allowance.shares, MIN_SHARES);
    this.spent = this.spentAtLastGain = spentOnSeeds;
  }

  get left(): number {
    return this.limit - this.spent;
  }

  spend(effort: number): void {
    this.spent += effort;
  }

  /** A new edge renews the search's patience. */
  noteGain(): void {
    this.spentAtLastGain = this.spent;
  }

  allowsMore(remaining: Remaining): boolean {
    return (
      this.spent < this.limit &&
      !this.hasCoveredEdit(remaining) &&
      this.spent - this.spentAtLastGain < this.patience(remaining)
    );
  }

  private hasCoveredEdit({ editedLines, linesOfEditedCallables }: Remaining): boolean {
    const { perShare, sharesOnceReached } = this.allowance;
    const stretch = 1 + linesOfEditedCallables / LINES_TO_DOUBLE;
    return !editedLines && this.spent >= this.spentOnSeeds + perShare * sharesOnceReached * stretch;
  }

  private patience({ anything }: Remaining): number {
    const { perShare, operations } = this.allowance;
    if (!anything)
      return Math.max(PATIENCE_ONCE_COVERED.least, PATIENCE_ONCE_COVERED.perOperation * operations);
    const { least, ofBudget, ofSpent } = PATIENCE_WHILE_UNCOVERED;
    return Math.max(least, perShare * operations * ofBudget, this.spent * ofSpent);
  }
}
