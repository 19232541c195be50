import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { abandonedSignal } from './deadline.js';
import { childEnvironment } from './environment.js';
import { Spool } from './spool.js';
import { tellWatchdog, watchedEnvironment } from './watchdog.js';

export interface ProcessOptions {
  cwd?: string;
  /** Added to the scrubbed environment. */
  env?: Record<string, string>;
  input?: string | Buffer;
  timeoutMs?: number;
  /** `latin1` keeps every byte. */
  encoding?: 'utf8' | 'latin1';
  /** For a program that writes much, and starts nothing that outlives it. */
  spooled?: boolean;
}

export interface ProcessResult {
  ok: boolean;
  /** Null when a signal ended it; 127 when it could not be started. */
  code: number | null;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

const MAX_OUTPUT_BYTES = 400 * 2 ** 20;
const SPOOL_CHECK_MS = 500;
const running = new Set<ChildProcess>();

process.on('exit', () => running.forEach(stopProcess));

/** Starts a program in a process group of its own, so that stopping it stops its children too. */
export function startProcess(
  command: string,
  args: string[],
  options: Pick<ProcessOptions, 'cwd' | 'env'> & { stdio?: StdioOptions } = {},
): ChildProcess {
  const abandoned = abandonedSignal();
  abandoned?.throwIfAborted();
  const env = childEnvironment({ ...options.env, ...watchedEnvironment() });
  const child = spawn(command, args, { ...options, env, detached: true });
  const announce = (): void => tellWatchdog('groups', [...running].flatMap(({ pid }) => pid ?? []).join(' '));
  const stop = (): void => stopProcess(child);
  abandoned?.addEventListener('abort', stop);
  running.add(child);
  announce();
  child.on('close', () => {
    abandoned?.removeEventListener('abort', stop);
    running.delete(child);
    announce();
  });
  // A program may end without reading its input.
  child.stdin?.on('error', () => undefined);
  return child;
}

export function stopProcess(child: ChildProcess): void {
  try {
    if (child.pid !== undefined && running.has(child)) process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}

/** Runs a program to its end. A failure is in the result: it rejects only in work that the deadline has ended. */
export async function runProcess(
  command: string,
  args: string[],
  options: ProcessOptions = {},
): Promise<ProcessResult> {
  const spools = options.spooled ? [new Spool(), new Spool()] : [];
  const [out = 'pipe', err = 'pipe'] = spools.map(({ descriptor }) => descriptor);
  const child = startProcess(command, args, {
    cwd: options.cwd,
    env: options.env,
    stdio: ['pipe', out, err],
  });
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  let bytes = 0;
  let timedOut = false;
  const collectInto = (chunks: Buffer[]) => (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES) stopProcess(child);
    else chunks.push(chunk);
  };
  child.stdout?.on('data', collectInto(stdout));
  child.stderr?.on('data', collectInto(stderr));
  child.stdin?.end(options.input);
  const timer = setTimeout(
    () => {
      timedOut = true;
      stopProcess(child);
    },
    options.timeoutMs ?? 30 * 60_000,
  );
  const isFlooding = (): boolean => spools.some(({ size }) => size > MAX_OUTPUT_BYTES);
  const watch = setInterval(() => isFlooding() && stopProcess(child), SPOOL_CHECK_MS);

  const result = await new Promise<ProcessResult>((resolve) => {
    const finish = (code: number | null): void => {
      clearTimeout(timer);
      clearInterval(watch);
      const ok = code === 0 && !isFlooding();
      const [outBytes, errBytes] = spools.splice(0).map((spool) => spool.take(MAX_OUTPUT_BYTES));
      const text = (chunks: Buffer[], spooled?: Buffer): string =>
        (spooled?.length ? spooled : Buffer.concat(chunks)).toString(options.encoding);
      resolve({ ok, code, timedOut, stdout: text(stdout, outBytes), stderr: text(stderr, errBytes) });
    };
    child.on('error', (error) => {
      stderr.push(Buffer.from(error.message));
      finish(127);
    });
    child.on('close', finish);
  });
  abandonedSignal()?.throwIfAborted();
  return result;
}
