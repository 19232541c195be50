const MAX_NAMED = 10;

/** Bounds the time that a change spends on files that it only reaches, such as all that include a header. */
export class Deadline {
  private readonly started = Date.now();
  private readonly left = new Set<string>();

  constructor(private readonly seconds: number) {}

  /** Whether work on the file may still begin within this share of the time. If not, it is noted as left. */
  admits(file: string, share = 1): boolean {
    if (Date.now() - this.started < share * this.seconds * 1000) return true;
    this.left.add(file);
    return false;
  }

  warnings(): string[] {
    if (this.left.size === 0) return [];
    const files = [...this.left];
    const named =
      files.slice(0, MAX_NAMED).join(', ') +
      (files.length > MAX_NAMED ? ` and ${files.length - MAX_NAMED} more` : '');
    return [
      `The change reaches more than --time-limit ${this.seconds} allows for. Not examined: ${named}. Raise the limit, or name these files.`,
    ];
  }
}
