import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../model/errors.js';

/**
 * Writes a file whole or not at all, and creates its folders. A file that exists keeps its mode,
 * and a symbolic link stays one. Synchronous, so that no signal handler runs half way through.
 */
export function writeFileAtomically(path: string, content: string | Buffer): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
    if (existing && !existing.isFile()) writeFileSync(path, content);
    else replaceFile(existing ? realpathSync(path) : path, content, existing?.mode);
  } catch (error) {
    throw new UserError(
      `Cannot write ${path}: ${(error as Error).message}`,
      'Check that its folder can be written to and that the disk has room.',
    );
  }
}

function replaceFile(path: string, content: string | Buffer, mode: number | undefined): void {
  const draft = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomBytes(6).toString('hex')}.tmp`);
  try {
    writeFileSync(draft, content, { mode, flag: 'wx' });
    renameSync(draft, path);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}
