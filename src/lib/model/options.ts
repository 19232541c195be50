import type { Style } from './build.js';
import type { Strategies } from './strategies.js';

/** Of two that a project uses equally, the earlier is taken. `build/frameworks/` defines each. */
export const FRAMEWORK_NAMES = ['gtest', 'boost', 'catch', 'c'] as const;
export type Framework = (typeof FRAMEWORK_NAMES)[number];
export const DEFAULT_FRAMEWORK: Framework = 'gtest';

export type Profile = 'random' | 'boundary' | 'safe' | 'stress';
export type Density = 'minimal' | 'standard' | 'exhaustive';
export type CoverageMode = 'strict' | 'balanced' | 'aggressive';
export type OracleMode = 'explicit' | 'mirror' | 'property';
export type FailOn = 'behavior-change' | 'finding' | 'failing-test' | 'unverified';

/** The settings of one run, after flags, inputs, the configuration file and defaults are merged. */
export interface Options {
  scope: ScopeOptions;
  build: BuildOptions;
  cases: CaseOptions;
  /** `cases` with the configuration's overrides for this file, which is absolute or relative to the root. */
  casesFor(file: string): CaseOptions;
  strategies: Strategies;
  output: OutputOptions;
  /** False with `--no-run`. */
  run: boolean;
  /** Regenerate recorded cases even where the code did not change. */
  force: boolean;
  jobs: number;
  /** Seconds for the whole run. */
  deadline?: number;
  /** How many mutants to score the suite on. */
  mutants: number;
  failOn: FailOn[];
  /** Programs of the project whose real calls become cases. */
  drivers: Driver[];
  /** False with `--project-tests off`. */
  projectTests: boolean;
  /** A shell command that runs the project's tests from its root. */
  testCommand?: string;
}

export interface Driver {
  /** A source with `main`, relative to the root. */
  source: string;
  arguments: string[];
}

export interface ScopeOptions {
  /** Absolute files and folders. Empty for the whole project. */
  paths: string[];
  /** For the files among `paths` that were only given as `file:line`: those lines. */
  lines: Map<string, number[]>;
  since?: string;
  only?: RegExp;
  exclude?: RegExp;
  exported: boolean;
  includeImplUnderInclude: boolean;
  /** `index` counts from 1. */
  shard?: { index: number; count: number };
}

export interface BuildOptions {
  /** Absolute. */
  buildDir?: string;
  bootstrapCompdb: boolean;
  /** For the build system. */
  configureArgs?: string[];
  preset?: string;
  extraArgs: string[];
  extraArgsBefore: string[];
  /** Host compilers to use in place of those that the project names. */
  cc?: string;
  cxx?: string;
}

export interface CaseOptions {
  profile: Profile;
  density: Density;
  coverageMode: CoverageMode;
  oracleMode: OracleMode;
  seed: number;
  ruleData: boolean;
  ruleMaxCases: number;
  deepLevel: number;
  /** Sequences to try per callable. 0 turns the search off. */
  budget: number;
  maxCases: number;
  /** What a case must add to be delivered. */
  choose: 'faults' | 'coverage';
  /** Call `static` functions directly, even where their callers reach them. */
  testStatic: boolean;
  /** Seconds of search per target: a safety net, since results repeat only below it. */
  timeLimit: number;
  /** Template name to the argument lists to instantiate it with: `{ clamp: ['float'], Map: ['int, char'] }`. */
  templateTypes: Record<string, string[]>;
}

export interface OutputOptions {
  /** Absolute. */
  outDir: string;
  /** Absent: follow the existing suite, then the project, then GoogleTest. */
  framework?: Framework;
  /** Absent: follow the existing suite, then `cfg`. */
  style?: Style;
  /** Absolute. A template here is used in place of ours with the same relative path. */
  templateDir?: string;
  templateParams: Record<string, string>;
  /** Also write libFuzzer targets. */
  fuzz: boolean;
  /** Create the hooks files that are missing. */
  hooks: boolean;
  /** Instead of writing the suite: hand its files back (`print`), or only say which would change (`list`). */
  preview?: 'print' | 'list';
}
