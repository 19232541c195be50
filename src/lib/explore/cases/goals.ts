// What cases are kept for: the planted faults that they notice, the edges that they run, and the MC/DC pairs and
// exceptions that they show.
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import { testedCallableOf, type Program } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import type { Callable } from '../../model/unit.js';
import type { Mutant, Region } from '../../mutants/model.js';
import { Mode } from '../explorer/explorer.js';
import { featureKind } from '../explorer/run.js';
import type { Session } from '../session.js';
import type { FaultProbe, Subject } from './fault-probe.js';

/** A case, written or stored. `program` is its calls without checks and releases. */
export interface Candidate extends Subject {
  program: Program;
  results: Entry[];
}

/** A goal without a fault is met by every case that reaches it. */
export interface Goal {
  region: Region;
  mutant?: Mutant;
}

/** The code that cases are wanted for. */
export interface Wanted {
  regions: Region[];
  /** Those that the project's own tests run. Only a fault that they miss calls for a case there. */
  tested: ReadonlySet<Region>;
  isCredited(mutant: Mutant): boolean;
}

export const callableOf = ({ program }: Candidate): Callable | undefined => testedCallableOf(program);

export const isRegionOf = ({ file, line }: Region, callable: Callable | undefined): boolean =>
  callable?.definition?.file === file && callable.definition.line === line;

export class Goals {
  private readonly goals = new Map<Mutant | number | string, Goal>();
  private readonly regions = new Map<Callable | undefined, Region | undefined>();
  private readonly reached = new Map<Candidate, Set<Goal>>();

  constructor(
    private readonly session: Session,
    private readonly probe: FaultProbe,
    private readonly wanted: Wanted,
  ) {}

  /** Runs the cases to learn which goals they reach. */
  async trace(cases: Candidate[]): Promise<void> {
    const { explorer, map } = this.session;
    const [runs, faults] = await Promise.all([
      explorer.run(
        cases.map(({ program }) => program),
        { mode: Mode.features },
      ),
      this.probe.reach(cases),
    ]);
    cases.forEach((each, index) => {
      const edges = (at(runs, index).features ?? []).flatMap((feature) => {
        const place = featureKind(feature) === 'edge' ? map.placeOf(feature) : undefined;
        return place ? this.goalIn(map.callableAt(place), feature) : [];
      });
      // An exception from a library leaves no edge and no fault in the callable.
      const thrown = each.results
        .filter(({ key }) => key === 'expected.throws')
        .flatMap(({ text }) => this.goalIn(callableOf(each), `${callableOf(each)?.id} ${text}`));
      const mutants = at(faults, index)
        .filter((mutant) => !this.wanted.isCredited(mutant))
        .map((mutant) => memoised(this.goals, mutant, () => ({ region: mutant.region, mutant })));
      const pairs = this.probe
        .outcomesOf(each)
        .filter(({ region }) => !this.wanted.tested.has(region))
        .map(({ outcome, region }) => memoised(this.goals, `outcome ${outcome}`, () => ({ region })));
      this.reached.set(each, new Set([...mutants, ...edges, ...thrown, ...pairs]));
    });
  }

  reachedBy(each: Candidate): ReadonlySet<Goal> {
    return this.reached.get(each) ?? new Set();
  }

  async meets(pairs: [Candidate, Goal][]): Promise<boolean[]> {
    await this.probe.noticed(pairs.flatMap(([each, { mutant }]) => (mutant ? [[each, mutant]] : [])));
    return pairs.map(([each, { mutant }]) => !mutant || !!this.probe.noticeOf(each, mutant));
  }

  regionOf(callable: Callable | undefined): Region | undefined {
    if (!this.regions.has(callable))
      this.regions.set(
        callable,
        this.wanted.regions.find((region) => isRegionOf(region, callable)),
      );
    return this.regions.get(callable);
  }

  private goalIn(callable: Callable | undefined, key: number | string): Goal[] {
    const region = this.regionOf(callable);
    return region && !this.wanted.tested.has(region) ? [memoised(this.goals, key, () => ({ region }))] : [];
  }
}
