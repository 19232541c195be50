// An object with a thread of its own can be read only after a call that waits for the thread, such as `drain`.
import { at } from '../../model/lists.js';
import type { Call, Program } from '../../model/scenario.js';
import { isRelease } from '../../operations/life-cycle.js';
import { parametersOf } from '../../roles/index.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Composer } from '../search/composer.js';
import { stepsForChecks, type Check } from './check-steps.js';

/** One variant for each way of pacing threads. In the first, they finish their work after each call. */
const PACES = [0, 1, 2, 3];

/** The checks, after a call that makes them see at every pace what they see once the threads are idle. */
export async function afterWaiting(
  programs: Program[],
  checks: Check[],
  explorer: Explorer,
  composer: Composer,
): Promise<Check[]> {
  const first = at(programs, 0);
  const slot = checks[0]?.slot;
  const made = slot === undefined ? undefined : first[slot]?.operation.result.object;
  if (slot === undefined || !made || !(await explorer.runOne(first)).usedThreads) return checks;

  const seenAtEachPace = async (tried: Check[]): Promise<string[]> => {
    const checked = programs.map((program) => [...program, ...stepsForChecks(program, tried).steps]);
    return (await explorer.runVariants(checked, Mode.record, PACES)).map((runs) =>
      JSON.stringify(
        runs.map(({ outcome, observations }) => [outcome, observations.map(({ text }) => text)]),
      ),
    );
  };
  const [idle, ...others] = await seenAtEachPace(checks);
  if (others.every((seen) => seen === idle)) return checks;

  for (const operation of composer.classNamed(made.class).mutators) {
    const takesNothing = parametersOf(operation).length === 1 && operation.result.type.kind === 'void';
    if (!takesNothing || isRelease(operation)) continue;
    const bindings = operation.arguments.map((_, index) => (index === 0 ? slot : ('unset' as const)));
    const values = composer.typicalValues(operation, 0);
    const after: Call[] = [{ operation, role: 'check', bindings, values, isLaterCall: true }];
    const waiting = checks.map((check) => ({ ...check, after }));
    if ((await seenAtEachPace(waiting)).every((seen) => seen === idle)) return waiting;
  }
  return checks;
}
