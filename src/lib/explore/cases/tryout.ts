// Judges and shrinks programs as the cases that they would be, without the cost of writing each.
import { structureOf, type Program } from '../../model/scenario.js';
import type { Composer } from '../search/composer.js';
import { movedTo, stepsForChecks, type Check } from './check-steps.js';
import { withValuesOf } from './data.js';
import type { Subject } from './fault-probe.js';
import type { Candidate, Goal, Goals } from './goals.js';
import { withKeys } from './keys.js';
import { shrink } from './shrink.js';

export interface Proposal {
  program: Program;
  /** The one that its case must make, where neither the call nor the usual checks show a fault. */
  check?: Check;
}

export type Tried = Proposal & Candidate;

export class Tryout {
  /** `examples` has, by the structure of its calls, a case whose checks a program of that structure gets. */
  constructor(
    readonly goals: Goals,
    private readonly composer: Composer,
    private readonly examples: Map<string, Subject>,
  ) {}

  async trace(proposals: Proposal[], withEdges = false): Promise<Tried[]> {
    const tried = proposals.map((each) => ({ ...each, ...this.subjectOf(each), results: [] }));
    await this.goals.trace(tried, withEdges);
    return tried;
  }

  /** The first that meets all the goals. The batches grow, since a fault that hangs is slow in each. */
  async firstToMeet(all: Tried[], goals: Goal[]): Promise<Tried | undefined> {
    const able = all.filter((each) => goals.every((goal) => this.goals.reachedBy(each).has(goal)));
    for (let start = 0, size = 1; start < able.length; start += size, size *= 4) {
      let left = able.slice(start, start + size);
      for (const goal of goals) {
        const met = await this.goals.meets(left.map((each) => [each, goal]));
        left = left.filter((_, index) => met[index]);
      }
      if (left.length > 0) return left[0];
    }
    return undefined;
  }

  /** The simplest form of it that still meets the goals. */
  async shrunk({ program, check }: Tried, goals: Goal[]): Promise<Proposal> {
    const proposalOf = (other: Program): Proposal => ({
      program: other,
      check: check && movedTo(other, check, program),
    });
    const withEdges = goals.some(({ mutant }) => !mutant);
    const accepts = async (candidates: Program[]): Promise<boolean[]> => {
      const all = await this.trace(candidates.map(proposalOf), withEdges);
      const first = await this.firstToMeet(all, goals);
      return all.map((each) => each === first);
    };
    return proposalOf(await shrink(program, accepts, this.composer));
  }

  private subjectOf({ program, check }: Proposal): Subject {
    const example = check ? undefined : this.examples.get(structureOf(program));
    if (example)
      return { scenario: example.scenario, whole: withValuesOf(example.scenario, program, example.whole) };
    const { steps, ends, lookups } = stepsForChecks(program, check ? [check] : []);
    const whole = [...program, ...steps];
    const keyed = withKeys(whole, new Set(ends), this.composer.plan.unit, lookups);
    return { scenario: { name: '', steps: keyed }, whole };
  }
}
