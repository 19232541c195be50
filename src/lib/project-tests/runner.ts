// Runs one test at a time under the guard, and keeps count of the time that they take.
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { guardEnvironment } from '../project/guard.js';
import { isWithin } from '../project/paths.js';
import type { WorkCopy } from '../project/work-copy.js';
import { signalOf, stoppedAttemptOf, ZEROED_HEAP } from '../record/run.js';
import { asJob } from '../system/jobs.js';
import { runProcess, type ProcessResult } from '../system/process.js';
import { scratchFolder } from '../system/scratch.js';
import { FRAMEWORK_ENVIRONMENT } from './frameworks.js';
import type { ProjectTest } from './model.js';
import { readTrace, type Trace } from './trace/log.js';
import type { Probed } from './trace/probes.js';

export type Outcome =
  | { kind: 'passes' | 'hangs' }
  /** `cases` are those that failed, where the framework's output tells. */
  | { kind: 'fails'; cases: string[] }
  | { kind: 'crashes'; signal: string }
  /** The guard stopped it. */
  | { kind: 'stopped'; attempt: string };

export interface TestRun extends Trace {
  outcome: Outcome;
  milliseconds: number;
  output: string;
}

export const MAX_TEST_MS = 5000;
/** For all runs of all tests together. */
const MAX_TOTAL_MS = 75_000;

/** Where tests and their frameworks look for a folder to write to, beside `TMPDIR`. */
const FOLDER_VARIABLES = ['HOME', 'TEMP', 'TMP', 'TEST_TMPDIR'];

export class Runner {
  private spentMs = 0;
  private allowedMs = 0;
  private endsAt = 0;
  private count = 0;
  private readonly turns = pLimit(1);
  /** Stands for `/tmp` and the home folder. */
  private readonly folder = scratchFolder('tests');

  /** `endOfWork` says when work that begins now must end. It is the safety net for builds and runs alike. */
  constructor(
    private readonly copy: WorkCopy,
    private readonly endOfWork: () => number,
  ) {}

  /** Does work whose tests may run for this long in all. Tests share their files, so other work waits. */
  exclusively<Result>(milliseconds: number, work: () => Promise<Result>): Promise<Result> {
    return this.turns(() => {
      this.allowedMs = Math.min(MAX_TOTAL_MS, this.spentMs + milliseconds);
      this.endsAt = this.endOfWork();
      return work();
    });
  }

  get hasTime(): boolean {
    return this.spentMs < this.allowedMs && Date.now() < this.endsAt;
  }

  async run(
    test: ProjectTest,
    probed: Probed,
    { timeoutMs = MAX_TEST_MS, fault = 0 } = {},
  ): Promise<TestRun> {
    const { folder, copy } = this;
    const logs = scratchFolder('trace');
    const [log, printed] = [join(logs, 'log'), join(logs, 'output')];
    const cwd = [copy.source, copy.build].some((top) => isWithin(top, test.cwd)) ? test.cwd : folder;
    mkdirSync(cwd, { recursive: true });
    const env = {
      ...Object.fromEntries(FOLDER_VARIABLES.map((name) => [name, folder])),
      // Automake tells its tests where their data is.
      srcdir: '.',
      ...withoutOurs(test.env),
      ...FRAMEWORK_ENVIRONMENT,
      ...ZEROED_HEAP,
      ...guardEnvironment([folder, logs, copy.source, copy.build]),
      ASKELETON_TRACE_PROBES: probed.probes,
      ASKELETON_TRACE_LOG: log,
      ASKELETON_TRACE_OUTPUT: printed,
      ASKELETON_TRACE_FAULT: String(fault),
      ASKELETON_TRACE_SKIPPED: skippedBy(test, probed),
      ASKELETON_TRACE_SHIFT: String(16 * (1 + ((this.count++ * 37) % 251))),
    };
    const input = test.input && existsSync(test.input) ? readFileSync(test.input) : undefined;
    const { result, milliseconds } = await asJob(async () => {
      const start = performance.now();
      const ended = await runProcess(probed.path, test.args, { cwd, env, input, timeoutMs });
      return { result: ended, milliseconds: performance.now() - start };
    });
    this.spentMs += milliseconds;
    const [text = '', output = ''] = [log, printed].map((path) =>
      existsSync(path) ? readFileSync(path, 'latin1') : '',
    );
    rmSync(logs, { recursive: true, force: true });
    const outcome = outcomeOf(test, result, output, probed);
    return { ...(await readTrace(text, output, probed, copy.source)), outcome, milliseconds, output };
  }

  /** Each case of the test as a test of its own. Empty if none can run alone. */
  async casesOf(test: ProjectTest, probed: Probed): Promise<ProjectTest[]> {
    const cases = probed.framework?.cases;
    if (!cases) {
      const named = (only: string): ProjectTest => ({ ...test, name: `${test.name}: ${only}`, only });
      return [...probed.testFunctions.keys()].map(named);
    }
    const { output } = await this.run({ ...test, args: [...test.args, ...cases.list] }, probed);
    const args = test.args.filter((arg) => arg.startsWith('-'));
    return cases
      .namesIn(output)
      .map((name) => ({ ...test, name, args: [...args, ...cases.only(name)], passesOn: undefined }));
  }
}

function skippedBy({ only }: ProjectTest, { testFunctions }: Probed): string {
  const others = only === undefined ? [] : [...testFunctions].filter(([name]) => name !== only);
  return others.map(([, address]) => address.toString(16)).join(' ');
}

/** A build's settings must not switch the guard off, nor load code that would run before it. */
const withoutOurs = (env: Record<string, string> = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !/^(ASKELETON_|LD_)/.test(name)));

function outcomeOf(test: ProjectTest, result: ProcessResult, output: string, { framework }: Probed): Outcome {
  const [attempt, signal] = [stoppedAttemptOf(result), signalOf(result)];
  if (result.timedOut) return { kind: 'hangs' };
  if (attempt) return { kind: 'stopped', attempt };
  if (signal) return { kind: 'crashes', signal };
  const shows = (patterns: string[] = []): boolean =>
    patterns.some((each) => matches(each, output + result.stderr));
  const succeeds = (test.passesOn ? shows(test.passesOn) : result.ok) && !shows(test.failsOn);
  return succeeds !== Boolean(test.shouldFail)
    ? { kind: 'passes' }
    : { kind: 'fails', cases: framework?.failedIn?.(output) ?? [] };
}

function matches(pattern: string, text: string): boolean {
  try {
    return new RegExp(pattern, 's').test(text);
  } catch {
    return text.includes(pattern);
  }
}
