// Finds by trial the values with which formatting, mounting and opening succeed: a geometry that passes the
// assertions, the flags that create a file, a folder that exists. Every other call depends on those.
import { suggests } from '../../model/guesses.js';
import { at, sortedBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import type { Program } from '../../model/scenario.js';
import type { Value } from '../../model/shape.js';
import { resizedDevices } from '../../values/kinds/device.js';
import { fitText } from '../../values/parts.js';
import type { Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Composer } from './composer.js';
import { inputsOf, withValue, type Input } from './programs.js';

/** One value is changed in each. More mends a configuration with more faults, and delays giving up on others. */
const MAX_ROUNDS = 5;
const SIZES = [1n, 16n, 512n, 4096n, 0n];
const PATHS = ['/', '', '/file.txt', '.'];
const MODES = ['w+', 'w', 'r'];
/** The lowest bits are as a rule the access mode, and one of the others creates the file. */
const FLAGS = [3n, 2n, 1n, 0n].flatMap((access) =>
  Array.from({ length: 15 }, (_, bit) => access | (bit > 0 ? 2n << BigInt(bit) : 0n)),
);

export async function findWorkingValues(composer: Composer, explorer: Explorer): Promise<void> {
  for (const [key, { formatter, openers }] of composer.lifetimes.protocols.all()) {
    const works = async (operation: Operation): Promise<boolean> =>
      composer.isAvailable(operation) && makeWork(operation, composer, explorer);
    const results: boolean[] = [];
    if (!formatter || (await works(formatter))) for (const each of openers) results.push(await works(each));
    if (!results.includes(true)) composer.dropProtocol(key);
  }
}

/** A call that was refused gives up its variable. */
const succeeded = ({ outcome, deadSlots }: Run): boolean =>
  (outcome === 'ok' || outcome === 'leak') && deadSlots.length === 0;

/** Climbs toward success: of the calls that fail, the one that ran longest passed the most checks. */
async function makeWork(operation: Operation, composer: Composer, explorer: Explorer): Promise<boolean> {
  const plain = composer.plain(operation);
  if (!plain || !explorer.canRun(plain)) return false;
  let best = { program: plain, run: await explorer.runOne(plain) };
  for (let round = 0; round < MAX_ROUNDS && !succeeded(best.run) && !isStuck(best.run); round++) {
    const programs = variationsOf(best.program);
    const tried = (await explorer.run(programs)).map((run, index) => ({ program: at(programs, index), run }));
    const [furthest] = sortedBy(
      tried.filter(({ run }) => !isStuck(run) && run.cost > best.run.cost),
      ({ run }) => -run.cost,
    );
    const next = tried.find(({ run }) => succeeded(run)) ?? furthest;
    if (!next) break;
    best = next;
  }
  if (!succeeded(best.run)) return false;
  for (const { step, index, value } of inputsOf(best.program))
    if (value !== at(plain, step).values[index]) composer.useValue(at(plain, step).operation, index, value);
  return true;
}

export const isStuck = ({ outcome }: Run): boolean => outcome === 'hang' || outcome === 'timeout';

function variationsOf(program: Program): Program[] {
  return inputsOf(program)
    .filter(({ step, shape }) => step === program.length - 1 || shape.kind === 'device')
    .flatMap((input) =>
      trialValues(input).map((value) => withValue(program, input.step, input.index, value)),
    );
}

function trialValues({ argument: { name }, shape, value }: Input): Value[] {
  const isMode = suggests(name, 'openMode');
  if (shape.kind === 'device') return resizedDevices(shape, value);
  if (shape.kind === 'text') return (isMode ? MODES : PATHS).map((text) => fitText(shape, text));
  if (shape.kind === 'enum') return shape.flags ? FLAGS : shape.enumerators.map((each) => each.value);
  if (shape.kind === 'integer') return (isMode ? FLAGS : SIZES).filter((number) => number <= shape.max);
  return shape.kind === 'bool' ? [!value] : [];
}
