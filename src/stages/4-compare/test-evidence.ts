// Adds what the project's tests showed to the evidence about each edit. They are held to the same rule as our own
// inputs: tests that agree clear an edit only if they notice the faults that are planted in it.
import type { Edit, EditedCode } from '../../lib/changes/edits.js';
import type { Place } from '../../lib/explore/explorer/sites.js';
import { CallGraph } from '../../lib/model/call-graph.js';
import type { Mutant, Region } from '../../lib/mutants/model.js';
import type { Answer, ComparedTest, Question } from '../../lib/project-tests/compare/answer.js';
import { holds, type Side } from '../../lib/project-tests/compare/versions.js';
import { tryFaults, type FaultResults } from '../../lib/project-tests/faults.js';
import type { ProjectTests } from '../../lib/project-tests/index.js';
import type { Evidence, Findings } from '../../lib/run/edits.js';
import type { TargetResult } from '../../lib/run/result.js';
import { beforeDeadline } from '../../lib/system/deadline.js';
import { regionOf } from './edited-version.js';
import { checkOf } from './unverified.js';

/** For each version. Each costs at least one run of a test. */
const MAX_FAULTS = 400;
/** Of a run with a deadline. What the tests have shown must still be reported. */
const PART_OF_RUN = 0.97;
const NOTHING: Findings = {
  lines: new Map(),
  noticed: 0,
  survivors: [],
  unreached: new Set(),
  withoutFaults: [],
  isTooLarge: false,
};
const NO_EVIDENCE: Evidence = {
  before: NOTHING,
  after: NOTHING,
  isShown: false,
  isRun: false,
  isUnsteady: false,
  isLate: false,
};
const SIDES = ['after', 'before'] as const;

export async function withTestEvidence(
  results: TargetResult[],
  question: Question,
  answer: Answer,
  tests: ProjectTests,
): Promise<TargetResult[]> {
  const checks = new Map(
    results.flatMap((result) => result.checks ?? []).map((check) => [check.edit, check]),
  );
  const ownOf = (edit: Edit): Evidence => checks.get(edit)?.evidence ?? NO_EVIDENCE;
  const running = (edit: Edit): ComparedTest[] => answer.compared.filter((test) => runs(test, edit, answer));
  const evidence = new Map(
    question.open
      .filter((edit) => running(edit).length > 0 && checks.get(edit)?.unverified.length !== 0)
      .map((edit) => [edit, withRuns(edit, ownOf(edit), running(edit), question, answer)]),
  );

  const agreed = [...evidence].flatMap(([edit, { isShown, isUnsteady }]) =>
    isShown || isUnsteady || !edit.concernsBase ? [] : [edit],
  );
  const agreeing = answer.compared.filter((test) => agreed.some((edit) => running(edit).includes(test)));
  for (const side of SIDES) {
    const [own, other] = side === 'after' ? [question.head, question.base] : [question.base, question.head];
    const regions = new Map(
      agreed.flatMap((edit): [Region, Edit][] => {
        const isOpen = !wasPlanted(ownOf(edit), side) || ownOf(edit)[side].survivors.length > 0;
        return edit[side]?.lines.size && isOpen ? [[regionOf(edit[side], own, other), edit]] : [];
      }),
    );
    if (regions.size === 0) continue;
    // What our own inputs notice is not tried again.
    const isWanted = (mutant: Mutant): boolean => {
      const known = ownOf(regions.get(mutant.region) as Edit);
      return wasPlanted(known, side)
        ? known[side].survivors.some((each) => isSame(each, mutant))
        : mutant.id <= MAX_FAULTS;
    };
    const hunt = async (): Promise<Findings[]> => {
      const faults = await faultsOf(side, [...regions.keys()], isWanted, agreeing, answer, tests);
      const found: Findings[] = [];
      for (const [region, edit] of regions) {
        const adding = wasPlanted(ownOf(edit), side) ? withFewerSurvivors : withFaults;
        found.push(await adding((evidence.get(edit) ?? NO_EVIDENCE)[side], region, faults));
      }
      return found;
    };
    const found = await beforeDeadline(hunt, PART_OF_RUN);
    for (const [index, edit] of [...regions.values()].entries()) {
      const known = evidence.get(edit) ?? NO_EVIDENCE;
      const untried = { ...known[side], isTooLarge: !wasPlanted(ownOf(edit), side) };
      evidence.set(edit, { ...known, [side]: found?.[index] ?? untried });
    }
  }
  for (const [edit, each] of evidence) checks.set(edit, checkOf(edit, each));
  return results.map((result) => ({
    ...result,
    checks: [...checks.values()].filter(({ edit }) => edit.target.file === result.target.file),
  }));
}

const wasPlanted = (evidence: Evidence, side: Side): boolean => evidence.isRun && !evidence[side].isTooLarge;

const isSame = (a: Mutant, b: Mutant): boolean => a.line === b.line && a.description === b.description;

const linesWithCode = (code: EditedCode | undefined, side: Side, answer: Answer): number[] =>
  [...(code?.lines.keys() ?? [])].filter((line) => answer.code[side].has({ file: code?.file ?? '', line }));

/** A line of a long statement may have no code of its own, and then any line of the callable counts. */
function runs(test: ComparedTest, edit: Edit, answer: Answer): boolean {
  const hasCode = SIDES.some((side) => linesWithCode(edit[side], side, answer).length > 0);
  return SIDES.some((side) => {
    const code = edit[side];
    return (
      code &&
      test[side].lines.some(
        (place) => holds(code.callable, place) && (!hasCode || code.lines.has(place.line)),
      )
    );
  });
}

function withRuns(
  edit: Edit,
  own: Evidence,
  running: ComparedTest[],
  { targets }: Question,
  answer: Answer,
): Evidence {
  const withLines = (side: Side): Findings => {
    const lines = new Map(own[side].lines);
    for (const line of linesWithCode(edit[side], side, answer))
      lines.set(
        line,
        lines.get(line) === true || answer.ran[side].has({ file: edit[side]?.file ?? '', line }),
      );
    return { ...own[side], lines };
  };
  const unit = targets.find(({ target }) => target.file === edit.target.file)?.unit;
  const graph = unit && 'callables' in unit ? new CallGraph(unit) : undefined;
  const facts = edit.after?.callable.definition?.facts;
  const isShown = running.some(({ culprit }) => facts && graph?.factsFrom(culprit).includes(facts));
  return {
    ...own,
    before: withLines('before'),
    after: withLines('after'),
    isShown: own.isShown || isShown,
    isRun: true,
    isUnsteady: own.isUnsteady || running.some(({ result }) => result !== 'agrees'),
    isMasked: running.some(({ result }) => result === 'differs'),
  };
}

function faultsOf(
  side: Side,
  regions: Region[],
  isWanted: (mutant: Mutant) => boolean,
  agreeing: ComparedTest[],
  { versions }: Answer,
  tests: ProjectTests,
): Promise<FaultResults> {
  const attempts = agreeing.map(({ test, program, tests: version, [side]: run }) => ({
    test,
    program,
    overlay: new Map([...version, ...(side === 'before' ? versions.baseCode : [])]),
    lines: run.lines,
  }));
  const sides = {
    isTestCode: versions.isTestCode,
    isInEditedCode: (site: Place) => versions.isInEditedCode(site, side),
    mayBeSameLine: () => false,
  };
  const watch = { callables: versions.watch[side].callables, files: new Set<string>() };
  return tryFaults(tests, { regions, attempts, isWanted, traced: { watch, sides } });
}

/** Of the faults that our own inputs missed, those that the tests miss too. */
function withFewerSurvivors(own: Findings, region: Region, faults: FaultResults): Findings {
  const among = (mutants: Iterable<Mutant>, mutant: Mutant): boolean =>
    [...mutants].some((each) => each.region === region && isSame(each, mutant));
  const survivors = own.survivors.filter(
    (each) => !among(faults.noticed.keys(), each) || among(faults.survivors, each),
  );
  const isUnreached = (mutant: Mutant): boolean =>
    !among(faults.survivors, mutant) || among(faults.unreached, mutant);
  return {
    ...own,
    noticed: own.noticed + own.survivors.length - survivors.length,
    survivors,
    unreached: new Set([...own.unreached].filter(isUnreached)),
  };
}

async function withFaults(own: Findings, region: Region, faults: FaultResults): Promise<Findings> {
  const isOwn = (mutant: Mutant): boolean => mutant.region === region;
  const survivors = faults.survivors.filter(isOwn);
  const equivalent = await faults.equivalent(survivors);
  return {
    ...own,
    noticed: [...faults.noticed.keys()].filter(isOwn).length,
    survivors: survivors.filter((mutant) => !equivalent.includes(mutant)),
    unreached: faults.unreached,
    withoutFaults: faults.linesWithoutFaults(region),
    isTooLarge: faults.possible.some((mutant) => isOwn(mutant) && mutant.id > MAX_FAULTS),
  };
}
