import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tellWatchdog } from './watchdog.js';

let runFolder: string | undefined;

/** A new empty folder that is removed when the process ends. */
export function scratchFolder(purpose: string): string {
  runFolder ??= createRunFolder();
  return mkdtempSync(join(runFolder, `${purpose}-`));
}

function createRunFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'askeleton-')));
  if (!process.env.ASKELETON_KEEP_SCRATCH) {
    tellWatchdog('folder', folder);
    process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  }
  return folder;
}
