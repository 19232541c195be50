import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tellWatchdog } from './watchdog.js';

let runFolder: string | undefined;
let toolFolder: string | undefined;

/** A new empty folder that is removed when the process ends. */
export function scratchFolder(purpose: string): string {
  runFolder ??= createRunFolder();
  return mkdtempSync(join(runFolder, `${purpose}-`));
}

/** The environment under which a tool that is killed leaves no temporary files behind. */
export function scratchEnvironment(): Record<string, string> {
  return { TMPDIR: (toolFolder ??= scratchFolder('tools')) };
}

function createRunFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'askeleton-')));
  if (!process.env.ASKELETON_KEEP_SCRATCH) {
    tellWatchdog('folder', folder);
    process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  }
  return folder;
}
