// What cases are kept for: the planted faults that they notice, the edges that they run, and the MC/DC pairs and
// exceptions that they show.
import { at } from '../../model/lists.js';
import { memoised } from '../../model/memo.js';
import type { Operation } from '../../model/operation.js';
import { testedCallableOf, type Program } from '../../model/scenario.js';
import type { Entry } from '../../model/shape.js';
import type { Callable } from '../../model/unit.js';
import type { Mutant, Region } from '../../mutants/model.js';
import { isReader } from '../../operations/readers.js';
import { parametersOf } from '../../roles/index.js';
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

/** `parent()` is one too, though its object is not `const`. */
const isGetter = (operation: Operation): boolean =>
  isReader(operation) ||
  (operation.callable?.kind === 'method' &&
    !!operation.result.object &&
    parametersOf(operation).length === 1);

export class Goals {
  private readonly goals = new Map<Mutant | number | string, Goal>();
  private readonly credited = new Map<Mutant, boolean>();
  private readonly edges = new Map<number, Goal[]>();
  private readonly regions = new Map<Callable | undefined, Region | undefined>();
  private readonly reached = new WeakMap<Candidate, Set<Goal>>();

  constructor(
    private readonly session: Session,
    private readonly probe: FaultProbe,
    private readonly wanted: Wanted,
  ) {}

  /** Runs the cases to learn which goals they reach. Their edges take a second run. */
  async trace(cases: Candidate[], withEdges = true): Promise<void> {
    const { explorer } = this.session;
    const [runs, faults] = await Promise.all([
      explorer.run(withEdges ? cases.map(({ program }) => program) : [], { mode: Mode.features }),
      this.probe.reach(cases),
    ]);
    cases.forEach((each, index) => {
      const edges = (runs[index]?.features ?? []).flatMap((feature) => this.goalAt(feature));
      // An exception from a library leaves no edge and no fault in the callable.
      const thrown = each.results
        .filter(({ key }) => key === 'expected.throws')
        .flatMap(({ text }) => this.goalIn(callableOf(each), `${callableOf(each)?.id} ${text}`));
      // A getter among the set-up calls would stand there only to be tested, under the name of another callable.
      const getters = each.program
        .filter(({ role, operation }) => role === 'setup' && isGetter(operation))
        .filter(({ operation }) => operation.callable !== callableOf(each))
        .map(({ operation }) => this.regionOf(operation.callable));
      const mutants = at(faults, index)
        .filter((mutant) => !getters.includes(mutant.region) && !this.isCredited(mutant))
        .map((mutant) => this.goalOf(mutant));
      const pairs = this.probe
        .outcomesOf(each)
        .filter(({ region }) => !this.wanted.tested.has(region))
        .map(({ outcome, region }) => memoised(this.goals, `outcome ${outcome}`, () => ({ region })));
      this.reached.set(each, new Set([...mutants, ...edges, ...thrown, ...pairs]));
    });
  }

  goalOf(mutant: Mutant): Goal {
    return memoised(this.goals, mutant, () => ({ region: mutant.region, mutant }));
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

  private isCredited(mutant: Mutant): boolean {
    return memoised(this.credited, mutant, () => this.wanted.isCredited(mutant));
  }

  private goalAt(feature: number): Goal[] {
    const { map } = this.session;
    return memoised(this.edges, feature, () => {
      const place = featureKind(feature) === 'edge' ? map.placeOf(feature) : undefined;
      const goals = place ? this.goalIn(map.callableAt(place), feature) : [];
      return goals.filter(({ region }) => region.lines?.has(place?.line ?? 0) ?? true);
    });
  }

  private goalIn(callable: Callable | undefined, key: number | string): Goal[] {
    const region = this.regionOf(callable);
    return region && !this.wanted.tested.has(region) ? [memoised(this.goals, key, () => ({ region }))] : [];
  }
}
