import type { CompileCommand, LinkPlan, Target } from './project.js';

/** Whether tests read their values from a `.cfg`, or are ordinary tests with their values inline. */
export const STYLES = ['cfg', 'plain'] as const;
export type Style = (typeof STYLES)[number];

/** What it takes to build one target's test program. File names are within the target's folder. */
export interface TargetBuild {
  target: Target;
  /** How the target's own file is compiled. */
  command: CompileCommand;
  /** `stack_test.cpp`, or `stack_test.c` for plain C tests. */
  testFile: string;
  /** A C file that includes the target's source, and is compiled with its flags in its place. */
  bridgeFile?: string;
  /** Where the target's code is compiled: on its own, within the bridge, or within the test file. */
  codeIn: 'source' | 'bridge' | 'test';
  /** Never holds the target's own source. */
  link: LinkPlan;
  /** What a call to a symbol that nothing defines does. */
  onMissingSymbol: 'fail' | 'return-zero';
}

/** Files by their path within the suite. */
export type SuiteFiles = Map<string, string | Buffer>;
