import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../model/errors.js';

/** The name of a file that is being written, or that was when its writer was killed. */
export const DRAFT_NAME = /^\..+\.[0-9a-f]{12}\.tmp$/;

export function writeFileAtomically(path: string, content: string | Buffer): void {
  writeFilesTogether([[path, content]]);
}

/**
 * Writes each file whole, and none unless there is room for all. Creates their folders. A file that exists
 * keeps its mode, and a symbolic link stays one. Synchronous, so that no signal handler runs half way through.
 */
export function writeFilesTogether(files: [path: string, content: string | Buffer][]): void {
  const drafts = new Map<string, string>();
  try {
    for (const [path, content] of files) {
      explaining(path, () => {
        mkdirSync(dirname(path), { recursive: true });
        const existing = statSync(path, { throwIfNoEntry: false });
        // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
        if (existing && !existing.isFile()) return writeFileSync(path, content);
        const real = existing ? realpathSync(path) : path;
        const draft = join(
          dirname(real),
          `.${basename(real).slice(0, 40)}.${randomBytes(6).toString('hex')}.tmp`,
        );
        drafts.set(draft, real);
        writeFileSync(draft, content, { mode: existing?.mode, flag: 'wx' });
      });
    }
    for (const [draft, path] of drafts) explaining(path, () => renameSync(draft, path));
  } finally {
    for (const draft of drafts.keys()) if (existsSync(draft)) rmSync(draft);
  }
}

function explaining(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UserError(
      `Cannot write ${path}: ${(error as Error).message}`,
      'Check that its folder can be written to and that the disk has room.',
    );
  }
}
