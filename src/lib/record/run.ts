import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { guardEnvironment } from '../project/guard.js';
import { makeWorkCopy } from '../project/work-copy.js';
import { asJob } from '../system/jobs.js';
import { runProcess, type ProcessResult } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import type { Recorder } from './recorder.js';

export interface DriverRequest {
  recorder: Recorder;
  arguments: string[];
  root: string;
  outDir: string;
  seconds: number;
}

export interface DriverRun {
  /** One for each call. */
  lines: string[];
  /** How it ended, unless it ended well. */
  trouble?: string;
}

// The same numbers as in templates/record and templates/guard.
const EXIT = { stopped: 86, logFull: 88, afterSignal: 128 };
/** Fresh heap memory is then zero, so that a buffer that is passed unset is the same in every run. */
export const ZEROED_HEAP = { MALLOC_PERTURB_: '255', GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' };

/** Runs a driver under the guard, in a copy of the checkout that it may change as it likes. */
export function runDriver(request: DriverRequest): Promise<DriverRun> {
  const { recorder, root, outDir, seconds } = request;
  return asJob(async () => {
    const cwd = makeWorkCopy(root, outDir).source;
    const folder = scratchFolder('calls');
    const log = join(folder, 'calls.log');
    writeFileSync(log, '');
    const env = {
      ...guardEnvironment([folder, cwd]),
      ...ZEROED_HEAP,
      ASKELETON_RECORD_FUNCTIONS: recorder.functions,
      ASKELETON_RECORD_LOG: log,
    };
    const options = { cwd, env, timeoutMs: seconds * 1000 };
    const result = await runProcess(recorder.executable, request.arguments, options);
    // What follows the last line end was cut short. A path of this machine has no place in a case.
    const lines = readFileSync(log, 'latin1').split('\n').slice(0, -1);
    const isPortable = (line: string): boolean =>
      !line.includes(dirname(folder)) && !line.includes(`${root}/`);
    for (const used of [cwd, folder]) rmSync(used, { recursive: true, force: true });
    return { lines: lines.filter(isPortable), trouble: troubleOf(result, seconds) };
  });
}

/** What the guard stopped the program from doing, if it did. */
export function stoppedAttemptOf({ code, stderr }: ProcessResult): string | undefined {
  return code === EXIT.stopped ? /^askeleton guard: (.*)$/m.exec(stderr)?.[1] : undefined;
}

/** The signal that ended a program which went on as a child: see templates/record/child.c. */
export function signalOf({ code }: ProcessResult): string | undefined {
  return Object.entries(constants.signals).find(([, number]) => number + EXIT.afterSignal === code)?.[0];
}

function troubleOf(result: ProcessResult, seconds: number): string | undefined {
  const { ok, code, timedOut } = result;
  if (ok) return undefined;
  if (timedOut) return `did not end within ${seconds} s`;
  const [attempt, signal] = [stoppedAttemptOf(result), signalOf(result)];
  if (attempt) return `was stopped when it tried to ${attempt}`;
  if (code === EXIT.logFull) return 'was stopped when its log was full';
  if (signal) return `crashed with ${signal}`;
  return code === null ? 'was killed' : `ended with exit code ${code}`;
}
