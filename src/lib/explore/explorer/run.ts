import { HIDDEN_ROOT } from '../../project/object-cache.js';

export type Outcome =
  | 'ok'
  /** It used an object that was null or gone, or a step other than the test step threw. */
  | 'invalid'
  | 'leak'
  /** It ran well but lacks a required feature. */
  | 'lacking'
  | 'crash'
  | 'abort'
  | 'exit'
  | 'killed'
  | 'hang'
  | 'timeout'
  | 'limit'
  | 'blocked'
  | 'rejected';

export interface Observation {
  step: number;
  key: string;
  text: string;
}

export interface Comparison {
  address: number;
  seen: bigint | string;
  wanted: bigint | string;
}

/** What the explorer saw of one program. A slot is the index of the step that made an object. */
export interface Run {
  outcome: Outcome;
  /** Where it ended; the number of steps if that was during clean-up. */
  step: number;
  /** How many blocks of code it ran. */
  cost: number;
  /** The kind of crash, what the guard stopped, or the failed assertion. */
  detail: string;
  /** Present if they were asked for, and when searching only if one is new. */
  features?: number[];
  comparisons: Comparison[];
  observations: Observation[];
  /** Text that `namesSource` held `__FILE__`, so no test can expect it. The line's number is taken out. */
  printed: { stream: string; text: string; namesSource?: true }[];
  nullSlots: number[];
  deadSlots: number[];
  aliases: { step: number; slot: number }[];
  /** The slots that were released at the end, in order. */
  released: number[];
  /** A fingerprint of memory after the call under test, where results are recorded. It holds no address. */
  state?: string;
  /** Checks that changed the state that they looked at. */
  mutatingSteps: number[];
  /** It read a clock, a random number or a process id, or started a thread. */
  usedChance: boolean;
  usedThreads: boolean;
  /** It ran well, but an object did not free what it had collected. */
  keepsMemory?: true;
  /** Return addresses at a crash, innermost first. */
  trace: number[];
  /** The crash was an access at or near memory that the case supplied. */
  onInput: boolean;
  rejectedKey?: string;
}

const bytesOf = (hexadecimal: string): string => Buffer.from(hexadecimal, 'hex').toString('latin1');

const SOURCE_PLACE = new RegExp(`${HIDDEN_ROOT}/([\\w./+-]+)(\\W{1,3}(line )?\\d+)?`, 'g');

function printedOn(stream: string, text: string): Run['printed'][number] {
  const bare = text.replace(SOURCE_PLACE, '$1');
  return bare === text ? { stream, text } : { stream, text: bare, namesSource: true };
}

function emptyRun(): Run {
  return {
    outcome: 'ok',
    step: 0,
    cost: 0,
    detail: '',
    comparisons: [],
    observations: [],
    printed: [],
    nullSlots: [],
    deadSlots: [],
    aliases: [],
    released: [],
    mutatingSteps: [],
    usedChance: false,
    usedThreads: false,
    trace: [],
    onInput: false,
  };
}

export const killedRun = (): Run => ({ ...emptyRun(), outcome: 'killed' });

/** Undefined for a reply that the code under test has written into. */
export function parseRuns(reply: string): Run[] | undefined {
  try {
    return runsIn(reply);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** The letters are those that `templates/explorer` writes. */
function runsIn(reply: string): Run[] {
  const runs: Run[] = [];
  let run = emptyRun();
  for (const line of reply.split('\n')) {
    const words = line.split('\t');
    const [kind, first = '', second = '', third = ''] = words;
    if (kind === '=') {
      runs.push(Object.assign(run, { outcome: first, step: Number(second), cost: Number(third) }));
      run = emptyRun();
    } else if (kind === 'f') run.features = words.slice(1).map(Number);
    else if (kind === 'o') run.observations.push({ step: Number(first), key: second, text: third });
    else if (kind === 'c')
      run.comparisons.push({ address: Number(first), seen: BigInt(second), wanted: BigInt(third) });
    else if (kind === 's')
      run.comparisons.push({ address: Number(first), seen: bytesOf(second), wanted: bytesOf(third) });
    else if (kind === 'p') run.printed.push(printedOn(first, bytesOf(second)));
    else if (kind === 'n') run.nullSlots.push(Number(first));
    else if (kind === 'd') run.deadSlots.push(Number(second));
    else if (kind === 'a') run.aliases.push({ step: Number(first), slot: Number(second) });
    else if (kind === 'r') run.released.push(Number(second));
    else if (kind === 'h') run.state = first;
    else if (kind === 'm') run.mutatingSteps.push(Number(first));
    else if (kind === 't') run.trace = words.slice(1).map(Number);
    else if (kind === '!') run.detail = first;
    else if (kind === 'k') run.rejectedKey = first;
    else if (kind === '?') run.usedChance = true;
    else if (kind === '&') run.usedThreads = true;
    else if (kind === 'l') run.keepsMemory = true;
    else if (kind === 'i') run.onInput = true;
  }
  return runs;
}

export type FeatureKind = 'edge' | 'repeat' | 'often' | 'boundary' | 'outcome';

const FEATURE_KINDS: FeatureKind[] = [
  'edge',
  'repeat',
  'often',
  'boundary',
  'boundary',
  'boundary',
  'outcome',
];

export const featureKind = (feature: number): FeatureKind => FEATURE_KINDS[feature % 16] ?? 'outcome';

/** Of a boundary: whether its operands were equal, and a number for the branch that it took. */
export const boundaryOf = (feature: number): { isEqual: boolean; branch: number } => ({
  isEqual: feature % 16 === 3,
  branch: Math.floor(feature / 16) % 2 ** 20,
});

export const featureAddress = (feature: number): number => Math.floor(feature / 2 ** 24);
