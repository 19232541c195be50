// A check, and the steps that make it.
import { at, sortedBy } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { structureOf, type Call, type Program } from '../../model/scenario.js';
import { decode, encode } from '../../values/codec.js';
import type { Run } from '../explorer/run.js';
import { rebound } from '../search/programs.js';

/** The slot of a check that reads shared state. */
export const NO_OBJECT = -1;

/** A reader of a step's object or of shared state, and then perhaps a getter of what it returns. */
export interface Check {
  slot: number;
  /** Each call's object is bound to slot 0, which stands for the object before it. */
  path: Call[];
  /** What the first call looks up. */
  key?: Key;
  /** Calls that use the objects again before this is read. All checks of a program share one such list. */
  after?: Call[];
  /** No call of this callable has been seen to change what it reads. */
  isUnchanged?: boolean;
}

/** The argument at `index` is a position, or the same as an input of the program. */
export type Key = { index: number } & ({ position: number } | { source: InputPlace });

export interface InputPlace {
  step: number;
  index: number;
}

export interface CheckSteps {
  steps: Call[];
  /** For each check, the step that gives its result. */
  ends: number[];
  /** For each step that looks something up, by what. */
  lookups: Map<number, Key>;
}

export const readerOf = ({ path }: Check): Operation => at(path, -1).operation;

export const positionOf = ({ key }: Check): number | undefined =>
  key && 'position' in key ? key.position : undefined;

/** The steps that make the checks, to follow the first `count` of the program's. */
export function stepsForChecks(program: Program, checks: Check[], count = program.length): CheckSteps {
  const steps: Call[] = [];
  const ends: number[] = [];
  const lookups = new Map<number, Key>();
  let made = new Map<number, Map<Call, number>>();
  let later: Call[] | undefined;
  for (const [index, check] of sortedBy(checks.entries(), ([, { after }]) => (after ? 1 : 0))) {
    if (check.after && !later) {
      later = check.after;
      steps.push(...later);
      made = new Map();
    }
    ends[index] = check.path.reduce((receiver, call, depth) => {
      const onReceiver = made.get(receiver) ?? new Map<Call, number>();
      if (!onReceiver.has(call)) {
        const step = rebound(depth === 0 ? withKey(call, check, program) : call, () => receiver);
        if (depth === 0 && check.key) lookups.set(count + steps.length, check.key);
        made.set(receiver, onReceiver.set(call, count + steps.push(step) - 1));
      }
      return onReceiver.get(call) ?? receiver;
    }, check.slot);
  }
  return { steps, ends, lookups };
}

function withKey(call: Call, { key }: Check, program: Program): Call {
  if (!key || !('source' in key)) return call;
  return {
    ...call,
    values: call.values.with(key.index, at(program, key.source.step).values[key.source.index]),
  };
}

/** Whether the input that the check takes as its key is one that its reader can be given. */
export function hasKeyIn(program: Program, check: Check): boolean {
  if (!check.key) return true;
  const { operation, values } = withKey(at(check.path, 0), check, program);
  const [shape, value] = [operation.arguments[check.key.index]?.shape, values[check.key.index] ?? null];
  return !!shape && value !== null && decode(shape, encode(shape, value, 'key'), 'key') !== undefined;
}

/** Whether the step ran and gave an object that no earlier step had. */
export const givesNewObject = ({ observations, nullSlots, aliases }: Run, step: number): boolean =>
  !observations.some((each) => each.step === step && each.text === 'false') &&
  !nullSlots.includes(step) &&
  !aliases.some((alias) => alias.step === step);

export const withChecks = (program: Program, checks: Check[]): Program => [
  ...program,
  ...stepsForChecks(program, checks).steps,
];

/** The same check after a program with other set-up, if that makes the object in the same way. */
export function movedTo(program: Program, check: Check, original: Program): Check | undefined {
  if (structureOf(program) === structureOf(original)) return check;
  if (check.after || (check.key && 'source' in check.key)) return undefined;
  if (check.slot === NO_OBJECT) return check;
  const { operation, role } = at(original, check.slot);
  const slot = program.findIndex((call) => call.operation === operation && call.role === role);
  return slot < 0 ? undefined : { ...check, slot };
}

/** Whether the second check makes all the calls of the first. */
export const isPartOf = (first: Check, second: Check): boolean =>
  first.slot === second.slot &&
  first.after === second.after &&
  first.path.every((call, index) => second.path[index] === call);
