// Asks the project's own tests about the edits that our own inputs left unchecked.
import type { Edit } from '../../lib/changes/edits.js';
import { abridged, groupedBy, uniqueBy } from '../../lib/model/lists.js';
import type { RunResults, Unverified } from '../../lib/model/report.js';
import type { Callable } from '../../lib/model/unit.js';
import type { Answer } from '../../lib/project-tests/compare/answer.js';
import { compareByTests } from '../../lib/project-tests/compare/index.js';
import { holds } from '../../lib/project-tests/compare/versions.js';
import { projectTestsOf } from '../../lib/project-tests/index.js';
import type { PassedOver } from '../../lib/project-tests/model.js';
import type { RunSelection } from '../../lib/run/context.js';
import type { TargetResult } from '../../lib/run/result.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import { judgeEdits, type Outcomes } from './judge.js';
import { withTestEvidence } from './test-evidence.js';

interface Consulted {
  results: TargetResult[];
  warnings: string[];
}

/** No test can help with these. */
const BEYOND_TESTS: Unverified['reason'][] = ['not_built', 'removed', 'build_flags', 'out_of_time'];
const MAX_NOTES = 5;
const MAX_NAMES = 3;

/** Judges every edit, and then again if the project's tests had something to add. */
export async function judgeChange(
  selection: RunSelection,
  outcomes: Outcomes,
): Promise<{ results: TargetResult[]; judged: Pick<RunResults, 'unverified' | 'edits'>; notes: string[] }> {
  const judged = await judgeEdits(selection, outcomes);
  const consulted = await beforeDeadline(() =>
    consultProjectTests(selection, outcomes.results, judged.unverified ?? []),
  );
  if (!consulted) return { results: outcomes.results, judged, notes: [] };
  const { results, warnings } = consulted;
  return { results, judged: await judgeEdits(selection, { ...outcomes, results }), notes: warnings };
}

/** Undefined if there is nothing to ask, or no test to ask. Whatever goes wrong here costs only a warning. */
async function consultProjectTests(
  selection: RunSelection,
  results: TargetResult[],
  unverified: Unverified[],
): Promise<Consulted | undefined> {
  const { run, jobs, jobsOfAllShards, edits } = selection;
  const doubts = unverified.filter(({ reason }) => !BEYOND_TESTS.includes(reason));
  const isOpen = ({ after }: Edit): boolean => doubts.some((doubt) => after && holds(after.callable, doubt));
  const open = jobs.flatMap((job) => job.edits ?? []).filter(isOpen);
  const hasOtherEdits =
    jobs.length > 0 &&
    doubts.some((doubt) => edits?.loose.some(({ file, line }) => file === doubt.file && line === doubt.line));
  const opening = run.base && (open.length > 0 || hasOtherEdits) ? projectTestsOf(run) : undefined;
  if (!opening || !run.base || !edits) return undefined;

  const targets = jobsOfAllShards.flatMap(({ changes }) => changes ?? []);
  const callables = targets.flatMap(({ unit }) => ('callables' in unit ? unit.callables : []));
  const changes = results.flatMap(({ behavior_changes: shown }) => shown);
  const isKnown = ({ qualifiedName, definition }: Callable): boolean =>
    changes.some(({ callable, line }) => callable === qualifiedName && line === definition?.line);
  const question = {
    head: run.project,
    base: run.base,
    targets,
    edits: edits.callables,
    open,
    hasOtherEdits,
  };
  try {
    const tests = await opening;
    run.log.progress("Running the project's own tests on the base and the head");
    const known = new Set(callables.filter(isKnown));
    const answer = await compareByTests({ ...question, known }, tests.workspace, tests.runner);
    for (const { test, result } of answer.compared)
      run.log.debug(`The project's test ${test.name}: ${result}`);
    const checked = await withTestEvidence(results, { ...question, known }, answer, tests);
    return {
      results: checked.map((result) => withChanges(result, answer)),
      warnings: notesOn(answer.passedOver),
    };
  } catch (error) {
    run.log.debug((error as Error).stack ?? '');
    return {
      results,
      warnings: [`The project's own tests were not used: ${(error as Error).message.split('\n')[0]}`],
    };
  }
}

function withChanges(result: TargetResult, { changes }: Answer): TargetResult {
  const own = [...changes.values()].filter(({ file }) => result.target.owns.includes(file));
  return { ...result, behavior_changes: [...result.behavior_changes, ...own] };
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
