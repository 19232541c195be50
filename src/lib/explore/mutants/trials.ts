// Which programs reach a planted fault, and which of those notice it. The oracle is the one that compares two versions.
import { appendTo } from '../../model/lists.js';
import type { Program } from '../../model/scenario.js';
import type { Mutant } from '../../mutants/model.js';
import type { Difference, Pair, Side } from '../behavior/pair.js';
import { Mode, type Explorer } from '../explorer/explorer.js';
import type { Run } from '../explorer/run.js';
import { mutantsReachedBy, type PlantedFaults } from './mutant-explorer.js';

/** Most faults are noticed by one of the first programs, and one that hangs is slow in all of them. */
const FIRST_BATCH = 3;
const BATCH_GROWTH = 4;

export class FaultTrials {
  private readonly pair: Pair;

  /** `checks` is any pair for the same programs. `sideOf` adapts an explorer that was built for another version. */
  constructor(
    readonly planted: PlantedFaults,
    checks: Pair,
    sideOf: (explorer: Explorer) => Side = (explorer) => explorer,
  ) {
    this.pair = checks.withSides(sideOf(planted.original), sideOf(planted.faulty));
  }

  /** Runs the programs with no fault on. Returns their runs, and by a fault's id the programs that reach it. */
  async reach(
    programs: Program[],
    mode = 0,
  ): Promise<{ runs: (Run | undefined)[]; reaching: Map<number, Program[]> }> {
    const runs = await this.pair.before.run(programs, { mode: mode | Mode.features });
    const reaching = new Map<number, Program[]>();
    programs.forEach((program, index) => {
      for (const id of mutantsReachedBy(runs[index])) appendTo(reaching, id, program);
    });
    return { runs, reaching };
  }

  /** One difference for each program that notices the fault. It names the check that does, unless the call itself does. */
  async noticing(mutant: Mutant, programs: Program[]): Promise<Difference[]> {
    this.planted.faulty.mutant = mutant;
    return (await this.pair.differencesOf(programs)).filter((difference) => difference !== undefined);
  }

  async firstToNotice(mutant: Mutant, programs: Program[]): Promise<Difference | undefined> {
    for (let start = 0, size = FIRST_BATCH; start < programs.length; start += size, size *= BATCH_GROWTH) {
      const [first] = await this.noticing(mutant, programs.slice(start, start + size));
      if (first) return first;
    }
    return undefined;
  }
}
