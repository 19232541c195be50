import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../../src/lib/model/report.js';
import { assetPath } from '../../src/lib/system/assets.js';
import { runProcess } from '../../src/lib/system/process.js';
import { scratchFolder } from '../../src/lib/system/scratch.js';

export interface RunSettings {
  flags: string[];
  capSeconds: number;
  /** Without one, the cache is cold. */
  cache?: string;
}

export interface ChangeRun {
  /** Null if it was stopped at the cap. */
  exitCode: number | null;
  seconds: number;
  output: string;
  report?: Report;
}

export async function runSince(root: string, base: string, settings: RunSettings): Promise<ChangeRun> {
  const file = join(scratchFolder('report'), 'report.json');
  const args = [assetPath('dist', 'cli.js'), '--since', base, '--report', file, ...settings.flags];
  const started = performance.now();
  const { code, stdout, stderr } = await runProcess(process.execPath, args, {
    cwd: root,
    env: { ASKELETON_CACHE_DIR: settings.cache ?? scratchFolder('cache') },
    timeoutMs: settings.capSeconds * 1000,
  });
  return {
    exitCode: code,
    seconds: (performance.now() - started) / 1000,
    output: stderr + stdout,
    report: existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined,
  };
}
