import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import { guardEnvironment } from '../../project/guard.js';
import { startProcess, stopProcess } from '../../system/process.js';
import { scratchFolder } from '../../system/scratch.js';

/** The explorer itself ended: a static initialiser of the code under test failed, or a call broke it. */
export class ExplorerStopped extends Error {}

/** The size of the length that stands before a request, a reply and each program. */
const FRAME = 4;
/** Every program has a limit of its own; this one is for code that defeats it. */
const SILENCE_LIMIT_MS = 60_000;
const PER_PROGRAM_LIMIT_MS = 3_000;

/** One life of an explorer's process, which answers one request at a time. */
export class ExplorerProcess {
  /** It was stopped because it gave no answer for minutes. */
  fellSilent = false;
  private readonly child: ChildProcess;
  private chunks: Buffer[] = [];
  private received = 0;
  private waiting?: { resolve(reply: string): void; reject(error: Error): void };
  private stopped?: Error;

  constructor([command = '', ...args]: string[]) {
    const cwd = scratchFolder('cases');
    const env = { ...guardEnvironment([cwd]), ASAN_OPTIONS: '', UBSAN_OPTIONS: '' };
    this.child = startProcess(command, args, { cwd, env, stdio: ['pipe', 'ignore', 'pipe', 'pipe'] });
    let errors = '';
    this.child.stderr?.on('data', (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-2000)));
    (this.child.stdio[3] as Readable).on('data', (chunk: Buffer) => this.receive(chunk));
    const stop = (): void => {
      this.stopped = new ExplorerStopped(errors.trim().split('\n').at(-1) || 'it ended without a word');
      this.waiting?.reject(this.stopped);
    };
    this.child.on('close', stop).on('error', stop);
  }

  async ask(programs: string[]): Promise<string> {
    if (this.stopped) throw this.stopped;
    const timer = setTimeout(
      () => {
        this.fellSilent = true;
        this.close();
      },
      SILENCE_LIMIT_MS + programs.length * PER_PROGRAM_LIMIT_MS,
    );
    return new Promise<string>((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.child.stdin?.write(framed(programs));
    }).finally(() => clearTimeout(timer));
  }

  close(): void {
    stopProcess(this.child);
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.received += chunk.length;
    if (this.received < FRAME) return;
    if ((this.chunks[0]?.length ?? 0) < FRAME) this.chunks = [Buffer.concat(this.chunks)];
    if (this.received < FRAME + (this.chunks[0]?.readUInt32LE() ?? 0)) return;
    const reply = Buffer.concat(this.chunks).toString('utf8', FRAME);
    this.chunks = [];
    this.received = 0;
    this.waiting?.resolve(reply);
  }
}

function framed(texts: string[]): Buffer {
  const request = Buffer.allocUnsafe(
    texts.reduce((size, text) => size + FRAME + Buffer.byteLength(text), FRAME),
  );
  let offset = request.writeUInt32LE(request.length - FRAME);
  for (const text of texts) {
    const size = request.write(text, offset + FRAME);
    offset = request.writeUInt32LE(size, offset) + size;
  }
  return request;
}
