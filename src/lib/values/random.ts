/** A repeatable stream of pseudo-random numbers: a Weyl sequence through an integer hash. */
export class Random {
  private state = 0x811c9dc5;

  constructor(...seedParts: (string | number)[]) {
    for (const character of JSON.stringify(seedParts)) {
      this.state = Math.imul(this.state ^ character.charCodeAt(0), 0x01000193);
    }
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    if (choices.length === 0) throw new RangeError('There is nothing to pick from.');
    return choices[this.below(choices.length)] as T;
  }

  private fraction(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }
}
