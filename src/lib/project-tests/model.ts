// What is known of a project's own tests before any is built. Paths are absolute, and lie in the scratch copy.
import type { CompileCommand } from '../model/project.js';

/** An executable of the project's build. */
export interface TestProgram {
  /** Where the project's build would put it. */
  path: string;
  /** Its own sources. What else it needs is found from their undefined symbols. */
  sources: CompileCommand[];
  /** The sources of the project's libraries that it links, where the build system tells. */
  linked?: CompileCommand[];
  /** The words of its link command. */
  linkWords: string[];
}

/** One run of a test program. */
export interface ProjectTest {
  name: string;
  program: TestProgram;
  args: string[];
  cwd: string;
  env?: Record<string, string>;
  /** The file that it reads as standard input. */
  input?: string;
  /** Patterns in its output that decide in place of the exit code, and against it. */
  passesOn?: string[];
  failsOn?: string[];
  shouldFail?: boolean;
  /** The only one of the program's test functions to run. */
  only?: string;
}

/** A test that is not used. `why` completes a sentence that begins with its name. */
export interface PassedOver {
  name: string;
  why: string;
  /** The end of what it printed. */
  output?: string;
}

export interface Listing {
  programs: TestProgram[];
  tests: ProjectTest[];
  passedOver: PassedOver[];
  /** How the build compiles each source that it knows. */
  commands: CompileCommand[];
}

export const NO_TESTS: Listing = { programs: [], tests: [], passedOver: [], commands: [] };
