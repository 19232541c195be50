// The code that new cases are for, and what the project's own tests already notice in it.
import pLimit from 'p-limit';
import type { Edit } from '../../lib/changes/edits.js';
import { isRegionOf, type Wanted } from '../../lib/explore/cases/goals.js';
import type { Session } from '../../lib/explore/session.js';
import { unique, uniqueBy } from '../../lib/model/lists.js';
import { simpleName } from '../../lib/model/names.js';
import { isFileLocal, type Callable } from '../../lib/model/unit.js';
import type { Mutant, Region } from '../../lib/mutants/model.js';
import { faultsCaughtByTests, type FaultResults } from '../../lib/project-tests/faults.js';
import { projectTestsOf } from '../../lib/project-tests/index.js';
import { Runner } from '../../lib/project-tests/runner.js';
import { isTouchedBy, type RunContext } from '../../lib/run/context.js';
import type { PlannedTarget } from '../../lib/run/target.js';
import { millisecondsLeft } from '../../lib/system/deadline.js';
import { perRun } from '../../lib/system/run-state.js';

/** Each is a run of a test program, so a larger change is not held against the project's tests. */
const MAX_LINES_FOR_PROJECT_TESTS = 120;
/** An edit to a longer callable gets cases for its own lines only. Those for the rest would bury them. */
const MAX_LINES_COVERED_WHOLE = 40;
/** Of a run with a deadline, the part within which the project's tests may be asked. */
const PART_OF_RUN = 0.4;

/** A runner of its own leaves the verdict all its time. Targets take turns, since the tests share one folder. */
const crediting = perRun((): { inTurn: ReturnType<typeof pLimit>; runner?: Runner } => ({
  inTurn: pLimit(1),
}));

/** The renewed callables, and the helpers that only their tests can run. In a change run, only edited helpers. */
export function callablesToCover({ job, callables, draft }: PlannedTarget, { map }: Session): Callable[] {
  const owned = new Set(draft.owned);
  const isHelper = (callable: Callable): boolean =>
    owned.has(callable) &&
    (callable.access !== 'public' || isFileLocal(callable) || !callables.searched.includes(callable)) &&
    (job.changes ? isTouchedBy(job, callable) && callables.changeOf(callable) !== 'affected' : true);
  const reached = callables.renewed.flatMap((callable) => [...map.reachOf(callable).keys()]);
  return unique([...callables.renewed, ...reached.filter(isHelper)]);
}

/** Where the project's tests notice a fault in an edit, only the edited lines are left, less what they notice. */
export async function wantedOf(
  planned: PlannedTarget,
  covered: Callable[],
  run: RunContext,
): Promise<Wanted> {
  const whole = uniqueBy(
    covered.flatMap(({ definition }): Region[] =>
      definition ? [{ file: definition.file, line: definition.line, endLine: definition.endLine }] : [],
    ),
    ({ file, line }) => `${file}:${line}`,
  );
  const edits = planned.job.edits ?? [];
  const edited = whole.map((region) => onEditedLines(region, edits));
  const results = await askProjectTests(
    planned,
    edited.filter((region) => region !== undefined),
    run,
  );
  const noticed = [...(results?.noticed.keys() ?? [])];
  const tested = new Set(noticed.map(({ region }) => region));
  // Faults that read alike on one line cannot be told apart between two builds, so all of them must be noticed.
  const credited = new Set(noticed.map(nameOf));
  for (const survivor of results?.survivors ?? []) credited.delete(nameOf(survivor));
  // A caller is here only to reach an edit, so it needs no cases of its own once all the edits are tested.
  const isCaller = (region: Region): boolean =>
    covered.some((each) => isRegionOf(region, each) && planned.callables.changeOf(each) === 'affected');
  const areAllTested = whole.every(
    (region, index) => isCaller(region) || tested.has(edited[index] ?? region),
  );
  const regions = whole.map((region, index): Region => {
    const lines = edited[index];
    if (lines && (tested.has(lines) || isSmallPart(lines))) return lines;
    if (tested.size === 0 || !areAllTested) return region;
    const nothing = { ...region, lines: new Set<number>() };
    tested.add(nothing);
    return nothing;
  });
  return { regions, tested, isCredited: (mutant) => credited.has(nameOf(mutant)) };
}

const isSmallPart = ({ line, endLine, lines }: Region): boolean =>
  endLine - line > MAX_LINES_COVERED_WHOLE && (lines?.size ?? Infinity) < (endLine - line) / 2;

const nameOf = ({ region, line, description }: Mutant): string => `${region.file}:${line}:${description}`;

function onEditedLines(region: Region, edits: Edit[]): Region | undefined {
  const lines = edits.find(({ after }) => isRegionOf(region, after?.callable))?.after?.lines;
  return lines?.size ? { ...region, lines: new Set(lines.keys()) } : undefined;
}

async function askProjectTests(
  { callables }: PlannedTarget,
  regions: Region[],
  run: RunContext,
): Promise<FaultResults | undefined> {
  const size = regions.flatMap(({ lines }) => [...(lines ?? [])]).length;
  const timeLeft = Math.min(run.options.cases.timeLimit * 1000, millisecondsLeft(PART_OF_RUN));
  const opening = size > 0 && size <= MAX_LINES_FOR_PROJECT_TESTS && timeLeft > 0 && projectTestsOf(run);
  if (!opening) return undefined;
  const namesOf = (among: Callable[]): Set<string> =>
    new Set(among.flatMap(({ name, owner }) => (owner ? [name, simpleName(owner)] : [name])));
  try {
    const { workspace } = await opening;
    const endsAt = Date.now() + timeLeft;
    const runner = (crediting().runner ??= new Runner(workspace.copy, () => endsAt));
    const interest = {
      names: namesOf([...callables.wanted]),
      callers: namesOf(callables.listed),
      files: new Set(regions.map(({ file }) => file)),
      editedFiles: new Set(run.changedLines.keys()),
    };
    return await crediting().inTurn(() => faultsCaughtByTests({ workspace, runner }, regions, interest));
  } catch (error) {
    // Without their credit there are only more cases.
    run.log.debug((error as Error).stack ?? '');
    return undefined;
  }
}
