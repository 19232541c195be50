// Learns preconditions by experiment: a crash that goes away once the caller does its part was the caller's.
import { at } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, type Program } from '../../model/scenario.js';
import { libraryInitialisersOf } from '../../operations/initialisers.js';
import { roleOf } from '../../roles/index.js';
import { withLength } from '../../roles/support/constraints.js';
import { lengthOf } from '../../values/shrink.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Composer } from '../search/composer.js';
import { inputsOf, withHead, withValue } from '../search/programs.js';

export interface Laboratory {
  explorer: Explorer;
  composer: Composer;
}

/** More elements than a fixed-size parameter such as an address, a key or a block is likely to have. */
const AMPLE_LENGTH = 256;
/** A number this much larger is still within the sanitizer's reach, should the callee use it unchecked. */
const FAR_BEYOND = 5n;
/** The seeds of an operation that are tried without its library's initialisation. */
const TRIAL_SEEDS = 6;

export const hasCrashed = ({ outcome }: Run): boolean => ['crash', 'abort', 'exit'].includes(outcome);
const hasEnded = ({ outcome }: Run): boolean => outcome === 'ok' || outcome === 'leak';

/** Each initialiser as the first step of a program. */
function initialisations({ explorer, composer }: Laboratory): Program[] {
  return libraryInitialisersOf(composer.plan)
    .filter((operation) => explorer.has(operation))
    .map((operation) => composer.append([], operation, 'setup'))
    .filter((steps) => steps !== undefined);
}

/** The precondition that prevents this crash when it is met. Undefined if the crash survives every experiment. */
export async function preconditionByExperiment(
  program: Program,
  run: Run,
  laboratory: Laboratory,
): Promise<string | undefined> {
  const experiments = initialisations(laboratory)
    .filter((steps) => program[0]?.operation !== at(steps, 0).operation)
    .map((steps) => ({
      program: withHead(program, 0, steps),
      why: `${at(steps, 0).operation.name} has to be called first`,
    }));
  if (run.onInput)
    experiments.push({ program: withAmpleBuffers(program), why: 'a buffer is shorter than it expects' });
  const tried = experiments.filter((experiment) => experiment.program !== program);
  const runs = await laboratory.explorer.run(
    tried.map((experiment) => experiment.program),
    { mode: Mode.fresh },
  );
  return tried[runs.findIndex(hasEnded)]?.why;
}

/** Whether a program's crash is one that a correct caller can meet, as far as experiments tell. */
export async function survivesExperiments(program: Program, laboratory: Laboratory): Promise<boolean> {
  const run = await laboratory.explorer.runOne(program, { mode: Mode.fresh });
  return !hasCrashed(run) || (await preconditionByExperiment(program, run, laboratory)) === undefined;
}

/**
 * Whether a number of the call crashes it although the one below it and those above it do not. The callee then
 * refuses what is too large, and its check is off by one.
 */
export async function isOffByOne(program: Program, { explorer }: Laboratory): Promise<boolean> {
  for (const { step, index, shape, value } of inputsOf(program)) {
    if (step !== testIndexOf(program) || shape.kind !== 'integer' || typeof value !== 'bigint') continue;
    if (value < 0n || value + FAR_BEYOND > shape.max) continue;
    const others = [...(value > 0n ? [value - 1n] : []), value + 1n, value + 2n, value + FAR_BEYOND];
    const runs = await explorer.run(others.map((other) => withValue(program, step, index, other)));
    if (runs.every(hasEnded)) return true;
  }
  return false;
}

/** Lengthens the buffers whose size nothing tells the callee. */
function withAmpleBuffers(program: Program): Program {
  return inputsOf(program).reduce((grown, { step, index, argument, shape, value }) => {
    const call = at(grown, step);
    const isUnsized = roleOf(argument).doubts(argument, { operation: call.operation, index }).hasUnstatedRoom;
    const canGrow = (shape.kind === 'text' || shape.kind === 'list') && value !== null;
    if (!isUnsized || !canGrow || lengthOf(value) >= AMPLE_LENGTH) return grown;
    return grown.with(step, { ...call, values: call.values.with(index, withLength(value, AMPLE_LENGTH)) });
  }, program);
}

/** The seeds, after the library's initialisation for each operation that crashes without it. */
export async function withNeededInitialisation(
  seeds: Map<Operation, Program[]>,
  laboratory: Laboratory,
): Promise<Map<Operation, Program[]>> {
  const { explorer } = laboratory;
  const candidates = initialisations(laboratory);
  const prepared = new Map(seeds);
  for (const [operation, programs] of candidates.length > 0 ? seeds : []) {
    const trial = programs.slice(0, TRIAL_SEEDS);
    // One at a time, so that a call that blocks is not waited for again.
    let crashing: Program | undefined;
    for (const program of trial) {
      const run = await explorer.runOne(program);
      if (hasCrashed(run)) crashing = program;
      if (!hasEnded(run)) break;
    }
    if (!crashing) continue;
    const runs = await explorer.run(candidates.map((steps) => withHead(crashing, 0, steps)));
    const needed = candidates[runs.findIndex(hasEnded)];
    if (needed)
      prepared.set(
        operation,
        programs.map((program) => withHead(program, 0, needed)),
      );
  }
  return prepared;
}
