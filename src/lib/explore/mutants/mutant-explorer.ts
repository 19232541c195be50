// A second build of a session's explorer, with faults planted in some functions.
import { memoised } from '../../model/memo.js';
import { uniqueBy } from '../../model/lists.js';
import type { Project } from '../../model/project.js';
import type { Program } from '../../model/scenario.js';
import { MAX_OUTCOMES, type Decision } from '../../mutants/decisions.js';
import type { Mutant, Region } from '../../mutants/model.js';
import { MutableUnit } from '../../mutants/plant.js';
import { inputsOf } from '../../project/compiler.js';
import { Explorer, type RunOptions } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import type { Session } from '../session.js';

/** The same numbers as in `explorer.h`, `mutants.c` and `coverage.c`. */
const MUTANT_SHIFT = 8;
const REACHED = 7;
const DECIDED = 8;
const MAX_MUTANTS = 1 << 14;

/** An explorer that runs every program with one fault on, or with none. */
export class SwitchedExplorer extends Explorer {
  mutant?: Mutant;

  override run(programs: Program[], options: RunOptions = {}): Promise<Run[]> {
    return super.run(programs, {
      ...options,
      mode: (options.mode ?? 0) | ((this.mutant?.id ?? 0) << MUTANT_SHIFT),
    });
  }

  /** Each program with its own fault on. */
  runWith(pairs: [Program, Mutant][], mode: number): Promise<Run[]> {
    return this.runInModes(pairs.map(([program, { id }]) => [program, mode | (id << MUTANT_SHIFT)]));
  }
}

export interface PlantedFaults {
  mutants: Mutant[];
  /** The decisions that have probes for MC/DC, if those were asked for. */
  decisions: Decision[];
  /** Those of a region's lines with code that should have got a fault: no switch can stand there, or none compiled. */
  linesWithoutFaults(region: Region): number[];
  /** The regions that were left out, because there would have been too many faults. */
  overflow: Region[];
  /** Two processes of one program, so that they can run side by side and differ in nothing but the fault. */
  original: SwitchedExplorer;
  faulty: SwitchedExplorer;
  /** Those of the faults that the optimiser proves to change nothing. It costs one optimised compilation. */
  equivalent(mutants: Mutant[]): Promise<Mutant[]>;
  close(): void;
}

/** The ids of the faults that a program reached, in any step. It must have been run with `Mode.features`. */
export const mutantsReachedBy = (run: Run | undefined): number[] =>
  (run?.features ?? [])
    .filter((feature) => feature % 16 === REACHED)
    .map((feature) => Math.floor(feature / 16));

/** The outcomes of conditions that decided alone in the call under test, each as `decision.id * MAX_OUTCOMES + bit`. */
export const outcomesShownBy = (run: Run): number[] =>
  (run.features ?? [])
    .filter((feature) => feature % 16 === DECIDED)
    .map((feature) => Math.floor(feature / 16));

export const decisionIdOf = (outcome: number): number => Math.floor(outcome / MAX_OUTCOMES);

/** Regions are taken in order while they have at most `limit` faults. Undefined if none could be planted. */
export async function plantFaults(
  { explorer: { program } }: Session,
  project: Project,
  regions: Region[],
  { limit = MAX_MUTANTS - 1, withProbes = false } = {},
): Promise<PlantedFaults | undefined> {
  const ids = new Map<string, number>();
  const idOf = (key: string): number => memoised(ids, key, () => ids.size + 1);
  const units: { unit: MutableUnit; object: string }[] = [];
  for (const { command, object } of program.own) {
    const within = regions.filter(({ file }) => inputsOf(object).some((input) => input.endsWith(`/${file}`)));
    const unit = within.length > 0 && (await MutableUnit.read(project, command, within, idOf));
    if (unit) units.push({ unit, object });
  }

  const possible = uniqueBy(
    units.flatMap(({ unit }) => unit.mutants),
    ({ id }) => id,
  );
  let room = limit;
  const overflow = regions.filter((region) => {
    const own = possible.filter((mutant) => mutant.region === region);
    const fits = own.length <= room && own.every(({ id }) => id < MAX_MUTANTS);
    if (fits) room -= own.length;
    return !fits;
  });
  const decisionIds = new Map<string, number>();
  const decisionsOf = (unit: MutableUnit): Decision[] =>
    unit.decisions((key) => memoised(decisionIds, key, () => decisionIds.size));
  const compiled = await Promise.all(
    units.map(({ unit }) =>
      unit.compile(({ region }) => !overflow.includes(region), withProbes ? decisionsOf(unit) : []),
    ),
  );
  const replaced = new Map(units.map(({ object }, index) => [object, compiled[index]?.object ?? object]));
  const linked = await program.relink(replaced);
  if ('errors' in linked) return undefined;

  const [original, faulty] = [new SwitchedExplorer(linked), new SwitchedExplorer(linked)];
  const mutants = uniqueBy(
    compiled.flatMap((each) => each?.mutants ?? []),
    ({ id }) => id,
  );
  return {
    mutants,
    decisions: uniqueBy(
      compiled.flatMap((each) => each?.decisions ?? []),
      ({ id }) => id,
    ),
    linesWithoutFaults(region) {
      const fixed = units
        .map(({ unit }) => unit.fixedLines.get(region))
        .filter((lines) => lines !== undefined);
      const hasOne = (among: Mutant[], line: number): boolean =>
        among.some((each) => each.region === region && each.line <= line && line <= each.endLine);
      return [...(region.lines ?? [])].filter(
        (line) =>
          fixed.length === 0 ||
          fixed.flat().includes(line) ||
          (hasOne(possible, line) && !hasOne(mutants, line)),
      );
    },
    overflow,
    original,
    faulty,
    async equivalent(survivors) {
      // The last unit is the project's own source, if any is.
      const proven = await units.at(-1)?.unit.equivalent(new Set(survivors.map(({ id }) => id)));
      return survivors.filter(({ id }) => proven?.includes(id));
    },
    close: () => [original, faulty].forEach((explorer) => explorer.close()),
  };
}
