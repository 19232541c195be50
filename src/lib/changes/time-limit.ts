import { abridged } from '../model/lists.js';
import { millisecondsLeft } from '../system/deadline.js';

const MAX_NAMED = 10;

/** Bounds the time that a change spends on what it only reaches: the files that include a header, the callers of a function. */
export class TimeLimit {
  private readonly started = Date.now();
  private readonly left = new Set<string>();
  private readonly length: number;

  /** Under --deadline, it takes no more than `shareOfRun` of the time that is left. */
  constructor(
    private readonly seconds: number,
    shareOfRun = 1,
  ) {
    this.length = Math.min(seconds * 1000, shareOfRun * millisecondsLeft());
  }

  /** Whether work on it may still begin within this share of the time. If not, it is noted as left. */
  admits(name: string, share = 1): boolean {
    if (Date.now() - this.started < share * this.length) return true;
    this.left.add(name);
    return false;
  }

  warnings(): string[] {
    if (this.left.size === 0) return [];
    const named = abridged([...this.left], MAX_NAMED);
    const limit = this.length < this.seconds * 1000 ? '--deadline' : `--time-limit ${this.seconds}`;
    return [
      `The change reaches more than ${limit} allows for. Not examined: ${named}. Raise the limit, or narrow the run to these.`,
    ];
  }
}
