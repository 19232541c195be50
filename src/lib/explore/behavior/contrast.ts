// How two runs of one program differ, in words for the report.
import { at } from '../../model/lists.js';
import type { Operation } from '../../model/operation.js';
import { testIndexOf, testStepOf, type Program } from '../../model/scenario.js';
import { quote } from '../../values/text.js';
import { isSameResult } from '../cases/data.js';
import type { Run } from '../explorer/run.js';
import { RESULT_KEY } from '../explorer/thunks.js';
import { crashOf } from '../findings/endings.js';

/** How the call under test ended. An abort, an exit and an endless loop count as crashes. */
export type CallOutcome = 'returns' | 'throws' | 'crashes';

/** `observed`, `before` and `after` are text for the report. Decide by `outcomes`. */
export interface Contrast {
  observed: string;
  before: string;
  after: string;
  /** Both are `returns` where the difference is in something other than how the call ended. */
  outcomes: { before: CallOutcome; after: CallOutcome };
}

const SAME_ENDING: Contrast['outcomes'] = { before: 'returns', after: 'returns' };

const FATAL = new Set(['crash', 'abort', 'exit']);
/** A hang counts only if the other version ran fewer blocks than this. More would report a slowdown as an endless loop. */
const QUICK_COST = 50_000;

const seen = (run: Run, step: number, key: string): string | undefined =>
  run.observations.find((each) => each.step === step && each.key === key)?.text;

/** In how the call under test ends, and in what it returns, writes or prints. */
export function contrastOfCall(program: Program, before: Run, after: Run): Contrast | undefined {
  const test = testIndexOf(program);
  const returned = (run: Run): boolean => run.outcome === 'ok' || run.outcome === 'leak' || run.step > test;
  const ends = (run: Run, other: Run): boolean =>
    run.step === test &&
    other.outcome === 'ok' &&
    (FATAL.has(run.outcome) || (run.outcome === 'hang' && other.cost < QUICK_COST));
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

  const outputOf = ({ printed }: Run): string => quote(printed.map(({ text }) => text).join(''));
  const inOutput = {
    observed: 'output',
    before: outputOf(before),
    after: outputOf(after),
    outcomes: SAME_ENDING,
  };
  const printsOtherwise = before.outcome === after.outcome && inOutput.before !== inOutput.after;
  return contrastOfObservations(program, before, after) ?? (printsOtherwise ? inOutput : undefined);
}

/** In the first thing that both observed from the call under test on. */
export function contrastOfObservations(program: Program, before: Run, after: Run): Contrast | undefined {
  const test = testIndexOf(program);
  const earlier = new Map(before.observations.map(({ step, key, text }) => [`${step} ${key}`, text]));
  for (const { step, key, text } of after.observations) {
    const then = step >= test && step < program.length ? earlier.get(`${step} ${key}`) : undefined;
    if (then === undefined || isSameResult(asNumber(then), asNumber(text))) continue;
    const { operation } = at(program, step);
    const [, root = '', member = ''] = /^([^.]*)(.*)$/.exec(key) ?? [];
    const show = (value: string): string => (key === RESULT_KEY ? shown(value, operation) : value);
    return {
      observed: observedName(root, operation, step === test) + member,
      before: show(then),
      after: show(text),
      outcomes: SAME_ENDING,
    };
  }
  return undefined;
}

function observedName(root: string, operation: Operation, isTested: boolean): string {
  if (root === 'expected') return 'exception';
  if (root !== RESULT_KEY) return operation.arguments[Number(root.slice(1))]?.name ?? root;
  return isTested ? 'result' : `${operation.name}${operation.callable ? '()' : ''}`;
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
