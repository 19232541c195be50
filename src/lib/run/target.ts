// The values that one target's stages hand to each other, in the order in which they are made.
import type { Difference, Version } from '../explore/behavior/differences.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Plan } from '../model/operation.js';
import type { BehaviorChange } from '../model/report.js';
import type { Scenario } from '../model/scenario.js';
import type { DrivenProgram } from '../record/driven.js';
import type { FixtureContext } from '../render/fixture.js';
import type { Draft, DraftCase } from '../suite/draft.js';
import type { CallableSelection } from './callables.js';
import { isTouchedBy, type TargetJob } from './context.js';
import type { EditCheck } from './edits.js';
import type { TargetFailure, Reported } from './result.js';

/** A target with its plan and its cases so far. A stage that changes either returns a new value, with a copy of the draft. */
export interface PlannedTarget {
  readonly job: TargetJob;
  readonly callables: CallableSelection;
  readonly plan: Plan;
  readonly fixture: FixtureContext;
  readonly draft: Draft;
  /** The `.cfg` as printed before the run changed anything, to tell at the end whether it did. */
  readonly printedBefore: Buffer;
}

/** The same target with a draft of its own, which the caller may edit. */
export const editable = (planned: PlannedTarget): PlannedTarget => ({
  ...planned,
  draft: planned.draft.copy(),
});

/** What every stage returns for a target. */
export interface StageResult {
  /** The target as this stage leaves it. */
  planned: PlannedTarget;
  reported?: Partial<Reported>;
  /** If present, the target goes straight to the report. */
  failure?: TargetFailure;
}

/** The inputs that were found for the code under test. Its explorer is still running. */
export interface TargetSearch extends StageResult, Version {
  /** The cases of the searched callables that the tested tree has. */
  committed: DraftCase[];
  /** The calls that a driver made. */
  driven: DrivenProgram[];
}

/** A recorded case whose result under `key` was brought up to date. */
export interface UpdatedCase {
  change: BehaviorChange;
  scenario: Scenario;
  key: string;
}

/** How the code under test differs from the base, and from what its cases recorded. */
export interface TargetComparison extends StageResult {
  differences: Difference[];
  updates: UpdatedCase[];
  /** By callable id. */
  inputsCompared: Map<string, number>;
  checks: EditCheck[];
}

/** The cases to verify, and what finding and comparing them showed. */
export interface FoundCases extends StageResult {
  inputsCompared?: TargetComparison['inputsCompared'];
  checks?: EditCheck[];
}

export interface Verification extends StageResult {
  /** What the target's folder should hold. Absent after a failure. */
  files?: SuiteFiles;
  /** Present if its tests were built and run. */
  build?: TargetBuild;
  /** The names of the cases that passed. Absent with `--no-run`. */
  passed?: Set<string>;
  /** The new cases that gave their name to an imported one, in the order in which they did. */
  renamed: { from: string; to: string }[];
}

/** Makes a test for whether a scenario's results may differ from those recorded. */
export function touchedIn({ job, draft, callables }: PlannedTarget): (scenario: Scenario) => boolean {
  const searched = new Set(callables.searched.map(({ id }) => id));
  return ({ name, steps }) =>
    job.rechecks ||
    draft.trimmed.has(name) ||
    steps.some(
      ({ operation: { callable }, role }) =>
        callable && (role === 'test' ? searched.has(callable.id) : isTouchedBy(job, callable)),
    );
}
