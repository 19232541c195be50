import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';
import type { Operation } from '../../model/operation.js';
import type { Call, Program } from '../../model/scenario.js';
import { guardEnvironment } from '../../project/guard.js';
import { startProcess, stopProcess } from '../../system/process.js';
import { scratchFolder } from '../../system/scratch.js';
import { encode } from '../../values/codec.js';
import type { ExplorerProgram } from './build.js';
import { parseRuns, type Run } from './run.js';
import { argumentKey } from './thunks.js';

/** The same numbers as in `explorer.h`. */
export const Mode = { onlyIfNew: 1, features: 2, comparisons: 4, record: 8, fresh: 16 } as const;

export interface RunOptions {
  mode?: number;
  /** Chooses the clock, environment and content of fresh memory. */
  variant?: number;
  /** A program without all of these features ends as `lacking`. */
  required?: number[];
}

/** The explorer itself ended: a static initialiser of the code under test failed, or a call broke it. */
export class ExplorerStopped extends Error {}

const FRAME = 4;
const MAX_REMEMBERED_CALLS = 8192;
const BINDINGS = { own: -1, null: -2, unset: -3 };
/** Every program has a limit of its own; this one is for code that defeats it. */
const SILENCE_LIMIT_MS = 60_000;
const PER_PROGRAM_LIMIT_MS = 3_000;

/** A running explorer. It takes one request at a time. */
export class Explorer {
  private readonly child: ChildProcess;
  private readonly thunks: Map<Operation, number>;
  // Weak maps of this many short-lived keys would keep the garbage collector busy.
  private readonly encoded = new Map<Call, string>();
  private readonly inputs = new Map<Call['values'], string>();
  private chunks: Buffer[] = [];
  private received = 0;
  private waiting?: { resolve(reply: string): void; reject(error: Error): void };
  private stopped?: Error;

  constructor(readonly program: ExplorerProgram) {
    this.thunks = new Map(program.operations.map((operation, index) => [operation, index]));
    const cwd = scratchFolder('cases');
    const env = { ...guardEnvironment([cwd]), ASAN_OPTIONS: '', UBSAN_OPTIONS: '' };
    this.child = startProcess(program.executable, program.arguments, {
      cwd,
      env,
      stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    });
    let errors = '';
    this.child.stderr?.on('data', (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(-2000)));
    (this.child.stdio[3] as Readable).on('data', (chunk: Buffer) => this.receive(chunk));
    const stop = (): void => {
      this.stopped = new ExplorerStopped(errors.trim().split('\n').at(-1) || 'it ended without a word');
      this.waiting?.reject(this.stopped);
    };
    this.child.on('close', stop).on('error', stop);
  }

  has(operation: Operation): boolean {
    return this.thunks.has(operation);
  }

  async run(programs: Program[], { mode = 0, variant = 0, required = [] }: RunOptions = {}): Promise<Run[]> {
    if (programs.length === 0) return [];
    if (this.stopped) throw this.stopped;
    if (this.encoded.size > MAX_REMEMBERED_CALLS) [this.encoded, this.inputs].forEach((map) => map.clear());
    const tail = `${[required.length, ...required].join('\0')}\0`;
    const texts = programs.map(
      (program) =>
        `${mode}\0${variant}\0${program.length}\0${program.map((call) => this.encode(call)).join('')}${tail}`,
    );
    const request = Buffer.allocUnsafe(
      texts.reduce((size, text) => size + FRAME + Buffer.byteLength(text), FRAME),
    );
    let offset = request.writeUInt32LE(request.length - FRAME);
    for (const text of texts) {
      const size = request.write(text, offset + FRAME);
      offset = request.writeUInt32LE(size, offset) + size;
    }
    const timer = setTimeout(() => this.close(), SILENCE_LIMIT_MS + programs.length * PER_PROGRAM_LIMIT_MS);
    const reply = await new Promise<string>((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.child.stdin?.write(request);
    }).finally(() => clearTimeout(timer));
    const runs = parseRuns(reply);
    if (runs.length !== programs.length) throw new ExplorerStopped('its reply was damaged');
    return runs;
  }

  async runOne(program: Program, options?: RunOptions): Promise<Run> {
    return (await this.run([program], options))[0] as Run;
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

  // Programs share most of their calls with the programs that they were made from.
  private encode(call: Call): string {
    let text = this.encoded.get(call);
    if (text === undefined) {
      const bindings = call.bindings
        .map((binding) => `${typeof binding === 'number' ? binding : BINDINGS[binding]}\0`)
        .join('');
      const thunk = this.thunks.get(call.operation);
      if (thunk === undefined) throw new Error(`The explorer has no thunk for ${call.operation.id}.`);
      const releaser = (call.releaser && this.thunks.get(call.releaser)) ?? -1;
      text = `${thunk}\0${call.role[0]}\0${releaser}\0${call.bindings.length}\0${bindings}${this.encodeInputs(call)}`;
      this.encoded.set(call, text);
    }
    return text;
  }

  private encodeInputs({ operation, values }: Call): string {
    let text = this.inputs.get(values);
    if (text === undefined) {
      // A stub's spelling goes by its parameter's name, so that is the key to encode under.
      const entries = operation.arguments.flatMap(({ shape, name }, index) =>
        (shape ? encode(shape, values[index] ?? null, name) : []).map((entry) => ({
          ...entry,
          key: argumentKey(index) + entry.key.slice(name.length),
        })),
      );
      text = `${entries.length}\0${entries.map((entry) => `${entry.key}\0${entry.text}\0`).join('')}`;
      this.inputs.set(values, text);
    }
    return text;
  }
}
