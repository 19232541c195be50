// What the select stage hands to all later stages.
import type { BuildContext } from '../build/context.js';
import type { TargetChanges } from '../changes/compare.js';
import type { Edit } from '../changes/edits.js';
import type { Log } from '../model/log.js';
import type { Framework, Options } from '../model/options.js';
import type { Project, Target } from '../model/project.js';
import type { NotBuilt, RunResults } from '../model/report.js';
import type { Callable } from '../model/unit.js';
import { cfgPathOf, type SuiteStore } from '../suite/store.js';
import type { Verifier } from '../verifier/verifier.js';
import type { ChangeEdits } from './edits.js';
import type { TargetResult } from './result.js';

export interface RunRequest {
  root: string;
  options: Options;
  log: Log;
  /** The moment from which `options.deadline` counts, if not that of the request. */
  startedAt?: number;
  /** Test this commit in place of the working tree. */
  revision?: string;
  /** Read and write the suite here, as if this folder stood at `options.output.outDir`. */
  suiteDir?: string;
  /**
   * Folders of the suite whose recorded cases are brought up to date and whose files are written again, whether or
   * not their code changed. With `only`, the run does nothing else.
   */
  recheck?: { folders: string[]; only?: boolean };
  /** Called, once there is something to build, when the framework is not installed. */
  installFramework?: (framework: Framework) => Promise<void>;
}

/** What all targets of a run share. */
export interface RunContext extends BuildContext {
  options: Options;
  log: Log;
  /** The suite that is updated. */
  store: SuiteStore;
  /** The suite in the tested tree. Unlike `store`, it never holds what an earlier run of the action wrote. */
  committed: SuiteStore;
  /** Where suites are built before they are delivered. */
  staging: SuiteStore;
  verifier: Verifier;
  /** In a change run: the project before the change, and the lines that it touched. */
  base?: Project;
  changedLines: Map<string, Set<number>>;
}

/** One target, and which of its callables the run is about. */
export interface TargetJob {
  target: Target;
  inScope(callable: Callable): boolean;
  changes?: TargetChanges;
  /** In a change run: what was done to its callables. */
  edits?: Edit[];
  /** All its recorded cases are run again, not only those that the change concerns. */
  rechecks?: boolean;
}

/** All that there is to say of a run that works on no target: it has no code to test, or no time. */
export type NothingSelected = Pick<RunResults, 'unverified' | 'warnings'>;

/** What the project's own tests did on the two versions, if any of them reached the edits. */
export type TestsAnswer = 'agree' | 'differ';

/** What a run is about. */
export interface RunSelection {
  run: RunContext;
  /** The jobs of this shard, the most important first. */
  jobs: TargetJob[];
  jobsOfAllShards: TargetJob[];
  /** Of a change run, in all shards. */
  edits?: ChangeEdits;
  /** The suite uses another framework now, so every target of it is written again. */
  switchesFramework: boolean;
  /** Whether the change only affects the job's target, which then waits until the edited ones are done. */
  waits(job: TargetJob): boolean;
  /** The waiting jobs that the results of the others make unnecessary. */
  passOver(results: TargetResult[], tests?: TestsAnswer): { skipped: TargetJob[]; warnings: string[] };
  /** Whether there is still time to begin a job. */
  admits(job: TargetJob): boolean;
  /** Whether the paths that the user gave include the file. */
  holdsFile(file: string): boolean;
  /** Whether this run removes the tests of a source, if that source is gone. */
  mayRemove(file: string): boolean;
  /** Takes out the errors of code that this build does not compile, and lists that code. */
  separateNotBuilt(results: TargetResult[]): Promise<{ results: TargetResult[]; notBuilt: NotBuilt[] }>;
  /** Names the jobs that were not admitted, so it is called last. */
  warnings(): string[];
}

/** The target under whose name the `.cfg` is stored: the old one, if the source was just renamed. */
export function storedAs({ target, changes }: TargetJob, store: SuiteStore): Target {
  return changes?.baseTarget && !store.read(cfgPathOf(target)) ? changes.baseTarget : target;
}

/** Whether the change added or edited the callable, or something that it uses. */
export const isTouchedBy = ({ changes }: TargetJob, callable: Callable | undefined): boolean =>
  (changes?.changes.get(callable?.id ?? '') ?? 'unchanged') !== 'unchanged';
