import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { isWithin, rebase } from '../project/paths.js';

/**
 * The absolute path that a person means. `folder` has its links resolved, as the root has, and a path that
 * leads there through a link, as `$PWD/src` may, is spelled the same way. Links below it stay.
 */
export function resolveTyped(folder: string, typed: string): string {
  // No shell has expanded the `~` of `--out-dir=~/suite`, or one in a file.
  const path = resolve(folder, typed.replace(/^~(?=\/)/, homedir));
  for (let above = path; above !== dirname(above); above = dirname(above)) {
    const real = existsSync(above) && realpathSync(above);
    if (real && isWithin(real, folder)) return rebase(path, above, real);
  }
  return path;
}
