// Asks the project's own tests about a change. After a small one, they are asked only about the edits that our own
// inputs left unchecked. A large one they are asked about first, since one build of them reaches into all its files.
import type { Edit } from '../../lib/changes/edits.js';
import { abridged, groupedBy, sumOf, uniqueBy } from '../../lib/model/lists.js';
import type { Log } from '../../lib/model/log.js';
import type { BehaviorChange, RunResults, Unverified } from '../../lib/model/report.js';
import type { Callable } from '../../lib/model/unit.js';
import type { Answer, Question } from '../../lib/project-tests/compare/answer.js';
import { compareByTests } from '../../lib/project-tests/compare/index.js';
import { holds } from '../../lib/project-tests/compare/versions.js';
import { projectTestsOf, type ProjectTests } from '../../lib/project-tests/index.js';
import type { PassedOver } from '../../lib/project-tests/model.js';
import type { RunSelection, TestsAnswer } from '../../lib/run/context.js';
import type { TargetResult } from '../../lib/run/result.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import { judgeEdits, type Outcomes } from './judge.js';
import { withTestEvidence } from './test-evidence.js';

export interface Consultation {
  /** Absent if the tests could not be used. */
  reply?: { question: Question; answer: Answer; tests: ProjectTests };
  tests?: TestsAnswer;
  warnings: string[];
}

/** No test can help with these. */
const BEYOND_TESTS: Unverified['reason'][] = ['not_built', 'removed', 'build_flags', 'out_of_time'];
/** From any of these on, some edit is nearly always left unchecked, and the time may run out before the last. */
const LARGE = { targets: 4, callables: 10, lines: 80 };
/** Of a run with a deadline, the part after which the tests are stopped, if they are asked first or last. */
const PART_OF_RUN = { first: 0.7, last: 0.96 };
const MAX_NOTES = 5;
const MAX_NAMES = 3;

/** Undefined for a small change. */
export async function consultOnLargeChange(selection: RunSelection): Promise<Consultation | undefined> {
  const open = selection.jobs.flatMap((job) => job.edits ?? []).filter(({ after }) => after);
  const targets = new Set(open.map(({ target }) => target));
  const lines = sumOf(open, ({ after }) => after?.lines.size ?? 0);
  if (targets.size < LARGE.targets && open.length < LARGE.callables && lines < LARGE.lines) return undefined;
  const hasOtherEdits = Boolean(selection.edits?.loose.length);
  return consult(selection, { open, hasOtherEdits }, [], PART_OF_RUN.first);
}

/** The tests reach an unchecked edit more often than its callers in other files do, and at less cost. */
export async function consultBeforeCallers(
  selection: RunSelection,
  edited: TargetResult[],
): Promise<Consultation | undefined> {
  // A few users of an edited constant or type show its effect sooner.
  if (edited.length === 0 && selection.jobs.length < LARGE.targets) return undefined;
  return consultOnUnchecked(selection, { ...(await selection.separateNotBuilt(edited)), files: [] });
}

/** Judges every edit, with what the project's tests have said or now say. */
export async function judgeChange(
  selection: RunSelection,
  outcomes: Outcomes,
  earlier: Consultation | undefined,
): Promise<{ results: TargetResult[]; judged: Pick<RunResults, 'unverified' | 'edits'>; notes: string[] }> {
  const { reply, warnings = [] } = earlier ?? (await consultOnUnchecked(selection, outcomes)) ?? {};
  const notes = [...warnings];
  let { results } = outcomes;
  try {
    if (reply) {
      const checked = await withTestEvidence(results, reply.question, reply.answer, reply.tests);
      results = checked.map((result) => withChanges(result, reply.answer));
    }
  } catch (error) {
    notes.push(warningAbout(error, selection.run.log));
  }
  return {
    results,
    judged: await judgeEdits(selection, { ...outcomes, results, byTests: reply?.answer }),
    notes,
  };
}

async function consultOnUnchecked(
  selection: RunSelection,
  outcomes: Outcomes,
): Promise<Consultation | undefined> {
  const { jobs, edits } = selection;
  const { unverified = [] } = await judgeEdits(selection, outcomes);
  const doubts = unverified.filter(({ reason }) => !BEYOND_TESTS.includes(reason));
  const isOpen = ({ after }: Edit): boolean => doubts.some((doubt) => after && holds(after.callable, doubt));
  const open = jobs.flatMap((job) => job.edits ?? []).filter(isOpen);
  const hasOtherEdits =
    jobs.length > 0 &&
    doubts.some((doubt) => edits?.loose.some(({ file, line }) => file === doubt.file && line === doubt.line));
  if (open.length === 0 && !hasOtherEdits) return undefined;
  const shown = outcomes.results.flatMap(({ behavior_changes: changes }) => changes);
  return consult(selection, { open, hasOtherEdits }, shown, PART_OF_RUN.last);
}

/** Undefined if there is no test to ask. Whatever goes wrong here costs only a warning. */
async function consult(
  { run, jobsOfAllShards, edits }: RunSelection,
  asked: Pick<Question, 'open' | 'hasOtherEdits'>,
  shown: BehaviorChange[],
  partOfRun: number,
): Promise<Consultation | undefined> {
  const isBaseBroken = jobsOfAllShards.some(
    ({ changes }) => changes?.baseError && 'callables' in changes.unit,
  );
  if (!run.base || !edits || isBaseBroken) return undefined;

  const targets = jobsOfAllShards.flatMap(({ changes }) => changes ?? []);
  const callables = targets.flatMap(({ unit }) => ('callables' in unit ? unit.callables : []));
  const isKnown = ({ qualifiedName, definition }: Callable): boolean =>
    shown.some(({ callable, line }) => callable === qualifiedName && line === definition?.line);
  const known = new Set(callables.filter(isKnown));
  const question = { ...asked, head: run.project, base: run.base, targets, edits: edits.callables, known };
  try {
    const tests = await beforeDeadline(async () => projectTestsOf(run), partOfRun);
    if (!tests) return undefined;
    run.log.progress("Running the project's own tests on the base and the head");
    const answer = await compareByTests(question, tests, partOfRun);
    for (const { test, result } of answer.compared)
      run.log.debug(`The project's test ${test.name}: ${result}`);
    for (const { name, output } of answer.passedOver)
      if (output) run.log.debug(`The project's test ${name} ended with:\n${output}`);
    const found = answer.changes.size > 0 ? 'differ' : answer.compared.length > 0 ? 'agree' : undefined;
    return { reply: { question, answer, tests }, tests: found, warnings: notesOn(answer.passedOver) };
  } catch (error) {
    return { warnings: [warningAbout(error, run.log)] };
  }
}

/** A callable that our own inputs show to differ is not listed again. */
function withChanges(result: TargetResult, answer: Answer): TargetResult {
  const { target, behavior_changes: shown } = result;
  const isNew = ({ callable, file, line }: BehaviorChange): boolean =>
    target.owns.includes(file) && !shown.some((each) => each.callable === callable && each.line === line);
  return { ...result, behavior_changes: [...shown, ...[...answer.changes.values()].filter(isNew)] };
}

function warningAbout(error: unknown, log: Log): string {
  log.debug((error as Error).stack ?? '');
  return `The project's own tests were not used: ${(error as Error).message.split('\n')[0]}`;
}

/** One for each reason. */
function notesOn(passedOver: PassedOver[]): string[] {
  const groups = groupedBy(
    uniqueBy(passedOver, ({ name }) => name),
    ({ why }) => why,
  );
  return [...groups].slice(0, MAX_NOTES).map(([why, tests]) => {
    const names = abridged(
      tests.map(({ name }) => name),
      MAX_NAMES,
    );
    return tests.length === 1
      ? `The project's test ${names} was passed over: it ${why}.`
      : `The project's tests ${names} were passed over: each ${why}.`;
  });
}
