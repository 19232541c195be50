import type { BuildContext } from '../build/context.js';
import type { TargetChanges } from '../changes/compare.js';
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import { uniqueBy } from '../model/lists.js';
import type { Log } from '../model/log.js';
import type { Options } from '../model/options.js';
import type { Project, Target } from '../model/project.js';
import type { RunResults } from '../model/report.js';
import type { Callable } from '../model/unit.js';
import type { SuiteStore } from '../suite/store.js';
import type { Verifier } from '../verifier/verifier.js';

/** What all targets of a run share. */
export interface RunContext extends BuildContext {
  options: Options;
  log: Log;
  /** The suite that is updated. */
  store: SuiteStore;
  /** The suite as the tested tree has it. A rerun finds the same there, whatever an earlier run wrote to `store`. */
  committed: SuiteStore;
  /** Where suites are built before they are delivered. */
  stage: SuiteStore;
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
}

type Lists =
  | 'items'
  | 'behavior_changes'
  | 'findings'
  | 'broken_preconditions'
  | 'failing_tests'
  | 'dropped_tests'
  | 'errors'
  | 'removed'
  | 'warnings';

export interface TargetResult extends Pick<RunResults, Lists> {
  /** What the target's folder should hold. Absent if it is to stay as it is. */
  files?: SuiteFiles;
  /** Present if its tests were built and run. */
  build?: TargetBuild;
}

export function emptyResult(): TargetResult {
  return {
    items: [],
    behavior_changes: [],
    findings: [],
    broken_preconditions: [],
    failing_tests: [],
    dropped_tests: [],
    errors: [],
    removed: [],
    warnings: [],
  };
}

/** The lists of all targets as one. Several may have met the same crash or error. */
export function combined(results: TargetResult[]): Pick<RunResults, Exclude<Lists, 'items'>> {
  const all = <Key extends Lists>(key: Key): TargetResult[Key][number][] =>
    results.flatMap((result): TargetResult[Key][number][] => result[key]);
  const placeOf = ({ file, line }: { file: string; line: number }): string => `${file}:${line}`;
  return {
    behavior_changes: all('behavior_changes'),
    findings: uniqueBy(all('findings'), placeOf),
    broken_preconditions: uniqueBy(all('broken_preconditions'), placeOf),
    failing_tests: all('failing_tests'),
    dropped_tests: all('dropped_tests'),
    errors: uniqueBy(all('errors'), (error) => placeOf(error) + error.message),
    removed: all('removed'),
    warnings: all('warnings'),
  };
}
