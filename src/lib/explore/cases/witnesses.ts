// Looks in the corpus for programs that notice the faults which no chosen case does.
import { appendTo, at, evenSample, sortedBy, uniqueBy } from '../../model/lists.js';
import { structureOf, testedCallableOf, testStepOf, type Program } from '../../model/scenario.js';
import type { Callable } from '../../model/unit.js';
import type { Mutant } from '../../mutants/model.js';
import type { Composer } from '../search/composer.js';
import { dataOf, weightOf } from '../search/programs.js';
import { withValuesOf } from './data.js';
import type { FaultProbe, Subject } from './fault-probe.js';
import { withKeys } from './keys.js';
import { shrink } from './shrink.js';

export interface WitnessRequest {
  probe: FaultProbe;
  composer: Composer;
  survivors: Mutant[];
  programs: Program[];
  /** By the structure of its calls, a case whose checks a program of that structure gets. */
  examples: Map<string, Subject>;
  /** How many more cases the callable may have. */
  roomFor(callable: Callable | undefined): number;
  hasTime(): boolean;
}

/** A fault that changes nothing is run on this many programs in vain. */
const MAX_TRIED_PER_FAULT = 16;

/** Shrunk programs, each of which notices at least one of the survivors. */
export async function findWitnesses(request: WitnessRequest): Promise<Program[]> {
  const { probe, composer, survivors, examples } = request;
  const subjectOf = (program: Program): Subject => {
    const example = examples.get(structureOf(program));
    if (example)
      return { scenario: example.scenario, whole: withValuesOf(example.scenario, program, example.whole) };
    return {
      scenario: { name: '', steps: withKeys(program, new Set(), composer.plan.unit) },
      whole: program,
    };
  };
  // A program that fits a scenario adds only data.
  const programs = sortedBy(sortedBy(uniqueBy(request.programs, dataOf), weightOf), (program) =>
    examples.has(structureOf(program)) ? 0 : 1,
  );
  const subjects = programs.map(subjectOf);
  const open = new Set(survivors);
  const reaching = new Map<Mutant, number[]>();
  (await probe.reach(subjects)).forEach((mutants, index) => {
    for (const mutant of mutants) if (open.has(mutant)) appendTo(reaching, mutant, index);
  });

  const found: Program[] = [];
  const hasRoom = (index: number): boolean => {
    const { callable } = testStepOf(at(programs, index)).operation;
    const own = found.filter((program) => testedCallableOf(program) === callable);
    return own.length < request.roomFor(callable);
  };
  for (const mutant of open) {
    if (!request.hasTime()) break;
    const tried = evenSample(reaching.get(mutant) ?? [], MAX_TRIED_PER_FAULT).filter(hasRoom);
    const first = await firstToNotice(
      probe,
      tried.map((index) => at(subjects, index)),
      mutant,
    );
    if (first < 0) continue;
    const notices = async (candidates: Program[]): Promise<boolean[]> => {
      const all = candidates.map(subjectOf);
      const reached = await probe.reach(all);
      const able = all.filter((_, index) => at(reached, index).includes(mutant));
      const accepted = able[await firstToNotice(probe, able, mutant)];
      return all.map((subject) => subject === accepted);
    };
    const witness = await shrink(at(programs, at(tried, first)), notices, composer);
    found.push(witness);
    open.delete(mutant);
    const subject = subjectOf(witness);
    const others = at(await probe.reach([subject]), 0).filter((other) => open.has(other));
    (await probe.noticed(others.map((other) => [subject, other]))).forEach((isNoticed, index) => {
      if (isNoticed) open.delete(at(others, index));
    });
  }
  return found;
}

/** The position of the first that notices the fault, or -1. The batches grow, since a fault that hangs is slow in each. */
async function firstToNotice(probe: FaultProbe, subjects: Subject[], mutant: Mutant): Promise<number> {
  for (let start = 0, size = 1; start < subjects.length; start += size, size *= 4) {
    const noticed = await probe.noticed(subjects.slice(start, start + size).map((each) => [each, mutant]));
    if (noticed.includes(true)) return start + noticed.indexOf(true);
  }
  return -1;
}
