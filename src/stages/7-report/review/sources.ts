import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { memoised } from '../../../lib/model/memo.js';
import type { Report } from '../../../lib/model/report.js';
import { isCode, isWithin, readTextOrNothing } from '../../../lib/project/paths.js';

export const filesNamedIn = ({ files, items, findings, errors }: Report): string[] =>
  [...new Set([...files, ...items, ...findings, ...errors].map(({ file }) => file))].sort();

/** The project's code. A report may come from elsewhere, so nothing else is read, whatever it names. */
export class Sources {
  private readonly root: string;
  private readonly texts = new Map<string, string>();

  constructor(root: string) {
    this.root = realpathSync(root);
  }

  /** Empty for a file that is not there. */
  read(file: string): string {
    return memoised(this.texts, file, () => {
      const path = join(this.root, file);
      const real = existsSync(path) ? realpathSync(path) : '';
      return isWithin(this.root, real) && isCode(real) ? readTextOrNothing(real) : '';
    });
  }
}
