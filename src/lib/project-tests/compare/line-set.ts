import type { Place } from '../../explore/explorer/sites.js';

/** A set of lines in any files. */
export class LineSet {
  private readonly keys = new Set<string>();

  add({ file, line }: Place): void {
    this.keys.add(`${line} ${file}`);
  }

  has({ file, line }: Place): boolean {
    return this.keys.has(`${line} ${file}`);
  }
}
