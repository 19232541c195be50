const MAX_NAMED = 10;

/** Bounds the time that a change spends on what it only reaches: the files that include a header, the callers of a function. */
export class Deadline {
  private readonly started = Date.now();
  private readonly left = new Set<string>();

  constructor(private readonly seconds: number) {}

  /** Whether work on it may still begin within this share of the time. If not, it is noted as left. */
  admits(name: string, share = 1): boolean {
    if (Date.now() - this.started < share * this.seconds * 1000) return true;
    this.left.add(name);
    return false;
  }

  warnings(): string[] {
    if (this.left.size === 0) return [];
    const names = [...this.left];
    const named =
      names.slice(0, MAX_NAMED).join(', ') +
      (names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '');
    return [
      `The change reaches more than --time-limit ${this.seconds} allows for. Not examined: ${named}. Raise the limit, or narrow the run to these.`,
    ];
  }
}
