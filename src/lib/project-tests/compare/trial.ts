// Runs one test on both versions, and tells a difference between them from one between any two runs.
import type { ProjectTest } from '../model.js';
import { MAX_TEST_MS, type Outcome, type Runner, type TestRun } from '../runner.js';
import type { Probed } from '../trace/probes.js';
import { differencesOf, type Difference, type Sides } from './differences.js';

export interface Pair {
  base: Probed;
  head: Probed;
  sides: Sides;
}

export interface Trial {
  base: TestRun;
  head: TestRun;
  differences: Difference[];
}

/** `why` completes a sentence that begins with the test's name. */
export interface Useless {
  why: string;
}

/**
 * How often a difference must show again. Of the values that chance decides, each survives a round at most one time
 * in four, and a test that is known to have some may have thousands.
 */
const ROUNDS = { usual: 5, noisy: 12, slow: 2 };
export const SLOW_MS = 700;
/** A version hangs only if the other ends in a small part of the time limit. */
const QUICK_MS = MAX_TEST_MS / 10;

/** `head` is a run that was made already. */
export async function tryOnBoth(
  test: ProjectTest,
  head: TestRun,
  pair: Pair,
  runner: Runner,
): Promise<Trial | Useless> {
  if (head.outcome.kind === 'stopped') return { why: describeTrouble(head.outcome) };
  const base = await runner.run(
    test,
    pair.base,
    head.outcome.kind === 'hangs' ? { timeoutMs: QUICK_MS } : {},
  );
  const trouble = troubleIn(base, head);
  return trouble
    ? { why: describeTrouble(trouble) }
    : { base, head, differences: differencesOf(base, head, pair.sides) };
}

/** The trial with only those differences that show in every run. */
export async function confirmed(
  trial: Trial,
  test: ProjectTest,
  pair: Pair,
  runner: Runner,
): Promise<Trial | Useless> {
  const { base, head } = trial;
  let { differences } = trial;
  let isNoisy = false;
  const hangs = [base, head].some(({ outcome }) => outcome.kind === 'hangs');
  const isSlow = Math.max(base.milliseconds, head.milliseconds) > SLOW_MS;
  const rounds = (): number => (hangs ? 1 : isNoisy ? ROUNDS.noisy : isSlow ? ROUNDS.slow : ROUNDS.usual);
  for (let round = 0; differences.length > 0 && round < rounds(); round++) {
    if (!runner.hasTime) return { why: OUT_OF_TIME };
    // The versions take turns in changing order, so that neither the clock nor a file left behind tells them apart.
    const first = await runner.run(test, round % 2 === 0 ? pair.base : pair.head);
    const second = await runner.run(test, round % 2 === 0 ? pair.head : pair.base);
    const [then, now] = round % 2 === 0 ? [first, second] : [second, first];
    if (then.outcome.kind !== base.outcome.kind || now.outcome.kind !== head.outcome.kind)
      return { why: 'is flaky: it does not end the same way in every run' };
    const again = new Set(differencesOf(then, now, pair.sides).map(({ id }) => id));
    isNoisy ||= differences.some(({ id }) => !again.has(id));
    differences = differences.filter(({ id }) => again.has(id));
  }
  return { base, head, differences };
}

export const OUT_OF_TIME = 'was not compared in the time that the tests may take';

/** The outcome that makes the test of no use, if one does. */
function troubleIn(base: TestRun, head: TestRun): Outcome | undefined {
  if (base.outcome.kind === 'stopped') return base.outcome;
  const passing = [base, head].find(({ outcome }) => outcome.kind === 'passes');
  const hanging = [base, head].find(({ outcome }) => outcome.kind === 'hangs');
  if (passing) return passing.milliseconds > QUICK_MS ? hanging?.outcome : undefined;
  if (hanging) return hanging.outcome;
  // A case that always fails does not take its neighbours with it.
  const [then, now] = [base.outcome, head.outcome].map((outcome) =>
    outcome.kind === 'fails' ? outcome.cases : [],
  );
  return then?.length && now?.length && then.join() !== now.join() ? undefined : head.outcome;
}

export function describeTrouble(outcome: Outcome): string {
  if (outcome.kind === 'stopped') return `was stopped by the guard when it tried to ${outcome.attempt}`;
  if (outcome.kind === 'hangs') return `does not end within ${MAX_TEST_MS / 1000} s`;
  return `${outcome.kind === 'crashes' ? 'crashes' : 'fails'} with and without the change`;
}
