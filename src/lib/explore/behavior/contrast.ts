// How two runs of one program differ, in words for the report.
import { CLEAN_UP } from '../../model/clean-up.js';
import { at } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { objectsOf, testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import { onlyPrints } from '../../operations/readers.js';
import { CALLS_KEY, NO_CALLS } from '../../render/fake-calls.js';
import { encode } from '../../values/codec.js';
import { quote } from '../../values/text.js';
import { isSameResult } from '../cases/data.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import { crashOf } from '../findings/endings.js';
import { inputsOf } from '../search/programs.js';
import { withNumbers, type Renamed } from './enumerators.js';

/** How the call under test, or a later one, ended. An abort, an exit and an endless loop count as crashes. */
export type CallOutcome = 'returns' | 'throws' | 'crashes' | 'leaks';

/** `observed`, `before` and `after` are text for the report. Decide by `outcomes`. */
export interface Contrast {
  observed: string;
  before: string;
  after: string;
  /** Both are `returns` where the difference is in something other than how the call ended. */
  outcomes: { before: CallOutcome; after: CallOutcome };
}

interface StepContrast {
  step: number;
  contrast: Contrast;
}

const SAME_ENDING: Contrast['outcomes'] = { before: 'returns', after: 'returns' };

const FATAL = new Set(['crash', 'abort', 'exit']);
/** A hang counts only if the other version ran fewer blocks than this. More would report a slowdown as an endless loop. */
const QUICK_COST = 50_000;

const seen = (run: Run, step: number, key: string): string | undefined =>
  run.observations.find((each) => each.step === step && each.key === key)?.text;

/** Whether the run ended in a way that no caller can want. */
function isFatal({ outcome, detail, cost }: Run, other: Run): boolean {
  const ranOut = outcome === 'limit' && (detail === 'stack' || (detail === 'memory' && cost > QUICK_COST));
  return FATAL.has(outcome) || ((outcome === 'hang' || ranOut) && other.cost < QUICK_COST);
}

const outputOf = ({ printed }: Run): string => quote(printed.map(({ text }) => text).join(''));

/** In how the call under test ends, and in what it returns, writes or prints. */
export function contrastOfCall(
  program: Program,
  before: Run,
  after: Run,
  renamed?: Renamed,
): Contrast | undefined {
  const test = testIndexOf(program);
  const returned = (run: Run): boolean => run.outcome === 'ok' || run.outcome === 'leak' || run.step > test;
  const ends = (run: Run, other: Run): boolean =>
    run.step === test && other.outcome === 'ok' && isFatal(run, other);
  const resultOf = (run: Run): string => (returned(run) ? returnOf(program, run) : crashOf(run));
  const outcomeOf = (run: Run): CallOutcome =>
    !returned(run) ? 'crashes' : seen(run, test, 'expected.throws') ? 'throws' : 'returns';
  const inResult = {
    observed: 'result',
    before: resultOf(before),
    after: resultOf(after),
    outcomes: { before: outcomeOf(before), after: outcomeOf(after) },
  };
  if (!returned(before) || !returned(after))
    return ends(before, after) || ends(after, before) ? inResult : undefined;
  // A program that misuses its objects in both versions shows nothing about either.
  if (before.outcome !== 'ok' && after.outcome !== 'ok') return undefined;
  if (seen(before, test, 'expected.throws') !== seen(after, test, 'expected.throws')) return inResult;

  const inOutput = {
    observed: 'output',
    before: outputOf(before),
    after: outputOf(after),
    outcomes: SAME_ENDING,
  };
  const callsOf = (run: Run): string => seen(run, test, CALLS_KEY) ?? NO_CALLS;
  const inCalls = {
    observed: CALLS_KEY,
    before: callsOf(before),
    after: callsOf(after),
    outcomes: SAME_ENDING,
  };
  const printsOtherwise = before.outcome === after.outcome && inOutput.before !== inOutput.after;
  return (
    contrastOfObservations(program, before, after, renamed)?.contrast ??
    (callsOf(before) === callsOf(after) ? undefined : inCalls) ??
    (printsOtherwise ? inOutput : contrastOfCleanUp(program, before, after))
  );
}

/** In what the checks after the call under test see, or in how they end. `step` is the one that shows it. */
export function contrastOfChecks(
  program: Program,
  before: Run,
  after: Run,
  renamed?: Renamed,
): StepContrast | undefined {
  const found =
    contrastOfObservations(program, before, after, renamed) ?? contrastOfEndings(program, before, after);
  if (found) return found;
  const step = program.findIndex(({ role, operation }) => role === 'check' && onlyPrints(operation));
  const [then, now] = [outputOf(before), outputOf(after)];
  if (step >= 0 && before.outcome === 'ok' && after.outcome === 'ok' && then !== now) {
    const observed = `the output of ${callName(program, step)}`;
    return { step, contrast: { observed, before: then, after: now, outcomes: SAME_ENDING } };
  }
  const contrast = contrastOfCleanUp(program, before, after);
  return contrast && { step: program.length, contrast };
}

/** A check that one version gets past, and at which the other crashes or throws. */
function contrastOfEndings(program: Program, before: Run, after: Run): StepContrast | undefined {
  const stopOf = (run: Run): number => (run.outcome === 'ok' || run.outcome === 'leak' ? Infinity : run.step);
  const step = Math.min(stopOf(before), stopOf(after));
  if (program[step]?.role !== 'check' || stopOf(before) === stopOf(after)) return undefined;
  const [stopped, other] = stopOf(before) === step ? [before, after] : [after, before];
  const thrown = seen(stopped, step, 'expected.throws');
  if (!thrown && !isFatal(stopped, other)) return undefined;
  const textOf = (run: Run): string =>
    run !== stopped ? (seen(run, step, RESULT_KEY) ?? '') : thrown ? `throws ${thrown}` : crashOf(run);
  const outcomeOf = (run: Run): CallOutcome => (run !== stopped ? 'returns' : thrown ? 'throws' : 'crashes');
  const outcomes = { before: outcomeOf(before), after: outcomeOf(after) };
  return {
    step,
    contrast: { observed: callName(program, step), before: textOf(before), after: textOf(after), outcomes },
  };
}

/** In whether the program's objects can be released, and whether memory is left then. */
function contrastOfCleanUp(program: Program, then: Run, now: Run): Contrast | undefined {
  const strictly = (run: Run): Run => (run.keepsMemory ? { ...run, outcome: 'leak' } : run);
  const [before, after] = [strictly(then), strictly(now)];
  const [clean, other] = before.outcome === 'ok' ? [before, after] : [after, before];
  const crashes = other.step >= program.length && isFatal(other, clean);
  if (clean.outcome !== 'ok' || (other.outcome !== 'leak' && !crashes)) return undefined;
  const textOf = (run: Run): string =>
    run === clean ? CLEAN_UP.clean : crashes ? crashOf(run) : CLEAN_UP.leaks;
  const outcomeOf = (run: Run): CallOutcome => (run === clean ? 'returns' : crashes ? 'crashes' : 'leaks');
  const outcomes = { before: outcomeOf(before), after: outcomeOf(after) };
  return { observed: CLEAN_UP.observed, before: textOf(before), after: textOf(after), outcomes };
}

/** In the first thing that both observed from the call under test on. */
function contrastOfObservations(
  program: Program,
  before: Run,
  after: Run,
  renamed?: Renamed,
): StepContrast | undefined {
  const test = testIndexOf(program);
  const earlier = new Map(before.observations.map(({ step, key, text }) => [`${step} ${key}`, text]));
  for (const { step, key, text } of after.observations) {
    const then = step >= test && step < program.length ? earlier.get(`${step} ${key}`) : undefined;
    if (then === undefined || key === CALLS_KEY || isSameResult(asNumber(then), asNumber(text))) continue;
    if (renamed?.size && withNumbers(then, renamed) === withNumbers(text, renamed)) continue;
    const { operation } = at(program, step);
    const [, root = '', member = ''] = /^([^.]*)(.*)$/.exec(key) ?? [];
    const show = (value: string): string => (key === RESULT_KEY ? shown(value, operation) : value);
    const observed = observedName(root, program, step) + member;
    return { step, contrast: { observed, before: show(then), after: show(text), outcomes: SAME_ENDING } };
  }
  return undefined;
}

function observedName(root: string, program: Program, step: number): string {
  const { operation, role } = at(program, step);
  if (root === 'expected') return 'exception';
  if (root === RESULT_KEY) return role === 'test' ? 'result' : callName(program, step);
  const name = operation.arguments[Number(root.slice(1))]?.name ?? root;
  return role === 'test' ? name : `${callName(program, step)}.${name}`;
}

/** A check as a reader would write it: `at(1).name()`, or `size() after push(3)`. */
function callName(program: Program, step: number): string {
  const written = (index: number): string => {
    const call = at(program, index);
    const [receiver = -1] = objectsOf(call);
    const values = inputsOf([call]).flatMap(({ shape, value }) =>
      encode(shape, value, '').map(({ text }) => text),
    );
    const own = call.operation.name + (call.operation.callable ? `(${values.join(', ')})` : '');
    return program[receiver]?.role === 'check' ? `${written(receiver)}.${own}` : own;
  };
  const later = program.findIndex((call) => call.isLaterCall);
  return later >= 0 && later < step ? `${written(step)} after ${written(later)}` : written(step);
}

function returnOf(program: Program, run: Run): string {
  const test = testIndexOf(program);
  const thrown = seen(run, test, 'expected.throws');
  if (thrown) return `throws ${thrown}`;
  const whole = seen(run, test, RESULT_KEY);
  if (whole !== undefined) return shown(whole, testStepOf(program).operation);
  const members = run.observations.filter(
    ({ step, key }) => step === test && key.startsWith(`${RESULT_KEY}.`),
  );
  return members.length > 0
    ? `{${members.map(({ key, text }) => `${key.slice(2)}: ${text}`).join(', ')}}`
    : '';
}

/** A result whose type went from `int` to `bool` is the same result. */
const asNumber = (text: string): string => (text === 'true' ? '1' : text === 'false' ? '0' : text);

function shown(text: string, { result }: Operation): string {
  if (result.type.kind !== 'pointer' || (text !== 'true' && text !== 'false')) return text;
  return text === 'true' ? 'non-null' : 'nullptr';
}
