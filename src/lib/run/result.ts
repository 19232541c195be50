// What the stages have to report, of one target and of the whole run.
import type { SuiteFiles, TargetBuild } from '../model/build.js';
import type { Target } from '../model/project.js';
import type { Item, RunResults, SourceError, TargetEditRules } from '../model/report.js';
import type { Skip } from '../model/skip.js';
import type { Region } from '../mutants/model.js';
import type { EditCheck } from './edits.js';

/** The lists of the report that stages add to. Each stage returns its own entries, and `joinReported` puts them together. */
export type Reported = Pick<
  RunResults,
  | 'behavior_changes'
  | 'findings'
  | 'broken_preconditions'
  | 'failing_tests'
  | 'dropped_tests'
  | 'errors'
  | 'removed'
  | 'warnings'
>;

export function joinReported(...parts: (Partial<Reported> | undefined)[]): Reported {
  const all = <Key extends keyof Reported>(key: Key): Reported[Key][number][] =>
    parts.flatMap((part): Reported[Key][number][] => part?.[key] ?? []);
  return {
    behavior_changes: all('behavior_changes'),
    findings: all('findings'),
    broken_preconditions: all('broken_preconditions'),
    failing_tests: all('failing_tests'),
    dropped_tests: all('dropped_tests'),
    errors: all('errors'),
    removed: all('removed'),
    warnings: all('warnings'),
  };
}

/** All that is kept of a target once it has been through the stages. */
export interface TargetResult extends Reported {
  target: Target;
  items: Item[];
  /** What the target's folder should hold. Absent if it is to stay as it is. */
  files?: SuiteFiles;
  /** Present if its tests were built and run. */
  build?: TargetBuild;
  /** Where its callables are defined, whether or not they are among the items. */
  definitions?: Region[];
  editRules?: TargetEditRules;
  faked?: RunResults['faked'];
  /** An edit with no check here was not compared. */
  checks?: EditCheck[];
  /** --deadline passed before it was planned. */
  isLate?: true;
}

/** For a target that was not worked on. */
export function emptyResult(target: Target, errors: SourceError[] = []): TargetResult {
  return { target, items: [], ...joinReported({ errors }) };
}

/** For a target that --deadline left no time for. */
export const notBegun = (target: Target): TargetResult => ({ ...emptyResult(target), isLate: true });

/** Why a target gets no tests. Its folder stays as it is. */
export interface TargetFailure {
  /** Given as the reason for each of its callables. */
  skip: Skip;
  error?: SourceError;
}

export const failureOf = (target: Target, skip: Skip): TargetFailure => ({
  skip,
  error: errorFor(target, skip.detail),
});

/** For a target that --deadline cut short. */
export const OUT_OF_TIME: TargetFailure = {
  skip: {
    reason: 'out_of_time',
    detail: 'The time ran out before its tests were verified.',
    fix: 'Raise --deadline, or narrow the run.',
  },
};

/** For a target with recorded cases that this run's options cannot run. Going on would delete them. */
export function keptForOtherOptions({ file }: Target): {
  failure: TargetFailure;
  reported: Partial<Reported>;
} {
  const detail = `The tests of ${file} were recorded with other options, such as another --coverage-mode, and are left as they are.`;
  const fix = 'Run with the earlier options, or replace the tests with --force.';
  return {
    failure: { skip: { reason: 'other_options', detail, fix } },
    reported: { warnings: [`${detail} ${fix}`] },
  };
}

/** The error of a target whose tests cannot be built, at the place that the compiler names, if it names one. */
export function errorFor({ file }: Target, detail: string): SourceError {
  const [, path = file, line = 1, column = 1, cause = detail] =
    /^([^\s:][^\n:]*):(\d+):(\d+): (?:error: )?(.*)$/s.exec(detail) ?? [];
  return {
    file: path,
    line: Number(line),
    column: Number(column),
    message: `The tests of ${file} cannot be built or run: ${cause}`,
  };
}

/** What the verified tests of all targets cover. */
export type Measurement = Pick<RunResults, 'items' | 'files' | 'mutation' | 'warnings'>;

/** What a run would have done to the suite. Paths are relative to it. */
export interface Preview {
  created: string[];
  updated: string[];
  removed: string[];
  /** The test file and the `.cfg` of each target. */
  tests: { path: string; text: string }[];
}
