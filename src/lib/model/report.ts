import type { CoverageMode, Framework, OracleMode, Profile } from './options.js';
import type { EditRule } from './shape.js';
import type { SkipReason } from './skip.js';

/** The JSON report: a superset of ASkeleTon's. Paths are relative to the root. */
export interface Report extends Omit<RunResults, 'editRules'> {
  schema_version: 1;
  generated_at: string;
  profile: Profile;
  coverage_mode: CoverageMode;
  oracle_mode: OracleMode;
  seed: number;
  rule_data: boolean;
  rule_max_cases: number;
  /** Of a run with a base, about the code that existed there. */
  verdict?: Verdict;
  summary: Summary;
}

export type Verdict = 'changed' | 'unverified' | 'same';

/** What the steps found, before it is counted. */
export interface RunResults {
  framework: Framework;
  /** Which configuration of the project's build gave the flags. Absent where they were inferred. */
  configuration?: string;
  sources: string[];
  items: Item[];
  behavior_changes: BehaviorChange[];
  /** The edits that could not be checked. A run has this and `edits` exactly if it has a base. */
  unverified?: Unverified[];
  edits?: EditedCallable[];
  findings: Finding[];
  /** Crashes that a broken precondition explains. */
  broken_preconditions: BrokenPrecondition[];
  /** Delivered cases that fail: pinned ones, which are never changed. */
  failing_tests: CaseFailure[];
  /** Cases of ours that failed verification and were left out. */
  dropped_tests: CaseFailure[];
  /** Sources that do not compile and `.cfg` files that cannot be read. */
  errors: SourceError[];
  /** Code that this build does not compile. In a change run, only what was edited. Absent if there is none. */
  not_built?: NotBuilt[];
  /** The functions that tests fake because nothing defines them. Absent if there are none. */
  faked?: Faked[];
  /** Callables that no longer exist and whose tests were removed. */
  removed: string[];
  files: FileCoverage[];
  mutation?: MutationScore;
  warnings: string[];
  /** For the review page. It is no part of the report. */
  editRules?: TargetEditRules[];
}

/** What the review page accepts as a value, by the `#type` comments of a target's `.cfg`. */
export interface TargetEditRules {
  target: string;
  rules: [type: string, rule: EditRule][];
}

export type Change = 'new' | 'changed' | 'affected' | 'unchanged';

export interface Item {
  /** As the marks in its `.cfg` name it. */
  id?: string;
  kind: 'function' | 'method' | 'constructor';
  name: string;
  qualified_name: string;
  file: string;
  line: number;
  end_line: number;
  column: number;
  target: string;
  is_class: boolean;
  signature: string;
  /** A caller in another file could call it: public, and not `static`. */
  exported: boolean;
  change: Change;
  status: 'generated' | 'skipped';
  /** Passing cases, or with `--no-run` written ones. */
  test_cases?: number;
  /** How many of them this run added, and how many have nothing to observe. */
  added_cases?: number;
  smoke_cases?: number;
  /** Its added cases that were kept for planted faults. */
  holds?: HeldFaults[];
  reason?: SkipReason;
  detail?: string;
  fix?: string;
  /** The callables whose tests run it, where it cannot be called itself. */
  reached_through?: string[];
  /** How many inputs ran on both base and head. */
  inputs_compared?: number;
  lines?: Ratio;
  branches?: Ratio;
}

export interface HeldFaults {
  case: string;
  /** The most telling of them: "`<` became `<=` on line 41". */
  fault: string;
  faults: number;
}

export interface Ratio {
  covered: number;
  total: number;
}

export interface BehaviorChange {
  callable: string;
  file: string;
  line: number;
  /** The case that shows it; empty when no delivered case does. */
  case: string;
  inputs: Record<string, string>;
  /** The calls that come before it, as a person would write them. */
  setup?: string[];
  /** What differs: `result`, an argument, a getter, `output`. */
  observed: string;
  /** A value, or `throws <type>`, or `crashes (<kind>)`. */
  before: string;
  after: string;
  /** Which of the inputs, and of `observed`, are strings. A `.cfg` quotes one only where it must. */
  strings?: string[];
  pinned: boolean;
  /** The cases committed at the head record it, so it fails no run. */
  accepted?: boolean;
  /** Present if one of the project's own tests shows it. `observed` is then `test` if only that test's outcome differs. */
  test?: ShowingTest;
}

export interface ShowingTest {
  name: string;
  /** Where the call was made. */
  file?: string;
  line?: number;
  /** The callable whose inputs and result the change gives, if that is not the edited one. */
  call?: string;
  /** The test's own outcome with each version, if that differs: `passes`, `fails`, `hangs` or `crashes (<signal>)`. */
  before?: string;
  after?: string;
}

export interface Faked {
  name: string;
  /** The target whose tests fake it. */
  file: string;
}

export const UNVERIFIED_REASONS = [
  'not_built',
  'not_compared',
  'not_reached',
  'effect_not_seen',
  'signature_changed',
  'removed',
  'declaration',
  'build_flags',
  'out_of_time',
] as const;

/** Lines at head. Deleted lines are reported where they stood. */
export interface Unverified {
  file: string;
  line: number;
  end_line: number;
  reason: (typeof UNVERIFIED_REASONS)[number];
  why: string;
  /** What would help. */
  fix?: string;
}

/** The evidence about one callable that the change added, edited or deleted. */
export interface EditedCallable {
  callable: string;
  file: string;
  line: number;
  /** Its edited lines that hold code, and those that ran in a comparison or a case. */
  lines: Ratio;
  /** The faults planted on its edited lines, in both versions, and those that the compared inputs notice. */
  mutants: Ratio;
  /** Both versions of its source compile to the same optimised object. */
  same_object_code?: boolean;
}

export interface Finding {
  callable: string;
  file: string;
  line: number;
  /** `heap-buffer-overflow`, `division-by-zero`, … */
  kind: string;
  /** The call that shows it, on one line. */
  call: string;
  /** A standalone program. */
  reproducer: string;
  /** In a run with a base: whether the call ran well there, or is of a new callable. Absent if that cannot be told. */
  introduced?: boolean;
}

export interface BrokenPrecondition {
  callable: string;
  file: string;
  line: number;
  kind: string;
  why: string;
}

export interface CaseFailure {
  callable: string;
  case: string;
  /** The `.cfg` file and the case's line in it. */
  file: string;
  line: number;
  pinned: boolean;
  message: string;
}

export interface SourceError {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** A whole file, or an `#if` branch from its directive to its last line. */
export interface NotBuilt {
  kind: 'file' | 'branch';
  file: string;
  line: number;
  end_line: number;
  why: string;
}

export interface ConditionCoverage extends Ratio {
  /** `condition` counts from 1 along its line. */
  unpaired: { line: number; condition: number }[];
}

export interface FileCoverage {
  file: string;
  lines: Ratio;
  branches: Ratio;
  /** Absent if the file has no conditions, or they could not be measured. */
  mcdc?: ConditionCoverage;
  covered_lines: number[];
  uncovered_lines: number[];
  /** In a change run, over the lines that the change touched. */
  changed_lines?: Ratio;
}

export interface MutationScore {
  killed: number;
  total: number;
  survivors: { file: string; line: number; original: string; mutated: string }[];
}

export interface Summary {
  by_status: Record<string, number>;
  by_kind: Record<string, number>;
  by_target: Record<string, Record<string, number>>;
  by_reason: Record<string, number>;
  by_file: Record<string, Record<string, number>>;
  top_skip_reasons: { reason: string; count: number }[];
  targets_with_most_skips: { target: string; skipped: number }[];
  /** Of callables, not lines. */
  coverage: { found: number; generated: number; skipped: number; generation_rate: number; skip_rate: number };
  tests: { passed: number; failed: number; dropped: number; added: number; smoke: number };
  lines: Ratio;
  branches: Ratio;
  mcdc?: Ratio;
  changed_lines?: Ratio;
  /** The sum over `edits`. */
  edited_lines?: Ratio;
}
