import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Report } from '../src/lib/model/report.js';
import { assetPath } from '../src/lib/system/assets.js';
import { scratchFolder } from '../src/lib/system/scratch.js';
import { watchMemory } from './memory.js';

export interface Subject {
  name: string;
  checkout: string;
  paths: string[];
}

export interface Measurement {
  name: string;
  report: Report;
  seconds: number;
  peakBytes: number;
}

export type Outcome = Measurement | { name: string; failure: string };

/** Time and memory are those of a run without mutants, from a cold cache into an empty folder. */
export async function measure(subject: Subject, flags: string[], mutants: number): Promise<Outcome> {
  const scratch = scratchFolder('bench');
  const first = await run(subject, scratch, flags, 0);
  if ('failure' in first || mutants === 0) return first;
  const second = await run(subject, scratch, flags, mutants);
  return 'failure' in second
    ? second
    : { ...first, report: { ...first.report, mutation: second.report.mutation } };
}

async function run(subject: Subject, scratch: string, flags: string[], mutants: number): Promise<Outcome> {
  const { name, checkout, paths } = subject;
  const reportFile = join(scratch, `report-${mutants}.json`);
  const ours = ['--out-dir', join(scratch, 'suite'), '--report', reportFile, `--mutants=${mutants}`];
  const started = performance.now();
  // In our own process group, so that Ctrl-C reaches it and it stops its children.
  const child = spawn(
    process.execPath,
    [assetPath('dist', 'cli.js'), '--quiet', ...paths, ...flags, ...ours],
    {
      cwd: checkout,
      env: { ...process.env, ASKELETON_CACHE_DIR: join(scratch, 'cache') },
      stdio: ['ignore', process.stderr, process.stderr],
    },
  );
  const stopWatching = watchMemory(child.pid ?? 0);
  const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
  const seconds = (performance.now() - started) / 1000;
  const peakBytes = stopWatching();
  if (!existsSync(reportFile)) return { name, failure: signal ?? `exit code ${code}` };
  return { name, report: JSON.parse(readFileSync(reportFile, 'utf8')) as Report, seconds, peakBytes };
}
