// From a driver's log to the programs that repeat its calls in the explorer.
import { isSameResult } from '../explore/cases/data.js';
import { Mode } from '../explore/explorer/explorer.js';
import { featureKind, type Run } from '../explore/explorer/run.js';
import { RESULT_KEY } from '../explore/explorer/thunks.js';
import type { Lifetimes } from '../explore/search/lifetimes.js';
import { dataOf, withoutSteps } from '../explore/search/programs.js';
import type { Session } from '../explore/session.js';
import { at } from '../model/lists.js';
import type { Log } from '../model/log.js';
import { memoised } from '../model/memo.js';
import type { Operation } from '../model/operation.js';
import type { Program } from '../model/scenario.js';
import type { Callable } from '../model/unit.js';
import { hashOf } from '../system/hash.js';
import { readCall } from './calls.js';
import { History, type Event } from './history.js';

export interface Candidate {
  program: Program;
  driver: string;
  /** The edges of the target's code that its test step takes. */
  edges: number[];
}

interface Slice {
  program: Program;
  event: Event;
}

/** The longest program that is considered, before its needless steps are dropped. */
const MAX_STEPS = 150;
/** Bounds the work on a driver that calls in a loop, where later calls seldom reach new code. */
const MAX_CALLS_PER_OPERATION = 2000;
const MAX_PROGRAMS_PER_OPERATION = 500;
const BATCH = 100;

/** Called with the reason why a recorded call gives no program. */
type Rejecter = (operation: Operation, why: string) => void;

/** Each distinct call of the callables that does in the explorer what it did in the driver. */
export async function candidatesOf(
  lines: string[],
  driver: string,
  { callables, session, log }: { callables: Callable[]; session: Session; log: Log },
): Promise<Candidate[]> {
  const rejections = new Set<string>();
  const reject: Rejecter = ({ id }, why) => rejections.add(`${driver}: a call of ${id} ${why}`);
  const slices = slicesOf(lines, new Set(callables.map(({ id }) => id)), session, reject);
  const candidates: Candidate[] = [];
  for (let start = 0; start < slices.length; start += BATCH) {
    const batch = slices.slice(start, start + BATCH);
    const programs = batch.map(({ program }) => program);
    for (const [index, run] of (await session.explorer.run(programs, { mode: Mode.features })).entries()) {
      const { program, event } = at(batch, index);
      if (run.outcome !== 'ok')
        reject(event.operation, `fails when it is repeated: ${run.detail || run.outcome}`);
      else if (!repeats(run, event)) reject(event.operation, 'gives another result when it is repeated');
      else candidates.push({ program, driver, edges: edgesOf(run, session) });
    }
  }
  for (const rejection of rejections) log.debug(rejection);
  return candidates;
}

export function edgesOf({ features = [] }: Run, { map, fixture }: Session): number[] {
  return features.filter(
    (feature) =>
      featureKind(feature) === 'edge' && fixture.target.owns.includes(map.placeOf(feature)?.file ?? ''),
  );
}

function slicesOf(lines: string[], ids: Set<string>, session: Session, reject: Rejecter): Slice[] {
  const history = new History(session);
  const tallies = new Map<Operation, { calls: number; programs: Set<string> }>();
  const slices: Slice[] = [];
  for (const line of lines) {
    const call = readCall(line, session.explorer.program.operations);
    if (!call) continue;
    const { operation } = call;
    const event = history.add(call);
    if (!ids.has(operation.callable?.id ?? '')) continue;
    if (!event) {
      reject(
        operation,
        call.values ? 'takes an object of unknown origin' : 'has an argument that no case can hold',
      );
      continue;
    }
    const tally = memoised(tallies, operation, () => ({ calls: 0, programs: new Set<string>() }));
    if (++tally.calls > MAX_CALLS_PER_OPERATION || tally.programs.size >= MAX_PROGRAMS_PER_OPERATION)
      continue;
    const whole = history.programOf(event, MAX_STEPS);
    const program = whole && withoutDoubtfulSteps(whole, session.composer.lifetimes);
    if (!program) {
      reject(operation, whole ? 'may use an object that is gone' : 'needs too many earlier calls');
      continue;
    }
    const hash = hashOf(dataOf(program));
    if (!tally.programs.has(hash)) slices.push({ program, event });
    tally.programs.add(hash);
  }
  return slices;
}

/** Drops the steps that use an object which its owner may have released, even if that was safe in the driver. */
function withoutDoubtfulSteps(program: Program, lifetimes: Lifetimes): Program | undefined {
  if (lifetimes.isSound(program)) return program;
  const first = program.findIndex((_, index) => !lifetimes.isSound(program.slice(0, index + 1)));
  const rest = withoutSteps(program, (index) => index === first);
  return rest && withoutDoubtfulSteps(rest, lifetimes);
}

/** Whether the explorer got the recorded result. It will not if the driver changed an object unseen, as through a member. */
function repeats({ observations }: Run, { result, threw }: Event): boolean {
  const textAt = (wanted: string): string | undefined => observations.find(({ key }) => key === wanted)?.text;
  if (threw !== (textAt('expected.throws') !== undefined)) return false;
  return result === undefined || isSameResult(result, textAt(RESULT_KEY) ?? result);
}
