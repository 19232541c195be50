import type { Operation } from '../../model/operation.js';
import type { Call, Program } from '../../model/scenario.js';
import { takesAddress } from '../../roles/index.js';
import { encode } from '../../values/codec.js';
import type { ExplorerProgram } from './build.js';
import { ExplorerProcess, ExplorerStopped } from './process.js';
import { killedRun, parseRuns, type Run } from './run.js';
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

const MAX_REMEMBERED_CALLS = 8192;
const BINDINGS = { own: -1, null: -2, unset: -3 };
const BY_ADDRESS = 1024;
/** Its mode, its variant, and no steps and no required features. */
const EMPTY_PROGRAM = '0\0'.repeat(4);
/** Finding one program that breaks the explorer takes about ten. */
const MAX_RESTARTS = 60;

/** A running explorer. It takes one request at a time. */
export class Explorer {
  private process: ExplorerProcess;
  private restarts = 0;
  private readonly thunks: Map<Operation, number>;
  // Weak maps of this many short-lived keys would keep the garbage collector busy.
  private readonly encoded = new Map<Call, string>();
  private readonly inputs = new Map<Call['values'], string>();

  constructor(readonly program: ExplorerProgram) {
    this.thunks = new Map(program.operations.map((operation, index) => [operation, index]));
    this.process = new ExplorerProcess(program.command);
  }

  has(operation: Operation): boolean {
    return this.thunks.has(operation);
  }

  canRun(steps: readonly { operation: Operation }[]): boolean {
    return steps.every(({ operation }) => this.has(operation));
  }

  async run(programs: Program[], options: RunOptions = {}): Promise<Run[]> {
    return this.runTexts(this.textsOf(programs, options));
  }

  /** The runs of each variant, all from one request. */
  async runVariants(programs: Program[], mode: number, variants: number[]): Promise<Run[][]> {
    const runs = await this.runTexts(
      variants.flatMap((variant) => this.textsOf(programs, { mode, variant })),
    );
    return variants.map((_, index) => runs.slice(index * programs.length, (index + 1) * programs.length));
  }

  /** Each program in a mode of its own, all from one request. */
  protected runInModes(requests: [program: Program, mode: number][]): Promise<Run[]> {
    return this.runTexts(requests.flatMap(([program, mode]) => this.textsOf([program], { mode })));
  }

  /** Why the explorer ended before it could run a program, if it did. */
  async failureToStart(): Promise<string | undefined> {
    try {
      await this.ask([EMPTY_PROGRAM]);
      return undefined;
    } catch (error) {
      if (error instanceof ExplorerStopped) return error.message;
      throw error;
    }
  }

  async runOne(program: Program, options?: RunOptions): Promise<Run> {
    return (await this.run([program], options))[0] as Run;
  }

  close(): void {
    this.restarts = MAX_RESTARTS;
    this.process.close();
  }

  private textsOf(programs: Program[], { mode = 0, variant = 0, required = [] }: RunOptions): string[] {
    if (this.encoded.size > MAX_REMEMBERED_CALLS) [this.encoded, this.inputs].forEach((map) => map.clear());
    const tail = `${[required.length, ...required].join('\0')}\0`;
    return programs.map(
      (program) =>
        `${mode}\0${variant}\0${program.length}\0${program.map((call) => this.encode(call)).join('')}${tail}`,
    );
  }

  /** A wild write or a stray descriptor can break the explorer itself. That costs only the program that does it. */
  private async runTexts(texts: string[]): Promise<Run[]> {
    if (texts.length === 0) return [];
    try {
      return await this.ask(texts);
    } catch (error) {
      const isWorthRetrying = error instanceof ExplorerStopped && !this.process.fellSilent;
      if (!isWorthRetrying || this.restarts++ >= MAX_RESTARTS) throw error;
    }
    this.process.close();
    this.process = new ExplorerProcess(this.program.command);
    // One that cannot even run a program of no steps never started.
    await this.ask([EMPTY_PROGRAM]);
    if (texts.length === 1) return [killedRun()];
    const half = Math.ceil(texts.length / 2);
    return [...(await this.runTexts(texts.slice(0, half))), ...(await this.runTexts(texts.slice(half)))];
  }

  private async ask(texts: string[]): Promise<Run[]> {
    const runs = parseRuns(await this.process.ask(texts));
    if (runs?.length !== texts.length) throw new ExplorerStopped('its reply was damaged');
    return runs;
  }

  // Programs share most of their calls with the programs that they were made from.
  private encode(call: Call): string {
    let text = this.encoded.get(call);
    if (text === undefined) {
      const bindings = call.bindings
        .map((binding, index) => {
          if (typeof binding !== 'number') return `${BINDINGS[binding]}\0`;
          return `${binding + (takesAddress(call.operation.arguments[index]) ? BY_ADDRESS : 0)}\0`;
        })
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
